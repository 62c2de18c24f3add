"""A build that puts each copy through the grader before printing it."""

from collections.abc import Sequence
from functools import cached_property, partial
from pathlib import Path

from generator import build as builder
from generator.compose.copy import Copy
from generator.errors import InputError
from generator.exam import Exam
from generator.i18n import _
from generator.key import KEY_FILE, read_key
from generator.pages.document import Paper
from generator.progress import Progress, silent
from generator.shell import command_line
from graders.checking.copies import copy_faults
from graders.checking.faults import Property
from graders.checking.marks import Examiner


class CopyInspector:
    """Stops at a fault. Data that are not ours to draw, being pinned or already printed, may be implausible."""

    def __init__(self, source: str | Path, folder: Path, exam: Exam) -> None:
        self._source, self._folder, self._examiner = source, folder, Examiner(exam)
        self._warned: set[str] = set()

    @cached_property
    def _printed(self) -> set[str]:
        return {copy.code for copy in read_key(self._folder).copies} if (self._folder / KEY_FILE).exists() else set()

    def __call__(self, copy: Copy, corrige: Paper) -> list[str]:
        warnings = []
        for fault in copy_faults(self._examiner, copy, corrige):
            if not (fault.warning or (fault.kind is Property.RANGE and copy.code in self._printed)):
                command = command_line(["bareme", "check", str(self._source)])
                raise InputError(
                    _("A copy fails the check “{check}”, so nothing was written. {fault}").format(
                        check=fault.kind.wording, fault=fault
                    ),
                    fix=_("Mend the problem or its settings; this tells more: {command}").format(command=command),
                )
            if fault.where not in self._warned:
                self._warned.add(fault.where)
                warnings.append(str(fault))
        return warnings


def build(
    exam: str | Path,
    out: str | Path = "out",
    *,
    roster: str | Path | None = None,
    count: int | None = None,
    engine: str = "builtin",
    seed: int | None = None,
    redraw: bool = False,
    students: Sequence[str] = (),
    progress: Progress = silent,
) -> builder.Built:
    """Write the papers of `exam`, a file or a ready-made id, for a `roster` file or for `count` unnamed copies.

    Draws stored in `out` are kept, unless `redraw` is set: for everyone, or only for `students`.
    Bad input, or a copy that would be marked unfairly, raises `InputError` and changes nothing.
    """
    return builder.build(
        exam,
        out,
        roster=roster,
        count=count,
        engine=engine,
        seed=seed,
        redraw=redraw,
        students=students,
        progress=progress,
        inspector=partial(CopyInspector, exam, Path(out)),
    )
