"""Plane geometry for drawings: millimetres, y up, angles in degrees counter-clockwise from x."""

import math
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

Point = tuple[float, float]


class Box(NamedTuple):
    """An upright rectangle."""

    left: float
    bottom: float
    right: float
    top: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    @property
    def corners(self) -> tuple[Point, ...]:
        return (self.left, self.bottom), (self.right, self.bottom), (self.right, self.top), (self.left, self.top)

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.bottom - margin, self.right + margin, self.top + margin)

    def meets(self, other: "Box") -> bool:
        return self[0] < other[2] and other[0] < self[2] and self[1] < other[3] and other[1] < self[3]


def bounds(points: Iterable[Point]) -> Box:
    xs, ys = zip(*points, strict=True)
    return Box(min(xs), min(ys), max(xs), max(ys))


def polar(origin: Point, distance: float, angle: float) -> Point:
    """The point at a distance from another, in a direction."""
    radians = math.radians(angle)
    return origin[0] + distance * math.cos(radians), origin[1] + distance * math.sin(radians)


def heading(start: Point, end: Point) -> float:
    """The direction from one point to another."""
    return math.degrees(math.atan2(end[1] - start[1], end[0] - start[0]))


def between(start: Point, end: Point, share: float = 0.5) -> Point:
    return start[0] + share * (end[0] - start[0]), start[1] + share * (end[1] - start[1])


def arc_points(centre: Point, radius: float, start: float, end: float) -> list[Point]:
    """An arc, as chords that stray from it by no more than 0.02 mm."""
    step = math.degrees(math.sqrt(0.16 / max(radius, 0.5)))
    count = max(2, math.ceil(abs(end - start) / step))
    return [polar(centre, radius, start + (end - start) * k / count) for k in range(count + 1)]


def edges(points: Sequence[Point], closed: bool) -> Iterator[tuple[Point, Point]]:
    return zip(points, (*points[1:], points[0]) if closed else points[1:], strict=False)


def is_clockwise(polygon: Sequence[Point]) -> bool:
    return sum(a[0] * b[1] - b[0] * a[1] for a, b in edges(polygon, True)) < 0


def is_inside(point: Point, polygon: Sequence[Point]) -> bool:
    x, y = point
    crossings = sum(
        (y0 > y) != (y1 > y) and x < x0 + (y - y0) * (x1 - x0) / (y1 - y0)
        for (x0, y0), (x1, y1) in edges(polygon, True)
    )
    return crossings % 2 == 1


def cuts(start: Point, end: Point, box: Box) -> bool:
    """Whether a segment passes through a box."""
    (x0, y0), (x1, y1) = start, end
    left, bottom, right, top = box
    if (x0 <= left >= x1) or (x0 >= right <= x1) or (y0 <= bottom >= y1) or (y0 >= top <= y1):
        return False
    sides = [(x1 - x0) * (y - y0) - (y1 - y0) * (x - x0) for x, y in box.corners]
    return min(sides) <= 0 <= max(sides)


def hatch_lines(rings: Sequence[Sequence[Point]], angle: float, spacing: float) -> list[tuple[Point, Point]]:
    """Parallel segments that fill an outline less its holes.

    They lie on one grid for the whole sheet, so the separate cuts of one part line up.
    """
    cos, sin = math.cos(math.radians(angle)), math.sin(math.radians(angle))
    crossings: dict[int, list[float]] = {}
    for ring in rings:
        turned = [(x * cos + y * sin, (y * cos - x * sin) / spacing - 0.5) for x, y in ring]
        for (u0, v0), (u1, v1) in edges(turned, True):
            for row in range(math.ceil(min(v0, v1)), math.ceil(max(v0, v1))):
                crossings.setdefault(row, []).append(u0 + (row - v0) * (u1 - u0) / (v1 - v0))
    lines = []
    for row, along in sorted(crossings.items()):
        along.sort()
        v = (row + 0.5) * spacing
        for u0, u1 in zip(along[::2], along[1::2], strict=True):
            if u1 - u0 > 0.2:
                lines.append(((u0 * cos - v * sin, u0 * sin + v * cos), (u1 * cos - v * sin, u1 * sin + v * cos)))
    return lines
