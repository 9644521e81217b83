"""How a long job tells its caller how far it has come."""

from collections.abc import Callable

Progress = Callable[[str, int, int], None]
"""Called with the name of a stage, the steps done in it, and its steps in all."""


def silent(stage: str, done: int, total: int) -> None:
    """The `Progress` of a caller who does not want to know."""
