"""Repair OCR of polytonic Greek. The names in `__all__` are the public API."""

from importlib import import_module
from typing import TYPE_CHECKING

from greekglyph.errors import FileError, GreekglyphError
from greekglyph.version import __version__

if TYPE_CHECKING:
    from greekglyph.correction import Change, PageResult, correct
    from greekglyph.evaluation import ErrorRates, Evaluation, evaluate
    from greekglyph.model import Model, Summary
    from greekglyph.training.sources import train

__all__ = [
    "Change",
    "ErrorRates",
    "Evaluation",
    "FileError",
    "GreekglyphError",
    "Model",
    "PageResult",
    "Summary",
    "__version__",
    "correct",
    "evaluate",
    "train",
]

# Loaded on first use, so that importing the package costs nothing.
_HOMES = {
    "correction": ("Change", "PageResult", "correct"),
    "evaluation": ("ErrorRates", "Evaluation", "evaluate"),
    "model": ("Model", "Summary"),
    "training.sources": ("train",),
}


def __getattr__(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"greekglyph.{module}"), name)
    raise AttributeError(f"module 'greekglyph' has no attribute {name!r}")
