"""Chains of dimensions along one axis: a condition J is a sum of dimensions, each with a sign."""

from collections.abc import Sequence
from dataclasses import dataclass

from generator.solver.expressions import Expr, sqrt


@dataclass(frozen=True)
class Link:
    """A dimension between its limits. `sign` is +1 if it runs the way of the condition, and -1 otherwise."""

    sign: int
    low: Expr
    high: Expr


def largest(chain: Sequence[Link]) -> Expr:
    """J max: what adds to J at its greatest, what takes from it at its least.

    >>> largest([Link(1, 40, 42), Link(-1, 35, 38)])
    7
    """
    return sum(link.high if link.sign > 0 else -link.low for link in chain)


def smallest(chain: Sequence[Link]) -> Expr:
    """J min: what adds to J at its least, what takes from it at its greatest."""
    return sum(link.low if link.sign > 0 else -link.high for link in chain)


def interval(chain: Sequence[Link]) -> Expr:
    """IT of J = Σ IT, whatever the signs."""
    return sum(link.high - link.low for link in chain)


def statistical_interval(chain: Sequence[Link]) -> Expr:
    """IT of J = √(Σ IT²), for independent dimensions, centred and equally capable."""
    return sqrt(sum((link.high - link.low) ** 2 for link in chain))


def missing_link(others: Sequence[Link], sign: int, J_min: Expr, J_max: Expr) -> Link:
    """The widest limits of one more dimension that keep J between J_min and J_max.

    >>> missing_link([Link(1, 40, 42)], -1, 2, 7)
    Link(sign=-1, low=35, high=38)
    """
    if sign > 0:
        return Link(sign, J_min - smallest(others), J_max - largest(others))
    return Link(sign, largest(others) - J_max, smallest(others) - J_min)
