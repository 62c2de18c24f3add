"""Helical gears with standard teeth; β is the helix angle."""

from sympy import cos, tan

from generator.solver.expressions import Expr
from generator.solver.gears import PRESSURE_ANGLE


def radial_force(Ft: Expr, beta: Expr, alpha: Expr = PRESSURE_ANGLE) -> Expr:
    """Fr = Ft tan α / cos β, where α is the normal pressure angle."""
    return Ft * tan(alpha) / cos(beta)


def axial_force(Ft: Expr, beta: Expr) -> Expr:
    """Fa = Ft tan β."""
    return Ft * tan(beta)
