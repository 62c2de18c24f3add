"""A paper as the files of a Typst project."""

import json
import re
from collections.abc import Callable, Iterable
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from markupsafe import Markup

from generator.common.errors import InputError
from generator.common.i18n import _
from generator.pages.document import Math, Paper, Table, Text, Words, prose
from generator.pages.layouts import Layouts, Trace, picture_files
from generator.pages.math_folding import fold
from generator.pages.sheet_geometry import Modules
from generator.pages.sheet_pages import black_runs
from generator.pages.table_cells import PlacedCell, PlacedTable, claim, natural_widths
from generator.pages.typography import tidy, with_name
from generator.pages.typst_engine import error_places, has_glyph
from generator.pages.typst_math import typst_math, typst_string

if TYPE_CHECKING:
    from generator.figures.model import Drawing

# Typst remembers the layout of content by its place in the source. Evaluated from a list, every block has the
# same place, so those that a class shares are laid out once: this halves the time of a paper.
_BODY = b"""#import "style.typ"
#{ let scope = dictionary(style)
   let evaluated(source) = eval(source, mode: "markup", scope: scope)
   for source in read("blocks.txt").split("\\u{1e}") { evaluated(source) } }"""
_BETWEEN_BLOCKS = "\x1e"
_THIN = "\u202f"
_AMOUNT = re.compile(r"(?:([^= ]+) = )?([+-]?)(\d(?:\d|\{,\}\d|\\,\d)*)(?:\\,\\text\{([\w/·]+)\})?")
_ASCII = bytes(range(128))
_UNUSUAL = re.compile("[^\x00-\u017f’\u202f]")


class TypstWriter:
    def __init__(self, templates: Path | None, *, zoom: float = 1, traced: bool = False) -> None:
        filters: dict[str, Callable[..., str]] = {"math": _display_math, "drawing": _drawing, "quoted": _string}
        filters |= {"svg_path": _svg_path, "widths": _widths, "cells": _cells, "rigid": _rigid_text, "mm": _mm}
        filters["literal"] = lambda source: typst_string(str(source))
        self.layouts = Layouts("typst", "blocks.typ", templates, typst_text, filters, zoom=zoom, traced=traced)
        # What a teacher's style leaves undefined is ours.
        names = ("default/style.typ", "style.typ") if "style.typ" in self.layouts.theirs else ("style.typ",)
        self._style = "\n".join(map(self.layouts.render, names))

    def write(self, paper: Paper) -> tuple[dict[str, bytes], tuple[str, ...]]:
        """The project's files, and warnings about what they could not hold."""
        warnings = []
        name = paper.name
        if _missing_glyphs(tidy(name)):
            warning = _("The built-in fonts cannot print the name “{name}”: that paper bears only its code, {code}.")
            warnings.append(warning.format(name=name, code=paper.code))
            name = ""
        paper = with_name(paper, name)
        blocks = [source.replace(_BETWEEN_BLOCKS, "") for source in self._blocks(paper)]
        sources = {
            "main.typ": self._main(paper, Markup('#include "body.typ"')),
            "student.json": _student(paper),
            "blocks.txt": _BETWEEN_BLOCKS.join(blocks),
        }
        if missing := _missing_glyphs("".join(sources.values())):
            warning = _("The built-in fonts cannot print “{characters}”: a box stands for each.")
            warnings.append(warning.format(characters=missing))
            boxes = str.maketrans(dict.fromkeys(missing, "□"))
            sources = {file: source.translate(boxes) for file, source in sources.items()}
        files = {file: source.encode() for file, source in (*sources.items(), ("style.typ", self._style))}
        return files | {"body.typ": _BODY} | picture_files(paper), tuple(warnings)

    def trace(self, paper: Paper) -> dict[str, Trace]:
        """The same project with its blocks written out, so that an error has a line."""
        body = Markup("\n".join(self._blocks(paper)))
        sources = {"main.typ": self._main(paper, body), "style.typ": self._style, "student.json": _student(paper)}
        return {name: Trace(source) for name, source in sources.items()}

    def _blocks(self, paper: Paper) -> list[str]:
        if not self._cartouche_in_body(paper):
            return self.layouts.body(paper)
        return [self.layouts.render("cartouche.typ", paper=paper, cartouche=paper.cartouche), *self.layouts.body(paper)]

    def _cartouche_in_body(self, paper: Paper) -> bool:
        """Sujets and corrigés then have one main file, without which they share no layout."""
        return not (self.layouts.theirs or paper.large_type)

    def _main(self, paper: Paper, body: Markup) -> str:
        if paper.large_type:
            body = Markup(f"#set text(size: {10 * paper.zoom:g}pt)\n#set par(justify: false, leading: 0.5em)\n") + body
        variables = {"cartouche": paper.cartouche, "cartouche_in_body": self._cartouche_in_body(paper)}
        return self.layouts.render("paper.typ", paper=paper, body=body, **variables)


def typst_failure(error: Exception, paper: Paper, templates: Path | None) -> InputError:
    """Typst's error as bad input, at the line of the teacher's layout that caused it if one did."""
    writer = TypstWriter(templates, zoom=paper.zoom, traced=True)
    traces = writer.trace(paper)
    places = error_places({name: trace.source.encode() for name, trace in traces.items()} | picture_files(paper))
    origins = (traces[name].origin(line, writer.layouts.theirs.values()) for name, line in places if name in traces)
    return InputError(
        _("Typst cannot print this paper: {cause}").format(cause=error),
        where=next(filter(None, origins), _("copy {code}").format(code=paper.code)),
    )


def typst_text(text: Text) -> str:
    """Markup in which users' words are only ever string literals."""
    return "".join(f"${typst_math(span.latex).strip()}$" if isinstance(span, Math) else _words(span) for span in text)


@lru_cache(maxsize=4096)
def _words(words: Words) -> str:
    source = _string(words.text)
    source = f"emph({source})" if words.italic else source
    return f"#strong({source});" if words.bold else f"#{source};"


def _student(paper: Paper) -> str:
    """What differs between papers. Written into a page's style, it would make Typst lay out every block anew."""
    heading = " · ".join(filter(None, (paper.cartouche.title, paper.cartouche.kind)))
    fields = {"name": paper.name, "code": paper.code, "mark": paper.cartouche.mark, "heading": heading}
    return json.dumps({field: tidy(value) for field, value in fields.items()}, ensure_ascii=False)


def _string(text: str) -> str:
    return typst_string(tidy(text))


def _display_math(latex: str) -> str:
    lines = [f"$display({typst_math(line)})$" for line in fold(latex)]
    return lines[0] if len(lines) == 1 else f"box({' + linebreak() + '.join(lines)})"


def _drawing(drawing: "Drawing") -> str:
    from generator.figures.typst import to_typst

    return to_typst(drawing, lambda label: typst_text(prose(label))).strip()


def _mm(lengths: Iterable[float]) -> str:
    return ", ".join([f"{round(length, 2)}mm" for length in lengths])


def _widths(table: Table, zoom: float) -> str:
    """The columns that wrap share the line according to their needs."""
    needs = zip(natural_widths(table, zoom), table.align, strict=True)
    return "(" + "".join(f"{claim(need):.1f}fr, " if letter == "p" else "auto, " for need, letter in needs) + ")"


def _cells(table: PlacedTable) -> str:
    return "\n".join(map(_cell, table.cells()))


def _cell(cell: PlacedCell) -> str:
    body = "#linebreak();".join(map(_rigid_text, cell.lines))
    body = f"text(weight: 700)[{body}]" if cell.is_header else f"[{body}]"
    return f"place(bottom + {cell.side}, dx: {cell.x}mm, dy: {cell.y}mm, {body})"


@lru_cache(maxsize=4096)
def _rigid_text(text: Text) -> str:
    """For a line that is never stretched or broken. An amount is set as words, several times quicker than math."""
    if len(text) == 1 and isinstance(span := text[0], Math) and (amount := _AMOUNT.fullmatch(span.latex)):
        symbol, sign, digits, unit = amount.groups("")
        words = f"{' = ' * bool(symbol)}{sign.replace('-', '−')}{digits}{unit and _THIN}{unit}"
        words = words.replace("{,}", ",").replace("\\,", _THIN).replace(" ", "\u00a0")
        return (f"${typst_math(symbol).strip()}$" if symbol else "") + f"#text(weight: 400, {typst_string(words)});"
    return typst_text(text)


@lru_cache(maxsize=16)
def _svg_path(modules: Modules) -> str:
    return "".join(f"M{column} {row}h{length}v1h-{length}z" for column, row, length in black_runs(modules))


def _missing_glyphs(text: str) -> str:
    # Dropping bytes is several times quicker than a search.
    beyond_ascii = text.encode(errors="surrogatepass").translate(None, _ASCII).decode(errors="surrogatepass")
    return "".join(one for one in dict.fromkeys(_UNUSUAL.findall(beyond_ascii)) if not has_glyph(one))
