"""Speed, torque and power of a turning shaft."""

from sympy import pi

from generator.solver.expressions import MINUTE, Expr


def angular_speed(N: Expr) -> Expr:
    """ω = 2πN/60, for N in tr/min."""
    return 2 * pi * N / MINUTE


def turning_speed(omega: Expr) -> Expr:
    """N = 60ω/2π, in tr/min."""
    return MINUTE * omega / (2 * pi)


def power(C: Expr, omega: Expr) -> Expr:
    """P = Cω."""
    return C * omega


def torque(P: Expr, omega: Expr) -> Expr:
    """C = P/ω."""
    return P / omega


def rim_speed(omega: Expr, d: Expr) -> Expr:
    """v = ωd/2, at the diameter d."""
    return omega * d / 2


def tangential_force(C: Expr, d: Expr) -> Expr:
    """F = 2C/d, the force at the diameter d that gives the torque C.

    >>> tangential_force(50, 0.25)
    400.0
    """
    return 2 * C / d


def rolling_speed(v: Expr, d: Expr) -> Expr:
    """ω = 2v/d, the angular speed that gives the speed v at the diameter d."""
    return 2 * v / d


def rim_torque(F: Expr, d: Expr) -> Expr:
    """C = Fd/2, for a tangential force at the diameter d."""
    return F * d / 2


def input_power(P: Expr, efficiency: Expr) -> Expr:
    """Pe = Ps/η."""
    return P / efficiency


def input_torque(C: Expr, ratio: Expr, efficiency: Expr) -> Expr:
    """Ce = rCs/η, where r is the output speed over the input speed."""
    return ratio * C / efficiency
