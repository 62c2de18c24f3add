"""Spells out the many wordings of one answer."""

from itertools import product


def phrases(*slots: str) -> list[str]:
    """Every phrase made of one `|`-separated alternative from each slot.

    >>> phrases("vis", "|à tête", "H")
    ['vis H', 'vis à tête H']
    """
    return [" ".join(" ".join(words).split()) for words in product(*(slot.split("|") for slot in slots))]
