"""`--verbose`, which shows the log. It may stand before or after the command's name."""

import inspect
import logging
from typing import Annotated, Any

import typer


def _show_log(wanted: bool) -> None:
    if wanted:
        logging.basicConfig(format="%(asctime)s %(message)s", datefmt="%X")
        logging.getLogger("greekglyph").setLevel(logging.INFO)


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
