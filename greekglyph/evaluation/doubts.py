"""How likely each word of a page is to be wrong, judged without a transcription."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from greekglyph.evaluation.assessment import Alternative, Assessment, Doubt, Signs
from greekglyph.formats.page import Page, Word
from greekglyph.formats.respelling import differences
from greekglyph.imaging.load import ImageMismatch, load_page_ink
from greekglyph.model import Model
from greekglyph.proofreading import Options, proofread
from greekglyph.reading.gate import Verdict
from greekglyph.text.conventions import Conventions, plain
from greekglyph.text.ngrams import log_probability
from greekglyph.text.spelling import faults

UNSEEN = 0.5
"""The doubt of a word whose line cannot be found on the image."""
LEAST_ALTERNATIVE = 0.002
MOST_ALTERNATIVES = 5
WEIGHTS = Signs(-0.19, 0.23, 0.43, 1.98, 0.38, -1.93, 0.49, 1.36)
"""From `benchmarks/doubt.py --fit`, on pages that are neither trained on nor scored."""


def assess(page: Page, model: Model, images: Path | None = None) -> Assessment:
    """Judge the text that is now in the file, whether it has been corrected or not."""
    if not any(line.words for line in page.lines):
        return Assessment()
    try:
        ink = load_page_ink(page, images)
    except ImageMismatch:
        return Assessment(warning="its image does not have the shape of the page")
    proof = proofread(_unconfirmed(page), ink, model, Options(keep_lines=True))
    if not proof.verdicts:
        cause = proof.warning.partition(", so ")[0]
        return Assessment(warning=cause or "it has no Greek for the model to judge")
    judge = _Judge(page, model, ink.scale[0])
    found = {place: doubt for verdict in proof.verdicts for place, doubt in judge.doubts(verdict)}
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
        self._model, self._scale = model, scale
        self._conventions = Conventions.of((line.text for line in page.lines), model.letter_forms)
        engines = (word for line in page.lines for word in line.words if not word.earlier)
        self._confidences = np.sort([w.confidence for w in engines if w.confidence is not None])

    def doubts(self, verdict: Verdict) -> Iterator[tuple[tuple[int, int], Doubt]]:
        passage, tokens = verdict.passage, verdict.passage.tokens
        if not tokens:
            return
        texts = [plain(token.word.text) for token in tokens]
        readings = [(verdict.reading, verdict.confidence), *verdict.rivals]
        against, alternatives = self._contest(verdict, texts, readings)
        heard = sum(chance for _, chance in readings)
        surprise = self._surprise(verdict)
        left, right = (passage.view.x_at(at) / self._scale for at in (passage.first, passage.last))
        shares = np.cumsum([0, *(len(text) + 1 for text in texts)])
        edges = (left + (right - left) * shares / shares[-1]).tolist()
        for i, (line, place, word) in enumerate(tokens):
            signs = Signs(
                constant=1.0,
                odds=_log_odds_against(heard - against[i]),
                rivals=math.log(against[i] + 0.001),
                corrected=bool(word.earlier),
                odds_when_corrected=_log_odds_against(word.confidence or 0.9) * bool(word.earlier),
                engine_assurance=self._assurance(word),
                surprise=surprise,
                breaks_a_rule=faults(texts[i], i > 0 or passage.before.endswith(" ")) > 0,
            )
            chance = 1 / (1 + math.exp(-np.dot(WEIGHTS, signs)))
            # The weights suit the errors that correction leaves, not those that it would mend.
            chance = max(chance, against[i]) if verdict.changed else chance
            own = [each for each in alternatives if each.start <= place < each.stop]
            span = edges[i], edges[i + 1]
            yield (
                (line, place),
                Doubt(min(chance, 1.0), tuple(own[:MOST_ALTERNATIVES]), span, signs),
            )

    def _contest(
        self, verdict: Verdict, texts: list[str], readings: Sequence[tuple[str, float]]
    ) -> tuple[list[float], list[Alternative]]:
        """The chance of the readings that lack each word, and what they have instead."""
        tokens = verdict.passage.tokens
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
                ends_line = verdict.passage.ends_line and stop == len(tokens)
                spelt = self._conventions.respell(text, old, ends_line)
                places = tokens[start].place, tokens[stop - 1].place + 1
                alternatives.append(Alternative(*places, spelt, min(chance, 1.0)))
        return against, sorted(alternatives, key=lambda each: -each.chance)

    def _surprise(self, verdict: Verdict) -> float:
        """In nats for each character, among its neighbours."""
        passage, encode = verdict.passage, self._model.alphabet.encode
        text = encode(f"{passage.engine} {passage.after[:2]}")
        fit = log_probability(self._model.language.tables, encode(f" {passage.before}"), text)
        return min(-fit / (len(passage.engine) + 3), 6.0)

    def _assurance(self, word: Word) -> float:
        """The rank of the engine's confidence on its page, around 0: engines' scales differ."""
        if word.earlier or word.confidence is None:
            return 0.0
        known = self._confidences
        return float(np.sign(word.confidence - known).mean()) / 2


def _log_odds_against(chance: float) -> float:
    chance = min(max(chance, 0.002), 0.9995)
    return math.log((1 - chance) / chance)
