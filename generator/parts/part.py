"""A problem in one shape, once its function has run: what to draw, what to print and what to ask."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from generator.answers.model import Answer
from generator.graph.model import Op, Tree
from generator.pages.document import Block
from generator.parts.filler import Filler
from generator.parts.given import Given
from generator.parts.notation import Notation

Audience = Literal["sujet", "corrige", "both"]


@dataclass(frozen=True)
class Step:
    """What the pages and the draw need of a step, beyond its node. `position` orders it among the contents."""

    name: str
    position: int
    why: str
    shown: bool
    margin: float
    tolerance: float | None
    within: float | None
    plausible: tuple[float, float] | None
    # The LaTeX of a derivative or an integral, before it is worked out.
    lead: str = ""


@dataclass(frozen=True)
class Constraint:
    condition: Tree
    text: str
    where: str


@dataclass(frozen=True)
class Content:
    position: int
    blocks: Callable[[Filler], Iterable[Block]]
    on: Audience
    when: Tree | None
    where: str


@dataclass(frozen=True)
class Box:
    """An answer with what only its pages need. `step` is the one whose literal formula it asks for."""

    answer: Answer
    why: str = ""
    lines: int = 1
    drawing: Callable[[Filler], Any] | None = None
    lead: str = ""
    step: str = ""


@dataclass(frozen=True)
class Question:
    """`conclusion` holds one text, or one for a verdict of oui and one for non. `points` are an exam's own."""

    position: int
    wording: str
    boxes: tuple[Box, ...]
    conclusion: tuple[str, ...]
    label: str = ""
    points: float | None = None


@dataclass(eq=False)
class Part:
    name: str
    problem: str
    title: str
    minutes: int
    shape: dict[str, bool | int | str]
    intro: str = ""
    notation: Notation = field(default_factory=Notation)
    # The paragraphs that an exam can reword; and its texts, by the opening words of those that they replace.
    paragraphs: list[str] = field(default_factory=list)
    rewordings: Mapping[str, str] = field(default_factory=dict)
    givens: dict[str, Given] = field(default_factory=dict)
    steps: dict[str, Step] = field(default_factory=dict)
    constraints: list[Constraint] = field(default_factory=list)
    contents: list[Content] = field(default_factory=list)
    questions: list[Question] = field(default_factory=list)
    dropped: list[Question] = field(default_factory=list)
    # The files that its pages are made from.
    sources: list[Path] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    known_tables: set[str] = field(default_factory=set)
    # What it prints of its tables: a look-up that gives the rows, and the columns.
    extracts: list[tuple[Op, tuple[str, ...]]] = field(default_factory=list)

    def in_order(self, *audiences: Audience) -> list[Content | Question]:
        """The questions, among the contents meant for these pages."""
        items: list[Content | Question] = [content for content in self.contents if content.on in audiences]
        return sorted([*items, *self.questions], key=lambda item: item.position)

    @property
    def answers(self) -> list[Answer]:
        return [box.answer for question in self.questions for box in question.boxes]
