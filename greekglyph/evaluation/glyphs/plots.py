"""Pictures of an experiment: confusions, learning curves, and the glyphs that were misread."""

import io
import warnings
from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import cv2
import numpy as np
import regex
from matplotlib.colors import PowerNorm
from matplotlib.figure import Figure
from matplotlib.ticker import PercentFormatter

from greekglyph.batch.record import replacing
from greekglyph.evaluation.glyphs.glyph_sets import GlyphSet
from greekglyph.imaging.frame import Ink
from greekglyph.system.files import write_atomically

if TYPE_CHECKING:
    from greekglyph.evaluation.glyphs.scores import Scores

DPI = 100
CELL = 44
"""Pixels of a glyph's place on a sheet."""
RIGHT_SHOWN, WRONG_SHOWN = 6, 14
MOST_LABELS = 200
"""A confusion matrix of more classes shows those with the most errors."""

Row = tuple[str, Sequence[tuple[Ink, str]]]
"""A title, and glyphs with their captions."""


def draw_plots(
    results: Sequence["Scores"],
    curves: Sequence[Mapping[int, float]],
    glyphs: GlyphSet,
    folder: Path,
) -> None:
    """With several pairs, the names of each one's files begin with its own."""
    _write(folder / "learning-curves.png", png(learning_curves(results, curves)))
    for scores in results:
        name = regex.sub(r"[^\w=.+]+", "-", f"{scores.outcome.pair} ") if results[1:] else ""
        _write(folder / f"{name}confusion-matrix.png", png(confusion_matrix(scores)))
        _write(folder / f"{name}worst-classes.png", png(worst_classes(scores, glyphs)))


def png(figure: Figure) -> bytes:
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "Glyph .* missing from")
        figure.savefig(buffer := io.BytesIO(), format="png", dpi=DPI)
    return buffer.getvalue()


def confusion_matrix(scores: "Scores") -> Figure:
    counts = scores.confusions
    shown = np.sort(np.argsort(np.diag(counts) - counts.sum(axis=1))[:MOST_LABELS])
    shares = (counts / np.maximum(counts.sum(axis=1, keepdims=True), 1))[np.ix_(shown, shown)]
    side = 3.5 + 0.15 * len(shown)
    figure = Figure(figsize=(side + 1, side), layout="constrained")
    axes = figure.subplots()
    image = axes.imshow(shares, cmap="Blues", norm=PowerNorm(0.4, 0, 1))
    labels = [scores.classes[at] for at in shown]
    turn = 90 * (max(map(len, labels)) > 2)
    axes.set_xticks(range(len(shown)), labels, rotation=turn, fontsize=9, parse_math=False)
    axes.set_yticks(range(len(shown)), labels, fontsize=9, parse_math=False)
    axes.set(xlabel="Read as", ylabel="True class", title=str(scores.outcome.pair))
    figure.colorbar(image, label="Share of the true class", format=PercentFormatter(1), shrink=0.6)
    return figure


def learning_curves(results: Sequence["Scores"], curves: Sequence[Mapping[int, float]]) -> Figure:
    """Accuracy by training glyphs, and for networks also loss and accuracy by epoch."""
    histories = [getattr(scores.outcome.classifier, "history_", None) for scores in results]
    histories = [each if getattr(each, "shape", ())[1:] == (4,) else None for each in histories]
    panels = 3 if any(each is not None for each in histories) else 1
    figure = Figure(figsize=(3 + 4 * panels, 4.6), layout="constrained")
    sizes, *by_epoch = figure.subplots(1, panels, squeeze=False)[0]
    for scores, curve, history in zip(results, curves, histories, strict=True):
        (line,) = sizes.plot(
            list(curve), list(curve.values()), "o-", label=str(scores.outcome.pair)
        )
        if history is not None:
            for column, axes in enumerate(by_epoch):
                epochs = np.arange(len(history)) + 1
                axes.plot(epochs, history[:, column], ".-", color=line.get_color())
                axes.plot(epochs, history[:, column + 2], ".--", color=line.get_color())
    sizes.set(xlabel="Training glyphs", ylabel="Accuracy on the first split's test glyphs")
    sizes.yaxis.set_major_formatter(PercentFormatter(1))
    for axes, name in zip(by_epoch, ("Loss", "Accuracy"), strict=False):
        axes.set(xlabel="Epoch", ylabel=f"{name} in training, and (dashed) validation")
    for axes in (sizes, *by_epoch):
        axes.grid(alpha=0.3)
    figure.legend(loc="outside upper center", frameon=False, ncols=min(panels, 2))
    return figure


def worst_classes(scores: "Scores", glyphs: GlyphSet) -> Figure:
    """Some glyphs that were read right, then the misread ones over what they were read as."""
    rows: list[Row] = []
    for number in scores.worst():
        own, hit = scores.truth == number, scores.predicted == number
        right, wrong = np.flatnonzero(own & hit), np.flatnonzero(own & ~hit)
        captions = dict.fromkeys(right[:RIGHT_SHOWN], "✓")
        captions |= {at: scores.classes[scores.predicted[at]] for at in wrong[:WRONG_SHOWN]}
        cells = [(glyphs.images[scores.tested[at]], text) for at, text in captions.items()]
        rows.append((f"{scores.classes[number]}: {len(right)} of {own.sum()} right", cells))
    return glyph_rows(rows or [("No glyph was misread", [])])


def glyph_rows(rows: Sequence[Row]) -> Figure:
    captioned = any(caption for _, cells in rows for _, caption in cells)
    margin, pitch = 30 + 9 * max(len(title[:40]) for title, _ in rows), CELL + 28 * captioned
    width, height = margin + CELL * max(len(cells) for _, cells in rows), pitch * len(rows)
    sheet = np.full((height, width), 255, np.uint8)
    figure = Figure(figsize=(width / DPI, height / DPI), dpi=DPI)

    def write(x: float, y: float, text: str, align: str, size: int) -> None:
        place = x / width, 1 - y / height
        figure.text(*place, text, ha=align, va="center", fontsize=size, parse_math=False)

    for row, (title, cells) in enumerate(rows):
        write(margin - 10, row * pitch + CELL / 2, title[:40], "right", 12)
        for column, (image, caption) in enumerate(cells):
            zoom = min((CELL - 4) / max(image.shape), 1.5)
            across, down = (max(1, round(length * zoom)) for length in image.shape[::-1])
            x, y = margin + column * CELL + (CELL - across) // 2, row * pitch + (CELL - down) // 2
            small = cv2.resize(image, (across, down), interpolation=cv2.INTER_AREA)
            sheet[y : y + down, x : x + across] = 255 - small
            if caption:
                size = 13 if len(caption) < 4 else 7
                write(x + across / 2, row * pitch + CELL + 10, caption[:8], "center", size)
    figure.figimage(sheet, cmap="gray", vmin=0, vmax=255, origin="upper")
    return figure


def _write(path: Path, data: bytes) -> None:
    with replacing(path):
        write_atomically(path, data)
