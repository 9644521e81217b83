"""The command line: the only package that prints or exits.

A command is a module here with a function of the same name. It imports what it needs inside that
function, so that `--help` is quick.
"""

import os
import sys
from importlib import import_module
from itertools import chain
from typing import Any

import click

from greekglyph.cli.console import allow_greek, complain
from greekglyph.cli.declaring import command_of
from greekglyph.cli.verbose import VERBOSE
from greekglyph.errors import GreekglyphError
from greekglyph.system.own_process import run_program
from greekglyph.version import __version__

JOBS = {
    "Reading and correcting": ("ocr", "correct", "review", "convert"),
    "Training": ("train", "info", "export"),
    "Measuring": ("evaluate", "stats"),
    "Searching page images": ("index", "spot", "label"),
    "The papers' methods": ("methods", "glyphs", "experiment"),
}
"""Every command, under the heading that `--help` gives it."""


class _CommandsByJob(click.Group):
    """A command's module is imported when the command is first asked for."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(chain(*JOBS.values()))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in self.commands and cmd_name in self.list_commands(ctx):
            function = getattr(import_module(f"{__name__}.{cmd_name}"), cmd_name)
            self.add_command(command_of(function, VERBOSE))
        if cmd_name not in self.commands:
            from difflib import get_close_matches

            if alike := get_close_matches(cmd_name, self.list_commands(ctx)):
                ctx.fail(f"No such command {cmd_name!r}. Did you mean {' or '.join(alike)}?")
        return self.commands.get(cmd_name)

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        for job, names in JOBS.items():
            commands = filter(None, (self.get_command(ctx, name) for name in names))
            with formatter.section(job):
                formatter.write_dl([(str(c.name), c.get_short_help_str(90)) for c in commands])

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except KeyboardInterrupt:
            ctx.exit(130)  # Click would print "Aborted!", and exit with 1


@click.group(
    "greekglyph",
    cls=_CommandsByJob,
    params=[VERBOSE],
    context_settings={"help_option_names": ["-h", "--help"]},
)
@click.version_option(__version__, message="greekglyph %(version)s")
def app() -> None:
    """Repair OCR of polytonic Greek by learning each book's own type."""


def main() -> None:
    """Run a command. What the user can put right is one line on stderr, not a traceback."""
    allow_greek()
    run_program(_run)


def _run() -> None:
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
