"""What a scanner needs to know of a document réponse: its corner marks, its QR code, and where its fields lie.

The key stores `SheetPage` and `Field`: a field can be added to them with a default, and none can change.
"""

import hashlib
import re
from dataclasses import dataclass
from enum import StrEnum
from functools import lru_cache
from typing import NamedTuple

# Rows of modules from the top, "1" for black.
Modules = tuple[str, ...]


class Rect(NamedTuple):
    """In millimetres from the top left corner of the page. A frame's line is centred on these edges."""

    x: float
    y: float
    width: float
    height: float


A4 = (210.0, 297.0)
# Clockwise from the top left. A mark's rank is its id in ArUco's DICT_4X4_50.
MARKS = tuple(Rect(x, y, 7.2, 7.2) for x, y in ((8.0, 8.0), (194.8, 8.0), (194.8, 281.8), (8.0, 281.8)))
MARK_MODULES: tuple[Modules, ...] = tuple(
    ("111111", *(f"1{row}1" for row in rows.split()), "111111")
    for rows in ("0100 1010 1100 1101", "1111 0000 0110 0101", "1100 1100 1101 0010", "0110 0110 1011 1001")
)
QR_CODE = Rect(175.0, 9.0, 16.0, 16.0)
# The hidden form field that holds the payload of a sujet's first answer page.
IDENTITY_FIELD = "bareme"
_DIGITS = bytes.maketrans(b"\0\1", b"01")
_PAYLOAD = re.compile(r"BAREME:([A-Z0-9]{0,6}):([1-9][0-9]{0,2}):([0-9A-F]{8})")


class Entry(StrEnum):
    """What a student puts in a field."""

    NUMBER = "number"
    LETTERS = "letters"
    WORDS = "words"
    FORMULA = "formula"
    SENTENCES = "sentences"
    DRAWING = "drawing"
    TICK = "tick"


@dataclass(frozen=True)
class Field:
    """A frame with nothing printed inside, but for a drawing to complete.

    An answer may have several. `part` then tells them apart: it is a tick's option as a student would type it
    (`oui`, `b`), or the name of a cell (`1` for the first item to match).
    """

    label: str
    entry: Entry
    rect: Rect
    part: str = ""

    @property
    def name(self) -> str:
        """In a PDF form."""
        return f"{self.label}:{self.part}" if self.part else self.label


@dataclass(frozen=True)
class SheetPage:
    """The fields of one answer are all on one page, in reading order."""

    fields: tuple[Field, ...]
    marks: tuple[Rect, ...] = MARKS
    qr_code: Rect = QR_CODE
    size: tuple[float, float] = A4

    def __hash__(self) -> int:
        # Copies share their fields, which are then quicker to compare than to hash.
        return len(self.fields)


Sheet = tuple[SheetPage, ...]


@dataclass(frozen=True)
class PageId:
    """What a QR code says. `page` counts the answer pages from 1, and `stamp` names the sheet in the key.

    A redraw or another exam has other codes; a printing whose fields lie elsewhere has another stamp.
    """

    code: str
    page: int
    stamp: str

    @property
    def payload(self) -> str:
        return f"BAREME:{self.code}:{self.page}:{self.stamp}"

    @staticmethod
    def read(payload: str) -> "PageId | None":
        found = _PAYLOAD.fullmatch(payload)
        return PageId(found[1], int(found[2]), found[3]) if found else None


@lru_cache(maxsize=64)
def stamp_of(sheet: Sheet) -> str:
    return hashlib.sha256(repr(sheet).encode()).hexdigest()[:8].upper()


@lru_cache(maxsize=64)
def qr_modules(page: PageId) -> Modules:
    """25 modules a side, without the quiet zone. A quarter of them can be lost."""
    import segno

    # Trying the eight masks takes most of the time, and gains nothing on a payload that is mostly a hash.
    symbol = segno.make_qr(page.payload, error="q", version=2, mask=2, boost_error=False)
    return tuple(row.translate(_DIGITS).decode() for row in symbol.matrix)
