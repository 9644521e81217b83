"""The command line: the only package that prints or exits.

Each command has a module, and imports what it needs inside its function so that `--help` is quick.
"""

import os
import sys
from typing import Annotated

import typer

from greekglyph.cli.console import allow_greek, complain
from greekglyph.cli.correct import correct
from greekglyph.cli.evaluate import evaluate
from greekglyph.cli.info import info
from greekglyph.cli.train import train
from greekglyph.errors import GreekglyphError
from greekglyph.version import __version__

# Plain help starts faster than rich's, and never takes a file name in brackets for markup.
app = typer.Typer(
    name="greekglyph",
    add_completion=False,
    no_args_is_help=True,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"]},
)
app.command()(train)
app.command()(correct)
app.command()(evaluate)
app.command()(info)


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
) -> None:
    """Repair OCR of polytonic Greek by learning each book's own type."""


def main() -> None:
    """Run a command. What the user can put right is one line on stderr, not a traceback."""
    allow_greek()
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
