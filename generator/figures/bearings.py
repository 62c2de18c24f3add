"""Rolling bearings in section, sized like the other parts. Both rings are hatched alike, as one component."""

from collections.abc import Sequence

from generator.figures.geometry import Point
from generator.figures.model import Canvas

# Outlines are in shares of the bearing's width and of its radial height.
_INNER_RING = [(0, 0), (1, 0), (1, 0.3), (0, 0.3)]
_OUTER_RING = [(0, 0.7), (1, 0.7), (1, 1), (0, 1)]


def ball_bearing(canvas: Canvas, left: float, right: float, inner: float, outer: float) -> None:
    """A deep-groove ball bearing."""
    _bearing(canvas, left, right, inner, outer, [_INNER_RING, _OUTER_RING])


def angular_bearing(
    canvas: Canvas, left: float, right: float, inner: float, outer: float, *, flip: bool = False
) -> None:
    """An angular-contact ball bearing, turned like `tapered_bearing`."""
    cone = [(0, 0), (1, 0), (1, 0.17), (0.5, 0.24), (0.5, 0.38), (0, 0.38)]
    _bearing(canvas, left, right, inner, outer, [cone, [(1 - u, 1 - v) for u, v in cone]], flip=flip)


def roller_bearing(canvas: Canvas, left: float, right: float, inner: float, outer: float) -> None:
    """A cylindrical roller bearing whose inner ring is free to slide."""
    rings = [[(0, 0), (1, 0), (1, 0.26), (0, 0.26)], [(0, 0.62), (1, 0.62), (1, 1), (0, 1)]]
    _bearing(canvas, left, right, inner, outer, rings, [(0.2, 0.26), (0.8, 0.26), (0.8, 0.75), (0.2, 0.75)])


def tapered_bearing(
    canvas: Canvas, left: float, right: float, inner: float, outer: float, *, flip: bool = False
) -> None:
    """A tapered roller bearing, with its cone stopped on the left and its cup on the right, unless `flip`.

    Its load centre is then on the left: this is the left bearing of an O mounting, and the right one of an X.
    """
    cone = [(0, 0), (1, 0), (1, 0.27), (0.84, 0.27), (0.81, 0.2), (0.16, 0.36), (0.19, 0.5), (0, 0.5)]
    cup = [(0.12, 0.85), (1, 0.54), (1, 1), (0.12, 1)]
    roller = [(0.16, 0.36), (0.81, 0.2), (0.91, 0.572), (0.28, 0.794)]
    _bearing(canvas, left, right, inner, outer, [cone, cup], roller, flip)


def thrust_bearing(canvas: Canvas, left: float, right: float, inner: float, outer: float) -> None:
    """A thrust ball bearing."""
    washers = [[(v, u) for u, v in ring] for ring in (_INNER_RING, _OUTER_RING)]
    _bearing(canvas, left, right, inner, outer, washers)


def _bearing(
    canvas: Canvas,
    left: float,
    right: float,
    inner: float,
    outer: float,
    rings: Sequence[Sequence[Point]],
    roller: Sequence[Point] = (),
    flip: bool = False,
) -> None:
    width, height = right - left, outer - inner

    def sized(outline: Sequence[Point]) -> list[Point]:
        return [(right - u * width if flip else left + u * width, inner + v * height) for u, v in outline]

    for half in canvas.halves():
        half.rect((left, inner), (right, outer), "medium", "white")
        for ring in rings:
            half.hatched(sized(ring), 135, 0.9, pen="medium", fill=None)
        if roller:
            half.polygon(sized(roller), "medium", "white")
        else:
            half.circle(sized([(0.5, 0.5)])[0], min(0.3 * height, 0.42 * width), "medium", "white")
