"""Whether each named mistake is recognised, or else dropped because this draw cannot tell it from the answer."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from functools import cache

from generator.answers.model import Answer, Kind
from generator.answers.tolerance import tolerance
from generator.common.i18n import _
from generator.compose.copy import Copy
from generator.exam.assembly import Exam
from generator.exam.hidden_mistakes import Trap
from generator.graph.evaluate import Undefined
from generator.graph.model import Value, Values
from generator.graph.rounding import Drift
from generator.numbers import IN_FULL, rounded
from generator.pages.document import Math, Paper, Paragraph
from graders.checking.faults import Fault, Property, named, outcome
from graders.checking.students import FIGURES, Student
from graders.judging.judgement import Status
from graders.judging.marker import Marker


def lone_markers(exam: Exam) -> Callable[[str], Marker]:
    """By label, a marker of that answer alone."""
    answers = {answer.label: answer for answer in exam.answers}
    return cache(lambda label: Marker(exam.calculator, [answers[label]], exam.rules))


def mistake_faults(
    copy: Copy,
    traps: Sequence[Trap],
    marked: Sequence[Trap],
    markers: Callable[[str], Marker],
    corrige: Callable[[], Paper],
) -> Iterator[Fault]:
    """Of the traps that fall outside the tolerance, only those of `marked` go to the grader, which is slow on them."""
    calculator = copy.exam.calculator
    drift, told_apart = Drift(calculator, copy.values), dict[tuple[str, str], bool]()
    for trap in traps:
        answer, why = trap.answer, trap.mistake.why
        with suppress(Undefined):
            own = trap.values(copy.exam, copy.values)
            outside = _is_outside(copy, drift, answer, _as_written(copy, answer, own[answer.name]))
            if trap in marked or not outside:
                yield from _misjudged(copy, trap, markers(answer.label), own, outside)
            if trap.step == answer.name and answer.kind is Kind.NUMBER:
                routes = calculator.graph.nodes[trap.step].routes
                sound = any(calculator.value(route.formula, copy.values) == own[trap.step] for route in routes)
                apart = not sound and _is_outside(copy, drift, answer, own[trap.step])
                told_apart[trap.step, why] = apart or told_apart.get((trap.step, why), False)
    for (name, why), apart in told_apart.items():
        if not apart and _warns(corrige(), why, calculator.graph.nodes[name].symbol):
            what = _("The corrigé warns against “{why}”, whose result gets full marks.").format(why=why)
            yield Fault(Property.MISTAKES, named(copy.exam, name), what)


def _as_written(copy: Copy, answer: Answer, value: Value) -> Value:
    figures = IN_FULL if copy.exam.calculator.graph.nodes[answer.name].exact else FIGURES
    return float(rounded(value, figures)) if isinstance(value, float) else value


def _is_outside(copy: Copy, drift: Drift, answer: Answer, value: Value) -> bool:
    if answer.kind is not Kind.NUMBER:
        return value != copy.values[answer.name]
    width = tolerance(answer, copy.exam.rules, copy.exam.calculator, copy.values, drift)
    return abs(float(value) - float(copy.values[answer.name])) > width


def _misjudged(copy: Copy, trap: Trap, marker: Marker, own: Values, outside: bool) -> Iterator[Fault]:
    answer, value = trap.answer, own[trap.answer.name]
    typed = {answer.label: Student(marker, copy.code, copy.values).written(answer, own)}
    (judgement,) = marker.mark(copy.code, copy.values, typed)
    if judgement.status is Status.RIGHT:
        # Where another sound route leads to the same number, the student has the benefit of the doubt.
        fair = not outside or has_routes(copy.exam, answer)
    else:
        recognised = judgement.status is Status.MISTAKE and judgement.finding.share >= trap.mistake.credit
        fair = outside and (recognised or (value == 0 and value is not False))
    if not fair:
        what = _("With the mistake “{why}”: ").format(why=trap.mistake.why) + outcome(judgement)
        yield Fault(Property.MISTAKES, named(copy.exam, answer), what)


def has_routes(exam: Exam, answer: Answer) -> bool:
    return any(
        node.routes for name in exam.calculator.behind(answer.name) if (node := exam.calculator.graph.nodes.get(name))
    )


def _warns(corrige: Paper, why: str, symbol: str) -> bool:
    """One reason may list the results of several answers."""
    others = r"(?:\$[^$]*\$[^$()]* ; )*"
    return bool(re.search(rf"{re.escape(why.rstrip('.'))} \({others}\${re.escape(symbol)} = ", _small_print(corrige)))


def _small_print(corrige: Paper) -> str:
    spans = (span for block in corrige.blocks if isinstance(block, Paragraph) and block.small for span in block.text)
    return "".join(f"${span.latex}$" if isinstance(span, Math) else span.text for span in spans)
