"""Write `cli.md` from the commands themselves: `make docs`.

It is built from their declarations, since the layout of `--help` changes between Click's releases.
"""

import inspect
from collections import Counter
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

from greekglyph.cli import app

_HEAD = "| Argument or option | Meaning | Default |", "|---|---|---|"


def reference() -> str:
    note = "<!-- Written by `make docs` from the commands in greekglyph/cli. -->"
    rows = Counter(_described(p) for each in _subcommands(app).values() for p in each.params)
    shared = [row for row, count in rows.items() if count > 1 and row.startswith("| `-")]
    table = "## Options that several commands take", "\n".join([*_HEAD, *shared])
    blocks = "# Command reference", note, *_sections("greekglyph", app, shared), *table
    return "\n\n".join(blocks) + "\n"


def _subcommands(command: click.Command) -> dict[str, Any]:
    if not isinstance(command, click.Group):
        return {}
    context = click.Context(command)
    return {name: command.get_command(context, name) for name in command.list_commands(context)}


def _sections(name: str, command: Any, shared: list[str]) -> Iterator[str]:
    subcommands, parameters = _subcommands(command), command.params
    arguments = [_spelling(p) for p in parameters if p.param_type_name == "argument"]
    yield f"## {name}"
    yield "    " + " ".join([name, "[OPTIONS]", *(["COMMAND"] if subcommands else arguments)])
    if command.help:
        yield inspect.cleandoc(command.help)
    if rows := [row for row in map(_described, parameters) if row not in shared]:
        yield "\n".join([*_HEAD, *rows])
    if others := [f"`{max(p.opts, key=len)}`" for p in parameters if _described(p) in shared]:
        yield f"[Also](#options-that-several-commands-take) {', '.join(others)}."
    for subname, subcommand in subcommands.items():
        if not subcommand.hidden:
            yield from _sections(f"{name} {subname}", subcommand, shared)


def _described(parameter: Any) -> str:
    return _row(f"`{_spelling(parameter)}`", parameter.help or "", _default(parameter))


def _spelling(parameter: Any) -> str:
    value = parameter.metavar or parameter.name.upper()
    if parameter.param_type_name == "option":
        names = ", ".join([*sorted(parameter.opts, key=len), *parameter.secondary_opts])
        return names if parameter.is_flag else f"{names} {value}"
    if parameter.nargs == -1 and "..." not in value:
        value += "..."
    return value if parameter.required or value.startswith("[") else f"[{value}]"


def _default(parameter: Any) -> str:
    if parameter.required:
        return "required"
    default = parameter.to_info_dict()["default"]
    return "" if default in (None, "") or default is False else f"`{default}`"


def _row(*cells: str) -> str:
    return "| " + " | ".join(" ".join(cell.split()).replace("|", r"\|") for cell in cells) + " |"


if __name__ == "__main__":
    Path(__file__).with_name("cli.md").write_text(reference(), encoding="utf-8", newline="\n")
