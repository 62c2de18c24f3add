"""A finished figure: the few primitives that every writer can show."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Literal

from generator.figures.geometry import Box, Point, cuts, edges, is_inside

Pen = Literal["thick", "medium", "thin", "dashed", "axis", "heavy", "fine"]
Fill = Literal["white", "grey", "black"]

PEN_WIDTHS: dict[Pen, float] = {
    "heavy": 0.7,
    "thick": 0.45,
    "medium": 0.3,
    "thin": 0.18,
    "dashed": 0.22,
    "axis": 0.18,
    "fine": 0.07,
}
PEN_DASHES: dict[Pen, tuple[float, ...]] = {"dashed": (1.4, 1.0), "axis": (5.0, 0.9, 0.5, 0.9)}
GREY_PERCENT = 18
LABEL_SIZE = 9.0


@dataclass(frozen=True, slots=True)
class Path:
    points: tuple[Point, ...]
    closed: bool = False


@dataclass(frozen=True, slots=True)
class Circle:
    centre: Point
    radius: float


@dataclass(frozen=True, slots=True)
class Shape:
    """Outlines painted alike, in one go."""

    outlines: tuple[Path | Circle, ...]
    pen: Pen | None
    fill: Fill | None
    box: Box

    def __hash__(self) -> int:
        # Enough to tell shapes apart, without going through their points.
        return hash(self.box)

    @property
    def hides(self) -> bool:
        """Whether it covers what was drawn before. Black on black never does."""
        return self.fill in ("white", "grey")


@dataclass(frozen=True, slots=True)
class Label:
    """Prose whose baseline has its left end, middle or right end at a point. `box` is its estimated extent."""

    text: str
    at: Point
    align: Literal["left", "center", "right"]
    size: float
    box: Box


@dataclass(frozen=True, slots=True)
class Drawing:
    """Shapes from back to front, labels above them all, and the box that holds everything.

    `readable` are the values that a chart gives without writing them: its corners that fall on a line of its grid.
    """

    shapes: tuple[Shape, ...]
    labels: tuple[Label, ...]
    box: Box
    readable: frozenset[float] = frozenset()

    def __hash__(self) -> int:
        # Its thousands of points would take longer to hash than a page to write.
        return hash((self.box, len(self.shapes), self.labels))

    def layers(self) -> list[Shape]:
        """The same picture in few shapes: those painted alike are merged wherever their order cannot show."""
        return [
            replace(alike[0], outlines=tuple(outline for shape in alike for outline in shape.outlines), box=self.box)
            for alike in painted_together(self)
        ]


@lru_cache(maxsize=128)
def painted_together(drawing: Drawing) -> list[list[Shape]]:
    """The shapes of each layer. Copies share many of them, so a writer remembers what it has made of each."""
    placed: list[tuple[float, float, float, float, int]] = []
    hiding: list[tuple[float, float, float, float, int]] = []
    groups: dict[tuple[int, Pen | None, Fill | None], list[Shape]] = {}
    for shape in drawing.shapes:
        (left, bottom, right, top), hides = shape.box, shape.hides
        left, bottom, right, top = left - 0.2, bottom - 0.2, right + 0.2, top + 0.2
        met = [
            n
            for x0, y0, x1, y1, n in (placed if hides else hiding)
            if left < x1 and x0 < right and bottom < y1 and y0 < top
        ]
        below = max(met) if met else -1
        # Shapes that hide take the even levels, and ink the odd ones.
        level = below + 2 - below % 2 if hides else max(below, 0) + 1
        placed.append((left, bottom, right, top, level))
        if hides:
            hiding.append(placed[-1])
        groups.setdefault((level, shape.pen, shape.fill), []).append(shape)
    return [alike for _paint, alike in sorted(groups.items(), key=lambda group: group[0][0])]


def overlaps(drawing: Drawing) -> list[str]:
    """One line for each pair of labels that collide, and for each label that a visible line crosses."""
    faults = []
    for index, label in enumerate(drawing.labels):
        faults += [f"{label.text} / {other.text}" for other in drawing.labels[:index] if label.box.meets(other.box)]
        if crossings(label.box, drawing.shapes):
            faults.append(f"{label.text} / ―")
    return faults


def crossings(box: Box, shapes: Sequence[Shape]) -> int:
    """How many shapes put visible ink in a box."""
    return sum(1 for _shape in inking(box, shapes))


def inking(box: Box, shapes: Sequence[Shape]) -> Iterator[Shape]:
    """Those that put visible ink in a box, from the front."""
    left, bottom, right, top = box
    for shape in reversed(shapes):
        x0, y0, x1, y1 = shape.box
        if not (left < x1 and x0 < right and bottom < y1 and y0 < top):
            continue
        if any(_crosses(outline, box) for outline in shape.outlines):
            if shape.pen or shape.fill == "black":
                yield shape
        elif shape.fill and any(_holds(outline, (left, bottom)) for outline in shape.outlines):
            if shape.fill == "black":
                yield shape
            return


def _crosses(outline: Path | Circle, box: Box) -> bool:
    if isinstance(outline, Path):
        return any(cuts(start, end, box) for start, end in edges(outline.points, outline.closed))
    x, y = outline.centre
    nearest = math.hypot(max(box.left - x, 0, x - box.right), max(box.bottom - y, 0, y - box.top))
    return nearest < outline.radius < max(math.dist(outline.centre, corner) for corner in box.corners)


def _holds(outline: Path | Circle, point: Point) -> bool:
    if isinstance(outline, Path):
        return is_inside(point, outline.points)
    return math.dist(outline.centre, point) < outline.radius


def number(value: float) -> str:
    """A length as every writer prints it: to a hundredth of a millimetre, without trailing zeros."""
    return f"{round(value * 100) / 100:g}"
