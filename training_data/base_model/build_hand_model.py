"""Rebuild the built-in model for hands, as a part of `make hand-models`.

Its network starts from the one for print. A run that was stopped goes on from its last checkpoint.
"""

from dataclasses import replace
from functools import partial

import numpy as np
from build_options import build_options
from checking import figures
from corpus import Corpus
from hands.lessons import mixed_lines
from hands.real import training_pages, typed_lines
from pretraining import Run
from real_lines import RealLine

from greekglyph.correction.model import Model
from greekglyph.recognition.hand_decoder import Hand
from greekglyph.recognition.line_cnn.layers import STYLES
from greekglyph.system.data_files import FOR_HANDS
from greekglyph.text.language import Language
from greekglyph.text.letter_model import LetterModel, count_letters

STEPS = 7000
LEAST_COUNT = 10
"""Rarer long n-grams of letters are dropped, to keep the package under 20 MB."""
WEIGHT_STEP, CHANCE_STEP = 0.08, 0.25
"""For the same reason numbers are rounded, which halves their size in the file: a layer's weights
to this share of their deviation, and the n-grams' logarithms to so many nats."""


def main() -> None:
    options = build_options(__doc__, STEPS, "build/hand-models")
    data = options.data
    corpus, printed = Corpus(data / "text"), Model.built_in()
    alphabet = printed.alphabet

    real, held = (list(typed_lines(pages)) for pages in training_pages(data))
    books = {"eparchos": [RealLine((line.image,), line.text) for line in held]}
    validate = partial(figures, alphabet=alphabet, books=books)
    weights = {k: v for k, v in printed.network.weights.items() if not k.startswith(STYLES)}
    start = replace(printed.network, weights=weights, reads_hand=True)
    run = Run(start.layers, alphabet, options.steps, options.work / "checkpoints", validate, start)
    texts = [*corpus.proofread, *[corpus.trusted] * len(corpus.proofread)]
    network = run.train(partial(mixed_lines, texts, real), options.steps)
    network = replace(network, weights={k: _coarse(v) for k, v in network.weights.items()})
    print(validate(network))

    runs = [*map(" ".join, corpus.proofread), *corpus.trusted_runs]
    ngrams = count_letters((f" {run} " for run in runs), alphabet, LEAST_COUNT)
    with np.errstate(divide="ignore"):
        steps = np.round(np.log(ngrams.weights.astype(np.float32)) / CHANCE_STEP)
    letters = LetterModel(replace(ngrams, weights=np.exp(CHANCE_STEP * steps).astype(np.float16)))
    Model(alphabet, network, Language(), hand=Hand(letters)).save(options.output / FOR_HANDS.name)


def _coarse(weights: np.ndarray) -> np.ndarray:
    """Biases are few, and stay as they are."""
    step = WEIGHT_STEP * weights.std()
    return weights if weights.ndim == 1 else np.round(weights / step) * step + 0.0


if __name__ == "__main__":
    main()
