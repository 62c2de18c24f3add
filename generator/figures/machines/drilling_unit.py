"""The schéma cinématique of a drilling unit with four spindles."""

import math

from generator import figures
from generator.figures.model import Canvas, Drawing

_STATIONS = {"A": 0, "B": 28, "C": 61, "D": 82, "E": 110}


def drilling_unit(Z1: int, Z2: int, Z3: int, Z4: int) -> Drawing:
    """Z1 drives Z2 in the middle of a shaft whose four bevel wheels Z3 each drive the pinion Z4 of a spindle."""
    r1, r2 = _radii(Z1, Z2, 23)
    r3, r4 = _radii(Z3, Z4, 14)
    middle, top = _STATIONS["C"], r1 + r2
    canvas = Canvas()
    canvas.line((-20, 0), (_STATIONS["E"], 0))
    figures.pivot(canvas, (-12, 0), grounded=True)
    figures.callout(canvas, (12, 18), "Arbre intermédiaire", (16, 0), "above")
    figures.spur_gear(canvas, (middle, 0), r2)
    canvas.label((middle, -r2), "$Z_2$", "below")

    canvas.line((middle, top), (middle + 42, top))
    figures.spur_gear(canvas, (middle, top), r1)
    figures.pivot(canvas, (middle + 20, top), flip=True, grounded=True)
    figures.motor(canvas, (middle + 46, top))
    canvas.label((middle, top), "$Z_1$", "left", gap=1.5)
    figures.callout(canvas, (middle + 38, top + 8), "Arbre de commande", (middle + 33, top), "above right")

    for name, x in _STATIONS.items():
        figures.point(canvas, (x, 0), f"${name}$", "above left")
        if name != "C":
            _spindle(canvas.local((x, 0)), r3, r4)
    return canvas.drawing()


def _radii(one: int, other: int, total: float) -> tuple[float, float]:
    """In the ratio of the teeth, as far as both stay readable."""
    share = min(max(one / (one + other), 0.32), 0.68)
    return total * share, total * (1 - share)


def _spindle(canvas: Canvas, r3: float, r4: float) -> None:
    cone = math.degrees(math.atan2(r3, r4))
    figures.bevel_gear(canvas, (0, 0), r3, cone=cone)
    canvas.label((0, r3), "$Z_3$", "above", gap=2)
    axis = canvas.local((r4, -r3))
    figures.bevel_gear(axis, (0, 0), r4, 90, cone=90 - cone)
    axis.label((0, 0), "$Z_4$", "above", gap=0.8)
    axis.line((0, 0), (0, -18))
    figures.pivot(axis, (0, -10), 90, grounded=True)
    axis.polygon([(-1.2, -18), (1.2, -18), (1.2, -26), (0, -27.5), (-1.2, -26)], "medium", "white")
    axis.lines([((-1.2, y), (1.2, y - 1.8)) for y in (-19, -21.3, -23.6)], "thin")
