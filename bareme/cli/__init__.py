"""The command line. Each command imports what it needs when it runs, so that `--help` is quick."""

import atexit
import gc
import io
import os
import sys
from typing import Annotated

import typer

from bareme.cli import bank, build, check, export, grade, new, serve, start, student, year
from generator.common.errors import InputError
from generator.common.i18n import _

BAD_INPUT = 2

app = typer.Typer(
    help=_("Give each student a devoir with their own numbers, print its corrigé, and mark the answers."),
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
for name, command, summary in (
    ("demo", start.demo, _("Build a sample class, simulate its answers, mark them, and say what to open.")),
    ("init", start.init, _("Write a commented exam.toml and a sample class list.")),
    ("list", bank.list_bank, _("List the problems and the ready-made exams.")),
    ("show", bank.show, _("Draw one problem, and show its data and results or print its pages.")),
    ("new", new.new, _("Write a working problem file, to edit.")),
    ("check", check.check, _("Prove problems or exams fair, on many draws.")),
    ("build", build.build, _("Write each student's sujet and corrigé, the answer sheets and the key.")),
    ("grade", grade.grade, _("Mark files of answers, and write the marks, feedback and report.")),
    ("student", student.student, _("Note a student absent or exempt, or give a bonus or a comment.")),
    ("make-up", student.make_up, _("Draw new papers for absent students, whose marks will join the class's.")),
    ("practice", year.practice, _("Write each student a practice sheet, from the problems that they failed.")),
    ("serve", serve.serve, _("Do the whole job on a page in your browser.")),
    ("open", year.open_home, _("Open all your classes and devoirs on a page in your browser.")),
    ("shortcut", year.shortcut, _("Put a launcher of `bareme open` on the desktop or in the menu.")),
):
    # Without its own short help, a summary is cut at the end of a line.
    app.command(name, help=summary, short_help=summary)(command)
app.add_typer(export.app, name="export")


def _print_version(wanted: bool) -> None:
    if wanted:
        from importlib.metadata import version

        print(f"bareme {version('bareme')}")
        raise typer.Exit


@app.callback()
def _before_any_command(
    version: Annotated[
        bool, typer.Option("--version", callback=_print_version, is_eager=True, help=_("Print the version."))
    ] = False,
) -> None:
    pass


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe takes the ANSI code page, which has no Arabic or Greek.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Pages and marks are millions of small objects with no cycle among them: looking for garbage is mostly time lost.
    gc.set_threshold(1_000_000, 20, 20)
    atexit.register(gc.freeze)
    # Several papers print at once, so more threads inside Typst would only take turns.
    os.environ.setdefault("RAYON_NUM_THREADS", "1")
    # A thread that prints needs the interpreter a dozen times a paper, and by default waits 5 ms each time.
    sys.setswitchinterval(0.0002)
    try:
        app(prog_name="bareme")
    except InputError as error:
        print(_("Error: {message}").format(message=error), file=sys.stderr)
        sys.exit(BAD_INPUT)
