"""A page's ink in, the segments of its lines out, each with the recogniser's posteriors.

Rows of the page's usual type are found first, and then those of a larger one, such as the text
above a commentary. What reads well is taken off the image, and the rest is searched letter by
letter, which finds titles, heads and lone figures.
"""

from collections.abc import Sequence
from dataclasses import replace
from statistics import median

import cv2
import numpy as np

from greekglyph.correction.model import Model
from greekglyph.correction.rows import line_rows
from greekglyph.document.page import Line
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.load import PageInk
from greekglyph.layout.columns import Gutter, PageGeometry, find_segments
from greekglyph.layout.lettering import find_lettering
from greekglyph.layout.type_size import measure_x_height
from greekglyph.recognition.posteriors import Posteriors, best_posteriors
from greekglyph.text.language import Language

SEARCHED_SIDE, SHORTEST_SIDE = 1800, 500
"""Pixels to which a page is reduced, roughly, to measure its type; and a long strip at most."""
LONG = 15
"""Characters."""
LARGER = 1.3
"""Type this much larger than the usual makes broken ridges at the usual size."""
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
    step = max(1, min(round(max(ink.shape) / SEARCHED_SIDE), min(ink.shape) // SHORTEST_SIDE))
    rest = ink[::step, ::step].copy()
    x_height = step * (measure_x_height(rest) or 0)
    if not x_height:
        return [], PageGeometry((ink.shape[1], ink.shape[0]), 1.0)

    def read(lines: list[Line], scale: int) -> list[Posteriors]:
        scaled = PageInk(ink, (scale, scale))
        rows = line_rows(lines, scaled, model.recogniser, model.alphabet, threads).values()
        return [row.posteriors for row in rows if is_legible(row.posteriors, model.language)]

    lines, page = find_segments(ink, x_height)
    found = read(lines, 1)
    large = [each for each in found if each.line_image.baseline.x_height > LARGER * x_height]
    if sum(len(each.text) for each in large) > 3 * LONG:
        size = median(each.line_image.baseline.x_height for each in large)
        _erase(rest, step, [each for each in found if all(each is not other for other in large)])
        lines, larger = find_segments(rest, size / step)
        found += read(lines, step)
        gutters = [Gutter(*np.multiply(each, size / x_height)) for each in larger.gutters]
        page = replace(page, gutters=[*page.gutters, *gutters])
    _erase(rest, step, found)
    for baselines in find_lettering(rest, x_height, step):
        tried = (best_posteriors(ink, [b], model.recogniser, model.alphabet) for b in baselines)
        best = min(tried, key=lambda each: each.doubt)
        found += [best] if is_legible(best, model.language) else []
    return _without_doubles(found), page


def _erase(ink: Ink, step: int, segments: Sequence[Posteriors]) -> None:
    """A segment that may be part of a head in capitals stays, for a second chance."""
    for segment in segments:
        if not segment.text.isupper() and (len(segment.text) > LONG or segment.doubt < CLEAR / 2):
            outline = np.array(segment.line_image.baseline.outline(2.0, 0.9)) / step
            cv2.fillPoly(ink, [np.round(outline).astype(np.int32)], 0)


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
