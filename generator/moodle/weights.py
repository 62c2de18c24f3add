"""Points as the whole-number weights that cloze fields need."""

import math
from collections.abc import Iterable
from fractions import Fraction

# Weights a point. Finer than this, a question's total could overflow Moodle's column of marks.
_FINEST = 240


def weights_a_point(answers: Iterable[tuple[float, int]]) -> int:
    """From each answer's points, which are whole quarters, and its number of fields."""
    return min(math.lcm(*((Fraction(points) / max(fields, 1)).denominator for points, fields in answers)), _FINEST)


def shared_weight(points: float, fields: int, scale: int) -> list[int]:
    """They add up to the answer's weight exactly, and differ by one at most."""
    each, extra = divmod(round(points * scale), fields)
    return [each + (rank < extra) for rank in range(fields)]
