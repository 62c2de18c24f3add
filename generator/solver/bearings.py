"""Rolling bearings: equivalent load, rating life (ISO 281), and the axial loads of a tapered pair.

A life L is in millions of turns, a life Lh in hours, and a speed N in tr/min.
"""

from collections.abc import Sequence

from sympy import Add, Max, Rational

from generator.solver.expressions import HOUR, MILLION, Expr, choose, group

# Exponents of the life equation.
BALL = Rational(3)
ROLLER = Rational(10, 3)
# Radial factors when Fa/Fr > e.
BALL_X = 0.56
TAPERED_X = 0.4


def turns(Lh: Expr, N: Expr) -> Expr:
    """L = 60 N Lh / 10⁶."""
    return HOUR * N * Lh / MILLION


def hours(L: Expr, N: Expr) -> Expr:
    """Lh = 10⁶ L / (60 N)."""
    return MILLION * L / (HOUR * N)


def rating_life(C: Expr, P: Expr, exponent: Expr) -> Expr:
    """L10 = (C/P)ⁿ, the life that nine bearings in ten reach."""
    return group(C / P) ** exponent


def required_rating(P: Expr, L: Expr, exponent: Expr) -> Expr:
    """C = P L^(1/n), the dynamic rating that lasts L under P."""
    return P * L ** (1 / exponent)


def thrust_counts(Fr: Expr, Fa: Expr, e: Expr) -> Expr:
    """Fa/Fr > e, written so that it holds without a radial load."""
    return Fa > e * Fr


def combined_load(Fr: Expr, Fa: Expr, X: Expr, Y: Expr) -> Expr:
    """P = X Fr + Y Fa.

    >>> combined_load(2500, 1000, 0.4, 1.5)
    2500.0
    """
    return X * Fr + Y * Fa


def equivalent_load(Fr: Expr, Fa: Expr, e: Expr, X: Expr, Y: Expr) -> Expr:
    """P = X Fr + Y Fa if Fa/Fr > e, and Fr otherwise."""
    return choose(thrust_counts(Fr, Fa, e), combined_load(Fr, Fa, X, Y), Fr)


def time_average(shares: Sequence[Expr], values: Sequence[Expr]) -> Expr:
    """Σ qi xi, over phases that last the shares qi of the time.

    >>> time_average([0.75, 0.25], [1000, 200])
    800.000000000000
    """
    return Add(*(share * value for share, value in zip(shares, values, strict=True)))


def share_of_turns(q: Expr, N: Expr, N_mean: Expr) -> Expr:
    """u = q N / Nm, the share of all turns made in a phase that lasts the share q of the time."""
    return q * N / N_mean


def mean_load(shares: Sequence[Expr], loads: Sequence[Expr], exponent: Expr) -> Expr:
    """Pm = (Σ ui Piⁿ)^(1/n), the steady load that does the damage of the loads Pi over the shares ui of the turns."""
    return group(Add(*(share * P**exponent for share, P in zip(shares, loads, strict=True)))) ** (1 / exponent)


def induced_thrust(Fr: Expr, Y: Expr, factor: Expr) -> Expr:
    """Fi = k Fr / Y, the axial load that a radial one makes in a tapered bearing; makers take k = 0,5 or 0,6."""
    return factor * Fr / Y


def pair_thrust(own: Expr, other: Expr, external: Expr) -> Expr:
    """Fa = max(Fi, Fi' + K) on one bearing of a pair; K is positive if this is the bearing that stops it.

    >>> pair_thrust(1200, 1500, 2000), pair_thrust(1500, 1200, -2000)
    (3500, 1500)
    """
    return Max(own, other + external)
