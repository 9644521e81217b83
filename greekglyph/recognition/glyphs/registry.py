"""The installed extractors and classifiers, and the `name:parameter=value` that chooses one."""

import contextlib
import inspect
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cache
from importlib.metadata import EntryPoint, entry_points
from typing import Any, Literal

from greekglyph.errors import GreekglyphError

Kind = Literal["extractor", "classifier"]
Value = bool | int | float | str | None

KINDS: tuple[Kind, ...] = ("extractor", "classifier")
_WORDS: dict[str, Value] = {"true": True, "false": False, "none": None}
_CALLS = {"extractor": ("fit", "transform"), "classifier": ("fit", "predict", "predict_proba")}


@cache
def installed(kind: Kind) -> dict[str, EntryPoint]:
    """By name. A plug-in cannot take a built-in's name, which model files rely on."""
    points = entry_points(group=f"greekglyph.{kind}s")
    found: dict[str, EntryPoint] = {}
    for point in sorted(points, key=lambda point: (not _is_ours(point), point.name)):
        found.setdefault(point.name, point)
    return found


@dataclass(frozen=True)
class Spec:
    """One method with the parameters that were given for it."""

    kind: Kind
    name: str
    parameters: Mapping[str, Value] = field(default_factory=dict)

    @classmethod
    def parse(cls, kind: Kind, text: str) -> "Spec":
        name, _, rest = text.strip().partition(":")
        parameters = {}
        for setting in filter(str.strip, rest.split(",")):
            key, equals, value = map(str.strip, setting.partition("="))
            if not equals or key in parameters:
                raise GreekglyphError(
                    f"{text}: give each parameter once, with its value, as in zones:size=2,shift=1"
                )
            parameters[key] = _value(value)
        return cls(kind, name.strip(), parameters)

    def __str__(self) -> str:
        settings = ",".join(f"{key}={spelt(value)}" for key, value in self.parameters.items())
        return f"{self.name}:{settings}" if settings else self.name

    @property
    def is_built_in(self) -> bool:
        return _is_ours(self._point())

    def load(self) -> Any:
        """The class, or whatever else makes the estimator when called with parameters."""
        point = self._point()
        try:
            return point.load()
        except Exception as error:  # a plug-in's import can raise anything
            cause = f"{type(error).__name__}: {error}"
            raise GreekglyphError(f"the {self.kind} {self.name} does not load ({cause})") from error

    def defaults(self) -> dict[str, Any]:
        accepted = inspect.signature(self.load()).parameters.values()
        return {each.name: each.default for each in accepted if each.default is not each.empty}

    def build(self, seed: int | None = None) -> Any:
        """A new estimator, seeded unless the parameters say otherwise."""
        known = self.defaults()
        seeded = {"random_state": seed} if seed is not None and "random_state" in known else {}
        try:
            estimator = self.load()(**{**seeded, **self.parameters})
            if self.is_built_in:
                estimator.check_parameters()
        except (TypeError, ValueError) as error:
            cause = str(error)
            if unknown := [key for key in self.parameters if key not in known]:
                cause = f"there is no parameter {unknown[0]}; it has {', '.join(known) or 'none'}"
            raise GreekglyphError(f"{self}: {cause}") from error
        for call in _CALLS[self.kind]:
            if not hasattr(estimator, call):
                raise GreekglyphError(f"the {self.kind} {self} cannot be used: it has no {call}")
        return estimator

    def _point(self) -> EntryPoint:
        if self.name not in (points := installed(self.kind)):
            raise GreekglyphError(
                f"no {self.kind} named {self.name!r} is installed; there are {', '.join(points)}"
            )
        return points[self.name]


def spelt(value: object) -> str:
    return str(value).lower() if isinstance(value, bool | None) else str(value)


def _value(text: str) -> Value:
    for number in (int, float):
        with contextlib.suppress(ValueError):
            return number(text)
    return _WORDS.get(text.lower(), text)


def _is_ours(point: EntryPoint) -> bool:
    return point.module.startswith("greekglyph.")
