"""A paper as one self-contained LaTeX file."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from markupsafe import Markup

from generator.common.i18n import _
from generator.pages.document import Paper, Text, Words, prose
from generator.pages.latex_text import latex_math, latex_text, latex_words, missing_glyphs
from generator.pages.layouts import Layouts
from generator.pages.math_folding import fold, is_tall
from generator.pages.sheet_geometry import Modules
from generator.pages.sheet_pages import black_runs
from generator.pages.typography import with_name

if TYPE_CHECKING:
    from generator.figures.model import Drawing


class LatexWriter:
    def __init__(self, templates: Path | None, *, zoom: float = 1, traced: bool = False) -> None:
        filters: dict[str, Callable[..., str]] = {"math": _display_math, "drawing": _drawing, "rows": _rows}
        filters |= {"pdf_path": _pdf_path, "braced": lambda numbers: "".join([f"{{{one}}}" for one in numbers])}
        self.layouts = Layouts("latex", "blocks.tex", templates, latex_text, filters, zoom=zoom, traced=traced)
        self._placing = self.layouts.render("placing.tex")

    def write(self, paper: Paper) -> tuple[str, tuple[str, ...]]:
        """The source, and warnings about what it could not hold."""
        warnings = []
        name = paper.name
        if missing_glyphs(latex_words(name)):
            warning = _("pdfLaTeX cannot print the name “{name}”: in LaTeX, that paper bears only its code, {code}.")
            warnings.append(warning.format(name=name, code=paper.code))
            name = ""
        paper = with_name(paper, name)
        body = Markup("\n".join([f"\\largetype{{{paper.zoom:g}}}"] * paper.large_type + self.layouts.body(paper)))
        source = self.layouts.render("paper.tex", paper=paper, cartouche=paper.cartouche, body=body)
        # After the preamble, which may be a teacher's own.
        source = source.replace("\\begin{document}", self._placing + "\\begin{document}", 1)
        if missing := missing_glyphs(source):
            warning = _("pdfLaTeX cannot print “{characters}”: in LaTeX, a box stands for each.")
            warnings.append(warning.format(characters="".join(missing)))
        return source, tuple(warnings)


def _display_math(latex: str) -> str:
    lines = [latex_math(line) for line in fold(latex)]
    return lines[0] if len(lines) == 1 else "\\begin{aligned}[t]&" + " \\\\\n  &".join(lines) + "\\end{aligned}"


def _drawing(drawing: "Drawing") -> str:
    from generator.figures.tikz import to_tikz

    return to_tikz(drawing, lambda label: latex_text(prose(label))).strip()


@lru_cache(maxsize=16)
def _pdf_path(modules: Modules) -> str:
    rectangles = [f"{column} {row} {length} 1 re" for column, row, length in black_runs(modules)]
    return "\n".join(" ".join(rectangles[start : start + 9]) for start in range(0, len(rectangles), 9))


def _cell(text: Text, letter: str) -> str:
    if letter != "p" and len(text) == 1 and isinstance(words := text[0], Words) and "\n" in words.text:
        lines = (latex_text((replace(words, text=line),)) for line in words.text.split("\n"))
        return f"\\celllines{{{letter}}}{{" + "\\\\ ".join(f"{{{line}}}" for line in lines) + "}"
    return f"\\tall{{{latex_text(text)}}}" if is_tall(text) else latex_text(text)


def _rows(rows: tuple[tuple[Text, ...], ...], align: str | int, *, cell: str = "") -> str:
    """The rows of a table, a rule under each. `align` has a letter a column, or is their number.

    `cell` is a command put before every cell.
    """
    letters = "p" * align if isinstance(align, int) else align
    padded = (zip((*row, *[()] * (len(letters) - len(row))), letters, strict=True) for row in rows)
    return "\n".join("&".join(cell + _cell(text, letter) for text, letter in row) + r" \\ \hline" for row in padded)
