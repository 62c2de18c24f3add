"""The plane schéma cinématique of any mechanism, and its graphe des liaisons."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, permutations

from generator import figures
from generator.figures.geometry import Point
from generator.figures.model import Canvas, Drawing

_CONTACTS = ("appui plan", "linéaire rectiligne", "ponctuelle")
_AXIS_NAMES: dict[float | None, str] = {None: "z", 0: "x", 90: "y"}
_BLANK = 6.5
_NODE = 3.6


@dataclass(frozen=True)
class Site:
    """A joint on the page. The line of the `inner` solid runs to `at`; the `outer` one starts at `tip`.

    The symbol's stem points towards `stem`. `end_on` shows it along z. A rotule opens towards `entry`.
    Solid 0 is the frame.
    """

    name: str
    kind: str
    at: Point
    inner: int
    outer: int
    stem: float = 270
    end_on: bool = False
    entry: float = 180
    reach: float = 8

    @property
    def tip(self) -> Point:
        return figures.polar(self.at, self.reach, self.stem)

    @property
    def direction(self) -> float | None:
        """The angle of the axis or normal that the symbol shows; None if it is z, or if any would do."""
        if self.kind in _CONTACTS:
            return self.stem % 180
        return None if self.end_on or self.kind == "rotule" else (self.stem + 90) % 180

    @property
    def axis_name(self) -> str:
        """x, y or z, or u for an oblique direction, which the schéma then draws."""
        return _AXIS_NAMES.get(self.direction, "u")


@dataclass(frozen=True)
class Linkage:
    """`balloons` has, for each moving solid in order, a point of its line and the direction of its number from it.

    `symbols` draws what is neither a line nor a joint: motors, gears, springs.
    """

    sites: tuple[Site, ...]
    lines: tuple[tuple[Point, ...], ...]
    balloons: tuple[tuple[Point, float], ...]
    symbols: Callable[[Canvas], None] | None = None

    def with_kinds(self, kinds: Mapping[str, str]) -> "Linkage":
        return replace(self, sites=tuple(replace(site, kind=kinds.get(site.name, site.kind)) for site in self.sites))


def schema(linkage: Linkage, names: Mapping[str, str] | None = None, blank: str = "") -> Drawing:
    """`names` labels some joints in place of all their centres. The joint `blank` is left for the student to draw."""
    canvas = Canvas()
    canvas.lines(linkage.lines)
    if linkage.symbols:
        linkage.symbols(canvas)
    for site in linkage.sites:
        _joint(canvas, site, blank=site.name == blank)
        if label := f"${site.name}$" if names is None else names.get(site.name):
            gap = _BLANK + 1 if site.name == blank else 4.6
            canvas.label_near(site.at, label, site.stem + (225 if site.end_on else 180), gap=gap)
    for number, (target, angle) in enumerate(linkage.balloons, 1):
        figures.balloon(canvas, figures.polar(target, 8, angle), number, target)
    corners = [*(point for line in linkage.lines for point in line), *(site.tip for site in linkage.sites)]
    origin = min(x for x, _y in corners) - 26, min(y for _x, y in corners) + 3
    figures.axes(canvas, origin, (r"$\vec{x}$", r"$\vec{y}$", r"$\vec{z}$"))
    return canvas.drawing()


def _joint(canvas: Canvas, site: Site, *, blank: bool) -> None:
    if site.outer == 0:
        figures.ground(canvas, site.tip, site.stem + 90)
    if site.axis_name == "u":
        start = figures.polar(site.tip, 4, site.stem)
        figures.axis(canvas, start, figures.polar(start, 9, site.direction or 0), r"$\vec{u}$")
    if blank:
        canvas.line(site.at, site.tip)
        canvas.circle(site.at, _BLANK, "dashed", "white")
        return
    end_on, mirrored = site.end_on, False
    if site.kind == "rotule":
        quarter = round((site.entry - site.stem) % 360 / 90)
        end_on, mirrored = quarter == 2, quarter > 2
    angle = site.stem + (-90 if mirrored else 90)
    figures.JOINTS[site.kind](canvas, site.at, angle, view="end" if end_on else "side", stem=site.reach, flip=mirrored)


def joint_graph(edges: Sequence[tuple[int, int, str]]) -> Drawing:
    """Solids 0, 1, 2… round an ellipse, and a named edge for each joint. Joints in parallel bow apart."""
    count = 1 + max(max(first, second) for first, second, _name in edges)
    seats = min(((0, *others) for others in permutations(range(1, count))), key=lambda seats: _crossings(seats, edges))
    around = [figures.polar((0, 0), 1, 270 - 360 * seat / count) for seat in seats]
    nodes = [(46 * x, 19 * y) for x, y in around]
    canvas = Canvas()
    for rank, (first, second, name) in enumerate(edges):
        parallel = [other for other, edge in enumerate(edges) if {first, second} == set(edge[:2])]
        start, end = nodes[min(first, second)], nodes[max(first, second)]
        middle, side = figures.between(start, end, 0.5), figures.heading(start, end) + 90
        if abs((side - figures.heading((0, 0), middle) + 180) % 360 - 180) > 90:
            side += 180
        bow = 7 * ((len(parallel) - 1) / 2 - parallel.index(rank))
        shares = [step / 16 for step in range(17)]
        curve = [figures.polar(figures.between(start, end, t), 4 * bow * t * (1 - t), side) for t in shares]
        canvas.polyline(curve, "medium")
        canvas.label_near(curve[8], name, side + 180 * (bow < 0))
    for solid, node in enumerate(nodes):
        canvas.circle(node, _NODE, fill="grey" if solid == 0 else "white")
        canvas.label(node, str(solid))
    return canvas.drawing()


def _crossings(seats: Sequence[int], edges: Sequence[tuple[int, int, str]]) -> int:
    """How many edges cross when each solid has that rank round the ellipse."""
    chords = sorted(sorted((seats[first], seats[second])) for first, second, _name in edges)
    return sum(a < c < b < d for (a, b), (c, d) in combinations(chords, 2))
