"""Greek as it was printed until about 1800: in ligatures, with marks wherever there was room."""

import random
import unicodedata

from pen import Pen, shapes
from sorts import X_HEIGHT, Sort, with_marks_of
from typefaces import Typeface, pick

from greekglyph.text.unicode import IOTA_SUBSCRIPT, graphemes, has_greek, split_marks

FONT_LIGATURES = ("liga", "dlig", "hlig", "salt")
"""The OpenType features under which fonts keep the few ligatures and old letters that they have."""
LONGEST = 4
WHOLE_WORDS = ("και", "κατα", "μετα", "του", "γαρ", "δε")
"""Contractions that are not used within a longer word."""


class EarlyType:
    """One fount. It has some of the pen's ligatures, and some of its letters too,
    so that nothing but its shape tells a ligature from a letter."""

    def __init__(self, rng: random.Random, face: Typeface) -> None:
        self._rng, self._face = rng, face
        self._pen = Pen(rng, face.stem, rng.gauss(0.17 if "i" in face.flags else 0.03, 0.04))
        ligatures, letters = rng.uniform(0.35, 0.95), rng.choice((0.1, 0.25, 1))
        self._drawn = {
            text
            for text in shapes()
            if has_greek(text) and rng.random() < (ligatures if len(text) > 1 else letters)
        }
        self._drift = rng.uniform(0, 0.25) * X_HEIGHT

    def sorts(self, word: str) -> list[Sort]:
        letters, sorts, run = graphemes(word), [], ""
        at = 0
        while at < len(letters):
            count, drawn = self._from_pen(letters, at)
            if drawn:
                sorts += [*self._from_font(run), drawn]
            run, at = "" if drawn else run + letters[at], at + count
        return sorts + self._from_font(run)

    def _from_font(self, run: str) -> list[Sort]:
        features = [each for each in FONT_LIGATURES if self._rng.random() < 0.65]
        return [self._face.sort(run, features)] if run else []

    def _from_pen(self, letters: list[str], at: int) -> tuple[int, Sort | None]:
        for count in range(min(LONGEST, len(letters) - at), 0, -1):
            own = letters[at : at + count]
            text, parts = "".join(own), [split_marks(letter) for letter in own]
            bare = "".join(base for base, _ in parts)
            beside = [*letters[max(at - 1, 0) : at], *letters[at + count : at + count + 1]]
            if bare in WHOLE_WORDS and any(map(str.isalpha, beside)):
                continue
            if any(IOTA_SUBSCRIPT in marks for _, marks in parts) or self._rng.random() < 0.12:
                continue
            if text != bare and text in self._drawn:
                return count, self._pen.sort(text)
            if bare in self._drawn:
                return count, self._marked(self._pen.sort(bare), [marks for _, marks in parts])
        return 1, None

    def _marked(self, sort: Sort, marks: list[str]) -> Sort:
        rng = self._rng
        for at, own in enumerate(marks):
            if own:
                vowel = unicodedata.normalize("NFC", ("ι" if "\u0308" in own else "α") + own)
                donor = self._face if rng.random() < 0.6 else pick(rng, "g", vowel)
                # Over a ligature the marks stand toward its end, whichever vowel has them.
                place = rng.uniform(at + 0.5, min(at + 1.6, len(marks) - 0.5)) / len(marks)
                centre = place * sort.width + rng.uniform(-2, self._drift)
                zoom, rise = rng.uniform(0.85, 1.15), rng.uniform(-1, 5)
                sort = with_marks_of(sort, donor.sort(vowel), centre, zoom, rise)
        return sort
