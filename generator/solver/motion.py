"""Starting from rest, screws, and kinetic energy."""

from sympy import pi

from generator.solver.expressions import Expr, group


def start_time(x: Expr, V: Expr) -> Expr:
    """t = 2x/V, to reach the speed V over the distance x at a constant acceleration.

    >>> start_time(3, 2)
    3.0
    """
    return 2 * x / V


def start_acceleration(x: Expr, V: Expr) -> Expr:
    """γ = V²/2x, for the same start."""
    return V**2 / (2 * x)


def nut_speed(omega: Expr, lead: Expr) -> Expr:
    """V = pω/2π, for a screw of lead p."""
    return lead * omega / (2 * pi)


def screw_speed(V: Expr, lead: Expr) -> Expr:
    """ω = 2πV/p. The accelerations are in the same ratio."""
    return 2 * pi * V / lead


def kinetic_energy(inertia: Expr, speed: Expr) -> Expr:
    """Ec = MV²/2 in translation, or Jω²/2 about a fixed axis."""
    return inertia * speed**2 / 2


def screw_inertia(J: Expr, M: Expr, lead: Expr) -> Expr:
    """Jeq = J + M(p/2π)², for a screw and the mass that it moves."""
    return J + M * group(lead / (2 * pi)) ** 2


def accelerating_torque(J: Expr, acceleration: Expr) -> Expr:
    """C = J·dω/dt."""
    return J * acceleration
