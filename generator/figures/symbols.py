"""What a schéma cinématique or a beam model shows besides joints. `angle` is the direction of the shaft."""

import math
from typing import Literal

from generator.figures.geometry import Point, heading, polar
from generator.figures.model import Canvas

_TICK = 1.6


def ground(canvas: Canvas, at: Point, angle: float = 0, width: float = 7) -> None:
    """The frame: a line centred on `at`, hatched below at `angle` 0 (so on its right at 90)."""
    local = canvas.local(at, angle)
    count = max(2, round((width - 0.4) / 1.3))
    starts = [-width / 2 + 0.4 + (width - 0.4) * k / count for k in range(count + 1)]
    local.line((-width / 2, 0), (width / 2, 0))
    local.lines([((x, 0), (x - 1.5, -1.8)) for x in starts], "thin")


def support(canvas: Canvas, at: Point, angle: float = 0, *, rolling: bool = False) -> None:
    """A beam's support under `at`: an articulation, or with `rolling` an appui simple."""
    local = canvas.local(at, angle)
    local.polygon([(0, 0), (-2.6, -4.2), (2.6, -4.2)], fill="white")
    for x in (-1.5, 1.5) if rolling else ():
        local.circle((x, -5), 0.8, "medium")
    ground(local, (0, -5.8 if rolling else -4.2), width=8)


def spur_gear(canvas: Canvas, at: Point, radius: float, angle: float = 0) -> None:
    """A line as long as the pitch diameter, with a tick at each end."""
    ticks = [((-_TICK, y), (_TICK, y)) for y in (-radius, radius)]
    canvas.local(at, angle).lines([((0, -radius), (0, radius)), *ticks])


def bevel_gear(canvas: Canvas, at: Point, radius: float, angle: float = 0, *, cone: float = 45) -> None:
    """Its ticks lie on the pitch cone, of half-angle `cone`, whose apex is towards `angle`."""
    local = canvas.local(at, angle)
    ticks = [[polar((0, side * radius), end, -side * cone) for end in (-_TICK, _TICK)] for side in (-1, 1)]
    local.lines([((0, -radius), (0, radius)), *ticks])


def internal_gear(canvas: Canvas, at: Point, radius: float, angle: float = 0, *, depth: float = 6) -> Point:
    """A ring gear with its teeth in the plane of `at`. Returns the centre of its web, `depth` towards `angle`."""
    rim = radius + 2.2
    bell = [(0, radius), (0, rim), (depth, rim), (depth, -rim), (0, -rim), (0, -radius)]
    canvas.local(at, angle).lines([bell, *(((-_TICK, y), (_TICK, y)) for y in (-radius, radius))])
    return polar(at, depth, angle)


def pitch_circle(canvas: Canvas, at: Point, radius: float) -> None:
    """A gear seen along its axis."""
    canvas.circle(at, radius, "axis")
    canvas.local(at).lines([((-1.2, 0), (1.2, 0)), ((0, -1.2), (0, 1.2))], "thin")


def pulley(canvas: Canvas, at: Point, radius: float, angle: float = 0) -> None:
    """A grooved pulley seen from the side."""
    grooves = [[(-_TICK, side * (radius + 2)), (0, side * radius), (_TICK, side * (radius + 2))] for side in (-1, 1)]
    canvas.local(at, angle).lines([((0, -radius), (0, radius)), *grooves])


def motor(canvas: Canvas, at: Point, text: str = "M", *, radius: float = 4.5, grounded: bool = False) -> None:
    """A lettered circle, drawn over the end of its shaft."""
    local = canvas.local(at)
    if grounded:
        local.line((0, -radius), (0, -radius - 2.5))
        ground(local, (0, -radius - 2.5))
    local.circle((0, 0), radius, fill="white")
    local.label((0, 0), text, size=11)


def spring(
    canvas: Canvas,
    start: Point,
    end: Point,
    *,
    width: float = 4,
    turns: int = 5,
    style: Literal["symbol", "section"] = "symbol",
) -> None:
    """A coil spring: a zigzag, or its cut wires with the far half of each turn."""
    local, length = canvas.local(start, heading(start, end)), math.dist(start, end)
    wire = min(0.14 * width, 0.3 * length / (turns + 1), 1.0)
    lead = min(2, length / 6) if style == "symbol" else wire
    pitch = (length - 2 * lead) / (2 * turns)
    if style == "symbol":
        zigzag = [(lead + (k + 0.5) * pitch, (-1) ** k * width / 2) for k in range(2 * turns)]
        local.polyline([(0, 0), (lead, 0), *zigzag, (length - lead, 0), (length, 0)], "medium")
        return
    wires = [(lead + k * pitch, (-1) ** k * (width / 2 - wire)) for k in range(2 * turns + 1)]
    for (x0, y0), (x1, y1) in zip(wires[::2], wires[1::2], strict=False):
        local.polygon([(x0 - wire, y0), (x0 + wire, y0), (x1 + wire, y1), (x1 - wire, y1)], "thin", "white")
    for centre in wires:
        local.circle(centre, wire, "thin", "black")
