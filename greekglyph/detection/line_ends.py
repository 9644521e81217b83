"""Moving the ends of the lines that the network found to where their ink ends."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from greekglyph.detection.text_line import TextLine
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.frame import Ink

INKED = 60
"""A pixel of the scaled page counts as ink if it is darker than this, of 255."""
REACH = 0.45
"""Ink up to so many x-heights beyond the end that the network gave belongs to the line."""
BAND = (-1.4, 0.2)
"""The line's ink is sought between these distances from its baseline, in x-heights."""


def fitted_to_ink(lines: Sequence[TextLine], ink: Ink) -> Iterator[TextLine]:
    """A line with no ink is left out, and none reaches past the middle of the gap to the next."""
    baselines = [line.baseline for line in lines]
    ends = [(each.left, each.right, each.ys[0], each.ys[-1]) for each in baselines]
    lefts, rights, first_ys, last_ys = np.array(ends).reshape(-1, 4).T
    for line, own in zip(lines, baselines, strict=True):
        size = own.x_height
        before = rights[(np.abs(last_ys - own.ys[0]) < size) & (rights < own.left + size / 2)]
        after = lefts[(np.abs(first_ys - own.ys[-1]) < size) & (lefts > own.right - size / 2)]
        left = max(own.left - REACH * size, (own.left + before.max(initial=-np.inf)) / 2)
        right = min(own.right + REACH * size, (own.right + after.min(initial=np.inf)) / 2)
        if len(inked := _inked_columns(own, left, right, ink)):
            yield replace(line, baseline=own.between(inked[0], inked[-1] + 1))


def _inked_columns(baseline: Baseline, left: float, right: float, ink: Ink) -> np.ndarray:
    xs = np.arange(max(0, round(left)), min(round(right), ink.shape[1]))
    band = np.arange(*np.multiply(BAND, baseline.x_height))[:, None]
    rows = (np.interp(xs, baseline.xs, baseline.ys) + band).astype(np.intp).clip(0, len(ink) - 1)
    return xs[ink[rows, xs].max(axis=0, initial=0) > INKED]
