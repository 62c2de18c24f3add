"""A shaft in its housing on two deep-groove ball bearings."""

from generator import figures
from generator.figures.model import Canvas, Drawing

_SPAN = 62
_COVER = 3.5
_SPIGOT = 5
_FLOAT = 3


def bearing_pair(d: float, FrA: float, FrB: float, Fa: float) -> Drawing:
    """A is stopped on both rings and B slides in the housing. Both are drawn alike, whichever are chosen."""
    size = min(max((d - 15) / 45, 0), 1)
    seat = 6.5 + 2 * size
    bore = seat + 8 + 1.5 * size
    half = 4.2 + 0.5 * size
    wall = bore + 5.5
    left, right = -half - _SPIGOT, _SPAN + half + _FLOAT + _SPIGOT
    end = right + 24

    canvas = Canvas()
    shoulder = _SPAN - 2 * half - _FLOAT
    bores = [(half - left, bore), (shoulder, bore - 2), (right - half - shoulder, bore)]
    figures.housing(canvas, left, bores, wall)
    _covers(canvas, left, right, seat, bore, wall)
    steps = [(2 * half + 3.2, seat), (_SPAN - 2 * half, seat + 2), (end - _SPAN + half, seat)]
    figures.shaft(canvas, -half - 3.2, steps)
    figures.centre_line(canvas, left - _COVER, -half - 7)
    figures.circlip(canvas, -half, seat, "left")
    figures.circlip(canvas, _SPAN + half, seat, "right")

    largest = max(abs(FrA), abs(FrB), abs(Fa)) or 1
    for x, name, load in ((0, "A", FrA), (_SPAN, "B", FrB)):
        figures.ball_bearing(canvas, x - half, x + half, seat, bore)
        canvas.line((x, -seat), (x, seat), "thin")
        figures.point(canvas, (x, 0), f"${name}$", gap=1)
        if load:
            length = 6 + 6 * abs(load) / largest
            figures.force(canvas, (x, wall), -90, f"$F_{{r{name}}}$", length=length, pushing=True)
    if Fa:
        figures.force(canvas, (end, 0), 180, "$F_a$", length=8 + 6 * abs(Fa) / largest, pushing=True)
    figures.dimension(canvas, (end - 5, seat), (end - 5, -seat), "Ø$d$")
    figures.callout(canvas, (_SPAN / 2, wall + 4), "Carter", (_SPAN / 2 - 4, wall - 3), "above")
    figures.callout(canvas, (end - 6, seat + 6), "Arbre", (end - 11, seat - 1.6), "above")
    return canvas.drawing()


def _covers(canvas: Canvas, left: float, right: float, seat: float, bore: float, wall: float) -> None:
    """A blind cover that clamps A, and one with a seal that stays clear of B."""
    spigot = [(0, wall), (0, bore), (_SPIGOT, bore), (_SPIGOT, bore - 2), (0, bore - 2)]
    blind = canvas.local((left, 0))
    outline = [(-_COVER, wall), *spigot]
    blind.hatched([*outline, *((x, -y) for x, y in reversed(outline))], 135, 1.6)
    pierced = canvas.local((right, 0), flip_x=True)
    seal = seat + 4
    boss = [(0, seal), (-4, seal), (-4, seat + 1), (-5.5, seat + 1), (-5.5, seal + 2), (-_COVER, seal + 2)]
    figures.revolved(pierced, [*outline, *boss], 135, 1.6)
    figures.lip_seal(canvas, right, right + 4, seat, seal)
    for cover in (blind, pierced):
        for half in cover.halves():
            figures.screw(half, (-_COVER, (bore + wall) / 2), 0, 8, 2.2)
