"""The key of a build. Stored draws stay as they are, unless a redraw is asked for."""

import secrets
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from generator.building.arrangements import Arrangements
from generator.building.class_draw import ClassDraw
from generator.building.enrolment import copy_named
from generator.building.exam_changes import data_differences, label_differences
from generator.building.renaming import Choices, enrol, handed_to, refusal
from generator.common.errors import InputError
from generator.common.i18n import _
from generator.exam.assembly import Exam
from generator.store.key import FORMAT, Key, KeyCopy, KeyPart, Source
from generator.students.student import Student

_DIFFERENCES_SHOWN = 6


@dataclass(frozen=True)
class Request:
    """`redraw` is for the whole class, unless `only` names students."""

    students: tuple[Student, ...]
    seed: int | None = None
    redraw: bool = False
    only: tuple[str, ...] = ()
    choices: Choices = field(default_factory=Choices)
    source: Source | None = None
    arrangements: Arrangements = field(default_factory=Arrangements)


@dataclass(frozen=True)
class Keyed:
    """`supersedes` says that papers printed from the former key can no longer be marked with this one."""

    key: Key
    drawn: int
    supersedes: bool
    warnings: tuple[str, ...]


def new_seed() -> int:
    return 10**11 + secrets.randbelow(9 * 10**11)


def make_key(
    exam: Exam,
    request: Request,
    former: Key | None,
    *,
    answered: bool,
    on_draw: Callable[[KeyCopy], None] = lambda _copy: None,
) -> Keyed:
    """`answered` says that the folder already holds answers to the former papers."""
    afresh = former is None or (request.redraw and not request.only)
    stored = former.copies if former else ()
    warnings = [] if former is None or afresh else _refuse_unless_it_fits(exam, former, answered=answered)
    supersedes = former is not None and (request.redraw or bool(warnings))
    seed = request.seed if afresh and request.seed is not None else former.seed if former else new_seed()
    if request.seed not in (None, seed):
        warnings.append(_("The folder keeps its own seed and draws; the new seed needs --redraw."))

    found, questions = enrol(request.students, stored, request.choices)
    if questions and not afresh:
        raise refusal(questions, request.students)
    redrawn = {copy_named(name, [copy for copy in found if copy]).code for name in request.only}
    same_seed = former is not None and former.seed == seed
    rounds = {
        rank: copy.round + 1 if copy and same_seed else 0
        for rank, copy in enumerate(found)
        if copy is None or afresh or copy.code in redrawn
    }
    draw = ClassDraw(exam, seed, () if afresh else stored)
    made: dict[int, KeyCopy] = {}
    for rank, drawn in draw.copies(request.students, rounds):
        made[rank] = drawn
        on_draw(drawn)
    listed = [
        handed_to(copy, student) if copy and rank not in made else made[rank]
        for rank, (student, copy) in enumerate(zip(request.students, found, strict=True))
    ]
    still_there = {copy.code for copy in found if copy}
    gone = [] if afresh else [copy for copy in stored if copy.code not in still_there]
    if left := [copy.student.name or copy.code for copy in gone if copy.listed]:
        warnings.append(_("No longer in the class list, but still in the key: {names}.").format(names=_some(left)))
    copies = (*request.arrangements.applied(listed, found), *(replace(copy, listed=False) for copy in gone))
    key = replace(_key(exam, seed, copies), source=request.source)
    return Keyed(key, len(made), supersedes, (*warnings, *draw.warnings))


def _refuse_unless_it_fits(exam: Exam, former: Key, *, answered: bool) -> list[str]:
    moved = [] if (differences := data_differences(exam, former)) else label_differences(exam, former)
    if differences or (moved and answered):
        raise InputError(
            _("The exam no longer fits the papers of this folder: {differences}.").format(
                differences=_some(differences or moved)
            ),
            fix=_("Undo the change, or build into another folder; or, if nothing was handed out, add --redraw."),
        )
    warning = _("The questions have moved ({differences}): print the papers again.")
    return [warning.format(differences=_some(moved))] if moved else []


def _some(items: Sequence[str]) -> str:
    return "; ".join(items[:_DIFFERENCES_SHOWN]) + ("; …" if len(items) > _DIFFERENCES_SHOWN else "")


def _key(exam: Exam, seed: int, copies: tuple[KeyCopy, ...]) -> Key:
    top = exam.cartouche
    header = {
        "title": top.title,
        "school": top.school,
        "teacher": top.teacher,
        "class": top.class_name,
        "date": top.date,
    }
    parts = tuple(KeyPart(part.name, part.problem, part.title, part.shape) for part in exam.parts)
    answers, graph = tuple(exam.answers), exam.calculator.graph
    return Key(FORMAT, header, seed, exam.total, exam.rules, parts, answers, graph, copies, edition=exam.edition)
