"""Telling an image of two facing pages from one of a page in two columns."""

from collections.abc import Sequence

LEAST_LINES = 3
"""Each page of a spread has so many lines."""
FOLD = 0.14
"""The two inner margins together are wider than this share of a line. A gutter is narrower."""


def fold_of(spans: Sequence[tuple[float, float]], size: tuple[float, float]) -> float | None:
    """Where a spread is folded, given where each of its lines begins and ends; or None."""
    width, height = size
    longest = max((right - left for left, right in spans), default=0)
    if width < height or longest > width / 2:
        return None
    full = [(left, right) for left, right in spans if right - left > longest / 3]
    ends = [right for left, right in full if left + right < width]
    starts = [left for left, right in full if left + right >= width]
    if min(len(ends), len(starts)) < LEAST_LINES or min(starts) - max(ends) < FOLD * longest:
        return None
    return (min(starts) + max(ends)) / 2
