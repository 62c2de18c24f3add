"""Readers of what students type. They say what a text means, never whether it is right."""

from graders.reading.choices import read_choice, read_matching, read_sequence
from graders.reading.expressions import read_expression
from graders.reading.quantities import read_answer
from graders.reading.results import ExpressionReading, MatchReading, PickReading, Reading, ReadStatus, WordReading
from graders.reading.words import read_word

__all__ = [
    "ExpressionReading",
    "MatchReading",
    "PickReading",
    "ReadStatus",
    "Reading",
    "WordReading",
    "read_answer",
    "read_choice",
    "read_expression",
    "read_matching",
    "read_sequence",
    "read_word",
]
