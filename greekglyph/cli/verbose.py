"""Showing the log: warnings always, and with `--verbose`, before or after a command, each step."""

import logging
import time

import click

from greekglyph.cli.console import complain


class _Console(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        when = "" if record.levelno >= logging.WARNING else time.strftime("%X ")
        complain(when + record.getMessage())


_log, _console = logging.getLogger("greekglyph"), _Console()


def _show_log(context: click.Context, option: click.Parameter, wanted: bool) -> None:
    _log.addHandler(_console)
    if wanted:
        _log.setLevel(logging.INFO)


VERBOSE = click.Option(
    ["--verbose"], is_flag=True, expose_value=False, callback=_show_log, help="Log each step."
)
