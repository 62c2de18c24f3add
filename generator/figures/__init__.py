"""Figures: a canvas, and the standard symbols to draw on it."""

from generator.figures.model import Canvas, Drawing, overlaps

__all__ = ["Canvas", "Drawing", "overlaps"]
