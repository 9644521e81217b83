"""Trying a model on transcribed lines that it did not train on."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from greekglyph.correction.candidates import Candidates
from greekglyph.correction.model import Model
from greekglyph.correction.reranker import Reranker, by_row
from greekglyph.correction.rows import Row, Token
from greekglyph.correction.spans import Span, cut_spans
from greekglyph.text.error_rates import error_rates
from greekglyph.training.calibration import Case, calibrate, transcribed_parts
from greekglyph.training.pseudo_labels import PseudoLabels
from greekglyph.training.transcriptions import Transcription

HELD_OUT = 0.2
MOST_HELD_OUT = 100
BLOCK = 3
"""Lines are held out a few together, so that words split between them stay whole."""
KNOWS = 0.4
"""An engine that makes less than this share of its usual errors on some lines has seen them."""
TELLING_ERRORS = 40
"""With fewer errors in the held-out lines, no gain is promised."""


@dataclass(frozen=True)
class Validation:
    reranker: Reranker
    cer_before: float | None = None
    cer_after: float | None = None
    gain: tuple[float, float] | tuple[None, None] = (None, None)


def hold_out(lines: Sequence[int], rng: np.random.Generator) -> list[Sequence[int]]:
    blocks = [lines[at : at + BLOCK] for at in range(0, len(lines), BLOCK)]
    count = min(int(HELD_OUT * len(blocks)), MOST_HELD_OUT // BLOCK)
    return [blocks[i] for i in sorted(rng.permutation(len(blocks))[:count])]


def engine_knows(lines: Sequence[Transcription], others: PseudoLabels) -> bool:
    """Whether the engine was itself trained on the transcribed lines."""
    read = [(line.text, line.engine_text) for line in lines if line.engine]
    return (
        bool(read and others.pairs)
        and error_rates(read).cer < KNOWS * error_rates(others.pairs).cer
    )


def validate(
    blocks: Sequence[Sequence[Transcription]], model: Model, fit_reranker: bool
) -> Validation:
    """Refit its reranker and measure the gain or, without the engine's text, the network alone."""
    lines = [line for block in blocks for line in block]
    read = [[line for line in block if line.engine] for block in blocks]
    if not any(read) or not fit_reranker:
        pairs = [(line.text, line.posteriors.text) for line in lines]
        alone = error_rates(pairs).cer if lines else None
        return Validation(model.reranker, None, alone)
    spans, truths = labelled_spans(read, model)
    heard = model.reranker.heard(spans, model.scorer(spans))
    cases = [
        Case(d, truth) for d, truth in zip(heard, truths, strict=True) if isinstance(d, Candidates)
    ]
    right = sum(len(t.split()) for p, t in zip(spans, truths, strict=True) if p.engine == t)
    reranker = calibrate(cases, right, usual=model.reranker)
    before, after = [], []
    decisions = by_row(
        reranker.decide(each) if isinstance(each, Candidates) else each for each in heard
    )
    for line, own in zip((line for block in read for line in block), decisions, strict=True):
        before.append((line.text, own[0].span.row.engine_text))
        after.append(
            (line.text, " ".join(decision.reading for decision in own if decision.reading))
        )
    return Validation(
        reranker, error_rates(before).cer, error_rates(after).cer, gain_range(before, after)
    )


def gain_range(
    before: Sequence[tuple[str, str]], after: Sequence[tuple[str, str]]
) -> tuple[float, float] | tuple[None, None]:
    """A 90% interval for the share of errors removed, by the Bayesian bootstrap over lines."""
    errors = np.array(
        [[error_rates([pair]).character_errors for pair in side] for side in (before, after)]
    )
    if errors[0].sum() < TELLING_ERRORS:
        return None, None
    # One more line, whose errors all stay: that none was left in a few lines is partly luck.
    errors = np.hstack([errors, np.full((2, 1), errors[0].mean() + 1)])
    was, now = errors @ np.random.default_rng(0).exponential(size=(errors.shape[1], 1000))
    least, most = np.quantile(1 - now / was, (0.05, 0.95))
    return float(least), float(most)


def labelled_spans(
    blocks: Sequence[Sequence[Transcription]], model: Model
) -> tuple[list[Span], list[str]]:
    spans, truths = [], []
    for block in blocks:
        rows = [
            Row(
                line.posteriors,
                tuple(Token(0, at, word) for at, word in enumerate(line.engine or ())),
            )
            for line in block
        ]
        cut = cut_spans(rows, model.alphabet)
        for line, row in zip(block, rows, strict=True):
            own = [span for span in cut if span.row is row]
            spans += own
            truths += transcribed_parts(own, line.text, model.alphabet)
    return spans, truths
