"""Stacks of Belleville washers of thickness e and free cone height h, without friction between them.

The n washers of a pack nest and add their forces; the i packs face each other and add their deflections.
"""

from generator.solver.expressions import Expr, constant

# Catalogues give a washer's force at this share of h, which is also the most it should be flattened in service.
RATED_SHARE = constant(0.75)


def free_length(i: Expr, n: Expr, e: Expr, h: Expr) -> Expr:
    """L0 = i (n e + h).

    >>> free_length(22, 4, 2, 0.75)
    192.5
    """
    return i * (n * e + h)


def washer_deflection(shortening: Expr, i: Expr) -> Expr:
    """Every washer of a pack deflects as much as the pack."""
    return shortening / i


def washer_force(s: Expr, h: Expr, F75: Expr) -> Expr:
    """The force at a deflection s, on the straight line through the catalogue's point."""
    return F75 * s / (RATED_SHARE * h)


def stack_stiffness(i: Expr, n: Expr, h: Expr, F75: Expr) -> Expr:
    """k = (n / i) F75 / (0.75 h)."""
    return n * F75 / (RATED_SHARE * i * h)
