"""The command line: the only package that prints or exits.

A command is a module here with a function of the same name. It imports what it needs inside that
function, so that `--help` is quick.
"""

import os
import sys
from importlib import import_module
from pkgutil import iter_modules
from typing import Annotated

import typer

from greekglyph.cli.console import allow_greek, complain
from greekglyph.errors import GreekglyphError
from greekglyph.system.garbage import collect_rarely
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
for _module in iter_modules(__path__):
    if _command := getattr(import_module(f"{__name__}.{_module.name}"), _module.name, None):
        app.command()(_command)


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
