"""Proves a problem or an exam fair, by drawing it many times and marking simulated students."""

from graders.checking.copies import copy_faults
from graders.checking.faults import Fault, Property

__all__ = ["Fault", "Property", "copy_faults"]
