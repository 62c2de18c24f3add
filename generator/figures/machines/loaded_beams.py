"""Shafts modelled as beams: their supports, their loads, and the wheels that bring them."""

from collections.abc import Sequence

from generator import figures
from generator.figures.geometry import Point
from generator.figures.machines.cohesion_diagrams import laid_out
from generator.figures.model import Canvas, Drawing

_TOWARDS_Z = figures.heading((0, 0), figures.oblique(0, 0, 1))
_UNDER_SUPPORT = -9.5
_UNDER_BEARING = -10.5
_ROW = 6


def overhung_beam(xB: float, xC: float, xD: float, xE: float) -> Drawing:
    """A spread load on AB, a force at C, and supports at D and E."""
    a, b, c, d, e = laid_out((0, xB, xC, xD, xE), 125, 11)
    canvas = Canvas()
    canvas.line((a, 0), (e, 0), "heavy")
    figures.axis(canvas, (e, 0), (e + 14, 0), r"$\vec{x}$")
    figures.axis(canvas, (a, 0), (a, 18), r"$\vec{y}$")
    figures.spread_load(canvas, (a, 0.4), (b, 0.4), "$p$", height=8)
    figures.force(canvas, (c, 0), 90, r"$\vec{F}$", length=15)
    figures.support(canvas, (d, 0))
    figures.support(canvas, (e, 0), rolling=True)
    for x, name, side in ((a, "A", 180), (b, "B", 315), (c, "C", 315), (d, "D", 90), (e, "E", 90)):
        figures.point(canvas, (x, 0), f"${name}$", side)
    feet = [(b, -1), (c, -1), (d, _UNDER_SUPPORT), (e, _UNDER_SUPPORT)]
    _from_origin(canvas, (a, -1), feet, ["$x_B$", "$x_C$", "$x_D$", "$x_E$"], -9)
    return canvas.drawing()


def centre_loaded_beam(d: float, L: float) -> Drawing:
    """A round bar on two supports, with its section."""
    span = 105
    radius = min(max(span * d / L / 2, 1.2), 5)
    canvas = Canvas()
    figures.shaft(canvas, -4, [(span + 8, radius)], chamfer=0.5)
    for x, name in ((0, "$A$"), (span, "$B$")):
        figures.support(canvas, (x, -radius), rolling=x > 0)
        canvas.label((x, radius), name, "above")
    figures.force(canvas, (span / 2, radius), -90, r"$\vec{P}$", length=14, pushing=True)
    canvas.label((span / 2, radius), "$C$", "above right", gap=2.5)
    foot = _UNDER_SUPPORT - radius
    figures.dimension(canvas, (0, foot), (span / 2, -radius - 1), "$L/2$", y=foot - 3)
    figures.dimension(canvas, (0, foot), (span, foot), "$L$", y=foot - 3 - _ROW)
    figures.axes(canvas, (-24, 0))
    section = canvas.local((span + 22, 0))
    section.hatched([figures.polar((0, 0), 5, angle) for angle in range(0, 360, 10)], 45, 1.4)
    figures.dimension(section, (-5, 0), (5, 0), "$d$", y=9)
    return canvas.drawing()


def spindle(a: float, b: float, r: float) -> Drawing:
    """A tool's thrust and torque at O, then a rotule, a wheel and a linéaire annulaire."""
    first, wheel, second = (x + 34 for x in laid_out((0, b, a + b), 82, 26))
    radius = min(max(82 * r / (a + b), 14), 19)
    canvas = Canvas()
    _shaft(canvas, 0, second + 7)
    _bearings(canvas, {"$P_1$": first, "$P_2$": second})
    figures.force(canvas, (0, 0), 0, r"$\vec{F}_a$", pushing=True)
    figures.point(canvas, (0, 0), "$O$", "below")
    figures.torque(canvas, (12, 0), "$C_r$", 180)
    _wheel(canvas, wheel, radius, "$C$", "$I$")
    figures.dimension(canvas, (wheel + 9, 0), (wheel + 2, radius), "$r$", x=wheel + 9)
    level = -radius - 6
    figures.dimension(canvas, (first, _UNDER_BEARING), (wheel, -radius - 1), "$b$", y=level)
    figures.dimension(canvas, (wheel, -radius - 1), (second, _UNDER_BEARING), "$a$", y=level)
    figures.oblique_axes(canvas, (-8, 17), length=8)
    return canvas.drawing()


def two_gear_shaft(d1: float, d2: float, x1: float, xB: float, x2: float) -> Drawing:
    """Wheel 1 meshes at its top, between the bearings; the overhung helical pinion 2 meshes at its bottom."""
    a, c, b, d = laid_out((0, x1, xB, x2), 112, 25)
    r1, r2 = (max(16 * diameter / max(d1, d2), 10) for diameter in (d1, d2))
    canvas = Canvas()
    _shaft(canvas, a, d)
    _bearings(canvas, {"$A$": a, "$B$": b})
    _wheel(canvas, c, r1, "$C$", "$I_1$", "1")
    _wheel(canvas, d, -r2, "$D$", "$I_2$", "2")
    figures.force(canvas, (d, -r2), 180, r"$\vec{F}_{a2}$", length=13)
    figures.dimension(canvas, (c + 2, -r1), (c + 2, r1), "", x=c + 10)
    canvas.label((c + 10, -r1 / 2), "$d_1$", "right")
    figures.dimension(canvas, (d + 2, -r2), (d + 2, r2), "$d_2$", x=d + 16)
    feet = [(c, -r1 - 1), (b, _UNDER_BEARING), (d, -r2 - 12)]
    _from_origin(canvas, (a, _UNDER_BEARING), feet, ["$x_1$", "$x_B$", "$x_2$"], -22)
    figures.oblique_axes(canvas, (-4, 19), length=8)
    return canvas.drawing()


def centred_wheel(L: float, D: float) -> Drawing:
    """A driven shaft with a spur wheel halfway between its bearings."""
    span, radius = 84, min(max(42 * D / L, 13), 20)
    canvas = Canvas()
    _shaft(canvas, -32, span + 7)
    figures.motor(canvas, (-36, 0), grounded=True)
    figures.torque(canvas, (-18, 0), "$M_t$", 180)
    _bearings(canvas, {"$A$": 0, "$B$": span})
    _wheel(canvas, span / 2, radius, "$C$", "$I$")
    figures.dimension(canvas, (span / 2 + 2, -radius), (span / 2 + 2, radius), "", x=span / 2 + 12)
    canvas.label((span / 2 + 12, radius / 2), "$D$", "right")
    feet = [(span / 2, -radius - 1), (span, _UNDER_BEARING)]
    _from_origin(canvas, (0, _UNDER_BEARING), feet, ["$L/2$", "$L$"], -radius - 5)
    figures.oblique_axes(canvas, (span + 8, 17), length=8)
    return canvas.drawing()


def _shaft(canvas: Canvas, left: float, right: float) -> None:
    canvas.line((left, 0), (right, 0), "heavy")


def _bearings(canvas: Canvas, bearings: dict[str, float]) -> None:
    """A rotule, then a linéaire annulaire."""
    first, second = bearings.values()
    figures.rotule(canvas, (first, 0), view="end", grounded=True)
    figures.lineaire_annulaire(canvas, (second, 0), grounded=True)
    for name, x in bearings.items():
        canvas.label((x, 0), name, "above", gap=4.6)


def _wheel(canvas: Canvas, x: float, y: float, centre: str, contact: str, index: str = "") -> None:
    """A wheel that meshes at the height `y`, with a radial force towards its axis and a tangential one along z."""
    outwards = 90 if y > 0 else 270
    figures.spur_gear(canvas, (x, 0), abs(y))
    figures.force(canvas, (x, y), outwards + 180, rf"$\vec{{F}}_{{r{index}}}$", length=11, pushing=True)
    figures.force(canvas, (x, y), _TOWARDS_Z, rf"$\vec{{F}}_{{t{index}}}$", length=12)
    figures.point(canvas, (x, y), contact, 45 if y > 0 else 315, gap=2.2)
    figures.point(canvas, (x, 0), centre, 225 if y > 0 else 135)


def _from_origin(canvas: Canvas, origin: Point, feet: Sequence[Point], names: Sequence[str], top: float) -> None:
    """Dimensions from one origin, a row each."""
    for row, (foot, name) in enumerate(zip(feet, names, strict=True)):
        figures.dimension(canvas, origin, foot, name, y=top - _ROW * row)
