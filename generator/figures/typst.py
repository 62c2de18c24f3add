"""A drawing as Typst content."""

from collections.abc import Callable

from generator.figures.drawing import LABEL_SIZE, Drawing, number
from generator.figures.svg import geometry_svg


def to_typst(drawing: Drawing, label: Callable[[str], str]) -> str:
    """One expression, to follow a `#`. `label` turns a label's prose into Typst markup.

    The geometry is an inline SVG image, which Typst compiles faster than its own curves.
    """
    box = drawing.box
    size = f"width: {number(box.width)}mm, height: {number(box.height)}mm"
    lines = [
        f"box({size}, {{",
        # With these edges and a wide leading, the bottom of a label is its baseline, subscripts or not.
        f'set text(size: {LABEL_SIZE:g}pt, bottom-edge: "baseline"); set par(leading: 3em, justify: false)',
        f'place(top + left, image(bytes("{geometry_svg(drawing)}"), format: "svg", {size}))',
    ]
    origins = {"left": box.left, "center": (box.left + box.right) / 2, "right": box.right}
    for item in drawing.labels:
        dx, dy = number(item.at[0] - origins[item.align]), number(box.bottom - item.at[1])
        sized = "" if item.size == LABEL_SIZE else f"text({item.size:g}pt)"
        lines.append(f"place(bottom + {item.align}, dx: {dx}mm, dy: {dy}mm, {sized}[{label(item.text)}])")
    return "\n".join([*lines, "})"])
