"""A right-angle drive: a bevel pinion and its wheel, each in a cartridge on two tapered bearings mounted in O."""

import math
from collections.abc import Mapping

from generator import figures
from generator.figures.geometry import Point, polar
from generator.figures.machines.fastening import fastening
from generator.figures.model import Canvas, Drawing

_PINION, _WHEEL = 16.0, 22.0
_SEAT, _CUP, _CARTRIDGE, _FLANGE, _SCREWS = 8.0, 19.0, 25.0, 35.0, 30.5
# Along a cartridge, from the shoulder behind its gear.
_BACK, _FACE, _SHIM, _FLANGE_END = 7.0, 19.0, 1.3, 25.0
_FIRST, _SECOND, _WIDTH = 0.0, 20.0, 10.0
_THREAD, _THREAD_END, _JOURNAL, _END = 6.8, 41.0, 5.5, 58.0
# The wheel's shaft is bored right through, and splined from `_SPLINES` to its end. The sliding shaft ends at `_TIP`.
_TIP, _SPLINES, _BORE_END = 12.0, 31.0, 52.0
_BORE, _SPLINE_TIP, _SPLINE_ROOT = 4.8, 4.2, 3.5
_PINION_AT, _WHEEL_AT = _WHEEL + _BACK, _PINION + _BACK


def bevel_box(numbers: Mapping[str, str]) -> Drawing:
    """The apex of both cones is at the origin; the pinion's axis goes right, and the wheel's down."""
    canvas = Canvas()
    _casing(canvas)
    for angle, radius, mate in ((-90, _WHEEL, _PINION), (0, _PINION, _WHEEL)):
        along = canvas.local((0, 0), angle)
        shaft, hollow = along.local((mate + _BACK, 0)), radius == _WHEEL
        if hollow:
            _splines(shaft)
        else:
            figures.shaft(shaft, 0, _steps(_END), chamfer=0)
        _gear(along, radius, mate, hollow=hollow)
        _cartridge(shaft, splined=hollow)
    figures.key(canvas, _PINION_AT + _THREAD_END + 4, _PINION_AT + _END - 3.5, _JOURNAL, height=2.6)
    for angle, start, length in ((0, _PINION_AT - 3, _END + 6), (-90, _WHEEL_AT - 3, _END + 8)):
        # Both ways from where the shaft's own centre line starts, so that their dashes fall together.
        canvas.local((0, 0), angle).lines([((start, 0), (end, 0)) for end in (-8, start + length)], "axis")
    for corner in ((_WHEEL, _PINION), (_WHEEL, -_PINION), (-_WHEEL, -_PINION)):
        canvas.line((0, 0), corner, "axis")
    figures.point(canvas, (0, 0), "$S$", "above left")
    _annotate(canvas, numbers)
    return canvas.drawing()


def _casing(canvas: Canvas) -> None:
    right, bottom, top = _PINION_AT + _FACE, -_WHEEL_AT - _FACE, _FLANGE
    corner = [(_CARTRIDGE, bottom), (top, bottom), (top, -top), (right, -top), (right, -_CARTRIDGE)]
    corner += [(31, -_CARTRIDGE), (_CARTRIDGE, -31)]
    upper = [(right, _CARTRIDGE), (right, top), (16, top), (16, 29), (31, 29), (31, _CARTRIDGE)]
    left = [(-_CARTRIDGE, bottom), (-top, bottom), (-top, top), (-20, top), (-20, 29), (-29, 29), (-29, -26)]
    for cut in (corner, upper, [*left, (-_CARTRIDGE, -26)]):
        canvas.hatched(cut, 45, 2.4)
    cover = [(-30, top), (-20, top), (-20, top - 2), (16, top - 2), (16, top), (26, top), (26, top + 3), (-30, top + 3)]
    canvas.hatched(cover, 135, 1.6)
    canvas.lines([((x, top - 4.5), (x, top + 4.5)) for x in (-25, 21)], "axis")


def _cartridge(canvas: Canvas, *, splined: bool) -> None:
    """The outer cone overhangs its seat, so that the nut clamps both cones on the spacer."""
    end, seat = _SECOND + _WIDTH, _FACE + _SHIM
    bore = [(1, _CUP), (_WIDTH, _CUP), (_WIDTH, 16), (_SECOND, 16), (_SECOND, _CUP), (end, _CUP)]
    outside = [(end, 23), (_FLANGE_END, 23), (_FLANGE_END, _FLANGE), (seat, _FLANGE), (seat, _CARTRIDGE)]
    figures.revolved(canvas, [*bore, *outside, (1, _CARTRIDGE)], 135, 1.7)
    figures.tapered_bearing(canvas, _FIRST, _WIDTH, _SEAT, _CUP)
    figures.tapered_bearing(canvas, _SECOND, end, _SEAT, _CUP, flip=True)
    figures.spacer(canvas, _WIDTH, _SECOND, _SEAT, 10.8, 45, 1)
    figures.spacer(canvas, end, end + 2.5, _THREAD, 13, 45, 0.8)
    figures.lock_nut(canvas, end + 2.5, end + 9, _THREAD, 13, beyond=_THREAD_END - end - 9, cut=splined)
    for half in canvas.halves():
        half.rect((_FACE, _CARTRIDGE), (seat, _FLANGE), "thin", "black")
        fastening(half.local((_FLANGE_END, _SCREWS), 180), _FLANGE_END - _FACE, 3)


def _steps(length: float) -> list[tuple[float, float]]:
    seat = _SECOND + _WIDTH - 1.5
    return [(seat, _SEAT), (_THREAD_END - seat, _THREAD), (length - _THREAD_END, _JOURNAL)]


def _splines(canvas: Canvas) -> None:
    """The splined shaft, at mid-travel in the wheel's."""
    broken = _END + 2
    ragged = [(broken + 0.6 * math.sin(math.pi * k / 4), _SPLINE_TIP * (1 - k / 4)) for k in range(9)]
    outline = [ragged[-1], (_TIP, -_SPLINE_TIP), (_TIP, _SPLINE_TIP), ragged[0]]
    canvas.polyline(outline)
    canvas.polyline(ragged, "thin")
    canvas.lines([((_TIP, y), (broken, y)) for y in (-_SPLINE_ROOT, _SPLINE_ROOT)], "thin")


def _gear(canvas: Canvas, radius: float, mate: float, *, hollow: bool) -> None:
    """A gear in one piece with its shaft. Its pitch cone ends at (`mate`, `radius`)."""
    cone, length = math.degrees(math.atan2(radius, mate)), math.hypot(radius, mate)

    def on_tooth(share: float, height: float) -> Point:
        return polar(polar((0, 0), share * length, cone), share * height, cone + 90)

    toe, heel, shoulder = on_tooth(0.64, -4), on_tooth(1, -4), mate + _BACK
    roots = [on_tooth(0.64, -2.2), on_tooth(1, -2.2)]
    outline = [toe, *roots, heel, (shoulder - 2, 12), (shoulder, 12), (shoulder, _SEAT)]
    (_cut_through if hollow else _cut_locally)(canvas, outline)
    for half in canvas.halves():
        half.polygon([*roots, on_tooth(1, 1.8), on_tooth(0.64, 1.8)], fill="white")


def _cut_locally(canvas: Canvas, body: list[Point]) -> None:
    outline, shoulder = [(body[0][0], 0), *body], body[-1][0]
    torn = [(shoulder + 1.5 * math.sin(math.pi * k / 4), _SEAT * (1 - k / 8)) for k in range(9)]
    whole = [*outline, *torn, *((2 * shoulder - x, -y) for x, y in torn[::-1]), *((x, -y) for x, y in outline[::-1])]
    canvas.polygon(
        [(shoulder - 1, -7.5), (shoulder + 1, -7.5), (shoulder + 1, 7.5), (shoulder - 1, 7.5)], None, "white"
    )
    canvas.hatched(whole, 45, 1.4, pen=None)
    canvas.polyline(whole[len(outline) : -len(outline)], "thin")
    for half in canvas.halves():
        half.polyline(outline)


def _cut_through(canvas: Canvas, body: list[Point]) -> None:
    front, shoulder = body[0][0], body[-1][0]
    outside, x = list[Point](), shoulder
    for length, radius in _steps(_BORE_END):
        outside += [(x, radius), (x + length, radius)]
        x += length
    start = shoulder + _SPLINES
    bore = [(x, _SPLINE_TIP), (start, _SPLINE_TIP), (start, _BORE), (front, _BORE)]
    figures.revolved(canvas, [*body, *outside, *bore], 135, 1.4)
    canvas.line((front, -_BORE), (front, _BORE))


def _annotate(canvas: Canvas, numbers: Mapping[str, str]) -> None:
    x, y = _PINION_AT, -_WHEEL_AT
    spots: dict[str, tuple[Point, Point]] = {
        "pinion": ((12, 46), (20, 5)),
        "wheel": ((-43, -10), (-11, -17)),
        "casing": ((-43, 16), (-32, 12)),
        "cover": ((-12, 46), (-8, 36)),
        "inner_bearing": ((29, 46), (x + 3, 10)),
        "spacer": ((38, 46), (x + 13, 9.4)),
        "pinion_shim": ((47, 46), (x + _FACE + _SHIM / 2, 34.3)),
        "screws": ((66, 40), (x + _FLANGE_END + 1.2, _SCREWS + 1.9)),
        "cartridge": ((78, 32), (x + 27, 21)),
        "tab_washer": ((84, 22), (x + 35.5, 11.5)),
        "outer_bearing": ((66, -38), (x + 23, -17.8)),
        "washer": ((76, -29), (x + 31.2, -11.5)),
        "nut": ((84, -20), (x + 37, -10)),
        "wheel_shim": ((-43, y - 24), (-34.3, y - _FACE - _SHIM / 2)),
        "wheel_spacer": ((-43, y - 7), (-9.4, y - 13)),
    }
    for name, (at, target) in spots.items():
        figures.balloon(canvas, at, numbers[name], target)
    figures.callout(canvas, (91, 11), "Clavette", (x + _END - 7, _JOURNAL + 0.3), "right")
    figures.callout(canvas, (13, y - _END + 1), "Arbre cannelé coulissant", (1.5, y - _END + 2), "right")
    for name, start in (("$A$", _FIRST), ("$B$", _SECOND)):
        figures.point(canvas, (0, y - start - _WIDTH / 2), name, "right", gap=0.7)
    figures.axes(canvas, (72, y - 38), (r"$\vec{x}$", r"$\vec{y}$", r"$\vec{z}$"), -90)
