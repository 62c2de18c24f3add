"""The equilibrium of one solid: its six equations, solved in the order in which a student solves them."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from random import Random

import sympy

from generator.solver.expressions import Expr, sqrt, ungrouped
from generator.solver.torseurs import Torseur, Vector

_NEGLIGIBLE = 1e-9

# The coefficient of each unknown, then the rest of the equation.
_Row = list[Expr]


@dataclass(frozen=True)
class Found:
    """`formula` may cite unknowns found before. `equation` is its rank, 0 to 5, or None if several were combined."""

    unknown: Expr
    formula: Expr
    equation: int | None


@dataclass(frozen=True)
class Equilibrium:
    """`equations` are X, Y, Z, L, M, N of the sum of the actions, each equal to zero.

    A hyperstatic solid leaves some unknowns `undetermined`. A mobile one is at rest only if its `conditions` are zero.
    """

    equations: tuple[Expr, ...]
    found: tuple[Found, ...]
    undetermined: tuple[Expr, ...]
    conditions: tuple[Expr, ...]
    hyperstatism: int
    mobility: int

    @property
    def nature(self) -> str:
        """“isostatic”, “hyperstatic”, “mobile” or “hyperstatic and mobile”."""
        faults = ["hyperstatic"] * bool(self.hyperstatism) + ["mobile"] * bool(self.mobility)
        return " and ".join(faults) or "isostatic"

    def values(self) -> dict[Expr, Expr]:
        """Each unknown that statics gives, from the data alone."""
        values: dict[Expr, Expr] = {}
        for found in self.found:
            values[found.unknown] = found.formula.xreplace(values)
        return values


def equilibrium(actions: Iterable[Torseur], unknowns: Sequence[Expr], at: Vector) -> Equilibrium:
    """Σ {T} = {0} at the point `at`. Of the unknowns that one equation can give, the first listed is found first.

    >>> YA, YB, F, a, b = sympy.symbols("YA YB F a b")
    >>> actions = [Torseur((x, 0, 0), (0, Y, 0)) for x, Y in ((0, YA), (b, YB), (a, -F))]
    >>> [(found.unknown, found.formula) for found in equilibrium(actions, [YA, YB], (0, 0, 0)).found]
    [(YB, F*a/b), (YA, F - YB)]
    """
    equations = tuple(_developed(component) for component in sum(actions, Torseur(at)).components)
    rows = [_row(equation, unknowns) for equation in equations]
    pivots, others = _eliminated(rows)
    rank, found, pending = len(pivots), list[Found](), list(unknowns)
    while next_found := _next_found(equations, pending):
        found.append(next_found)
        pending.remove(next_found.unknown)
    conditions = tuple(row[-1] for row in others if row[-1] != 0)
    return Equilibrium(equations, tuple(found), tuple(pending), conditions, len(unknowns) - rank, 6 - rank)


def radial_load(Y: Expr, Z: Expr) -> Expr:
    """Fr = √(Y² + Z²), from the two components across the shaft."""
    return sqrt(Y**2 + Z**2)


def _next_found(equations: Sequence[Expr], pending: Sequence[Expr]) -> Found | None:
    rows = [_row(equation, pending) for equation in equations]
    for combined in (False, True):
        candidates = _eliminated(rows)[0] if combined else rows
        for column, unknown in enumerate(pending):
            for rank, row in enumerate(candidates):
                if [other for other, coefficient in enumerate(row[:-1]) if coefficient != 0] == [column]:
                    return Found(unknown, _root(row[column], row[-1]), None if combined else rank)
    return None


def _root(coefficient: Expr, rest: Expr) -> Expr:
    """The x of coefficient x + rest = 0, with no minus sign under the bar."""
    if coefficient.could_extract_minus_sign():
        return rest / _developed(-coefficient)
    return _developed(-rest) / coefficient


def _row(equation: Expr, unknowns: Sequence[Expr]) -> _Row:
    terms: list[list[Expr]] = [[] for _column in range(len(unknowns) + 1)]
    for term in sympy.Add.make_args(equation):
        held = [column for column, unknown in enumerate(unknowns) if unknown in term.free_symbols]
        coefficient = term / unknowns[held[0]] if held else term
        if not coefficient.free_symbols.isdisjoint(unknowns):
            raise ValueError(f"{term} is not linear in the unknowns")
        terms[held[0] if held else -1].append(coefficient)
    return [_sum(column) for column in terms]


def _eliminated(rows: Sequence[_Row]) -> tuple[list[_Row], list[_Row]]:
    """Gauss-Jordan: the rows that keep an unknown, as many as the rank, and those that keep none."""
    pivots, others = list[_Row](), list(rows)
    for column in range(len(rows[0]) - 1):
        if holding := [row for row in others if row[column] != 0]:
            pivot = min(holding, key=lambda row: sum(cell != 0 for cell in row[:-1]))
            others.remove(pivot)
            others = [_without(column, row, pivot) for row in others]
            pivots = [*(_without(column, row, pivot) for row in pivots), pivot]
    return pivots, others


def _without(column: int, row: _Row, pivot: _Row) -> _Row:
    if row[column] == 0:
        return row
    ratio = row[column] / pivot[column]
    return [_sum([own, -ratio * other]) for own, other in zip(row, pivot, strict=True)]


def _sum(terms: Sequence[Expr]) -> Expr:
    """Exactly zero where the terms cancel. They are tried on arbitrary numbers, which is much faster than algebra."""
    if len(terms) > 1:
        sizes = [_size(term) for term in terms]
        if abs(sum(sizes)) <= _NEGLIGIBLE * max(map(abs, sizes)):
            return sympy.S.Zero
    total = sympy.Add(*terms)
    return sympy.S.Zero if total.is_number and abs(total) < _NEGLIGIBLE**1.5 else total


def _size(term: Expr) -> complex:
    numbers = {symbol: sympy.Float(1 + Random(symbol.name).random()) for symbol in term.free_symbols}
    return complex(ungrouped(term).xreplace(numbers))


def _developed(formula: Expr) -> Expr:
    return sympy.expand_mul(sympy.sympify(formula, strict=True))
