"""A line of capitals that was read badly in, a better reading of it out.

Capitals do not show the line's x-height, and a head is often letter-spaced. Too large in the frame,
they are read one by one, as "Σ 0 Φ O Κ…" for ΣΟΦΟΚΛΕΟΥΣ. Too small, they pass for small letters.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace

from greekglyph.imaging.baseline import Baseline
from greekglyph.recognition.legibility import LEGIBLE, LineReading
from greekglyph.recognition.posteriors import Posteriors

OTHER_SIZES = (0.75, 1.2, 1.5)
"""Multiples of the x-height that the line was taken to have."""
LEAST_CAPITALS = 4
"""Fewer are a label or a siglum, or what a stain is read as."""


def at_best_size(reading: LineReading, read: Callable[[Baseline], Posteriors]) -> LineReading:
    """Unchanged if the line is legible, or is no clearer as capitals of another size."""
    first = reading.posteriors
    if first.doubt < LEGIBLE or not first.text[:1].isupper() or not reading.is_text:
        return reading
    others = filter(_is_in_capitals, map(read, _resized(reading.baseline)))
    return LineReading(reading.line, min((first, *others), key=lambda each: each.doubt))


def _resized(baseline: Baseline) -> Iterator[Baseline]:
    return (replace(baseline, x_height=size * baseline.x_height) for size in OTHER_SIZES)


def _is_in_capitals(posteriors: Posteriors) -> bool:
    capitals = sum(map(str.isupper, posteriors.text))
    return capitals >= max(LEAST_CAPITALS, 2 * sum(map(str.islower, posteriors.text)))
