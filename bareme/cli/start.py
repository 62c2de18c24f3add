"""`demo` and `init`."""

from pathlib import Path
from typing import Annotated

import typer

from bareme.cli.terminal import progress_bar, say
from generator.i18n import _


def demo(
    folder: Annotated[Path, typer.Argument(metavar="[DIR]", help=_("Where to write it."))] = Path("out", "demo"),
) -> None:
    with progress_bar():
        say(str(folder))


def init(
    folder: Annotated[Path, typer.Argument(metavar="DIR", help=_("Where to write it."))],
    exam: Annotated[str, typer.Option("--from", help=_("The ready-made exam to start from."))] = "transmission",
) -> None:
    from generator.starter import write_starter

    exam_file, roster = write_starter(folder, exam)
    say(_("Edit {exam} and {roster}, then run:").format(exam=exam_file, roster=roster))
    say(f"  bareme build {exam_file} --roster {roster} -o {folder / 'out'}")
