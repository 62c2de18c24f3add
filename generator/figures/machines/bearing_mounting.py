"""A shaft on two bearings with an overhung wheel: the drawing to complete, and its model.

`fixed` names the deep-groove bearing that locates the shaft, "A" or "B". Empty, it stands for two angular-contact
bearings in X.
"""

from itertools import product

from generator import figures
from generator.figures.geometry import Point
from generator.figures.machines.fastening import fastening
from generator.figures.model import Canvas, Drawing

_SPAN = 56
_HALF = 5.5
_SEAT = 11
_BORE = 23
_WALL = 31
_LEFT, _RIGHT = -13, _SPAN + 13
_HUB = (_RIGHT + 16, _RIGHT + 40)
_HUB_SEAT, _SEAL_SEAT = 8.0, 10.0
_SHIM = 0.9


def mounting_to_complete(fixed: str) -> Drawing:
    """The housing, the bearings and the wheel, with no shaft and no stop. Which way a bearing faces is left open."""
    canvas = Canvas()
    _housing_and_wheel(canvas)
    if fixed:
        _bearings(canvas, fixed)
    else:
        for half, x in product(canvas.halves(), (0, _SPAN)):
            half.rect((x - _HALF, _SEAT), (x + _HALF, _BORE), "medium")
        _name_the_pair(canvas)
    figures.centre_line(canvas, _LEFT - 8, _HUB[1] + 12)
    return canvas.drawing()


def mounting_model(fixed: str, ring: bool = False) -> Drawing:
    """One solution. The axial load, on the fixed bearing or else on the wheel, goes to a nut, or to a `ring`."""
    canvas = Canvas()
    _housing_and_wheel(canvas)
    _covers(canvas, fixed)
    nut_at, wheel_nut = "" if ring else fixed, bool(fixed) or not ring
    _shaft(canvas, nut_at, wheel_nut)
    figures.key(canvas, _HUB[0] + 4, _HUB[1] - 5, _HUB_SEAT, height=4)
    _bearings(canvas, fixed)
    if wheel_nut:
        figures.lock_nut(canvas, _HUB[1], _HUB[1] + 6, _HUB_SEAT - 1.3, _HUB_SEAT + 5.5)
    else:
        figures.circlip(canvas, _HUB[1], _HUB_SEAT, "right")
    if fixed:
        _stops(canvas, fixed, nut_at)
    else:
        _name_the_pair(canvas)
        figures.callout(canvas, (_LEFT + 8, _WALL + 4), "Cales de réglage", (_LEFT - _SHIM / 2, _WALL), "right")
    return canvas.drawing()


def _shaft(canvas: Canvas, nut_at: str, wheel_nut: bool) -> None:
    """Diameters fall towards both ends, and a seat stops short of the face that a nut clamps."""
    thread, width, hub = _SEAT - 0.5, 2 * _HALF, _HUB[1] - _HUB[0]
    seats = {name: [(width - 0.8, _SEAT), (7, thread)] if name == nut_at else [(width + 4, _SEAT)] for name in "AB"}
    beyond = {name: sum(length for length, _radius in steps) - _HALF for name, steps in seats.items()}
    middle = [(_SPAN - width, _SEAT + 2.5), *seats["B"], (_HUB[0] - _SPAN - beyond["B"], _SEAL_SEAT)]
    end = [(hub - 1, _HUB_SEAT), (10, _HUB_SEAT - 1.3)] if wheel_nut else [(hub + 5, _HUB_SEAT)]
    figures.shaft(canvas, -beyond["A"], [*reversed(seats["A"]), *middle, *end])


def _stops(canvas: Canvas, fixed: str, nut_at: str) -> None:
    for name, outwards in (("A", canvas.local(flip_x=True)), ("B", canvas.local((_SPAN, 0)))):
        if name == nut_at:
            figures.lock_nut(outwards, _HALF, _HALF + 5, _SEAT - 0.5, _SEAT + 5)
        else:
            figures.circlip(outwards, _HALF, _SEAT, "right")
    if fixed == "A":
        figures.circlip(canvas, _HALF, _BORE, "right", bore=True)
    else:
        figures.circlip(canvas, _SPAN - _HALF, _BORE, "left", bore=True)


def key_and_groove() -> Drawing:
    """What the symbols of the tables of keys and rings measure."""
    canvas = Canvas()
    canvas.hatched([figures.polar((0, 0), 15, angle) for angle in range(0, 360, 6)], 45, 2)
    canvas.hatched([figures.polar((0, 0), 9, angle) for angle in range(0, 360, 6)], 135, 1.4)
    canvas.rect((-3, 10.5), (3, 11.5), fill="white")
    canvas.rect((-3, 5.5), (3, 10.5), fill="white")
    figures.dimension(canvas, (-3, 11.5), (3, 11.5), "$b$", y=18)
    figures.dimension(canvas, (0, -9), (-3, 5.5), "$j$", x=-20)
    figures.dimension(canvas, (3, 5.5), (3, 9), "$t_1$", x=20)
    figures.shaft(canvas, 48, [(18, 10), (3, 7.5), (8, 10)])
    figures.dimension(canvas, (48.8, -10), (48.8, 10), "Portée", x=42)
    figures.dimension(canvas, (69, -7.5), (69, 7.5), "Ø$d_2$", x=90)
    figures.dimension(canvas, (66, 10), (69, 10), "$m$", y=15)
    return canvas.drawing()


def _housing_and_wheel(canvas: Canvas) -> None:
    figures.housing(canvas, _LEFT, [(_RIGHT - _LEFT, _BORE)], _WALL)
    figures.gear_wheel(canvas, *_HUB, _HUB_SEAT, 27, 135, tooth=4)
    canvas.rect((_HUB[0], _HUB_SEAT), (_HUB[1], _HUB_SEAT + 2.2), fill="white")
    canvas.label((sum(_HUB) / 2, -_WALL), "Roue", "below", gap=1.5)


def _name_the_pair(canvas: Canvas) -> None:
    """From the wheel outwards, as on the beam that an exam takes their load from."""
    for x, name in ((_SPAN, "A"), (0, "B")):
        canvas.label((x, -_WALL), f"Roulement {name}", "below", gap=1.5)


def _bearings(canvas: Canvas, fixed: str) -> None:
    for x, name in ((0, "A"), (_SPAN, "B")):
        if fixed:
            figures.ball_bearing(canvas, x - _HALF, x + _HALF, _SEAT, _BORE)
            canvas.label((x, -_WALL), f"{name} (palier {'fixe' if name == fixed else 'libre'})", "below", gap=1.5)
        else:
            figures.angular_bearing(canvas, x - _HALF, x + _HALF, _SEAT, _BORE, flip=name == "A")


def _covers(canvas: Canvas, fixed: str) -> None:
    """A cover's spigot bears on the outer ring, unless that bearing is the free one."""
    shim = 0 if fixed else _SHIM
    blind, pierced = canvas.local((_LEFT - shim, 0)), canvas.local((_RIGHT, 0), flip_x=True)
    outlines: dict[str, list[Point]] = {}
    for name, gap in (("A", shim), ("B", 0)):
        reach = gap - _LEFT - _HALF if fixed in (name, "") else 3.5
        outlines[name] = [(-4, _WALL), (0, _WALL), (0, _BORE), (reach, _BORE), (reach, _BORE - 2.5), (0, _BORE - 2.5)]
    blind.hatched([*outlines["A"], *((x, -y) for x, y in reversed(outlines["A"]))], 135, 1.6)
    seal = _SEAL_SEAT + 5.5
    boss = [(0, seal), (-5, seal), (-5, _SEAL_SEAT + 1), (-7, _SEAL_SEAT + 1), (-7, seal + 2.5), (-4, seal + 2.5)]
    figures.revolved(pierced, [*outlines["B"], *boss], 135, 1.6)
    figures.lip_seal(canvas, _RIGHT, _RIGHT + 5, _SEAL_SEAT, seal)
    for cover, gap in ((blind, shim), (pierced, 0)):
        for half in cover.halves():
            if gap:
                half.rect((0, _BORE), (gap, _WALL), "thin", "black")
            fastening(half.local((-4, (_BORE + _WALL) / 2)), 4 + gap, 2.8)
