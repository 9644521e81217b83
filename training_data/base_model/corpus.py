"""Real Greek, with the errors of its unproofread part kept out, and Tesseract's word lists.

A word of the unproofread OCR is trusted if the proofread texts have it. Otherwise it must recur,
obey the rules of spelling, and not be a rare variant of a far commoner word, since that is what
a misreading looks like. The text is cut wherever a word is not trusted.
"""

import lzma
import subprocess
import tempfile
from collections import Counter, defaultdict
from collections.abc import Iterator
from functools import cache
from itertools import groupby
from pathlib import Path

import regex
from characters import ACCENTED

from greekglyph.text.conventions import plain
from greekglyph.text.language import words_in
from greekglyph.text.spelling import faults, headword
from greekglyph.text.unicode import fold, without_marks

TESSDATA = Path("/usr/share/tesseract-ocr/5/tessdata")
PROOFREAD = ("euterpe", "new-testament", "patristic")
UNPROOFREAD = "patrologia-ocr"
RECURS = 3
"""Times that a word of the unproofread text must occur."""
COMMONER = 12
"""A word is taken for a misreading of a like one that is this many times as common."""

_GREEK_WORD = regex.compile(r"(?=\p{Greek}+’?$)\p{L}\p{Ll}*’?")
_NAME = regex.compile("[A-Z][a-z]{4,}")
_TOKEN = regex.compile(r"(\p{L}+’?)[,.·;]?")


@cache
def _listed(language: str) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        stem = f"{folder}/{language}."
        for command in (
            ["combine_tessdata", "-u", f"{TESSDATA / language}.traineddata", stem],
            ["dawg2wordlist", f"{stem}lstm-unicharset", f"{stem}lstm-word-dawg", f"{stem}txt"],
        ):
            subprocess.run(command, check=True, capture_output=True)
        return fold(Path(f"{stem}txt").read_text(encoding="utf-8")).split()


def proper_names(language: str) -> list[str]:
    return [word for word in _listed(language) if _NAME.fullmatch(word)]


def word_list(language: str) -> list[str]:
    words = _listed(language)
    if language == "grc":
        return sorted({w for w in words if len(w) > 1 and _is_greek_word(w)})
    shape = regex.compile(f"[A-Za-z{ACCENTED}]{{3,}}")
    spelt = (w for w in words if shape.fullmatch(w) and w[1:].islower())
    return sorted({w for w in spelt if language == "deu" or w.islower()})


class Corpus:
    """The texts in `folder`, each as a list of tokens in the plain spelling."""

    def __init__(self, folder: Path) -> None:
        self._folder = folder
        self.proofread = [self._tokens(name) for name in PROOFREAD]
        self.trusted_runs = list(self._trusted_runs())
        self.trusted = " ".join(self.trusted_runs).split()

    def _trusted_runs(self) -> Iterator[str]:
        """Stretches of the unproofread text in which every word is trusted."""
        tokens = self._tokens(UNPROOFREAD)
        parts = {token: _TOKEN.fullmatch(token) for token in set(tokens)}
        word_of = {token: part[1] for token, part in parts.items() if part}
        trusted = self._trusted(Counter(word_of[t] for t in tokens if t in word_of))
        good = {token for token, word in word_of.items() if word in trusted}
        for is_good, run in groupby(tokens, good.__contains__):
            if is_good:
                yield " ".join(run)

    def _trusted(self, counts: Counter[str]) -> set[str]:
        known = {headword(w) for text in self.proofread for w in words_in(" ".join(set(text)))}
        listed = set(map(headword, word_list("grc")))
        totals: Counter[str] = Counter()
        for word, count in counts.items():
            totals[headword(word)] += count
        commonest: defaultdict[str, int] = defaultdict(int)
        for word, count in totals.items():
            for shape in _shapes(word) if count >= RECURS else ():
                commonest[shape] = max(commonest[shape], count)

        def is_trusted(word: str) -> bool:
            count = totals[word]
            if word in known or count < (1 if word in listed else RECURS):
                return word in known
            shapes = [without_marks(word)] if word in listed else _shapes(word)
            return len(word) > 2 and all(commonest[s] < COMMONER * count for s in shapes)

        return {word for word in counts if is_trusted(headword(word)) and _is_greek_word(word)}

    def _tokens(self, name: str) -> list[str]:
        text = lzma.decompress((self._folder / f"{name}.txt.xz").read_bytes()).decode()
        tokens = text.split()
        spelt = {token: plain(token) for token in set(tokens)}
        return [spelt[token] for token in tokens]


def _shapes(word: str) -> list[str]:
    """Keys that a word shares with those that differ in marks, or in one letter of the stem."""
    bare = without_marks(word)
    return [bare, *(f"{bare[:i]}?{bare[i + 1 :]}" for i in range(len(bare) - 2))]


def _is_greek_word(word: str) -> bool:
    return _GREEK_WORD.fullmatch(word) is not None and not faults(word)
