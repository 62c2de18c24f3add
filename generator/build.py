"""Builds a class's papers into a folder."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from shutil import rmtree

from generator.building.keying import Request, make_key
from generator.building.papers import SUBFOLDERS, Inspector, fingerprints, print_papers
from generator.building.sheets import holds_answers, write_sheets
from generator.engine import Engine
from generator.errors import InputError
from generator.exam import Exam, assemble
from generator.exam_file import find_exam, read_exam
from generator.files import disk_faults
from generator.folder import Update, locked, updating
from generator.i18n import _
from generator.key import KEY_FILE, Key, key_bytes, read_key
from generator.pages.printer import Printer
from generator.progress import Progress, silent
from generator.roster import read_roster
from generator.student import Student

FORMER_KEYS = "anciens"
MOST_COPIES = 50_000


@dataclass(frozen=True)
class Built:
    """`copies` gives the name on each copy by its code, in class-list order. `drawn` of them have new data."""

    folder: Path
    copies: dict[str, str]
    drawn: int
    warnings: tuple[str, ...]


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
    progress: Progress = silent,
    inspector: Callable[[Exam], Inspector] | None = None,
) -> Built:
    folder, chosen = Path(out), Engine.named(engine)
    if students and not redraw:
        raise InputError(_("Students are named only for a redraw."), where="--student", fix=_("Add --redraw."))
    file = read_exam(find_exam(exam))
    people, notices = class_list(roster, count)
    assembled = assemble(file)
    request = Request(people, file.seed if seed is None else seed, redraw, tuple(students))
    inspect = inspector(assembled) if inspector else lambda _copy, _corrige: ()
    with Printer(chosen, assembled.templates) as printer, build_folder(folder):
        former = former_key(folder)
        keyed = make_key(assembled, request, former, answered=holds_answers(folder, former))
        key = replace(keyed.key, printed=fingerprints(assembled, keyed.key, chosen))
        warnings = [*notices, *assembled.warnings, *keyed.warnings]
        with updating(folder, KEY_FILE, SUBFOLDERS) as update:
            warnings += print_papers(assembled, key, former, update, printer, chosen, inspect, progress)
            blanks, about_sheets = write_sheets(key, former, assembled.calculator, update)
            if keyed.supersedes:
                warnings.append(shelve_key(update))
            update.write(KEY_FILE, key_bytes(replace(key, printed=key.printed | blanks)))
    copies = {copy.code: copy.student.name for copy in key.copies if copy.listed}
    return Built(folder, copies, keyed.drawn, tuple(dict.fromkeys([*warnings, *about_sheets])))


def class_list(roster: str | Path | None, count: int | None) -> tuple[tuple[Student, ...], tuple[str, ...]]:
    """The students, and what the reader has to say about the list. Counted copies have no name."""
    if roster is not None and count is None:
        read = read_roster(Path(roster))
        return read.students, read.notices
    if count is None or roster is not None:
        raise InputError(_("Say who sits the exam."), fix=_("Give either --roster FILE or --count N."))
    if not 1 <= count <= MOST_COPIES:
        raise InputError(_("The number of copies goes from 1 to {most}.").format(most=MOST_COPIES), where="--count")
    return (Student(""),) * count, ()


@contextmanager
def build_folder(folder: Path) -> Iterator[None]:
    """The folder, locked. If it is made here and the build fails, it goes again."""
    with disk_faults(folder):
        missing = [path for path in (folder, *folder.parents) if not path.exists()]
        folder.mkdir(parents=True, exist_ok=True)
    with locked(folder):
        try:
            yield
        except BaseException:
            if missing and not (folder / KEY_FILE).exists():
                rmtree(folder, ignore_errors=True)
                for parent in missing[1:]:
                    with suppress(OSError):
                        parent.rmdir()
            raise


def former_key(folder: Path, *, moodle: bool = False) -> Key | None:
    """Papers and a Moodle export never share a folder, since one's key would replace the other's."""
    if (folder / KEY_FILE).exists():
        key = read_key(folder)
        if bool(key.moodle) != moodle:
            held = (
                _("{folder} holds a Moodle export.") if key.moodle else _("{folder} holds the key of printed papers.")
            )
            raise InputError(held.format(folder=folder), fix=_("Give another folder with -o."))
        return key
    if papers := [name for name in ("sujets.pdf", "corriges.pdf") if (folder / name).exists()]:
        raise InputError(
            _("{folder} holds {name} but no key.json.").format(folder=folder, name=papers[0]),
            fix=_("Put the key back, or build into another folder."),
        )
    return None


def shelve_key(update: Update) -> str:
    """Keeps the key that is about to be replaced, and says where."""
    shelf = _free_shelf(update.folder)
    update.write(f"{shelf}/{KEY_FILE}", (update.folder / KEY_FILE).read_bytes())
    return _("The former key is kept in {folder}.").format(folder=update.folder / shelf)


def _free_shelf(folder: Path) -> str:
    rank = 1
    while (folder / FORMER_KEYS / str(rank) / KEY_FILE).exists():
        rank += 1
    return f"{FORMER_KEYS}/{rank}"
