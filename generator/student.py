"""A student, and the forms under which two records of one student compare equal."""

import re
import unicodedata
from dataclasses import dataclass

_UNACCENTED = str.maketrans({"œ": "oe", "æ": "ae", "ø": "o", "ł": "l", "đ": "d", "ı": "i", "ـ": "", "ى": "ي", "ة": "ه"})


@dataclass(frozen=True)
class Student:
    name: str
    number: str = ""
    email: str = ""
    group: str = ""


def fold(text: str) -> str:
    """Words without case, accents or punctuation, separated by single spaces."""
    letters = unicodedata.normalize("NFKD", text).casefold().translate(_UNACCENTED)
    bare = "".join(letter for letter in letters if unicodedata.category(letter) not in ("Mn", "Cf"))
    return " ".join(re.findall(r"[^\W_]+", bare))


def name_key(name: str) -> str:
    """A name in any order, case and accents."""
    return " ".join(sorted(fold(name).split()))


def number_key(number: str) -> str:
    """A student number without the leading zeros that spreadsheets drop."""
    compact = fold(number).replace(" ", "")
    return compact.lstrip("0") or compact[:1]


def email_key(email: str) -> str:
    return email.strip().casefold()
