"""The built-in model's n-grams and word list."""

from itertools import chain

from corpus import Corpus
from prose import LATIN_SCRIPT, Prose

from greekglyph.text.language import Language, digests, running_text
from greekglyph.text.ngrams import count_ngrams

PROSE_LINES = 90_000
"""Made-up lines, which bring the Latin-script languages, modern Greek and references."""
UNPROOFREAD_SHARE = 4
"""One in so many runs of the unproofread text is counted, lest the Fathers drown the rest."""
LEAST_COUNT = 4
"""Rarer long n-grams are dropped, to keep the model quick to load."""


def general_language(prose: Prose, corpus: Corpus) -> Language:
    proofread = [" ".join(text) for text in corpus.proofread]
    trusted = list(corpus.trusted_runs())
    made_up = (prose.line(60, prose.language()).removesuffix("-") for _ in range(PROSE_LINES))
    listed = " ".join(prose.rng.sample(prose.lists["grc"], len(prose.lists["grc"])))
    runs = (f" {run} " for run in trusted[::UNPROOFREAD_SHARE])
    texts = chain(proofread, runs, [running_text(made_up), listed])
    lists = [*(prose.lists[name] for name in ("grc", *LATIN_SCRIPT)), *prose.common.values()]
    words = chain(proofread, trusted, map(" ".join, lists), ["ὅ,τι"])
    ngrams = count_ngrams(map(prose.alphabet.encode, texts), LEAST_COUNT)
    return Language(ngrams, digests(words, stems=True))
