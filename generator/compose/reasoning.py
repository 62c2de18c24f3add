"""What a step decides before it calculates, in a teacher's words: the value that governs, the row that is read."""

from collections import Counter
from collections.abc import Iterator
from functools import lru_cache

from generator.graph.look_up import row_tests, rows_read
from generator.graph.model import LOOK_UPS, PI, Op, Tree, names_in
from generator.graph.printing import Literal
from generator.numbers import IN_FULL, latex_number, latex_quantity
from generator.parts.filler import Filler

_EXTREMES = {"max": (max, "grande"), "min": (min, "petite")}
_SIGNS = {"lt": "<", "le": r"\leq", "gt": ">", "ge": r"\geq"}
_MIRRORED = {"lt": "gt", "le": "ge", "gt": "lt", "ge": "le"}
# A calculator compiles and keeps each tree that it is given, so copies must share theirs.
_variant = lru_cache(maxsize=4096)(Op)


def literal(page: Filler, tree: Tree) -> str:
    return Literal(lambda name: page.calculator.graph.nodes[name].symbol).latex(tree)


def settled(page: Filler, tree: Tree, unit: str | None = None) -> tuple[Tree, list[str]]:
    """The formula that applies to this copy, and a sentence for each maximum or minimum taken out of it.

    `unit` is that of the tree's value, where it is known.
    """
    if not isinstance(tree, Op) or tree.op == "integral":
        return tree, []
    if tree.op == "if":
        return settled(page, tree.args[1 if page.calculator.value(tree.args[0], page.values) else 2], unit)
    inner = [settled(page, argument, unit if tree.op in _EXTREMES else None) for argument in tree.args]
    arguments = tuple(argument for argument, _said in inner)
    said = [] if tree.op in LOOK_UPS else [sentence for _argument, sentences in inner for sentence in sentences]
    if tree.op not in _EXTREMES:
        return tree if arguments == tree.args else _variant(tree.op, arguments, tree.data), said
    pick, size = _EXTREMES[tree.op]
    kept = pick(arguments, key=lambda argument: page.calculator.value(argument, page.values))
    if len({page.calculator.value(argument, page.values) for argument in arguments}) == 1:
        return kept, said
    *firsts, last = (f"${_with_value(page, argument, unit)}$" for argument in arguments)
    return kept, [*said, f"Entre {', '.join(firsts)} et {last}, on retient la plus {size} valeur."]


def _with_value(page: Filler, tree: Tree, unit: str | None) -> str:
    bare = _unscaled(tree)
    inside = _unscaled(bare.args[0]) if isinstance(bare, Op) and bare.op == "abs" else bare
    if isinstance(inside, str) and inside != PI:
        value = abs(float(page.values[inside])) if inside is not bare else float(page.values[inside])
        own = page.calculator.graph.nodes[inside].unit
        return f"{literal(page, tree)} = {latex_quantity(value, own, page.figures(inside))}"
    nodes = page.calculator.graph.nodes
    if unit is None and any(nodes[name].unit != "1" for name in names_in(tree) if name != PI):
        return literal(page, tree)
    amount = latex_quantity(page.calculator.value(tree, page.values), unit or "1")
    return f"{literal(page, tree)} = {amount}" if isinstance(bare, Op) and bare.op != "const" else amount


def _unscaled(tree: Tree) -> Tree:
    return _unscaled(tree.args[0]) if isinstance(tree, Op) and tree.op == "scale" else tree


def place_read(page: Filler, tree: Tree) -> str:
    """LaTeX that says where in its table a cell is, or nothing if the tree is no cell of a printed table."""
    look_up = _unscaled(tree)
    if not isinstance(look_up, Op) or look_up.op not in ("first", "nearest") or look_up.data[0] in page.known_tables:
        return ""
    table = page.calculator.graph.tables[str(look_up.data[0])]
    (row,) = rows_read(table, look_up, [page.calculator.value(side, page.values) for side in look_up.args])
    cells = dict(zip(table.columns, zip(row, table.units, strict=True), strict=True))
    start = "pour"
    if look_up.op == "nearest":
        cell, unit = cells[str(look_up.data[2])]
        clues = [rf"{literal(page, look_up.args[0])} \approx {latex_quantity(cell, unit, IN_FULL)}"]
    else:
        tests = [
            (*cells[column], how, side) for (column, how), side in zip(row_tests(look_up), look_up.args, strict=True)
        ]
        names_first = sorted(tests, key=lambda test: not isinstance(test[0], str))
        clues = list(_bounds(page, tests)) or [_key(page, cell, unit, side) for cell, unit, _how, side in names_first]
        sides = Counter(side for _cell, _unit, how, side in tests if how in _SIGNS)
        if sides and max(sides.values()) == 1:
            start = "première valeur qui convient,"
    return rf"\text{{Tableau, {start} }}" + r" \text{ et } ".join(clues) + r"\text{ :}" if clues and all(clues) else ""


# A cell of the row, its unit, and how it compares with a formula.
_Test = tuple[float | str, str, str, Tree]


def _bounds(page: Filler, tests: list[_Test]) -> Iterator[str]:
    """`10 < D ≤ 12 mm`, or with one side only, `20 mm ≥ d`."""
    below = {side: (float(cell), unit, how) for cell, unit, how, side in tests if how in ("lt", "le")}
    above = {side: (float(cell), unit, how) for cell, unit, how, side in tests if how in ("gt", "ge")}
    for side in below | above:
        if side in below and side in above:
            (low, _unit, first), (high, unit, second) = below[side], above[side]
            upper = f"{_SIGNS[_MIRRORED[second]]} {latex_quantity(high, unit, IN_FULL)}"
            yield f"{latex_number(low, IN_FULL)} {_SIGNS[first]} {literal(page, side)} {upper}"
        else:
            cell, unit, how = (below | above)[side]
            yield f"{latex_quantity(cell, unit, IN_FULL)} {_SIGNS[how]} {literal(page, side)}"


def _key(page: Filler, cell: float | str, unit: str, side: Tree) -> str:
    """Only what the student has in hand: a table can also be the author's way to tell cases apart."""
    name = _unscaled(side)
    if isinstance(cell, str):
        return rf"\text{{{cell}}}" if name in page.labels and cell.isalnum() else ""
    in_hand = unit != "1" and (name in page.givens or name in page.labels)
    return f"{literal(page, side)} = {latex_quantity(cell, unit, IN_FULL)}" if in_hand else ""
