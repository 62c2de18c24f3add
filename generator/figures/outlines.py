"""A shape's outlines as SVG and as TikZ, written together since both print the same coordinates."""

from functools import lru_cache
from itertools import chain
from typing import NamedTuple

from generator.figures.drawing import Circle, Path, Shape, number

_POINTS_A_LINE = 6


class Written(NamedTuple):
    svg: str
    tikz: str


@lru_cache(maxsize=4096)
def written(shape: Shape) -> Written:
    """Copies share about half of their shapes."""
    svg, tikz, values = [], [], list[float]()
    for outline in shape.outlines:
        if isinstance(outline, Path):
            patterns = _path_patterns(len(outline.points), outline.closed)
            values += chain.from_iterable(outline.points)
        else:
            patterns = _circle_patterns(outline)
        svg.append(patterns.svg)
        tikz.append(patterns.tikz)
    numbers = tuple(("%.2f " * len(values) % tuple(values)).replace("-0.00", "0.00").split())
    return Written("".join(svg) % numbers, "\n  ".join(tikz) % numbers)


@lru_cache(maxsize=512)
def _path_patterns(count: int, closed: bool) -> Written:
    points = ["(%s,%s)"] * count + ["cycle"] * closed
    lines = (" -- ".join(points[start : start + _POINTS_A_LINE]) for start in range(0, len(points), _POINTS_A_LINE))
    return Written("M" + " ".join(["%s %s"] * count) + "Z" * closed, "\n  -- ".join(lines))


def _circle_patterns(circle: Circle) -> Written:
    (x, y), r = circle.centre, round(circle.radius, 2)
    halves = f"a{r:g} {r:g} 0 0 1 {-2 * r:g} 0a{r:g} {r:g} 0 0 1 {2 * r:g} 0Z"
    tikz = f"({number(x)},{number(y)}) circle ({number(circle.radius)}mm)"
    return Written(f"M{float(x + r):z.2f} {float(y):z.2f}{halves}", tikz)
