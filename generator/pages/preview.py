"""Thumbnails of papers."""

from generator.pages.document import Paper
from generator.pages.typst_engine import compile_pngs
from generator.pages.typst_source import TypstWriter, typst_failure


def first_page_png(paper: Paper, dpi: float) -> bytes:
    files, _warnings = TypstWriter(None).write(paper)
    try:
        return compile_pngs(files, dpi)[0]
    except RuntimeError as error:
        raise typst_failure(error, paper, None) from error
