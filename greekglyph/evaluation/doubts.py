"""How likely each word of a page is to be wrong, judged without a transcription."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np
import regex

from greekglyph.correction.base_choice import suited
from greekglyph.correction.model import Model
from greekglyph.correction.page import Options, decide_page
from greekglyph.correction.reranker import Decision
from greekglyph.document.page import Page, Word
from greekglyph.evaluation.assessment import Alternative, Assessment, Doubt, Signs
from greekglyph.imaging.load import ImageMismatch, load_page_image
from greekglyph.recognition.ctc import fit_of
from greekglyph.recognition.decoder import logistic
from greekglyph.recognition.second_look import second_look
from greekglyph.text.conventions import Conventions, plain, to_form
from greekglyph.text.ngrams import NGrams, log_probability
from greekglyph.text.offsets import differences
from greekglyph.text.spelling import VOWELS, faults
from greekglyph.text.unicode import GRAVE

UNSEEN = 0.5
"""The doubt of a word whose line cannot be found on the image."""
CERTAIN = -0.1
"""A word whose log likelihood on the image is above this gets no second look."""
LEAST_ALTERNATIVE = 0.002
MOST_ALTERNATIVES = 5
WEIGHTS = Signs(0.99, 0.68, 0.35, 1.11, 0.21, -1.19, 0.67, 1.92, 2.28, 3.4)
"""From `benchmarks/doubt.py --fit`, on pages that are neither trained on nor scored."""

_HIGH_STOP = regex.compile(r"\w[;:?!]$")
_LONE_STOP = regex.compile(r"\W+")
_GRAVE_BEFORE_STOP = regex.compile(f"{GRAVE}[^{VOWELS}]*[^\\w’-]$")


def assess(page: Page, model: Model, images: Path | None = None) -> Assessment:
    """Judge the text that is now in the file, whether it has been corrected or not."""
    if not any(line.words for line in page.lines):
        return Assessment()
    try:
        image = load_page_image(page, images)
    except ImageMismatch:
        return Assessment(warning="its image does not have the shape of the page")
    options = Options(keep_lines=True, thorough=True)
    model, reader = suited(model, model.reader(image))
    decided = decide_page(_unconfirmed(page), reader, model, options)
    if not decided.decisions:
        cause = decided.warning.partition(", so ")[0]
        return Assessment(warning=cause or "it has no Greek for the model to judge")
    judge = _Judge(page, model, image.scale[0])
    found = {
        place: doubt for decision in decided.decisions for place, doubt in judge.doubts(decision)
    }
    return Assessment(
        [
            [
                replace(doubt, chance=0.0) if word.confirmed else doubt
                for place, word in enumerate(line.words)
                for doubt in [found.get((number, place), Doubt(UNSEEN))]
            ]
            for number, line in enumerate(page.lines)
        ]
    )


def _unconfirmed(page: Page) -> Page:
    """A confirmed word needs its place and its alternatives too, in case it is taken back."""
    lines = (
        replace(line, words=tuple(replace(word, confirmed=False) for word in line.words))
        for line in page.lines
    )
    return replace(page, lines=tuple(lines))


class _Judge:
    def __init__(self, page: Page, model: Model, scale: float) -> None:
        self._page, self._model, self._scale = page, model, scale
        # The book's own n-grams were learned from this very text, and would vouch for its errors.
        self._language = replace(model.language, own=NGrams())
        self._conventions = Conventions.of((line.text for line in page.lines), model.letter_forms)
        engines = (word for line in page.lines for word in line.words if not word.earlier)
        self._confidences = np.sort([w.confidence for w in engines if w.confidence is not None])

    def doubts(self, decision: Decision) -> Iterator[tuple[tuple[int, int], Doubt]]:
        span, tokens = decision.span, decision.span.tokens
        if not tokens:
            return
        texts = [plain(token.word.text) for token in tokens]
        readings = [(decision.reading, decision.confidence), *decision.rivals]
        against, alternatives = self._contest(decision, texts, readings)
        surprise, ctc_cost = self._surprise(decision), self._ctc_cost(decision)
        left, right = (span.posteriors.x_at(at) / self._scale for at in (span.first, span.last))
        shares = np.cumsum([0, *(len(text) + 1 for text in texts)])
        edges = (left + (right - left) * shares / shares[-1]).tolist()
        for i, (line, place, word) in enumerate(tokens):
            signs = Signs(
                constant=1.0,
                rivals=math.log(against[i] + 0.001),
                ctc_cost=ctc_cost,
                corrected=bool(word.earlier),
                odds_when_corrected=_log_odds_against(word.confidence or 0.9) * bool(word.earlier),
                engine_assurance=self._assurance(word),
                surprise=surprise,
                breaks_a_rule=faults(texts[i], i > 0 or span.before.endswith(" ")) > 0,
                stop_may_be_spaced=_may_be_spaced(self._page.lines[line].words[place : place + 2]),
                grave_before_stop=bool(_GRAVE_BEFORE_STOP.search(to_form(texts[i], "nfd"))),
            )
            if self._model.hand:
                # The weights are for print. A hand's own calibration has judged its readings.
                chance = 1 - sum(each for _, each in readings) + against[i]
            else:
                # They suit the errors that correction leaves, not those that it would correct.
                chance = max(logistic(WEIGHTS, signs), against[i] if decision.changed else 0)
            own = [each for each in alternatives if each.start <= place < each.stop]
            extent = edges[i], edges[i + 1]
            yield (
                (line, place),
                Doubt(min(max(chance, 0.0), 1.0), tuple(own[:MOST_ALTERNATIVES]), extent, signs),
            )

    def _contest(
        self, decision: Decision, texts: list[str], readings: Sequence[tuple[str, float]]
    ) -> tuple[list[float], list[Alternative]]:
        """The chance of the readings that lack each word, and what they have instead."""
        tokens = decision.span.tokens
        against = [0.0] * len(texts)
        chances: dict[tuple[int, int, str], float] = defaultdict(float)
        for reading, chance in readings:
            words, disputed = reading.split(), set[int]()
            for start, stop, new_start, new_stop in differences(texts, words):
                new = words[new_start:new_stop]
                # A word that is missing has no place of its own, so it joins a neighbour.
                if start == stop == 0:
                    stop, new = 1, [*new, texts[0]]
                elif start == stop:
                    start, new = start - 1, [texts[start - 1], *new]
                chances[start, stop, " ".join(new)] += chance
                disputed.update(range(start, stop))
            for i in disputed:
                against[i] += chance
        alternatives = []
        for (start, stop, text), chance in chances.items():
            if chance >= LEAST_ALTERNATIVE:
                old = " ".join(token.word.text for token in tokens[start:stop])
                ends_line = decision.span.ends_line and stop == len(tokens)
                spelt = self._conventions.respell(text, old, ends_line)
                places = tokens[start].place, tokens[stop - 1].place + 1
                alternatives.append(Alternative(*places, spelt, min(chance, 1.0)))
        return against, sorted(alternatives, key=lambda each: -each.chance)

    def _surprise(self, decision: Decision) -> float:
        """In nats for each character, after the word before."""
        span, encode = decision.span, self._model.alphabet.encode
        before, text = encode(f" {span.before}"), encode(f"{span.engine} ")
        fit = log_probability(self._language.tables, before, text)
        return min(-fit / (len(span.engine) + 3), 6.0)

    def _ctc_cost(self, decision: Decision) -> float:
        """At a second look, if the first left doubt: correction chose what the first favours."""
        span, model = decision.span, self._model
        fit = fit_of(span.engine, span.steps, model.alphabet)
        if fit < CERTAIN and not model.glyph_recogniser:
            steps = second_look(span, model.network, model.alphabet)
            fit = fit_of(span.engine, steps, model.alphabet)
        return math.log(0.02 - np.clip(fit, -50, 0))

    def _assurance(self, word: Word) -> float:
        """The rank of the engine's confidence on its page, around 0: engines' scales differ."""
        if word.earlier or word.confidence is None:
            return 0.0
        known = self._confidences
        return float(np.sign(word.confidence - known).mean()) / 2


def _may_be_spaced(words: Sequence[Word]) -> bool:
    """Whether the first word is, ends in, or stands before a stop that may be set apart."""
    texts = [plain(word.text) for word in words]
    return bool(_HIGH_STOP.search(texts[0])) or any(map(_LONE_STOP.fullmatch, texts))


def _log_odds_against(chance: float) -> float:
    chance = min(max(chance, 0.002), 0.9995)
    return math.log((1 - chance) / chance)
