"""A build that puts each copy through the grader before printing it."""

from collections.abc import Sequence
from pathlib import Path

from generator import build as builder
from generator.progress import Progress, silent


def build(
    exam: str | Path,
    out: str | Path = "out",
    *,
    roster: str | Path | None = None,
    count: int | None = None,
    engine: str = "builtin",
    seed: int | None = None,
    redraw: bool = False,
    students: Sequence[str] = (),
    progress: Progress = silent,
) -> builder.Built:
    """Write the papers of `exam`, a file or a ready-made id, for a `roster` file or for `count` unnamed copies.

    Draws stored in `out` are kept, unless `redraw` is set: for everyone, or only for `students`.
    Bad input raises `InputError`, and changes nothing.
    """
    return builder.build(
        exam,
        out,
        roster=roster,
        count=count,
        engine=engine,
        seed=seed,
        redraw=redraw,
        students=students,
        progress=progress,
    )
