"""Dimension chains and fits."""
