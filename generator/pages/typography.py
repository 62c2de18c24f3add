"""What every back end does to words before it escapes them."""

import re
import unicodedata
from dataclasses import replace
from functools import lru_cache

from generator.pages.document import Paper

_BLANKS = re.compile(r"[ \t]+")
_LINE_BREAKS = re.compile(r" ?(?:\r\n|[\r\n\v\f\x85\u2028\u2029]) ?")
_CONTROLS = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\ud800-\udfff\ufeff\ufffe\uffff]")
_UNBREAKABLE = re.compile(" (?=[:;?!»%])|(?<=«) |(?<=n°) ")


@lru_cache(maxsize=4096)
def tidy(text: str) -> str:
    """Composed accents, single spaces, no control characters, and no line break where French forbids one."""
    text = _LINE_BREAKS.sub("\n", _BLANKS.sub(" ", unicodedata.normalize("NFC", text)))
    return _UNBREAKABLE.sub("\u00a0", _CONTROLS.sub("", text))


def with_name(paper: Paper, name: str) -> Paper:
    """The paper under another name, written on one line."""
    return replace(paper, name=" ".join(name.split()))
