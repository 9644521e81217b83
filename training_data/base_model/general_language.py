"""The built-in model's n-grams and word list."""

from collections.abc import Sequence
from itertools import chain

import numpy as np
from corpus import Corpus, proper_names
from prose import LATIN_SCRIPT, Prose

from greekglyph.text.language import Language, digests, digests_in_capitals, running_text
from greekglyph.text.ngrams import count_ngrams
from greekglyph.text.unicode import without_marks

PROSE_LINES = 90_000
"""Made-up lines, which bring the Latin-script languages, modern Greek and references."""
UNPROOFREAD_SHARE = 4
"""One in so many runs of the unproofread text is counted, lest the Fathers drown the rest."""
CAPITALS_SHARE = 10
"""One in so many of the proofread and the listed words is counted in capitals too."""
LEAST_COUNT = 4
"""Rarer long n-grams are dropped, to keep the model quick to load."""


def general_language(prose: Prose, corpus: Corpus, transcribed: Sequence[str]) -> Language:
    """`transcribed` are real lines, which are the only running text in the Latin script."""
    proofread = [" ".join(text) for text in corpus.proofread]
    made_up = (prose.line(60, prose.language()).removesuffix("-") for _ in range(PROSE_LINES))
    listed = " ".join(prose.rng.sample(prose.lists["grc"], len(prose.lists["grc"])))
    runs = (f" {run} " for run in corpus.trusted_runs[::UNPROOFREAD_SHARE])
    capitals = (
        without_marks(" ".join(words[::CAPITALS_SHARE])).upper()
        for words in (*corpus.proofread, prose.lists["eng"], prose.lists["lat"])
    )
    texts = chain(proofread, runs, capitals, map(running_text, (made_up, transcribed)), [listed])
    ngrams = count_ngrams(map(prose.alphabet.encode, texts), LEAST_COUNT)
    lists = [*(prose.lists[name] for name in ("grc", *LATIN_SCRIPT)), *prose.common.values()]
    words = digests(chain(proofread, corpus.trusted_runs, map(" ".join, lists), ["ὅ,τι"]), True)
    in_heads = [*proofread, listed, *proper_names("lat"), *proper_names("eng")]
    return Language(ngrams, np.union1d(words, digests_in_capitals(in_heads)))
