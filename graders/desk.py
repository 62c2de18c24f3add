"""Marking one step at a time, as the local page does. Decisions go where those of a-verifier.csv go.

Each is saved when its function returns. The files in notes/ follow at the next `grade`.
"""

from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from generator.codes import tidy_code
from generator.errors import InputError
from generator.folder import updating
from generator.i18n import _
from generator.key import Key, KeyCopy, read_key
from generator.progress import silent
from generator.sheets.cells import excerpt, number_text, tidy_cell
from graders.decisions import DECISIONS_FILE, Assignment, Decision, Decisions, decisions_bytes, read_decisions
from graders.marking import Files, given_paths, mark_class, opened
from graders.marks import Marks, StudentMark
from graders.review_edits import answers_labelled
from graders.scoring import Scorer, points_left
from graders.submissions import UnmatchedRow
from graders.submissions.moodle_class import class_key


def read_marks(folder: str | Path, answers: Files = ()) -> Marks:
    """What `grade` would give, with nothing written. Everyone is absent if there is no answer yet."""
    with opened(Path(folder)) as key:
        return mark_class(Path(folder), key, given_paths(answers), silent).marks


def judge_copy(folder: str | Path, code: str, typed: Mapping[str, str]) -> StudentMark:
    """The mark that these answers, by label, would get on one copy, with the recorded decisions."""
    decisions = read_decisions(Path(folder))
    key = class_key(read_key(Path(folder)), decisions.sitters)
    tidied = {answers_labelled(key, label)[0].label: tidy_cell(text) for label, text in typed.items()}
    scorer = Scorer(Path(folder), key, decisions)
    return scorer.score(_copy(key, code), tidied if any(tidied.values()) else None).result


def decide(
    folder: str | Path, code: str, label: str, *, typed: str | None, points: float | None, comment: str = ""
) -> None:
    """`typed` is the answer that the teacher was shown; None for an absent student. No `points` leaves a comment."""
    with _deciding(folder) as (key, decisions):
        (answer,) = answers_labelled(key, label)
        if points is not None and not 0 <= points <= answer.points:
            raise InputError(
                _("“{typed}” cannot be the points of {label}.").format(typed=number_text(points), label=answer.label),
                fix=_("Give from 0 to {most}.").format(most=number_text(answer.points)),
            )
        text, given = typed and tidy_cell(typed), None if points is None else float(points)
        decisions.decide(_copy(key, code).code, answer.name, Decision(text, given, answer.points, tidy_cell(comment)))


def clear_decision(folder: str | Path, code: str, label: str) -> None:
    with _deciding(folder) as (key, decisions):
        decisions.decide(_copy(key, code).code, answers_labelled(key, label)[0].name, None)


def cancel_question(folder: str | Path, label: str, comment: str = "") -> None:
    """`Q2` cancels Q2a and Q2b. Marks are rescaled to the total."""
    with _deciding(folder) as (key, decisions):
        for answer in answers_labelled(key, label, whole_question=True):
            decisions.cancel(answer.name, tidy_cell(comment))
        points_left(key, decisions)


def restore_question(folder: str | Path, label: str) -> None:
    with _deciding(folder) as (key, decisions):
        for answer in answers_labelled(key, label, whole_question=True):
            decisions.cancel(answer.name, None)


def assign_row(folder: str | Path, row: UnmatchedRow, code: str) -> None:
    """An empty `code` ignores the row."""
    with _deciding(folder) as (key, decisions):
        decisions.assign(row.id, Assignment(code and _copy(key, code).code, row.identity))


def assigned_rows(folder: str | Path) -> dict[str, Assignment]:
    """By the id of the row."""
    return read_decisions(Path(folder)).assignments


def clear_assignment(folder: str | Path, row_id: str) -> None:
    with _deciding(folder) as (_key, decisions):
        decisions.assign(row_id, None)


@contextmanager
def _deciding(folder: str | Path) -> Iterator[tuple[Key, Decisions]]:
    with opened(Path(folder)) as key:
        decisions = read_decisions(Path(folder))
        yield class_key(key, decisions.sitters), decisions
        with updating(Path(folder), DECISIONS_FILE) as update:
            update.write(DECISIONS_FILE, decisions_bytes(decisions))


def _copy(key: Key, code: str) -> KeyCopy:
    wanted = tidy_code(code)
    for copy in key.copies:
        if copy.code == wanted:
            return copy
    raise InputError(_("“{code}” is not the code of a copy of this class.").format(code=excerpt(code)))
