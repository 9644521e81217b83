"""From rows of type to the entries of an index: each stretch that may be a word."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from greekglyph.correction.rows import Row
from greekglyph.imaging.frame import BASELINE, STEP, X_HEIGHT
from greekglyph.recognition.ctc import align
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.spotting import letters
from greekglyph.spotting.rows import Rows
from greekglyph.spotting.sightings import pack, reading, shorten
from greekglyph.spotting.store import Corners, Entry
from greekglyph.text.alphabet import SPACE, Alphabet
from greekglyph.text.hyphenation import is_split

LEAST_CHANCE = 0.01
"""A stretch that is less likely than this to be one word is left out."""
SUREST_SPACE = 0.999
MARK_BREAK = 0.7
"""The chance that punctuation between two letters parts two words."""
UNSEEN_HYPHEN = 0.03
"""The chance that a word goes on in the next line although no hyphen was read."""
FRAGMENT = 0.02
"""What half of a split word counts for on its own."""
RIVAL_LINE = 0.5
"""What a word on an engine's line counts for where a detected line has it otherwise."""
LONGEST_WORD = 400
"""Steps."""


@dataclass(frozen=True)
class _Stretch:
    steps: NDArray[np.void]
    box: Corners
    chance: float
    engine: str
    is_likeliest: bool
    opens_row: bool
    closes_row: bool


def entries(page: Rows, alphabet: Alphabet) -> list[Entry]:
    codes = letters.codes_of(alphabet.letters)
    rows = [list(_stretches(row, alphabet, codes)) for row in page.rows]
    hyphens = [_hyphen(row, alphabet, codes) for row in page.rows]
    carried = {n: hyphens[m] for m, n in enumerate(page.following) if n is not None}
    found = []
    for n, stretches in enumerate(rows):
        after = page.following[n]
        rests = [] if after is None else [rest for rest in rows[after] if rest.opens_row]
        for stretch in stretches:
            split = max(stretch.opens_row * carried.get(n, 0), stretch.closes_row * hyphens[n])
            found.append(_entry(stretch, max(1 - split, FRAGMENT)))
            for rest in rests if stretch.closes_row else ():
                whole = _joined(stretch, rest, max(hyphens[n], UNSEEN_HYPHEN))
                if whole.chance > LEAST_CHANCE:
                    found.append(_entry(whole, 1)._replace(rest=rest.box))
    return [entry for entry in found if entry.reading or entry.engine]


def seconded(own: Sequence[Entry], engines: Sequence[Entry]) -> list[Entry]:
    """The entries of detected lines, with what the entries of the engine's lines add to them.

    An engine loses lines and joins columns, so its entries count in full only where no line was
    detected, or where they read the same.
    """
    found = list(own)
    boxes = np.array([entry.box for entry in own], int).reshape(-1, 4)
    for entry in engines:
        low, high = np.maximum(boxes[:, :2], entry.box[:2]), np.minimum(boxes[:, 2:], entry.box[2:])
        area = np.prod(np.subtract(entry.box[2:], entry.box[:2]))
        shared = (high - low).clip(0).prod(axis=1)
        rivals = np.flatnonzero(shared > 0.25 * area).tolist()
        same = [n for n in rivals if own[n].reading == entry.reading and shared[n] > 0.6 * area]
        if not rivals:
            found.append(entry)
        elif same and entry.engine:
            best = max(same, key=lambda n: own[n].weight)
            found[best] = own[best]._replace(engine=entry.engine)
        elif entry.engine:
            found.append(entry._replace(weight=RIVAL_LINE * entry.weight, is_likeliest=False))
    return found


def _entry(stretch: _Stretch, share: float) -> Entry:
    steps, box = stretch.steps, stretch.box
    # Half of a split word is no more a word for the engine having read it.
    engine = letters.bare_word(stretch.engine) if share > 0.5 else ""
    weight = stretch.chance * share
    return Entry(box, reading(steps), engine, weight, stretch.is_likeliest, shorten(steps))


def _joined(head: _Stretch, rest: _Stretch, chance: float) -> _Stretch:
    steps = np.concatenate((head.steps, rest.steps))
    # All punctuation between the last letter of one half and the first of the other is dropped.
    inked = np.flatnonzero(_is_letter(steps["codes"][:, 0]))
    before, after = inked[inked < len(head.steps)], inked[inked >= len(head.steps)]
    if len(before) and len(after):
        codes = steps["codes"][before[-1] + 1 : after[0]]
        codes[(codes == letters.MARK) | (codes == letters.SPACE)] = letters.BLANK
    engine = head.engine[:-1] + rest.engine if head.engine.endswith("-") and rest.engine else ""
    chance *= head.chance * rest.chance
    return replace(head, steps=steps, chance=chance, engine=engine, is_likeliest=False)


def _hyphen(row: Row, alphabet: Alphabet, codes: NDArray[np.uint16]) -> float:
    """The chance that the row ends in a hyphen."""
    posteriors = row.posteriors
    inked = posteriors.places[_is_letter(codes[posteriors.labels])]
    if not len(inked):
        return 0.0
    seen = float(posteriors.steps[inked[-1] :, alphabet.encode("-")[0]].max())
    is_dash = posteriors.text.endswith((" -", ".-", ",-"))
    typed = is_split(row.engine_text)
    return max(min(seen, 0.5 if is_dash else 1), 0.7 * typed)


def _stretches(row: Row, alphabet: Alphabet, codes: NDArray[np.uint16]) -> Iterator[_Stretch]:
    """Every run between two possible breaks that is likely enough, or is a word of the engine."""
    posteriors = row.posteriors
    steps = pack(posteriors.steps, codes)
    breaks = _breaks(posteriors, steps)
    engine = _engine_words(row, alphabet, breaks)
    cuts = sorted(breaks)
    is_letter = _is_letter(codes[posteriors.labels])
    columns = _glyph_columns(posteriors)
    inked = posteriors.places[is_letter]
    for i, first in enumerate(cuts):
        unbroken, is_likeliest = 1.0, breaks[first] >= 0.5
        for last in cuts[i + 1 :]:
            if last - first > LONGEST_WORD:
                break
            chance = breaks[first] * unbroken * breaks[last]
            typed = engine.get((first, last), "")
            likeliest = is_likeliest and breaks[last] >= 0.5
            if chance > LEAST_CHANCE or typed or likeliest:
                own = np.flatnonzero(
                    is_letter & (posteriors.places > first) & (posteriors.places < last)
                )
                if len(own):
                    after = alphabet.decode(posteriors.labels[own[-1] + 1 : own[-1] + 4].tolist())
                    end = own[-1] + (after.startswith("’") or after == "- ")
                    box = posteriors.line_image.box(columns[own[0]][0], columns[end][1])
                else:
                    box = posteriors.line_image.box(
                        posteriors.column(first), posteriors.column(last)
                    )
                if len(own) or (letters.bare_word(typed) and last > first + 1):
                    inside = steps[first + 1 : last].copy()
                    # The chance of the spaces inside is in `chance` already.
                    inside["codes"][inside["codes"] == letters.SPACE] = letters.BLANK
                    x0, y0, x1, y1 = (max(0, round(side)) for side in box)
                    opens, closes = not (inked < first).any(), not (inked > last).any()
                    yield _Stretch(
                        inside, (x0, y0, x1, y1), chance, typed, likeliest, opens, closes
                    )
            unbroken *= 1 - min(breaks[last], SUREST_SPACE)
            is_likeliest &= breaks[last] < 0.5


def _glyph_columns(posteriors: Posteriors) -> list[list[int]]:
    """The columns of each label. Beside a space a glyph takes in all the ink that hangs on it."""
    is_space = posteriors.labels == SPACE
    columns = [
        list(extent)
        for extent in posteriors.line_image.part((posteriors.places - 0.5) * STEP, is_space)
    ]
    inked = (posteriors.line_image.image[BASELINE - X_HEIGHT - 6 : BASELINE] > 100).any(axis=0)
    gaps = np.flatnonzero(np.convolve(inked, np.ones(3), "same") == 0)
    for n in np.flatnonzero(is_space).tolist():
        left, right = columns[n]
        if len(clear := gaps[(gaps >= left) & (gaps <= right)]):
            if n and clear[0] - left < X_HEIGHT:
                columns[n - 1][1] = int(clear[0])
            if n + 1 < len(columns) and right - clear[-1] < X_HEIGHT:
                columns[n + 1][0] = int(clear[-1])
    return columns


def _breaks(posteriors: Posteriors, steps: NDArray[np.void]) -> dict[int, float]:
    """The steps at which a word may end, with the chance that one does: one between two glyphs."""
    path = steps["codes"][:, 0]
    spaces = posteriors.steps[:, SPACE]
    breaks = {}
    inked = np.flatnonzero(_is_letter(path))
    for left, right in pairwise(inked.tolist()):
        if right > left + 1:
            at = left + 1 + int(spaces[left + 1 : right].argmax())
            chance = float(1 - (1 - spaces[left + 1 : right].clip(0, 1)).prod())
            marks = np.flatnonzero(path[left:right] == letters.MARK)
            if chance < MARK_BREAK and len(marks):
                at, chance = left + int(marks[-1]), MARK_BREAK
            if chance > LEAST_CHANCE:
                breaks[at] = chance
    return breaks | {0: 1.0, len(steps) - 1: 1.0}


def _engine_words(
    row: Row, alphabet: Alphabet, breaks: dict[int, float]
) -> dict[tuple[int, int], str]:
    """The engine's words by the breaks around them. Breaks that only it saw are added."""
    words = row.engine_text.split()
    labels = alphabet.encode(f" {' '.join(words)} ")
    if not words or len(labels) > len(row.posteriors.steps):
        return {}
    spaces = align(row.posteriors.steps, labels)[labels == SPACE].tolist()
    if len(spaces) != len(words) + 1:
        return {}
    cuts = []
    for step in spaces:
        nearest = min(breaks, key=lambda cut: abs(cut - step))
        cuts.append(nearest if abs(nearest - step) <= 2 else step)
        breaks.setdefault(cuts[-1], 0.0)
    return dict(zip(pairwise(cuts), words, strict=True))


def _is_letter(codes: NDArray[np.uint16]) -> NDArray[np.bool_]:
    return (codes != letters.BLANK) & (codes != letters.SPACE) & (codes != letters.MARK)
