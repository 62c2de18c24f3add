"""What is written on a figure: axes, points, loads, dimensions and part numbers.

Their labels move aside when the finished figure leaves no room on the side asked for.
"""

import math
from collections.abc import Sequence

from generator.figures.drawing import Pen
from generator.figures.geometry import Point, arc_points, between, heading, polar
from generator.figures.model import Canvas, Side, Spot

_DEPTH = (-0.5, -0.36)
_BALLOON = 2.7
_SHORT_DIMENSION = 5.5


def oblique(x: float, y: float, z: float) -> Point:
    """A point of space on the page: x to the right, y up, z towards the reader."""
    return x + _DEPTH[0] * z, y + _DEPTH[1] * z


def oblique_arc(centre: Point, radius: float, start: float = 0, end: float = 360) -> list[Point]:
    """An arc about the x axis of `oblique`, with angles from y towards z."""
    offsets = (oblique(0, y, z) for y, z in arc_points((0, 0), radius, start, end))
    return [(centre[0] + dx, centre[1] + dy) for dx, dy in offsets]


def axis(canvas: Canvas, start: Point, end: Point, name: str) -> None:
    canvas.arrow(start, end, "thin")
    canvas.label_near(end, name, heading(start, end), gap=0.7)


def axes(
    canvas: Canvas, at: Point, names: Sequence[str] = (r"$\vec{x}$", r"$\vec{y}$"), angle: float = 0, length: float = 10
) -> None:
    """Two axes at a right angle. A third name is the axis that points at the reader, shown as a dotted circle."""
    for name, turn in zip(names, (0, 90), strict=False):
        axis(canvas, at, polar(at, length, angle + turn), name)
    if len(names) > 2:
        canvas.circle(at, 1.3, "thin", "white")
        canvas.circle(at, 0.35, None, "black")
        canvas.label_near(at, names[2], angle + 225, gap=1.9)


def oblique_axes(
    canvas: Canvas, at: Point, names: Sequence[str] = (r"$\vec{x}$", r"$\vec{y}$", r"$\vec{z}$"), length: float = 10
) -> None:
    tips = oblique(length, 0, 0), oblique(0, length, 0), oblique(0, 0, 1.4 * length)
    for name, tip in zip(names, tips, strict=True):
        axis(canvas.local(at), (0, 0), tip, name)


def point(canvas: Canvas, at: Point, name: str, side: Side = "above right", *, gap: float = 1.2) -> None:
    canvas.circle(at, 0.6, None, "black")
    canvas.label_near(at, name, side, gap=gap)


def force(canvas: Canvas, at: Point, angle: float, name: str, *, length: float = 12, pushing: bool = False) -> None:
    """An arrow towards `angle` that starts at `at`, or with `pushing` ends there. The name is at its free end."""
    free = polar(at, -length if pushing else length, angle)
    canvas.arrow(*((free, at) if pushing else (at, free)), "heavy")
    outwards = heading(at, free)
    spots: list[Spot] = [(free, outwards + turn) for turn in (0, -45, 45, -90, 90, -20, 20, -65, 65)]
    spots += [(between(at, free, share), outwards + turn) for share in (0.8, 0.5) for turn in (-90, 90)]
    canvas.label_among(spots, name, gap=1.1)


def couple(canvas: Canvas, at: Point, name: str, *, clockwise: bool = False, radius: float = 5) -> None:
    """A couple or a rotation in the plane of the page."""
    points = arc_points(at, radius, -30, 210)
    canvas.curved_arrow(points[::-1] if clockwise else points, "thick")
    canvas.label_near(at, name, 90, gap=radius + 1)


def torque(canvas: Canvas, at: Point, name: str, angle: float = 0, *, radius: float = 6) -> None:
    """A couple or a rotation about a shaft already drawn, positive about the direction `angle`."""
    local = canvas.local(at, angle)
    # The shaft is broken where the near side of the loop passes in front of it.
    near = radius * _DEPTH[0] / math.hypot(1, _DEPTH[1])
    local.rect((near - 0.9, -0.6), (near + 0.9, 0.6), None, "white")
    local.curved_arrow(oblique_arc((0, 0), radius, -85, 225), "thick")
    local.label_near((0, 0), name, 90, gap=1.07 * radius + 1)


def spread_load(
    canvas: Canvas, start: Point, end: Point, name: str, *, height: float = 7, end_height: float | None = None
) -> None:
    """Arrows onto a segment, from above when it runs left to right; `end_height` makes the load vary linearly."""
    local, length = canvas.local(start, heading(start, end)), math.dist(start, end)
    first, last = (0, height), (length, height if end_height is None else end_height)
    count = max(2, round(length / 5))
    for x, y in (between(first, last, k / count) for k in range(count + 1)):
        if abs(y) > 2.2:
            local.arrow((x, y), (x, 0), "thin")
    local.line(first, last, "medium")
    top = between(first, last)
    local.label_near(top, name, math.copysign(90, top[1]))


def dimension(
    canvas: Canvas,
    start: Point,
    end: Point,
    text: str,
    *,
    x: float | None = None,
    y: float | None = None,
    one_way: bool = False,
    pen: Pen = "thin",
) -> None:
    """A dimension between two points: horizontal at the level `y`, vertical at `x`, or else straight between them.

    `one_way` leaves out the first arrowhead, for a radius or a link of a chain.
    """
    first, last = _extended(canvas, start, end, x, y)
    local, length = canvas.local(first, heading(first, last)), math.dist(first, last)
    if one_way and length > 2.2:
        local.arrow((0, 0), (length, 0), pen)
    elif length >= _SHORT_DIMENSION:
        local.arrow((0, 0), (length, 0), pen, both=True)
    else:
        local.line((0, 0), (length, 0), pen)
        local.arrow((-4, 0), (length if one_way else 0, 0), pen)
        if not one_way:
            local.arrow((length + 4, 0), (length, 0), pen)
    _name_line(canvas, first, last, text, 0.8)


def condition(
    canvas: Canvas, start: Point, end: Point, text: str, *, x: float | None = None, y: float | None = None
) -> None:
    """The double-line arrow of a cote condition, placed like a dimension."""
    first, last = _extended(canvas, start, end, x, y)
    local, length = canvas.local(first, heading(first, last)), math.dist(first, last)
    neck = length - min(2.4, 0.6 * length)
    local.lines([((0, side), (neck, side)) for side in (-0.4, 0.4)], "medium")
    local.polygon([(length, 0), (neck, 1), (neck, -1)], None, "black")
    _name_line(canvas, first, last, text, 1.4)


def angle_mark(canvas: Canvas, at: Point, start: float, end: float, name: str, *, radius: float = 9) -> None:
    canvas.arc(at, radius, start, end, "thin")
    middle = (start + end) / 2
    canvas.label_near(polar(at, radius, middle), name, middle)


def balloon(canvas: Canvas, at: Point, number: int | str, target: Point | None = None) -> None:
    """A circled part number, with a leader that ends in a dot on the part."""
    if target is not None:
        _leader(canvas, at, target)
    canvas.circle(at, max(_BALLOON, 1 + 0.85 * len(str(number))), "medium", "white")
    canvas.label(at, str(number))


def callout(canvas: Canvas, at: Point, text: str, target: Point, side: Side | None = None) -> None:
    """A few words at the end of a leader."""
    _leader(canvas, at, target)
    canvas.label_near(at, text, heading(target, at) if side is None else side, gap=0.8, size=8)


def _leader(canvas: Canvas, start: Point, target: Point) -> None:
    canvas.line(start, target, "thin")
    canvas.circle(target, 0.5, None, "black")


def _extended(canvas: Canvas, start: Point, end: Point, x: float | None, y: float | None) -> tuple[Point, Point]:
    """The ends of a dimension line, once its extension lines are drawn."""
    first, last = ((px if x is None else x, py if y is None else y) for px, py in (start, end))
    feet = [(origin, foot) for origin, foot in ((start, first), (end, last)) if origin != foot]
    canvas.lines([(origin, polar(foot, 1.2, heading(origin, foot))) for origin, foot in feet], "thin")
    return first, last


def _name_line(canvas: Canvas, first: Point, last: Point, text: str, gap: float) -> None:
    """Above the line or on its left, as a drawing is read; failing that, further along or past an end."""
    along = heading(first, last)
    upper = along + (90 if -89 < along <= 91 else -90)
    spots: list[Spot] = [
        (between(first, last, share), side) for side in (upper, upper + 180) for share in (0.5, 0.72, 0.28)
    ]
    for end, outwards in ((last, along), (first, along + 180)):
        spots += [(end, outwards), (polar(end, 4, outwards), outwards)]
    canvas.label_among(spots, text, gap=gap)
