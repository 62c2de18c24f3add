"""ISO 286 limits and fits, up to 500 mm. `tables/README.md` states the rules and the classes left out.

A class such as H7 has a position, H, and a grade, 7. Capitals are holes, with deviations ES and EI; shafts have es
and ei. The cells of the tables are bare micrometres, so that an extract gives the unit once, in its caption.
"""

from collections.abc import Mapping
from functools import cache

from sympy import And, Or

from generator.solver.expressions import Expr, choose, constant, equal
from generator.solver.table import Table, standard_table

GRADES = range(5, 14)
# The fundamental deviation is the one nearest the nominal size: es for these shafts, and EI for their holes.
LOOSE_POSITIONS = ("d", "e", "f", "g", "h")
TIGHT_POSITIONS = ("k", "m", "n", "p", "r", "s")
CLEARANCE, TRANSITION, INTERFERENCE = "avec jeu", "incertain", "avec serrage"

_MICROMETRE = constant(1, "um")
_SHAFT_GRADES = {**dict.fromkeys((*LOOSE_POSITIONS, "js", *TIGHT_POSITIONS), GRADES), "j": range(5, 8)}
_HOLE_GRADES = {
    **dict.fromkeys(("D", "E", "F", "G", "H", "JS"), GRADES),
    "K": range(6, 9),
    **dict.fromkeys("MNPRS", GRADES[1:]),
}
SHAFTS = tuple(f"{letter}{n}" for letter, grades in _SHAFT_GRADES.items() for n in grades)
HOLES = tuple(f"{letter}{n}" for letter, grades in _HOLE_GRADES.items() for n in grades)


def tolerances() -> Table:
    return standard_table("iso286_it")


def deviations() -> Table:
    return standard_table("iso286_shaft_deviations")


@cache
def _classes() -> Table:
    rows = [(f"{letter}{n}", letter, n) for letter, grades in (_HOLE_GRADES | _SHAFT_GRADES).items() for n in grades]
    return Table.of("iso286_classes", ["class", "position", "grade (1)"], rows)


def position(name: Expr) -> Expr:
    """The letters of a class."""
    return _classes().first("position", equal(_classes()["class"], name))


def grade(name: Expr) -> Expr:
    """The number of a class."""
    return _classes().first("grade", equal(_classes()["class"], name))


def is_loose(letter: Expr, *, hole: bool = False) -> Expr:
    """Whether a position is d to h, or D to H."""
    return Or(*(equal(letter, name.upper() if hole else name) for name in LOOSE_POSITIONS))


def tolerance(D: Expr, n: Expr) -> Expr:
    """IT of grade n at the nominal size D."""
    return _read(tolerances(), D, n, {rank: f"IT{rank}" for rank in GRADES})


def shaft_deviation(D: Expr, letter: Expr, n: Expr) -> Expr:
    """A shaft's fundamental deviation: es from d to h, ei from j to s. That of js is not used."""
    columns = {name: name for name in (*LOOSE_POSITIONS, "j", *TIGHT_POSITIONS)} | {"js": "h"}
    read = _read(deviations(), D, letter, columns)
    j7 = _read(deviations(), D, letter, {"j": "j7"})
    return choose(And(equal(letter, "j"), n > 6), j7, choose(And(equal(letter, "k"), n > 7), 0, read))


def mirrored_deviation(D: Expr, letter: Expr) -> Expr:
    """The table's deviation for the shaft of a hole's letter. That of JS is not used."""
    columns = {name.upper(): name for name in (*LOOSE_POSITIONS, *TIGHT_POSITIONS)} | {"JS": "h"}
    return _read(deviations(), D, letter, columns)


def has_correction(D: Expr, letter: Expr, n: Expr) -> Expr:
    """Whether a hole takes Δ = IT(n) - IT(n - 1)."""
    fine = [And(Or(*(equal(letter, name) for name in names)), n <= last) for names, last in (("KMN", 8), ("PRS", 7))]
    return And(D > 3, Or(*fine))


def is_exception(D: Expr, letter: Expr, n: Expr) -> Expr:
    """Whether a hole's ES is set by the standard outright: M6 from 250 to 315 mm, and coarse N."""
    return Or(And(equal(letter, "M"), equal(n, 6), D > 250, D <= 315), And(equal(letter, "N"), n > 8, D > 3))


def tight_hole_deviation(D: Expr, letter: Expr, n: Expr, ei: Expr, delta: Expr) -> Expr:
    """ES = Δ - ei for holes K to S, where ei is the mirrored deviation."""
    return choose(is_exception(D, letter, n), choose(equal(letter, "M"), constant(-9, "um"), 0), delta - ei)


def largest_clearance(ES: Expr, ei: Expr) -> Expr:
    """The largest hole less the smallest shaft; an interference is negative."""
    return ES - ei


def smallest_clearance(EI: Expr, es: Expr) -> Expr:
    """The smallest hole less the largest shaft."""
    return EI - es


def kind_of_fit(J_min: Expr, J_max: Expr) -> Expr:
    """A limit of exactly zero does not make a transition fit."""
    return choose(J_min >= 0, CLEARANCE, choose(J_max <= 0, INTERFERENCE, TRANSITION))


def _read(table: Table, D: Expr, selector: Expr, columns: Mapping[str, str] | Mapping[int, str]) -> Expr:
    """The cell at the size D, in the column that `selector` names."""
    cells = [(key, table.first(column, table["over"] < D, table["up_to"] >= D)) for key, column in columns.items()]
    found = cells[-1][1]
    for key, cell in reversed(cells[:-1]):
        found = choose(equal(selector, key), cell, found)
    return found * _MICROMETRE
