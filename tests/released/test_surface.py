"""What a release made public keeps working: `surface.json` may gain items, but never lose any.

It describes each public callable, command and entry point. At a release, add what is new with
`python tests/released/test_surface.py`.
"""

import dataclasses
import inspect
import json
import re
from enum import EnumType
from importlib.metadata import distribution
from importlib.resources import files
from pathlib import Path
from typing import get_type_hints

import click
import pytest

import greekglyph
from greekglyph.cli import app

FILE = Path(__file__).with_name("surface.json")
RELEASED = json.loads(FILE.read_text(encoding="utf-8"))
REQUIRED = "required"
MEMBERS = ("Model.load", "Model.built_in", "Model.save", "Engine.__init__", "Engine.command")


def shown(default):
    if default is inspect.Parameter.empty:
        return REQUIRED
    return "a function" if callable(default) else repr(getattr(default, "value", default))


def parameters(function):
    """By name: its place among the positional ones, if it has one, and its default."""
    return {
        each.name: [None if each.kind is each.KEYWORD_ONLY else place, shown(each.default)]
        for place, each in enumerate(inspect.signature(function).parameters.values())
    }


def entry_points():
    found = distribution("greekglyph").entry_points
    return {f"{point.group}: {point.name}": point for point in found}


def callables():
    public = {name: getattr(greekglyph, name) for name in greekglyph.__all__}
    opaque = ("__version__", "Model", "Engine", "GreekglyphError")
    found = {name: each for name, each in public.items() if name not in opaque}
    for name in MEMBERS:
        owner, member = name.split(".")
        found[name] = getattr(public[owner], member)
    for name, point in entry_points().items():
        if point.group in ("greekglyph.extractors", "greekglyph.classifiers"):
            found[name] = point.load()
    return found


def attributes(kind):
    fields = [field.name for field in dataclasses.fields(kind)]
    return sorted({*fields, *(name for name in dir(kind) if not name.startswith("_"))})


def options(command):
    """By spelling, or by an argument's place: how many values it takes, its default and choices."""
    found = {}
    for place, each in enumerate(command.params):
        is_argument = each.param_type_name == "argument"
        takes = "several" if each.multiple or each.nargs == -1 else "one"
        takes = "none" if getattr(each, "is_flag", False) else takes
        default = REQUIRED if each.required else shown(each.to_info_dict()["default"])
        kind = get_type_hints(command.callback).get(each.name)
        choices = sorted(map(str, kind)) if isinstance(kind, EnumType) else []
        for spelling in [f"argument {place}"] if is_argument else each.opts:
            found[spelling] = [takes, default, choices]
    return found


def ocrd_parameters():
    tools = json.loads(files("greekglyph_ocrd").joinpath("ocrd-tool.json").read_text("utf-8"))
    given = tools["tools"]["ocrd-greekglyph-correct"]["parameters"]
    return {name: [each["type"], each.get("default")] for name, each in given.items()}


def surface():
    root = click.Context(app)
    results = {name: each for name, each in callables().items() if dataclasses.is_dataclass(each)}
    return {
        "names": sorted(greekglyph.__all__),
        "callables": {name: parameters(each) for name, each in callables().items()},
        "attributes": {name: attributes(each) for name, each in results.items()},
        "commands": {
            name: options(app.get_command(root, name)) for name in app.list_commands(root)
        },
        "entry points": {name: point.value for name, point in entry_points().items()},
        "ocr-d": ocrd_parameters(),
    }


@pytest.fixture(scope="module")
def today():
    return surface()


def test_no_public_name_is_lost(today):
    assert set(RELEASED["names"]) <= set(today["names"])


@pytest.mark.parametrize("name", RELEASED["callables"])
def test_a_callable_keeps_its_parameters_and_requires_no_new_one(today, name):
    was, now = RELEASED["callables"][name], today["callables"][name]
    assert {key: now.get(key) for key in was} == was
    assert not [key for key in now.keys() - was.keys() if now[key][1] == REQUIRED]


@pytest.mark.parametrize("name", RELEASED["attributes"])
def test_a_result_keeps_its_attributes(today, name):
    assert set(RELEASED["attributes"][name]) <= set(today["attributes"][name])


@pytest.mark.parametrize("name", RELEASED["commands"])
def test_a_command_keeps_its_options_and_requires_no_new_one(today, name):
    was, now = RELEASED["commands"][name], today["commands"][name]
    for spelling, (takes, default, choices) in was.items():
        assert now[spelling][0] in (takes, "several" if takes == "one" else takes), spelling
        assert default in (now[spelling][1], REQUIRED), spelling
        assert set(choices) <= set(now[spelling][2] or choices), spelling
    assert not [key for key in now.keys() - was.keys() if now[key][1] == REQUIRED]


@pytest.mark.parametrize("part", ["entry points", "ocr-d"])
def test_plug_ins_keep_their_names(today, part):
    assert RELEASED[part].items() <= today[part].items()


if __name__ == "__main__":
    text = json.dumps(surface(), indent=1, ensure_ascii=False)
    # One line for each parameter or option.
    FILE.write_text(re.sub(r"\n {4,}|\n {3}(?=\])", "", text) + "\n", encoding="utf-8")
