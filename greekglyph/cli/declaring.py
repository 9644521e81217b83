"""A function with annotated parameters in, a Click command out.

Typer does the same, but takes a tenth of a second to start, which is a fifth of correcting a page.
"""

import inspect
from collections.abc import Callable
from enum import EnumType
from pathlib import Path
from types import NoneType, UnionType
from typing import Any, get_args, get_origin

import click


class Option:
    """With no `names`, it is named after its parameter. `min` and `max` bound a number."""

    def __init__(
        self,
        *names: str,
        help: str,
        metavar: str | None = None,
        min: float | None = None,
        max: float | None = None,
    ) -> None:
        self.names, self.help, self.metavar, self.bounds = names, help, metavar, (min, max)


class Argument(Option):
    """It is given by its place."""


class _Positional(click.Argument):
    def __init__(self, name: str, help: str, **settings: Any) -> None:
        super().__init__([name], **settings)
        self.help = help


class _Command(click.Command):
    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        """Click itself describes no arguments."""
        given = [each for each in self.params if isinstance(each, _Positional)]
        if given:
            with formatter.section("Arguments"):
                formatter.write_dl([(each.metavar or "", each.help or "") for each in given])
        super().format_options(ctx, formatter)


def command_of(function: Callable[..., None], *further: click.Option) -> click.Command:
    """Each parameter is `Annotated` with an `Option` or an `Argument`. A list is repeatable."""
    parameters = [*map(_declared, inspect.signature(function).parameters.values()), *further]
    return _Command(function.__name__, callback=function, params=parameters, help=function.__doc__)


def _declared(parameter: inspect.Parameter) -> click.Parameter:
    kind, said = get_args(parameter.annotation)
    if isinstance(kind, UnionType):
        (kind,) = set(get_args(kind)) - {NoneType}
    if is_list := get_origin(kind) is list:
        (kind,) = get_args(kind)

    def typed(context: click.Context, own: click.Parameter, value: Any) -> Any:
        if is_list:
            return [*map(kind, value)] or None
        return None if value is None else kind(value)

    settings: dict[str, Any] = {"type": _type(kind, said), "callback": typed}
    settings |= {"metavar": said.metavar, "required": parameter.default is parameter.empty}
    if not settings["required"] and parameter.default is not None:
        settings["default"] = getattr(parameter.default, "value", parameter.default)
    if isinstance(said, Argument):
        return _Positional(parameter.name, said.help, nargs=-1 if is_list else 1, **settings)
    names = said.names or ["--" + parameter.name.replace("_", "-")]
    settings |= {"is_flag": True} if kind is bool else {"show_default": parameter.default != ""}
    return click.Option([*names, parameter.name], help=said.help, multiple=is_list, **settings)


def _type(kind: Any, said: Option) -> Any:
    if isinstance(kind, EnumType):
        return click.Choice(list(map(str, kind)))
    if said.bounds != (None, None):
        return (click.IntRange if kind is int else click.FloatRange)(*said.bounds)
    return click.Path(readable=False) if kind is Path else kind
