"""Learning from pages that nobody transcribed: the words on which all the evidence agrees."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

import numpy as np

from greekglyph.imaging.frame import BASELINE, STEP, X_HEIGHT, Ink
from greekglyph.model import Model
from greekglyph.proofreading import Proof
from greekglyph.reading.gate import Verdict, by_row, is_beyond
from greekglyph.reading.rows import View
from greekglyph.text.language import running_text

TO_LEARN_TYPE = 0.7
TO_LEARN_WORDS = 0.93
"""Least confidences. A wrong word in the language model would vouch for itself ever after, while
the network shrugs off a few wrong labels."""
_BREAK = "\0"


@dataclass
class Harvest:
    """`pairs` are (what was printed, what the engine read)."""

    samples: list[tuple[Ink, str]] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)
    pairs: list[tuple[str, str]] = field(default_factory=list)
    lines: int = 0
    columns: int = 0

    def gather(self, proof: Proof, model: Model) -> None:
        lines = []
        for verdicts in by_row(proof.verdicts):
            if verdicts[0].passage.tokens:
                self.samples += _samples(verdicts, model)
                sure = (v.reading if v.confidence >= TO_LEARN_WORDS else _BREAK for v in verdicts)
                lines.append(" ".join(sure))
                self.pairs += [(v.reading, v.passage.engine) for v in verdicts if _is_sure(v)]
                self.lines += 1
                self.columns += verdicts[0].passage.view.strip.image.shape[1]
        runs = running_text(lines).split(_BREAK)
        self.texts += filter(None, map(str.strip, runs))


def _is_sure(verdict: Verdict) -> bool:
    return verdict.confidence >= TO_LEARN_TYPE


def _samples(verdicts: Sequence[Verdict], model: Model) -> Iterator[tuple[Ink, str]]:
    view = verdicts[0].passage.view
    usable = groupby(verdicts, lambda v: _is_sure(v) and not is_beyond(v.reading, model.alphabet))
    for run in (list(run) for is_usable, run in usable if is_usable):
        left, right = _gap(view, run[0].passage.first), _gap(view, run[-1].passage.last)
        text = " ".join(filter(None, (verdict.reading for verdict in run)))
        if text and right > left:
            crop = view.strip.image[:, left:right]
            yield np.pad(crop, ((0, 0), (STEP, STEP + (left - right) % STEP))), text


def _gap(view: View, step: int) -> int:
    """The emptiest column near the step of a space."""
    image = view.strip.image
    if step in (0, len(view.steps) - 1):
        return image.shape[1] if step else 0
    columns = (round(view.column(step)) + np.arange(-STEP - 2, STEP + 3)).clip(
        0, image.shape[1] - 1
    )
    ink = image[BASELINE - X_HEIGHT : BASELINE + 3, columns].sum(axis=0)
    return int(columns[np.convolve(ink, np.ones(3), "valid").argmin() + 1])
