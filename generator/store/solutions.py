"""solutions/CODE.json.gz: the worked solution of each question of a copy, for the student's return.

Marking never needs these files. One that is missing or damaged counts as absent.
"""

import gzip
import json
import re
import zlib
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pydantic_core import to_json

from generator.figures.drawing import Drawing
from generator.pages.document import (
    Block,
    Bullets,
    Equations,
    Figure,
    Heading,
    Paragraph,
    Question,
    Table,
    Words,
    Worked,
)

if TYPE_CHECKING:
    from pydantic import TypeAdapter

SOLUTIONS = "solutions"
_KINDS = {kind.__name__: kind for kind in (Question, Heading, Paragraph, Bullets, Equations, Table, Figure, Worked)}
_LARGEST = 20_000_000
_EQUATION_NUMBER = re.compile(r" \(\d+\)")


def solutions_file(code: str) -> str:
    return f"{SOLUTIONS}/{code}.json.gz"


def solutions_bytes(corrige: Sequence[Block]) -> bytes:
    """A teacher's pictures are left out: each copy's file would hold them again."""
    questions: list[list[Block]] = []
    lead: list[Block] = []
    inside = False
    for block in corrige:
        if isinstance(block, Question):
            questions.append([*lead, block])
            lead, inside = [], True
        elif isinstance(block, Heading) and block.level == 1:
            lead, inside = [], False
        elif inside and (lead or (isinstance(block, Paragraph) and not block.indented)):
            # What is not set under a question leads to the next.
            lead.append(block)
        elif inside:
            questions[-1].append(block)
    stored = [[(kind, block) for block in blocks if (kind := type(block).__name__) in _KINDS] for blocks in questions]
    # An author's figure may have any kind of number for a coordinate.
    return gzip.compress(to_json(stored, fallback=float), 1, mtime=0)


def read_solutions(folder: Path, code: str, labels: Collection[str]) -> list[Block] | None:
    """The questions that have one of these answers, worked out and without their points."""
    try:
        with gzip.open(folder / solutions_file(code)) as file:
            questions = json.loads(file.read(_LARGEST))
        blocks: list[Block] = []
        # The last numbered equations, until they have been shown.
        system: list[Block] = []
        for stored in questions:
            wanted = {label for _kind, own in stored for label in own.get("answers", ()) if label in labels}
            if numbered := [(kind, own) for kind, own in stored if _is_numbered(kind, own)]:
                system = [] if wanted else _blocks(numbered)
            question = _leading_to(wanted, _blocks(stored)) if wanted else []
            if _cites_equation(question):
                start = next(rank for rank, block in enumerate(question, 1) if isinstance(block, Question))
                question[start:start], system = system, []
            blocks += question
        return [replace(block, points="") if isinstance(block, Worked) else block for block in blocks]
    except (OSError, EOFError, zlib.error, ValueError, LookupError, TypeError, AttributeError, RecursionError):
        return None


def _blocks(stored: Sequence[tuple[str, object]]) -> list[Block]:
    return [_adapter(kind).validate_python(own) for kind, own in stored]


def _leading_to(wanted: set[str], question: list[Block]) -> list[Block]:
    """Without the results of its other boxes, nor what comes after the last one wanted."""
    results = {block.label: rank for rank, block in enumerate(question) if isinstance(block, Worked) and block.label}
    if not wanted <= results.keys():
        return question
    last = max(results[label] for label in wanted)
    # A number that has no formula of its own follows from the literal answer just above it.
    bare = [
        rank for rank, block in enumerate(question) if isinstance(block, Worked) and block.numbers and not block.formula
    ]
    others = {rank for label, rank in results.items() if label not in wanted and rank + 1 not in bare}
    end = len(question) if last == max(results.values()) else last + 1
    return [block for rank, block in enumerate(question[:end]) if rank not in others]


def _cites_equation(question: Sequence[Block]) -> bool:
    reasons = (span for block in question if isinstance(block, Worked) for span in block.reason)
    return any(isinstance(span, Words) and _EQUATION_NUMBER.search(span.text) for span in reasons)


def _is_numbered(kind: str, stored: Any) -> bool:
    return kind == "Equations" and any(map(_EQUATION_NUMBER.search, stored["items"]))


@cache
def _adapter(kind: str) -> "TypeAdapter[Block]":
    from pydantic import TypeAdapter

    adapter: TypeAdapter[Block] = TypeAdapter(_KINDS[kind])
    adapter.rebuild(_types_namespace={"Drawing": Drawing})
    return adapter
