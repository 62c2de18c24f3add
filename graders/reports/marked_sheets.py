"""A student's own scanned pages, with the points of each answer beside its box."""

import json
from base64 import b64encode
from contextlib import suppress
from dataclasses import asdict, dataclass
from pathlib import Path

from generator.numbers import typed_number
from generator.pages.layouts import OURS
from generator.pages.sheet_geometry import Entry, Field
from graders.marking.one_copy import MarkedCopy
from graders.marking.results import AnswerMark
from graders.scanning.answers import by_answer
from graders.scanning.pile import Pile

# Inside an SVG, a damaged picture is left out; on its own, it would stop Typst.
_SVG = (
    b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 210 297">'
    b'<image width="210" height="297" preserveAspectRatio="none" href="data:image/jpeg;base64,%b"/></svg>'
)


@dataclass(frozen=True)
class Note:
    """Its right end is `x` and its middle `y`, in millimetres."""

    x: float
    y: float
    text: str
    full: bool


@dataclass(frozen=True)
class MarkedSheet:
    """`id` tells one scan of a page from another."""

    id: str
    picture: str
    notes: tuple[Note, ...]


def marked_sheets(pile: Pile, copy: MarkedCopy) -> list[MarkedSheet]:
    marks = {mark.label: mark for mark in copy.result.answers}
    return [
        MarkedSheet(
            page.id,
            page.picture,
            tuple(_note(marks[label], boxes) for label, boxes in by_answer(sheet).items() if label in marks),
        )
        for page, sheet in pile.sheets.get(copy.result.code, ())
        if page.picture
    ]


def with_sheets(pdf: bytes, folder: Path, sheets: list[MarkedSheet]) -> bytes:
    """The return, followed by those pages whose pictures are still there."""
    from generator.pages.merge import join_pdfs
    from generator.pages.typst_engine import compile_pdf

    files, pages = {}, []
    for rank, sheet in enumerate(sheets):
        with suppress(OSError):
            if (picture := (folder / sheet.picture).read_bytes()).startswith(b"\xff\xd8") and picture.endswith(b"\xd9"):
                files[f"{rank}.svg"] = _SVG % b64encode(picture)
                pages.append({"picture": f"{rank}.svg", "notes": [asdict(note) for note in sheet.notes]})
    if not pages:
        return pdf
    files |= {"main.typ": (OURS / "marked-sheet.typ").read_bytes(), "pages.json": json.dumps(pages).encode()}
    return join_pdfs([pdf, compile_pdf(files)])


def _note(mark: AnswerMark, boxes: list[Field]) -> Note:
    """Astride the frame's upper line, where the student has not written; for ticks, above the last one's words."""
    last = boxes[-1].rect
    x, y = last.x + last.width - 1, last.y
    if boxes[-1].entry is Entry.TICK:
        x, y = min(x + 17, 203), y - 1.4
    if mark.cancelled or mark.pending:
        return Note(x, y, "annulée" if mark.cancelled else "à vérifier", full=False)
    return Note(x, y, f"{typed_number(mark.points)} / {typed_number(mark.max)}", full=mark.points >= mark.max)
