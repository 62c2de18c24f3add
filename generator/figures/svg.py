"""A drawing as a self-contained SVG image."""

import re
from html import escape

from generator.figures.drawing import (
    GREY_PERCENT,
    PEN_DASHES,
    PEN_WIDTHS,
    Drawing,
    Label,
    Shape,
    number,
    painted_together,
)
from generator.figures.lettering import POINT, SCRIPT_SCALE, advances, runs
from generator.figures.outlines import written

_FILLS = {None: "none", "white": "#fff", "black": "#000", "grey": "#" + f"{round(2.55 * (100 - GREY_PERCENT)):02x}" * 3}
_FONTS = "Latin Modern Roman,Cambria,Times New Roman,Liberation Serif,serif"
_NOT_XML = re.compile("[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


def to_svg(drawing: Drawing) -> str:
    """One `<svg>` element at true size, on white, to be saved as a file or set inside HTML."""
    box = drawing.box
    paper = (
        f"<rect x='{number(box.left)}' y='{number(-box.top)}' width='{number(box.width)}' "
        f"height='{number(box.height)}' fill='#fff'/>"
    )
    labels = "".join(map(_text, drawing.labels))
    return f"{_opening(drawing)}{paper}{_geometry(drawing)}<g font-family='{_FONTS}'>{labels}</g></svg>"


def geometry_svg(drawing: Drawing) -> str:
    """The image without its labels. It holds no double quote and no backslash."""
    return f"{_opening(drawing)}{_geometry(drawing)}</svg>"


def _opening(drawing: Drawing) -> str:
    box = drawing.box
    width, height = number(box.width), number(box.height)
    return (
        f"<svg xmlns='http://www.w3.org/2000/svg' width='{width}mm' height='{height}mm' "
        f"viewBox='{number(box.left)} {number(-box.top)} {width} {height}'>"
    )


def _geometry(drawing: Drawing) -> str:
    paths = "".join(map(_path, painted_together(drawing)))
    return f"<g transform='scale(1 -1)' stroke-linecap='round' stroke-linejoin='round'>{paths}</g>"


def _path(alike: list[Shape]) -> str:
    shape = alike[0]
    paint = f"fill='{_FILLS[shape.fill]}'"
    if shape.pen:
        paint += f" stroke='#000' stroke-width='{PEN_WIDTHS[shape.pen]}'"
        if shape.pen in PEN_DASHES:
            paint += f" stroke-dasharray='{' '.join(map(number, PEN_DASHES[shape.pen]))}'"
    return f"<path {paint} d='{''.join([written(one).svg for one in alike])}'/>"


def _text(label: Label) -> str:
    em = label.size * POINT
    x, y = label.at
    pieces = runs(label.text)
    spans, arrows, raised = [], [], 0.0
    for run, start in zip(pieces, advances(pieces), strict=False):
        left = label.box.left + start * em
        rise = em * {-1: -0.2, 0: 0.0, 1: 0.38}[run.level]
        style = " font-style='italic'" * run.italic
        style += f" font-size='{number(em * SCRIPT_SCALE)}'" * bool(run.level)
        style += f" dy='{number(raised - rise)}'" * (rise != raised)
        style += f" dx='{number(-0.45 * em)}'" * (rise * raised < 0)
        spans.append(f"<tspan{style}>{escape(_NOT_XML.sub(' ', run.text))}</tspan>")
        if run.vector and not run.level:
            # Few fonts place the combining arrow well, so it is drawn.
            top = y + em * (0.88 if any(c.isupper() or c in "bdfhijklt" for c in run.text) else 0.66)
            arrows.append(f"M{number(left + 0.15 * em)} {number(-top)}h{number((run.width - 0.12) * em)}")
            arrows.append("m-.5 -.35l.5 .35l-.5 .35")
        raised = rise
    anchor = {"left": "start", "center": "middle", "right": "end"}[label.align]
    if arrows:
        # The arrows are placed from the estimated left end, so the letters must start there too.
        x, anchor = label.box.left, "start"
    text = f"<text x='{number(x)}' y='{number(-y)}' font-size='{number(em)}' text-anchor='{anchor}'>"
    drawn = f"<path fill='none' stroke='#000' stroke-width='0.14' d='{''.join(arrows)}'/>" if arrows else ""
    return f"{text}{''.join(spans)}</text>{drawn}"
