"""The truth of word spotting: outlined words, the queries drawn from them, and the measures."""

import random
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import NamedTuple

import cv2
import numpy as np
import regex
from numpy.typing import ArrayLike, NDArray

from greekglyph.document.geometry import corners, union
from greekglyph.document.page import Box, Page
from greekglyph.formats import read_page
from greekglyph.text.conventions import plain

OVERLAP = 0.5
"""The intersection over union at which two boxes are the same word."""
_WORD = regex.compile(r"[\p{L}\p{N}].*(?<=[\p{L}\p{M}\p{N}])")


class Place(NamedTuple):
    """A word that is split over two lines has the box of its first part."""

    page: str
    box: Box
    word: str = ""
    is_split: bool = False


def spelling(text: str) -> str:
    """What makes two words the same: letters, marks and case, but with a grave as an acute."""
    found = _WORD.search(plain(text))
    parts = unicodedata.normalize("NFD", found[0] if found else "")
    return unicodedata.normalize("NFC", parts.replace("\u0300", "\u0301"))


def places(page: Page) -> list[Place]:
    """The words of a transcription or of OCR, with split words made whole."""
    found: list[Place] = []
    carries = False
    for line in page.lines:
        for n, word in enumerate(line.words):
            if n == 0 and carries:
                head = found.pop()
                found.append(head._replace(word=plain(head.word)[:-1] + word.text, is_split=True))
            elif word.box:
                found.append(Place(page.path.stem, word.box, word.text))
        last = line.words[-1] if line.words else None
        carries = bool(last and last.box and regex.search(r"\p{L}-$", plain(last.text)))
    return [place for place in found if spelling(place.word)]


def overlaps(one: ArrayLike, other: ArrayLike) -> NDArray:
    a, b = np.reshape(one, (-1, 1, 4)).astype(float), np.reshape(other, (1, -1, 4)).astype(float)
    both = (np.minimum(a[..., 2:], b[..., 2:]) - np.maximum(a[..., :2], b[..., :2])).clip(0).prod(2)
    areas = (a[..., 2:] - a[..., :2]).prod(2) + (b[..., 2:] - b[..., :2]).prod(2)
    return both / (areas - both).clip(1)


class Truth:
    """Some pages are transcribed only in part, so what lies outside their lines is not judged."""

    def __init__(self, folder: Path) -> None:
        self.pages = {path.stem: read_page(path) for path in sorted(folder.glob("*.xml"))}
        self.by_word: defaultdict[str, list[Place]] = defaultdict(list)
        self._covered = {}
        for name, page in self.pages.items():
            for place in places(page):
                self.by_word[spelling(place.word)].append(place)
            width, height = page.size or (0, 0)
            mask = np.zeros((int(height), int(width)), np.uint8)
            for line in (line for line in page.lines if line.words):
                outline = corners(union(word.box for word in line.words)) or line.outline
                cv2.fillPoly(mask, [np.array(outline, np.int32)], 1)
            self._covered[name] = mask

    def covers(self, page: str, box: Sequence[float]) -> bool:
        y, x = int(box[1] + box[3]) // 2, int(box[0] + box[2]) // 2
        return bool(self._covered[page][y : y + 1, x : x + 1].any())

    def queries(self, count: int, seed: int) -> list[Place]:
        """Words of three letters or more that occur twice or more, all alike likely to be drawn,
        each at one of its unsplit places."""
        rng = random.Random(seed)
        whole = {
            word: [place for place in found if not place.is_split]
            for word, found in sorted(self.by_word.items())
            if len(found) > 1 and len(word) >= 3 and word.isalpha()
        }
        words = [word for word, found in whole.items() if found]
        return [rng.choice(whole[word]) for word in rng.sample(words, min(count, len(words)))]

    def judge(self, hits: Iterable, query: Place, leave_out: bool) -> tuple[list[bool], int]:
        """Whether each hit is right, and how many could be. A word counts only the first time."""
        left = [p for p in self.by_word[spelling(query.word)] if not (leave_out and p == query)]
        wanted, marks = len(left), []
        for hit in hits:
            if (leave_out and _is_at(hit, query)) or not self.covers(hit.page, hit.box):
                continue
            match = next((place for place in left if _is_at(hit, place)), None)
            marks.append(match is not None)
            if match:
                left.remove(match)
        return marks, wanted

    def is_right(self, hit: Place, query: Place) -> bool:
        return any(_is_at(hit, place) for place in self.by_word[spelling(query.word)])

    def segmentation(self, name: str, boxes: Iterable[Sequence[float]]) -> Counter[str]:
        """The page's outlined words, the boxes found among them, and the one-to-one matches."""
        words = [w for line in self.pages[name].lines for w in line.words]
        outlined = [word.box for word in words if word.box and spelling(word.text)]
        found = [box for box in boxes if self.covers(name, box)]
        same = overlaps(outlined, found) >= OVERLAP
        matched = min(same.any(axis=0).sum(), same.any(axis=1).sum())
        return Counter(outlined=len(outlined), found=len(found), matched=int(matched))


def average_precision(marks: Sequence[bool], wanted: int) -> float:
    ranks = np.flatnonzero(marks) + 1
    return float((np.arange(1, len(ranks) + 1) / ranks).sum() / wanted)


def _is_at(hit: Place, place: Place) -> bool:
    return hit.page == place.page and overlaps(hit.box, place.box).item() >= OVERLAP
