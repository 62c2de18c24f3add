"""A paper as neutral blocks, which every back end prints with the same content."""

import re
from dataclasses import dataclass
from functools import lru_cache
from typing import TYPE_CHECKING, Literal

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
    """Level 1 opens a part; level 2 is a small title inside it. It stays with what follows."""

    text: Text
    level: Literal[1, 2] = 1
    points: str = ""


@dataclass(frozen=True)
class Paragraph:
    """`indented` sets it under the wording of a question."""

    text: Text
    small: bool = False
    indented: bool = False


@dataclass(frozen=True)
class Bullets:
    """A list; `markers` replace the bullets, as `a)` and `b)` do before choices."""

    items: tuple[Text, ...]
    markers: tuple[str, ...] = ()
    indented: bool = False


@dataclass(frozen=True)
class Equations:
    """Displayed math, side by side as far as the line allows."""

    items: tuple[str, ...]


@dataclass(frozen=True)
class Table:
    """`align` has a letter a column: `l`, `c`, `r`, or `p` for one that wraps. A long table crosses pages."""

    rows: tuple[tuple[Text, ...], ...]
    align: str
    header: bool = True
    caption: Text = ()


@dataclass(frozen=True)
class Figure:
    drawing: "Drawing"
    caption: Text = ()


@dataclass(frozen=True)
class Picture:
    data: bytes
    format: Literal["png", "jpg", "pdf"]
    width_mm: float
    caption: Text = ()


@dataclass(frozen=True)
class Question:
    """A label, a wording and its points in the margin. It stays with the start of what follows."""

    label: str
    text: Text
    points: str = ""


@dataclass(frozen=True)
class Worked:
    """One step of a corrigé: reasoning, literal formula, "AN :" line, result. Any of them may be empty.

    A result that answers a question is boxed and has its `points` in the margin.
    """

    reason: Text = ()
    formula: str = ""
    numbers: str = ""
    result: Text = ()
    boxed: bool = False
    points: str = ""


@dataclass(frozen=True)
class AnswerBox:
    """One row of the document réponse: an empty box beside its unit, or `options` to tick.

    `lines` is the height to write in; a `drawing` is printed in the box, to be completed.
    """

    label: str
    prompt: Text
    unit: str = ""
    options: tuple[Text, ...] = ()
    lines: int = 1
    drawing: "Drawing | None" = None


@dataclass(frozen=True)
class AnswerBoxes:
    boxes: tuple[AnswerBox, ...]


@dataclass(frozen=True)
class NewSheet:
    """A page that is handed in alone, under its own title with the name, the code and the mark."""

    title: str


Block = (
    Heading | Paragraph | Bullets | Equations | Table | Figure | Picture | Question | Worked | AnswerBoxes | NewSheet
)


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
