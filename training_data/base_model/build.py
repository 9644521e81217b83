"""Rebuild the built-in model: `make base-model`. `docs/training-data.md` names its sources.

A draft is trained on rendered lines and a few transcribed ones. The draft labels more real lines,
and training goes on with those too. The draft and Tesseract's pages are kept in the work folder,
so that a run that was stopped goes on from there.
"""

import argparse
import os
import random
from dataclasses import replace
from itertools import islice
from pathlib import Path

import numpy as np
import real_lines
from corpus import Corpus
from general_language import general_language
from lessons import rendered_lines
from PIL import Image
from pretraining import pretrain
from prose import Prose

from greekglyph.correction.model import Model
from greekglyph.recognition.line_cnn.network import CALIBRATION_LINES
from greekglyph.system.paths import BUILT_IN
from greekglyph.training.fitting import random_network
from greekglyph.training.replay_set import REPLAY_SET, save_replay_set

STEPS = 26_000
DRAFT_SHARE = 0.55
"""Of the steps."""
DRAFT_RATES, FINAL_RATES = (2e-3, 5e-4), (9e-4, 2e-5)
DRAFT_REAL, FINAL_REAL = 0.05, 0.25
"""The share of real lines in training."""
TRANSCRIBED_WEIGHT = 3
"""Transcribed lines have the hard words too, so each is drawn this much more often."""
REPLAY_LINES, CALIBRATED_LINES = 700, 8


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--steps", type=int, default=STEPS)
    parser.add_argument("--output", type=Path, default=BUILT_IN.parent, help="a folder")
    parser.add_argument("--work", type=Path, default=Path("build/base-model"), help="a folder")
    options = parser.parse_args()
    data = Path(os.environ.get("GREEKGLYPH_DATA", "../shared"))
    corpus = Corpus(data / "text")
    prose = Prose(random.Random(1), corpus)
    replayed = list(islice(rendered_lines(prose, prose.rng), REPLAY_LINES))
    save_replay_set(replayed, options.output / REPLAY_SET.name)
    calibration = np.hstack([image for image, _ in replayed[:CALIBRATED_LINES]])
    Image.fromarray(calibration).save(options.output / CALIBRATION_LINES.name)
    # The last release only finds the size of each transcribed line; no weight comes from it.
    transcribed = real_lines.transcribed(data, Model.built_in())

    draft_steps, draft_file = round(DRAFT_SHARE * options.steps), options.work / "draft.greekglyph"
    if not draft_file.exists():
        start = random_network(prose.alphabet, np.random.default_rng(0))
        network = pretrain(start, prose, transcribed, DRAFT_REAL, DRAFT_RATES, draft_steps)
        Model(prose.alphabet, network, general_language(prose, corpus)).save(draft_file)
    draft = Model.load(draft_file)

    real = TRANSCRIBED_WEIGHT * transcribed + real_lines.model_labelled(data, options.work, draft)
    prose.rng.seed(2)
    steps = options.steps - draft_steps
    network = pretrain(draft.network, prose, real, FINAL_REAL, FINAL_RATES, steps)
    replace(draft, network=network).save(options.output / BUILT_IN.name)


if __name__ == "__main__":
    main()
