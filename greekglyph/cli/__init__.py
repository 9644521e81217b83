"""The command line: the only package that prints or exits.

A command is a module here with a function of the same name. It imports what it needs inside that
function, so that `--help` is quick.
"""

import os
import sys
from importlib import import_module
from itertools import chain
from typing import Annotated, Any

import typer
from typer.core import TyperGroup

from greekglyph.cli.console import allow_greek, complain
from greekglyph.cli.verbose import Verbose, with_verbose
from greekglyph.errors import GreekglyphError
from greekglyph.system.garbage import collect_rarely
from greekglyph.version import __version__

JOBS = {
    "Reading and correcting": ("ocr", "correct", "review", "convert"),
    "Training": ("train", "info", "export"),
    "Measuring": ("evaluate", "stats"),
    "Searching page images": ("index", "spot", "label"),
    "The papers' methods": ("methods", "glyphs", "experiment"),
}
"""Every command, under the heading that `--help` gives it."""


class _CommandsByJob(TyperGroup):
    def format_commands(self, ctx: Any, formatter: Any) -> None:
        for job, names in JOBS.items():
            with formatter.section(job):
                formatter.write_dl([(n, self.commands[n].get_short_help_str(90)) for n in names])


# Plain help starts faster than rich's, and never takes a file name in brackets for markup.
app = typer.Typer(
    name="greekglyph",
    cls=_CommandsByJob,
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
for _name in sorted(chain(*JOBS.values())):
    app.command()(with_verbose(getattr(import_module(f"{__name__}.{_name}"), _name)))


def _print_version(wanted: bool) -> None:
    if wanted:
        print(f"greekglyph {__version__}")
        raise typer.Exit


@app.callback()
def _options(
    version: Annotated[
        bool,
        typer.Option(
            "--version", callback=_print_version, is_eager=True, help="Show the version and exit."
        ),
    ] = False,
    verbose: Verbose = False,
) -> None:
    """Repair OCR of polytonic Greek by learning each book's own type."""


def main() -> None:
    """Run a command. What the user can put right is one line on stderr, not a traceback."""
    allow_greek()
    collect_rarely()
    try:
        try:
            app(prog_name="greekglyph")
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        sys.exit(130)
    except BrokenPipeError:
        # Python flushes again as it exits, and would report the same broken pipe.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(1)
    except (GreekglyphError, OSError) as error:
        complain(error)
        sys.exit(1)
