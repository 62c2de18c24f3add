"""One draw of a problem or of an exam, to look at."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from generator.codes import make_code
from generator.compose.copy import Copy
from generator.compose.corrige import corrige
from generator.compose.sujet import sujet
from generator.draw import Drawer
from generator.engine import Engine
from generator.errors import InputError
from generator.exam import Exam, assemble, single_problem
from generator.exam_file import find_exam, names_exam, read_exam
from generator.expected import typed_answer
from generator.files import write_whole
from generator.i18n import _
from generator.pages.document import Paper


@dataclass(frozen=True)
class Sample:
    copy: Copy
    warnings: tuple[str, ...]

    def papers(self) -> tuple[Paper, Paper]:
        return sujet(self.copy), corrige(self.copy)

    def write_pdf(self, path: Path, engine: Engine = Engine.BUILTIN) -> list[str]:
        """The sujet, then its corrigé, in one file. Gives the printer's warnings."""
        from generator.pages.merge import merge_pdfs
        from generator.pages.printer import Printer

        if engine is Engine.NONE:
            raise InputError(_("A PDF needs the engine builtin or latex."), where="--engine")
        with (
            Printer(engine, self.copy.exam.templates) as printer,
            TemporaryDirectory() as folder,
        ):
            printed = list(printer.print(self.papers(), sources=False))
            pieces = [Path(folder, f"{rank}.pdf") for rank in range(len(printed))]
            for piece, paper in zip(pieces, printed, strict=True):
                piece.write_bytes(paper.pdf or b"")
            merge_pdfs(pieces, Path(folder, "both.pdf"))
            write_whole(path, Path(folder, "both.pdf").read_bytes())
        return [warning for paper in printed for warning in paper.warnings]

    def figures(self) -> dict[str, dict[str, dict[str, Any]]]:
        """Shape options and givens, then results, each with its value and its unit in ASCII."""
        exam, values = self.copy.exam, self.copy.values
        givens: dict[str, dict[str, Any]] = {}
        results: dict[str, dict[str, Any]] = {}
        for part in exam.parts:
            for name, option in part.shape.items():
                givens[exam.short_name(f"{part.name}.{name}")] = {"value": option, "unit": "1"}
        for name, node in exam.calculator.graph.nodes.items():
            value = values[name]
            whole = isinstance(value, float) and node.exact and value.is_integer()
            # Millions of turns are a count.
            entry = {"value": int(value) if whole else value, "unit": "1" if node.unit == "Mtr" else node.unit}
            (givens if node.formula is None else results)[exam.short_name(name)] = entry
        for answer in exam.answers:
            if answer.name not in values:
                typed = typed_answer(answer, self.copy.code, exam.calculator, values)
                results[exam.short_name(answer.name)] = {"value": typed, "unit": answer.unit}
        return {"givens": givens, "results": results}


def sample_of(exam: Exam, seed: int, drawer: Drawer | None = None) -> Sample:
    drawer = drawer or Drawer(exam)
    values = exam.calculator.results(drawer.draw(f"sample/{seed}"))
    return Sample(Copy(exam, "", make_code(f"sample/{seed}"), values), (*exam.warnings, *drawer.warnings))


def sample(problem: str | Path, seed: int = 1, settings: Mapping[str, object] | None = None) -> Sample:
    if not names_exam(problem):
        return sample_of(single_problem(problem, settings), seed)
    if settings:
        raise InputError(_("An exam pins its values in its own file."), where="--set")
    return sample_of(assemble(read_exam(find_exam(problem))), seed)
