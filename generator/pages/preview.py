"""Papers and PDF pictures as PNG, for browsers."""

from functools import lru_cache
from pathlib import Path

from generator.common.errors import InputError
from generator.common.i18n import _
from generator.pages.document import Paper, Picture
from generator.pages.layouts import file_name
from generator.pages.typst_engine import compile_pngs
from generator.pages.typst_source import TypstWriter, typst_failure


def first_page_png(paper: Paper, dpi: float) -> bytes:
    return page_pngs(paper, dpi)[0]


def page_pngs(paper: Paper, dpi: float, templates: Path | None = None) -> list[bytes]:
    files, _warnings = TypstWriter(templates, zoom=paper.zoom).write(paper)
    try:
        return compile_pngs(files, dpi)
    except RuntimeError as error:
        raise typst_failure(error, paper, templates) from error


@lru_cache(maxsize=16)
def pdf_picture_png(picture: Picture, dpi: float = 150) -> bytes:
    name = file_name(picture)
    page = f'#set page(width: auto, height: auto, margin: 0pt)\n#image("{name}", width: {picture.width_mm:.2f}mm)'
    try:
        return compile_pngs({"main.typ": page.encode(), name: picture.data}, dpi)[0]
    except RuntimeError as error:
        raise InputError(_("This picture is not a readable {format} file.").format(format="PDF")) from error
