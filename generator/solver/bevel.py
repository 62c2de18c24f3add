"""Straight bevel gears on shafts at a right angle; δ is the half-angle of a pitch cone."""

from sympy import atan, cos, sin, tan

from generator.solver.expressions import Expr, sqrt
from generator.solver.gears import PRESSURE_ANGLE


def cone_angle(Z: Expr, Z_mate: Expr) -> Expr:
    """tan δ = Z/Z', since the two cones roll on each other."""
    return atan(Z / Z_mate)


def cone_distance(m: Expr, Z1: Expr, Z2: Expr) -> Expr:
    """L = m√(Z1² + Z2²)/2, from the apex to the large end of the teeth."""
    return m * sqrt(Z1**2 + Z2**2) / 2


def mean_radius(d: Expr, b: Expr, delta: Expr) -> Expr:
    """Rm = d/2 − (b/2) sin δ, halfway along teeth of width b."""
    return d / 2 - b * sin(delta) / 2


def radial_force(Ft: Expr, delta: Expr, alpha: Expr = PRESSURE_ANGLE) -> Expr:
    """Fr = Ft tan α cos δ."""
    return Ft * tan(alpha) * cos(delta)


def axial_force(Ft: Expr, delta: Expr, alpha: Expr = PRESSURE_ANGLE) -> Expr:
    """Fa = Ft tan α sin δ, away from the apex."""
    return Ft * tan(alpha) * sin(delta)
