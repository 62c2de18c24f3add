"""Barème."""
