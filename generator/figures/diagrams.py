"""A small x-y diagram, such as a bending moment along a beam."""

from collections.abc import Callable, Mapping, Sequence

from generator.figures.annotations import axis
from generator.figures.geometry import Point, bounds
from generator.figures.model import Canvas


def plot(
    canvas: Canvas,
    corner: Point,
    size: tuple[float, float],
    points: Sequence[Point],
    x_name: str,
    y_name: str,
    *,
    x_ticks: Mapping[float, str] | None = None,
    y_ticks: Mapping[float, str] | None = None,
    hatched: bool = False,
) -> Callable[[float, float], Point]:
    """A curve through `points` (two at one abscissa make a jump), scaled with zero and the ticks to fill `size`.

    `corner` is the lower left one. Returns the function that places a pair of values on the canvas.
    """
    x_ticks, y_ticks = x_ticks or {}, y_ticks or {}
    span = bounds([(0, 0), *points, *((x, 0) for x in x_ticks), *((0, y) for y in y_ticks)])

    def place(x: float, y: float) -> Point:
        return (
            corner[0] + size[0] * (x - span.left) / (span.width or 1),
            corner[1] + size[1] * (y - span.bottom) / (span.height or 1),
        )

    x0, y0 = place(0, 0)
    curve = [place(*pair) for pair in points]
    if hatched and curve:
        canvas.hatched([(curve[0][0], y0), *curve, (curve[-1][0], y0)], 90, 1.6, pen="thin", fill=None)
    axis(canvas, (corner[0], y0), (corner[0] + size[0] + 6, y0), x_name)
    axis(canvas, (x0, corner[1]), (x0, corner[1] + size[1] + 5), y_name)
    if curve:
        canvas.polyline(curve)
    for value, text in x_ticks.items():
        x = place(value, 0)[0]
        canvas.line((x, y0 - 0.8), (x, y0 + 0.8), "thin")
        canvas.label_among([((x, y0), side) for side in (270, 90, 315, 225, 45, 135)], text, gap=1.4, size=8)
    for value, text in y_ticks.items():
        y = place(0, value)[1]
        canvas.line((x0 - 0.8, y), (x0 + 0.8, y), "thin")
        canvas.label_near((x0, y), text, 180, gap=1.4, size=8)
    return place
