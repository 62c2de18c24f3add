"""Tables of standard values, and the look-ups that a formula can make in them."""

import csv
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import sympy

from generator.solver.expressions import Expr, equal, opaque, text

_HEADING = re.compile(r"(.*?)\s*(?:\((.+)\))?")


class Column(sympy.Symbol):  # type: ignore[misc]
    """A column, as one side of a condition on rows."""


class TableSymbol(sympy.Dummy):  # type: ignore[misc]
    """Carries a table into a formula."""

    table: "Table"


@dataclass(frozen=True)
class Table:
    """Rows of numbers and texts, under headings such as `designation` and `C (kN)`."""

    name: str
    columns: tuple[str, ...]
    units: tuple[str, ...]
    rows: tuple[tuple[float | str, ...], ...]

    @classmethod
    def of(cls, name: str, headings: Sequence[str], rows: Iterable[Sequence[float | str]]) -> "Table":
        """
        >>> Table.of("keys", ["d (mm)", "form"], [(8, "A")]).units
        ('mm', '1')
        """
        parts = [match.groups() for heading in headings if (match := _HEADING.fullmatch(heading.strip()))]
        cells = tuple(tuple(cell if isinstance(cell, str) else float(cell) for cell in row) for row in rows)
        return cls(name, tuple(column for column, _ in parts), tuple(unit or "1" for _, unit in parts), cells)

    def __getitem__(self, column: str) -> Expr:
        return Column(column, real=True)

    def values(self, column: str) -> tuple[float | str, ...]:
        """The distinct values of a column, in order."""
        position = self.columns.index(column)
        return tuple(dict.fromkeys(row[position] for row in self.rows))

    def first(self, column: str, *conditions: Expr, **equal_to: Expr) -> Expr:
        """`column` in the first row that meets the conditions: `first("name", table["C"] >= C, d=d)`."""
        equalities = [equal(self[other], value) for other, value in equal_to.items()]
        return self._look_up("first", column, *equalities, *conditions)

    def interpolate(self, column: str, **at: Expr) -> Expr:
        """`column` between the two rows around one rising index, `interpolate("Y", ratio=x)`; the end rows beyond."""
        ((index, value),) = at.items()
        return self._look_up("interpolate", column, equal(self[index], value))

    def nearest(self, column: str, **at: Expr) -> Expr:
        """`column` in the row whose index is nearest."""
        ((index, value),) = at.items()
        return self._look_up("nearest", column, equal(self[index], value))

    def _look_up(self, how: str, column: str, *conditions: Expr) -> Expr:
        carrier = TableSymbol(self.name)
        carrier.table = self
        return opaque(how)(carrier, text(column), *conditions)


@cache
def standard_table(name: str) -> Table:
    """A table of `tables/`. A column is numeric if it has a unit, `(1)` for none."""
    with (Path(__file__).with_name("tables") / f"{name}.csv").open(encoding="utf-8", newline="") as file:
        headings, *rows = csv.reader(file)
    numeric = [heading.endswith(")") for heading in headings]
    typed = [
        [float(cell) if number and cell else cell for cell, number in zip(row, numeric, strict=True)] for row in rows
    ]
    return Table.of(name, headings, typed)
