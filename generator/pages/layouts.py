"""The Jinja2 layouts of one back end: ours, under a teacher's own."""

import hashlib
import re
import traceback
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache, partial
from itertools import zip_longest
from pathlib import Path
from typing import Any

import jinja2
from jinja2.compiler import CodeGenerator, Frame
from jinja2.ext import Extension
from jinja2.lexer import Token, TokenStream
from jinja2.nodes import Expr
from markupsafe import Markup

import templates as our_templates
from generator.common.errors import InputError, suggest
from generator.common.i18n import _
from generator.pages.document import AnswerSheet, Block, Bullets, Paper, Picture, Table, Text, Words, plain
from generator.pages.flow import TiedBlock, flow
from generator.pages.layout_bytecode import LayoutBytecode
from generator.pages.math_folding import estimated_width, is_tall, unbreakable_width
from generator.pages.pagination import is_long
from generator.pages.sheet_geometry import Sheet
from generator.pages.sheet_pages import geometry, page_heads, placed_pages
from generator.pages.table_cells import placed_table

OURS = Path(our_templates.__file__).parent
# Half of what a wrapping column needs: the error allowed for in an estimate gives it the rest.
_NARROWEST_COLUMN = 7
_BOX_MACROS = re.compile(r"macro\s+(?:answer_boxes|new_sheet)\b.*?endmacro", re.DOTALL)
_WORD_START = re.compile(r"(?<=.)(?=[A-Z])")
_ORIGIN = re.compile("\x01([^\x02]*)\x02")
# Markup's own constructor first looks for an `__html__` method, in Python.
_source: Callable[[str], Markup] = partial(str.__new__, Markup)
_COMPILED = LayoutBytecode(OURS, OURS / "__pycache__")


class Layouts:
    """Whatever a layout prints with `<< >>` goes through `write`, so that users' text stays text.

    With `traced`, the output also says which line of which layout wrote it: see `Trace`.
    """

    def __init__(
        self,
        back_end: str,
        blocks: str,
        folder: Path | None,
        write: Callable[[Text], str],
        filters: Mapping[str, Callable[..., str]],
        *,
        zoom: float = 1,
        traced: bool = False,
    ) -> None:
        self.theirs = _own_layouts(folder, back_end)
        self._blocks, self._macros = blocks, dict[str, Any]()
        self.places_boxes = not has_own_answer_boxes(folder)

        @lru_cache(maxsize=4096)
        def written(text: Text | str) -> Markup:
            return _source(write(plain(text) if isinstance(text, str) else text))

        def finalize(value: object) -> Markup:
            if isinstance(value, Markup):
                return value
            return written(value if isinstance(value, tuple) else str(value))

        self._environment = jinja2.Environment(
            loader=jinja2.ChoiceLoader(
                [
                    jinja2.FunctionLoader(self._read_theirs),
                    jinja2.FileSystemLoader(OURS / back_end),
                    jinja2.PrefixLoader({"default": jinja2.FileSystemLoader(OURS / back_end)}),
                ]
            ),
            block_start_string="<%",
            block_end_string="%>",
            variable_start_string="<<",
            variable_end_string=">>",
            comment_start_string="<%#",
            comment_end_string="%>",
            trim_blocks=True,
            lstrip_blocks=True,
            keep_trailing_newline=True,
            autoescape=True,
            auto_reload=False,
            bytecode_cache=None if traced else _COMPILED,
            finalize=finalize,
            undefined=jinja2.StrictUndefined,
            extensions=[_Origins] if traced else [],
        )
        self._environment.code_generator_class = _Compiler
        self._environment.filters |= {name: _as_source(function) for name, function in filters.items()}
        self._environment.filters["file_name"] = _as_source(file_name)
        self._environment.filters["width"] = estimated_width
        self._environment.filters["unbreakable_width"] = unbreakable_width
        self._environment.filters["table_width"] = _table_width
        self._environment.globals |= {
            "zoom": zoom,
            "own_style": "style.typ" in self.theirs,
            "own_layout": bool(self.theirs),
        }
        self._environment.filters["placed"] = lambda table: None if is_long(table) else placed_table(table, zoom)
        self._environment.tests["long"] = is_long
        self._environment.tests["options"] = _is_short
        self._environment.tests["tall"] = is_tall
        self._environment.tests["wordy"] = lambda text: any(isinstance(span, Words) for span in text)
        # Most blocks are the same for the whole class.
        self._block = lru_cache(maxsize=1024)(self._render_block)
        self._placed = lru_cache(maxsize=32)(lambda page: self._macro("placed_page")(page))
        with self._located():
            for name in self.theirs:
                self._environment.get_template(name)

    def render(self, name: str, **variables: object) -> str:
        with self._located():
            return self._environment.get_template(name).render(variables)

    def body(self, paper: Paper) -> list[str]:
        """The source of each block."""
        with self._located():
            return [
                self._sheet(paper, tied.block) if isinstance(tied.block, AnswerSheet) else self._block(tied)
                for tied in flow(paper, boxes_in_rows=not self.places_boxes)
            ]

    def sheet_of(self, paper: Paper) -> Sheet:
        """Where the boxes of its document réponse are printed, if that is known."""
        sheets = (block for block in paper.blocks if isinstance(block, AnswerSheet) and self.places_boxes)
        return next((geometry(placed_pages(sheet, paper.zoom)) for sheet in sheets), ())

    def _render_block(self, tied: TiedBlock) -> str:
        if isinstance(block := tied.block, Table):
            _check_columns(block)
        source = self._macro(macro_name(block))(block, tied.stays)
        source = self._macro("before_long_table")() + source if tied.reaches_table else source
        return str(self._macro("together")(source, *tied.ends) if tied.ends else source)

    def _sheet(self, paper: Paper, sheet: AnswerSheet) -> str:
        """An odd number of pages may start on the back of the sujet, which then saves a sheet."""
        pages = placed_pages(sheet, paper.zoom)
        printed = zip(map(self._placed, pages), page_heads(paper, sheet, pages), strict=True)
        return str(self._macro("answer_sheet")(list(printed), len(pages) % 2 == 0, paper.cartouche.title))

    def _macro(self, name: str) -> Any:
        """A teacher's file need define only the macros that it changes."""
        if name not in self._macros:
            folders = ("", "default/") if self._blocks in self.theirs else ("default/",)
            modules = (self._environment.get_template(folder + self._blocks).module for folder in folders)
            self._macros[name] = next(getattr(module, name) for module in modules if hasattr(module, name))
        return self._macros[name]

    def _read_theirs(self, name: str) -> tuple[str, str, None] | None:
        if (path := self.theirs.get(name)) is None:
            return None
        try:
            return path.read_text(encoding="utf-8-sig"), str(path), None
        except (OSError, UnicodeError) as error:
            raise InputError(_("The layout cannot be read as UTF-8 text."), where=str(path)) from error

    @contextmanager
    def _located(self) -> Iterator[None]:
        try:
            yield
        except InputError:
            raise
        except Exception as error:
            own = {str(path) for path in self.theirs.values()}
            frames = [frame for frame in traceback.extract_tb(error.__traceback__) if frame.filename in own]
            if not own or not (frames or isinstance(error, jinja2.TemplateError | TypeError)):
                raise
            where = f"{frames[-1].filename}:{frames[-1].lineno}" if frames else ", ".join(sorted(own))
            cause = getattr(error, "message", None) or str(error)
            raise InputError(_("The layout cannot be used: {cause}").format(cause=cause), where=where) from error


class Trace:
    """A source rendered with `traced`, and the line of a layout behind each of its lines."""

    def __init__(self, marked: str) -> None:
        self.source = _ORIGIN.sub("", marked)
        self._origins: list[list[str]] = []
        current = ""
        for line in marked.split("\n"):
            found = _ORIGIN.findall(line)
            self._origins.append(found or [current])
            current = found[-1] if found else current

    def origin(self, line: int, among: Iterable[Path]) -> str:
        """`file:line` if one of these layouts wrote the line, else nothing."""
        files = set(map(str, among))
        origins = self._origins[line - 1] if 0 < line <= len(self._origins) else []
        return next((origin for origin in reversed(origins) if origin.rpartition(":")[0] in files), "")


class _Compiler(CodeGenerator):
    """What `finalize` gives is source already: Jinja2 would only copy it, escaping nothing."""

    def _output_child_pre(self, node: Expr, frame: Frame, finalize: Any) -> None:
        self.write(f"({finalize.src}")


class _Origins(Extension):
    def filter_stream(self, stream: TokenStream) -> Iterator[Token]:
        for token in stream:
            if token.type == "data":
                lines = enumerate(re.findall(r"[^\n]*\n|[^\n]+", token.value), start=token.lineno)
                marked = "".join(f"\x01{stream.filename}:{number}\x02{line}" for number, line in lines)
                yield Token(token.lineno, "data", marked)
            else:
                yield token


def has_own_answer_boxes(folder: Path | None) -> bool:
    """Whether a teacher's macros for the boxes are more than a copy of ours. Their places are then unknown."""

    def macros(path: Path) -> set[str]:
        source = path.read_text(encoding="utf-8-sig", errors="replace") if path.is_file() else ""
        return {" ".join(macro.split()) for macro in _BOX_MACROS.findall(source)}

    files = ("typst/blocks.typ", "latex/blocks.tex")
    return folder is not None and any(macros(folder / file) - macros(OURS / file) for file in files)


def macro_name(block: Block) -> str:
    return _WORD_START.sub("_", type(block).__name__).lower()


@lru_cache(maxsize=64)
def file_name(picture: Picture) -> str:
    return f"{hashlib.sha256(picture.data).hexdigest()[:16]}.{picture.format}"


def picture_files(paper: Paper) -> dict[str, bytes]:
    pictures = (block for block in (paper.cartouche.logo, *paper.blocks) if isinstance(block, Picture))
    return {file_name(picture): picture.data for picture in pictures}


def _check_columns(table: Table) -> None:
    if not re.fullmatch("[lcrp]+", table.align) or any(len(row) > len(table.align) for row in table.rows):
        raise InputError(
            _("“{align}” does not describe the columns of this table.").format(align=table.align),
            fix=_("Give one letter a column: l, c, r or p."),
        )


def _is_short(bullets: Bullets) -> bool:
    """Whether a list stays on one page."""
    return len(bullets.items) <= 12 and (bool(bullets.markers) or sum(map(estimated_width, bullets.items)) < 900)


def _table_width(table: Table) -> float:
    """Roughly how many digits wide a table is, with the columns that wrap at their narrowest."""
    columns = zip(table.align, zip_longest(*table.rows, fillvalue=()), strict=False)
    return sum(
        2 + (_NARROWEST_COLUMN if letter == "p" else max(map(estimated_width, cells))) for letter, cells in columns
    )


def _as_source(function: Callable[..., str]) -> Callable[..., Markup]:
    def source(*arguments: Any, **options: Any) -> Markup:
        return _source(function(*arguments, **options))

    return source


def _own_layouts(folder: Path | None, back_end: str) -> dict[str, Path]:
    if folder is None:
        return {}
    if not folder.is_dir():
        raise InputError(_("This folder of layouts does not exist."), where=str(folder))
    suffix = {"latex": ".tex", "typst": ".typ"}[back_end]
    found = {path.name: path for path in sorted((folder / back_end).glob(f"[!.]*{suffix}"))}
    ours = sorted(path.name for path in (OURS / back_end).glob(f"*{suffix}"))
    if found and not found.keys() & ours:
        name, path = next(iter(found.items()))
        raise InputError(_("No layout has this name."), where=str(path), fix=suggest(name, ours))
    return found
