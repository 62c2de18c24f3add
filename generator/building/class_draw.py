"""Gives every student of a class their own data and code, whatever the order of the list."""

import json
from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from dataclasses import astuple
from itertools import count

from generator.building.enrolment import identity
from generator.common.i18n import _
from generator.exam.assembly import Exam
from generator.exam.draw import Drawer
from generator.graph.model import Value, Values
from generator.parts.part import Part
from generator.store.key import KeyCopy
from generator.students.codes import make_code
from generator.students.student import Student

_RETRIES = 30
# After this many students for whom no retry helped, the data are taken to be used up.
_PATIENCE = 3
# A part with this many free numbers is kept apart on its own; a smaller pool has to repeat within a class.
_RICH = 3


class ClassDraw:
    """`stored` copies keep their data and codes, which no new copy gets."""

    def __init__(self, exam: Exam, seed: int, stored: Sequence[KeyCopy]) -> None:
        self._drawer, self._seed = Drawer(exam), seed
        nodes = exam.calculator.graph.nodes
        self._givens = {part.name: [name for name, given in part.givens.items() if given.draw] for part in exam.parts}
        self._givens[""] = [name for names in self._givens.values() for name in names]
        self._rich = {
            part.name
            for part in exam.parts
            if sum(nodes[name].type == "number" and not part.givens[name].pinned for name in self._givens[part.name])
            >= _RICH
        }
        self._seen = {self._signature(part, copy.data) for copy in stored for part in ("", *self._rich)}
        self._codes = {copy.code for copy in stored}
        self._failures: Counter[str] = Counter()
        self._alike = 0

    @property
    def warnings(self) -> list[str]:
        alike = _("{count} copies have the same data as another: the exam leaves too little to draw.")
        return [*self._drawer.warnings, *([alike.format(count=self._alike)] if self._alike else [])]

    def copies(self, students: Sequence[Student], rounds: dict[int, int]) -> Iterator[tuple[int, KeyCopy]]:
        """Each rank that `rounds` holds, with a new copy for that student at that round."""
        namesakes: Counter[str] = Counter()
        for rank in sorted(range(len(students)), key=lambda rank: (identity(students[rank]), astuple(students[rank]))):
            who = identity(students[rank])
            namesakes[who] += 1
            if rank in rounds:
                seed = f"{self._seed}/{who}/{namesakes[who]}/{rounds[rank]}"
                yield rank, self._copy(students[rank], seed, rounds[rank])

    def _copy(self, student: Student, seed: str, round_: int) -> KeyCopy:
        for attempt in range(self._retries("")):
            groups = (self._group_data(group, f"{seed}/{attempt}") for group in self._drawer.groups)
            data = {name: value for group in groups for name, value in group.items()}
            if self._signature("", data) not in self._seen:
                break
        else:
            self._failures[""] += 1
            self._alike += 1
        self._seen.update(self._signature(part, data) for part in ("", *self._rich))
        # The data go into the code, so that another exam of the same seed has other codes.
        codes = (make_code(f"{seed}/{json.dumps(data, sort_keys=True)}/{attempt}") for attempt in count())
        code = next(code for code in codes if code not in self._codes)
        self._codes.add(code)
        return KeyCopy(code, student, data, round_)

    def _group_data(self, group: Sequence[Part], seed: str) -> dict[str, Value]:
        for attempt in range(self._retries(group[0].name)):
            data = self._drawer.draw_group(group, f"{seed}/{attempt}")
            if all(self._signature(part.name, data) not in self._seen for part in group if part.name in self._rich):
                break
        else:
            self._failures[group[0].name] += 1
        return data

    def _retries(self, part: str) -> int:
        return _RETRIES if self._failures[part] < _PATIENCE else 1

    def _signature(self, part: str, data: Values) -> Hashable:
        return part, *(data[name] for name in self._givens[part])
