"""Everything that a problem file needs, besides the solver's formulas and the figure kit."""

from sympy import Abs, And, Not, Or, Rational, acos, asin, atan, ceiling, cos, exp, floor, log, pi, sin, tan

from generator.authoring.builder import Problem
from generator.authoring.declaration import problem
from generator.authoring.domains import among, near, steps
from generator.authoring.kinds import choice, choices, expression, matching, number, ordering, rubric, verdict, word
from generator.solver.expressions import (
    GRAVITY,
    HOUR,
    MINUTE,
    Expr,
    Max,
    Min,
    choose,
    constant,
    equal,
    group,
    nearest_whole,
    root,
    sqrt,
)
from generator.solver.table import Table

__all__ = [
    "GRAVITY", "HOUR", "MINUTE", "Abs", "And", "Expr", "Max", "Min", "Not", "Or", "Problem", "Rational", "Table",
    "acos", "among", "asin", "atan", "ceiling", "choice", "choices", "choose", "constant", "cos", "equal", "exp",
    "expression", "floor", "group", "log", "matching", "near", "nearest_whole", "number", "ordering", "pi", "problem",
    "root", "rubric", "sin", "sqrt", "steps", "tan", "verdict", "word",
]  # fmt: skip
