"""A page's ink in, the segments of its lines out, each with the recogniser's posteriors.

Rows of the page's usual type are found first. What reads well is taken off the image, and the rest
is searched letter by letter, which finds titles, heads and lone figures.
"""

from collections.abc import Sequence

import cv2
import numpy as np

from greekglyph.correction.model import Model
from greekglyph.correction.rows import line_rows
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.load import PageInk
from greekglyph.layout.columns import PageGeometry, find_segments
from greekglyph.layout.lettering import find_lettering
from greekglyph.layout.type_size import measure_x_height
from greekglyph.recognition.posteriors import Posteriors, best_posteriors
from greekglyph.text.language import Language

SEARCHED_SIDE = 1800
"""Pixels to which a page is reduced, roughly, to measure its type."""
LONG = 15
"""Characters."""
SAME_ROW = 1.15
"""X-heights within which two segments, one above the other, are readings of the same ink."""
CLEAR, LEGIBLE, NUMBER, WORN = 0.1, 0.2, 0.33, 0.45
"""The doubt below which anything is text, a word is, a number is, and known words are."""
FEW_KNOWN, MOST_KNOWN = 0.15, 0.6
"""The share of a long segment, and of a short one, that must be known words if it is worn."""


def read_segments(
    ink: Ink, model: Model, threads: int = 1
) -> tuple[list[Posteriors], PageGeometry]:
    """Illegible segments are left out, and so are those that repeat another's ink."""
    step = max(1, min(round(max(ink.shape) / SEARCHED_SIDE), *ink.shape))
    rest = ink[::step, ::step].copy()
    x_height = step * (measure_x_height(rest) or 0)
    if not x_height:
        return [], PageGeometry((ink.shape[1], ink.shape[0]), 1.0)
    lines, page = find_segments(ink, x_height)
    rows = line_rows(lines, PageInk(ink, (1, 1)), model.recogniser, model.alphabet, threads)
    found = [row.posteriors for row in rows.values() if is_legible(row.posteriors, model.language)]
    # A short segment may be part of a head in capitals, so it has a second chance.
    for posteriors in found:
        if len(posteriors.text) > LONG or posteriors.doubt < CLEAR / 2:
            outline = np.array(posteriors.line_image.baseline.outline(2.0, 0.9)) / step
            cv2.fillPoly(rest, [np.round(outline).astype(np.int32)], 0)
    for baselines in find_lettering(rest, x_height, step):
        tried = (best_posteriors(ink, [b], model.recogniser, model.alphabet) for b in baselines)
        best = min(tried, key=lambda each: each.doubt)
        found += [best] if is_legible(best, model.language) else []
    return _without_doubles(found), page


def is_legible(posteriors: Posteriors, language: Language) -> bool:
    """A recogniser can be fairly sure of nonsense, as it is of a row of accents or an ornament."""
    text, doubt = posteriors.text, posteriors.doubt
    signs = sum(map(str.isalnum, text))
    if signs < 0.4 * len(text.replace(" ", "")) or not signs:
        return False
    is_number = text.strip(".,()").isdigit()
    if signs == 1:
        return doubt < (LEGIBLE if is_number else CLEAR)
    if doubt < (NUMBER if is_number else LEGIBLE if signs > 3 else CLEAR):
        return True
    known = language.known_share(text)
    return doubt < WORN and known > (FEW_KNOWN if signs > LONG else MOST_KNOWN)


def _without_doubles(segments: Sequence[Posteriors]) -> list[Posteriors]:
    """Of two on the same ink, the one that reads more glyphs clearly stays."""
    kept: list[Posteriors] = []
    places = np.zeros((0, 3))
    for segment in sorted(segments, key=lambda s: len(s.text) * (s.doubt - WORN)):
        line = segment.line_image.baseline
        left, right, size = places.T
        shared = np.minimum(right, line.right) - np.maximum(left, line.left)
        narrower = np.minimum(right - left, line.right - line.left)
        for at in np.flatnonzero(shared > 0.5 * narrower):
            x = max(left[at], line.left) + shared[at] / 2
            apart = abs(kept[at].line_image.baseline.middle(x) - line.middle(x))
            if apart < SAME_ROW * max(size[at], line.x_height):
                break
        else:
            kept.append(segment)
            places = np.vstack([places, (line.left, line.right, line.x_height)])
    return kept
