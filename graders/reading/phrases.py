"""Compares a typed text with the author's, from the strictest likeness to the loosest."""

import re
from collections.abc import Sequence
from functools import lru_cache

from graders.reading.text import fold, plain, unaccented
from graders.reading.vocabulary import VOCABULARY, words

_GREEK = str.maketrans({letter: names.split()[0] for letter, names in VOCABULARY["greek"].items()})
# A hyphen between words is punctuation; elsewhere it is a minus sign.
_HYPHEN = re.compile(r"(?<=[^\W\d]{2}) ?- ?(?=[^\W\d])|(?<=[^\W\d])-(?=[^\W\d]{2})")
_TERM = re.compile(r"\d+(?:[.,]\d+)?|[^\W\d_]+|[-+/<>≤≥=≠^√%±]|(?<=\b\w)'(?!\w)")


@lru_cache(maxsize=8192)
def keys(text: str) -> tuple[str, str, str, str]:
    """The text as written; without punctuation; then without case; then without articles and plurals."""
    return (
        text.replace(" ", "") if not re.search(r"\d \d", text) else text,
        _joined(_terms(unaccented(text))),
        _joined(_terms(fold(text).translate(_GREEK))),
        _joined(stems(text)),
    )


def stems(text: str) -> list[str]:
    terms = _terms(fold(text).translate(_GREEK))
    # A last word is no article: `montage en A`, `point D`.
    kept = [term for term in terms[:-1] if term not in words("choice", "articles")] + terms[-1:]
    return [re.sub(r"(?<=\w{3})[sx]$", "", re.sub(r"(?<=\w\w)(?<!e)aux$", "al", term)) for term in kept]


class Index:
    """Finds which entries a text names, each entry being a list of spellings."""

    def __init__(self, entries: Sequence[Sequence[str]]) -> None:
        self._levels: list[dict[str, set[int]]] = [{}, {}, {}, {}]
        for position, spellings in enumerate(entries):
            for spelling in spellings:
                for level, key in zip(self._levels, keys(plain(spelling)), strict=True):
                    if key:
                        level.setdefault(key, set()).add(position)

    def find(self, text: str) -> frozenset[int]:
        """The entries that the text is most strictly like."""
        for level, key in zip(self._levels, keys(text), strict=True):
            if key in level:
                return frozenset(level[key])
        return frozenset()

    def has_exactly(self, text: str) -> bool:
        return keys(text)[0] in self._levels[0]


def _terms(text: str) -> list[str]:
    return [_number(term) if term[0].isdecimal() else term for term in _TERM.findall(_HYPHEN.sub(" ", text))]


def _number(figures: str) -> str:
    whole, _comma, decimals = figures.replace(",", ".").partition(".")
    return f"{whole.lstrip('0') or '0'}.{decimals.rstrip('0')}".rstrip(".")


def _joined(terms: list[str]) -> str:
    """Without spaces, but for those that keep two numbers apart."""
    return re.sub(r"(?<!\d) | (?!\d)", "", " ".join(terms))
