"""Repair OCR of polytonic Greek. The names in `__all__` are the public API."""

import logging
from importlib import import_module
from typing import TYPE_CHECKING

from greekglyph.errors import FileError, GreekglyphError
from greekglyph.system.telemetry import turn_off_telemetry
from greekglyph.version import __version__

if TYPE_CHECKING:
    from greekglyph.correction.changes import Change
    from greekglyph.correction.in_memory import CorrectedPage, correct_page
    from greekglyph.correction.model import Model, Summary
    from greekglyph.document.page import Line, Word
    from greekglyph.evaluation import ErrorRates, Evaluation, evaluate
    from greekglyph.jobs.convert import ConversionResult, convert
    from greekglyph.jobs.correct import PageResult, correct
    from greekglyph.jobs.ocr import ScanResult, ocr
    from greekglyph.recognition.engines import Engine
    from greekglyph.spotting.hits import Hit
    from greekglyph.spotting.indexing import IndexedPage, index
    from greekglyph.spotting.labels import label
    from greekglyph.spotting.search import spot
    from greekglyph.training.train import train

logging.getLogger(__name__).addHandler(logging.NullHandler())
# Here, because the caller or another library may load ONNX Runtime before we need it.
turn_off_telemetry()

# Loaded on first use, so that importing the package costs nothing.
_HOMES = {
    "jobs.convert": ("ConversionResult", "convert"),
    "jobs.correct": ("PageResult", "correct"),
    "jobs.ocr": ("ScanResult", "ocr"),
    "correction.changes": ("Change",),
    "recognition.engines": ("Engine",),
    "evaluation": ("ErrorRates", "Evaluation", "evaluate"),
    "document.page": ("Line", "Word"),
    "correction.model": ("Model", "Summary"),
    "correction.in_memory": ("CorrectedPage", "correct_page"),
    "spotting.hits": ("Hit",),
    "spotting.indexing": ("IndexedPage", "index"),
    "spotting.labels": ("label",),
    "spotting.search": ("spot",),
    "training.train": ("train",),
}
__all__ = ["FileError", "GreekglyphError", "__version__"]
__all__ += [name for names in _HOMES.values() for name in names]


def __getattr__(name: str) -> object:
    for module, names in _HOMES.items():
        if name in names:
            return getattr(import_module(f"greekglyph.{module}"), name)
    raise AttributeError(f"module 'greekglyph' has no attribute {name!r}")
