"""Reading the image of one word, whose size and baseline are not known."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.errors import FileError
from greekglyph.imaging.decode import decode_scan
from greekglyph.imaging.frame import Frame, Ink
from greekglyph.imaging.threshold import binarise
from greekglyph.spotting.letters import BLANK, MARK, SPACE, codes_of, key_of
from greekglyph.spotting.queries import Letter, Query, Spelling
from greekglyph.spotting.reader import StoredNetwork

LEAST_HEIGHT = 5
"""Pixels."""
WIDEST = 40
"""Times its height; anything longer is not a word."""
MOST_BANDS = 8
LONGEST_WORD = 40
SIZES = 1.1 ** -np.arange(14)
"""The x-heights that are tried, as shares of the ink's height."""
TRIES = 14
DOUBT_WEIGHT = 12.0
BAND_WEIGHT = 5.0
FAMILIAR_WEIGHT = 2.0
"""How a try is judged: by the network's doubt, by how sharply the ink fills the band of the small
letters, and by whether that band is as high as on the indexed pages."""
SOFTNESS = 0.7
LEAST_SHARE = 0.03
"""Of the likeliest try or letter; what is less likely is dropped."""
MOST_SPELLINGS = 3


class _Try(NamedTuple):
    merit: float
    reading: str
    letters: NDArray[np.float32]


def load_example(path: Path) -> Ink:
    """The ink of an example, without its margins."""
    pixels = decode_scan(path).upright
    ink = binarise(pixels)
    left, top, width, height = cv2.boundingRect(ink)
    word = ink[top : top + height, left : left + width]
    if height < LEAST_HEIGHT or word.mean() > 0.9 * 255:
        raise FileError(path, "is blank: an example must show one word, dark on light")
    # A word's marks make two or three bands of ink, while a page has one for each line.
    bands = np.count_nonzero(np.diff(word.any(axis=1), prepend=False)) // 2
    if width > WIDEST * height or height > 8 * width or bands > MOST_BANDS:
        raise FileError(path, "does not look like one word: crop it closer")
    return word


def example_query(word: Ink, stored: StoredNetwork, usual_x_height: float) -> Query | None:
    """The word read at several sizes, each counting as far as it is credible. None if illegible."""
    codes = codes_of(stored.letters)
    bands = sorted(_bands(word, usual_x_height), reverse=True)[:TRIES]
    tries = []
    for merit, baseline, size in bands:
        posteriors = stored.network.read(_framed(word, baseline, size, stored.frame))
        attempt = _read(posteriors, codes, merit)
        if 0 < len(attempt.reading) <= LONGEST_WORD:
            tries.append(attempt)
    if not tries:
        return None
    best = max(each.merit for each in tries)
    # Readings of one length are taken to differ only in which letters they see.
    sums: defaultdict[int, float | NDArray] = defaultdict(float)
    weights: Counter[int] = Counter()
    keys: Counter[str] = Counter()
    for merit, reading, letters in tries:
        if (weight := np.exp(merit - best)) > LEAST_SHARE:
            sums[len(reading)] += weight * letters
            weights[len(reading)] += weight
            keys[key_of(reading)] += weight
    spellings = []
    for length, weight in weights.most_common(MOST_SPELLINGS):
        chances = [_letter(row, codes) for row in np.asarray(sums[length])]
        spellings.append(Spelling(chances, weight / max(weights.values())))
    return Query([key for key, _ in keys.most_common(MOST_SPELLINGS)], spellings)


def _bands(word: Ink, usual: float) -> Iterator[tuple[float, float, float]]:
    """Where the small letters may stand, as (merit, baseline, x-height)."""
    profile = np.count_nonzero(word, axis=1)
    rows = np.arange(len(word) + 1)
    total = np.concatenate(([0], np.cumsum(profile))) / profile.sum()
    for size in [*(len(word) * SIZES), usual]:
        if not max(LEAST_HEIGHT - 1, len(word) / 6) <= size <= 1.2 * len(word):
            continue
        top, over, under = (np.interp(rows - k * size, rows, total) for k in (1, 1.3, -0.3))
        fit = (total - top) - 1.5 * (under - total) - (top - over)
        # A band that takes in the whole word has nothing around it, and must not win by that.
        fit -= 0.6 * size / len(word)
        familiar = np.exp(-((np.log(size / usual) / 0.1) ** 2))
        for _ in range(2):
            baseline = int(fit.argmax())
            yield BAND_WEIGHT * fit[baseline] + FAMILIAR_WEIGHT * familiar, baseline, size
            fit[np.abs(rows - baseline) < 0.2 * size] = -np.inf


def _framed(word: Ink, baseline: float, size: float, frame: Frame) -> Ink:
    zoom = frame.x_height / size
    width, height = (max(1, round(side * zoom)) for side in word.shape[::-1])
    method = cv2.INTER_AREA if zoom < 1 else cv2.INTER_LINEAR
    scaled = cv2.resize(word, (width, height), interpolation=method)
    margin = 2 * frame.step
    shift = np.array([[1, 0, margin], [0, 1, frame.baseline - baseline * height / len(word)]])
    columns = -(-(width + 2 * margin) // frame.step) * frame.step
    return np.asarray(cv2.warpAffine(scaled, shift, (columns, frame.height)), np.uint8)


def _read(steps: NDArray[np.float32], codes: NDArray[np.uint16], merit: float) -> _Try:
    path = codes[steps.argmax(axis=1)]
    starts = np.flatnonzero(np.diff(path, prepend=BLANK) != 0)
    runs = zip(starts, [*starts[1:], len(path)], strict=False)
    glyphs = [(a, b) for a, b in runs if path[a] not in (BLANK, SPACE)]
    reading = "".join(chr(path[a]) for a, _ in glyphs)
    first = len(reading) - len(reading.lstrip(chr(MARK)))
    reading = reading.strip(chr(MARK))
    letters = np.array([steps[a:b].mean(axis=0) for a, b in glyphs[first : first + len(reading)]])
    unsure = float((1 - steps.max(axis=1)).sum()) + 0.2 * (len(glyphs) - len(reading))
    return _Try(merit - DOUBT_WEIGHT * (unsure + 0.1) / (len(reading) + 0.2), reading, letters)


def _letter(chances: NDArray, codes: NDArray[np.uint16]) -> Letter:
    softened = np.where(np.isin(codes, (BLANK, SPACE)), 0, chances) ** SOFTNESS
    likely = np.flatnonzero(softened > LEAST_SHARE**2 * softened.max())
    return {int(codes[i]): float(softened[i]) for i in likely[np.argsort(softened[likely])[-8:]]}
