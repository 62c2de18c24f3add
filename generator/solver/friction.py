"""Flat annular friction surfaces, of radii r to R, under an axial force N.

New linings press evenly ("pressure"). Run-in ones wear evenly, so that the pressure falls as 1/ρ ("wear").
"""

from typing import Literal

from sympy import Rational, pi

from generator.solver.expressions import Expr, group

Model = Literal["pressure", "wear"]


def friction_radius(R: Expr, r: Expr, model: Model) -> Expr:
    """The radius at which the whole friction force would give the same torque.

    >>> friction_radius(Rational(80), Rational(60), "wear")
    group(70)
    """
    return Rational(2, 3) * group((R**3 - r**3) / (R**2 - r**2)) if model == "pressure" else group((R + r) / 2)


def disc_torque(n: Expr, f: Expr, N: Expr, R: Expr, r: Expr, model: Model) -> Expr:
    """The torque at which n surfaces slip."""
    return n * f * N * friction_radius(R, r, model)


def peak_pressure(N: Expr, R: Expr, r: Expr, model: Model) -> Expr:
    """The highest contact pressure; with even wear it is at the inner radius."""
    return N / (pi * (R**2 - r**2)) if model == "pressure" else N / (2 * pi * r * (R - r))


def pressing_force(C: Expr, n: Expr, f: Expr, R: Expr, r: Expr, model: Model) -> Expr:
    """The force under which n surfaces just pass the torque C."""
    inverse_radius = 3 * (R**2 - r**2) / (2 * (R**3 - r**3)) if model == "pressure" else 2 / (R + r)
    return C * inverse_radius / (n * f)
