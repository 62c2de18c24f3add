"""Puts each copy through the grader before it enters the folder."""

from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from generator.common.errors import InputError
from generator.common.i18n import _
from generator.common.shell import command_line
from generator.compose.copy import Copy
from generator.exam.assembly import Exam
from generator.pages.document import Paper
from generator.store.key import KEY_FILE, read_key
from graders.checking.faults import Property

if TYPE_CHECKING:
    from graders.checking.marks import Examiner


class CopyInspector:
    """Stops at a fault. Data that are not ours to draw, being pinned or already printed, may be implausible."""

    def __init__(self, source: str | Path, folder: Path, exam: Exam) -> None:
        self._source, self._folder, self._exam = source, folder, exam
        self._warned: set[str] = set()

    @cached_property
    def _examiner(self) -> "Examiner":
        # Loaded late, while another core already prints the teacher's corrigé.
        from graders.checking.marks import Examiner

        return Examiner(self._exam)

    @cached_property
    def _printed(self) -> set[str]:
        return {copy.code for copy in read_key(self._folder).copies} if (self._folder / KEY_FILE).exists() else set()

    def __call__(self, copy: Copy, corrige: Paper) -> list[str]:
        from graders.checking.copies import copy_faults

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
