"""Hands simulated students' answers to the grader, and compares their marks with what they deserve."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from random import Random

from generator.answer_sheet import right_answers
from generator.answers import Answer, Kind
from generator.compose.copy import Copy
from generator.exam import Exam
from generator.graph.evaluate import Undefined
from generator.graph.model import Mistake
from generator.graph.rounding import Drift
from generator.i18n import _
from generator.numbers import IN_FULL, rounded
from generator.tolerance import tolerance
from graders.checking.faults import Fault, Property, is_imposed, named
from graders.checking.students import FIGURES, Student, route_sets
from graders.judging.judgement import Judgement, Status
from graders.judging.marker import Marker

_CARRYING = (Kind.NUMBER, Kind.VERDICT, Kind.CHOICE, Kind.WORD)


class Examiner:
    """Made once for an exam."""

    def __init__(self, exam: Exam, marker: Marker) -> None:
        self.exam, self.marker, self._calculator = exam, marker, exam.calculator
        self.route_sets = route_sets(marker)
        behind = {answer.label: self._calculator.behind(*answer.expected) for answer in marker.answers}
        self.slippery = [
            answer
            for answer in marker.answers
            if answer.kind in _CARRYING and sum(answer.name in names for names in behind.values()) > 1
        ]
        # A mistake shows in its own answer; if it has none, in the first number that is worked from it.
        self.mistakes: list[tuple[str, Mistake, Answer]] = []
        for name, node in self._calculator.graph.nodes.items():
            later = (a for a in marker.answers if name in behind[a.label] and self._is_inexact(a))
            answer = next((answer for answer in marker.answers if answer.name == name), None) or next(later, None)
            self.mistakes += [(name, mistake, answer) for mistake in node.mistakes if answer is not None]
        self._alone = {
            answer.label: Marker(self._calculator, [answer], exam.rules)
            for answer in {answer.label: answer for _name, _mistake, answer in self.mistakes}.values()
        }

    def _is_inexact(self, answer: Answer) -> bool:
        return answer.kind is Kind.NUMBER and not self._calculator.graph.nodes[answer.name].exact

    def expected_faults(self, copy: Copy) -> Iterator[Fault]:
        typed = right_answers(self.marker.answers, self.exam.rules, copy.code, self._calculator, copy.values)
        for judgement in self.marker.mark(copy.code, copy.values, typed):
            if judgement.status is not Status.RIGHT or judgement.finding.share != 1:
                yield Fault(Property.EXPECTED, named(self.exam, judgement.answer), _outcome(judgement))

    def careful_faults(self, copy: Copy, routes: frozenset[str]) -> Iterator[Fault]:
        student = Student(self.marker, copy.code, copy.values)
        way = _("By the route {names}: ").format(names=", ".join(sorted(routes))) if routes else ""
        for judgement in self.marker.mark(copy.code, copy.values, student.sheet(student.work(routes))):
            if judgement.finding.share != 1:
                yield self._fault(Property.CAREFUL, judgement.answer, way + _outcome(judgement))

    def slip_faults(self, copy: Copy, slipped: Answer, rng: Random) -> Iterator[Fault]:
        student = Student(self.marker, copy.code, copy.values)
        if (slip := student.slip(slipped, rng)) is None:
            return
        typed = student.sheet(student.work(rng.choice(self.route_sets), {slipped.name: slip}))
        for judgement in self.marker.mark(copy.code, copy.values, typed):
            answer = judgement.answer
            due = self.exam.rules.carried if judgement.status is Status.CARRIED else 1
            if answer is not slipped and answer.label in typed and judgement.finding.share != due:
                after = _("After “{typed}” in {label}: ").format(typed=typed.get(slipped.label), label=slipped.label)
                yield self._fault(Property.SLIP, answer, after + _outcome(judgement))
                return

    def mistake_faults(
        self, copy: Copy, mistakes: Sequence[tuple[str, Mistake, Answer]], pitfalls: str | None = None
    ) -> Iterator[Fault]:
        """`pitfalls` is the text of the corrigé, which must not warn against a value that gets full marks."""
        student, drift = Student(self.marker, copy.code, copy.values), Drift(self._calculator, copy.values)
        told_apart: dict[tuple[str, str], bool] = {}
        for name, mistake, answer in mistakes:
            with suppress(Undefined):
                own = self._mistaken(copy, name, mistake, answer)
                typed = {answer.label: student.written(answer, own)}
                (judgement,) = self._alone[answer.label].mark(copy.code, copy.values, typed)
                if what := self._misjudged(copy, drift, mistake, own[answer.name], judgement):
                    yield self._fault(Property.MISTAKES, answer, what)
                if name == answer.name and answer.kind is Kind.NUMBER:
                    apart = self._is_outside(copy, drift, answer, own[name]) and not self._is_a_route(copy, own, name)
                    told_apart[name, mistake.why] = apart or told_apart.get((name, mistake.why), False)
        for (name, why), apart in told_apart.items() if pitfalls is not None else ():
            if not apart and f"{why.rstrip('.')} (${self._calculator.graph.nodes[name].symbol} = " in str(pitfalls):
                what = _("The corrigé warns against “{why}”, whose result gets full marks.").format(why=why)
                yield Fault(Property.MISTAKES, named(self.exam, name), what)

    def _mistaken(self, copy: Copy, name: str, mistake: Mistake, answer: Answer) -> dict[str, bool | float | str]:
        own = {**copy.values, name: self._calculator.value(mistake.formula, copy.values)}
        between = self._calculator.ancestors[answer.name] | {answer.name}
        for later, formula in self._calculator.formulas.items() if name != answer.name else ():
            if later in between and name in self._calculator.ancestors[later]:
                own[later] = formula(own)
        return own

    def _is_a_route(self, copy: Copy, own: Mapping[str, bool | float | str], name: str) -> bool:
        routes = self._calculator.graph.nodes[name].routes
        return any(self._calculator.value(route.formula, copy.values) == own[name] for route in routes)

    def _is_outside(self, copy: Copy, drift: Drift, answer: Answer, value: bool | float | str) -> bool:
        if answer.kind is not Kind.NUMBER:
            return value != copy.values[answer.name]
        width = tolerance(answer, self.exam.rules, self._calculator, copy.values, drift)
        return abs(float(value) - float(copy.values[answer.name])) > width

    def _misjudged(
        self, copy: Copy, drift: Drift, mistake: Mistake, value: bool | float | str, judgement: Judgement
    ) -> str:
        answer = judgement.answer
        if isinstance(value, float):
            value = float(rounded(value, FIGURES if self._is_inexact(answer) else IN_FULL))
        if not self._is_outside(copy, drift, answer, value):
            fair = judgement.status is Status.RIGHT
        elif judgement.status is Status.RIGHT:
            # Another sound route leads to the same number: the student has the benefit of the doubt.
            behind = self._calculator.behind(answer.name)
            fair = any(self._calculator.graph.nodes[name].routes for name in behind)
        else:
            recognised = judgement.status is Status.MISTAKE and judgement.finding.share >= mistake.credit
            fair = recognised or (value == 0 and value is not False)
        return "" if fair else _("With the mistake “{why}”: ").format(why=mistake.why) + _outcome(judgement)

    def _fault(self, kind: Property, answer: Answer, what: str) -> Fault:
        return Fault(kind, named(self.exam, answer), what, is_imposed(self.exam, answer.name))


def _outcome(judgement: Judgement) -> str:
    what = _("“{typed}” is judged {status}, for {points:g} of {most:g}.")
    facts = {"typed": judgement.typed, "status": judgement.status, "points": judgement.points}
    return f"{what.format(**facts, most=judgement.answer.points)} {judgement.finding.cause}".strip()
