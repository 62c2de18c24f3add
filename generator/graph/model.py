"""The graph as data. The key stores these classes field by field, so their fields are a released format."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal, Union

Value = bool | float | str
Values = Mapping[str, Value]
ValueType = Literal["number", "text", "truth"]

# π is read like a value, so that a calculation can be redone with 3,14.
PI = "π"


@dataclass(frozen=True)
class Op:
    """An operation on `args`. `data` holds what is not calculated: a text, a power of ten, a table's columns.

    `solve` and `integral` take an equation or an integrand, then two limits. They share their `data`, a name, a unit
    and a symbol, with the `unknown` inside them.
    """

    op: str
    args: tuple["Tree", ...] = ()
    data: tuple[float | str, ...] = ()


# A number, the name of a value, or an operation. Union, since a forward reference cannot take `|`.
Tree = Union[float, str, Op]  # noqa: UP007

COMPARISONS = ("lt", "le", "gt", "ge", "eq", "ne")
CONDITIONS = (*COMPARISONS, "and", "or", "not")
LOOK_UPS = ("first", "interpolate", "nearest")
ROUNDINGS = ("ceil", "floor", "round")
MISTAKE_KINDS = ("sign", "unit", "factor", "term", "formula")
# The kind of a mistake whose author gave none, until its exam is put together.
INFERRED = "inferred"


@dataclass(frozen=True)
class Route:
    """Another sound way to a step. Routes of one name are taken together."""

    name: str
    formula: Tree


@dataclass(frozen=True)
class Mistake:
    """A wrong formula that students use, with the share of the points it keeps.

    That share is the one that the exam gives to its `kind`; with no kind, it is its author's.
    """

    formula: Tree
    why: str
    credit: float = 0.0
    kind: str = ""


@dataclass(frozen=True)
class Node:
    """A given, which has no formula, or a step. Its value is in `unit`; an `exact` one is never rounded.

    A step that is read on a plot or on a drawing has a `reading`: its error, as a share and in its unit.
    """

    name: str
    symbol: str
    unit: str = "1"
    type: ValueType = "number"
    formula: Tree | None = None
    exact: bool = False
    routes: tuple[Route, ...] = ()
    mistakes: tuple[Mistake, ...] = ()
    reading: tuple[float, float] | None = None


@dataclass(frozen=True)
class TableData:
    columns: tuple[str, ...]
    units: tuple[str, ...]
    rows: tuple[tuple[float | str, ...], ...]


@dataclass(frozen=True)
class Graph:
    """Nodes named `part.name`, each after those it reads."""

    nodes: dict[str, Node] = field(default_factory=dict)
    tables: dict[str, TableData] = field(default_factory=dict)


def walk(tree: Tree) -> Iterator[Tree]:
    yield tree
    if isinstance(tree, Op):
        for argument in tree.args:
            yield from walk(argument)


def names_in(*trees: Tree) -> tuple[str, ...]:
    """The values that the trees read, π included, in order of appearance."""
    names: dict[str, None] = {}
    left = list(trees[::-1])
    while left:
        if isinstance(branch := left.pop(), Op):
            left += branch.args[::-1]
        elif isinstance(branch, str):
            names[branch] = None
    return tuple(names)


def tables_in(tree: Tree) -> set[str]:
    return {str(branch.data[0]) for branch in walk(tree) if isinstance(branch, Op) and branch.op in LOOK_UPS}


def local_name(name: str) -> str:
    """`Ct` for `clutch-torque.Ct`."""
    return name.rpartition(".")[2]


def part_name(name: str) -> str:
    return name.rpartition(".")[0]
