"""A screw in place: through a clearance hole, into a tapped one."""

from typing import Literal

from generator import figures
from generator.figures.model import Canvas


def fastening(canvas: Canvas, grip: float, diameter: float, head: Literal["hexagon", "socket"] = "hexagon") -> None:
    """The head bears at the origin, and the screw points along x. The parts that it clamps are `grip` thick."""
    radius, end = diameter / 2, grip + 2 * diameter
    core, bottom = 0.7 * radius, end + diameter
    canvas.rect((0, -radius - 0.45), (grip, radius + 0.45), "medium", "white")
    canvas.polygon([(grip, core), (bottom, core), (bottom + 0.8, 0), (bottom, -core), (grip, -core)], "medium", "white")
    canvas.rect((grip, -radius), (end + radius, radius), "thin")
    figures.screw(canvas, (0, 0), 0, end, diameter, head)
