"""The spellings and word lists that the readers know, kept as data in `vocabulary.toml`."""

import tomllib
from functools import cache
from pathlib import Path
from typing import Any

VOCABULARY: dict[str, Any] = tomllib.loads(Path(__file__).with_name("vocabulary.toml").read_text(encoding="utf-8"))


@cache
def words(section: str, name: str) -> frozenset[str]:
    return frozenset(VOCABULARY[section][name].split())
