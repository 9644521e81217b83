"""The type for one line or one page, and the sorts that a word takes from it."""

import random
import unicodedata

import cv2
import numpy as np
import regex
from early_type import EarlyType
from pen import Pen, shapes
from sorts import (
    ABOVE_LETTERS,
    BASELINE,
    PAD,
    X_HEIGHT,
    Sort,
    blank,
    emboldened,
    joined,
    scaled,
    with_drawn_mark,
    with_marks_of,
)
from typefaces import Typeface, pick

from greekglyph.document.page import PLAIN, WordStyle
from greekglyph.text.unicode import IOTA_SUBSCRIPT, graphemes, has_greek, split_marks

OTHER_FORMS = {
    "θ": ("ϑ", 0.5),
    "κ": ("ϰ", 0.6),
    "β": ("ϐ", 0.4),
    "ρ": ("ϱ", 0.3),
    "φ": ("ϕ", 0.4),
    "ε": ("ϵ", 0.15),
    "π": ("ϖ", 0.05),
    "σ": ("ϲ", 0.04),
    "Υ": ("ϒ", 0.3),
    "Θ": ("ϴ", 0.1),
    "s": ("ſ", 0.1),
    "ου": ("ȣ", 0.04),
    "στ": ("ϛ", 0.06),
    "καὶ": ("ϗ", 0.04),
    "fi": ("ﬁ", 0.7),
    "fl": ("ﬂ", 0.7),
    "ff": ("ﬀ", 0.7),
}
"""Other ways to print a letter or a group, and the share of lines that use each."""
FIGURES = {"lining": 4, "old-style": 4, "made old-style": 2, "French": 1, "short": 1}
"""The kinds of figure, and how often each is drawn. In French old style 3 and 5 do not descend."""
OTHER_SCRIPT = regex.compile(r"[\p{Hebrew}\p{Arabic}\p{Syriac}\p{Cyrillic}\p{Armenian}\p{Deva}]")
_DRAWN_MARKS = regex.compile("[\u0323\u0304\u0306]")
_SORTS = regex.compile(r"ου|στ|καὶ|f[ilf]|\X")


class Case:
    """Letters are mixed in from other faces, so that the network meets far more typefaces than
    there are fonts. An `early` case has ligatures."""

    def __init__(self, rng: random.Random, fraktur: bool = False, early: bool = False) -> None:
        self.rng = rng
        self.greek = pick(rng, "c" if early else "g", "ᾧ")
        self.roman = pick(rng, "f" if fraktur else "l", slanted=False)
        self.early = EarlyType(rng, self.greek) if early else None
        self.forms = {k: form for k, (form, share) in OTHER_FORMS.items() if rng.random() < share}
        if "σ" in self.forms:
            self.forms |= {"ς": "ϲ", "Σ": "Ϲ"}
        if fraktur:
            self.forms = {k: form for k, form in self.forms.items() if k[0] != "f"} | {"s": "ſ"}
        self.borrowing = rng.choice((0, 0, 0.15, 0.4))
        self.figures = rng.choices(list(FIGURES), list(FIGURES.values()))[0]
        self.drawn_share = rng.choice((0, 0, 0.3, 0.8))
        self.restless_marks = rng.random() < 0.5
        self.capitals_marks = rng.choices(("", "loose", "above"), (4, 4, 2))[0]
        self.raised = rng.uniform(0.55, 0.75), rng.uniform(0.5, 0.85) * X_HEIGHT
        self.latin_size = rng.lognormvariate(0.04, 0.09) if rng.random() < 0.6 else 1.0
        self.small_capitals = rng.uniform(0.66, 0.82)
        self._faces: dict[tuple[bool, bool, bool], tuple[Typeface, int]] = {}
        self._pens: dict[Typeface, Pen] = {}
        self._drawn: dict[str, bool] = {}

    @property
    def has_sloping_greek(self) -> bool:
        return "i" in self.greek.flags

    def sorts(self, word: str, style: WordStyle = PLAIN, ends_line: bool = True) -> list[Sort]:
        if OTHER_SCRIPT.search(word):
            return [scaled(pick(self.rng, "x", word).sort(word), self.rng.uniform(0.85, 1.2))]
        is_greek = has_greek(word)
        face, thicker = self._face(is_greek, style)
        if style.small_capitals:
            sorts = [self._small_capital(letter, face) for letter in graphemes(word)]
        elif self.early and face is self.greek and face.has(word) and not word.isupper():
            sorts = self.early.sorts(word)
        else:
            sorts = self._loose_sorts(word, face, ends_line)
        if thicker:
            sorts = [emboldened(sort, thicker) for sort in sorts]
        if not is_greek and self.latin_size != 1:
            return [scaled(sort, self.latin_size) for sort in sorts]
        return sorts

    def _face(self, is_greek: bool, style: WordStyle) -> tuple[Typeface, int]:
        """Also the pixels by which to thicken it, where that is how it is made bold."""
        rng, key = self.rng, (is_greek, style.italic, style.bold)
        if key not in self._faces:
            face, flag = (self.greek, "g") if is_greek else (self.roman, "l")
            slanted = style.italic or "i" in face.flags
            if style.italic:
                face = pick(rng, flag, slanted=True)
            if style.bold and rng.random() < 0.6:
                face = pick(rng, flag, slanted=slanted, bold=True)
            usual = (self.greek if is_greek else self.roman).stem
            lacking = rng.uniform(1.4, 1.8) * usual - face.stem
            self._faces[key] = face, int(np.clip(round(lacking), 0, 3)) if style.bold else 0
        return self._faces[key]

    def _loose_sorts(self, word: str, face: Typeface, ends_line: bool) -> list[Sort]:
        rng, sorts = self.rng, []
        for match in _SORTS.finditer(word):
            text, inside = match[0], match.end() < len(word)
            if text in self.forms and (text != "s" or inside) and rng.random() < 0.85:
                text = self.forms[text]
            elif text == "-" and (word == "-" or inside or not ends_line):
                text = rng.choice("——–-")
            elif text == '"':
                text = rng.choice('“”„"' if match.start() else "““„„”")
            elif text == "’" and len(word) > 1:
                text = rng.choice("’’᾽'" if match.start() else "‘")
            elif text == "ʹ":
                text = rng.choice("ʹ\u0374΄")
            sorts += [self._sort(character, face) for character in graphemes(text)]
        return sorts

    def _small_capital(self, letter: str, face: Typeface) -> Sort:
        if not letter.islower():
            return self._sort(letter, face)
        capitals = joined([self._sort(each, face) for each in graphemes(letter.upper())])
        small = scaled(capitals, self.small_capitals)
        return Sort(small.image, small.width + 2)

    def _sort(self, character: str, face: Typeface) -> Sort:
        rng = self.rng
        base, marks = split_marks(character)
        if drawn := _DRAWN_MARKS.search(marks):
            rest = unicodedata.normalize("NFC", base + marks.replace(drawn[0], ""))
            return with_drawn_mark(self._sort(rest, face), drawn[0])
        if (position := unicodedata.decomposition(base)).startswith(("<super>", "<sub>")):
            zoom, rise = self.raised
            ordinary = self._sort(unicodedata.normalize("NFKC", base), face)
            return scaled(ordinary, zoom, rise if "super" in position else -0.3 * X_HEIGHT)
        if IOTA_SUBSCRIPT in marks and base.islower() and rng.random() < 0.6:
            bare = unicodedata.normalize("NFC", base + marks.replace(IOTA_SUBSCRIPT, ""))
            return self._with_subscript(self._sort(bare, face), 0.3 if base == "η" else 0.5)
        if character in "0123456789":
            return self._figure(character, face)
        if not character.isalpha() and self._is_drawn(character, face):
            return self._pen(face).sort(character)
        if not face.has(character) or rng.random() < self.borrowing:
            flag = "g" if has_greek(character) else "f" if "f" in face.flags else "l"
            face = pick(rng, flag, character, "i" in face.flags, "b" in face.flags)
        if marks and self.restless_marks and base in "αεηιουω":
            return self._with_moved_marks(face.sort(character), character, face)
        if marks and self.capitals_marks and base in "ΑΕΗΙΟΥΩΡ" and marks[0] in "\u0313\u0314":
            return self._with_loose_marks(character, face)
        return face.sort(character)

    def _pen(self, face: Typeface) -> Pen:
        if face not in self._pens:
            self._pens[face] = Pen(self.rng, 0.9 * face.stem, 0)
        return self._pens[face]

    def _is_drawn(self, sign: str, face: Typeface) -> bool:
        if sign not in self._drawn:
            share = self.drawn_share if face.has(sign) else 0.7
            self._drawn[sign] = sign in shapes() and self.rng.random() < share
        return self._drawn[sign]

    def _figure(self, digit: str, face: Typeface) -> Sort:
        if not face.has(digit):
            face = pick(self.rng, "l", digit, False)
        is_drawn = self._is_drawn(digit, face) and "i" not in face.flags
        if self.figures == "old-style" and not is_drawn:
            return face.sort(digit, ["onum"])
        sort = self._pen(face).sort(digit) if is_drawn else face.sort(digit, ["lnum"])
        rows = np.flatnonzero(sort.image.max(axis=1) > 127)
        is_lining = rows[0] < BASELINE - 1.2 * X_HEIGHT and rows[-1] < BASELINE + 4
        if self.figures == "lining" or not is_lining:
            return sort
        tall = BASELINE - rows[0]
        if self.figures == "short" or digit in "012":
            return scaled(sort, (1.25 if self.figures == "short" else 1.05) * X_HEIGHT / tall)
        descends = digit in ("479" if self.figures == "French" else "34579")
        return scaled(sort, 1, (1.05 * X_HEIGHT - tall) * descends)

    def _with_subscript(self, sort: Sort, across: float) -> Sort:
        rng = self.rng
        cut = BASELINE + 2
        iota = pick(rng, "g", "ῳ").sort("ῳ")
        wide, tall = rng.uniform(0.8, 1.3), rng.uniform(0.55, 1.1)
        left = PAD + sort.width * rng.gauss(across, 0.1) - wide * (PAD + iota.width / 2)
        move = np.array([[wide, 0, left], [0, tall, cut + rng.uniform(-3, 2)]])
        mark = cv2.warpAffine(iota.image[cut:], move, sort.image.shape[::-1])
        return Sort(np.maximum(sort.image, mark), sort.width)

    def _with_moved_marks(self, sort: Sort, character: str, face: Typeface) -> Sort:
        rng = self.rng
        donor = face if rng.random() < 0.5 else pick(rng, "g", character)
        image = sort.image.copy()
        image[:ABOVE_LETTERS] = 0
        place = sort.width / 2 + rng.gauss(0, 2), rng.uniform(0.85, 1.2), rng.uniform(-3, 3)
        return with_marks_of(Sort(image, sort.width), donor.sort(character), *place)

    def _with_loose_marks(self, capital: str, face: Typeface) -> Sort:
        """In metal type a capital's marks were a sort of their own, and often stand well apart.
        Some founts have them on top of the letter instead."""
        rng, (base, marks) = self.rng, split_marks(capital)
        if IOTA_SUBSCRIPT in marks:
            return face.sort(capital)
        vowel = unicodedata.normalize("NFC", "α" + marks)
        letter = self._sort(self.forms.get(base, base), face)
        if self.capitals_marks == "above":
            rise = ABOVE_LETTERS - int(letter.image.any(axis=1).argmax()) - rng.uniform(0, 5)
            centre, donor = rng.uniform(0.2, 0.55) * letter.width, pick(rng, "g", vowel).sort(vowel)
            return with_marks_of(letter, donor, centre, rng.uniform(0.6, 0.9), rise)
        width = (0.25 + 0.2 * len(marks)) * X_HEIGHT
        place = width / 2, rng.uniform(0.8, 1.25), rng.uniform(-6, 3)
        alone = with_marks_of(
            blank(width + rng.uniform(-3, 9)), pick(rng, "g", vowel).sort(vowel), *place
        )
        return joined([alone, letter])
