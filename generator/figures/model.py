"""The canvas that figures are drawn on: millimetres on paper, y up, angles in degrees counter-clockwise."""

import math
from collections.abc import Iterable, Sequence
from copy import copy
from functools import lru_cache
from typing import Literal

from generator.common.errors import InputError
from generator.common.i18n import _
from generator.figures.drawing import (
    LABEL_SIZE,
    Circle,
    Drawing,
    Fill,
    Label,
    Path,
    Pen,
    Shape,
    crossings,
    inking,
    overlaps,
)
from generator.figures.geometry import Box, Point, arc_points, bounds, hatch_lines, heading, is_clockwise, polar
from generator.figures.lettering import extent

__all__ = ["Canvas", "Drawing", "Side", "Spot", "overlaps"]

MAX_WIDTH, MAX_HEIGHT = 170, 200
_MARGIN = 0.6
_CLEARANCE = 0.35
_SIDES = {
    "right": 0,
    "above right": 45,
    "above": 90,
    "above left": 135,
    "left": 180,
    "below left": 225,
    "below": 270,
    "below right": 315,
}

Side = (
    Literal["centre", "right", "above right", "above", "above left", "left", "below left", "below", "below right"]
    | float
)
"""Where a label lies from its point: a side of the page, or a direction in the canvas's own axes."""

Spot = tuple[Point, Side]
_Points = tuple[Point, ...]
# Most of a figure is the same from one copy to the next.
_shared = lru_cache(maxsize=2048)


class Canvas:
    """A sheet to draw on. Later shapes cover earlier ones where they are filled; labels are above everything."""

    def __init__(self) -> None:
        self._shapes: list[Shape] = []
        self._labels: list[Label] = []
        self._floating: list[tuple[str, float, list[tuple[Point, float | None, float]]]] = []
        self._axes = (1.0, 0.0, 0.0, 1.0, 0.0, 0.0)
        self._half = False

    def local(
        self, origin: Point = (0, 0), angle: float = 0, *, flip_x: bool = False, flip_y: bool = False
    ) -> "Canvas":
        """The same sheet in other axes: moved to `origin`, turned by `angle`, then with x or y reversed."""
        view = copy(self)
        ox, oy = self._on_sheet(origin)
        ux, uy = self._on_sheet(polar(origin, -1 if flip_x else 1, angle))
        vx, vy = self._on_sheet(polar(origin, -1 if flip_y else 1, angle + 90))
        view._axes = (ux - ox, uy - oy, vx - ox, vy - oy, ox, oy)
        return view

    def upper_half(self) -> "Canvas":
        """The same sheet, on which parts of revolution are drawn above their axis only."""
        view = copy(self)
        view._half = True
        return view

    def halves(self) -> tuple["Canvas", ...]:
        """This canvas and its mirror image in its x axis: draw on both for a part of revolution."""
        return (self,) if self._half else (self, self.local(flip_y=True))

    def line(self, start: Point, end: Point, pen: Pen = "thick") -> None:
        self.polyline((start, end), pen)

    def lines(self, segments: Iterable[Sequence[Point]], pen: Pen = "thick") -> None:
        """Several separate lines or polylines."""
        self._shapes += _outlined(tuple(map(self._all_on_sheet, segments)), pen)

    def polyline(self, points: Sequence[Point], pen: Pen = "thick") -> None:
        self.lines([points], pen)

    def polygon(self, points: Sequence[Point], pen: Pen | None = "thick", fill: Fill | None = None) -> None:
        self._shapes.append(_polygon(self._all_on_sheet(points), pen, fill))

    def rect(self, corner: Point, opposite: Point, pen: Pen | None = "thick", fill: Fill | None = None) -> None:
        self.polygon(bounds((corner, opposite)).corners, pen, fill)

    def circle(self, centre: Point, radius: float, pen: Pen | None = "thick", fill: Fill | None = None) -> None:
        self._shapes.append(_circle(self._on_sheet(centre), abs(float(radius)), pen, fill))

    def arc(self, centre: Point, radius: float, start: float, end: float, pen: Pen = "thick") -> None:
        self.polyline(arc_points(centre, radius, start, end), pen)

    def hatched(
        self,
        points: Sequence[Point],
        angle: float = 45,
        spacing: float = 2,
        *,
        pen: Pen | None = "thick",
        fill: Fill | None = "white",
        holes: Sequence[Sequence[Point]] = (),
    ) -> None:
        """A cut face. `angle` is taken on the page, so that both halves of a part are hatched alike."""
        if pen or fill:
            self.polygon(points, pen, fill)
        if pen:
            for hole in holes:
                self.polygon(hole, pen)
        self._shapes += _hatching(tuple(map(self._all_on_sheet, (points, *holes))), angle, spacing)

    def arrowhead(self, tip: Point, angle: float, length: float = 2.4) -> None:
        back = polar(tip, -length, angle)
        self.polygon(
            (tip, polar(back, 0.27 * length, angle + 90), polar(back, 0.27 * length, angle - 90)), None, "black"
        )

    def arrow(self, start: Point, end: Point, pen: Pen = "medium", *, both: bool = False) -> None:
        self.curved_arrow((start, end), pen, both=both)

    def curved_arrow(self, points: Sequence[Point], pen: Pen = "medium", *, both: bool = False) -> None:
        """A polyline that ends, and with `both` also starts, in an arrowhead."""
        length = {"heavy": 3.6, "thick": 3.0, "medium": 2.4}.get(pen, 2.1)
        stem = list(points)
        for _end in range(1 + both):
            tip = stem.pop()
            while len(stem) > 1 and math.dist(stem[-1], tip) < 0.8 * length:
                stem.pop()
            angle = heading(stem[-1], tip)
            self.arrowhead(tip, angle, length)
            # The stem stops inside the head, or its width would blunt the tip.
            stem.append(polar(tip, -0.8 * length, angle))
            stem.reverse()
        self.polyline(stem, pen)

    def label(self, at: Point, text: str, side: Side = "centre", *, gap: float = 1, size: float = LABEL_SIZE) -> None:
        """One upright line of prose (`$…$` for math), `gap` away from a point, at a size in points."""
        if text:
            self._labels.append(_placed(text, size, self._on_sheet(at), self._direction(side), gap))

    def label_near(
        self, at: Point, text: str, side: Side = "above", *, gap: float = 1, size: float = LABEL_SIZE
    ) -> None:
        """A label on that side if it is free once the figure is finished, or else in the nearest free place."""
        point, first = self._on_sheet(at), self._direction(side) or 0.0
        turns = (0, 45, -45, 90, -90, 135, -135, 180)
        if text:
            self._floating.append(
                (text, size, [(point, first + turn, gap + more) for more in (0, 1.2, 2.5, 4, 6) for turn in turns])
            )

    def label_among(self, spots: Sequence[Spot], text: str, *, gap: float = 1, size: float = LABEL_SIZE) -> None:
        """A label at the first of these spots that is free once the figure is finished."""
        places = [(self._on_sheet(at), self._direction(side)) for at, side in spots]
        if text:
            self._floating.append((text, size, [(*place, gap + more) for more in (0, 1.2, 2.5, 4) for place in places]))

    def drawing(self) -> Drawing:
        """The finished figure, which must fit a page."""
        labels = list(self._labels)
        for text, size, places in self._floating:
            labels.append(self._least_crowded((_placed(text, size, *place) for place in places), labels))
        boxes = [shape.box for shape in self._shapes] + [label.box for label in labels]
        if not boxes:
            raise InputError(_("The figure is empty."), fix=_("Draw something on its canvas."))
        lefts, bottoms, rights, tops = zip(*boxes, strict=True)
        box = Box(min(lefts), min(bottoms), max(rights), max(tops)).grown(_MARGIN)
        if not (box.width <= MAX_WIDTH and box.height <= MAX_HEIGHT):
            raise InputError(
                _("The figure measures {width:.0f} × {height:.0f} mm.").format(width=box.width, height=box.height),
                fix=_("Scale it down to {width} × {height} mm at most.").format(width=MAX_WIDTH, height=MAX_HEIGHT),
            )
        return Drawing(tuple(self._shapes), tuple(labels), box)

    def _least_crowded(self, candidates: Iterable[Label], labels: Sequence[Label]) -> Label:
        tried, taken = [], [label.box for label in labels]
        for label in candidates:
            room = label.box.grown(_CLEARANCE)
            if not (any(map(room.meets, taken)) or any(inking(room, self._shapes))):
                return label
            tried.append(label)
        return min(tried, key=lambda label: 3 * sum(map(label.box.meets, taken)) + crossings(label.box, self._shapes))

    def _on_sheet(self, point: Point) -> Point:
        a, b, c, d, e, f = self._axes
        x, y = point
        return a * x + c * y + e, b * x + d * y + f

    def _all_on_sheet(self, points: Iterable[Point]) -> _Points:
        a, b, c, d, e, f = self._axes
        return tuple([(a * x + c * y + e, b * x + d * y + f) for x, y in points])

    def _direction(self, side: Side) -> float | None:
        if isinstance(side, str):
            return None if side == "centre" else _SIDES[side]
        return heading(self._on_sheet((0, 0)), self._on_sheet(polar((0, 0), 1, side)))


@_shared
def _outlined(lines: tuple[_Points, ...], pen: Pen) -> tuple[Shape, ...]:
    """One shape, or none if there is no line."""
    return (Shape(tuple(map(Path, lines)), pen, None, bounds([p for line in lines for p in line])),) if lines else ()


@_shared
def _polygon(corners: _Points, pen: Pen | None, fill: Fill | None) -> Shape:
    # Writers merge fills, and two that wind opposite ways would cancel where they overlap.
    outline = Path(corners[::-1] if fill and is_clockwise(corners) else corners, closed=True)
    return Shape((outline,), pen, fill, bounds(corners))


@_shared
def _circle(centre: Point, radius: float, pen: Pen | None, fill: Fill | None) -> Shape:
    return Shape((Circle(centre, radius),), pen, fill, Box(*centre, *centre).grown(radius))


@_shared
def _hatching(rings: tuple[_Points, ...], angle: float, spacing: float) -> tuple[Shape, ...]:
    return _outlined(tuple(hatch_lines(rings, angle, spacing)), "thin")


@_shared
def _placed(text: str, size: float, at: Point, direction: float | None, gap: float) -> Label:
    width, height, depth = extent(text, size)
    dx, dy = (0.0, 0.0) if direction is None else polar((0, 0), 1, direction)
    x, y = at[0] + gap * dx, at[1] + gap * dy
    align: Literal["left", "center", "right"] = "left" if dx > 0.25 else "right" if dx < -0.25 else "center"
    # Beside a point, capitals are centred on it, so that labels in a row share a baseline.
    baseline = y + depth if dy > 0.25 else y - height if dy < -0.25 else y - extent("X", size)[1] / 2
    left = x - width * {"left": 0, "center": 0.5, "right": 1}[align]
    return Label(text, (x, baseline), align, float(size), Box(left, baseline - depth, left + width, baseline + height))
