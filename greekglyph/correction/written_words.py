"""The rows of a handwritten page in, a decision for each span out.

Each reading of a span is scored as the hand's decoder scores it, and pays for every character in
which it departs from the engine. The price is higher the better the engine is, which is judged on
the page itself, by how much less its text reads like Greek than ours does.

Transcribers differ in whether they type marks, and their engines with them. Where the page's habit
is not the model's, or the model has not been taught the hand, only letters and spaces are judged,
and the engine's marks, capitals and punctuation stay.
"""

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import regex
from rapidfuzz.distance import Levenshtein

from greekglyph.correction.abstention import deferring, untaught
from greekglyph.correction.candidates import blends
from greekglyph.correction.reranker import UNJUDGED, Decision, chances_of, leaning, least_confidence
from greekglyph.correction.rows import Row
from greekglyph.correction.spans import Span, cut_spans
from greekglyph.recognition.beam_search import Prices, language_score
from greekglyph.recognition.ctc import fit_of, log_likelihood
from greekglyph.recognition.decoder import softmax
from greekglyph.recognition.hand_decoder import HandDecoder, between_spaces, word_signs
from greekglyph.text.letter_model import FOREIGN, without_signs
from greekglyph.text.unicode import bare_text, graphemes, split_marks, without_marks

SAME_HABIT = 0.3
"""Two texts are typed alike if their shares of marked words differ by less than this."""
SURPRISE_OF_ERROR = 5.0
"""Nats by which a wrong letter makes a text less likely as Greek."""
BEST_ENGINE, WORST_ENGINE = 0.0001, 0.3
"""No engine is taken to misread a smaller share of the letters, or a larger."""
EDIT_PRICE = 1.75
"""What departing from the engine in one character costs, in its log odds of being right there."""
INK_WEIGHT = 0.5
"""Beside the language's, whose evidence the engine has not had."""
MOST_INK_GAIN = (3.0, 5.0)
"""Nats for each changed character, if the model was not taught the hand, and if it was. A network
that is wrong is often sure, so the ink alone can overrule only a poor engine."""
_BRACKET = regex.compile(r"[\p{Ps}\p{Pe}<>|]")
# From bracket to bracket over any number of lines, or from a lone one to the edge of its line.
_SUPPLIED = regex.compile(r"(?m)\[[^\[\]]*\]|^[^\[\]\n]*\]|\[[^\[\]\n]*")


def decide_written(
    rows: Sequence[Row], decoder: HandDecoder, is_taught: bool, caution: float
) -> list[Decision]:
    """`is_taught` if the model learned from typed lines."""
    texts = ["", *(row.posteriors.text for row in rows)]
    read = [
        replace(row, posteriors=decoder.read(row.posteriors, above))
        for row, above in zip(rows, texts, strict=False)
    ]
    given = {id(new): old for new, old in zip(read, rows, strict=True)}
    judge = _Judge([row for row in read if row.tokens], decoder, is_taught, caution)
    spans = cut_spans(read, decoder.alphabet)
    return [judge.decide(replace(span, row=given[id(span.row)])) for span in spans]


@dataclass(frozen=True)
class _Judge:
    rows: Sequence[Row]
    decoder: HandDecoder
    is_taught: bool
    caution: float

    @cached_property
    def _engines_marks(self) -> float:
        return _marked_share(" ".join(row.engine_text for row in self.rows))

    @cached_property
    def _judges_marks(self) -> bool:
        ours = _marked_share(" ".join(row.posteriors.text for row in self.rows))
        return not self.rows or (self.is_taught and abs(ours - self._engines_marks) < SAME_HABIT)

    @cached_property
    def _supplied(self) -> set[tuple[int, int]]:
        """The line and place of each word that begins within square brackets."""
        text, starts = "", {}
        for row in self.rows:
            for token in row.tokens:
                starts[token.line, token.place] = len(text)
                text += token.word.text
            text += "\n"
        within = {at for match in _SUPPLIED.finditer(text) for at in range(*match.span())}
        return {word for word, start in starts.items() if start in within}

    @cached_property
    def _edit_price(self) -> float:
        """Our reading has had the language model's help, so it is about as fluent as the true
        text, right or wrong. What the engine's lacks of that is put down to its errors."""
        theirs = self._surprise(row.engine_text for row in self.rows)
        excess = theirs - self._surprise(row.posteriors.text for row in self.rows)
        errors = min(max(excess / SURPRISE_OF_ERROR, BEST_ENGINE), WORST_ENGINE)
        return EDIT_PRICE * math.log((1 - errors) / errors)

    def _surprise(self, lines: Iterable[str]) -> float:
        """In nats for each letter."""
        alphabet, languages = self.decoder.alphabet, self.decoder.languages
        labels = [alphabet.encode(bare_text(line)) for line in lines]
        of_letters, start = languages._replace(prices=Prices(1, 0, 0)), alphabet.encode("")
        total = sum(language_score(each, of_letters, start) for each in labels)
        return -total / max(1, sum(map(len, labels)))

    def decide(self, span: Span) -> Decision:
        if any(token.word.confirmed for token in span.tokens):
            return Decision(span, span.engine, 1.0)
        if (span.tokens and self._strange(span)) or not (readings := self._readings(span)):
            return Decision(span, span.engine, UNJUDGED)
        fits, language = np.array(self._evidence(span, readings)).T
        shares = softmax(fits + language)
        best = int(shares.argmax())
        signs = word_signs(span, shares[best], fits[best])
        chances = chances_of(shares, self.decoder.hand.calibration.confidence(signs))
        if span.tokens:
            edits = np.array([Levenshtein.distance(span.engine, each) for each in readings])
            seen = np.minimum(fits - fits[0], MOST_INK_GAIN[self.is_taught] * edits)
            leads = INK_WEIGHT * seen + language - language[0] - self._edit_price * edits
            best = int(leads.argmax())
            is_sure = chances[best] >= least_confidence(self.caution)
            best = best if is_sure and leads[best] >= leaning(self.caution) else 0
        return Decision.among(span, readings, shares, chances, best)

    def _readings(self, span: Span) -> list[str]:
        """The engine's first, if it has one."""
        ours = self.decoder.readings(span)
        if not span.tokens:
            return list(filter(None, ours))
        if not self._judges_marks:
            is_marked = self._engines_marks > SAME_HABIT
            ours = [_spelt_as(span.engine, each, is_marked) for each in ours]
        ours += blends(span.engine, ours[0], self.decoder.alphabet)
        return list(dict.fromkeys([span.engine, *(deferring(n, span.engine, ()) for n in ours)]))

    def _strange(self, span: Span) -> bool:
        """What stands in brackets may be lost from the page, and the image cannot speak against
        it, nor against a sign that the model was never taught."""
        is_within = any(token[:2] in self._supplied for token in span.tokens)
        is_untaught = bool(untaught(span.engine, self.decoder.alphabet))
        return is_within or is_untaught or _BRACKET.search(span.engine) is not None

    def _evidence(self, span: Span, readings: Sequence[str]) -> list[tuple[float, float]]:
        """For each: its log likelihood on the image, and what the language says for it."""
        decoder, alphabet, steps = self.decoder, self.decoder.alphabet, between_spaces(span)
        if self._judges_marks:
            return [(fit_of(n, steps, alphabet), decoder.language_score(span, n)) for n in readings]
        bare = decoder.languages.bare
        letters = steps @ np.eye(FOREIGN + 1, dtype=np.float32)[bare]
        return [
            (
                log_likelihood(letters, without_signs(bare[alphabet.encode(f" {reading} ")])),
                self._of_letters.language_score(span, bare_text(reading)),
            )
            for reading in readings
        ]

    @cached_property
    def _of_letters(self) -> HandDecoder:
        hand, prices = self.decoder.hand, self.decoder.hand.prices
        alone = prices._replace(letters=prices.letters + prices.graphemes, graphemes=0)
        return replace(self.decoder, hand=replace(hand, prices=alone))


def _marked_share(text: str) -> float:
    words = text.split()
    return sum(word != without_marks(word) for word in words) / max(len(words), 1)


def _spelt_as(engine: str, ours: str, is_marked: bool) -> str:
    """Our letters and spaces, with the engine's marks, capitals and punctuation."""
    kept = [g for g in graphemes(ours) if g.isalnum() or g == " "]
    kept = kept if is_marked else [split_marks(g)[0] for g in kept]
    theirs, spelt = graphemes(engine), ""
    old, new = ([bare_text(g) or g for g in each] for each in (theirs, kept))
    for block in Levenshtein.opcodes(old, new):
        own = theirs[block.src_start : block.src_end]
        if block.tag != "equal":
            signs = [g for g in own if not g.isalnum() and g != " "]
            own = kept[block.dest_start : block.dest_end] + signs
        spelt += "".join(own)
    return " ".join(spelt.split())
