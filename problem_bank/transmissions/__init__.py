"""Gears, speeds and torques."""
