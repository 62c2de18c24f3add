"""A table's columns, rows and lines, worked out beforehand: Typst would lay out each cell up to four times."""

import math
from dataclasses import dataclass
from functools import lru_cache
from itertools import accumulate
from typing import NamedTuple

from generator.figures.lettering import POINT
from generator.pages.document import Table, Text
from generator.pages.extents import BOLD, LINE_WIDTH, is_plain, text_width, wrapped

# In ems of the table's type: on each side of a cell, above and below it, and from one line to the next.
_SIDE, _END, _LINE = 0.55, 0.22, 1.25
_SIZE = 9.5
# In millimetres: the least for a column that wraps, and what the rules take in LaTeX.
_NARROWEST_WRAP, _RULES = 22.0, 1.0
_LONGEST_CLAIM = 0.7 * LINE_WIDTH


class PlacedCell(NamedTuple):
    """`x` goes from the same `side` of the table, and `y` from its foot to the last baseline."""

    lines: tuple[Text, ...]
    side: str
    x: float
    y: float
    is_header: bool


@dataclass(frozen=True)
class PlacedTable:
    """In millimetres. `rooms` are the `widths` of the columns without their padding."""

    widths: tuple[float, ...]
    rooms: tuple[float, ...]
    heights: tuple[float, ...]
    rows: tuple[tuple[tuple[Text, ...], ...], ...]
    table: Table
    em: float

    def cells(self) -> list[PlacedCell]:
        cells, width, height = [], sum(self.widths), sum(self.heights)
        lefts, pad = list(accumulate(self.widths, initial=0.0)), _SIDE * self.em
        columns = [
            {"c": ("center", (left + right - width) / 2), "r": ("right", right - pad - width)}.get(
                letter, ("left", left + pad)
            )
            for letter, left, right in zip(self.table.align, lefts, lefts[1:], strict=False)
        ]
        for rank, (row, bottom, own) in enumerate(zip(self.rows, accumulate(self.heights), self.heights, strict=True)):
            for lines, (side, x) in zip(row, columns, strict=False):
                if any(lines):
                    y = bottom - height - own / 2 + (_LINE * (len(lines) - 1) / 2 + 0.25) * self.em
                    cells.append(PlacedCell(lines, side, round(x, 2), round(y, 2), self.table.header and not rank))
        return cells


def natural_widths(table: Table, zoom: float) -> list[float]:
    """Of each column with no line broken, with its padding."""
    size = _SIZE * zoom
    rows = [[text_width(cell, size) for cell in row] for row in table.rows]
    rows[:1] = [[width * (BOLD if table.header else 1) for width in row] for row in rows[:1]]
    widest = (max([0.0, *(row[rank] for row in rows if rank < len(row))]) for rank in range(len(table.align)))
    return [width + 2 * _SIDE * size * POINT for width in widest]


def claim(need: float) -> float:
    """A wrapping column's share of the line. One very long cell must not squeeze the other columns."""
    return math.sqrt(min(need, _LONGEST_CLAIM))


@lru_cache(maxsize=256)
def placed_table(table: Table, zoom: float) -> PlacedTable | None:
    """None if it holds something whose size only an engine can tell, or is too wide for its type."""
    if not all(is_plain(cell) for row in table.rows for cell in row):
        return None
    size, em = _SIZE * zoom, _SIZE * zoom * POINT
    # By steps, so that copies whose numbers differ a little share their rules.
    needs = [math.ceil(2 * width) / 2 for width in natural_widths(table, zoom)]
    if (widths := _shared(needs, table.align, zoom)) is None:
        return None
    rooms = [round(width - 2 * _SIDE * em, 2) for width in widths]
    rows = []
    for rank, row in enumerate(table.rows):
        own = size * BOLD if table.header and not rank else size
        cells = [wrapped(cell, own, room + 0.01) for cell, room in zip(row, rooms, strict=False)]
        if any(len(lines) > 1 or needs[n] > widths[n] for n, lines in enumerate(cells)) and any(
            text_width(line, own) > room + 0.01 for lines, room in zip(cells, rooms, strict=False) for line in lines
        ):
            return None
        rows.append(tuple(cells))
    heights = (round((_LINE * (max([1, *map(len, row)]) - 1) + 1 + 2 * _END) * em, 2) for row in rows)
    return PlacedTable(tuple(widths), tuple(rooms), tuple(heights), tuple(rows), table, em)


def _shared(needs: list[float], align: str, zoom: float) -> list[float] | None:
    """Columns that wrap fill the line: equally if that holds each, else according to their needs."""
    wrapping = {rank: need for rank, need in enumerate(needs) if align[rank] == "p"}
    room = LINE_WIDTH - _RULES - sum(needs) + sum(wrapping.values())
    if room < sum(min(need, _NARROWEST_WRAP * zoom) for need in wrapping.values()):
        return None
    if max(wrapping.values(), default=0) * len(wrapping) <= room:
        return [round(room / len(wrapping), 2) if rank in wrapping else need for rank, need in enumerate(needs)]
    widths, spare = list(needs), max(room - sum(wrapping.values()), 0) / len(wrapping)
    for rank in sorted(wrapping, key=wrapping.__getitem__):
        share = room * claim(needs[rank]) / sum(map(claim, wrapping.values()))
        widths[rank] = round(
            needs[rank] + spare if spare else room if len(wrapping) == 1 else min(needs[rank], share), 2
        )
        room -= widths[rank]
        del wrapping[rank]
    return widths
