"""Builds a class's papers, each of which goes through the grader before it enters the folder."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from generator.building.arrangements import Arrangements
from generator.building.class_folder import Built, write_class
from generator.building.exam_source import source_of
from generator.building.new_key import Request
from generator.building.renaming import Choices
from generator.building.stored_terms import stored_terms
from generator.common.errors import InputError
from generator.common.i18n import _
from generator.common.progress import Progress, silent
from generator.exam.assembly import assemble
from generator.exam.exam_file import find_exam, read_exam
from generator.pages.engine import Engine
from generator.store.key import KEY_FILE, read_key
from generator.students.roster import read_roster
from generator.students.student import Student
from graders.checking.inspector import CopyInspector

MOST_COPIES = 50_000


def build(
    exam: str | Path,
    out: str | Path = "out",
    *,
    roster: str | Path | None = None,
    count: int | None = None,
    engine: str = Engine.BUILTIN,
    seed: int | None = None,
    redraw: bool = False,
    students: Sequence[str] = (),
    keep: Mapping[str, str] | None = None,
    new: Sequence[str] = (),
    large_type: Mapping[str, bool] | None = None,
    extra_time: Mapping[str, float] | None = None,
    progress: Progress = silent,
) -> Built:
    """Write the papers of `exam`, a file or a ready-made id, for a `roster` file or for `count` unnamed copies.

    Draws stored in `out` are kept, unless `redraw` is set: for everyone, or only for `students`.
    When a student could be a former one renamed, `keep` gives a copy's code and its student, or `new` names them.
    `large_type` and `extra_time`, a share of the exam's, go by student and are kept for later builds.
    Bad input, or a copy that would be marked unfairly, raises `InputError` and changes nothing.
    """
    folder, chosen = Path(out), Engine.named(engine)
    if students and not redraw:
        raise InputError(_("Students are named only for a redraw."), where="--student", fix=_("Add --redraw."))
    # A fault of the exam's name is said before one of the list.
    find_exam(exam)
    people, notices = _class_list(roster, count)
    choices, arrangements = Choices(keep or {}, new), Arrangements(large_type or {}, extra_time or {})
    request = Request(people, seed, redraw, tuple(students), choices, arrangements=arrangements)
    built = build_for(exam, folder, request, chosen, progress)
    return replace(built, warnings=tuple(dict.fromkeys([*notices, *built.warnings])))


def build_for(exam: str | Path, folder: Path, request: Request, engine: Engine, progress: Progress) -> Built:
    afresh = request.redraw and not request.only
    terms = stored_terms(folder, afresh=afresh)
    file = read_exam(path := find_exam(exam, terms.edition))
    assembled = assemble(file, terms)
    request = replace(request, seed=file.seed if request.seed is None else request.seed, source=source_of(path, folder))
    marked_by = _marking_terms(folder) if _is_marked(folder) else None
    built = write_class(assembled, folder, request, engine, CopyInspector(exam, folder, assembled), progress)
    if marked_by and not afresh and marked_by != _marking_terms(folder):
        stale = _("The marks and feedback already written are out of date until you mark again.")
        return replace(built, warnings=(*built.warnings, stale))
    return built


def _is_marked(folder: Path) -> bool:
    if not (folder / KEY_FILE).exists():
        return False
    # A first build does without all that marking imports.
    from graders.reports.gradebooks import CSV_FILE

    return (folder / CSV_FILE).exists()


def _marking_terms(folder: Path) -> object:
    key = read_key(folder)
    return key.total, key.rules, key.answers, key.graph, [copy.formerly for copy in key.copies if copy.formerly]


def _class_list(roster: str | Path | None, count: int | None) -> tuple[tuple[Student, ...], tuple[str, ...]]:
    """The students, and what the reader has to say about the list. Counted copies have no name."""
    if roster is not None and count is None:
        read = read_roster(Path(roster))
        return read.students, read.notices
    if count is None or roster is not None:
        raise InputError(_("Say who sits the exam."), fix=_("Give either --roster FILE or --count N."))
    if not 1 <= count <= MOST_COPIES:
        raise InputError(_("The number of copies goes from 1 to {most}.").format(most=MOST_COPIES), where="--count")
    return (Student(""),) * count, ()
