"""The stream of lines that the built-in network learns from: rendered ones, and real ones."""

import unicodedata
from collections import deque
from collections.abc import Iterator

import numpy as np
import regex
from characters import FOREIGN, METRICAL_SIGNS
from genres import Genres, Job
from prose import Prose
from real_bold import with_bold_marked
from real_lines import PRINTED, LineSets
from sorts import BASELINE, X_HEIGHT
from type_case import OTHER_SCRIPT, Case
from typesetting import Copy, SetLine, set_line
from wear import Framing, Press

from greekglyph.imaging.frame import STEP, Ink
from greekglyph.text.alphabet import RESERVED, UNKNOWN
from greekglyph.text.conventions import plain
from greekglyph.text.unicode import has_greek
from greekglyph.training.batches import Lesson
from greekglyph.training.sources import Source, mixed, shuffled

REAL = {
    "commentaries": 0.04,
    "zonaras": 0.06,
    "latin": 0.09,
    "handwriting": 0.05,
    "model-labelled": 0.09,
}
"""Each set's share of the columns."""
DISTORTION = 1.2
"""Of real lines, which are few beside the rendered ones and are seen many times."""
FORME, PRINTINGS = 1000, 2
"""Setting type is slow, so this many lines are set, and printed so often with different wear."""
NO_LINE = 0.012
"""The share of images that show only the edges of lines, and have no text."""
_SCHEME = regex.compile(f"[-–×|{METRICAL_SIGNS}]*[–×{METRICAL_SIGNS}][-–×|{METRICAL_SIGNS}]*")
_UNKNOWN = regex.compile(f"(?:{OTHER_SCRIPT.pattern}|[{FOREIGN}])\\p{{M}}*")


def mixed_lines(prose: Prose, real: LineSets, seed: int) -> Iterator[Lesson]:
    prose.rng.seed(seed)
    rng = np.random.default_rng(seed)
    sources = []
    for name, lines in real.items():
        own = [Lesson(image, line.text) for line in lines for image in line.images]
        own = [with_bold_marked(each, rng) for each in own] if name in PRINTED else own
        sources.append(Source(own, REAL[name], DISTORTION))
    streams = [(shuffled(source, rng), source.share) for source in sources]
    rest = 1 - sum(source.share for source in sources)
    return mixed([*streams, (rendered_lines(prose, PRINTINGS), rest)])


def _set_lines(prose: Prose, printings: int) -> Iterator[tuple[Job, SetLine]]:
    rng, genres = prose.rng, Genres(prose)
    while True:
        lines = []
        for job in (genres.any() for _ in range(FORME)):
            if words := [word for word in job.words if word.text]:
                lines.append((job, set_line(words, Case(rng, job.fraktur, job.early), rng)))
        yield from lines * printings


def rendered_lines(prose: Prose, printings: int = 1) -> Iterator[Lesson]:
    rng, press = prose.rng, Press(prose.rng)
    earlier: deque[Ink] = deque(maxlen=2)
    for job, line in _set_lines(prose, printings):
        if len(earlier) == 2 and rng.random() < NO_LINE:
            yield Lesson(_no_line(line.image[:, :600], list(earlier), press), "")
        # Slanted roman would pass for italic.
        framing = Framing(may_slant=all(has_greek(word.text) for word in line.words))
        if job.sizeless:
            zoom = rng.choice((rng.uniform(0.62, 0.8), rng.uniform(0.75, 1.15), 1))
            framing = framing._replace(zoom=zoom, drop=rng.gauss(0, 3))
        image = press.print(
            line.image, list(earlier) if rng.random() > job.sizeless / 2 else [], framing
        )
        yield Lesson(image, " ".join(map(_label, line.words)), _styles(line, image.shape[1]))
        if not job.sizeless:
            earlier.append(line.image)


def _no_line(line: Ink, neighbours: list[Ink], press: Press) -> Ink:
    """The gap between two lines, or the tops or the tails of one that the scan cuts off."""
    rng, rest = press.rng, np.zeros_like(line)
    if rng.random() < 0.4:
        return press.print(rest, neighbours, Framing(drop=rng.uniform(-18, 18)))
    middle = rng.choice((BASELINE - 1.2 * X_HEIGHT, BASELINE + 0.15 * X_HEIGHT))
    rows = slice(round(middle - 0.4 * X_HEIGHT), round(middle + 0.4 * X_HEIGHT))
    rest[rows] = line[rows]
    framing = Framing(zoom=rng.uniform(0.9, 1.8), drop=middle - BASELINE + 0.3 * X_HEIGHT)
    return press.print(rest, [], framing)


def _label(word: Copy) -> str:
    """Small capitals are capitals, and each letter of another script is unknown."""
    text = (
        unicodedata.normalize("NFC", word.text.upper()) if word.style.small_capitals else word.text
    )
    # However closely metrical signs are set, each is a word, lest every space be in doubt.
    text = " ".join(text) if _SCHEME.fullmatch(text) else text
    return plain(_UNKNOWN.sub(RESERVED[UNKNOWN], text))


def _styles(line: SetLine, columns: int) -> np.ndarray:
    styles = [
        style._replace(
            small_capitals=style.small_capitals and text != text.upper(),
            letter_spaced=style.letter_spaced and len(text) > 1,
        )
        for text, style in line.words
    ]
    places = (np.arange(columns // STEP) + 0.5) * STEP * line.image.shape[1] / columns
    return np.array(styles)[np.searchsorted(line.ends[:-1], places)]
