"""Rebuild the built-in model from Debian's fonts and word lists: `make base-model`."""

import argparse
import random
from itertools import islice
from pathlib import Path

from lessons import rendered_lines
from pretraining import STEPS, pretrain
from prose import Prose

from greekglyph.correction.model import Model
from greekglyph.system.paths import BUILT_IN
from greekglyph.text.language import Language, digests, running_text
from greekglyph.text.ngrams import count_ngrams
from greekglyph.training.replay_set import REPLAY_SET, save_replay_set

PROSE_LINES = 40_000
REPLAY_LINES = 500


def general_language(prose: Prose) -> Language:
    """N-grams from made-up prose, which has the common words often, and from every Greek word."""
    lines = (prose.line(60).removesuffix("-") for _ in range(PROSE_LINES))
    greek = prose.rng.sample(prose.lists["grc"], len(prose.lists["grc"]))
    texts = [running_text(lines), " ".join(greek)]
    lists = [*prose.lists.values(), *prose.common.values(), ["ὅ,τι"]]
    return Language(
        count_ngrams(map(prose.alphabet.encode, texts), at_least=3),
        digests(" ".join(words) for words in lists),
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--steps", type=int, default=STEPS)
    parser.add_argument("--output", type=Path, default=BUILT_IN.parent, help="a folder")
    options = parser.parse_args()
    prose = Prose(random.Random(1))
    language = general_language(prose)
    lines = list(islice(rendered_lines(prose, prose.rng), REPLAY_LINES))
    for step, loss, network in pretrain(options.steps):
        print(f"step {step} of {options.steps}: loss {loss:.4f}", flush=True)
        if step == options.steps:
            Model(prose.alphabet, network, language).save(options.output / BUILT_IN.name)
    save_replay_set(lines, options.output / REPLAY_SET.name)


if __name__ == "__main__":
    main()
