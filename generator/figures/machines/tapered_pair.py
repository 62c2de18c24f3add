"""A shaft on two tapered roller bearings, mounted in X or in O."""

from generator import figures
from generator.figures.model import Canvas, Drawing

_SPAN = 64
_HALF = 5
_SEAT = 8
_BORE = 19
_WALL = 24
_OVERHANG = 11
_END = _SPAN + 30


def tapered_pair(mounting: str, thrust_to_right: bool, load_lines: bool = False) -> Drawing:
    """`load_lines` adds the normals to the contacts, which draw the letter of the mounting."""
    canvas, in_x = Canvas(), mounting == "X"
    (_in_x if in_x else _in_o)(canvas)
    for x, name, outwards in ((0, "A", -1), (_SPAN, "B", 1)):
        figures.tapered_bearing(canvas, x - _HALF, x + _HALF, _SEAT, _BORE, flip=in_x == (name == "A"))
        figures.force(canvas, (x, _WALL), -90, f"$F_{{r{name}}}$", length=9, pushing=True)
        canvas.label((x, -_WALL), f"Roulement {name}", "below", gap=1.5)
        if load_lines:
            centre = (x + (-6 if in_x else 6) * outwards, 0)
            canvas.polyline([(x, 13.5), centre, (x, -13.5)], "heavy")
    figures.force(canvas, (_END + 4, 0), 0 if thrust_to_right else 180, "$K_a$", pushing=not thrust_to_right)
    return canvas.drawing()


def _in_x(canvas: Canvas) -> None:
    """The cones bear on the shaft's shoulders, and the covers hold the cups."""
    figures.housing(canvas, -_OVERHANG, [(_SPAN + 2 * _OVERHANG, _BORE)], _WALL)
    reach = _OVERHANG - _HALF
    cover = [(-3.5, _WALL), (0, _WALL), (0, _BORE), (reach, _BORE), (reach, _BORE - 3), (0, _BORE - 3)]
    canvas.local((-_OVERHANG, 0)).hatched([*cover, *((x, -y) for x, y in reversed(cover))], 135, 1.6)
    pierced = canvas.local((_SPAN + _OVERHANG, 0), flip_x=True)
    figures.revolved(pierced, [*cover, (0, _SEAT + 1), (-3.5, _SEAT + 1)], 135, 1.6)
    steps = [(2 * _HALF + 1.5, _SEAT), (_SPAN - 2 * _HALF, _SEAT + 3), (_END - _SPAN + _HALF, _SEAT)]
    figures.shaft(canvas, -_HALF - 1.5, steps)


def _in_o(canvas: Canvas) -> None:
    """The cups bear on the housing's shoulders; a nut and a collar hold the cones."""
    inside = _SPAN - 2 * _HALF
    figures.housing(
        canvas, -_OVERHANG, [(_OVERHANG + _HALF, _BORE), (inside, _BORE - 3), (_OVERHANG + _HALF, _BORE)], _WALL
    )
    steps = [(8, _SEAT - 0.6), (_SPAN + 2 * _HALF, _SEAT), (7, _SEAT + 3.5), (_END - _SPAN - _HALF - 7, _SEAT)]
    figures.shaft(canvas, -_HALF - 8, steps)
    figures.lock_nut(canvas, -_HALF - 5.5, -_HALF, _SEAT - 0.6, _SEAT + 4.5, flip=True)
