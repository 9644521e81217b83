"""Repairing an engine's lines: lines cut short or run together, lines made of accents, lost lines.

Lines that read well are kept. Elsewhere the line finder's lines are read, and the engine's words
are assigned to them by position. The words stay in the engine's lines in the file.
"""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, compress, pairwise

import numpy as np

from greekglyph.correction.assignment import (
    NEAR_LINE,
    ON_LINE,
    BoxedToken,
    assign,
    boxed,
    rows_of,
    without_repeats,
)
from greekglyph.correction.rows import Row, Token
from greekglyph.imaging.baseline import Baseline
from greekglyph.layout.order import NARROWEST_COLUMN
from greekglyph.recognition.legibility import LEGIBLE
from greekglyph.recognition.page_reading import PageReader
from greekglyph.recognition.posteriors import Posteriors

SOUND = 0.62
"""A line is sound if the engine's text and the image's agree at least this well."""
FAULTY_SHARE = 0.02
"""With fewer faulty lines than this, a layout is taken as meant, and so is what it leaves out."""
SAME_LINE = 0.6
"""An engine's line runs along a detected one if their cores are within so many x-heights."""
SHARED = 6
"""They must share half of the shorter one's length, or half of so many x-heights."""
SHORT_BY = 1.2
"""X-heights by which an engine's line may fall short of the detected one."""


@dataclass(frozen=True)
class RepairedLines:
    """Rows in reading order, and the engine's words that only repeat the ink of other words."""

    rows: list[Row]
    repeats: list[Token]
    faulty_share: float = 0.0


def repair_lines(rows: Mapping[int, Row], reader: PageReader) -> RepairedLines:
    """`rows` are the engine's lines as we read them, by their index."""
    if not rows:
        return RepairedLines([], [])
    sound = {n for n, row in rows.items() if row.agreement >= SOUND and _has_letters(row)}
    detected = [line.baseline for line in reader.detected]
    along = _lines_along(detected, {number: row.baseline for number, row in rows.items()})
    is_open = [
        not _is_covered(baseline, [rows[n].baseline for n in own if n in sound])
        for baseline, own in zip(detected, along, strict=True)
    ]
    faulty = _faulty(set(rows), sound, along, is_open)
    is_long = [each.width > NARROWEST_COLUMN * each.x_height for each in detected]
    across_columns = {
        n for n, count in Counter(chain(*compress(along, is_long))).items() if count > 1
    }
    faulty_share = len(faulty | across_columns) / len(rows)
    if len(faulty) < FAULTY_SHARE * len(rows):
        return RepairedLines(list(rows.values()), [], faulty_share)

    # A line that runs over two columns is given up whole, so both its parts are read anew.
    given_up = sound.intersection(chain(*compress(along, is_open)))
    wanted = [wanted or bool(given_up & own) for wanted, own in zip(is_open, along, strict=True)]
    readings = reader.read(list(compress(reader.detected, wanted)))
    new = [each.posteriors for each in readings if each.is_legible]
    kept = {n: row for n, row in rows.items() if n in sound - given_up or _is_confirmed(row)}
    return RepairedLines(*_reassigned(rows, kept, new, reader), faulty_share)


def _lines_along(detected: Sequence[Baseline], given: Mapping[int, Baseline]) -> list[set[int]]:
    """For each detected line, the engine's lines that run along some of it."""
    numbers, found = list(given), [set[int]() for _ in detected]
    lefts, tops, rights, bottoms = np.array([each.bounds for each in given.values()]).T
    sides = np.array([(*line.bounds, line.x_height) for line in detected]).reshape(-1, 5)
    left, top, right, bottom, size = sides.T[:, :, None]
    starts, stops = np.maximum(lefts, left), np.minimum(rights, right)
    shortest = np.minimum(rights - lefts, np.minimum(right - left, SHARED * size))
    is_near = (tops < bottom) & (top < bottoms) & (2 * (stops - starts) > shortest)
    for at, other in np.argwhere(is_near).tolist():
        line, x = detected[at], (starts[at, other] + stops[at, other]) / 2
        if abs(given[numbers[other]].middle(x) - line.middle(x)) < SAME_LINE * line.x_height:
            found[at].add(numbers[other])
    return found


def _is_covered(detected: Baseline, lines: Sequence[Baseline]) -> bool:
    """Whether the lines, end to end, make up the detected one with nothing read twice."""
    lines = sorted(lines, key=lambda line: line.left)
    if not lines or any(right.left < left.right for left, right in pairwise(lines)):
        return False
    missed = max(lines[0].left - detected.left, detected.right - lines[-1].right)
    return missed <= SHORT_BY * detected.x_height


def _faulty(
    lines: set[int], sound: set[int], along: Sequence[set[int]], is_open: Sequence[bool]
) -> set[int]:
    """Lines that lie on no detected line, share one, or fall short of it.

    Reading badly is no fault by itself.
    """
    faulty = lines - sound - set(chain(*along))
    for own, wanted in zip(along, is_open, strict=True):
        if len(own) > 1:
            faulty |= own if wanted else own - sound
        elif wanted:
            faulty |= own & sound
    return faulty


def _reassigned(
    rows: Mapping[int, Row], kept: Mapping[int, Row], new: Sequence[Posteriors], reader: PageReader
) -> tuple[list[Row], list[Token]]:
    """The rows once the words of lines that are not kept have moved; and the repeated words."""
    loose = boxed(
        [t for n, row in rows.items() if n not in kept for t in row.tokens], reader.image.scale
    )
    agrees = [rows[word.token.line].agreement >= SOUND for word in loose]
    lines = [*new, *(row.posteriors for row in kept.values())]
    reach = [ON_LINE if each else NEAR_LINE for each in agrees]
    assigned: defaultdict[int | None, list[BoxedToken]] = defaultdict(list)
    places = assign(loose, [each.line_image.baseline for each in lines], reach)
    for word, place, is_sound in zip(loose, places, agrees, strict=True):
        # What reads well where it is cannot be a repeat of a line that we keep.
        stays = (place or 0) >= len(new) and is_sound and _has_letters(rows[word.token.line])
        assigned[None if stays else place].append(word)
    found, repeats = list(kept.values()), []
    for place, posteriors in enumerate(lines):
        if place < len(new):
            words, repeated = without_repeats(posteriors, assigned[place])
            found += rows_of(posteriors, words, reader.alphabet)
            repeats += repeated
        elif posteriors.doubt < LEGIBLE:
            repeats += [word.token for word in assigned[place]]
    unassigned = {word.token[:2] for word in assigned[None]}
    found += [r for r in rows.values() if r.tokens and all(t[:2] in unassigned for t in r.tokens)]
    return _in_order(found), repeats


def _is_confirmed(row: Row) -> bool:
    return any(token.word.confirmed for token in row.tokens)


def _has_letters(row: Row) -> bool:
    return any(character.isalnum() for character in row.posteriors.text)


def _in_order(rows: Sequence[Row]) -> list[Row]:
    """The engine's order, with each lost line after the row that stands above it."""
    ordered = sorted(
        (row for row in rows if row.tokens or row.opening),
        key=lambda row: (row.tokens[0][:2], 1) if row.tokens else (row.opening or (), 0),
    )
    lost = [row for row in rows if not row.tokens and not row.opening]
    for row in sorted(lost, key=lambda row: row.baseline.ys[0]):
        own, x = row.baseline, float(np.mean(row.baseline.xs))
        above = [
            (other.middle(x), index)
            for index, other in enumerate(each.baseline for each in ordered)
            if other.left < own.right and own.left < other.right and other.middle(x) < own.middle(x)
        ]
        ordered.insert(max(above, default=(0, -1))[1] + 1, row)
    return ordered
