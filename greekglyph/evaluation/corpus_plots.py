"""Plots of a corpus's statistics."""

import io
import warnings
from collections import Counter
from collections.abc import Mapping
from pathlib import Path

import numpy as np
from matplotlib import rc_context
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from greekglyph.batch.record import replacing
from greekglyph.evaluation.corpus import Corpus
from greekglyph.system.files import write_atomically

MOST_WORDS = 40
MOST_GLYPHS = 80
COLOUR = "#2f5d8a"


def plot_corpus(corpus: Corpus, groups: Mapping[str, Corpus], folder: Path) -> list[Path]:
    """Draw PNG files into a folder, and return their paths."""
    # Users' words are not formulas, and a sign that the font lacks is no cause for alarm.
    with rc_context({"text.parse_math": False}), warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        plots = {
            "lines": _lines(corpus),
            "words": _words(corpus),
            "characters": _characters(corpus),
        }
        if groups:
            plots["groups"] = _groups(corpus, groups)
        for name, figure in plots.items():
            figure.savefig(png := io.BytesIO(), format="png", dpi=110)
            with replacing(folder / f"{name}.png"):
                write_atomically(folder / f"{name}.png", png.getvalue())
    return [folder / f"{name}.png" for name in plots]


def _lines(corpus: Corpus) -> Figure:
    figure = Figure((10, 3.6), layout="constrained")
    lengths = {"words": corpus.line_words, "characters": corpus.line_characters}
    for axes, (unit, lines) in zip(figure.subplots(1, 2), lengths.items(), strict=True):
        axes.bar(list(lines), list(lines.values()), color=COLOUR)
        axes.set(xlabel=f"Length in {unit}", ylabel="Lines")
        axes.locator_params(integer=True)
    return figure


def _words(corpus: Corpus) -> Figure:
    figure = Figure((12, 8), layout="constrained")
    top, bottom = figure.subplots(2)
    _bars(top, corpus.vocabulary, MOST_WORDS, "Commonest words")
    _bars(bottom, corpus.content_words, MOST_WORDS, "Commonest Greek words, without stop words")
    for axes in (top, bottom):
        axes.tick_params("x", labelrotation=90)
    return figure


def _characters(corpus: Corpus) -> Figure:
    figure = Figure((14, 7), layout="constrained")
    top, bottom = figure.subplots(2)
    _bars(top, corpus.letters, MOST_GLYPHS, "Greek letters, without case or marks")
    _bars(bottom, corpus.glyphs, MOST_GLYPHS, "Commonest glyphs")
    return figure


def _groups(corpus: Corpus, groups: Mapping[str, Corpus]) -> Figure:
    letters = [letter for letter, _ in corpus.letters.most_common()] or [""]
    counts = np.array([[own[x] for x in letters] for own in (g.letters for g in groups.values())])
    shares = 100 * counts / counts.sum(axis=1, keepdims=True).clip(1)
    figure = Figure((12, min(1.5 + 0.4 * len(groups), 40)), layout="constrained")
    axes = figure.subplots()
    figure.colorbar(axes.imshow(shares, cmap="Blues", aspect="auto"), label="% of letters")
    axes.set_xticks(range(len(letters)), letters, fontsize=12)
    axes.set_yticks(range(len(groups)), list(groups))
    axes.set_title("Greek letters in each group")
    return figure


def _bars(axes: Axes, counts: Counter[str], most: int, title: str) -> None:
    commonest = dict(counts.most_common(most))
    axes.bar(range(len(commonest)), list(commonest.values()), color=COLOUR)
    axes.set_xticks(range(len(commonest)), list(commonest), fontsize=12)
    axes.set(title=title, ylabel="Occurrences", xmargin=0.01)
