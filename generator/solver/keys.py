"""Parallel keys of width b and height h, sunk by t1 in a shaft of diameter D, and bearing over a length L."""

from generator.solver.expressions import Expr
from generator.solver.table import Table, standard_table


def sizes() -> Table:
    return standard_table("parallel_keys")


def standard(column: str, D: Expr) -> Expr:
    """b, h, t1 or t2 of the key for a shaft."""
    return sizes().first(column, sizes()["over"] < D, sizes()["up_to"] >= D)


def bearing_height(h: Expr, t1: Expr) -> Expr:
    """e = h - t1: what stands out of the shaft, and bears on the hub.

    >>> bearing_height(4, 2.5)
    1.5
    """
    return h - t1


def shear_stress(F: Expr, b: Expr, L: Expr) -> Expr:
    """τ = F / (b L), in the plane between shaft and hub."""
    return F / (b * L)


def least_length(F: Expr, e: Expr, p_adm: Expr) -> Expr:
    """The length at which the flank just reaches the allowed pressure."""
    return F / (e * p_adm)
