"""What a set of pages holds: lines, words, characters and their frequencies.

After Platanou (2021), section 2.5, who counts words and letters without case or marks.
"""

import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import regex

from greekglyph.document.page import Page
from greekglyph.text.conventions import plain
from greekglyph.text.language import running_text
from greekglyph.text.unicode import graphemes, has_greek, without_marks

FEW = 5
"""A glyph with fewer examples than this is called rare."""

_WORD = regex.compile(r"\p{L}+")
_FUNCTION_WORDS = """ο η το οι αι τα του της των τω τη τοις ταις τον την τους τας και δε δ τε τ γαρ
    μεν αλλα αλλ ουν ως οτι ινα αν γε δη να θα ου ουκ ουχ μη ουδε ουτε μηδε μητε δεν εν εις ες
    εκ εξ απο απ αφ προ προς συν ανα δια δι κατα κατ καθ μετα μετ μεθ παρα παρ περι επι επ εφ
    υπο υπ υφ υπερ αντι"""
STOP_WORDS = frozenset(_FUNCTION_WORDS.split())
"""Articles, conjunctions, particles, negations and prepositions."""


def _repertoire() -> dict[str, list[str]]:
    """The glyphs of ordinary polytonic spelling, without marks of length or title-case forms."""
    marked = [chr(code) for code in (*range(0x390, 0x3CF), *range(0x1F00, 0x2000))]
    parts = {
        letter: unicodedata.normalize("NFD", letter)
        for letter in marked
        if letter.isalpha() and unicodedata.is_normalized("NFC", letter)
    }
    ordered = sorted(
        (p for p in parts.items() if not {*p[1]} & {*"\u0304\u0306"}), key=lambda p: p[1]
    )
    return {
        "small letters": [g for g, p in ordered if len(p) == 1 and g.islower()],
        "capitals": [g for g, p in ordered if len(p) == 1 and g.isupper()],
        "small letters with marks": [g for g, p in ordered if len(p) > 1 and g.islower()],
        "capitals with marks": [
            g for g, p in ordered if p[1:2] in ("\u0313", "\u0314") and g.isupper()
        ],
        "punctuation": list(".,·;’"),
    }


REPERTOIRE = _repertoire()


@dataclass
class Corpus:
    """Counts over folded text. A character is a letter with its marks, or a space or a sign.

    `line_words` and `line_characters` count the lines of each length. `vocabulary` has words
    without case, marks or punctuation, and those split between lines made whole.
    """

    pages: int = 0
    line_words: Counter[int] = field(default_factory=Counter)
    line_characters: Counter[int] = field(default_factory=Counter)
    glyphs: Counter[str] = field(default_factory=Counter)
    vocabulary: Counter[str] = field(default_factory=Counter)

    def add(self, page: Page, only_confirmed: bool = False) -> None:
        wanted = [not only_confirmed or all(w.confirmed for w in line.words) for line in page.lines]
        texts = [plain(line.text) * keep for line, keep in zip(page.lines, wanted, strict=True)]
        self.pages += any(texts) or not only_confirmed
        for text in filter(None, texts):
            characters = graphemes(text)
            self.line_words[len(text.split())] += 1
            self.line_characters[len(characters)] += 1
            self.glyphs.update(character for character in characters if character != " ")
        self.vocabulary.update(_WORD.findall(_bare(running_text(texts))))

    @property
    def lines(self) -> int:
        return self.line_words.total()

    @property
    def words(self) -> int:
        return sum(self.line_words.elements())

    @property
    def characters(self) -> int:
        return sum(self.line_characters.elements())

    @property
    def letters(self) -> Counter[str]:
        """The Greek letters, without case or marks, and with σ for ς."""
        letters: Counter[str] = Counter()
        for glyph, count in self.glyphs.items():
            if has_greek(glyph):
                letters[_bare(glyph).replace("ς", "σ")] += count
        return letters

    @property
    def content_words(self) -> Counter[str]:
        """The Greek vocabulary without its stop words."""
        found = self.vocabulary.items()
        return Counter({w: n for w, n in found if w not in STOP_WORDS and has_greek(w)})

    @property
    def lacking(self) -> dict[str, list[str]]:
        """The glyphs of polytonic Greek that never occur, by kind."""
        return self._occurring([0])

    @property
    def rare(self) -> dict[str, list[str]]:
        return self._occurring(range(1, FEW))

    def _occurring(self, times: Sequence[int]) -> dict[str, list[str]]:
        kinds = REPERTOIRE.items()
        return {kind: [g for g in glyphs if self.glyphs[g] in times] for kind, glyphs in kinds}


def _bare(text: str) -> str:
    return without_marks(text).lower()
