"""A drawing as a TikZ picture that needs no TikZ library."""

from collections.abc import Callable
from functools import lru_cache

from pylatex import NoEscape, TikZ, TikZNode, TikZOptions

from generator.figures.drawing import (
    GREY_PERCENT,
    LABEL_SIZE,
    PEN_DASHES,
    PEN_WIDTHS,
    Drawing,
    Label,
    Shape,
    number,
    painted_together,
)
from generator.figures.geometry import Point
from generator.figures.outlines import written

_ANCHORS = {"left": "base west", "center": "base", "right": "base east"}
# Spelled without "!", which French babel makes active.
_GREY = rf"\definecolor{{figuregrey}}{{gray}}{{{1 - GREY_PERCENT / 100:g}}}"


def to_tikz(drawing: Drawing, label: Callable[[str], str]) -> str:
    """A `tikzpicture` in millimetres. `label` turns a label's prose into LaTeX."""
    options = ["x=1mm", "y=1mm", "line cap=round", "line join=round", "inner sep=0pt", "outer sep=0pt"]
    picture = TikZ(options=TikZOptions(*map(NoEscape, [*options, _font(LABEL_SIZE)])))
    picture.escape, picture.content_separator = False, "\n"
    box = drawing.box
    picture.append(rf"\useasboundingbox {_point(box[:2])} rectangle {_point(box[2:])};")
    if any(shape.fill == "grey" for shape in drawing.shapes):
        picture.append(_GREY)
    nodes = [_node(item, label(item.text)) for item in drawing.labels]
    picture.append("\n".join([*map(_path, painted_together(drawing)), *nodes]))
    return str(picture.dumps())


def _font(size: float) -> str:
    return rf"font=\fontsize{{{size:g}}}{{{size:g}}}\selectfont"


def _point(point: Point) -> str:
    return f"({number(point[0])},{number(point[1])})"


def _path(alike: list[Shape]) -> str:
    """Written directly: PyLaTeX's paths know neither `cycle` nor separate pieces."""
    shape, options = alike[0], []
    if shape.pen:
        options.append(f"line width={PEN_WIDTHS[shape.pen]}mm")
        if shape.pen in PEN_DASHES:
            dashes = (f"{'off' if k % 2 else 'on'} {length:g}mm" for k, length in enumerate(PEN_DASHES[shape.pen]))
            options.append(f"dash pattern={' '.join(dashes)}")
    if shape.fill:
        options.append(f"fill={'figuregrey' if shape.fill == 'grey' else shape.fill}")
    outlines = "\n  ".join([written(one).tikz for one in alike])
    return rf"\{'draw' if shape.pen else 'path'}[{', '.join(options)}] {outlines};"


def _node(item: Label, text: str) -> str:
    return _unplaced_node(item.align, item.size, text).replace("at={}", f"at={{{_point(item.at)}}}", 1)


@lru_cache(maxsize=1024)
def _unplaced_node(align: str, size: float, text: str) -> str:
    options = [f"anchor={_ANCHORS[align]}", "at={}"]
    if size != LABEL_SIZE:
        options.append(_font(size))
    return str(TikZNode(options=TikZOptions(*map(NoEscape, options)), text=text).dumps())
