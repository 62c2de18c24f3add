"""Joins the copies of a class into one file for a two-sided printer, and cuts a batch into its papers.

pypdf's own merging keeps every input open and every object in memory until it saves.
Here objects go straight to the target, and those that copies share (fonts, pictures) are written once.
"""

import hashlib
import io
import mmap
import re
from array import array
from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from functools import lru_cache, partial
from itertools import pairwise
from pathlib import Path
from typing import BinaryIO

from generator.common.errors import InputError
from generator.common.i18n import _
from generator.pages.form_fields import without_form
from generator.pages.pdf_objects import DAMAGE, Page, PdfObjects, Reference

# A string is matched too, so that nothing inside one is taken for a reference.
_REFERENCE = re.compile(rb"\((?:\\.|[^\\)])*\)|(?<=[\s\[])(\d+) (\d+) R\b", re.DOTALL)
_MEDIA_BOX = re.compile(rb"/MediaBox\s*\[.*?\]", re.DOTALL)
_TREE = b"<</Type/Pages/Count "
_REMEMBERED_OBJECTS = 50_000


def merge_pdfs(paths: Sequence[Path], target: Path) -> None:
    with merging(target) as append:
        for path in paths:
            append(path)


@contextmanager
def merging(target: Path) -> Iterator[Callable[[Path], None]]:
    """Gives a function that appends a copy, without its form fields.

    A blank page follows each copy with an odd number of pages, so that the next starts a new sheet.
    """
    with target.open("wb") as stream:
        merged = _Merged(stream)
        yield partial(_append, merged)
        merged.close()


def _append(merged: "_Merged", path: Path) -> None:
    try:
        copy = PdfObjects(without_form(path.read_bytes()))
        merged.add(copy, copy.pages)
    except (*DAMAGE, FileNotFoundError) as error:
        raise InputError(
            _("This PDF is missing or damaged."), where=str(path), fix=_("Delete it and build again.")
        ) from error
    if len(copy.pages) % 2:
        blank = _blank_page(size := copy.pages[-1].size)
        source = _MEDIA_BOX.sub(b"/MediaBox[0 0 %r %r]" % size, blank.pages[0].source)
        merged.add(blank, [replace(blank.pages[0], source=source)])


def sheet_count(merged: Path) -> int:
    """How many sheets a file of `merge_pdfs` takes, printed two-sided; 0 for any other file."""
    try:
        with merged.open("rb") as file, mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ) as data:
            start = data.rfind(_TREE)
            return (int(data[start + len(_TREE) : start + 40].partition(b"/")[0]) + 1) // 2 if start >= 0 else 0
    except (OSError, ValueError):
        return 0


@lru_cache(maxsize=4)
def _blank_page(size: tuple[float, float]) -> PdfObjects:
    from generator.pages.typst_engine import compile_pdf

    page = f"#set page(width: {size[0]}pt, height: {size[1]}pt)"
    words = '#align(center + horizon, text(10pt, font: "New Computer Modern", emph[Page laissée blanche]))'
    return PdfObjects(compile_pdf({"main.typ": f"{page}\n{words}".encode()}))


def split_pdf(batch: bytes, ends: Sequence[int]) -> list[bytes]:
    """One file for each run of pages. `ends` are the numbers of their last pages."""
    whole, pdfs = PdfObjects(batch), []
    for start, end in pairwise([0, *ends]):
        paper = _Merged(stream := io.BytesIO())
        paper.add(whole, whole.pages[start:end])
        paper.close()
        pdfs.append(stream.getvalue())
    return pdfs


def join_pdfs(pdfs: Sequence[bytes]) -> bytes:
    joined = _Merged(stream := io.BytesIO())
    for pdf in map(PdfObjects, pdfs):
        joined.add(pdf, pdf.pages)
    joined.close()
    return stream.getvalue()


class _Merged:
    def __init__(self, stream: BinaryIO) -> None:
        self._stream = stream
        self._offsets = array("Q")
        self._shared: dict[bytes, int] = {}
        self._pages: list[int] = []
        self._numbers: dict[Reference, int | None] = {}
        stream.write(b"%PDF-1.7\n%\xe2\xe3\xcf\xd3\n")
        self._tree = self._reserve()

    def add(self, copy: PdfObjects, pages: Sequence[Page]) -> None:
        numbers = [self._reserve() for _page in pages]
        self._numbers = {page.reference: number for page, number in zip(pages, numbers, strict=True)}
        self._numbers |= {page.parent: self._tree for page in pages}
        for page, number in zip(pages, numbers, strict=True):
            self._write(number, self._renumbered(copy, page.source))
        self._pages += numbers

    def close(self) -> None:
        kids = b" ".join(b"%d 0 R" % page for page in self._pages)
        self._write(self._tree, b"%b%d/Kids[%b]>>" % (_TREE, len(self._pages), kids))
        root = self._reserve()
        self._write(root, b"<</Type/Catalog/Pages %d 0 R/Lang(fr)>>" % self._tree)
        table, size = self._stream.tell(), len(self._offsets) + 1
        self._stream.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._stream.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets)
        self._stream.write(b"trailer\n<</Size %d/Root %d 0 R>>\nstartxref\n%d\n%%%%EOF\n" % (size, root, table))

    def _reserve(self) -> int:
        self._offsets.append(0)
        return len(self._offsets)

    def _write(self, number: int, body: bytes) -> None:
        self._offsets[number - 1] = self._stream.tell()
        self._stream.write(b"%d 0 obj\n%b\nendobj\n" % (number, body))

    def _renumbered(self, copy: PdfObjects, source: bytes) -> bytes:
        def renumber(found: re.Match[bytes]) -> bytes:
            return b"%d 0 R" % self._number(copy, (int(found[1]), int(found[2]))) if found[1] else found[0]

        return _REFERENCE.sub(renumber, source) if b" R" in source else source

    def _number(self, copy: PdfObjects, key: Reference) -> int:
        """The number in the target of one of a copy's objects, which is written on first use."""
        if key in self._numbers:
            # None marks an object still being written: one that refers back to itself cannot wait for its number.
            number = self._numbers[key] = self._numbers[key] or self._reserve()
            return number
        self._numbers[key] = None
        source, stream = copy.source(key)
        body = self._renumbered(copy, source) + stream
        digest = hashlib.sha256(body).digest()
        reserved = self._numbers[key]
        if reserved or digest not in self._shared:
            number = reserved or self._reserve()
            self._write(number, body)
        else:
            number = self._shared.pop(digest)
        self._numbers[key] = self._shared[digest] = number
        if len(self._shared) > _REMEMBERED_OBJECTS:
            del self._shared[next(iter(self._shared))]
        return number
