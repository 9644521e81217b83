"""Trying a model on transcribed lines that it did not train on."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from rapidfuzz.distance import Levenshtein

from greekglyph.model import Model
from greekglyph.reading.evidence import Dispute
from greekglyph.reading.gate import Gate, by_row, unopposed
from greekglyph.reading.passages import Passage, cut_passages
from greekglyph.reading.rows import Row, Token
from greekglyph.training.calibration import Case, calibrate, transcribed_parts
from greekglyph.training.harvest import Harvest
from greekglyph.training.transcriptions import Transcription

HELD_OUT = 0.2
MOST_HELD_OUT = 100
BLOCK = 3
"""Lines are held out a few together, so that words split between them stay whole."""
KNOWS = 0.4
"""An engine that makes less than this share of its usual errors on some lines has seen them."""
STRONG_ENGINE_MARGIN = 1.4


@dataclass(frozen=True)
class Trial:
    gate: Gate
    cer_before: float | None = None
    cer_after: float | None = None


def hold_out(lines: Sequence[int], rng: np.random.Generator) -> list[Sequence[int]]:
    blocks = [lines[at : at + BLOCK] for at in range(0, len(lines), BLOCK)]
    count = min(int(HELD_OUT * len(blocks)), MOST_HELD_OUT // BLOCK)
    return [blocks[i] for i in sorted(rng.permutation(len(blocks))[:count])]


def engine_knows(lines: Sequence[Transcription], others: Harvest) -> bool:
    """Whether the engine was itself trained on the transcribed lines."""
    read = [(line.text, line.engine_text) for line in lines if line.engine]
    return bool(read and others.pairs) and error_rate(read) < KNOWS * error_rate(others.pairs)


def error_rate(pairs: Sequence[tuple[str, str]]) -> float:
    errors = sum(Levenshtein.distance(truth, read) for truth, read in pairs)
    return errors / max(1, sum(len(truth) for truth, _ in pairs))


def run_trial(blocks: Sequence[Sequence[Transcription]], model: Model, fit_gate: bool) -> Trial:
    """Fit the gate and measure the gain; without the engine's text, measure the reader alone."""
    lines = [line for block in blocks for line in block]
    read = [[line for line in block if line.engine] for block in blocks]
    if not any(read) or not fit_gate:
        alone = error_rate([(line.text, line.view.text) for line in lines]) if lines else None
        return Trial(Gate() if fit_gate else Gate(margin=STRONG_ENGINE_MARGIN), None, alone)
    passages, truths = labelled_passages(read, model)
    witnesses = model.witnesses(passages)
    heard = [unopposed(passage, witnesses) or witnesses.hear(passage) for passage in passages]
    cases = [
        Case(d, truth) for d, truth in zip(heard, truths, strict=True) if isinstance(d, Dispute)
    ]
    right = sum(len(t.split()) for p, t in zip(passages, truths, strict=True) if p.engine == t)
    gate = calibrate(cases, right)
    before, after = [], []
    verdicts = by_row(gate.decide(each) if isinstance(each, Dispute) else each for each in heard)
    for line, own in zip((line for block in read for line in block), verdicts, strict=True):
        before.append((line.text, own[0].passage.row.engine_text))
        after.append((line.text, " ".join(verdict.reading for verdict in own if verdict.reading)))
    return Trial(gate, error_rate(before), error_rate(after))


def labelled_passages(
    blocks: Sequence[Sequence[Transcription]], model: Model
) -> tuple[list[Passage], list[str]]:
    passages, truths = [], []
    for block in blocks:
        rows = [
            Row(line.view, tuple(Token(0, at, word) for at, word in enumerate(line.engine or ())))
            for line in block
        ]
        cut = cut_passages(rows, model.alphabet)
        for line, row in zip(block, rows, strict=True):
            own = [passage for passage in cut if passage.row is row]
            passages += own
            truths += transcribed_parts(own, line.text, model.alphabet)
    return passages, truths
