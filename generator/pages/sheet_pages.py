"""Places everything on a document réponse, so that both engines print the same pages and the key knows them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import groupby

from generator.pages.document import AnswerBoxes, AnswerSheet, Paper, Text, Words, plain
from generator.pages.extents import text_width, wrapped
from generator.pages.sheet_geometry import (
    MARK_MODULES,
    MARKS,
    QR_CODE,
    Field,
    Modules,
    PageId,
    Rect,
    Sheet,
    SheetPage,
    qr_modules,
    stamp_of,
)
from generator.pages.sheet_rows import GAP, Band, Line, Mark, Row, Sketch, answer_row, moved, stacked

# What the corner marks, the heading and the footer leave for the boxes.
_AREA = Rect(14.0, 29.0, 182.0, 250.0)
_GUTTER = 6.0
_BAND = 5.5
# The left column may be this much longer than balance asks.
_LEFT_FIRST = 5.0
# From the most comfortable: the height of a frame, and whether a page must hold whole parts.
_SETTINGS = ((11.0, True), (10.0, True), (9.0, True), (10.0, False), (9.0, False))
_BLACK = re.compile("1+")


@dataclass(frozen=True, eq=False)
class PlacedPage:
    """One object for every copy that has the same boxes."""

    marks: tuple[Mark, ...]

    @cached_property
    def fields(self) -> tuple[Field, ...]:
        return tuple(mark for mark in self.marks if isinstance(mark, Field))

    @property
    def lines(self) -> list[Line]:
        return [mark for mark in self.marks if isinstance(mark, Line)]

    @property
    def bands(self) -> list[Rect]:
        return [mark.rect for mark in self.marks if isinstance(mark, Band)]

    @property
    def sketches(self) -> list[Sketch]:
        return [mark for mark in self.marks if isinstance(mark, Sketch)]


@dataclass(frozen=True)
class PageHead:
    """What one copy adds to a page. `squares` are the corner marks and the QR code."""

    lines: tuple[Line, ...]
    squares: tuple[tuple[Rect, Modules], ...]


@lru_cache(maxsize=32)
def placed_pages(sheet: AnswerSheet, zoom: float) -> tuple[PlacedPage, ...]:
    """As few pages as can be, then as comfortable as those allow. Large type is a narrower page, enlarged."""
    width, height = _AREA.width / zoom, _AREA.height / zoom
    widths = ((width - _GUTTER) / 2, width) if zoom == 1 else (width,)
    notice = stacked([(line, 9.0) for line in wrapped(sheet.notice, 9.0, width)], 0, width)
    tried = []
    for frame, whole in _SETTINGS:
        pages = _Pages(notice, width, height)
        for part in sheet.parts:
            pages.add(part, [answer_row(box, widths, frame, zoom) for box in part.boxes], whole=whole)
        tried.append(pages.pages)
    return tuple(
        PlacedPage(tuple(mark for top, row in page for mark in moved(row.marks, _AREA.x, _AREA.y + top * zoom, zoom)))
        for page in min(tried, key=len)
    )


def geometry(pages: Sequence[PlacedPage]) -> Sheet:
    return tuple(SheetPage(page.fields) for page in pages)


def page_heads(paper: Paper, sheet: AnswerSheet, pages: Sequence[PlacedPage]) -> Iterator[PageHead]:
    stamp, size = stamp_of(geometry(pages)), 12.0 if paper.large_type else 10.0
    name = (Words(paper.name, bold=True),) if paper.name else plain("." * 78)
    for number in range(1, len(pages) + 1):
        title = f"{sheet.title} {number}/{len(pages)}" if len(pages) > 1 else sheet.title
        lines = (
            Line((Words(title, bold=True),), 19, 14, 66, 13),
            Line(plain(paper.cartouche.title), 88, 14, 83, size, "right"),
            Line((Words("Nom : "), *name), _AREA.x, 24.5, 90, size),
            Line((Words("Code : "), Words(paper.code, bold=True)) if paper.code else (), 107, 24.5, 30, size),
            Line(plain(paper.cartouche.mark if number == 1 else ""), 139, 24.5, 32, size, "right"),
        )
        code = QR_CODE, qr_modules(PageId(paper.code, number, stamp))
        yield PageHead(tuple(line for line in lines if line.text), (*zip(MARKS, MARK_MODULES, strict=True), code))


@lru_cache(maxsize=64)
def black_runs(modules: Modules) -> list[tuple[int, int, int]]:
    """The column, row and length of each run of black modules."""
    return [(run.start(), row, len(run[0])) for row, line in enumerate(modules) for run in _BLACK.finditer(line)]


class _Pages:
    """Rows with their distances from the top of the area. A part's answers run down the left column, then the right."""

    def __init__(self, notice: Row, width: float, height: float) -> None:
        self._width, self._height = width, height
        self.pages: list[list[tuple[float, Row]]] = [[(0, notice)]]
        self._top = notice.height + GAP

    def add(self, part: AnswerBoxes, rows: Sequence[Row], *, whole: bool) -> None:
        runs = [list(run) for _width, run in groupby(rows, lambda row: row.width)]
        title = [self._title(part.title)] if part.title else []
        needed = sum(row.height + GAP for row in (*title, *map(self._side_by_side, runs))) - GAP
        if whole and len(self.pages[-1]) > 1 and self._height - self._top < needed <= self._height:
            self._turn()
        for run in runs:
            while run:
                room = self._height - self._top - sum(row.height + GAP for row in title)
                count = next((n for n in range(len(run), 0, -1) if self._split(run[:n])[0] <= room), 0)
                if not count and self.pages[-1]:
                    self._turn()
                    continue
                for row in (*title, self._side_by_side(run[: count or 1])):
                    self.pages[-1].append((self._top, row))
                    self._top += row.height + GAP
                title, run = [], run[count or 1 :]
        self._top += 1

    def _turn(self) -> None:
        self.pages.append([])
        self._top = 0

    def _title(self, title: Text) -> Row:
        bold = tuple(Words(span.text, bold=True) if isinstance(span, Words) else span for span in title)
        lines = wrapped(bold, 10, self._width - 4) if text_width(bold, 9) > self._width else (bold,)
        words = stacked([(line, 10.0) for line in lines], 2, self._width - 4, _BAND)
        return Row((Band(Rect(0, 0, self._width, words.height)), *words.marks), self._width, words.height)

    def _split(self, run: Sequence[Row]) -> tuple[float, int]:
        """The height of these rows once balanced, and how many of them are then on the left."""
        heights = [row.height + GAP for row in run]
        if run[0].width == self._width:
            return sum(heights) - GAP, len(run)
        left = min(range(len(run), 0, -1), key=lambda n: max(sum(heights[:n]), sum(heights[n:]) + _LEFT_FIRST))
        return max(sum(heights[:left]), sum(heights[left:])) - GAP, left

    def _side_by_side(self, run: Sequence[Row]) -> Row:
        height, left = self._split(run)
        marks: list[Mark] = []
        for x, column in ((0.0, run[:left]), (self._width - run[0].width, run[left:])):
            top = 0.0
            for row in column:
                marks += moved(row.marks, x, top)
                top += row.height + GAP
        return Row(tuple(marks), self._width, height)
