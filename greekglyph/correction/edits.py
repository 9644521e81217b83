"""From decisions to the smallest edits of a page's words, spelt as the file spells."""

from collections.abc import Iterator, Sequence
from itertools import groupby, repeat

from rapidfuzz.distance import Levenshtein

from greekglyph.correction.model import Model
from greekglyph.correction.reranker import Decision
from greekglyph.correction.rows import Token
from greekglyph.correction.spans import Span
from greekglyph.document.geometry import union
from greekglyph.document.page import Box, Edit, Glyph, Page, Word
from greekglyph.text.conventions import Conventions, plain, to_form, to_greek_letters
from greekglyph.text.unicode import graphemes


class Editor:
    """`scale` is the image's pixels per unit of the page. Words get glyphs if the page has any."""

    def __init__(self, page: Page, model: Model, scale: tuple[float, float]) -> None:
        self.alphabet, self.scale = model.alphabet, scale
        self.conventions = Conventions.of((line.text for line in page.lines), model.letter_forms)
        self._has_glyphs = any(word.glyphs for line in page.lines for word in line.words)

    def edits(self, decision: Decision) -> Iterator[Edit]:
        """For a span with words of the engine's. Words that stay are not touched."""
        tokens = decision.span.tokens
        if not decision.changed:
            yield from self._in_greek_letters(tokens, decision.confidence)
            return
        old, new = [plain(token.word.text) for token in tokens], decision.reading.split()
        if len(old) == len(new) == 1 and old != new:
            yield from self._replaced(decision, range(1), range(1))
            return
        for equal, run in groupby(Levenshtein.opcodes(old, new), lambda b: b.tag == "equal"):
            blocks = list(run)
            was = range(blocks[0].src_start, blocks[-1].src_end)
            now = range(blocks[0].dest_start, blocks[-1].dest_end)
            if equal:
                yield from self._in_greek_letters(tokens[was.start : was.stop], decision.confidence)
            elif len(was) == len(now) and _correspond(old[was.start :], new[now.start :], len(was)):
                for i, j in zip(was, now, strict=True):
                    yield from self._replaced(decision, range(i, i + 1), range(j, j + 1))
            else:
                yield from self._replaced(decision, was, now)

    def words(
        self, decision: Decision, which: range | None = None, old: str = ""
    ) -> tuple[Word, ...]:
        """Words of the decision's reading, with their places on the page."""
        new = decision.reading.split()
        which = range(len(new)) if which is None else which
        ends_line = decision.span.ends_line and which.stop == len(new)
        conventions = self.conventions.in_line(decision.span.posteriors.text)
        spelt = conventions.respell(" ".join(new[which.start : which.stop]), old, ends_line)
        span, words = decision.span, []
        labels = self.alphabet.encode(f" {decision.reading} ")
        extents = span.posteriors.extents(labels, span.first, span.last)[1:-1]
        for index, text in zip(which, spelt.split(), strict=False):
            start, letters = sum(len(graphemes(word)) + 1 for word in new[:index]), graphemes(text)
            own = extents[start : start + len(letters)]
            confidence = _confidence(decision, new[index : index + 1])
            if self._has_glyphs or not own:
                boxes = self._boxes(span, own)
                glyphs = tuple(map(Glyph, letters, boxes, repeat(confidence)))
                words.append(Word(text, union(boxes), confidence, glyphs))
            else:
                words.append(
                    Word(text, self._boxes(span, [(own[0][0], own[-1][1])])[0], confidence)
                )
        return tuple(words)

    def _replaced(self, decision: Decision, was: range, now: range) -> Iterator[Edit]:
        tokens = decision.span.tokens
        gone = tokens[was.start : was.stop]
        words = self.words(decision, now, " ".join(token.word.text for token in gone))
        confidence = _confidence(decision, decision.reading.split()[now.start : now.stop])
        if not gone:
            line, place, _ = tokens[max(was.start - 1, 0)]
            place += was.start > 0
            yield Edit(line, place, place, words, confidence)
        # A row may gather words from several of the engine's lines: the first takes the new ones.
        for _, run in groupby(enumerate(gone), lambda e: (e[1].line, e[1].place - e[0])):
            part = [token for _, token in run]
            yield Edit(part[0].line, part[0].place, part[-1].place + 1, words, confidence)
            words = ()

    def _in_greek_letters(self, tokens: Sequence[Token], confidence: float) -> Iterator[Edit]:
        for line, place, word in tokens:
            if not word.confirmed and (text := to_greek_letters(word.text)) != word.text:
                text = to_form(text, self.conventions.form)
                same = len(word.glyphs) == len(letters := graphemes(text))
                glyphs = zip(letters, word.glyphs if same else (), strict=False)
                kept = tuple(Glyph(letter, g.box, g.confidence) for letter, g in glyphs)
                greek = Word(text, word.box, confidence, kept)
                yield Edit(line, place, place + 1, (greek,), confidence)

    def _boxes(self, span: Span, extents: Sequence[tuple[int, int]]) -> list[Box]:
        boxes, (across, down) = span.posteriors.line_image.boxes(extents), self.scale
        return [
            Box(max(b.x0, 0) / across, max(b.y0, 0) / down, b.x1 / across, b.y1 / down)
            for b in boxes
        ]


def _correspond(old: Sequence[str], new: Sequence[str], count: int) -> bool:
    """Whether word for word is as good an account of a change as any."""
    apart = sum(Levenshtein.distance(a, b) for a, b in zip(old[:count], new, strict=False))
    return apart <= Levenshtein.distance(" ".join(old[:count]), " ".join(new[:count]))


def _confidence(decision: Decision, words: Sequence[str]) -> float:
    """Rivals that differ elsewhere in the span speak for these words too."""
    part = f" {' '.join(words)} "
    agreeing = sum(chance for text, chance in decision.rivals if words and part in f" {text} ")
    return min(decision.confidence + agreeing, 0.999)
