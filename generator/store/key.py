"""key.json: the only record of what is on the students' desks, and everything that marking needs.

The classes below, with those they hold, are the format. A field can be added with a default; none can change.
"""

import hashlib
import json
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cache, lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from pydantic_core import ValidationError, to_jsonable_python

from generator.answers.model import Answer, Kind, Rules
from generator.common.errors import InputError
from generator.common.i18n import _
from generator.graph.evaluate import Calculator, Undefined
from generator.graph.model import Graph, Tree, Value
from generator.pages.sheet_geometry import Sheet
from generator.students.codes import is_valid_code
from generator.students.student import Student

if TYPE_CHECKING:
    from pydantic import TypeAdapter

FORMAT = 1
KEY_FILE = "key.json"
_PYTHON_TYPES = {"number": float, "text": str, "truth": bool}
_KINDS_OF_STEP = (Kind.NUMBER, Kind.VERDICT, Kind.CHOICE, Kind.WORD)


@dataclass(frozen=True)
class KeyPart:
    name: str
    problem: str
    title: str
    shape: dict[str, bool | int | str]


@dataclass(frozen=True)
class KeyCopy:
    """`round` counts its redraws. A student who has left the class list keeps a copy that is not `listed`.

    `sheet` is the stamp of its document réponse as last printed, if that can be scanned.
    `formerly` is what its student was called before each correction. `extra_time` is a share of the exam's.
    """

    code: str
    student: Student
    data: dict[str, Value]
    round: int = 0
    listed: bool = True
    sheet: str = field(default="", compare=False)
    formerly: tuple[Student, ...] = ()
    large_type: bool = False
    extra_time: float = 0.0


@dataclass(frozen=True)
class Source:
    """The exam file, from the build folder, with digests of which devoir it is and of how it marks."""

    path: str
    subject: str
    scale: str


@dataclass(frozen=True)
class Key:
    """`header` holds title, school, teacher, class and date. Listed copies come first, in the order of the class list.

    `printed` fingerprints what each copy's files were made from, so that a rebuild keeps the unchanged ones.
    In a Moodle export the copies are variants, and `moodle` names the parts of each question.
    `edition` is that of the bank when the copies were first drawn.
    `sheets` gives the answer pages by stamp, including those of earlier printings, which may be on the desks.
    """

    format: int
    header: dict[str, str]
    seed: int
    total: float
    rules: Rules
    parts: tuple[KeyPart, ...]
    answers: tuple[Answer, ...]
    graph: Graph
    copies: tuple[KeyCopy, ...]
    printed: dict[str, str] = field(default_factory=dict)
    moodle: tuple[tuple[str, ...], ...] = ()
    edition: int = 1
    sheets: dict[str, Sheet] = field(default_factory=dict)
    source: Source | None = None


@cache
def _adapter() -> "TypeAdapter[Key]":
    # A first build reads no key, and pydantic takes a tenth of a second to load.
    from pydantic import TypeAdapter

    return TypeAdapter(Key)


def key_bytes(key: Key) -> bytes:
    """One line for each field and each copy: compact, and still readable in an editor."""
    fields = to_jsonable_python(key)
    fields["digest"] = _digest(fields)
    lines = {name: json.dumps(value, ensure_ascii=False) for name, value in fields.items()}
    lines["copies"] = "[\n" + ",\n".join(json.dumps(copy, ensure_ascii=False) for copy in fields["copies"]) + "\n]"
    return ("{\n" + ",\n".join(f'"{name}": {line}' for name, line in lines.items()) + "\n}\n").encode()


def _digest(fields: dict[str, Any]) -> str:
    """One altered digit leaves valid JSON, and would mark a student against data that they never had."""
    content = {name: value for name, value in fields.items() if name != "digest"}
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:16]


def read_key(folder: Path) -> Key:
    path = folder / KEY_FILE
    try:
        data = path.read_bytes()
    except (FileNotFoundError, NotADirectoryError):
        raise InputError(
            _("{folder} holds no key.json.").format(folder=folder), fix=_("Give the folder that `bareme build` wrote.")
        ) from None
    except OSError as error:
        raise InputError(
            _("The file cannot be read: {reason}.").format(reason=error.strerror), where=str(path)
        ) from None
    return _parsed(data, folder)


@lru_cache(maxsize=1)
def _parsed(data: bytes, folder: Path) -> Key:
    """The page reads the same key several times for each box that is typed."""
    try:
        fields = json.loads(data)
        if type(fields["format"]) is int and fields["format"] > FORMAT:
            raise InputError(
                _("The key is of format {found}, newer than this Barème's ({known}).").format(
                    found=fields["format"], known=FORMAT
                ),
                where=str(folder / KEY_FILE),
                fix=_("Upgrade Barème."),
            )
        if "digest" in fields and fields["digest"] != _digest(fields):
            raise ValueError("digest")
        key = _adapter().validate_python(fields)
        _verify(key)
    except ValidationError as error:
        raise damaged_key(folder, ".".join(map(str, error.errors()[0]["loc"][:4]))) from None
    except (LookupError, RecursionError, TypeError, ValueError, ArithmeticError, Undefined) as error:
        raise damaged_key(folder, str(error)[:80]) from None
    return key


def damaged_key(folder: Path, detail: str) -> InputError:
    return InputError(
        _("The key is damaged ({detail}).").format(detail=detail),
        where=str(folder / KEY_FILE),
        fix=_("Restore a backup; or, with the same Barème, build the same exam, seed and class list in a new folder."),
    )


def _verify(key: Key) -> None:
    """Raises unless every formula compiles and every copy has its data."""
    if key.format != FORMAT or not key.answers:
        raise ValueError("format")
    calculator = Calculator(key.graph)
    for tree in _other_trees(key):
        calculator.compiled(tree)
    for answer in key.answers:
        if answer.kind in _KINDS_OF_STEP and answer.name not in key.graph.nodes:
            raise ValueError(answer.label)
        if (answer.kind is Kind.VECTOR) != (answer.space is not None):
            raise ValueError(answer.label)
    givens = {name: _PYTHON_TYPES[node.type] for name, node in key.graph.nodes.items() if node.formula is None}
    for copy in key.copies:
        if not is_valid_code(copy.code) or {name: type(value) for name, value in copy.data.items()} != givens:
            raise ValueError(f"copy {copy.code}")
    calculator.results(key.copies[0].data)
    if len({copy.code for copy in key.copies}) < len(key.copies):
        raise ValueError("copies")
    exported = sorted(part for question in key.moodle for part in question)
    if key.moodle and not (key.copies and all(key.moodle) and exported == sorted(part.name for part in key.parts)):
        raise ValueError("moodle")


def _other_trees(key: Key) -> Iterator[Tree]:
    for node in key.graph.nodes.values():
        yield from (route.formula for route in node.routes)
        yield from (mistake.formula for mistake in node.mistakes)
    for answer in key.answers:
        yield from (*answer.expected, *answer.options, *answer.items)
        yield from (size for terms in (answer.space.vectors if answer.space else ()) for size in terms.values())
