"""What one copy's results must be, and what its corrigé must show of them."""

import math
import re
from collections.abc import Callable, Iterable, Iterator

from generator.common.i18n import _
from generator.compose.copy import Copy
from generator.compose.worked import worked_step
from generator.numbers import RESULT_FIGURES, typed_number
from generator.pages.document import Block, Math, Worked
from graders.checking.calculator import NUMBER, Unreadable, calculate, number_of, relations_in, with_value
from graders.checking.faults import Fault, Property, is_imposed, named

_RESULT = re.compile(rf"(-?)({NUMBER})(?: \\times 10\^\{{(-?\d+)\}})?")
# A value printed in full has ten figures, the last of which may differ.
_LAST_FIGURES = 1e-8
_BRACKET = r"\quad \text{avec}"
_WHOLE: dict[str, Callable[[float], int]] = {
    r"\approx": lambda value: math.floor(value + 0.5 + 1e-9),
    r"\geq": lambda value: math.ceil(value - 1e-9),
    r"\leq": lambda value: math.floor(value + 1e-9),
}


def range_faults(copy: Copy) -> Iterator[Fault]:
    """A value that is not finite never gets here: the graph refuses it, and so the draw is rejected."""
    exam = copy.exam
    for step in (step for part in exam.parts for step in part.steps.values()):
        if step.plausible and not step.plausible[0] <= (value := float(copy.values[step.name])) <= step.plausible[1]:
            what = _("{value:.4g} lies outside the plausible range, {low:g} to {high:g}.")
            what = what.format(value=value, low=step.plausible[0], high=step.plausible[1])
            yield Fault(Property.RANGE, named(exam, step.name), what, is_imposed(exam, step.name))


def worked_steps(copy: Copy) -> Iterator[Block]:
    """The calculations of a corrigé, without the cost of its figures."""
    nodes = copy.exam.calculator.graph.nodes
    for page in copy.pages(corrige=True):
        asked = {answer.name for answer in page.part.answers}
        steps = (name for name, step in page.part.steps.items() if step.shown or name in asked)
        yield from (worked_step(page, nodes[name], "", None) for name in steps)


def an_line_faults(corrige: Iterable[Block]) -> Iterator[Fault]:
    for block in corrige:
        if isinstance(block, Worked) and block.numbers and (what := _contradiction(block)):
            subject = block.formula.partition(" = ")[0] or block.numbers.partition(" = ")[0]
            yield Fault(Property.AN_LINE, subject, what)


def _contradiction(step: Worked) -> str:
    last = step.result[-1]
    try:
        if isinstance(last, Math) and _BRACKET in step.numbers:
            symbol, _equals, printed = last.latex.rpartition(" = ")
            agrees, found = _is_root(step.numbers.partition(_BRACKET)[0], symbol, printed), "?"
        elif isinstance(last, Math):
            symbol, _equals, printed = last.latex.rpartition(" = ")
            value = _worked_out(step.numbers.removeprefix(symbol))
            agrees, found = _rounds_to(value, printed, step.numbers), typed_number(value, 8)
        else:
            printed = "non" if last.text.lower().endswith(("non", "non vérifiée")) else "oui"
            found = "oui" if calculate(step.numbers, relations_in(step.formula)) else "non"
            agrees = found == printed
    except Unreadable:
        return _("The AN line “{line}” cannot be worked out, or states something false.").format(line=step.numbers)
    if agrees:
        return ""
    what = _("The AN line “{line}” gives {found}, but the result reads “{printed}”.")
    return what.format(line=step.numbers, found=found, printed=printed)


def _worked_out(line: str) -> float:
    """`line` follows the symbol. A whole number is rounded from a value, which the line ends with."""
    relation, calculation = line.split(maxsplit=1)
    if relation == "=":
        return float(calculate(calculation))
    calculation, _about, unrounded = calculation.rpartition(r" \approx ")
    found = calculate(calculation)
    if relation not in _WHOLE or not _rounds_to(found, unrounded, calculation):
        raise Unreadable
    return float(_WHOLE[relation](found))


def _is_root(equation: str, symbol: str, printed: str) -> bool:
    """Whether the two sides cross between the values that round to the printed one."""
    result, half_unit = _read(printed)
    trials = (with_value(equation, symbol, result + side * (1.01 * half_unit or 1e-9)) for side in (-1, 1))
    gaps = [calculate(left) - calculate(right) for left, _equals, right in (trial.partition(" = ") for trial in trials)]
    return bool(gaps[0] * gaps[1] <= 0)


def _rounds_to(found: float, printed: str, line: str) -> bool:
    result, half_unit = _read(printed)
    if not result:
        # Terms that cancel leave their last figures.
        return abs(found) < _LAST_FIGURES * max(1, *(number_of(term[0]) for term in re.finditer(NUMBER, line)))
    return abs(found - result) <= half_unit + _LAST_FIGURES * abs(result)


def _read(printed: str) -> tuple[float, float]:
    """A result, and half a unit of its last figure."""
    if (match := _RESULT.match(printed)) is None:
        raise Unreadable
    if not (result := number_of(match[1] + match[2]) * 10.0 ** int(match[3] or 0)):
        return 0.0, 0.0
    digits = re.sub(r"\D", "", match[2]).lstrip("0")
    figures = max(RESULT_FIGURES, len(digits if "{,}" in match[2] else digits.rstrip("0")))
    return result, 0.5 * 10.0 ** (math.floor(math.log10(abs(result)) + 1e-12) - figures + 1)
