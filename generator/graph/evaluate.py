"""Trees become closures over a fixed list of operations: a key holds no code, and a student costs only arithmetic."""

import math
import operator
from collections.abc import Callable, Mapping
from functools import lru_cache
from typing import Any

from generator.graph.look_up import RELATIONS, value_read
from generator.graph.model import LOOK_UPS, PI, Graph, Op, TableData, Tree, Value, Values, names_in
from generator.graph.numerical import area, only_root

Formula = Callable[[Values], Any]


class Undefined(Exception):
    """A formula has no value for these data: a division by zero, no row in a table."""


def _add(*terms: float) -> float:
    total = math.fsum(terms)
    # What is left of terms that cancel is noise, and would print as 1,4 × 10⁻¹⁴.
    return 0.0 if abs(total) < 1e-11 * abs(terms[0]) else total


def _whole(rounding: Callable[[float], int], shift: float = 0.0) -> Callable[[float], float]:
    return lambda value: float(rounding(round(value + shift, 9)))


def _of_degrees(function: Callable[[float], float]) -> Callable[[float], float]:
    return lambda angle: round(function(math.radians(angle)), 15)


_OPERATIONS: dict[str, Callable[..., Any]] = {
    "add": _add,
    "neg": operator.neg,
    "mul": lambda *factors: math.prod(factors, start=1.0),
    "div": operator.truediv,
    "pow": math.pow,
    "abs": abs,
    "max": max,
    "min": min,
    "ln": math.log,
    "log10": math.log10,
    "degrees": math.degrees,
    "exp": math.exp,
    "sin": _of_degrees(math.sin),
    "cos": _of_degrees(math.cos),
    "tan": _of_degrees(math.tan),
    "asin": lambda ratio: math.degrees(math.asin(ratio)),
    "acos": lambda ratio: math.degrees(math.acos(ratio)),
    "atan": lambda ratio: math.degrees(math.atan(ratio)),
    "ceil": _whole(math.ceil),
    "floor": _whole(math.floor),
    "round": _whole(math.floor, 0.5),
    "and": lambda *conditions: all(conditions),
    "or": lambda *conditions: any(conditions),
    "not": operator.not_,
    **RELATIONS,
}


def compile_tree(tree: Tree, tables: Mapping[str, TableData]) -> Formula:
    """A function of the named values. It gives a finite number, a text or a truth, or raises `Undefined`."""
    closure = _closure(tree, tables)

    def formula(values: Values) -> Any:
        try:
            result = closure(values)
        except (ArithmeticError, LookupError, TypeError, ValueError) as error:
            raise Undefined from error
        if type(result) is not float:
            return result
        if not math.isfinite(result):
            raise Undefined
        # Thirteen figures hide the last bits, in which maths libraries differ; adding zero mends -0.
        return float(f"{result:.13g}") + 0.0

    return formula


def _closure(tree: Tree, tables: Mapping[str, TableData]) -> Formula:
    if isinstance(tree, str):
        return operator.itemgetter(tree)
    if not isinstance(tree, Op):
        return lambda _values: float(tree)
    if tree.op in ("text", "const"):
        literal = tree.data[0]
        return lambda _values: literal
    if tree.op == "unknown":
        return operator.itemgetter(tree.data[0])
    if tree.op in ("solve", "integral"):
        return _over_unknown(tree, tables)
    arguments = [_closure(argument, tables) for argument in tree.args]
    if tree.op == "scale":
        (scaled,), factor = arguments, 10.0 ** float(tree.data[0])
        return lambda values: scaled(values) * factor
    if tree.op == "if":
        condition, then, otherwise = arguments
        return lambda values: then(values) if condition(values) else otherwise(values)
    if tree.op == "mul" and len(arguments) == 2:
        left, right = arguments
        return lambda values: 1.0 * left(values) * right(values)
    if tree.op in LOOK_UPS:
        table = tables[str(tree.data[0])]
        # A class reads the same few rows again and again.
        read = lru_cache(maxsize=4096)(lambda *wanted: value_read(table, tree, wanted))
        return _applied(read, arguments)
    return _applied(_OPERATIONS[tree.op], arguments)


class _Trial(dict[str, Value]):
    """A value of an unknown, in front of the other values, which may be worked out on demand."""

    def __init__(self, others: Values) -> None:
        self._others = others

    def __missing__(self, name: str) -> Value:
        return self._others[name]


def _over_unknown(tree: Op, tables: Mapping[str, TableData]) -> Formula:
    inner, name = tree.args[0], str(tree.data[0])
    sides = inner.args if tree.op == "solve" and isinstance(inner, Op) else (inner, 0.0)
    left, right, low, high = (_closure(argument, tables) for argument in (*sides, *tree.args[1:]))
    method = only_root if tree.op == "solve" else area

    def formula(values: Values) -> float:
        trial = _Trial(values)

        def function(unknown: float) -> float:
            trial[name] = unknown
            return float(left(trial) - right(trial))

        return method(function, low(values), high(values))

    return formula


def _applied(operation: Callable[..., Any], arguments: list[Formula]) -> Formula:
    if len(arguments) == 1:
        (only,) = arguments
        return lambda values: operation(only(values))
    if len(arguments) == 2:
        left, right = arguments
        return lambda values: operation(left(values), right(values))
    if len(arguments) == 3:
        left, middle, right = arguments
        return lambda values: operation(left(values), middle(values), right(values))
    return lambda values: operation(*[argument(values) for argument in arguments])


class Calculator:
    """A graph, compiled once for a whole class."""

    def __init__(self, graph: Graph) -> None:
        self.graph = graph
        self._compiled: dict[int, tuple[Tree, Formula]] = {}
        self.formulas: dict[str, Formula] = {}
        self.inputs: dict[str, tuple[str, ...]] = {}
        # Everything a node can depend on, by any of its routes.
        self.ancestors: dict[str, frozenset[str]] = {PI: frozenset()}
        for name, node in graph.nodes.items():
            trees = [] if node.formula is None else [node.formula, *(route.formula for route in node.routes)]
            self.ancestors[name] = self.behind(*trees)
            self.inputs[name] = names_in(*trees[:1])
            if trees:
                self.formulas[name] = self.compiled(trees[0])

    def behind(self, *trees: Tree) -> frozenset[str]:
        """The nodes that the trees read, with their ancestors. Free variables are left out."""
        read = [name for name in names_in(*trees) if name in self.ancestors]
        return frozenset(read).union(*(self.ancestors[name] for name in read))

    def compiled(self, tree: Tree) -> Formula:
        """The formula of a tree that lives as long as the graph."""
        # By identity, since hashing a tree costs more than evaluating it. The entry keeps the tree alive.
        if id(tree) not in self._compiled:
            self._compiled[id(tree)] = tree, compile_tree(tree, self.graph.tables)
        return self._compiled[id(tree)][1]

    def value(self, tree: Tree, values: Values) -> Any:
        return self.compiled(tree)(values)

    def results(self, data: Values) -> dict[str, Value]:
        """The givens, with every step worked out from them."""
        values: dict[str, Value] = {PI: math.pi, **data}
        for name, formula in self.formulas.items():
            try:
                values[name] = formula(values)
            except Undefined as error:
                raise Undefined(name) from error
        return values
