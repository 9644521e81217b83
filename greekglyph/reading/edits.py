"""From verdicts to the smallest edits of a page's words, spelt as the file spells."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from rapidfuzz.distance import Levenshtein

from greekglyph.formats.geometry import union
from greekglyph.formats.page import Box, Edit, Glyph, Word
from greekglyph.reading.gate import Verdict
from greekglyph.reading.rows import Token
from greekglyph.text.alphabet import Alphabet
from greekglyph.text.conventions import Conventions, mend, plain, to_form
from greekglyph.text.unicode import graphemes


class Editor:
    """`scale` is the image's pixels per unit of the page."""

    def __init__(
        self, alphabet: Alphabet, conventions: Conventions, scale: tuple[float, float]
    ) -> None:
        self.alphabet, self.conventions, self.scale = alphabet, conventions, scale

    def edits(self, verdict: Verdict) -> Iterator[Edit]:
        """For a passage with words of the engine's. Words that stay are not touched."""
        tokens = verdict.passage.tokens
        if not verdict.changed:
            yield from self._mended(tokens, verdict.confidence)
            return
        old, new = [plain(token.word.text) for token in tokens], verdict.reading.split()
        for equal, run in groupby(Levenshtein.opcodes(old, new), lambda b: b.tag == "equal"):
            blocks = list(run)
            was = range(blocks[0].src_start, blocks[-1].src_end)
            now = range(blocks[0].dest_start, blocks[-1].dest_end)
            if equal:
                yield from self._mended(tokens[was.start : was.stop], verdict.confidence)
            elif len(was) == len(now) and _correspond(old[was.start :], new[now.start :], len(was)):
                for i, j in zip(was, now, strict=True):
                    yield from self._replaced(verdict, range(i, i + 1), range(j, j + 1))
            else:
                yield from self._replaced(verdict, was, now)

    def words(
        self, verdict: Verdict, which: range | None = None, old: str = ""
    ) -> tuple[Word, ...]:
        """Words of the verdict's reading, with their places on the page."""
        new = verdict.reading.split()
        which = range(len(new)) if which is None else which
        ends_line = verdict.passage.ends_line and which.stop == len(new)
        spelt = self.conventions.respell(" ".join(new[which.start : which.stop]), old, ends_line)
        boxes = self._glyph_boxes(verdict)
        words = []
        for index, text in zip(which, spelt.split(), strict=False):
            start = sum(len(graphemes(word)) + 1 for word in new[:index])
            confidence = _confidence(verdict, new[index : index + 1])
            placed = zip(graphemes(text), boxes[start:], strict=False)
            glyphs = tuple(Glyph(letter, box, confidence) for letter, box in placed)
            words.append(Word(text, union(g.box for g in glyphs), confidence, glyphs))
        return tuple(words)

    def _replaced(self, verdict: Verdict, was: range, now: range) -> Iterator[Edit]:
        tokens = verdict.passage.tokens
        gone = tokens[was.start : was.stop]
        words = self.words(verdict, now, " ".join(token.word.text for token in gone))
        confidence = _confidence(verdict, verdict.reading.split()[now.start : now.stop])
        if not gone:
            line, place, _ = tokens[max(was.start - 1, 0)]
            place += was.start > 0
            yield Edit(line, place, place, words, confidence)
        # A row may gather words from several of the engine's lines: the first takes the new ones.
        for _, run in groupby(enumerate(gone), lambda e: (e[1].line, e[1].place - e[0])):
            part = [token for _, token in run]
            yield Edit(part[0].line, part[0].place, part[-1].place + 1, words, confidence)
            words = ()

    def _mended(self, tokens: Sequence[Token], confidence: float) -> Iterator[Edit]:
        for line, place, word in tokens:
            if not word.confirmed and (text := mend(word.text)) != word.text:
                text = to_form(text, self.conventions.form)
                same = len(word.glyphs) == len(letters := graphemes(text))
                glyphs = zip(letters, word.glyphs if same else (), strict=False)
                kept = tuple(Glyph(letter, g.box, g.confidence) for letter, g in glyphs)
                mended = Word(text, word.box, confidence, kept)
                yield Edit(line, place, place + 1, (mended,), confidence)

    def _glyph_boxes(self, verdict: Verdict) -> list[Box]:
        passage, (across, down) = verdict.passage, self.scale
        labels = self.alphabet.encode(f" {verdict.reading} ")
        spans = passage.view.spans(labels, passage.first, passage.last)[1:-1]
        boxes = (passage.view.strip.box(left, right) for left, right in spans)
        return [
            Box(max(b.x0, 0) / across, max(b.y0, 0) / down, b.x1 / across, b.y1 / down)
            for b in boxes
        ]


def _correspond(old: Sequence[str], new: Sequence[str], count: int) -> bool:
    """Whether word for word is as good an account of a change as any."""
    apart = sum(Levenshtein.distance(a, b) for a, b in zip(old[:count], new, strict=False))
    return apart <= Levenshtein.distance(" ".join(old[:count]), " ".join(new[:count]))


def _confidence(verdict: Verdict, words: Sequence[str]) -> float:
    """Rivals that differ elsewhere in the passage speak for these words too."""
    part = f" {' '.join(words)} "
    agreeing = sum(chance for text, chance in verdict.rivals if words and part in f" {text} ")
    return min(verdict.confidence + agreeing, 0.999)
