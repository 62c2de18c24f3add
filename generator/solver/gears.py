"""Gear trains and spur gears with standard teeth."""

import math
from collections.abc import Sequence

from sympy import tan

from generator.solver.expressions import Expr, constant, root
from generator.solver.table import standard_table

PRESSURE_ANGLE = constant(20, "deg", r"\alpha")


def standard_modules(series: str = "I") -> tuple[float, ...]:
    """The modules of ISO 54 in millimetres; series I is the preferred one.

    >>> standard_modules()[:4]
    (1.0, 1.25, 1.5, 2.0)
    """
    return tuple(float(module) for module, its_series in standard_table("modules").rows if its_series == series)


def train_ratio(driving: Sequence[Expr], driven: Sequence[Expr]) -> Expr:
    """Output speed over input speed, unsigned, from the teeth or the diameters.

    >>> train_ratio([20, 25], [80, 50])
    0.125
    """
    return math.prod(driving) / math.prod(driven)


def output_torque(C: Expr, ratio: Expr, efficiency: Expr) -> Expr:
    """Cs = ηCe/r, since the output has η times the power at r times the speed."""
    return efficiency * C / ratio


def pitch_diameter(m: Expr, Z: Expr) -> Expr:
    """d = mZ."""
    return m * Z


def radial_force(Ft: Expr, alpha: Expr = PRESSURE_ANGLE) -> Expr:
    """Fr = Ft tan α, on a spur gear."""
    return Ft * tan(alpha)


def module_for_torque(C: Expr, Z: Expr, k: Expr, sigma: Expr) -> Expr:
    """The least module for a pinion of width km whose teeth bear the bending stress σ: m³ = 11C/(kZσ)."""
    return root(11 * C / (k * Z * sigma), 3)
