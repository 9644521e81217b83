"""Rebuild the built-in model: `make base-model`. `docs/built-in-model.md` says how.

The network trains on rendered and transcribed lines. Part of the way through it labels more real
lines, and goes on with those too. What is made on the way is kept in the work folder, so that a
run that was stopped goes on from there.
"""

import random
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import islice
from pathlib import Path

import real_lines
from architecture import LAYERS
from build_options import build_options
from checking import figures
from corpus import Corpus
from general_language import general_language
from lessons import mixed_lines, rendered_lines
from pretraining import Run
from prose import Prose
from real_lines import LineSets, load_lines, save_lines

from greekglyph.correction.model import Model
from greekglyph.system.data_files import BUILT_IN
from greekglyph.training.replay_set import REPLAY_SET, save_replay_set

STEPS = 22_000
DRAFT_SHARE = 0.3
"""After this share of the steps the network labels the untranscribed pages."""
REPLAY_LINES = 1000


def main() -> None:
    options = build_options(__doc__, STEPS, "build/base-model")
    data, work = options.data, options.work
    corpus = Corpus(data / "text")
    prose = Prose(random.Random(1), corpus)

    # The present model finds where each line runs, and its typist's slips. No weight comes from it.
    judge = Model.built_in()
    real = _kept(work / "transcribed.zip", partial(real_lines.transcribed, data, judge))
    validation = _kept(work / "validation.zip", partial(real_lines.for_validation, data, judge))
    validate = partial(figures, alphabet=prose.alphabet, books=validation)
    run = Run(LAYERS, prose.alphabet, options.steps, work / "checkpoints", validate)

    network = run.train(partial(mixed_lines, prose, real), round(DRAFT_SHARE * options.steps))
    texts = [line.text for name in real_lines.PRINTED for line in real[name]]
    draft = Model(prose.alphabet, network, general_language(prose, corpus, texts))
    real |= _kept(work / "model-labelled.zip", partial(real_lines.model_labelled, data, draft))

    network = run.train(partial(mixed_lines, prose, real), options.steps)
    print(validate(network))
    replace(draft, network=network).save(options.output / BUILT_IN.name)
    replayed = list(islice(rendered_lines(prose), REPLAY_LINES))
    save_replay_set(replayed, options.output / REPLAY_SET.name)


def _kept(path: Path, make: Callable[[], LineSets]) -> LineSets:
    if not path.exists():
        save_lines(make(), path)
    return load_lines(path)


if __name__ == "__main__":
    main()
