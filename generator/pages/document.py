"""A paper as neutral blocks, which every back end prints with the same content."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING, Literal

from generator.pages.sheet_geometry import Entry

if TYPE_CHECKING:
    from generator.figures.model import Drawing


@dataclass(frozen=True)
class Words:
    """Text that prints as it stands, whatever characters it holds."""

    text: str
    bold: bool = False
    italic: bool = False


@dataclass(frozen=True)
class Math:
    """LaTeX math. Numbers come as `1\\,200{,}5`, units as `\\text{N·m}`."""

    latex: str


Text = tuple[Words | Math, ...]

# Over the usual 10 points.
LARGE_TYPE = 1.6
_MARKUP = re.compile(r"(\$[^$]+\$|\*\*)")


def plain(text: str) -> Text:
    """A user's text: names, titles and typed answers hold no markup."""
    return (Words(text),) if text else ()


@lru_cache(maxsize=4096)
def prose(source: str) -> Text:
    """An author's text, with `$math$` and `**bold**`."""
    spans: list[Words | Math] = []
    bold = False
    for position, piece in enumerate(_MARKUP.split(source)):
        if position % 2 == 0:
            spans += [Words(piece, bold)] if piece else []
        elif piece == "**":
            bold = not bold
        else:
            spans.append(Math(piece[1:-1]))
    return tuple(spans)


@dataclass(frozen=True)
class Heading:
    """Level 1 opens a part; level 2 is a small title inside it. It stays with what follows.

    It `keeps` that many of the next blocks whole on its page.
    """

    text: Text
    level: Literal[1, 2] = 1
    points: str = ""
    keeps: int = 0


@dataclass(frozen=True)
class Paragraph:
    """`indented` sets it under the wording of a question."""

    text: Text
    small: bool = False
    indented: bool = False


@dataclass(frozen=True)
class Bullets:
    """A list; `markers` replace the bullets, as `a)` and `b)` do before choices. Items run across `columns`."""

    items: tuple[Text, ...]
    markers: tuple[str, ...] = ()
    indented: bool = False
    columns: int = 1


@dataclass(frozen=True)
class Equations:
    """Displayed math, side by side as far as the line allows."""

    items: tuple[str, ...]

    @property
    def texts(self) -> list[Text]:
        return [(Math(item),) for item in self.items]


@dataclass(frozen=True)
class Table:
    """`align` has a letter a column: `l`, `c`, `r`, or `p` for one that wraps.

    A long table crosses pages, unless it is to stay `whole`.
    """

    rows: tuple[tuple[Text, ...], ...]
    align: str
    header: bool = True
    caption: Text = ()
    whole: bool = False

    def __hash__(self) -> int:
        return self._hash

    @cached_property
    def _hash(self) -> int:
        """A table is looked up a dozen times on its way to the page."""
        return hash(self.rows)


@dataclass(frozen=True)
class Figure:
    """It `keeps` that many of the next blocks on its page."""

    drawing: "Drawing"
    caption: Text = ()
    scale: float = 1.0
    keeps: int = 0


@dataclass(frozen=True)
class Picture:
    data: bytes
    format: Literal["png", "jpg", "pdf"]
    width_mm: float
    caption: Text = ()


@dataclass(frozen=True)
class Question:
    """A label, a wording and its points in the margin. It stays with the start of what follows.

    `answers` are the labels of its boxes.
    """

    label: str
    text: Text
    points: str = ""
    answers: tuple[str, ...] = ()


@dataclass(frozen=True)
class Worked:
    """One step of a corrigé: reasoning, literal formula, "AN :" line, result. Any of them may be empty.

    A result that answers a question is boxed and has its `points` in the margin; `label` is that of its box.
    """

    reason: Text = ()
    formula: str = ""
    numbers: str = ""
    result: Text = ()
    boxed: bool = False
    points: str = ""
    label: str = ""


@dataclass(frozen=True)
class Cell:
    """One of several frames that make up an answer, between its prompt and its unit. `part` names it."""

    part: str
    prompt: Text
    unit: str = ""


@dataclass(frozen=True)
class AnswerBox:
    """One answer on the document réponse: an empty frame beside its unit, `options` to tick, or `cells`.

    A frame has room for `lines` of `characters` written by hand, or holds a `drawing` to complete.
    Cells come in rows of `cells_across`, or else as many as fit.
    """

    label: str
    prompt: Text
    unit: str = ""
    options: tuple[Text, ...] = ()
    lines: int = 1
    drawing: "Drawing | None" = None
    entry: Entry = Entry.NUMBER
    characters: int = 12
    hint: str = ""
    cells: tuple[Cell, ...] = ()
    cells_across: int = 0


@dataclass(frozen=True)
class AnswerBoxes:
    """A part's answers. Outside an `AnswerSheet`, they run down the page, one to a row."""

    boxes: tuple[AnswerBox, ...]
    title: Text = ()


@dataclass(frozen=True)
class NewSheet:
    """A page that is handed in alone, under its own title with the name, the code and the mark."""

    title: str


@dataclass(frozen=True)
class AnswerSheet:
    """The document réponse, whose boxes have places that a scanner can find. It ends its paper."""

    title: str
    notice: Text
    parts: tuple[AnswerBoxes, ...]

    def as_rows(self) -> "tuple[Block, ...]":
        """The same for a screen, or for a teacher's own layout of boxes."""
        boxes = (box for part in self.parts for box in part.boxes)
        rows = tuple(
            replace(
                box,
                prompt=(*box.prompt, *plain(box.hint and f" ({box.hint})")) if box.prompt else plain(box.hint),
                lines=max(box.lines, 1 + (box.entry is Entry.FORMULA)),
            )
            for box in boxes
        )
        return NewSheet(self.title), Paragraph(self.notice, small=True), AnswerBoxes(rows)


Block = (
    Heading
    | Paragraph
    | Bullets
    | Equations
    | Table
    | Figure
    | Picture
    | Question
    | Worked
    | AnswerBoxes
    | NewSheet
    | AnswerSheet
)


def in_rows(blocks: Iterable[Block]) -> tuple[Block, ...]:
    return tuple(row for block in blocks for row in (block.as_rows() if isinstance(block, AnswerSheet) else (block,)))


@dataclass(frozen=True)
class Cartouche:
    """The head of the first page. Every field is a user's text, and an empty one is left out."""

    title: str
    kind: str = ""
    school: str = ""
    teacher: str = ""
    class_name: str = ""
    date: str = ""
    duration: str = ""
    mark: str = ""
    logo: Picture | None = None


@dataclass(frozen=True)
class Paper:
    """Every page carries `name` and `code`. An empty name leaves a line for the student to fill in."""

    cartouche: Cartouche
    name: str
    code: str
    blocks: tuple[Block, ...]
    large_type: bool = False

    def __hash__(self) -> int:
        # Enough to tell papers apart, without going through every word.
        return hash((self.code, len(self.blocks)))

    @property
    def zoom(self) -> float:
        """The size of its type over the usual 10 points."""
        return LARGE_TYPE if self.large_type else 1.0
