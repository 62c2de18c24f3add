"""Prints the sujets and corrigés of a key into a build folder, keeping those that have not changed."""

import hashlib
import importlib.util
import os
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import replace
from itertools import islice
from pathlib import Path

from generator.building.composing import Composed, Composer
from generator.building.teacher_corrige import (
    TEACHER_FILE,
    TEACHER_SOURCES,
    stage_teacher_corrige,
    teacher_paper_count,
    teacher_papers,
)
from generator.common.files import copy_stem, is_whole
from generator.common.folding import fold
from generator.common.i18n import _
from generator.common.progress import Progress
from generator.compose.copy import Copy
from generator.exam.assembly import Exam
from generator.pages.document import Paper
from generator.pages.engine import Engine
from generator.pages.form_fields import with_form
from generator.pages.merge import merging
from generator.pages.printer import Printer
from generator.pages.sheet_geometry import Sheet, stamp_of
from generator.store.atomic_update import Update
from generator.store.key import Key, KeyCopy, key_bytes
from generator.store.solutions import SOLUTIONS, solutions_bytes, solutions_file

SUBFOLDERS = ("sujets", "corriges", "tex", SOLUTIONS)
_KINDS = {"sujets": "sujet", "corriges": "corrige"}
_OUR_PACKAGES = ("generator", "problem_bank", "templates")

# Looks at a copy and its corrigé before they enter the folder, and gives warnings.
Inspector = Callable[[Copy, Paper], Sequence[str]]


def fingerprint(*pieces: bytes | str) -> str:
    digest = hashlib.sha256()
    for piece in pieces:
        digest.update(hashlib.sha256(piece if isinstance(piece, bytes) else piece.encode(errors="replace")).digest())
    return digest.hexdigest()[:16]


def fingerprints(exam: Exam, key: Key, engine: Engine) -> dict[str, str]:
    """By code, a digest of everything that a listed copy's files are made from."""
    specs = [importlib.util.find_spec(package) for package in _OUR_PACKAGES]
    folders = [Path(spec.origin).parent for spec in specs if spec and spec.origin] + list(
        filter(None, [exam.templates])
    )
    files = [path for folder in folders for path in _files_under(folder)]
    sources = [
        path.read_bytes()
        for path in (*files, *(path for part in exam.parts for path in part.sources))
        if path.is_file()
    ]
    recipe = fingerprint(
        engine,
        key_bytes(replace(key, copies=())),
        repr(exam.cartouche),
        exam.instructions,
        *(part.intro for part in exam.parts),
        *sources,
    )
    return {
        copy.code: fingerprint(recipe, copy.student.name, repr((copy.data, copy.large_type, copy.extra_time)))
        for copy in key.copies
        if copy.listed
    }


def _files_under(folder: Path) -> Iterator[Path]:
    for parent, subfolders, names in os.walk(folder):
        subfolders[:] = sorted(set(subfolders) - {"__pycache__"})
        yield from (Path(parent, name) for name in sorted(names))


def files_of(copy: KeyCopy, engine: Engine) -> list[str]:
    """Its two sources, then its two PDFs if there is an engine."""
    stem = copy_stem(copy.student.name, copy.code)
    pdfs = [] if engine is Engine.NONE else [f"{folder}/{stem}.pdf" for folder in _KINDS]
    return [*(f"tex/{kind}-{stem}.tex" for kind in _KINDS.values()), *pdfs]


def print_papers(
    composer: Composer,
    key: Key,
    former: Key | None,
    update: Update,
    printer: Printer,
    engine: Engine,
    inspect: Inspector,
    progress: Progress,
) -> tuple[Key, list[str]]:
    """Stages every paper. Gives the key with the places of their boxes, and the warnings."""
    listed = [copy for copy in key.copies if copy.listed]
    stale = [copy for copy in listed if not _kept(copy, key.printed, former, update, engine)]
    warnings: list[str] = []
    pictures: dict[str, bytes] = {}
    sheets, stamps = _earlier_sheets(key, former), dict[str, str]()

    by_name = sorted(listed, key=lambda copy: (fold(copy.student.name), copy.code))
    whole_class = fingerprint(*(key.printed[copy.code] for copy in by_name))
    for_teacher = 0 if _teacher_files_kept(whole_class, former, update, engine) else teacher_paper_count(len(listed))
    unchecked: deque[Composed] = deque()

    def papers() -> Iterator[Paper]:
        # The longest to print goes first, so that no core waits for it at the end.
        if for_teacher:
            yield from teacher_papers(replace(composer.copy(stored), large_type=False) for stored in by_name)
        for stored in stale:
            unchecked.append(composed := composer.papers(stored))
            yield from (composed.sujet, composed.corrige)

    results = printer.print(papers())
    if for_teacher:
        stage_teacher_corrige(islice(results, for_teacher), update)
    ranks = {copy.code: rank for rank, copy in enumerate(stale)}
    with _class_files(update, engine) as append:
        for stored in listed:
            reprinted = islice(results, 2) if stored.code in ranks else ()
            for side, printed in enumerate(reprinted):
                pdf = printed.pdf or b""
                stamps.setdefault(stored.code, stamp_of(printed.sheet) if printed.sheet else "")
                if printed.sheet:
                    sheets[stamps[stored.code]] = printed.sheet
                    pdf = pdf and with_form(pdf, printed.sheet, stored.code)
                for name, data in zip(files_of(stored, engine)[side::2], (printed.tex.encode(), pdf), strict=False):
                    update.write(name, data)
                pictures.update(printed.files)
                warnings += printed.warnings
                progress(_("Papers"), 2 * ranks[stored.code] + side + 1, 2 * len(stale))
            if stored.code in ranks:
                composed = unchecked.popleft()
                warnings += inspect(composed.copy, composed.corrige)
                update.write(solutions_file(stored.code), solutions_bytes(composed.corrige.blocks))
            append(stored)
    for name, data in pictures.items():
        update.write(f"tex/{name}", data)
    _keep_other_files(update, key, former)
    if "" in stamps.values():
        warnings.append(_("Your layouts set the answer boxes, so these papers cannot be scanned or filled in as PDFs."))
    copies = tuple(replace(copy, sheet=stamps.get(copy.code, copy.sheet)) for copy in key.copies)
    return replace(key, copies=copies, sheets=sheets, printed=key.printed | {TEACHER_FILE: whole_class}), warnings


def _earlier_sheets(key: Key, former: Key | None) -> dict[str, Sheet]:
    """Those of earlier printings can be read as long as each label names the same answer."""
    if former is None or {(one.label, one.name) for one in key.answers} != {(o.label, o.name) for o in former.answers}:
        return {}
    return dict(former.sheets)


def _kept(copy: KeyCopy, printed: Mapping[str, str], former: Key | None, update: Update, engine: Engine) -> bool:
    names = files_of(copy, engine)
    if former is None or former.printed.get(copy.code) != printed[copy.code]:
        return False
    if not all(is_whole(update.folder / name) for name in names):
        return False
    if not (update.folder / solutions_file(copy.code)).is_file():
        return False
    for name in names:
        update.keep(name)
    return True


def _teacher_files_kept(whole_class: str, former: Key | None, update: Update, engine: Engine) -> bool:
    """They then stay where they are, or go with the other files of their subfolder."""
    names = [f"{TEACHER_SOURCES}/corrige-type.tex", *[TEACHER_FILE] * (engine is not Engine.NONE)]
    unchanged = former is not None and former.printed.get(TEACHER_FILE) == whole_class
    return unchanged and all(is_whole(update.folder / name) for name in names)


def _keep_other_files(update: Update, key: Key, former: Key | None) -> None:
    """What the teacher has put beside the papers is theirs. A copy keeps its solutions as long as it is in the key."""
    ours = {name for copy in (former.copies if former else ()) for name in files_of(copy, Engine.BUILTIN)}
    redrawn = {copy.code for copy in (former.copies if former else ())} - {copy.code for copy in key.copies}
    ours |= set(map(solutions_file, redrawn))
    for subfolder in SUBFOLDERS:
        for path in (update.folder / subfolder).glob("*"):
            if (name := f"{subfolder}/{path.name}") not in ours and not update.path(name).exists():
                update.keep(name)


@contextmanager
def _class_files(update: Update, engine: Engine) -> Iterator[Callable[[KeyCopy], None]]:
    """Gives a function that appends a staged copy to them, while the next ones are being printed."""
    names = [f"{folder}.pdf" for folder in _KINDS]
    if engine is Engine.NONE:
        for name in names:
            update.remove(name)
        names = []
    with ExitStack() as stack:
        files = [stack.enter_context(merging(update.path(name))) for name in names]

        def append(copy: KeyCopy) -> None:
            for append_to_file, name in zip(files, files_of(copy, engine)[2:], strict=True):
                append_to_file(update.path(name))

        yield append
