"""The command line. Each command imports what it needs when it runs, so that `--help` is quick."""

import io
import sys

import typer

from bareme.cli import bank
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
app.command("list", help=_("List the problems and the ready-made exams."))(bank.list_bank)
app.command("show", help=_("Draw one problem, and show its data and results or print its pages."))(bank.show)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        # A Windows pipe takes the ANSI code page, which has no Arabic or Greek.
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    try:
        app(prog_name="bareme")
    except InputError as error:
        print(_("Error: {message}").format(message=error), file=sys.stderr)
        sys.exit(BAD_INPUT)
