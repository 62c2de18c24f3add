"""A tapered roller bearing under its loads, beside the two phases of its duty cycle."""

from generator import figures
from generator.figures.model import Canvas, Drawing

_PLOT = (38, 24)


def duty_cycle(q1: float, N1: float, N2: float, second_is_heavier: bool) -> Drawing:
    """Times and speeds are to scale, as far as their labels allow. Loads are not, since one is to be found."""
    canvas = Canvas()
    figures.shaft(canvas, -9, [(5, 8.5), (17, 6)])
    figures.tapered_bearing(canvas, -4, 5, 6, 15)
    figures.force(canvas, (0.5, 15), -90, "$F_r$", length=9, pushing=True)
    figures.force(canvas, (-13, 0), 0, "$F_a$", length=9, pushing=True)

    switch = min(max(q1, 0.15), 0.85)
    slower = min(max(min(N1, N2) / max(N1, N2), 0.2), 0.8)
    speeds = (1, 1) if N1 == N2 else (1, slower) if N1 > N2 else (slower, 1)
    loads = (0.35, 1) if second_is_heavier else (1, 0.35)
    for left, name, (first, second) in ((28, "N", speeds), (90, "P", loads)):
        levels = {first: f"${name}_1$", second: f"${name}_2$"} if first != second else {first: f"${name}$"}
        curve = [(0, first), (switch, first), (switch, second), (1, second), (1, 0)]
        axis_name = "Vitesse" if name == "N" else "Charge"
        place = figures.plot(canvas, (left, -8), _PLOT, curve, "$t$", axis_name, y_ticks=levels)
        canvas.line(place(switch, 0), place(switch, min(first, second)), "thin")
        canvas.line(place(0, second), place(switch, second), "dashed")
        figures.dimension(canvas, place(0, 0), place(switch, 0), "$q_1$", y=-15)
        figures.dimension(canvas, place(switch, 0), place(1, 0), "$q_2$", y=-15)
    return canvas.drawing()
