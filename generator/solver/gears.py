"""Gear trains and spur gears with standard teeth."""

import math
from collections.abc import Sequence

from sympy import tan

from generator.solver.expressions import Expr, constant, root, sqrt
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


def tooth_count(d: Expr, m: Expr) -> Expr:
    """Z = d/m."""
    return d / m


def centre_distance(d1: Expr, d2: Expr) -> Expr:
    """a = (d1 + d2)/2, for an external mesh.

    >>> centre_distance(40, 100)
    70.0
    """
    return (d1 + d2) / 2


def mating_diameter(a: Expr, d: Expr) -> Expr:
    """d2 = 2a − d1, the wheel that meshes with a given one across the centre distance a."""
    return 2 * a - d


def pinion_diameter(a: Expr, N1: Expr, N2: Expr) -> Expr:
    """d1 = 2aN2/(N1 + N2), from d1 + d2 = 2a and d1N1 = d2N2.

    >>> pinion_diameter(100, 900, 300)
    50.0
    """
    return 2 * a * N2 / (N1 + N2)


def tip_diameter(d: Expr, m: Expr) -> Expr:
    """da = d + 2m; on a helical gear m is the normal module."""
    return d + 2 * m


def root_diameter(d: Expr, m: Expr) -> Expr:
    """df = d − 2.5m, for a dedendum of 1.25m."""
    return d - 2.5 * m


def tooth_force(Ft: Expr, Fr: Expr) -> Expr:
    """F = √(Ft² + Fr²), along the line of action of a spur gear."""
    return sqrt(Ft**2 + Fr**2)


def root_stress(Ft: Expr, b: Expr, m: Expr) -> Expr:
    """σ = 5.5Ft/(bm): one tooth of width b, taken as a cantilever loaded at its tip."""
    return 5.5 * Ft / (b * m)
