"""What goes into and comes out of reading answer files."""

from dataclasses import dataclass, field
from datetime import datetime


@dataclass(frozen=True)
class Column:
    """An answer that the paper asks for."""

    label: str
    unit: str = ""
    prompt: str = ""


@dataclass(frozen=True)
class UnmatchedRow:
    """Answers whose author the teacher must name, by assigning `id` to a copy code."""

    id: str
    where: str
    identity: str
    cause: str
    candidates: tuple[str, ...]
    answers: dict[str, str]


@dataclass(frozen=True)
class Submissions:
    """`answers` has every label, blank or not, for each copy code that answered anything."""

    answers: dict[str, dict[str, str]]
    unmatched: tuple[UnmatchedRow, ...] = ()
    notices: tuple[str, ...] = ()
    # What the holders of anonymous copies called themselves.
    typed_names: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Identity:
    """Everything in a row that says who wrote it."""

    codes: tuple[str, ...] = ()
    numbers: tuple[str, ...] = ()
    emails: tuple[str, ...] = ()
    names: tuple[str, ...] = ()

    def __str__(self) -> str:
        return ", ".join((*self.codes, *self.names, *self.numbers, *self.emails))


@dataclass(frozen=True)
class Row:
    where: str
    identity: Identity
    answers: dict[str, str]
    time: datetime | None = None
    has_extra_cells: bool = False
