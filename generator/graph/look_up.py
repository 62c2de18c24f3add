"""Which rows of a table a look-up reads."""

import math
import operator
from collections.abc import Callable, Iterator, Sequence
from typing import Any

from generator.graph.model import Op, TableData

Row = tuple[Any, ...]


def _same(left: Any, right: Any) -> bool:
    if isinstance(left, str) or isinstance(right, str):
        return bool(left == right)
    return math.isclose(left, right, rel_tol=1e-11)


# Values that differ only by binary noise are equal: 0,1 + 0,2 ≤ 0,3.
RELATIONS: dict[str, Callable[[Any, Any], bool]] = {
    "eq": _same,
    "ne": lambda left, right: not _same(left, right),
    "le": lambda left, right: left <= right or _same(left, right),
    "ge": lambda left, right: left >= right or _same(left, right),
    "lt": lambda left, right: left < right and not _same(left, right),
    "gt": lambda left, right: left > right and not _same(left, right),
}


def row_tests(look_up: Op) -> list[tuple[str, str]]:
    """The column and the relation that go with each argument. `data` is table, column read, then these pairs."""
    pairs = [str(item) for item in look_up.data[2:]]
    return list(zip(pairs[::2], pairs[1::2], strict=True))


def matching_rows(table: TableData, look_up: Op, arguments: Sequence[Any]) -> Iterator[Row]:
    rows: Iterator[Row] = iter(table.rows)
    for (column, relation), argument in zip(row_tests(look_up), arguments, strict=True):
        rows = _filtered(rows, table.columns.index(column), RELATIONS[relation], argument)
    return rows


def _filtered(rows: Iterator[Row], position: int, holds: Callable[[Any, Any], bool], argument: Any) -> Iterator[Row]:
    if holds is _same and isinstance(argument, str):
        holds = operator.eq
    return (row for row in rows if holds(row[position], argument))


def rows_read(table: TableData, look_up: Op, arguments: Sequence[Any]) -> list[Row]:
    """One row, or the two between which to interpolate."""
    if look_up.op == "first":
        for row in matching_rows(table, look_up, arguments):
            return [row]
        raise LookupError(look_up.data[0])
    rows: Sequence[Row] = table.rows
    index, (wanted,) = table.columns.index(str(look_up.data[2])), arguments
    nearest = min(rows, key=lambda row: abs(row[index] - wanted))
    if look_up.op == "nearest" or _same(nearest[index], wanted) or not rows[0][index] < wanted < rows[-1][index]:
        return [nearest]
    after = next(position for position, row in enumerate(rows) if row[index] > wanted)
    return [rows[after - 1], rows[after]]


def value_read(table: TableData, look_up: Op, arguments: Sequence[Any]) -> Any:
    column = table.columns.index(str(look_up.data[1]))
    low, *others = rows_read(table, look_up, arguments)
    if not others:
        return low[column]
    high, index = others[0], table.columns.index(str(look_up.data[2]))
    return low[column] + (high[column] - low[column]) * (arguments[0] - low[index]) / (high[index] - low[index])
