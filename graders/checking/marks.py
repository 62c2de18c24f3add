"""Hands simulated students' answers to the grader, and compares their marks with what they deserve."""

from collections.abc import Iterator
from random import Random

from generator.answers.answer_sheet import right_answers
from generator.answers.model import Answer, Kind
from generator.common.i18n import _
from generator.compose.copy import Copy
from generator.exam.assembly import Exam
from generator.exam.hidden_mistakes import traps_of
from generator.graph.model import Value
from graders.checking.faults import Fault, Property, named, outcome
from graders.checking.mistakes import has_routes, lone_markers
from graders.checking.students import Student, route_sets, with_symbols
from graders.judging.judgement import Status, question_of
from graders.judging.marker import Marker

_CARRYING = (Kind.NUMBER, Kind.VERDICT, Kind.CHOICE, Kind.WORD)
# No rounding explains a miss of this share. It is stated here, and not asked of the grader, which is on trial.
_PLAINLY_WRONG = 0.3


class Examiner:
    """Made once for an exam. `slippery` are the answers that later ones build on."""

    def __init__(self, exam: Exam) -> None:
        self.exam, self.marker = exam, Marker(exam.calculator, exam.answers, exam.rules)
        self.route_sets, self.traps = route_sets(self.marker), traps_of(exam)
        self.lone_markers = lone_markers(exam)
        behind = [exam.calculator.behind(*answer.expected) for answer in exam.answers]
        self.slippery = [
            answer
            for answer in self.marker.answers
            if answer.kind in _CARRYING and sum(answer.name in names for names in behind) > 1
        ]

    def expected_faults(self, copy: Copy) -> Iterator[Fault]:
        typed = right_answers(self.marker.answers, self.exam.rules, copy.code, self.exam.calculator, copy.values)
        for judgement in self.marker.mark(copy.code, copy.values, typed):
            if judgement.status is not Status.RIGHT or judgement.finding.share != 1:
                yield Fault(Property.EXPECTED, named(self.exam, judgement.answer), outcome(judgement))

    def symbolic_faults(self, copy: Copy) -> Iterator[Fault]:
        """A function is expected with the copy's numbers, and is as right with its symbols, as the corrigé gives it."""
        functions = [answer for answer in self.marker.answers if answer.formula and answer.formula.variable]
        typed = {answer.label: text for answer in functions if (text := with_symbols(answer))}
        for judgement in self.marker.mark(copy.code, copy.values, typed) if typed else ():
            if judgement.answer.label in typed and judgement.status is not Status.RIGHT:
                yield Fault(Property.EXPECTED, named(self.exam, judgement.answer), outcome(judgement))

    def careful_faults(self, copy: Copy, routes: frozenset[str]) -> Iterator[Fault]:
        student = Student(self.marker, copy.code, copy.values)
        for judgement in self.marker.mark(copy.code, copy.values, student.sheet(student.work(routes))):
            if judgement.finding.share != 1:
                way = _("By the route {names}: ").format(names=", ".join(sorted(routes))) if routes else ""
                yield Fault(Property.CAREFUL, named(self.exam, judgement.answer), way + outcome(judgement))

    def slip_faults(self, copy: Copy, slipped: Answer, rng: Random) -> Iterator[Fault]:
        student = Student(self.marker, copy.code, copy.values)
        if (slip := student.slip(slipped, rng)) is None:
            return
        own = student.work(rng.choice(self.route_sets), {slipped.name: slip})
        typed = student.sheet(own)
        judgements = [one for one in self.marker.mark(copy.code, copy.values, typed) if one.answer.label in typed]
        # Within a question, the grader may take the answers to have been worked in the other order.
        blamed = next((one.finding.after for one in judgements if one.answer is slipped), ())
        mates = [one.answer for one in judgements if (one.answer.label,) == blamed and not one.finding.after]
        slipped = next((one for one in mates if question_of(one) == question_of(slipped)), slipped)
        for judgement in judgements:
            answer, status = judgement.answer, judgement.status
            if answer is slipped:
                if status in (Status.RIGHT, Status.CARRIED) and self._is_plainly_wrong(copy, answer, own[answer.name]):
                    yield Fault(
                        Property.SLIP, named(self.exam, answer), _("A slip costs nothing: ") + outcome(judgement)
                    )
            elif judgement.finding.share != (self.exam.rules.carried if status is Status.CARRIED else 1):
                after = _("After “{typed}” in {label}: ").format(typed=typed.get(slipped.label), label=slipped.label)
                yield Fault(Property.SLIP, named(self.exam, answer), after + outcome(judgement))
                return

    def _is_plainly_wrong(self, copy: Copy, answer: Answer, value: Value) -> bool:
        truth = copy.values[answer.name]
        if not isinstance(value, float) or not isinstance(truth, float) or not truth or has_routes(self.exam, answer):
            return False
        share = self.exam.rules.tolerance if answer.tolerance is None else answer.tolerance
        return abs(value - truth) > max(abs(truth) * (_PLAINLY_WRONG + share), 2 * (answer.within or 0))
