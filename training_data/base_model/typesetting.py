"""Setting a line of text from loose sorts, as a compositor would, at twice the frame's size."""

import random
import string
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache
from pathlib import Path

import cv2
import numpy as np
import regex
from fontTools.ttLib import TTFont
from PIL import Image, ImageDraw, ImageFont

from greekglyph.imaging import frame
from greekglyph.imaging.frame import Ink
from greekglyph.text.unicode import IOTA_SUBSCRIPT, graphemes, has_greek, split_marks

FONT_FOLDERS = ("/usr/share/fonts", "/usr/share/texmf/fonts", "/usr/share/texlive")
X_HEIGHT = 2 * frame.X_HEIGHT
HEIGHT, BASELINE = 112, 74
PAD = 24

OTHER_FORMS = {
    "θ": ("ϑ", 0.5),
    "κ": ("ϰ", 0.6),
    "β": ("ϐ", 0.4),
    "ρ": ("ϱ", 0.3),
    "φ": ("ϕ", 0.4),
    "π": ("ϖ", 0.05),
    "σ": ("ϲ", 0.03),
    "s": ("ſ", 0.04),
    "ου": ("ȣ", 0.06),
    "στ": ("ϛ", 0.08),
    "καὶ": ("ϗ", 0.05),
    "fi": ("ﬁ", 0.7),
    "fl": ("ﬂ", 0.7),
    "ff": ("ﬀ", 0.7),
}
"""Other ways to print a letter or a group, and the share of lines that use each."""
OLD_LIGATURES = ("liga", "dlig", "hlig", "salt")
"""The OpenType features under which fonts keep the ligatures and contractions of early print."""
_MATHEMATICAL_FRAKTUR = {
    letter: unicodedata.lookup(
        f"BLACK-LETTER CAPITAL {letter}"
        if letter in "CHIRZ"
        else f"MATHEMATICAL FRAKTUR {'CAPITAL' if letter.isupper() else 'SMALL'} {letter}"
    )
    for letter in string.ascii_letters
}
_DRAWN_MARKS = regex.compile("[\u0323\u0304\u0306]")
_SORTS = regex.compile(r"ου|στ|καὶ|f[ilf]|\X")


@dataclass(frozen=True)
class Sort:
    """A piece of type: its image, whose origin is PAD columns in, and its set width."""

    image: Ink
    width: float


class Typeface:
    def __init__(self, path: Path, weight: float, flags: str) -> None:
        self.weight, self.flags = weight, flags
        self.characters = {chr(code) for code in TTFont(path, lazy=True).getBestCmap()}
        self._letters = str.maketrans(_MATHEMATICAL_FRAKTUR if "m" in flags else {})
        if "m" in flags:
            self.characters = set(string.ascii_letters)
        probe = ImageFont.truetype(path, 200)
        small = ("ανοτ" if "g" in flags else "nrv" if "f" in flags else "x").translate(
            self._letters
        )
        tall = np.median([-probe.getbbox(c, anchor="ls")[1] for c in small])
        self.font = ImageFont.truetype(path, 200 * (X_HEIGHT + 0.5) / float(tall))
        self._sorts: dict[tuple[str, ...], Sort] = {}

    def has(self, text: str) -> bool:
        return self.characters.issuperset(text)

    def sort(self, text: str, features: Sequence[str] = ()) -> Sort:
        key = (text, *features)
        if key in self._sorts:
            return self._sorts[key]
        text, wanted = text.translate(self._letters), list(features) or None
        width = self.font.getlength(text, features=wanted)
        image = Image.new("L", (int(width) + 2 * PAD, HEIGHT))
        ImageDraw.Draw(image).text((PAD, BASELINE), text, 255, self.font, "ls", features=wanted)
        made = Sort(np.asarray(image), width)
        if len(text) < 4:
            self._sorts[key] = made
        return made


def _scaled(sort: Sort, zoom: float, rise: float = 0) -> Sort:
    move = np.array([[zoom, 0, PAD * (1 - zoom)], [0, zoom, BASELINE * (1 - zoom) - rise]])
    # Small sorts are cut with strokes nearly as thick as those of the large ones.
    thick = cv2.dilate(sort.image, np.ones((2, 2))) if zoom < 0.8 else sort.image
    return Sort(
        np.asarray(cv2.warpAffine(thick, move, sort.image.shape[::-1]), np.uint8), sort.width * zoom
    )


def _with_drawn_mark(sort: Sort, mark: str) -> Sort:
    """With an underdot, a macron or a breve, which few fonts place well."""
    image, x = sort.image.copy(), round(PAD + sort.width / 2)
    above = int(image.any(axis=1).argmax()) - 6
    if mark == "\u0323":
        below = HEIGHT - int(image[::-1, x - 2 : x + 3].any(axis=1).argmax())
        cv2.circle(image, (x, max(below if below < HEIGHT else 0, BASELINE) + 7), 3, 255, -1)
    elif mark == "\u0304":
        cv2.line(image, (x - 10, above), (x + 10, above), 255, 2)
    else:
        cv2.ellipse(image, (x, above - 6), (8, 7), 0, 0, 180, 255, 2)
    return Sort(image, sort.width)


@cache
def typefaces() -> list[Typeface]:
    installed = {p.name: p for folder in FONT_FOLDERS for p in Path(folder).rglob("*.[ot]tf")}
    listing = Path(__file__).with_name("typefaces.txt").read_text(encoding="utf-8")
    rows = [row.split() for row in listing.splitlines() if not row.startswith("#")]
    if missing := [name for name, _, _ in rows if name not in installed]:
        raise SystemExit(f"fonts are missing: {' '.join(missing)}")
    return [Typeface(installed[name], float(weight), flags) for name, weight, flags in rows]


def _pick(rng: random.Random, flag: str, needs: str = "", slanted: bool | None = None) -> Typeface:
    fit, weights = _fitting(flag, needs, slanted)
    return rng.choices(fit, weights)[0]


@cache
def _fitting(flag: str, needs: str, slanted: bool | None) -> tuple[list[Typeface], list[float]]:
    able = [f for f in typefaces() if f.has(needs)]
    fit = [f for f in able if flag in f.flags] or able
    fit = [f for f in fit if slanted in (None, "i" in f.flags)] or fit
    return fit, [f.weight for f in fit]


class Case:
    """The type for one line. Letters are mixed in from other faces, so that the network meets
    far more typefaces than there are fonts."""

    def __init__(self, rng: random.Random, fraktur: bool) -> None:
        self.rng = rng
        self.greek = _pick(rng, "g")
        self.roman = _pick(rng, "f" if fraktur else "l", slanted=False)
        self.italic = _pick(rng, "l", slanted=not fraktur)
        self.forms = {k: form for k, (form, share) in OTHER_FORMS.items() if rng.random() < share}
        if "σ" in self.forms:
            self.forms |= {"ς": "ϲ", "Σ": "Ϲ"}
        if fraktur:
            self.forms = {k: form for k, form in self.forms.items() if k[0] != "f"} | {"s": "ſ"}
        self.borrowing = rng.choice((0, 0, 0.15, 0.4))
        self.figures = ["onum"] if rng.random() < 0.4 else []
        self.restless_marks = rng.random() < 0.5
        self.ligatured = "c" in self.greek.flags and rng.random() < 0.75
        self.raised = rng.uniform(0.55, 0.75), rng.uniform(0.5, 0.85) * X_HEIGHT
        self.latin_size = rng.lognormvariate(0, 0.07) if rng.random() < 0.5 else 1.0

    def sorts(self, word: str, italic: bool, ends_line: bool) -> list[Sort]:
        face = self.greek if has_greek(word) else self.italic if italic else self.roman
        if self.ligatured and face is self.greek and face.has(word):
            return [face.sort(word, [f for f in OLD_LIGATURES if self.rng.random() < 0.75])]
        if "w" in face.flags and face.has(word) and self.rng.random() < 0.6:
            return [face.sort(word)]
        if self.rng.random() < 0.02:
            face = _pick(self.rng, "b", "α" if has_greek(word) else "a")
        if word.isascii() and word.istitle() and "f" not in face.flags and self.rng.random() < 0.1:
            return self._small_capitals(word, face)
        sorts = []
        for match in _SORTS.finditer(word):
            text = match[0]
            inside = match.end() < len(word)
            if text in self.forms and (text != "s" or inside) and self.rng.random() < 0.85:
                text = self.forms[text]
            elif text == "-" and (word == "-" or inside or not ends_line):
                text = self.rng.choice("——–-")
            elif text == '"':
                text = self.rng.choice("“”„")
            elif text == "’" and len(word) > 1:
                text = "‘" if not match.start() else self.rng.choice("’᾽")
            elif text == "ʹ":
                text = self.rng.choice("ʹ\u0374΄")
            sorts += [self._sort(character, face) for character in graphemes(text)]
        if face is not self.greek and self.latin_size != 1:
            return [_scaled(sort, self.latin_size) for sort in sorts]
        return sorts

    def _small_capitals(self, word: str, face: Typeface) -> list[Sort]:
        sorts = [self._sort(letter.upper(), face) for letter in word]
        return [_scaled(s, 0.74) if c.islower() else s for c, s in zip(word, sorts, strict=True)]

    def _sort(self, character: str, face: Typeface) -> Sort:
        rng = self.rng
        base, marks = split_marks(character)
        if drawn := _DRAWN_MARKS.search(marks):
            rest = unicodedata.normalize("NFC", base + marks.replace(drawn[0], ""))
            return _with_drawn_mark(self._sort(rest, face), drawn[0])
        if (position := unicodedata.decomposition(base)).startswith(("<super>", "<sub>")):
            zoom, rise = self.raised
            ordinary = self._sort(unicodedata.normalize("NFKC", base), face)
            return _scaled(ordinary, zoom, rise if "super" in position else -0.3 * X_HEIGHT)
        if IOTA_SUBSCRIPT in marks and base.islower() and rng.random() < 0.6:
            bare = unicodedata.normalize("NFC", base + marks.replace(IOTA_SUBSCRIPT, ""))
            return self._with_subscript(self._sort(bare, face), 0.3 if base == "η" else 0.5)
        if not face.has(character) or rng.random() < self.borrowing:
            flag = "g" if has_greek(character) else "f" if "f" in face.flags else "l"
            face = _pick(rng, flag, character, "i" in face.flags)
        sort = face.sort(character, self.figures if character.isdigit() else ())
        if marks and base in "αεηιουω" and self.restless_marks:
            return self._with_moved_marks(sort, character, face)
        return sort

    def _with_subscript(self, sort: Sort, across: float) -> Sort:
        rng = self.rng
        cut = BASELINE + 2
        iota = _pick(rng, "g", "ῳ").sort("ῳ")
        wide, tall = rng.uniform(0.8, 1.3), rng.uniform(0.55, 1.1)
        left = PAD + sort.width * rng.gauss(across, 0.1) - wide * (PAD + iota.width / 2)
        move = np.array([[wide, 0, left], [0, tall, cut + rng.uniform(-3, 2)]])
        mark = cv2.warpAffine(iota.image[cut:], move, sort.image.shape[::-1])
        return Sort(np.maximum(sort.image, mark), sort.width)

    def _with_moved_marks(self, sort: Sort, character: str, face: Typeface) -> Sort:
        rng = self.rng
        donor = face if rng.random() < 0.5 else _pick(rng, "g", character)
        marked = donor.sort(character)
        cut = BASELINE - X_HEIGHT - 2
        zoom = rng.uniform(0.85, 1.2)
        centre = PAD + sort.width / 2 + rng.gauss(0, 2) - zoom * (PAD + marked.width / 2)
        move = np.array([[zoom, 0, centre], [0, zoom, cut * (1 - zoom) + rng.uniform(-3, 3)]])
        image = sort.image.copy()
        image[:cut] = 0
        marks = cv2.warpAffine(marked.image[:cut], move, image.shape[::-1])
        return Sort(np.maximum(image, marks), sort.width)


def set_line(text: str, rng: random.Random, fraktur: bool = False) -> Ink:
    case = Case(rng, fraktur)
    tracking = rng.choice((rng.uniform(-2, 1), rng.uniform(-0.5, 4)))
    space = rng.uniform(0.2 if case.ligatured else 0.42, 1.3) * X_HEIGHT + max(tracking, 0)
    wobble = rng.choice((0.2, 0.5, 1.0))
    italics = rng.choice((0, 0, 0.2, 0.9))
    loose_stops = rng.random() < 0.3
    placed: list[tuple[int, int, Ink]] = []
    x = rng.uniform(8, 30)
    words = text.split()
    for number, word in enumerate(words, 1):
        spaced = rng.random() < 0.025
        extra = rng.uniform(0.2, 0.45) * X_HEIGHT if spaced else 0
        sorts = case.sorts(word, rng.random() < italics, number == len(words))
        x += 1.5 * extra
        for i, sort in enumerate(sorts, 1):
            if loose_stops and i == len(sorts) > 1 and word[-1] in ",;:!?·»":
                x += rng.uniform(0, 0.35) * X_HEIGHT
            placed.append((round(x), round(rng.gauss(0, wobble)), sort.image))
            x += sort.width + tracking + extra + rng.gauss(0, wobble)
        gap = space * rng.uniform(0.85, 1.15) * (2.5 if rng.random() < 0.04 else 1)
        x += (gap if number < len(words) else rng.uniform(8, 30)) + extra
    line = np.zeros((HEIGHT, int(x) + 4 * PAD), np.uint8)
    for left, drop, image in placed:
        target = line[8 + drop : HEIGHT - 8 + drop, left : left + image.shape[1]]
        np.maximum(target, image[8:-8, : target.shape[1]], out=target)
    return line[:, PAD : int(x) + PAD]
