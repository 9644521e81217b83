"""Showing the log: warnings always, and with `--verbose`, before or after a command, each step."""

import inspect
import logging
import time
from typing import Annotated, Any

import typer

from greekglyph.cli.console import complain


class _Console(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        when = "" if record.levelno >= logging.WARNING else time.strftime("%X ")
        complain(when + record.getMessage())


_log, _console = logging.getLogger("greekglyph"), _Console()


def _show_log(wanted: bool) -> None:
    _log.addHandler(_console)
    if wanted:
        _log.setLevel(logging.INFO)


Verbose = Annotated[bool, typer.Option("--verbose", callback=_show_log, help="Log each step.")]


def with_verbose(command: Any) -> Any:
    """Add the option to a command, whose function never sees its value."""

    def run(verbose: bool = False, **options: Any) -> None:
        command(**options)

    own = inspect.signature(command).parameters.values()
    option = inspect.Parameter(
        "verbose", inspect.Parameter.KEYWORD_ONLY, default=False, annotation=Verbose
    )
    run.__dict__["__signature__"] = inspect.Signature([*own, option])
    run.__annotations__ = command.__annotations__ | {"verbose": Verbose}
    run.__name__, run.__doc__ = command.__name__, command.__doc__
    return run
