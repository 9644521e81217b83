"""The rows of type on a page, read by the network, and which row carries on from which."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise

import cv2
import numpy as np

from greekglyph.correction.rows import Row, line_rows
from greekglyph.document.geometry import corners
from greekglyph.document.page import Box, Line, Page
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.load import PageInk
from greekglyph.layout.tracing import trace_rows
from greekglyph.recognition.posteriors import Recogniser
from greekglyph.spotting.segmentation import Boxes, Segmentation
from greekglyph.text.alphabet import Alphabet

WIDEST_LEADING = 5
"""X-heights from one baseline to the next."""
WIDEST_SPACE = 1.5
"""X-heights from the end of a traced row to a word that still belongs to it."""
TOUCHING = 0.5
"""X-heights."""
ROW_DOUBT, STRAY_DOUBT = 0.6, 0.2
"""A row, and a word on no row, are taken for dirt if the network has more doubt than this."""


@dataclass(frozen=True)
class Rows:
    """`following` has, for each row, the number of the row in which its last word may end."""

    rows: Sequence[Row]
    following: Sequence[int | None]


def engine_rows(page: Page, ink: PageInk, reader: Recogniser, alphabet: Alphabet) -> Rows:
    """The engine's lines, in its own order."""
    rows = list(line_rows(page.lines, ink, reader, alphabet).values())
    return Rows(rows, [n + 1 if n + 1 < len(rows) else None for n in range(len(rows))])


def traced_rows(page: Segmentation, reader: Recogniser, alphabet: Alphabet) -> Rows:
    """The segmented words of a bare image, strung into rows so that they are read in context."""
    traced = _unbroken(trace_rows(page.ink, page.x_height))
    baselines = [part for baseline in traced for part in _between(baseline, page.rules)]
    baselines, strays = _strung(baselines, page.words)
    lines = [_line(baseline) for baseline in baselines]
    lines += [Line("", corners(Box(*box)), ()) for box in strays.tolist()]
    found = line_rows(lines, PageInk(page.ink, (1.0, 1.0)), reader, alphabet)
    rows = [
        row
        for n, row in found.items()
        if row.posteriors.text
        and row.posteriors.doubt < (ROW_DOUBT if n < len(baselines) else STRAY_DOUBT)
    ]
    rows.sort(key=lambda row: row.posteriors.line_image.baseline.ys[0])
    return Rows(rows, _following([row.posteriors.line_image.baseline for row in rows]))


def _unbroken(baselines: Sequence[Baseline]) -> list[Baseline]:
    """Rows that touch end to end made one. At a page's head and foot, spaces pass for gutters."""
    whole: list[Baseline] = []
    for baseline in sorted(baselines, key=lambda baseline: baseline.left):
        near = TOUCHING * baseline.x_height
        for n, other in enumerate(whole):
            if (
                abs(baseline.left - other.right) < near
                and abs(baseline.ys[0] - other.ys[-1]) < near
            ):
                xs, ys = (
                    np.append(other.xs[:-1], baseline.xs),
                    np.append(other.ys[:-1], baseline.ys),
                )
                whole[n] = Baseline(xs, ys, baseline.x_height)
                break
        else:
            whole.append(baseline)
    return whole


def _strung(baselines: Sequence[Baseline], words: Boxes) -> tuple[list[Baseline], Boxes]:
    """The rows drawn out to the ends of their words, and the words that stand on no row."""
    if not baselines or not len(words):
        return list(baselines), words
    x0, y0, x1, y1 = words.T
    distances = np.empty((len(baselines), len(words)))
    is_stray = np.ones(len(words), bool)
    for row, baseline in zip(distances, baselines, strict=True):
        middle = np.interp((x0 + x1) / 2, baseline.xs, baseline.ys) - baseline.x_height / 2
        beyond = np.maximum(baseline.left - x1, x0 - baseline.right) / baseline.x_height
        row[:] = np.where((y0 < middle) & (middle < y1) & (beyond < WIDEST_SPACE), beyond, np.inf)
        # Commas and accents miss the middle of their row, but are no words of their own.
        is_stray &= (beyond > 0) | (np.abs((y0 + y1) / 2 - middle) > 1.3 * baseline.x_height)
    homes = np.where(np.isfinite(distances.min(axis=0)), distances.argmin(axis=0), -1)
    drawn = []
    for n, baseline in enumerate(baselines):
        left, right = (
            x0[homes == n].min(initial=baseline.left),
            x1[homes == n].max(initial=baseline.right),
        )
        xs = np.linspace(left, right, len(baseline.xs))
        drawn.append(Baseline(xs, np.interp(xs, baseline.xs, baseline.ys), baseline.x_height))
    return drawn, words[is_stray & (homes < 0)]


def _between(baseline: Baseline, rules: Ink) -> Iterator[Baseline]:
    """The parts of a row that runs across rules."""
    size = baseline.x_height
    left, right = max(0, int(baseline.left)), int(baseline.right)
    # Looking well above and below the row bridges the breaks in a rule.
    top, bottom = max(0, int(baseline.ys.min() - 6 * size)), int(baseline.ys.max() + 6 * size)
    window = rules[top:bottom, left:right]
    if not window.size:
        return
    ruled = np.concatenate(([1], cv2.reduce(window, 0, cv2.REDUCE_MAX)[0] > 0, [1]))
    ends = left + np.flatnonzero(np.diff(ruled))
    for start, stop in list(pairwise(ends))[::2]:
        if stop - start > size:
            xs = np.linspace(start, stop, len(baseline.xs))
            yield Baseline(xs, np.interp(xs, baseline.xs, baseline.ys), size)


def _line(baseline: Baseline) -> Line:
    upper = zip(baseline.xs, baseline.ys - 1.7 * baseline.x_height, strict=True)
    lower = zip(baseline.xs[::-1], baseline.ys[::-1] + 0.6 * baseline.x_height, strict=True)
    return Line("", (*upper, *lower), ())


def _following(baselines: Sequence[Baseline]) -> list[int | None]:
    """The start of the row below; from the foot of a column, the head of the next."""
    if not baselines:
        return []
    left, right, first, last, size = np.array(
        [(t.left, t.right, t.ys[0], t.ys[-1], t.x_height) for t in baselines]
    ).T
    middle, width = (first + last) / 2, right - left
    below: list[int | None] = []
    for n in range(len(baselines)):
        drop = (middle - middle[n]) / size[n]
        near = (left < right[n] - size[n]) & (right > left[n] + size[n])
        near &= (drop > 1) & (drop < WIDEST_LEADING)
        if near.any():
            level = np.flatnonzero(near & (drop < drop[near].min() + 1))
            below.append(int(level[left[level].argmin()]))
        else:
            below.append(None)
    # A running head is as wide as a column, but has no row close under it.
    is_close = np.array(
        [m is not None and middle[m] - middle[n] < 3.5 * size[n] for n, m in enumerate(below)]
    )
    for n in [n for n, m in enumerate(below) if m is None]:
        beside = is_close & (np.abs(left - right[n]) < 8 * size[n]) & (middle < middle[n])
        heads = np.flatnonzero(beside & (np.abs(width / width[n] - 1) < 0.2))
        below[n] = int(heads[middle[heads].argmin()]) if len(heads) else None
    return below
