"""Epicyclic trains of one module.

The sun 1 meshes with the teeth Z2 of each planet. The planet's teeth Z2p, the same ones on a single planet, mesh with
the member 3: a ring gear if `internal`, or else a second sun. The carrier is 4.
"""

from sympy import sin

from generator.solver.expressions import Expr, constant

SUN, RING, CARRIER = 1, 3, 4


def coaxial_teeth(Z1: Expr, Z2: Expr, Z2p: Expr, *, internal: bool) -> Expr:
    """Z3, for both meshes to have one centre distance.

    >>> coaxial_teeth(20, 30, 30, internal=True)
    80
    """
    return Z1 + Z2 + Z2p if internal else Z1 + Z2 - Z2p


def basic_ratio(Z1: Expr, Z2: Expr, Z2p: Expr, Z3: Expr, *, internal: bool) -> Expr:
    """λ = (N3 − N4)/(N1 − N4), the ratio of the train as seen from its carrier."""
    return (-1 if internal else 1) * Z1 * Z2p / (Z2 * Z3)


def speed_ratio(basic: Expr, driving: int, driven: int) -> Expr:
    """Output speed over input speed with the third member fixed, by Willis: λN1 − N3 + (1 − λ)N4 = 0.

    >>> speed_ratio(-0.25, SUN, CARRIER)
    0.2
    """
    weights = {SUN: basic, RING: -1, CARRIER: 1 - basic}
    opposites = {SUN: -basic, RING: 1, CARRIER: basic - 1}
    # Of two equal fractions, the one that prints without a leading minus.
    return weights[driving] / opposites[driven] if driving != RING else opposites[driving] / weights[driven]


def planet_speed(N1: Expr, N4: Expr, Z1: Expr, Z2: Expr) -> Expr:
    """N2/4 = (N4 − N1)·Z1/Z2, the speed of a planet on its pin."""
    return (N4 - N1) * Z1 / Z2


def assembly_number(Z1: Expr, Z2: Expr, Z2p: Expr, Z3: Expr, n: Expr, *, internal: bool) -> Expr:
    """Whole if n like planets can be evenly spaced; Z2 and Z2p are given in their lowest terms, so 1 and 1 if equal.

    >>> assembly_number(20, 1, 1, 70, 3, internal=True)
    30.0
    """
    return (Z1 * Z2p + (1 if internal else -1) * Z2 * Z3) / n


def largest_planet(Z1: Expr, Z2: Expr, n: Expr) -> Expr:
    """The teeth at which the tips of n planets would touch: (Z1 + Z2) sin(180°/n) − 2."""
    return (Z1 + Z2) * sin(constant(180, "deg") / n) - 2
