"""What a step decides before it calculates, in a teacher's words: the value that governs, the row that is read."""

from collections.abc import Iterator
from functools import lru_cache

from generator.graph.look_up import RELATIONS, Row, matching_rows, row_tests, rows_read
from generator.graph.model import LOOK_UPS, PI, Op, TableData, Tree, Value, names_in
from generator.graph.printing import Literal
from generator.numbers import IN_FULL, latex_number, latex_quantity
from generator.parts.filler import Filler

_EXTREMES = {"max": (max, "grande"), "min": (min, "petite")}
_SIGNS = {"lt": "<", "le": r"\leq", "gt": ">", "ge": r"\geq"}
_MIRRORED = {"lt": "gt", "le": "ge", "gt": "lt", "ge": "le"}
_NEGATED = {"lt": "ge", "le": "gt", "gt": "le", "ge": "lt"}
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
    (row,) = rows_read(table, look_up, _arguments(page, look_up))
    if look_up.op == "nearest":
        column = table.columns.index(str(look_up.data[2]))
        cell = latex_quantity(row[column], table.units[column], IN_FULL)
        clues = [rf"{literal(page, look_up.args[0])} \approx {cell}"]
    else:
        tests = _students_tests(page, table, look_up, row)
        names_first = sorted(tests, key=lambda test: not isinstance(test[0], str))
        clues = list(_bounds(page, tests)) or [_key(page, cell, unit, side) for cell, unit, _how, side in names_first]
    return r"\text{Tableau, pour }" + r" \text{ et } ".join(clues) + r"\text{ :}" if clues and all(clues) else ""


def _arguments(page: Filler, look_up: Op) -> list[Value]:
    return [page.calculator.value(side, page.values) for side in look_up.args]


# A cell, its unit, and how it compares with a formula.
_Test = tuple[float | str, str, str, Tree]


def _students_tests(page: Filler, table: TableData, look_up: Op, row: Row) -> list[_Test]:
    """What leads to the row in the printed extract: why earlier rows do not suit, then why this one does."""
    extracts = [(rows, columns) for rows, columns in page.extracts if rows.data[0] == look_up.data[0]]
    printed = {one for rows, _columns in extracts for one in matching_rows(table, rows, _arguments(page, rows))}
    tests = [
        (table.columns.index(column), how, side, page.calculator.value(side, page.values))
        for (column, how), side in zip(row_tests(look_up), look_up.args, strict=True)
        if not extracts or any(column in columns for _rows, columns in extracts)
    ]
    passed_over = list[_Test]()
    for earlier in (one for one in table.rows[: table.rows.index(row)] if one in printed):
        failed = [(at, how, side) for at, how, side, value in tests if not RELATIONS[how](earlier[at], value)]
        if len(failed) == 1:
            passed_over += [
                (earlier[at], table.units[at], _NEGATED[how], side) for at, how, side in failed if how in _NEGATED
            ]
    return [*passed_over, *((row[at], table.units[at], how, side) for at, how, side, _value in tests)]


def _bounds(page: Filler, tests: list[_Test]) -> Iterator[str]:
    """`10 < D ≤ 12 mm`, or with one side only, `d ≤ 20 mm`. Of several bounds on one side, the last is kept."""
    below = {side: (float(cell), unit, how) for cell, unit, how, side in tests if how in ("lt", "le")}
    above = {side: (float(cell), unit, how) for cell, unit, how, side in tests if how in ("gt", "ge")}
    for side in above | below:
        cell, unit, how = (below | above)[side]
        bound = f"{literal(page, side)} {_SIGNS[_MIRRORED[how]]} {latex_quantity(cell, unit, IN_FULL)}"
        if side in below and side in above:
            low, _unit, first = below[side]
            bound = f"{latex_number(low, IN_FULL)} {_SIGNS[first]} {bound}"
        yield bound


def _key(page: Filler, cell: float | str, unit: str, side: Tree) -> str:
    """Only what the student has in hand: a table can also be the author's way to tell cases apart."""
    name = _unscaled(side)
    if isinstance(cell, str):
        return rf"\text{{{cell}}}" if name in page.labels and cell.isalnum() else ""
    in_hand = unit != "1" and (name in page.givens or name in page.labels)
    return f"{literal(page, side)} = {latex_quantity(cell, unit, IN_FULL)}" if in_hand else ""
