"""Learning a book, from transcriptions, from its OCR alone, or from both."""

import logging
from collections.abc import Callable, Iterable, Sequence
from dataclasses import replace
from pathlib import Path
from statistics import fmean

import numpy as np

from greekglyph.correction.model import Model, Summary
from greekglyph.correction.page import Options, decide_page
from greekglyph.correction.reranker import Reranker
from greekglyph.detection.text_line import TextLine
from greekglyph.errors import GreekglyphError
from greekglyph.recognition.posteriors import recognise
from greekglyph.system.progress import Progress
from greekglyph.text.language import running_text, words_in
from greekglyph.text.unicode import graphemes, has_greek
from greekglyph.training.blending import (
    SHARES,
    best_share,
    blended,
    misfit_on,
    nonsense_on,
    with_figures,
)
from greekglyph.training.figures import figures_of
from greekglyph.training.material import Material, OtherPages
from greekglyph.training.near_words import NearWords, missing_pairs
from greekglyph.training.pseudo_labels import PseudoLabels
from greekglyph.training.replay_set import load_replay_set
from greekglyph.training.sources import Source
from greekglyph.training.transcriptions import Transcription, aligned
from greekglyph.training.tuning import Tuner
from greekglyph.training.validation import engine_knows, hold_out, validate

_log = logging.getLogger(__name__)
STEPS = (130, 170)
RATES = (2.2e-3, 1.5e-3)
"""Of the first round of training, and of each later one."""
STRANGE_TYPE, STRANGE_ROUNDS = 0.08, 3
"""With nothing typed and more than this share of the words in doubt, there are so many rounds."""
USUAL_COLUMNS = 250_000
"""Some 280 transcribed lines. More get more steps, and fewer get fewer."""
OTHER_COLUMNS = 500_000
"""How much of the untranscribed pages a round reads: some 600 lines, however long the book."""
TELLING_LINES = 12
"""With fewer held-out lines, the blend with the base is chosen untried."""
FAMILIAR_TYPE = 0.9
"""The base then has a part in it if it reads this share of the typed lines' characters right."""
TRIED_LINES = 400
"""With nothing typed, at most so many lines are read to try it."""
TYPED_MARGIN = 3.0
"""A network that learned from a typist is surer than it should be, so its narrow wins break right
words twice as often as another's. Held-out lines are too few to show that. Beside an engine that
learned from the same lines, the usual margin does little harm."""
LATIN_SHARE = 0.1
TYPED, SELF_READ, SELF_READ_ALONE, REPLAYED = (0.55, 0.9), (0.35, 1.1), (0.9, 1.1), (0.1, 0.3)
"""For each kind of line, its share of the training and how strongly it is distorted. Lines that the
network read itself teach it only when they are made harder; rendered ones are worn already."""
FIGURES = (0.08, 0.5)
"""The same for proven numbers. They are short, so this is many of them."""


class BookTrainer:
    """Rounds of training. Between them the network reads the other pages and the held-out
    lines, which give it more to learn from and tell how far it can be trusted."""

    def __init__(
        self,
        material: Material,
        base: Model,
        seed: int,
        progress: Progress,
        warn: Callable[[str], None],
    ) -> None:
        self.material, self.progress = material, progress
        self.rng = np.random.default_rng(seed)
        self.seed = seed
        letters = (g for line in material.lines for g in graphemes(line.text))
        self.alphabet = base.alphabet.extended(letters)
        self.base = base
        widest = max(
            (line.posteriors.line_image.image.shape[1] for line in material.lines), default=0
        )
        self.tuner = Tuner(base.network, self.alphabet, widest, seed)
        self.replay_set = load_replay_set()
        self.figures = figures_of(material.proven, material.images, base)
        self.detected: dict[Path, list[TextLine]] = {}
        self.other_pages = OtherPages(material, self.rng, warn)

    def learn(self) -> Model:
        return self._from_transcriptions() if self.material.lines else self._from_ocr()

    def _from_transcriptions(self) -> Model:
        lines = [line.without_slips(self.base.language) for line in self.material.lines]
        sound = aligned(lines)
        if not any(sound):
            raise GreekglyphError(
                "no transcribed line matches its image: are these the right images?"
            )
        blocks = hold_out([i for i, ok in enumerate(sound) if ok], self.rng)
        held = {i for block in blocks for i in block}
        first = [line for i, line in enumerate(lines) if sound[i] and i not in held]
        model = self._informed(self._tuned(first, PseudoLabels(), 0), first, PseudoLabels())
        unseen = [lines[i].lesson for i in sorted(held)]
        share = SHARES[1 if fmean(line.agreement for line in first) > FAMILIAR_TYPE else 2]
        if len(unseen) >= TELLING_LINES:
            share = best_share(self.base.network, model.network, misfit_on(unseen, self.alphabet))
        model = self._blended(model, share)

        # Now that the type is known, lines that seemed not to match get a second hearing.
        lines = [
            line
            if ok and i not in held
            else replace(
                line, posteriors=recognise(line.posteriors.line_image, model.network, self.alphabet)
            )
            for i, (line, ok) in enumerate(zip(lines, sound, strict=True))
        ]
        accepted = [
            line for line, was, now in zip(lines, sound, aligned(lines), strict=True) if was or now
        ]
        pseudo_labels = self._read_others(model, "Reading the other pages")
        knows = engine_knows(accepted, pseudo_labels)
        model = self._informed(model, first, pseudo_labels, knows)
        if share and not knows:
            model = replace(model, reranker=Reranker(margin=TYPED_MARGIN))
        validation = validate([[lines[i] for i in block] for block in blocks], model, not knows)
        if share:
            model = self._blended(self._tuned(accepted, pseudo_labels, 1), share)
        model = self._informed(model, accepted, pseudo_labels, knows)
        summary = Summary(
            lines=len(accepted),
            lines_set_aside=len(lines) - len(accepted) + self.material.unplaced,
            lines_held_out=len(held),
            untranscribed_lines=pseudo_labels.lines,
            cer_before=validation.cer_before,
            cer_after=validation.cer_after,
            least_gain=validation.gain[0],
            most_gain=validation.gain[1],
            engine_knows_lines=knows,
            seed=self.seed,
        )
        reads_latin = _has_much_latin(line.text for line in accepted)
        return replace(
            model, reranker=validation.reranker, reads_latin=reads_latin, summary=summary
        )

    def _from_ocr(self) -> Model:
        model, pseudo_labels = self.base, self._read_others(self.base, "Reading the pages")
        _log.info("%.1f%% of the words are in doubt", 100 * pseudo_labels.doubt)
        near = self._near_words(pseudo_labels) if pseudo_labels.doubt > STRANGE_TYPE else None
        for number in range(STRANGE_ROUNDS if near else len(STEPS)):
            if number or near:
                stage = f"Reading the pages, round {number + 1}"
                pseudo_labels = self._read_others(model, stage, near)
            if not pseudo_labels.samples:
                raise GreekglyphError("found no Greek to learn from in the OCR and its images")
            model = self._informed(self._tuned([], pseudo_labels, number), [], pseudo_labels)
        tried = pseudo_labels.images[:: 1 + len(pseudo_labels.images) // TRIED_LINES]
        cost = nonsense_on(tried, self.alphabet, self.base.language)
        cost = with_figures(cost, self.figures.misread, self.alphabet)
        model = self._blended(model, best_share(self.base.network, model.network, cost))
        reads_latin = _has_much_latin(pseudo_labels.texts)
        return replace(model, reads_latin=reads_latin)

    def _blended(self, model: Model, share: float) -> Model:
        return replace(model, network=blended(self.base.network, model.network, share))

    def _near_words(self, pseudo_labels: PseudoLabels) -> NearWords:
        read, usual = (
            (line.text for line in own) for own in (pseudo_labels.samples, self.replay_set)
        )
        pairs = missing_pairs(read, usual)
        _log.info("Suspected of being ligatures: %s", " ".join(pairs))
        return NearWords(pairs, self.base.language)

    def _tuned(
        self, lines: Sequence[Transcription], pseudo_labels: PseudoLabels, number: int
    ) -> Model:
        # A number that the network read for itself may be one that the sequence has disproved.
        read = [
            s for s in pseudo_labels.samples if not (self.figures.lessons and s.text.isdecimal())
        ]
        sources = [
            Source([line.lesson for line in lines], *TYPED),
            Source(read, *(SELF_READ if lines else SELF_READ_ALONE)),
            Source(self.replay_set, *REPLAYED),
        ]
        sources += [Source(self.figures.lessons, *FIGURES)] if self.figures.lessons else []
        stage = f"Learning the type, round {number + 1}"
        typed = sum(line.image.shape[1] for line in sources[0].lines) or USUAL_COLUMNS
        steps = round(STEPS[bool(number)] * np.clip(np.sqrt(typed / USUAL_COLUMNS), 0.6, 3))
        _log.info("%s: %d steps on %d typed lines", stage, steps, len(lines))
        network = self.tuner.tune(sources, steps, RATES[bool(number)], self.progress, stage)
        summary = Summary(len(lines), untranscribed_lines=pseudo_labels.lines, seed=self.seed)
        return replace(
            self.base, alphabet=self.alphabet, network=network, reranker=Reranker(), summary=summary
        )

    def _informed(
        self,
        model: Model,
        lines: Sequence[Transcription],
        pseudo_labels: PseudoLabels,
        knows: bool = False,
    ) -> Model:
        texts = [
            running_text(line.text for line in lines),
            *pseudo_labels.texts,
            *self.material.corpus,
        ]
        typed = [(line.text, line.engine_text) for line in lines if line.engine and not knows]
        fresh = replace(model, language=self.base.language, confusions=self.base.confusions)
        return fresh.informed(texts, pseudo_labels.pairs + typed)

    def _read_others(self, model: Model, stage: str, near: NearWords | None = None) -> PseudoLabels:
        pseudo_labels = PseudoLabels()
        for page, image in self.other_pages.opened():
            self.progress(stage, pseudo_labels.columns // 1000, OTHER_COLUMNS // 1000)
            path, reader = page.path, model.reader(image)
            # A short book's pages come up in every round, and their lines are found only once.
            reader.detected = self.detected[path] = self.detected.get(path) or reader.detected
            # Engine and network may share a mistake, which only a search for rivals shows.
            options = Options(keep_lines=True, thorough=True, edition=self.material.edition)
            pseudo_labels.gather(decide_page(page, reader, model, options), model, near)
            if pseudo_labels.columns >= OTHER_COLUMNS:
                break
        if pseudo_labels.lines:
            self.progress(stage, 1, 1)
        return pseudo_labels


def _has_much_latin(texts: Iterable[str]) -> bool:
    words = [word for text in texts for word in words_in(text)]
    return sum(not has_greek(word) for word in words) > LATIN_SHARE * len(words)
