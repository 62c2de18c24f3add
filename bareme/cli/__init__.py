"""The command line. Each command imports what it needs when it runs, so that `--help` is quick."""

import gc
import io
import sys

import typer

from bareme.cli import bank, build, check, export, grade, new, serve, start
from generator.errors import InputError
from generator.i18n import _

BAD_INPUT = 2

app = typer.Typer(
    help=_("Give each student a devoir with their own numbers, print its corrigé, and mark the answers."),
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
)
app.command("demo", help=_("Build a sample class, simulate its answers, mark them, and say what to open."))(start.demo)
app.command("init", help=_("Write a commented exam.toml and a sample class list."))(start.init)
app.command("list", help=_("List the problems and the ready-made exams."))(bank.list_bank)
app.command("show", help=_("Draw one problem, and show its data and results or print its pages."))(bank.show)
app.command("new", help=_("Write a working problem file, to edit."))(new.new)
app.command("check", help=_("Prove problems or exams fair, on many draws."))(check.check)
app.command("build", help=_("Write each student's sujet and corrigé, the answer sheets and the key."))(build.build)
app.command("grade", help=_("Mark files of answers, and write the marks, feedback and report."))(grade.grade)
app.command("serve", help=_("Do the whole job on a page in your browser."))(serve.serve)
app.add_typer(export.app, name="export")


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe takes the ANSI code page, which has no Arabic or Greek.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Pages and marks are millions of small objects with no cycle among them: looking for garbage is mostly time lost.
    gc.set_threshold(200_000, 20, 20)
    try:
        app(prog_name="bareme")
    except InputError as error:
        print(_("Error: {message}").format(message=error), file=sys.stderr)
        sys.exit(BAD_INPUT)
