"""Rebuild the line finder for hands, as a part of `make hand-models`.

A draft is trained on made-up manuscripts. It finds the lines within the transcribers' boxes on real
pages, and training goes on with those too. The draft is kept in the work folder, so that a run that
was stopped goes on from there.
"""

import random

from build_options import build_options
from corpus import Corpus
from hands.pages import written_pages
from hands.real import labelled_page, training_pages
from line_finder.fitting import drafted, fit
from line_finder.network import as_onnx

from greekglyph.detection.hand_detector import HAND_FINDER, HandDetector
from greekglyph.system.files import write_atomically
from greekglyph.system.tensorflow import quickest_precision, tensorflow

STEPS = 12_500
DRAFT_SHARE = 0.4
"""The share of the steps that train the draft."""
DRAFT_RATE, FINAL_RATE = 2.5e-3, 2e-3
REAL_SHARE = 0.15
"""Of the crops, those that come from real pages."""


def main() -> None:
    options = build_options(__doc__, STEPS, "build/hand-models")
    data = options.data
    words = [word for text in Corpus(data / "text").proofread for word in text]
    if quickest_precision() == "bfloat16":
        tensorflow().keras.mixed_precision.set_global_policy("mixed_bfloat16")

    draft, draft_steps = options.work / "hand-finder.onnx", round(DRAFT_SHARE * options.steps)
    network = drafted(draft, written_pages(words, random.Random(1)), [], DRAFT_RATE, draft_steps)

    detector = HandDetector(draft)
    real = [labelled_page(path, detector) for path in training_pages(data)[0]], REAL_SHARE
    pages = written_pages(words, random.Random(2))
    fit(network, pages, [real], FINAL_RATE, options.steps - draft_steps)
    write_atomically(options.output / HAND_FINDER.name, as_onnx(network))


if __name__ == "__main__":
    main()
