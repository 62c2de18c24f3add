"""Torseurs and equilibrium equations, as a corrigé prints them."""

from collections.abc import Sequence

from generator.authoring import Expr, Problem
from generator.solver.torseurs import Torseur


def braces(p: Problem, torseur: Torseur, point: str) -> str:
    """Three rows and two columns in braces, with the point and the frame as subscript."""
    pairs = zip(torseur.resultant, torseur.moment, strict=True)
    rows = r" \\ ".join(f"{p.latex(force)} & {p.latex(moment)}" for force, moment in pairs)
    return rf"\left\{{\begin{{array}}{{cc}} {rows} \end{{array}}\right\}}_{{{point},\,\mathcal{{R}}}}"


def numbered(p: Problem, equations: Sequence[Expr], first: int) -> str:
    """A system of equations, each equal to zero, numbered from `first`."""
    rows = r" \\ ".join(f"{p.latex(left)} = 0 & ({rank})" for rank, left in enumerate(equations, first))
    return rf"\left\{{\begin{{array}}{{ll}} {rows} \end{{array}}\right."
