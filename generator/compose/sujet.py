"""The sujet of one copy, with its document réponse."""

import math
from collections.abc import Iterator
from dataclasses import replace

from generator.answers.model import Answer, Kind, letter, printed_options, texts
from generator.compose.answer_sheet import answer_sheet
from generator.compose.copy import Copy, PartPage, content_blocks, part_heading, question_block, with_opening
from generator.numbers import typed_number
from generator.pages.document import Block, Bullets, Paper, Paragraph, Table, plain, prose
from generator.pages.extents import INDENT, LINE_WIDTH, text_width
from generator.pages.pagination import fitted
from generator.parts.part import Content

_MOST_COLUMNS = 5


def sujet(copy: Copy, *, practice: bool = False) -> Paper:
    """One for `practice` is not handed in: it has no document réponse and no mark."""
    exam, pages = copy.exam, copy.pages(corrige=False)
    blocks: list[Block] = _paragraphs(exam.instructions)
    blocks += [] if practice else [Paragraph(prose(_notice(copy)), small=True)]
    for page in pages:
        blocks += with_opening(part_heading(copy, page), statement(page, copy.code))
    cartouche = replace(exam.cartouche, duration=copy.duration or exam.cartouche.duration)
    if not practice:
        blocks.append(answer_sheet(copy, pages))
        cartouche = replace(cartouche, mark=f"Note : ……… / {typed_number(exam.total)}")
    return fitted(Paper(cartouche, copy.name, copy.code, tuple(blocks), copy.large_type))


def statement(page: PartPage, code: str) -> Iterator[Block]:
    """One part as the student reads it, without its heading."""
    yield from _paragraphs(page.part.intro)
    for item in page.part.in_order("sujet", "both"):
        if isinstance(item, Content):
            yield from content_blocks(page, item)
            continue
        yield question_block(page, item)
        listed = [box.answer for box in item.boxes if box.answer.options and box.answer.lettered]
        for answer in listed:
            if len(item.boxes) > 1:
                # Where some answers have no list, a label would show a « b » without its « a ».
                label = f"**{answer.label}**" if len(listed) == len(item.boxes) or not answer.caption else ""
                yield Paragraph(page.text(f"{label} {answer.caption}".strip() + " :"), indented=True)
            yield from _options(page, code, answer)


def _paragraphs(text: str) -> list[Block]:
    return [Paragraph(plain(line.strip())) for line in text.splitlines() if line.strip()]


def _notice(copy: Copy) -> str:
    carried = " Un résultat faux ne fait pas perdre les points des questions qui l’utilisent correctement."
    return "**Les données de ce sujet vous sont propres.** Reporter les résultats sur le document réponse." + (
        carried if copy.exam.rules.carried == 1 else ""
    )


def _options(page: PartPage, code: str, answer: Answer) -> Iterator[Block]:
    options = printed_options(answer, code, page.calculator, page.values)
    lettered = [f"**{letter(rank)})** {option}" for rank, option in enumerate(options)]
    if answer.kind is Kind.MATCHING:
        numbered = [
            item if item.endswith(f" {rank}") else f"**{rank}.** {item}"
            for rank, item in enumerate(texts(answer.items, page.calculator, page.values), 1)
        ]
        height = max(len(numbered), len(lettered))
        columns = [
            [page.text(cell) for cell in (*cells, *[""] * (height - len(cells)))] for cells in (numbered, lettered)
        ]
        yield Table(tuple(zip(*columns, strict=True)), "pp", header=False)
    else:
        items, markers = tuple(map(page.text, options)), tuple(f"{letter(rank)})" for rank in range(len(options)))
        fitting = int((LINE_WIDTH - INDENT) / (8 + max(text_width(item, 10) for item in items)))
        rows = math.ceil(len(items) / max(1, min(fitting, _MOST_COLUMNS)))
        yield Bullets(items, markers, indented=True, columns=math.ceil(len(items) / rows))
