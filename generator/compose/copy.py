"""One student's copy of an exam, and the blocks that its sujet and its corrigé share."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from itertools import takewhile

from generator.exam.assembly import Exam
from generator.graph.model import Values
from generator.numbers import points_text
from generator.pages import document
from generator.pages.document import Block, Figure, Heading, Picture, Table, plain
from generator.parts.filler import Filler
from generator.parts.part import Content, Part, Question
from generator.parts.printing_faults import printing_faults


class PartPage(Filler):
    """One part of an exam, with one copy's values."""

    def __init__(self, exam: Exam, part: Part, values: Values, labels: dict[str, str], *, corrige: bool) -> None:
        super().__init__(part.name, part.givens, exam.calculator, values, labels, corrige=corrige)
        self.part, self.known_tables, self.extracts = part, part.known_tables, part.extracts


@dataclass(frozen=True)
class Copy:
    """`duration`, if there is one, replaces the exam's on this sujet."""

    exam: Exam
    name: str
    code: str
    values: Values
    large_type: bool = False
    duration: str = ""

    def pages(self, *, corrige: bool) -> list[PartPage]:
        labels = {answer.name: answer.label for answer in self.exam.answers}
        return [PartPage(self.exam, part, self.values, labels, corrige=corrige) for part in self.exam.parts]


def part_heading(copy: Copy, page: PartPage) -> list[Heading]:
    parts = copy.exam.parts
    if len(parts) == 1 and page.part.title == copy.exam.cartouche.title:
        return []
    rank = next(rank for rank, part in enumerate(parts, 1) if part is page.part)
    title = f"Partie {rank} — {page.part.title}" if len(parts) > 1 else page.part.title
    return [Heading(plain(title), 1, points_text(sum(answer.points for answer in page.part.answers)))]


def with_opening(heading: list[Heading], body: Iterable[Block]) -> list[Block]:
    """A part, whose heading keeps on its page all that leads to its first figure and to its data."""
    blocks = list(body)
    lead = list(takewhile(lambda block: not isinstance(block, document.Question), blocks))
    figure, data = (
        next((rank for rank, block in enumerate(lead, 1) if isinstance(block, kind)), 0)
        for kind in (Figure | Picture, Table)
    )
    if data > figure > 0 and isinstance(drawn := blocks[figure - 1], Figure):
        blocks[figure - 1] = replace(drawn, keeps=data - figure)
    return [*(replace(block, keeps=max(figure, data)) for block in heading), *blocks]


def question_block(page: PartPage, question: Question) -> Block:
    # The corrigé shows the points beside each result instead.
    points = "" if page.corrige else points_text(sum(box.answer.points for box in question.boxes))
    labels = tuple(box.answer.label for box in question.boxes)
    return document.Question(question.label, page.text(question.wording), points, labels)


def content_blocks(page: PartPage, content: Content) -> list[Block]:
    with printing_faults(content.where):
        if content.when is not None and not page.calculator.value(content.when, page.values):
            return []
        return list(content.blocks(page))
