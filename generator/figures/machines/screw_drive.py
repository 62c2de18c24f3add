"""A slide driven by a motor, a belt and a screw, with its law of speed."""

from generator import figures
from generator.figures.model import Canvas, Drawing

_BELT, _NUT = 22, 62
_MOTOR_LEVEL, _GUIDE_LEVEL = 27, 19
_LARGER_PULLEY = 10


def screw_drive(ratio: float) -> Drawing:
    """`ratio` is the screw's speed over the motor's, which sizes the pulleys."""
    ratio = min(max(ratio, 0.3), 3)
    driving, driven = _LARGER_PULLEY * min(ratio, 1), _LARGER_PULLEY / max(ratio, 1)
    canvas = Canvas()
    canvas.line((0, _MOTOR_LEVEL), (_BELT, _MOTOR_LEVEL))
    figures.motor(canvas, (-4.5, _MOTOR_LEVEL), grounded=True)
    canvas.label((-4.5, _MOTOR_LEVEL + 4.5), "Moteur", "above")
    figures.pivot(canvas, (9, _MOTOR_LEVEL), grounded=True)
    figures.pulley(canvas, (_BELT, _MOTOR_LEVEL), driving)
    figures.pulley(canvas, (_BELT, 0), driven)
    canvas.line((_BELT, driven), (_BELT, _MOTOR_LEVEL - driving), "dashed")
    canvas.label((_BELT - 2, _MOTOR_LEVEL / 2 - 1), "Courroie", "left", size=8)

    canvas.line((_BELT, 0), (_NUT + 26, 0))
    figures.pivot(canvas, (_BELT + 14, 0), grounded=True)
    figures.torque(canvas, (_NUT + 18, 0), r"$\omega$")
    figures.helicoidale(canvas, (_NUT, 0), flip=True, stem=_GUIDE_LEVEL - 2)
    canvas.line((_NUT - 20, _GUIDE_LEVEL), (_NUT + 24, _GUIDE_LEVEL))
    figures.ground(canvas, (_NUT + 24, _GUIDE_LEVEL), 90)
    figures.glissiere(canvas, (_NUT, _GUIDE_LEVEL), flip=True)
    canvas.rect((_NUT - 9, _GUIDE_LEVEL + 7), (_NUT + 9, _GUIDE_LEVEL + 14), fill="grey")
    canvas.label((_NUT, _GUIDE_LEVEL + 10.5), "masse $M$", size=8)
    canvas.arrow((_NUT + 9, _GUIDE_LEVEL + 10.5), (_NUT + 20, _GUIDE_LEVEL + 10.5))
    canvas.label((_NUT + 20, _GUIDE_LEVEL + 10.5), r"$\vec{V}$", "right")
    figures.balloon(canvas, (_BELT + 24, -9), 0, (_BELT + 16, -7.8))
    figures.balloon(canvas, (_NUT - 6, -8), 1, (_NUT - 11, 0))
    figures.balloon(canvas, (_NUT - 8, 11), 2, (_NUT, 9))

    law = [(0, 0), (1, 1), (2.2, 1)]
    figures.plot(canvas, (_NUT + 42, 0), (30, 24), law, "temps", "vitesse", x_ticks={1: "$t$"}, y_ticks={1: "$V$"})
    return canvas.drawing()
