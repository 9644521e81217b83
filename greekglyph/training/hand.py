"""Learning a hand: from typed lines, from its own reading of other pages, or from both.

The base model may be unable to read the hand, so at first every typed line is trusted. Rounds of
training go on while the held-out lines gain by them. A last round then learns from those too.
"""

import hashlib
import logging
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from pathlib import Path

import numpy as np

from greekglyph.correction.model import Model, Summary
from greekglyph.errors import GreekglyphError
from greekglyph.recognition.hand_decoder import HandDecoder
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.recognition.posteriors import Posteriors, recognise
from greekglyph.system.progress import Progress
from greekglyph.text.unicode import graphemes
from greekglyph.training.batches import Lesson
from greekglyph.training.blending import blended
from greekglyph.training.checkpoint import Checkpoint
from greekglyph.training.distortion import rewritten
from greekglyph.training.fitting import Fitter
from greekglyph.training.hand_calibration import TypedLine, calibrated, error_rate
from greekglyph.training.hand_tuning import HandTuner
from greekglyph.training.lacunae import with_gaps
from greekglyph.training.material import Material, OtherPages
from greekglyph.training.sources import Source
from greekglyph.training.transcriptions import Transcription
from greekglyph.training.validation import hold_out

_log = logging.getLogger(__name__)
STEPS, USUAL_COLUMNS = 170, 200_000
"""A round has so many steps for so much text, which is some 300 lines. More gets more."""
LEAST_ROUNDS, MOST_ROUNDS = 3, 10
PATIENCE, GAIN = 2, 0.97
"""Training ends when so many rounds have not cut the error rate to this share of its best."""
LAST_ROUND = 2
"""It is this many times as long as the others."""
OUTLIER = 0.35
"""A line does not match its image if it agrees with it by this much less than the usual line."""
UNLEARNED = 0.6
"""With a higher error rate on the held-out lines, the user is warned."""
OTHER_LINES = 400
"""Of untyped pages, a round reads so many lines."""
CLEAREST = 0.7
"""It learns from this share of them."""
OWN_ROUNDS = 2
"""With nothing typed there are so many rounds."""
TYPED, SELF_READ = (0.65, 1.0), (0.35, 1.3)
"""For each kind of line, its share of the training and how strongly it is distorted."""


class HandTrainer:
    """A stopped training goes on from the file `checkpoint`, which is removed at the end."""

    def __init__(
        self,
        material: Material,
        base: Model,
        seed: int,
        progress: Progress,
        warn: Callable[[str], None],
        checkpoint: Path | None = None,
    ) -> None:
        self.material, self.seed, self.checkpoint = material, seed, checkpoint
        self.progress, self.warn = progress, warn
        texts = with_gaps([line.text for line in material.lines])
        self.lines = [replace(n, text=text) for n, text in zip(material.lines, texts, strict=True)]
        alphabet = base.alphabet.extended(g for text in texts for g in graphemes(text))
        # The new graphemes get weights, which say that they are unlikely.
        network = blended(base.network, Fitter(base.network, alphabet).network(), 0)
        self.base = replace(base, alphabet=alphabet, network=network)
        self.rng = np.random.default_rng(seed)
        self.other_pages = OtherPages(material, self.rng, warn)
        widths = [line.lesson.image.shape[1] for line in self.lines]
        self.widest = max(widths, default=0)
        size = np.sqrt(sum(widths) / USUAL_COLUMNS) if widths else 1
        self.steps = round(STEPS * np.clip(size, 0.6, 4))

    def learn(self) -> Model:
        model = self._from_typed_lines() if self.lines else self._from_own_reading()
        if self.checkpoint:
            self.checkpoint.unlink(missing_ok=True)
        return model

    def _from_typed_lines(self) -> Model:
        held = {i for block in hold_out(range(len(self.lines)), self.rng) for i in block}
        first = [line for i, line in enumerate(self.lines) if i not in held]
        unseen = [self.lines[i] for i in sorted(held)]
        model = _informed(self.base, [*self.material.corpus, *(line.text for line in first)])
        tuner = self._rounds(model, first, unseen)
        model = replace(model, network=tuner.mean)

        accepted = _matching(self.lines, model)
        sound = _as_read(_matching(unseen, model), model)
        model = replace(model, hand=calibrated(sound, _decoder(model))) if sound else model
        errors = error_rate(sound, _decoder(model)) if sound else None
        if errors is not None and errors > UNLEARNED:
            self.warn(f"{errors:.0%} is still misread: are these the images of the typed lines?")

        others = list(self._self_read(model))
        sources = [_source([line.lesson for line in accepted], TYPED), _source(others, SELF_READ)]
        stage = _stage("last round", errors)
        tuner.tune(sources, LAST_ROUND * self.steps, self.progress, stage, cool=True)
        summary = Summary(
            lines=len(accepted),
            lines_set_aside=len(self.lines) - len(accepted) + self.material.unplaced,
            lines_held_out=len(sound),
            untranscribed_lines=len(others),
            cer_after=errors,
            seed=self.seed,
        )
        model = _informed(model, [*self.material.corpus, *(line.text for line in accepted)])
        return replace(model, network=tuner.latest, summary=summary)

    def _rounds(
        self, model: Model, lines: Sequence[Transcription], unseen: Sequence[Transcription]
    ) -> HandTuner:
        def errors_of(network: Network) -> float:
            tried = replace(model, network=network)
            return error_rate(_as_read(unseen, tried), _decoder(tried))

        start = model.network
        state = Checkpoint(self._key(), start, start, (errors_of(start),))
        if self.checkpoint and self.checkpoint.exists():
            state = state.resumed_from(self.checkpoint)
        tuner = HandTuner(state, model.alphabet, self.widest, self.seed)
        is_checked = False
        while _is_gaining(state.errors):
            number = len(state.errors)
            # Once the hand is roughly known, a line that is another's or badly mistyped shows.
            if number > 1 and not is_checked:
                lines, is_checked = _matching(lines, replace(model, network=tuner.mean)), True
            stage = _stage(f"round {number}", state.errors[-1] if unseen else None)
            source = _source([line.lesson for line in lines], TYPED)
            tuner.tune([source], self.steps, self.progress, stage, cool=False)
            errors = (*state.errors, errors_of(tuner.mean))
            _log.info("Round %d: %.1f%% of the held-out lines is misread", number, 100 * errors[-1])
            state = Checkpoint(state.key, tuner.latest, tuner.mean, errors)
            if self.checkpoint:
                state.save(self.checkpoint)
        return tuner

    def _from_own_reading(self) -> Model:
        model = _informed(self.base, self.material.corpus)
        start = Checkpoint("", model.network, model.network, ())
        tuner = HandTuner(start, model.alphabet, 0, self.seed)
        for number in range(1, OWN_ROUNDS + 1):
            if not (lessons := list(self._self_read(model))):
                raise GreekglyphError("found no handwriting to learn from on the images")
            stage = _stage(f"round {number}", None)
            tuner.tune([_source(lessons, SELF_READ)], self.steps, self.progress, stage, cool=True)
            model = replace(model, network=tuner.latest)
        return replace(model, summary=Summary(untranscribed_lines=len(lessons), seed=self.seed))

    def _self_read(self, model: Model) -> Iterator[Lesson]:
        """The clearer lines of untyped pages. The language mends their text, so they teach."""
        read: list[Posteriors] = []
        for _, image in self.other_pages.opened():
            self.progress("Reading the other pages", len(read), OTHER_LINES)
            lines = model.reader(image).reading.lines
            read += [each.posteriors for each in lines if not each.line.is_margin]
            if len(read) >= OTHER_LINES:
                break
        if read:
            self.progress("Reading the other pages", 1, 1)
        for each in sorted(read, key=lambda each: each.doubt)[: round(CLEAREST * len(read))]:
            yield Lesson(each.line_image.image, _decoder(model).read(each).text)

    def _key(self) -> str:
        digest = hashlib.sha256(str(self.seed).encode())
        for name in sorted(self.base.network.weights):
            digest.update(self.base.network.weights[name].tobytes())
        for image, text, _ in (line.lesson for line in self.lines):
            digest.update(image.tobytes() + text.encode("utf-8", "replace"))
        return digest.hexdigest()


def _is_gaining(errors: Sequence[float]) -> bool:
    """`errors` begin with the base model's."""
    rounds = len(errors) - 1
    if not LEAST_ROUNDS <= rounds < MOST_ROUNDS:
        return rounds < LEAST_ROUNDS
    return min(errors[-PATIENCE:]) < GAIN * min(errors[:-PATIENCE])


def _stage(name: str, errors: float | None) -> str:
    return f"Learning the hand, {name}" + ("" if errors is None else f" ({errors:.1%} misread)")


def _source(lessons: Sequence[Lesson], kind: tuple[float, float]) -> Source:
    return Source(lessons, *kind, rewritten)


def _decoder(model: Model) -> HandDecoder:
    assert model.hand_decoder
    return model.hand_decoder


def _informed(model: Model, texts: Sequence[str]) -> Model:
    """With the transcriber's own words and spelling."""
    hand = _decoder(model).hand
    letters = hand.letters.with_book(texts, model.alphabet)
    return replace(model.informed(texts, ()), hand=replace(hand, letters=letters))


def _as_read(lines: Sequence[Transcription], model: Model) -> list[TypedLine]:
    images = (line.posteriors.line_image for line in lines)
    read = (recognise(image, model.network, model.alphabet) for image in images)
    return [(line.text, posteriors) for line, posteriors in zip(lines, read, strict=True)]


def _matching(lines: Sequence[Transcription], model: Model) -> list[Transcription]:
    """Without those that the model reads far worse than the others."""
    alike = [Transcription(*each, None).letters_agreeing for each in _as_read(lines, model)]
    least = np.median(alike) - OUTLIER if alike else 0
    return [line for line, share in zip(lines, alike, strict=True) if share > least]
