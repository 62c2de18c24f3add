"""Blocks as an HTML fragment, styled by templates/html/paper.css."""

import base64
import re
from collections.abc import Callable, Iterable
from functools import cache, lru_cache, partial
from itertools import pairwise
from typing import TYPE_CHECKING, Literal
from xml.etree import ElementTree

import jinja2
from markupsafe import Markup, escape

from generator.pages.document import Block, Math, Picture, Text, Words, in_rows
from generator.pages.layouts import OURS, macro_name
from generator.pages.math import LITERAL, decode_text, parse
from generator.pages.math_vocabulary import COMMAND_OF, FUNCTIONS
from generator.pages.typography import tidy

if TYPE_CHECKING:
    from generator.figures.model import Drawing

MathStyle = Literal["mathml", "mathjax"]
_MEDIA_TYPES = {"png": "image/png", "jpg": "image/jpeg"}
_FIRST_SLOT = 0xF0000


def blocks_to_html(
    blocks: Iterable[Block], *, math: MathStyle, image: Callable[[bytes, str], str] | None = None
) -> str:
    """`image(data, extension)` gives the address of a picture or figure; without it, they are held inline."""
    macros = _layout().make_module(
        {
            "text": lambda text: Markup(text_to_html(text, math=math)),
            "formula": lambda latex: Markup(_math(latex, math, display=True)),
            "drawing": partial(_drawing, image=image),
            "address": partial(_address, image=image),
        }
    )
    return "".join(str(getattr(macros, macro_name(block))(block)) for block in in_rows(blocks))


def text_to_html(text: Text, *, math: MathStyle) -> str:
    return "".join(_math(span.latex, math) if isinstance(span, Math) else _words(span, math) for span in text)


def _words(words: Words, math: MathStyle) -> str:
    html = str(escape(tidy(words.text))).replace("\n", "<br>")
    if math == "mathjax":
        # MathJax finds no delimiter across an element's edge.
        html = re.sub(r"\\|\$(?=\$)", r"<span>\g<0></span>", html)
    html = f"<em>{html}</em>" if words.italic else html
    return f"<strong>{html}</strong>" if words.bold else html


@lru_cache(maxsize=4096)
def _math(latex: str, style: MathStyle, *, display: bool = False) -> str:
    parse(latex)
    source = "\\displaystyle " * display + latex
    return str(escape(f"\\({LITERAL.sub(_for_mathjax, source)}\\)")) if style == "mathjax" else _mathml(source)


def _for_mathjax(literal: re.Match[str]) -> str:
    """MathJax prints an escape inside `\\text` as it is typed, so those signs are set outside."""
    pieces = re.split(r"([%&#_${}])", decode_text(literal[2]))
    if len(pieces) == 1:
        return f"{literal[1]}{{{pieces[0]}}}"
    parts = (f"\\{piece}" if rank % 2 else f"{literal[1]}{{{piece}}}" for rank, piece in enumerate(pieces) if piece)
    return "{" + "".join(parts) + "}"


def _mathml(latex: str) -> str:
    from latex2mathml.converter import convert_to_element

    # latex2mathml neither decodes nor escapes what `\text` holds, so it gets a stand-in for each.
    texts: dict[int, str] = {}

    def slot(literal: re.Match[str]) -> str:
        code = _FIRST_SLOT + len(texts)
        texts[code] = decode_text(literal[2]).replace(" ", "\u00a0")
        return f"{literal[1]}{{{chr(code)}}}"

    source = LITERAL.sub(slot, latex).replace("{,}", "\\text{,}")
    source = "".join(f"{COMMAND_OF[sign]} " if sign in COMMAND_OF else sign for sign in source)
    # It knows alignment only under the name of the displayed environment.
    source = source.replace("{aligned}", "{align*}").replace("{gathered}", "{matrix}")
    root = convert_to_element(source if source.strip() else "{}")
    for element in root.iter():
        if element.text:
            element.text = re.sub(r"&#x(\w+);", lambda code: chr(int(code[1], 16)), element.text).translate(texts)
    for element in root.iter():
        _space_as_tex(element)
    return ElementTree.tostring(root, encoding="unicode", short_empty_elements=False)


def _space_as_tex(row: ElementTree.Element) -> None:
    """Browsers take every sign inside a row for a binary operator, and set `sin` against its argument."""
    for before, sign in pairwise(row):
        if sign.tag == "mo" and sign.text in ("/", "|"):
            sign.attrib |= {"lspace": "0", "rspace": "0"}
        elif sign.text in ("−", "+") and before.tag == "mo" and (before.text or "") not in ")]}|‖!":
            sign.set("form", "prefix")
        elif row.tag == "mrow" and sign.tag != "mo" and f"\\{before.text}" in FUNCTIONS:
            before.set("style", "padding-right: 0.17em")


def _drawing(drawing: "Drawing", image: Callable[[bytes, str], str] | None) -> Markup:
    from generator.figures.svg import to_svg

    svg = to_svg(drawing)
    return Markup('<img src="{}" alt="Figure">').format(image(svg.encode(), "svg")) if image else Markup(svg)


def _address(picture: Picture, image: Callable[[bytes, str], str] | None) -> str:
    data, extension = picture.data, picture.format
    if extension == "pdf":
        from generator.pages.preview import pdf_picture_png

        data, extension = pdf_picture_png(picture), "png"
    if image:
        return image(data, extension)
    return f"data:{_MEDIA_TYPES[extension]};base64,{base64.b64encode(data).decode()}"


@cache
def _layout() -> jinja2.Template:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(OURS / "html"),
        autoescape=True,
        trim_blocks=True,
        lstrip_blocks=True,
        undefined=jinja2.StrictUndefined,
    )
    return environment.get_template("paper_blocks.html")
