"""A cone of half angle α, in contact from radius r1 to r2, drawn in by an axial force N.

The pressure is uniform, and friction takes no part of N.
"""

from sympy import atan, sin, tan

from generator.solver import friction
from generator.solver.expressions import Expr


def half_angle(taper: Expr) -> Expr:
    """The taper, (D - d) / length, is 2 tan α."""
    return atan(taper / 2)


def pressure(N: Expr, r1: Expr, r2: Expr) -> Expr:
    """The same as on the ring that the cone covers, seen along its axis."""
    return friction.peak_pressure(N, r2, r1, "pressure")


def slip_torque(f: Expr, N: Expr, r1: Expr, r2: Expr, alpha: Expr) -> Expr:
    """That of a flat ring, over sin α."""
    return friction.disc_torque(1, f, N, r2, r1, "pressure") / sin(alpha)


def is_self_locking(f: Expr, alpha: Expr) -> Expr:
    """Whether the cone stays in once N is released: tan α < f."""
    return tan(alpha) < f
