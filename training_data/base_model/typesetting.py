"""Setting a line of text from loose sorts, as a compositor would, at twice the frame's size."""

import random
import unicodedata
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
from greekglyph.text.unicode import IOTA_SUBSCRIPT, has_greek, split_marks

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
        probe = ImageFont.truetype(path, 200)
        tall = np.median([-probe.getbbox(c, anchor="ls")[1] for c in "ανοτ" if "g" in flags] or
                         [-probe.getbbox("x", anchor="ls")[1]])  # fmt: skip
        self.font = ImageFont.truetype(path, 200 * (X_HEIGHT + 0.5) / float(tall))
        self._sorts: dict[str, Sort] = {}

    def has(self, text: str) -> bool:
        return self.characters.issuperset(text)

    def sort(self, text: str, old_figures: bool = False) -> Sort:
        features = ["onum"] if old_figures and text.isdigit() else None
        key = text + ("#" if features else "")
        if key in self._sorts:
            return self._sorts[key]
        width = self.font.getlength(text, features=features)
        image = Image.new("L", (int(width) + 2 * PAD, HEIGHT))
        ImageDraw.Draw(image).text((PAD, BASELINE), text, 255, self.font, "ls", features=features)
        made = Sort(np.asarray(image), width)
        if len(text) < 4:
            self._sorts[key] = made
        return made


@cache
def typefaces() -> list[Typeface]:
    installed = {p.name: p for folder in FONT_FOLDERS for p in Path(folder).rglob("*.[ot]tf")}
    listing = Path(__file__).with_name("typefaces.txt").read_text(encoding="utf-8")
    rows = [row.split() for row in listing.splitlines() if not row.startswith("#")]
    if missing := [name for name, _, _ in rows if name not in installed]:
        raise SystemExit(f"fonts are missing: {' '.join(missing)}")
    return [Typeface(installed[name], float(weight), flags) for name, weight, flags in rows]


def _pick(rng: random.Random, flag: str, needs: str = "", slanted: bool | None = None) -> Typeface:
    fit = [f for f in typefaces() if flag in f.flags and f.has(needs)]
    fit = [f for f in fit if slanted in (None, "i" in f.flags)] or fit
    return rng.choices(fit, [f.weight for f in fit])[0]


class Case:
    """The type for one line. Letters are mixed in from other faces, so that the network meets
    far more typefaces than there are fonts."""

    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        self.greek = _pick(rng, "g")
        self.roman = _pick(rng, "l", slanted=False)
        self.italic = _pick(rng, "l", slanted=True)
        self.forms = {k: form for k, (form, share) in OTHER_FORMS.items() if rng.random() < share}
        if "σ" in self.forms:
            self.forms["ς"] = "ϲ"
        self.borrowing = rng.choice((0, 0, 0.15, 0.4))
        self.old_figures = rng.random() < 0.4
        self.restless_marks = rng.random() < 0.5

    def sorts(self, word: str, italic: bool, ends_line: bool) -> list[Sort]:
        face = self.greek if has_greek(word) else self.italic if italic else self.roman
        if "w" in face.flags and face.has(word) and self.rng.random() < 0.6:
            return [face.sort(word)]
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
            sorts += [self._sort(character, face) for character in text]
        return sorts

    def _sort(self, character: str, face: Typeface) -> Sort:
        rng = self.rng
        base, marks = split_marks(character)
        if IOTA_SUBSCRIPT in marks and base.islower() and rng.random() < 0.6:
            bare = unicodedata.normalize("NFC", base + marks.replace(IOTA_SUBSCRIPT, ""))
            return self._with_subscript(self._sort(bare, face), 0.3 if base == "η" else 0.5)
        if not face.has(character) or rng.random() < self.borrowing:
            flag = "g" if has_greek(character) or not character.isascii() else "l"
            face = _pick(rng, flag, character, "i" in face.flags)
        sort = face.sort(character, self.old_figures)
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


def set_line(text: str, rng: random.Random) -> Ink:
    case = Case(rng)
    tracking = rng.choice((rng.uniform(-2, 1), rng.uniform(-0.5, 4)))
    space = rng.uniform(0.42, 1.3) * X_HEIGHT + max(tracking, 0)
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
