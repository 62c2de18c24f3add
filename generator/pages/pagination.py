"""What must stay on one page, and how many pages a paper should take. The engines choose the breaks themselves."""

import math
import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import zip_longest

from generator.pages.document import (
    AnswerSheet,
    Block,
    Bullets,
    Equations,
    Figure,
    Heading,
    NewSheet,
    Paper,
    Paragraph,
    Picture,
    Question,
    Table,
    Text,
    Words,
    Worked,
)
from generator.pages.extents import INDENT, LINE_WIDTH, line_count, line_height, text_width
from generator.pages.math_folding import rows_of_math
from generator.pages.sheet_pages import placed_pages
from generator.pages.table_cells import placed_table

# In millimetres, as our own layouts have them.
_PAGE_HEIGHT, _CARTOUCHE = 267.0, 30.0
# The least that a last page holds, and the most that is kept together.
_LAST_PAGE, _TALLEST_GROUP = 50.0, 215.0
# At the least of these, a figure's labels are 7.5 points high.
_FIGURE_SCALES = (1.0, 0.94, 0.88, 0.83)
_SCALE = re.compile(r"(?<!sans )(?<!pas à l’)(?<!pas à l')échelle", re.IGNORECASE)
_MEASURE = re.compile(r"mesur(er|ez)\b", re.IGNORECASE)


def stays(block: Block, following: Block | None) -> bool:
    """Whether a block must be on the page where the next one starts."""
    if following is None or isinstance(following, NewSheet | AnswerSheet):
        return False
    if isinstance(block, Heading):
        return True
    # Questions in a row may part, or a whole list of them would move as one.
    if isinstance(following, Heading) or (isinstance(block, Question) and isinstance(following, Question)):
        return False
    if isinstance(block, Paragraph):
        return any(isinstance(last, Words) and last.text.rstrip().endswith(":") for last in block.text[-1:])
    if isinstance(block, Worked):
        return not block.result and isinstance(following, Bullets)
    return isinstance(block, Question)


def is_long(table: Table) -> bool:
    """Whether a table is let across pages: it has over a dozen rows, or as many lines of text."""
    if table.whole:
        return False
    lengths = [len(span.text) if isinstance(span, Words) else 8 for row in table.rows for cell in row for span in cell]
    return len(table.rows) > 12 or sum(lengths) > 900


def kept_together(blocks: Sequence[Block], zoom: float) -> list[range]:
    """Each part's opening, and the last blocks of the text, so that these never make a page of a few lines."""
    return _groups(blocks, cache(lambda rank: block_height(blocks[rank], zoom)))


def _groups(blocks: Sequence[Block], height: Callable[[int], float]) -> list[range]:
    def total(start: int, stop: int) -> float:
        return sum(map(height, range(start, stop)))

    groups: list[range] = []
    for start, block in enumerate(blocks):
        if isinstance(block, Heading | Figure) and block.keeps and not (groups and start in groups[-1]):
            stop = min(start + block.keeps + 1, len(blocks))
            # If the first opening moved whole, it could leave the cartouche alone on its page.
            above = 0 if groups else min(total(0, start), _LAST_PAGE / 2)
            if all(map(_is_whole, blocks[start:stop])) and above + total(start, stop) <= _TALLEST_GROUP:
                groups.append(range(start, stop))
    end = next((rank for rank, block in enumerate(blocks) if isinstance(block, NewSheet | AnswerSheet)), len(blocks))
    start = end
    while start and _is_whole(blocks[start - 1]):
        if total(start, end) >= _LAST_PAGE and not stays(blocks[start - 1], blocks[start]):
            break
        start = next((group.start for group in groups if start - 1 in group), start - 1)
    if start and end - start > 1 and total(start, end) <= _TALLEST_GROUP:
        groups = [*(group for group in groups if group.start < start), range(start, end)]
    return groups


def fitted(paper: Paper) -> Paper:
    """If it saves a sheet, some figures are reduced a little.

    With large type, figures are enlarged instead. On a paper that speaks of a scale, they keep their size.
    """
    blocks = list(paper.blocks)
    if paper.large_type:
        zoom = 1 if any(map(_needs_true_size, blocks)) else paper.zoom
        return replace(paper, blocks=tuple(_enlarged(block, zoom) for block in blocks))

    figures = {rank: block for rank, block in enumerate(blocks) if isinstance(block, Figure)}
    heights = [block_height(block, 1) for block in blocks]
    answer_pages = sum(len(placed_pages(block, 1)) for block in blocks if isinstance(block, AnswerSheet))

    def sheets_with(scales: dict[int, float]) -> int:
        for rank, scale in scales.items():
            blocks[rank] = replace(figures[rank], scale=scale)
            heights[rank] = block_height(blocks[rank], 1)
        return math.ceil((_page_count(blocks, heights) + answer_pages) / 2)

    most, fewest = sheets_with({}), sheets_with(dict.fromkeys(figures, _FIGURE_SCALES[-1]))
    if most <= fewest or any(map(_needs_true_size, blocks)):
        return paper
    for rank in figures:
        next(scale for scale in _FIGURE_SCALES if sheets_with({rank: scale}) <= fewest)
    return replace(paper, blocks=tuple(blocks))


def _enlarged(block: Block, zoom: float) -> Block:
    """For large type: figures as large as the page allows, and one column of options or of data."""
    if isinstance(block, Figure):
        largest = min(zoom, LINE_WIDTH / block.drawing.box.width, 150 / block.drawing.box.height)
        return replace(block, scale=max(1, math.floor(100 * largest) / 100))
    if isinstance(block, Table) and block.align == "plpl" and not block.header:
        pairs = [row[start : start + 2] for start in (0, 2) for row in block.rows]
        return replace(block, rows=tuple(filter(any, pairs)), align="pl")
    return replace(block, columns=1) if isinstance(block, Bullets) else block


def _needs_true_size(block: Block) -> bool:
    """In an option or in a figure, « mesurer » is what a sensor does."""
    is_order = isinstance(block, Question | Paragraph) or (isinstance(block, Bullets) and not block.markers)
    return any(_SCALE.search(words) or (is_order and _MEASURE.search(words)) for words in _words_in(block))


def _words_in(block: Block) -> Iterator[str]:
    texts: list[Text] = [getattr(block, name, ()) for name in ("text", "caption")]
    texts += block.items if isinstance(block, Bullets) else ()
    yield from (span.text for text in texts for span in text if isinstance(span, Words))
    if isinstance(block, Figure):
        yield from (label.text for label in block.drawing.labels)


def _page_count(blocks: Sequence[Block], heights: Sequence[float]) -> int:
    bound = {rank for group in _groups(blocks, heights.__getitem__) for rank in group[:-1]}
    pages, used, chain = 1, _CARTOUCHE, 0.0
    for rank, (block, following) in enumerate(zip_longest(blocks, blocks[1:])):
        chain += heights[rank]
        if rank not in bound and not stays(block, following):
            if used + chain > _PAGE_HEIGHT:
                pages, used = pages + 1, 0
            used, chain = used + chain, 0
    return pages


def _is_whole(block: Block) -> bool:
    return not (isinstance(block, Table) and is_long(block))


def block_height(block: Block, zoom: float) -> float:
    """An estimate, with the space above the block."""
    size = 10 * zoom
    line = line_height((), size)

    def lines(text: Text, room: float, share: float = 1) -> float:
        count = line_count(text, size * share, room)
        return count and (count - 1) * line * share + line_height(text, size * share)

    match block:
        case Heading():
            return lines(block.text, LINE_WIDTH - 20, 1.2) + 7.5 if block.level == 1 else line + 2.5
        case Paragraph():
            return lines(block.text, LINE_WIDTH - INDENT * block.indented, 0.9 if block.small else 1) + 1.45
        case Question():
            return lines(block.text, LINE_WIDTH - INDENT) + 1.65
        case Bullets():
            room = (LINE_WIDTH - (INDENT if block.indented else 2)) / block.columns - 6 * zoom
            return sum(lines(item, room) for item in block.items[:: block.columns]) + 1
        case Equations():
            width = sum(text_width(text, size) + 9 for text in block.texts)
            tallest = max(map(rows_of_math, block.items), default=0)
            return math.ceil(width / (LINE_WIDTH + 9)) * (tallest * line * 1.15 + 2.5) + 2
        case Table():
            if placed := placed_table(block, zoom):
                return sum(placed.heights) + lines(block.caption, LINE_WIDTH) + 2.6
            room = LINE_WIDTH / max(block.align.count("p") + 1, 2)
            cells = ([lines(cell, room, 0.95) for cell in row] for row in block.rows)
            return sum(max(row, default=0) + 1.5 * zoom for row in cells) + lines(block.caption, LINE_WIDTH) + 3
        case Figure():
            return block.drawing.box.height * block.scale + lines(block.caption, LINE_WIDTH) + 2.5
        case Picture():
            return 0.75 * min(block.width_mm, LINE_WIDTH) + lines(block.caption, LINE_WIDTH) + 3.5
        case Worked():
            return lines(block.reason, LINE_WIDTH - INDENT) + line * rows_of_math(block.numbers) + 3
        case _:
            return 0
