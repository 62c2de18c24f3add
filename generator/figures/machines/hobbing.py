"""A hob at work on a gear blank, and the chain of power that drives it."""

from generator import figures
from generator.figures.model import Canvas, Drawing

_GASHES = 12
_DEPTH = 3.5


def hobbing(D: float, chain: bool = True) -> Drawing:
    """The hob is seen along its axis, at a scale of 1:3 within the limits of the page."""
    radius = min(max(D / 6, 14), 24)
    canvas = Canvas()
    _blank(canvas.local((radius - _DEPTH, 0)))
    teeth = []
    for k in range(_GASHES):
        angle = 360 * k / _GASHES
        # It turns clockwise, so each tooth's cutting face looks towards smaller angles.
        teeth += [
            figures.polar((0, 0), radius - drop, angle + turn) for drop, turn in ((4, 0), (0, 0), (1.4, 17), (4, 21))
        ]
    canvas.polygon(teeth, fill="white")
    canvas.circle((0, 0), 3.5)
    figures.couple(canvas, (0, 0), r"$\omega$", clockwise=True, radius=6)
    figures.dimension(canvas, (0, -radius), (0, radius), "$D$", x=-radius - 6)
    figures.force(canvas, (radius, 0), 90, r"$\vec{F}_t$", length=19)
    canvas.arrow((radius, 0), (radius, -18))
    canvas.label_near((radius, -18), r"$\vec{V}_c$", "below")
    canvas.label((-3, -radius - 2), "Fraise-mère", "below", size=8)
    if chain:
        _chain(canvas.local((radius + 72, 0)))
    return canvas.drawing()


def _blank(canvas: Canvas) -> None:
    canvas.line((22, -22), (22, 20))
    figures.pivot(canvas, (22, -15), 90, grounded=True)
    figures.torque(canvas, (22, 14), "", 90)
    canvas.label((29, 16), "$N_R$", "right")
    canvas.rect((0, -6), (44, 6), fill="grey")
    canvas.label((22, 0), "Roue à tailler", size=8)


def _chain(canvas: Canvas) -> None:
    for y, name in ((18, "Moteur"), (0, r"Transmission, $\eta$"), (-18, "Fraise-mère")):
        canvas.rect((-15, y - 4), (15, y + 4), "medium")
        canvas.label((0, y), name, size=8)
    for y, name in ((14, "$P_m$"), (-4, "$P_c$")):
        canvas.arrow((0, y), (0, y - 10))
        canvas.label((0, y - 4.5), name, "right", gap=1.5)
