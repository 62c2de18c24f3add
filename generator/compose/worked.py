"""One step of a corrigé. Formula, AN line and result all come from the step's one tree."""

import math
import re
from functools import lru_cache

from generator.answers.model import Answer
from generator.compose.reasoning import literal, place_read, settled
from generator.graph.evaluate import Undefined
from generator.graph.model import LOOK_UPS, PI, Node, Op, Tree, Value, names_in
from generator.graph.printing import Numbers
from generator.numbers import FIGURES, IN_FULL, latex_number, latex_quantity, points_text, rounded
from generator.pages.document import Math, Text, Worked, prose
from generator.parts.filler import Filler

# How a whole number stands to the value that it is rounded from.
_ROUNDED = {"round": (r"\approx", "le plus proche"), "ceil": (r"\geq", "supérieur"), "floor": (r"\leq", "inférieur")}


def worked_step(
    page: Filler, node: Node, why: str, answer: Answer | None, shown: str = "", quoted: dict[str, int] | None = None
) -> Worked:
    """`shown` replaces the result of a step that gives a text, to add its letter.

    `quoted` has the figures that earlier lines of the question gave each value. This one gives no fewer, and
    adds its own.
    """
    quoted = {} if quoted is None else quoted
    points, label = (points_text(answer.points), answer.label) if answer else ("", "")
    value, formula, numbers = page.values[node.name], "", ""
    figures, said = page.figures(node.name), list[str]()
    if node.reading:
        result = (Math(rf"{node.symbol} \approx {latex_quantity(float(value), node.unit, 3)}"),)
        return Worked(page.text(why), "", "", result, answer is not None, points, label)
    if isinstance(node.formula, Op) and node.formula.op == "solve":
        in_full = dict.fromkeys(names_in(node.formula), IN_FULL - 3)
        equation = _with_symbol(node.formula, node.formula.data, node.symbol)
        formula, numbers = literal(page, equation), Numbers(page.calculator, page.values, in_full).latex(equation)
        said = ["On résout numériquement."]
    elif node.formula is not None:
        tree, said = settled(page, node.formula, node.unit if node.type == "number" else None)
        if node.type == "text" or _is_read(tree):
            formula = place_read(page, tree)
        elif node.type == "truth":
            if isinstance(tree, Op):
                formula = rf"\text{{Condition : }}{literal(page, tree)}"
                numbers = _applied(page, tree, figures, quoted)[0]
                # 0 = 0 would say nothing.
                numbers = "" if len(set(numbers.split(" = "))) == 1 and " = " in numbers else numbers
        elif isinstance(tree, Op) and tree.op in _ROUNDED:
            formula, numbers = _before_rounding(page, node, tree, quoted)
            said.append(f"On retient l’entier {_ROUNDED[tree.op][1]}.")
        else:
            formula = _equation(page, node, tree)
            if not isinstance(tree, str) and not (isinstance(tree, Op) and _only_converts(tree, said)):
                line, figures = _applied(page, tree, figures, quoted)
                numbers = f"{node.symbol} = {line}"
    reason = page.text(" ".join(filter(None, (why, *said))))
    return Worked(reason, formula, numbers, _result(node, value, figures, shown), answer is not None, points, label)


def _with_symbol(tree: Tree, unknown: tuple[float | str, ...], symbol: str) -> Tree:
    """An equation's unknown prints as the step that it gives."""
    if not isinstance(tree, Op):
        return tree
    arguments = tuple(_with_symbol(argument, unknown, symbol) for argument in tree.args)
    return Op(tree.op, arguments, (*unknown[:2], symbol) if tree.data == unknown else tree.data)


def _result(node: Node, value: Value, figures: int, shown: str) -> Text:
    if isinstance(value, float):
        return (Math(f"{node.symbol} = {latex_quantity(value, node.unit, figures)}"),)
    if isinstance(value, bool):
        return prose(shown or ("condition vérifiée" if value else "condition non vérifiée"))
    return prose(shown or str(value))


def _equation(page: Filler, node: Node, tree: Tree) -> str:
    """Nothing where the symbol is its own formula, as Fa/C0 is."""
    if isinstance(tree, Op) and tree.op in LOOK_UPS:
        return ""
    written = literal(page, tree)
    return "" if _letters(written) == _letters(node.symbol) else f"{node.symbol} = {written}"


@lru_cache(maxsize=1024)
def _letters(latex: str) -> str:
    return re.sub(r"\\frac|[{}/\s]", "", latex)


def _only_converts(tree: Op, said: list[str]) -> bool:
    """The value that governs has just been quoted: there is nothing left to calculate."""
    return bool(said) and tree.op in ("abs", "scale") and isinstance(tree.args[0], str)


def _before_rounding(page: Filler, node: Node, rounding: Op, quoted: dict[str, int]) -> tuple[str, str]:
    start, (inner,) = f"{node.symbol} {_ROUNDED[rounding.op][0]}", rounding.args
    line, figures = _applied(page, inner, FIGURES, quoted, also=rounding)
    unrounded = latex_number(page.calculator.value(inner, page.values), figures)
    return f"{start} {literal(page, inner)}", rf"{start} {line} \approx {unrounded}"


def _is_read(tree: Tree) -> bool:
    """Whether there is nothing to calculate: a plain number, or a cell of a table."""
    if not isinstance(tree, Op):
        return not isinstance(tree, str)
    return tree.op in ("first", "nearest", "const") or (tree.op in ("scale", "neg") and _is_read(tree.args[0]))


def _applied(
    page: Filler, tree: Tree, figures: int, quoted: dict[str, int], also: Tree | None = None
) -> tuple[str, int]:
    """The AN line, and the figures of its result.

    Earlier results are quoted as they were printed, but for those of which a calculator needs more figures to give
    exactly the result that is printed here, and the same value of `also`.
    """
    calculator, values = page.calculator, page.values
    names = [name for name in names_in(tree) if name != PI]
    exact = {name: values[name] for name in names} | {PI: math.pi}
    printed = {name: quoted.get(name) or page.figures(name) for name in names if not calculator.graph.nodes[name].exact}
    formulas = [calculator.compiled(one) for one in (tree, also) if one is not None]
    wanted = [formula(exact) for formula in formulas]

    def suffices(kept: dict[str, int], shown: int) -> bool:
        typed = exact | {name: float(rounded(float(exact[name]), kept[name])) for name in kept}
        try:
            return all(_alike(formula(typed), value, shown) for formula, value in zip(formulas, wanted, strict=True))
        except Undefined:
            return False

    # A result that falls exactly on a half needs one more figure, however many the inputs have.
    for shown in (figures, figures + 1) if printed else ():
        for least in range(min(printed.values()), IN_FULL):
            if suffices(kept := {name: max(least, own) for name, own in printed.items()}, shown):
                for name, own in printed.items() if len(printed) > 1 else ():
                    kept[name] = next((n for n in range(own, least) if suffices(kept | {name: n}, shown)), kept[name])
                quoted.update(kept)
                return Numbers(calculator, values, kept).latex(tree), shown
    return Numbers(calculator, values, dict.fromkeys(printed, IN_FULL)).latex(tree), figures


def _alike(redone: Value, value: Value, figures: int) -> bool:
    if isinstance(value, float) and isinstance(redone, float):
        return rounded(redone, figures) == rounded(value, figures)
    return redone == value
