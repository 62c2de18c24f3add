"""Marks a class in memory, from a build folder and answer files."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from pathlib import Path

from generator.answer_sheet import RECEIVED
from generator.answers import Kind
from generator.folder import locked
from generator.i18n import _
from generator.key import KEY_FILE, Key, read_key
from generator.progress import Progress
from generator.sheets.cells import tidy_cell
from generator.sheets.read import read_sheets
from generator.sheets.upload import TABLE_SUFFIXES
from graders.decisions import NOTES, Decisions, read_decisions
from graders.marks import Change, Marks
from graders.review_edits import SheetEdits
from graders.reviews import list_reviews
from graders.scoring import MarkedCopy, Scorer
from graders.similar import find_similar
from graders.submissions import Column, Submissions, read_submissions
from graders.submissions.moodle_class import class_key, read_reports

Files = str | Path | Sequence[str | Path]

# Copies of the files from elsewhere that the last `grade` was given.
LAST_GIVEN = f"{NOTES}/derniers-fichiers"
_OWN_SHEET = re.compile(r"reponses(?:-(\d{1,3}))?\.(?:csv|xlsx)")


@dataclass(frozen=True)
class MarkedClass:
    """`copies` are those of `marks.students`. The scorer's decisions include the edits of a-verifier.csv."""

    scorer: Scorer
    copies: tuple[MarkedCopy, ...]
    marks: Marks

    @property
    def present(self) -> list[MarkedCopy]:
        return [copy for copy in self.copies if copy.result.mark is not None]


@contextmanager
def opened(folder: Path) -> Iterator[Key]:
    """The key of a build folder, which is held meanwhile. A folder that has none is left untouched."""
    if not (folder / KEY_FILE).is_file():
        read_key(folder)
    with locked(folder):
        yield read_key(folder)


def given_paths(answers: Files) -> list[Path]:
    return list(dict.fromkeys(map(Path, [answers] if isinstance(answers, str | Path) else answers)))


def mark_class(folder: Path, key: Key, paths: Sequence[Path], progress: Progress) -> MarkedClass:
    """Without `paths`, the folder's own answer sheets are marked."""
    decisions = read_decisions(folder)
    paths = paths or answer_files(folder, key)
    reported = read_reports(paths, key, decisions.sitters) if key.moodle else None
    key = class_key(key, decisions.sitters)
    edits = SheetEdits(folder, key, decisions)
    edits.assign_rows()
    submissions = reported or submitted(folder, key, paths, decisions)
    edits.decide_answers(submissions.answers)

    scorer, stage, everyone = Scorer(folder, key, decisions), _("Marking"), []
    concerned = [
        copy for copy in key.copies if copy.listed or copy.code in submissions.answers or copy.code in decisions.answers
    ]
    for done, copy in enumerate(concerned, 1):
        typed = submissions.answers.get(copy.code)
        everyone.append(scorer.score(copy, typed, submissions.typed_names.get(copy.code, "")))
        progress(stage, done, len(concerned))
    copies = tuple(copy for copy in everyone if copy.copy.listed or copy.result.mark is not None)
    students = tuple(copy.result for copy in copies)
    changed = tuple(
        Change(student.code, student.name, before, student.mark)
        for student in students
        if student.mark is not None and (before := decisions.marks.get(student.code, student.mark)) != student.mark
    )
    marks = Marks(
        key.total,
        students,
        # Whoever did not take a Moodle quiz held no variant to copy from.
        find_similar(key, scorer.calculator, [copy for copy in copies if copy.handed_in or not key.moodle]),
        submissions.unmatched,
        (*submissions.notices, *edits.notices, *_notices(key, decisions, copies)),
        changed,
        tuple(list_reviews(scorer, everyone)),
    )
    return MarkedClass(scorer, copies, marks)


def submitted(folder: Path, key: Key, paths: Sequence[Path], decisions: Decisions) -> Submissions:
    return read_submissions(
        paths or answer_files(folder, key),
        {copy.code: copy.student for copy in key.copies},
        [Column(answer.label, answer.unit if answer.kind is Kind.NUMBER else "") for answer in key.answers],
        {row: assignment.code for row, assignment in decisions.assignments.items()},
    )


def answer_files(folder: Path, key: Key) -> list[Path]:
    """What is marked when no file is named. The folder's own sheets come last, so they have the last word.

    The files last given count only for want of others: they may have been a trial.
    """
    return [*received_files(folder), *_filled_sheets(folder, key)] or last_given(folder)


def received_files(folder: Path) -> list[Path]:
    return _tables_in(folder / RECEIVED)


def last_given(folder: Path) -> list[Path]:
    return _tables_in(folder / LAST_GIVEN)


def _tables_in(folder: Path) -> list[Path]:
    return sorted(path for path in folder.glob("[!.~]*") if path.suffix.lower() in TABLE_SUFFIXES)


def own_sheets(folder: Path) -> list[tuple[int, Path]]:
    """Those that `build` wrote, by rank: the spare ones for a changed class list come last."""
    return sorted((int(name[1] or 0), path) for path in folder.iterdir() if (name := _OWN_SHEET.fullmatch(path.name)))


def _filled_sheets(folder: Path, key: Key) -> list[Path]:
    """Those that hold more than `build` put there."""
    printed = {"", *(tidy_cell(text) for copy in key.copies for text in (copy.code, copy.student.name))}
    return [
        path
        for _rank, path in own_sheets(folder)
        if any(not printed.issuperset(row) for sheet in read_sheets(path) for row in sheet.rows[1:])
    ]


def _notices(key: Key, decisions: Decisions, copies: Sequence[MarkedCopy]) -> Iterator[str]:
    for copy in copies:
        student = f"{copy.result.name} ({copy.result.code})" if copy.result.name else copy.result.code
        if not copy.copy.listed:
            yield _("{student} has answered, but is no longer on the class list.").format(student=student)
        if not copy.handed_in and copy.result.mark is not None:
            yield _("{student} is in none of the files: the mark is made of your points alone.").format(student=student)
    codes, names = {copy.code for copy in key.copies}, {answer.name for answer in key.answers}
    idle = sum(code not in codes or name not in names for code, made in decisions.answers.items() for name in made)
    if idle:
        yield _("Decisions on copies or questions that the exam no longer has are kept, unused: {count}.").format(
            count=idle
        )
