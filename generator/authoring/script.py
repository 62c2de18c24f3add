"""What a problem puts on its pages, in the order in which its function says it."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import count
from pathlib import Path
from typing import Any

import sympy

from generator.answers.senses import OPPOSITES, positive_senses
from generator.answers.vectors import literal_latex
from generator.authoring.scope import Scope, author_line
from generator.authoring.vectors import terms_of, vectors_of
from generator.common.errors import InputError, suggest
from generator.common.i18n import _
from generator.figures.drawing import Drawing
from generator.graph.model import Tree, names_in
from generator.pages import document
from generator.pages.document import Block, Math
from generator.pages.pictures import load_picture
from generator.pages.printable_math import check_math
from generator.parts import tables
from generator.parts.filler import PLACEHOLDER, Filler
from generator.parts.part import Audience, Content, Part
from generator.solver.expressions import Expr
from generator.solver.frames import Field, Vector
from generator.solver.table import Table

_AUDIENCES = ("sujet", "corrige", "both")


class Script:
    """Texts are prose: `$math$`, `**bold**`, and `[[name]]` for a value.

    `on` says where a thing prints: "sujet", "corrige" (under the next question) or "both".
    With `when`, it prints only on the copies where that condition holds.
    """

    def __init__(self, part: Part, scope: Scope, folder: Path) -> None:
        self._part, self._scope, self._folder = part, scope, folder
        self._renamed = part.notation.prose
        self._positions = count(1)
        self._cited: list[tuple[str, str]] = []
        self._positive: list[str] = []

    def context(self, source: str) -> None:
        """The paragraph that presents the machine. An exam's `intro` replaces it, so no answer may depend on it."""
        if not self._part.intro:
            self.text(source)

    def heading(self, title: str, *, on: Audience = "both") -> None:
        self._check(title)
        self._add(lambda page: [document.Heading(page.text(self._renamed(title)), 2)], on)

    def text(
        self, source: str | Callable[..., str], *arguments: Any, on: Audience = "sujet", when: Expr = None
    ) -> None:
        """A paragraph; or a function that writes one from the values of `arguments`."""
        write = self._call(source, arguments) if callable(source) else self._fixed(source)
        self._add(lambda page: [document.Paragraph(page.text(self._renamed(_printable(write(page)))))], on, when)

    def bullets(self, *items: str, on: Audience = "sujet", when: Expr = None) -> None:
        self._check(*items)
        self._add(lambda page: [document.Bullets(tuple(page.text(self._renamed(item)) for item in items))], on, when)

    def equations(self, *latex: str, on: Audience = "sujet", when: Expr = None) -> None:
        """Displayed math, without dollar signs, side by side where it fits."""
        self._check(*(f"${item}$" for item in latex))
        renamed = [self._part.notation.math(item) for item in latex]
        self._add(lambda page: [document.Equations(tuple(map(page.latex, renamed)))], on, when)

    def table(
        self,
        rows: Sequence[Sequence[str]] | Callable[..., Sequence[Sequence[str]]],
        *arguments: Any,
        align: str = "",
        caption: str = "",
        on: Audience = "sujet",
        when: Expr = None,
    ) -> None:
        """Rows of prose under a heading row; or a function that gives them. `align` has l, c, r or p a column."""
        self._check(caption, *(() if callable(rows) else (cell for row in rows for cell in row)))
        make = self._call(rows, arguments) if callable(rows) else lambda _page: rows
        caption = self._renamed(caption)
        self._add(lambda page: [tables.prose_table(page, self._cells(make(page)), align, caption)], on, when)

    def extract(
        self,
        table: Table,
        headings: Mapping[str, str],
        *conditions: Expr,
        caption: str = "",
        across: bool = False,
        on: Audience = "sujet",
    ) -> None:
        """The rows of a table that meet the conditions. `headings` names the columns to print; units are added."""
        self._check(caption, *headings.values())
        for column in headings:
            look_up = self._scope.converter.look_up("first", table, column, list(conditions))
        rows = self._scope.fitter(loose=True).look_up(look_up)
        self._part.extracts.append((rows, tuple(headings)))
        renamed = {column: self._renamed(heading) for column, heading in headings.items()}
        self._add(lambda page: [tables.extract(page, rows, renamed, self._renamed(caption), across)], on)

    def figure(
        self, draw: Callable[..., Any], *arguments: Any, caption: str = "", on: Audience = "sujet", when: Expr = None
    ) -> None:
        """`draw` gets each formula among `arguments` as a number, or as a function if it holds a variable."""
        self._check(caption)
        drawing = self._drawing(draw, arguments)
        self._add(lambda page: [document.Figure(drawing(page), page.text(self._renamed(caption)))], on, when)

    def picture(self, file: str, *, width: float = 120, caption: str = "", on: Audience = "sujet") -> None:
        """A PNG, JPEG or PDF file beside the problem's, `width` millimetres wide."""
        self._check(caption)
        picture = load_picture(self._folder / file, width)
        self._part.sources.append(self._folder / file)
        caption = self._renamed(caption)
        self._add(lambda page: [document.Picture(picture.data, picture.format, width, page.text(caption))], on)

    def latex(self, formula: Expr) -> str:
        """A formula, a vector or a torseur in LaTeX, with the problem's symbols, to write into prose or equations."""
        if not isinstance(formula, Vector | Field):
            return self._scope.latex(self._scope.converter.tree(formula, as_written=True))
        vectors = [terms_of(self._scope, vector) for vector in vectors_of(formula)]
        point = formula.point.name if isinstance(formula, Field) else ""
        return literal_latex(vectors, point, lambda name: self._scope.node(name).symbol)

    def _add(self, blocks: Callable[[Filler], Iterable[Block]], on: Audience, when: Expr = None) -> None:
        if on not in _AUDIENCES:
            raise InputError(_("“{name}” is not a page.").format(name=on), fix=suggest(on, _AUDIENCES))
        condition = None if when is None else self._scope.natural(when)
        self._part.contents.append(Content(next(self._positions), blocks, on, condition, author_line()))

    def _fixed(self, source: str) -> Callable[[Filler], str]:
        self._check(source)
        return lambda _page: source

    def _check(self, *sources: str) -> None:
        """Math is checked at once; names at the end, since prose may cite a value that comes later."""
        for source in sources:
            if not isinstance(source, str):
                raise InputError(_("{value} is not a text.").format(value=self._scope.plain(source)))
            _printable(source)
            for sense in positive_senses(source):
                self._positive = [*(one for one in self._positive if one not in (sense, OPPOSITES[sense])), sense]
            if "[[" in source:
                self._cited += [(name, author_line()) for name, _style in PLACEHOLDER.findall(source)]

    def _cells(self, rows: Sequence[Sequence[str]]) -> list[list[str]]:
        return [[self._renamed(_printable(cell)) for cell in row] for row in rows]

    def _drawing(self, draw: Callable[..., Any], arguments: Sequence[Any]) -> Callable[[Filler], Drawing]:
        getter = self._getter(tuple(arguments))

        def made(*values: Any) -> Drawing:
            if not isinstance(drawn := draw(*values), Drawing):
                raise InputError(_("The function gives no figure."), fix=_("End it with return canvas.drawing()."))
            for label in drawn.labels:
                _printable(label.text)
            return self._part.notation.drawing(drawn)

        # Many figures show only a case, which copies share.
        remembered = lru_cache(maxsize=16, typed=True)(made)

        def drawing(page: Filler) -> Drawing:
            values = getter(page)
            is_plain = all(isinstance(value, int | float | str) for value in values)
            return remembered(*values) if is_plain else made(*values)

        return drawing

    def _call(self, function: Callable[..., Any], arguments: Sequence[Any]) -> Callable[[Filler], Any]:
        getter = self._getter(tuple(arguments))
        return lambda page: function(*getter(page))

    def _getter(self, argument: Any) -> Callable[[Filler], Any]:
        if type(argument) in (list, tuple):
            getters = [self._getter(item) for item in argument]
            return lambda page: type(argument)(getter(page) for getter in getters)
        if type(argument) is dict:
            by_key = {key: self._getter(item) for key, item in argument.items()}
            return lambda page: {key: getter(page) for key, getter in by_key.items()}
        if not isinstance(argument, sympy.Basic):
            return lambda _page: argument
        tree = self._scope.natural(argument)
        free = [name for name in names_in(tree) if name in self._scope.variables]
        return (lambda page: _function_of(free[0], tree, page)) if free else lambda page: page.argument(tree)


def _printable(source: str) -> str:
    """Also for what a function writes from one copy's values, which is not known when the problem loads."""
    if source.count("$") % 2:
        raise InputError(_("A $ is never closed in “{text}”.").format(text=source))
    if "$" in source:
        _check_spans(source)
    return source


@lru_cache(maxsize=4096)
def _check_spans(source: str) -> None:
    for span in document.prose(PLACEHOLDER.sub(" 1 ", source)):
        if isinstance(span, Math):
            check_math(span.latex)


def _function_of(variable: str, tree: Tree, page: Filler) -> Callable[[float], float]:
    formula = page.calculator.compiled(tree)
    known = {name: page.values[name] for name in names_in(tree) if name != variable}
    page.drawn.update(known)
    return lambda position: float(formula({**known, variable: float(position)}))
