"""Stresses in a solid round shaft, yield criteria, and the choice of its diameter and its steel."""

from functools import cache
from typing import Literal

from sympy import Max, pi

from generator.solver.expressions import Expr, constant, root, sqrt
from generator.solver.table import Table, standard_table

Criterion = Literal["tresca", "von mises"]

SHAFT_STEELS = ("S235", "S275", "S355", "C35", "C45", "C60", "42CrMo4")


def magnitude(*components: Expr) -> Expr:
    """√(Y² + Z²): a force or a bending moment, from its two planes."""
    return sqrt(sum(component**2 for component in components))


def second_moment(d: Expr) -> Expr:
    """I = πd⁴/64, about a diameter."""
    return pi * d**4 / 64


def bending_stress(Mf: Expr, d: Expr) -> Expr:
    """σ = 32Mf/(πd³), at the surface.

    >>> bending_stress(250, 2)
    1000/pi
    """
    return 32 * Mf / (pi * d**3)


def torsion_stress(Mt: Expr, d: Expr) -> Expr:
    """τ = 16Mt/(πd³), at the surface."""
    return 16 * Mt / (pi * d**3)


def moment_for_stress(sigma: Expr, d: Expr) -> Expr:
    """Mf = πd³σ/32, the bending moment that gives the stress σ."""
    return pi * d**3 * sigma / 32


def diameter_for_stress(Mi: Expr, sigma: Expr) -> Expr:
    """d = ∛(32Mi/(πσ)), at which a bending or an ideal moment gives the stress σ."""
    return root(32 * Mi / (pi * sigma), 3)


def diameter_for_torsion(Mt: Expr, tau: Expr) -> Expr:
    """d = ∛(16Mt/(πτ)), at which a twisting moment gives the stress τ."""
    return root(16 * Mt / (pi * tau), 3)


def equivalent_stress(sigma: Expr, tau: Expr, criterion: Criterion) -> Expr:
    """√(σ² + 4τ²) by Tresca, √(σ² + 3τ²) by von Mises."""
    return sqrt(sigma**2 + {"tresca": 4, "von mises": 3}[criterion] * tau**2)


def ideal_moment(Mf: Expr, Mt: Expr, criterion: Criterion) -> Expr:
    """The bending moment as severe as Mf with Mt: √(Mf² + Mt²) by Tresca, √(Mf² + 0.75Mt²) by von Mises."""
    return sqrt(Mf**2 + {"tresca": 1, "von mises": 0.75}[criterion] * Mt**2)


def power_per_speed(P: Expr, N: Expr) -> Expr:
    """k = P/(736N): metric horsepower for each tr/min, taken as a pure number."""
    return P / (constant(736, "W.min/tr") * N)


def line_shaft_diameter(k: Expr) -> Expr:
    """d = 120 mm × max(∛k, ∜k), for steel. The cube root limits the stress; the fourth, the twist to ¼° a metre."""
    return constant(120, "mm") * Max(root(k, 3), root(k, 4))


@cache
def preferred_diameters() -> Table:
    """The Renard series R20 from 1 to 900 mm, in the column `d`."""
    series = [float(value) for name, value in standard_table("renard").rows if name == "R20"]
    return Table.of("R20", ["d (mm)"], [(round(value * decade, 2),) for decade in (1, 10, 100) for value in series])


@cache
def shaft_steels() -> Table:
    """The yield strength `Re` of each `grade`, for diameters `over` one and `up_to` another, weakest first."""
    states = {"hot rolled": "laminé", "+QT": "trempé et revenu"}
    rows = [
        (grade, states[str(state)], over, up_to, Re)
        for grade, _standard, state, over, up_to, Re, *_rest in standard_table("steels").rows
        if grade in SHAFT_STEELS and state in states
    ]
    headings = ["grade", "state", "over (mm)", "up_to (mm)", "Re (MPa)"]
    return Table.of("shaft steels", headings, sorted(rows, key=lambda row: float(row[-1])))
