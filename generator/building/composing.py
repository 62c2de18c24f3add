"""Composes each copy's papers. The first copies drawn start to print while the rest of the class is being drawn."""

from dataclasses import dataclass

from generator.building.arrangements import extended
from generator.compose.copy import Copy
from generator.compose.corrige import corrige
from generator.compose.sujet import sujet
from generator.exam.assembly import Exam
from generator.pages.document import Paper
from generator.pages.printer import Printer
from generator.store.key import KeyCopy

# They keep a core busy for about as long as a class takes to draw.
_EARLY_COPIES = 4


@dataclass(frozen=True)
class Composed:
    copy: Copy
    sujet: Paper
    corrige: Paper


class Composer:
    def __init__(self, exam: Exam, printer: Printer) -> None:
        self._exam, self._printer = exam, printer
        self._early: dict[str, tuple[KeyCopy, Composed]] = {}

    def copy(self, stored: KeyCopy) -> Copy:
        exam, duration = self._exam, extended(self._exam.cartouche.duration, stored.extra_time)
        values = exam.calculator.results(stored.data)
        return Copy(exam, stored.student.name, stored.code, values, stored.large_type, duration)

    def start(self, drawn: KeyCopy) -> None:
        if len(self._early) < _EARLY_COPIES:
            copy = self.copy(drawn)
            papers = self._printer.start(sujet(copy)), self._printer.start(corrige(copy, for_student=True))
            self._early[drawn.code] = drawn, Composed(copy, *papers)

    def papers(self, stored: KeyCopy) -> Composed:
        # Large type and extra time are set after the draw, and make other papers.
        if (early := self._early.get(stored.code)) and early[0] == stored:
            return early[1]
        copy = self.copy(stored)
        return Composed(copy, sujet(copy), corrige(copy, for_student=True))
