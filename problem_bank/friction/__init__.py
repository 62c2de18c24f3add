"""Clutches, cones and press fits."""
