"""Learning from pages that nobody transcribed: the words on which all the evidence agrees."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import partial
from itertools import groupby
from statistics import fmean

import numpy as np

from greekglyph.correction.abstention import untaught
from greekglyph.correction.collation import as_printed
from greekglyph.correction.model import Model
from greekglyph.correction.page import PageDecisions
from greekglyph.correction.reliability import Reliability
from greekglyph.correction.reranker import Decision, by_row
from greekglyph.imaging.frame import BASELINE, STEP, X_HEIGHT, Ink
from greekglyph.recognition.ctc import fit_of
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.text.edition import same_wording
from greekglyph.text.hyphenation import is_split
from greekglyph.text.language import running_text
from greekglyph.text.spelling import faults
from greekglyph.training.batches import Lesson
from greekglyph.training.near_words import NearWords

TO_LEARN_TYPE = 0.7
TO_LEARN_WORDS = 0.93
"""Least confidences. A wrong word in the language model would vouch for itself ever after, while
the network shrugs off a few wrong labels."""
UNSECONDED = TO_LEARN_TYPE - 0.01
"""The most confidence in a word for which only the engine speaks: too little to learn it."""
EDITION_MARGIN = 8.0
"""Nats by which the image must speak against an edition for its word not to be learned."""
_BREAK = "\0"


@dataclass
class PseudoLabels:
    """`pairs` are (what was printed, what the engine read). `images` are the whole lines."""

    samples: list[Lesson] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    pairs: list[tuple[str, str]] = field(default_factory=list)
    images: list[Ink] = field(default_factory=list)
    confidences: list[float] = field(default_factory=list)

    @property
    def lines(self) -> int:
        return len(self.images)

    @property
    def columns(self) -> int:
        return sum(image.shape[1] for image in self.images)

    @property
    def doubt(self) -> float:
        """The share of the words that are thought to be wrong."""
        return 1 - fmean(self.confidences or [1])

    def gather(self, decided: PageDecisions, model: Model, near: NearWords | None = None) -> None:
        """In a type that is strange to the model, only known words and `near` ones are learned."""
        reliability = Reliability([each.span for each in decided.decisions], model.language)
        lines = []
        for row in by_row(decided.decisions):
            if row[0].span.tokens:
                decisions = [_seconded(each, model, reliability) for each in row]
                taught = [_taught(each, model) for each in decisions]
                if near:
                    taught = [_known(each, model, near) for each in taught]
                self.samples += _samples(taught, model)
                sure = (
                    v.reading if v.confidence >= TO_LEARN_WORDS else _BREAK
                    for v in (taught if near else decisions)
                )
                lines.append(" ".join(sure))
                self.pairs += [(v.reading, v.span.engine) for v in decisions if _is_sure(v)]
                self.confidences += [each.confidence for each in decisions]
                self.images.append(decisions[0].span.posteriors.line_image.image)
        runs = running_text(lines).split(_BREAK)
        self.texts += filter(None, map(str.strip, runs))


def _is_sure(decision: Decision) -> bool:
    return decision.confidence >= TO_LEARN_TYPE


def _seconded(decision: Decision, model: Model, reliability: Reliability) -> Decision:
    """A correction gives the engine the benefit of the doubt, but a lesson must not. Unless it is
    the better reader, ink and language have to choose its word without it."""
    span = decision.span
    is_spared = not decision.changed and decision.reading != span.seen
    if not is_spared or any(token.word.confirmed for token in span.tokens):
        return decision
    errors = reliability.errors(span)
    if errors.engine < errors.recogniser or model.decoder.best([span])[0].text == decision.reading:
        return decision
    return replace(decision, confidence=min(decision.confidence, UNSECONDED))


def _taught(decision: Decision, model: Model) -> Decision:
    """An edition's word, where the ink allows it. The network has most to learn where it leans
    against the edition, so it must be much surer to prevail here than in a correction."""
    span = decision.span
    if not span.edition:
        return decision

    fit = partial(fit_of, steps=span.steps, alphabet=model.alphabet)

    if same_wording(decision.reading, span.edition):
        return replace(decision, confidence=max(decision.confidence, TO_LEARN_TYPE))
    printed = max(as_printed(span.edition, decision.reading), key=fit, default="")
    if printed and fit(decision.reading) - fit(printed) < EDITION_MARGIN:
        return Decision(span, printed, TO_LEARN_TYPE)
    return decision if decision.confidence >= TO_LEARN_WORDS else replace(decision, confidence=0)


def _known(decision: Decision, model: Model, near: NearWords) -> Decision:
    span = decision.span
    is_part = not span.before.endswith(" ") or is_split(decision.reading)
    if is_part or span.edition:
        return decision
    word = near.by_ligature(decision, model)
    is_known = not model.language.oov_words(decision.reading)
    if is_known and not (word and faults(decision.reading)):
        # A word such as οὐ may be itself, or the ligature of ἐν. Neither is safe to learn.
        return replace(decision, confidence=0) if word else decision
    if word := word or near.by_letter(decision, model):
        return Decision(span, word, TO_LEARN_TYPE)
    return replace(decision, confidence=0) if decision.reading.islower() else decision


def _samples(decisions: Sequence[Decision], model: Model) -> Iterator[Lesson]:
    posteriors = decisions[0].span.posteriors
    usable = groupby(decisions, lambda v: _is_sure(v) and not untaught(v.reading, model.alphabet))
    for run in (list(run) for is_usable, run in usable if is_usable):
        image = cut_out(posteriors, run[0].span.first, run[-1].span.last)
        text = " ".join(filter(None, (decision.reading for decision in run)))
        if text and image is not None:
            yield Lesson(image, text)


def cut_out(posteriors: Posteriors, first: int, last: int) -> Ink | None:
    """The image of the words between the spaces at two steps, as a line of its own."""
    left, right = _gap(posteriors, first), _gap(posteriors, last)
    crop = posteriors.line_image.image[:, left:right]
    return np.pad(crop, ((0, 0), (STEP, STEP + (left - right) % STEP))) if right > left else None


def _gap(posteriors: Posteriors, step: int) -> int:
    """The emptiest column near the step of a space."""
    image = posteriors.line_image.image
    if step in (0, len(posteriors.steps) - 1):
        return image.shape[1] if step else 0
    columns = (round(posteriors.column(step)) + np.arange(-STEP - 2, STEP + 3)).clip(
        0, image.shape[1] - 1
    )
    ink = image[BASELINE - X_HEIGHT : BASELINE + 3, columns].sum(axis=0)
    return int(columns[np.convolve(ink, np.ones(3), "valid").argmin() + 1])
