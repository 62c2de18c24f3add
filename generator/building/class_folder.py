"""Builds a class's papers into a folder."""

from dataclasses import dataclass, replace
from pathlib import Path

from generator.building.answer_sheets import holds_answers, write_sheets
from generator.building.composing import Composer
from generator.building.new_key import Request, make_key
from generator.building.papers import SUBFOLDERS, Inspector, fingerprints, print_papers
from generator.common.progress import Progress
from generator.exam.assembly import Exam
from generator.pages.engine import Engine
from generator.pages.printer import Printer
from generator.store.atomic_update import updating
from generator.store.build_folder import build_folder, former_key, shelve_key
from generator.store.key import KEY_FILE, key_bytes


@dataclass(frozen=True)
class Built:
    """`copies` gives the name on each copy by its code, in class-list order. `drawn` of them have new data."""

    folder: Path
    copies: dict[str, str]
    drawn: int
    warnings: tuple[str, ...]


def write_class(
    exam: Exam, folder: Path, request: Request, engine: Engine, inspect: Inspector, progress: Progress
) -> Built:
    with Printer(engine, exam.templates) as printer, build_folder(folder):
        former = former_key(folder)
        composer = Composer(exam, printer)
        keyed = make_key(exam, request, former, answered=holds_answers(folder, former), on_draw=composer.start)
        key = replace(keyed.key, printed=fingerprints(exam, keyed.key, engine))
        warnings = [*exam.warnings, *keyed.warnings]
        with updating(folder, KEY_FILE, SUBFOLDERS) as update:
            key, about_papers = print_papers(composer, key, former, update, printer, engine, inspect, progress)
            warnings += about_papers
            blanks, about_sheets = write_sheets(key, former, exam.calculator, update)
            if keyed.supersedes:
                warnings.append(shelve_key(update))
            update.write(KEY_FILE, key_bytes(replace(key, printed=key.printed | blanks)))
    copies = {copy.code: copy.student.name for copy in key.copies if copy.listed}
    return Built(folder, copies, keyed.drawn, tuple(dict.fromkeys([*warnings, *about_sheets])))
