"""Pictures of the bank's problems and exams, for a browser. Only their ids are taken, never a path."""

from functools import cache, lru_cache
from pathlib import Path

from generator import bank
from generator.exam import Exam, assemble, single_problem
from generator.exam_file import read_exam
from generator.figures.svg import to_svg
from generator.pages.document import Figure
from generator.pages.preview import first_page_png, page_pngs
from generator.sample import Sample, sample_of

_PAGE_DPI, _THUMBNAIL_DPI = 130, 50


@cache
def thumbnail(problem_id: str) -> tuple[bytes, str]:
    """The first figure of its sujet, or else its first page; with the media type."""
    sujet, _corrige = sample_of(bank_problem_exam(problem_id), 1).papers()
    for block in sujet.blocks:
        if isinstance(block, Figure):
            return to_svg(block.drawing).encode(), "image/svg+xml"
    return first_page_png(sujet, _THUMBNAIL_DPI), "image/png"


@lru_cache(maxsize=8)
def bank_problem_exam(problem_id: str) -> Exam:
    return single_problem(bank.bank_problem(problem_id).id)


@lru_cache(maxsize=2)
def ready_exam(path: Path) -> Exam:
    """`path` is one of `bank.exam_files()`."""
    return assemble(read_exam(path))


def pages(sample: Sample) -> tuple[list[bytes], list[bytes]]:
    """The sujet and the corrigé as they print, a PNG a page."""
    sujet, corrige = (page_pngs(paper, _PAGE_DPI, sample.copy.exam.templates) for paper in sample.papers())
    return sujet, corrige
