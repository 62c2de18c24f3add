"""Helical gears with standard teeth; β is the helix angle."""

from sympy import acos, cos, pi, sin, tan

from generator.solver.expressions import Expr, sqrt
from generator.solver.gears import PRESSURE_ANGLE


def radial_force(Ft: Expr, beta: Expr, alpha: Expr = PRESSURE_ANGLE) -> Expr:
    """Fr = Ft tan α / cos β, where α is the normal pressure angle."""
    return Ft * tan(alpha) / cos(beta)


def axial_force(Ft: Expr, beta: Expr) -> Expr:
    """Fa = Ft tan β."""
    return Ft * tan(beta)


def least_module(Ft: Expr, beta: Expr, K: Expr, sigma: Expr) -> Expr:
    """mn = 2.34 √(Ft/(Kσ cos β)), for teeth of width K·mn that bear the bending stress σ."""
    return 2.34 * sqrt(Ft / (K * sigma * cos(beta)))


def pitch_diameter(mn: Expr, Z: Expr, beta: Expr) -> Expr:
    """d = mn·Z / cos β."""
    return mn * Z / cos(beta)


def tooth_count(d: Expr, mn: Expr, beta: Expr) -> Expr:
    """Z = d cos β / mn, before it is rounded."""
    return d * cos(beta) / mn


def helix_angle(mn: Expr, Z1: Expr, Z2: Expr, a: Expr) -> Expr:
    """The angle that gives the centre distance a: cos β = mn(Z1 + Z2)/2a."""
    return acos(mn * (Z1 + Z2) / (2 * a))


def overlap_ratio(K: Expr, beta: Expr) -> Expr:
    """εβ = b sin β/(π·mn), for the width b = K·mn."""
    return K * sin(beta) / pi
