"""A made-up scribe: text in, the path of the pen out. Lengths are in x-heights.

Each scribe has a repertoire of letter forms and ligatures from one tradition, borrows from others,
and bends each form in a way of his own. No two of his letters are alike either.
"""

import math
import random
import unicodedata
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from early_type import LONGEST, WHOLE_WORDS

from greekglyph.text.unicode import (
    ACUTE,
    CIRCUMFLEX,
    DIAERESIS,
    GRAVE,
    IOTA_SUBSCRIPT,
    ROUGH,
    SMOOTH,
    graphemes,
    split_marks,
)
from hands.shapes import Glyph, Points, scripts

TRADITIONS: dict[str, tuple[float, dict[str, float]]] = {
    "minuscule": (0.5, {"minuscule": 1, "majuscule": 0.12, "late": 0.08, "cursive": 0.02}),
    "late": (0.2, {"late": 1, "minuscule": 0.5, "majuscule": 0.15, "cursive": 0.1}),
    "cursive": (0.26, {"cursive": 1, "late": 0.06}),
    "majuscule": (0.04, {"majuscule": 1}),
}
"""The share of the scribes in each, and how readily they take a form from each script."""
_MARKS = {
    SMOOTH: "smooth",
    ROUGH: "rough",
    ACUTE: "acute",
    GRAVE: "grave",
    CIRCUMFLEX: "circumflex",
    DIAERESIS: "diaeresis",
    IOTA_SUBSCRIPT: "subscript",
}


class Written(NamedTuple):
    """A line from x = 0 to `width`. `hairlines` join its letters."""

    text: str
    width: float
    strokes: list[Points]
    hairlines: list[Points]


class Sort(NamedTuple):
    """What is written in one go: its text, its shape, and the marks of each of its letters."""

    text: str
    glyph: Glyph
    marks: tuple[str, ...] = ()
    is_raised: bool = False


class Scribe:
    def __init__(self, rng: random.Random, tradition: str = "") -> None:
        self._rng, self._noise = rng, np.random.default_rng(rng.getrandbits(32))
        shares = [share for share, _ in TRADITIONS.values()]
        self.tradition = tradition or rng.choices(list(TRADITIONS), shares)[0]
        self.is_modern = modern = self.tradition == "cursive"
        self._sources = {
            name: weight * rng.lognormvariate(0, 0.7)
            for name, weight in TRADITIONS[self.tradition][1].items()
        }
        self._forms: dict[str, tuple[list[Glyph], list[float]]] = {}
        self._own_way: dict[int, Glyph] = {}
        self._ligatures = rng.uniform(0.1, 0.9) * (0.3 if modern else 1)
        self._suspensions = 0 if modern else rng.choice((0, 0.03, 0.1, 0.4))
        self._oddness, self._shakiness = rng.uniform(0.04, 0.12), rng.uniform(0.015, 0.065)
        self._unevenness = rng.uniform(0.03, 0.14)
        self._slant = rng.gauss(0.4, 0.25) if modern else rng.gauss(0.06, 0.13)
        self._wide = rng.lognormvariate(0.22 if self.tradition == "minuscule" else 0.08, 0.16)
        self.reach = rng.uniform(0.7, 1.5) if modern else rng.uniform(0.65, 1.45)
        """Of ascenders and descenders, as a multiple of the shapes' own."""
        self._tracking = rng.uniform(0, 0.5) if modern else rng.uniform(-0.05, 0.35)
        self._joining = rng.uniform(0.4, 1) if modern else rng.uniform(0.1, 0.9)
        self._joining *= self.tradition != "majuscule"
        # Before the Renaissance a gap falls within a word about as often as between two.
        self._space = rng.triangular(0.6, 3.2, 1) if modern else rng.choice((0, 0.1, 0.3, 0.7))
        self._gaps = rng.uniform(0.03, 0.15 if modern else 0.3)
        self._pauses = rng.choice((0, 0.1, 0.4))
        self._mark_size, self._mark_height = rng.uniform(0.7, 1.5), rng.uniform(1.25, 1.8)
        self._mark_drift = rng.uniform(-0.1, 0.45)
        self._writes_subscripts = modern or rng.random() < 0.25
        self._hyphenates = rng.random() < (0.5 if self.tradition == "late" else 0.05)
        self._dots_iota = 0 if modern else rng.choice((0, 0.1, 0.6))

    def write(self, words: Iterator[str], width: float, begun: str = "") -> tuple[Written, str]:
        """A line about so wide that starts with the `begun` word; and what is left of its last."""
        rng, x, text = self._rng, 0.0, ""
        strokes: list[Points] = []
        hairlines: list[Points] = []
        last: Points | None = None
        while True:
            sorts = self._sorts(self._spelt(begun or next(words)))
            begun = ""
            for at, sort in enumerate(sorts):
                # A modern writer does not split a word, but keeps it for the next line.
                is_full = x + self.is_modern * len(sorts) * 0.8 > width and bool(strokes)
                is_full &= sort.text.isalpha() and not sort.is_raised
                if is_full and not (self.is_modern and at):
                    rest = "".join(each.text for each in sorts[at:])
                    if at and self._hyphenates:
                        points, advance = self._placed(Sort("-", self._form("-", "signs")), x)
                        strokes, x, text = [*strokes, points], x + advance, f"{text}-"
                    return self._finished(text.strip(), x, strokes, hairlines), rest
                points, advance = self._placed(sort, x)
                strokes += sort.glyph.strokes(points)
                strokes += self._marks(sort, x, advance)
                is_letter = sort.text.isalpha() and not sort.is_raised
                if last is not None and is_letter and rng.random() < self._joining:
                    hairlines.append(self._join(last, points[sort.glyph.ends[0]]))
                last = points[sort.glyph.ends[1]] if is_letter else None
                x, text = x + advance, text + sort.text
                if rng.random() < self._gaps:
                    last, x = None, x + rng.uniform(0.1, 0.6)
            if self._space > 0.2 or rng.random() < 0.4:
                last, x = None, x + (self._space + 0.1) * rng.uniform(0.5, 1.5)
            if not text[-1:].isalpha() and rng.random() < self._pauses:
                last, x = None, x + rng.uniform(1, 4)
            text += " "

    def _spelt(self, word: str) -> str:
        if self._writes_subscripts:
            return word
        bare = unicodedata.normalize("NFD", word).replace(IOTA_SUBSCRIPT, "")
        return unicodedata.normalize("NFC", bare)

    def _sorts(self, word: str) -> list[Sort]:
        letters, sorts, at = graphemes(word), [], 0
        while at < len(letters):
            count, sort = self._next_sort(letters, at)
            sorts += [sort] if sort else []
            at += count
        return sorts

    def _next_sort(self, letters: list[str], at: int) -> tuple[int, Sort | None]:
        """And the number of letters that it stands for. None for a sign that has no shape."""
        rng = self._rng
        for count in range(min(LONGEST, len(letters) - at), 0, -1):
            text = "".join(letters[at : at + count])
            bases, marks = zip(*map(split_marks, letters[at : at + count]), strict=True)
            bare, ends = "".join(bases), not "".join(letters[at + count :][:1]).isalpha()
            if ends and at and rng.random() < self._suspensions:
                if bare in scripts()["endings"]:
                    return count, Sort(text, self._form(bare, "endings"), marks, True)
                if count == 1 and bare.islower() and self._repertoire(bare)[0]:
                    return 1, Sort(text, _raised(self._form(bare)), marks, True)
            if bare in WHOLE_WORDS and (at or not ends):
                continue
            if count == 1 and bare.isupper():
                return 1, self._capital(text, bare, marks)
            if self._repertoire(bare)[0] and (count == 1 or rng.random() < self._ligatures):
                return count, Sort(text, self._form(bare), marks)
        return 1, Sort(text, self._form(bare, "signs")) if bare in scripts()["signs"] else None

    def _capital(self, text: str, bare: str, marks: tuple[str, ...]) -> Sort | None:
        if bare not in scripts()["capitals"]:
            return None
        if self.is_modern:
            return Sort(text, self._form(bare, "capitals"), marks)
        if self._rng.random() < 0.7:
            return Sort(text.lower(), self._form(bare.lower()), marks)
        glyph, size = self._form(bare.lower(), "majuscule"), self._rng.uniform(1.4, 2.2)
        points = size * glyph.points - (0, 0.35 * (size - 1))
        return Sort(text, glyph._replace(width=size * glyph.width, points=points), marks)

    def _form(self, text: str, script: str = "") -> Glyph:
        glyph = self._rng.choices(*self._repertoire(text, script))[0]
        if id(glyph) not in self._own_way:
            self._own_way[id(glyph)] = self._bent(glyph)
        return self._own_way[id(glyph)]

    def _repertoire(self, text: str, script: str = "") -> tuple[list[Glyph], list[float]]:
        """This scribe's forms of a letter or a ligature, and how often he writes each."""
        if (key := script + text) not in self._forms:
            glyphs, weights = [], []
            for name, weight in ({script: 1.0} if script else self._sources).items():
                own = scripts()[name].get(text, [])
                if script or len(text) == 1 or self._rng.random() < 0.7 * weight:
                    glyphs += own
                    weights += [weight * self._rng.lognormvariate(0, 1.8) / len(own) for _ in own]
            self._forms[key] = glyphs, weights
        return self._forms[key]

    def _bent(self, glyph: Glyph) -> Glyph:
        noise = self._noise
        waves, phases = noise.normal(0, 3, (2, 2)), noise.uniform(0, 7, 2)
        oddness = self._oddness * noise.lognormal(0, 0.3)
        points = glyph.points + oddness * np.sin(glyph.points @ waves + phases)
        wide, tall = np.exp(noise.normal(0, (0.12, 0.07)))
        points = (points - (0, 0.5)) @ [[wide, 0], [noise.normal(0, 0.07), tall]] + (0, 0.5)
        body = points[:, 1].clip(0, 1)
        points[:, 1] = body + (points[:, 1] - body) * self.reach * noise.lognormal(0, 0.15)
        return glyph._replace(width=glyph.width * wide, points=points)

    def _placed(self, sort: Sort, x: float) -> tuple[Points, float]:
        """Its points on the line, and how far it moves the pen."""
        rng, unevenness = self._rng, self._unevenness
        size = rng.lognormvariate(0, unevenness) * (1.5 if rng.random() < 0.1 * unevenness else 1)
        wide = size * self._wide * rng.lognormvariate(0, 0.07)
        matrix = [[wide, rng.gauss(0, 0.04)], [rng.gauss(0, 0.05), size]]
        # Letters hang from the ruling, so a larger one grows downward.
        points = sort.glyph.points @ matrix + (x, 0.7 * (1 - size) + rng.gauss(0, unevenness / 2))
        return points, max(0.1, sort.glyph.width * wide + self._tracking + rng.gauss(0, 0.05))

    def _marks(self, sort: Sort, x: float, advance: float) -> Iterator[Points]:
        rng = self._rng
        is_dotted = sort.text in ("ι", "υ") and rng.random() < self._dots_iota
        for at, marks in enumerate((DIAERESIS,) if is_dotted else sort.marks):
            centre = x + advance * (at + 0.5) / len(sort.marks) - 0.2 * (len(marks) > 1)
            centre += rng.gauss(self._mark_drift, 0.15) - advance * sort.text[0].isupper() * 0.8
            height = rng.gauss(self._mark_height, 0.12) + 0.6 * sort.is_raised
            for mark in filter(_MARKS.__contains__, marks):
                glyph = self._form(_MARKS[mark], "marks")
                points = glyph.points * self._mark_size * rng.lognormvariate(0, 0.15)
                if mark == IOTA_SUBSCRIPT:
                    points = points + np.array([x + advance / 2, -0.25])
                elif mark == CIRCUMFLEX and marks[0] != mark:
                    points = points + np.array([centre - 0.3, height + 0.5 * self._mark_size])
                else:
                    points = points + np.array([centre, height])
                    centre += 0.4 * self._mark_size
                yield from glyph.strokes(points)

    def _join(self, before: Points, after: Points) -> Points:
        (x0, y0), (x1, y1) = before.tolist(), after.tolist()
        sag = self._rng.uniform(0, 0.3) * abs(x1 - x0)
        return np.array([(x0, y0), ((x0 + x1) / 2, (y0 + y1) / 2 - sag), (x1, y1)])

    def _finished(
        self, text: str, width: float, strokes: list[Points], hairlines: list[Points]
    ) -> Written:
        """Slanted, and moved by a smooth field, so that strokes which met still meet."""
        noise, paths = self._noise, strokes + hairlines
        points = np.vstack(paths)
        for spread in (1.0, 2.5, 4.5):
            waves, phases = noise.normal(0, spread, (2, 2)), noise.uniform(0, 2 * math.pi, 2)
            points = points + self._shakiness * np.sin(points @ waves + phases)
        points[:, 0] += (self._slant + noise.normal(0, 0.03)) * (points[:, 1] - 0.5)
        stops = np.cumsum([len(path) for path in paths]).tolist()
        paths = [points[start:stop] for start, stop in zip([0, *stops], stops, strict=False)]
        return Written(text, width, paths[: len(strokes)], paths[len(strokes) :])


def _raised(glyph: Glyph) -> Glyph:
    """Small, above the letter before it."""
    return glyph._replace(width=0.2, points=0.65 * glyph.points + (-0.4 * glyph.width, 1.5))
