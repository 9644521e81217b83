"""Teaching an extractor and a classifier to read a book, in the line network's place."""

from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize_scalar

from greekglyph.correction.model import Model
from greekglyph.correction.reranker import Reranker
from greekglyph.errors import GreekglyphError
from greekglyph.imaging.frame import Ink
from greekglyph.recognition.glyphs.fitted_pair import NO_GLYPH, FittedPair
from greekglyph.recognition.glyphs.lattice import Floats, Lattice, among, fit_weights
from greekglyph.recognition.glyphs.pair import Pair
from greekglyph.recognition.glyphs.pieces import Indices
from greekglyph.recognition.glyphs.recogniser import (
    GlyphRecogniser,
    likely_runs,
    opinions,
    sharpened,
)
from greekglyph.recognition.glyphs.spacing import Spacing
from greekglyph.recognition.posteriors import recognise
from greekglyph.system.progress import Progress
from greekglyph.text.alphabet import Alphabet, Labels
from greekglyph.text.language import running_text
from greekglyph.training.glyph_alignment import Aligned, align_glyphs
from greekglyph.training.transcriptions import Transcription, aligned
from greekglyph.training.validation import hold_out, validate

if TYPE_CHECKING:
    from greekglyph.training.material import Material

LEAST_LINES = 15
"""Fewer leave none to hold out, and a pair's probabilities mean nothing until calibrated."""
MOST_OF_A_LETTER = 400
MOST_JUNK = 7000
"""Training glyphs. Reading by neighbours, templates or SVM takes time in proportion to them."""
NEARLY = 0.85
"""A run that shares this much of its ink with a glyph is too like it to teach what is none."""
EPOCH_SIZE = 4000
"""For networks that take it: one book's type needs fewer steps than a set of many."""
USUAL_OPINIONS = (1.0, 0.0, 0.0, 0.0)
CUTTING_LINES = 80


def wanted_pair(extractor: str | Sequence[str], classifier: str | None, transcribed: bool) -> Pair:
    pair = Pair.parse(extractor, classifier)
    if not transcribed:
        raise GreekglyphError(
            f"{pair} learns from transcribed lines: give some, or train without the pair"
        )
    if "epoch_size" in pair.classifier.defaults() and pair.classifier.is_built_in:
        parameters = {"epoch_size": EPOCH_SIZE, **pair.classifier.parameters}
        return replace(pair, classifier=replace(pair.classifier, parameters=parameters))
    return pair


def learn_pair(
    pair: Pair, model: Model, material: "Material", seed: int, progress: Progress
) -> Model:
    """The model's network, which knows these lines, only says where their glyphs are."""
    stage, alphabet, rng = f"Training {pair}", model.alphabet, np.random.default_rng(seed)
    progress(stage, 0, 3)
    lines = [
        replace(line, posteriors=recognise(line.posteriors.line_image, model.network, alphabet))
        for line in material.lines
    ]
    lines = [line for line, is_sound in zip(lines, aligned(lines), strict=True) if is_sound]
    glyphs = align_glyphs([(line.posteriors, line.text) for line in lines], alphabet)
    usable = [at for at, line in enumerate(glyphs) if line.found.any()]
    if len(usable) < LEAST_LINES:
        raise GreekglyphError(
            f"{pair} needs {LEAST_LINES} transcribed lines that match their image, and there are "
            f"{len(usable)}: transcribe more, or train without the pair"
        )
    blocks = hold_out(usable, rng)
    held = [at for block in blocks for at in block]
    taught = sorted(set(usable) - set(held))
    progress(stage, 1, 3)
    reader = fit_reader(
        pair, [glyphs[i] for i in taught], [glyphs[i] for i in held], alphabet, seed
    )
    progress(stage, 2, 3)
    read = [
        [
            replace(
                lines[at], posteriors=recognise(lines[at].posteriors.line_image, reader, alphabet)
            )
            for at in block
        ]
        for block in blocks
    ]
    examinee = _knowing_only([lines[at] for at in taught], model, material.corpus)
    examinee = replace(examinee, reranker=Reranker())
    validation = validate(read, examinee, not model.summary.engine_knows_lines)
    progress(stage, 3, 3)
    summary = replace(
        model.summary,
        lines_held_out=len(held),
        cer_before=validation.cer_before,
        cer_after=validation.cer_after,
    )
    return replace(model, glyph_recogniser=reader, reranker=validation.reranker, summary=summary)


def fit_reader(
    pair: Pair, taught: Sequence[Aligned], held: Sequence[Aligned], alphabet: Alphabet, seed: int
) -> GlyphRecogniser:
    """The classifier learns from `taught`; how far to believe it is learned from `held`."""
    some = taught[:: 1 + len(taught) // CUTTING_LINES]
    shapes = [Lattice.of(line.pieces, line.pieces.runs) for line in some]
    cutting = fit_weights(shapes, [line.runs for line in some], np.zeros(shapes[0].signs.shape[1]))
    windows, labels = _lessons(taught, cutting, np.random.default_rng(seed))
    recogniser = FittedPair.fit(pair, windows, labels, seed)
    asked = [_with_truth(line, cutting) for line in held]
    answers = [
        recogniser.judge(line.pieces.windows(runs)) for line, runs in zip(held, asked, strict=True)
    ]
    of_glyphs = [
        letters[among(runs, line.runs)]
        for line, runs, (letters, _) in zip(held, asked, answers, strict=True)
    ]
    truths = np.concatenate([line.labels[line.found] for line in held])
    sharpness = _sharpness(np.vstack(of_glyphs), truths[:, None] == recogniser.letters)
    lattices = [
        Lattice.of(line.pieces, runs, opinions(*answer, sharpness))
        for line, runs, answer in zip(held, asked, answers, strict=True)
    ]
    usual = np.concatenate((cutting, USUAL_OPINIONS))
    choosing = fit_weights(lattices, [line.runs for line in held], usual)
    gaps = [
        (line.pieces.extents(line.runs), line.labels[line.found], line.spaced[line.found])
        for line in taught
    ]
    spacing, seen = Spacing.fit(gaps, len(alphabet)), np.bincount(labels, minlength=len(alphabet))
    return GlyphRecogniser(alphabet, recogniser, cutting, choosing, sharpness, spacing, seen)


def _lessons(
    lines: Sequence[Aligned], cutting: Floats, rng: np.random.Generator
) -> tuple[Ink, Labels]:
    """Windows of the glyphs, and of the other runs that the reader would ask about."""
    runs, labels = [], []
    for line in lines:
        junk = _unlike_glyphs(line, likely_runs(line.pieces, cutting))
        runs.append(np.vstack((line.runs, junk)))
        labels.append(np.concatenate((line.labels[line.found], np.full(len(junk), NO_GLYPH))))
    every = np.concatenate(labels)
    kept = np.zeros(len(every), bool)
    for label in np.unique(every):
        most = MOST_JUNK if label == NO_GLYPH else MOST_OF_A_LETTER
        kept[rng.permutation(np.flatnonzero(every == label))[:most]] = True
    parts = np.split(kept, np.cumsum([len(each) for each in runs])[:-1])
    windows = [
        line.pieces.windows(own[part]) for line, own, part in zip(lines, runs, parts, strict=True)
    ]
    return np.concatenate(windows), every[kept].astype(np.int32)


def _unlike_glyphs(line: Aligned, runs: Indices) -> Indices:
    before = np.concatenate(([0], np.cumsum(line.pieces.masses)))
    ours, theirs = before[runs][:, None], before[line.runs]
    inner, outer = np.maximum(ours, theirs), np.minimum(ours, theirs)
    shared = (outer[..., 1] - inner[..., 0]) / (inner[..., 1] - outer[..., 0])
    return runs[shared.max(axis=1) < NEARLY]


def _with_truth(line: Aligned, cutting: Floats) -> Indices:
    return np.unique(np.vstack((likely_runs(line.pieces, cutting), line.runs)), axis=0)


def _sharpness(shares: Floats, is_truth: NDArray[np.bool_]) -> float:
    def loss(log: float) -> float:
        # The floor caps what a slip in a transcription can cost.
        return -np.log(sharpened(shares, np.exp(log))[is_truth] + 1e-3).sum() + log**2

    return float(np.exp(minimize_scalar(loss, bounds=(-2, 2), method="bounded").x))


def _knowing_only(lines: Sequence[Transcription], model: Model, corpus: Sequence[str]) -> Model:
    """Without the words of the held-out lines, which the reranker would come to trust too much."""
    texts = [running_text(line.text for line in lines), *corpus]
    readings = [(line.text, line.engine_text) for line in lines if line.engine]
    return replace(model, language=Model.built_in().language).informed(texts, readings)
