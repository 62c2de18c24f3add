"""Moodle's syntax for the fields of a cloze question: `{2:NUMERICAL:=152.3:3.05~%50%76.2:1.52#…}`."""

import re
from dataclasses import dataclass
from decimal import Decimal
from enum import StrEnum

# The `&amp;` spelling would hide a separator that follows it.
_ESCAPES = str.maketrans({"}": r"\}", "#": r"\#", "&": "&#38;", "~": "&#126;"})
_LIKE_A_FIELD = re.compile(r"\{(?=#\d|\d*:[A-Z])")
_FEWEST_FIGURES, _MOST_FIGURES = 6, 15
_EXACT = 1e-8


class FieldType(StrEnum):
    NUMBER = "NUMERICAL"
    TEXT = "SHORTANSWER"
    MENU = "MULTICHOICE"
    BUTTONS = "MCV"
    TICKS = "MULTIRESPONSE"


@dataclass(frozen=True)
class Alternative:
    """`feedback` is HTML, and so is the `text` of an option."""

    text: str
    percent: int = 0
    feedback: str = ""


@dataclass(frozen=True)
class Field:
    """The first alternative that matches wins."""

    type: FieldType
    alternatives: tuple[Alternative, ...]

    def written(self, weight: int) -> str:
        return f"{{{weight}:{self.type}:{'~'.join(map(_written, self.alternatives))}}}"


def interval(value: float, tolerance: float) -> str:
    """Moodle shows the value as the right answer, so it is cut where that moves the interval by a thousandth."""
    for figures in range(_FEWEST_FIGURES, _MOST_FIGURES + 1):
        shown = Decimal(f"{value + 0.0:.{figures}g}")
        if (shift := abs(float(shown) - value)) <= tolerance / 1000:
            break
    if not shift and tolerance <= abs(value) * _EXACT and figures == _FEWEST_FIGURES:
        return f"{shown:f}:0"
    return f"{shown:f}:{Decimal(f'{tolerance + shift:.6g}'):f}"


def literally(text: str) -> str:
    """A short answer in which a star is no wildcard."""
    return text.replace("*", r"\*")


def without_fields(html: str) -> str:
    """The same page, with nothing that Moodle would take for a field."""
    return _LIKE_A_FIELD.sub("&#123;", html)


def _written(alternative: Alternative) -> str:
    credit = "=" if alternative.percent == 100 else f"%{alternative.percent}%"
    return credit + _escaped(alternative.text) + (f"#{_escaped(alternative.feedback)}" if alternative.feedback else "")


def _escaped(text: str) -> str:
    return re.sub(r"\\\Z", "&#92;", text.translate(_ESCAPES))
