"""The fonts that `typefaces.txt` lists, each scaled to the same x-height."""

import random
import string
import unicodedata
from collections.abc import Sequence
from functools import cache, cached_property
from itertools import accumulate
from pathlib import Path

import numpy as np
from fontTools.ttLib import TTFont
from PIL import Image, ImageDraw, ImageFont
from sorts import BASELINE, HEIGHT, PAD, X_HEIGHT, Sort

FONT_FOLDERS = ("/usr/share/fonts", "/usr/share/texmf/fonts", "/usr/share/texlive")
_MATHEMATICAL_FRAKTUR = {
    letter: unicodedata.lookup(
        f"BLACK-LETTER CAPITAL {letter}"
        if letter in "CHIRZ"
        else f"MATHEMATICAL FRAKTUR {'CAPITAL' if letter.isupper() else 'SMALL'} {letter}"
    )
    for letter in string.ascii_letters
}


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
        tall = 105 if "x" in flags else tall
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

    @cached_property
    def stem(self) -> float:
        """The thickness of its strokes, in pixels."""
        ink = self.sort("ηοι" if "g" in self.flags else "noi").image / 255
        outline = np.hypot(*np.gradient(ink)).sum()
        # Twice the area over the outline is the mean, which takes in the hairlines.
        return float(1.25 * 2 * ink.sum() / outline)


@cache
def typefaces() -> list[Typeface]:
    installed = {p.name: p for folder in FONT_FOLDERS for p in Path(folder).rglob("*.[ot]tf")}
    listing = Path(__file__).with_name("typefaces.txt").read_text(encoding="utf-8")
    rows = [row.split() for row in listing.splitlines() if not row.startswith("#")]
    if missing := [name for name, _, _ in rows if name not in installed]:
        raise SystemExit(f"fonts are missing: {' '.join(missing)}")
    return [Typeface(installed[name], float(weight), flags) for name, weight, flags in rows]


def pick(
    rng: random.Random, flag: str, needs: str = "", slanted: bool | None = None, bold: bool = False
) -> Typeface:
    fit, totals = _fitting(flag, needs, slanted, bold)
    return rng.choices(fit, cum_weights=totals)[0]


@cache
def _fitting(
    flag: str, needs: str, slanted: bool | None, bold: bool
) -> tuple[list[Typeface], list[float]]:
    able = [f for f in typefaces() if f.has(needs)]
    fit = [f for f in able if flag in f.flags] or able
    fit = [f for f in fit if bold == ("b" in f.flags)] or fit
    fit = [f for f in fit if slanted in (None, "i" in f.flags)] or fit
    return fit, list(accumulate(f.weight for f in fit))
