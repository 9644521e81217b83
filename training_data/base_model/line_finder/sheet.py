"""A page being set: words are put on it line by line, and each line becomes a label."""

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from functools import cache
from itertools import accumulate

import cv2
import numpy as np
from PIL import Image, ImageDraw, ImageFont
from sorts import BASELINE, HEIGHT, PAD, X_HEIGHT, Sort
from type_case import Case
from typefaces import typefaces

from greekglyph.detection.text_line import TextLine
from greekglyph.document.page import WordStyle
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.frame import Ink
from greekglyph.text.unicode import has_greek

INK_SPREAD = 0.04
"""X-heights by which printed letters reach below their type's baseline. The recogniser learned
from real lines that were measured on the ink, so the labels allow for it."""
VOCABULARY = 70
"""A style sets this many different words, and then uses them again, which is far quicker."""
OTHER_SCRIPTS = {
    "Hebrew": (0x5D0, 0x5EA),
    "Arabic": (0x628, 0x63A),
    "Cyrillic": (0x430, 0x44F),
    "Armenian": (0x561, 0x586),
    "Devanagari": (0x915, 0x939),
    "Georgian": (0x10D0, 0x10F0),
}
"""The first and the last code point of each one's letters."""


@dataclass(frozen=True)
class SetWord:
    """`image` is trimmed to the ink at both ends, and `base` is the row of its baseline."""

    image: Ink
    base: int

    @property
    def width(self) -> int:
        return self.image.shape[1]


@dataclass(frozen=True)
class Style:
    """How a block of text is set. `size` is the x-height in pixels, and other lengths are in it."""

    rng: random.Random
    case: Case
    text: Callable[[], str]
    """Gives a word at random."""
    size: float
    leading: float
    space: float
    tracking: float = 0.0
    is_italic: bool = False
    is_handwritten: bool = False
    script: str = ""
    """One of OTHER_SCRIPTS, if the text is not Greek or Latin."""
    _words: list[SetWord] = field(default_factory=list, init=False)

    @property
    def pitch(self) -> float:
        return self.leading * self.size

    def resized(self, factor: float) -> "Style":
        return replace(self, size=self.size * factor)

    def word(self) -> SetWord:
        if len(self._words) >= VOCABULARY:
            return self.rng.choice(self._words)
        if self.script:
            word = self._joined([_in_other_script(self.script, self.rng)], 0)
        else:
            is_spaced = self.rng.random() < 0.02
            word = self.set(self.text(), self.rng.uniform(0.2, 0.5) * is_spaced)
        self._words.append(word)
        return word

    def set(self, text: str, spacing: float = 0.0) -> SetWord:
        """The text as one piece, with `spacing` x-heights added between its letters."""
        space = Sort(np.zeros((HEIGHT, 2 * PAD), np.uint8), 0.6 * X_HEIGHT)
        sorts: list[Sort] = []
        for word in text.split():
            sorts += [
                *self.case.sorts(word, WordStyle(self.is_italic and not has_greek(word))),
                space,
            ]
        return self._joined(sorts, self.tracking + spacing)

    def _joined(self, sorts: Sequence[Sort], tracking: float) -> SetWord:
        steps = (max(1, sort.width + tracking * X_HEIGHT) for sort in sorts)
        lefts = [round(x) for x in accumulate(steps, initial=0.0)]
        image = np.zeros((HEIGHT, lefts[-1] + 4 * PAD), np.uint8)
        for left, sort in zip(lefts, sorts, strict=False):
            target = image[:, left : left + sort.image.shape[1]]
            np.maximum(target, sort.image[:, : target.shape[1]], out=target)
        if self.is_handwritten:
            image = _shaken(image, self.rng)
        inked = np.flatnonzero(image.max(axis=0) > 60)
        if not len(inked):
            return self.set("1")
        image, zoom = image[:, inked[0] : inked[-1] + 1], self.size / X_HEIGHT
        shape = max(1, round(image.shape[1] * zoom)), round(HEIGHT * zoom)
        scaled = cv2.resize(image, shape, interpolation=cv2.INTER_AREA)
        return SetWord(np.asarray(scaled, np.uint8), round(BASELINE * shape[1] / HEIGHT))


class Sheet:
    """`lines` are the labels of all that has been put on `ink`."""

    def __init__(self, width: float, height: float) -> None:
        self.ink = np.zeros((round(height), round(width)), np.uint8)
        self.lines: list[TextLine] = []

    def put(
        self,
        words: Sequence[SetWord],
        gaps: Sequence[float],
        place: tuple[float, float],
        style: Style,
        is_margin: bool = False,
    ) -> Baseline:
        """Set a line that begins at `place`, with so many pixels after each word but the last."""
        (left, y), x = map(round, place), place[0]
        for word, gap in zip(words, [*gaps, 0], strict=True):
            drop = style.rng.gauss(0, 0.12 * style.size) * style.is_handwritten
            self.paste(word.image, x, y - word.base + drop)
            x += word.width + gap
        spread = INK_SPREAD * style.size
        baseline = Baseline(np.array([left, x], float), np.full(2, y + spread), style.size + spread)
        self.lines.append(
            TextLine(baseline, is_margin, 1, style.is_handwritten, bool(style.script))
        )
        return baseline

    def paste(self, image: Ink, x: float, y: float) -> None:
        left, top = round(x), round(y)
        image = image[max(0, -top) :, max(0, -left) :]
        left, top = max(0, left), max(0, top)
        target = self.ink[top : top + image.shape[0], left : left + image.shape[1]]
        np.maximum(target, image[: target.shape[0], : target.shape[1]], out=target)

    def rule(self, start: tuple[float, float], end: tuple[float, float], thickness: int) -> None:
        ends = [(round(x), round(y)) for x, y in (start, end)]
        cv2.line(self.ink, ends[0], ends[1], 255, thickness, cv2.LINE_AA)


def _shaken(image: Ink, rng: random.Random) -> Ink:
    """A printed word bent until its letters are as unlike each other as a scribe's."""
    noise = np.random.default_rng(rng.getrandbits(32))
    height, width = image.shape
    knots = noise.normal(0, 4.5, (4, 2 + width // 22, 2)).astype(np.float32)
    moves = cv2.resize(knots, (width, height), interpolation=cv2.INTER_CUBIC)
    ys, xs = np.indices(image.shape, np.float32)
    return np.asarray(cv2.remap(image, xs + moves[..., 0], ys + moves[..., 1], cv2.INTER_LINEAR))


def _in_other_script(script: str, rng: random.Random) -> Sort:
    first, last = OTHER_SCRIPTS[script]
    text = "".join(chr(rng.randint(first, last)) for _ in range(rng.randint(2, 8)))
    font = rng.choice(_fonts_of(script))
    width = font.getlength(text)
    image = Image.new("L", (int(width) + 2 * PAD, HEIGHT))
    ImageDraw.Draw(image).text((PAD, BASELINE), text, 255, font, "ls")
    return Sort(np.asarray(image), width)


@cache
def _fonts_of(script: str) -> list[ImageFont.FreeTypeFont]:
    letters = "".join(map(chr, OTHER_SCRIPTS[script]))
    return [face.font for face in typefaces() if face.has(letters) and "i" not in face.flags]
