"""The checks of one copy: thorough for `check`, and quick for the copies that `build` prints."""

from collections.abc import Iterator
from random import Random

from generator.compose.copy import Copy
from generator.compose.corrige import corrige
from generator.exam import Exam
from generator.pages.document import Math, Paragraph
from graders.checking.faults import Fault
from graders.checking.marks import Examiner
from graders.checking.pages import page_faults
from graders.checking.printed import Sujet
from graders.checking.results import an_line_faults, range_faults, worked_steps
from graders.judging.marker import Marker

_SLIPS = 3
# A class is checked with one marker, so the last examiner serves again.
_last: list[Examiner] = []


def copy_faults(exam: Exam, marker: Marker, copy: Copy) -> list[Fault]:
    """What is wrong with one real copy. `str(fault)` is its message; a `warning` need not stop the printing.

    Ranges, AN lines and expected answers are checked in full. The copy's code picks one careful student's routes, one
    slip and one named mistake, so that a class tries many.
    """
    examiner, rng = _examiner(exam, marker), Random(copy.code)
    faults = [*range_faults(copy), *an_line_faults(worked_steps(copy)), *examiner.expected_faults(copy)]
    faults += examiner.careful_faults(copy, rng.choice(examiner.route_sets))
    if examiner.slippery:
        faults += examiner.slip_faults(copy, rng.choice(examiner.slippery), rng)
    if examiner.mistakes:
        faults += examiner.mistake_faults(copy, [rng.choice(examiner.mistakes)])
    return faults


def draw_faults(examiner: Examiner, copy: Copy, seed: int) -> Iterator[Fault]:
    """Every check of one draw. Slips go round the answers, a few on each draw."""
    yield from range_faults(copy)
    sujet, solution = Sujet(copy), corrige(copy).blocks
    yield from an_line_faults(solution)
    yield from sujet.faults()
    yield from page_faults((*sujet.blocks, *solution))
    yield from examiner.expected_faults(copy)
    for routes in examiner.route_sets:
        yield from examiner.careful_faults(copy, routes)
    rng, slippery = Random(seed), examiner.slippery
    for turn in range(min(_SLIPS, len(slippery))):
        yield from examiner.slip_faults(copy, slippery[(seed * _SLIPS + turn) % len(slippery)], rng)
    notes = (span for block in solution if isinstance(block, Paragraph) and block.small for span in block.text)
    pitfalls = "".join(f"${span.latex}$" if isinstance(span, Math) else span.text for span in notes)
    yield from examiner.mistake_faults(copy, examiner.mistakes, pitfalls)


def _examiner(exam: Exam, marker: Marker) -> Examiner:
    kept = [examiner for examiner in _last if examiner.exam is exam and examiner.marker is marker]
    _last[:] = kept = kept or [Examiner(exam, marker)]
    return kept[0]
