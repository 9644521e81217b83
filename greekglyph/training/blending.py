"""A base network and one tuned from it in, the network to keep out.

Tuning learns a book's type, and forgets a little of all others and learns some mistakes. A mean of
the two networks' weights usually reads better than either (Wortsman et al. 2022, "Robust
fine-tuning of zero-shot models"). A few such blends are tried, the base itself among them.
"""

import logging
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from greekglyph.imaging.frame import Ink
from greekglyph.recognition.ctc import best_path, log_likelihood
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.text.alphabet import BLANK, Alphabet
from greekglyph.text.conventions import unedited
from greekglyph.text.language import Language
from greekglyph.text.spelling import faults
from greekglyph.training.batches import Lesson

_log = logging.getLogger(__name__)
SHARES = (0.0, 0.6, 1.0)
"""The tuned network's part in each blend."""
CLEARLY_LOWER = 0.95
"""A blend must cost less than this share of what one nearer to the base costs."""
FIGURES_WEIGHT, FEW_FIGURES = 0.12, 3
"""Misreading all such numbers adds this share to the cost, or less if they are fewer than so."""
UNTAUGHT = -15.0
"""The base gives a grapheme that was added for the book these log odds against a blank."""

Cost = Callable[[Network], float]


def blended(base: Network, tuned: Network, share: float) -> Network:
    """The tuned network may have more graphemes, which keep its weights unless `share` is zero."""
    weights = {}
    for name, own in tuned.weights.items():
        start = own.copy()
        if not share:
            start[...] = base.weights[name][..., [BLANK]] + UNTAUGHT * (own.ndim == 1)
        start[..., : base.weights[name].shape[-1]] = base.weights[name]
        # A model file holds half precision, and saving should change nothing.
        weights[name] = (start + share * (own - start)).astype(np.float16).astype(np.float32)
    return replace(tuned, weights=weights)


def best_share(base: Network, tuned: Network, cost: Cost) -> float:
    best, least = SHARES[0], np.inf
    for share in SHARES:
        own = cost(blended(base, tuned, share))
        _log.info("A blend with %.0f%% of the tuned network costs %.1f", 100 * share, own)
        if own < CLEARLY_LOWER * least:
            best, least = share, own
    return best


def misfit_on(lines: Sequence[Lesson], alphabet: Alphabet) -> Cost:
    """For typed lines that were not trained on. A line counts by the logarithm of its CTC cost, so
    that neither a slip nor a sure mistake outweighs the rest."""

    def cost(network: Network) -> float:
        fits = (log_likelihood(network.read(n.image), alphabet.encode(n.text)) for n in lines)
        return float(sum(np.log1p(max(-fit, 0)) for fit in fits))

    return cost


def with_figures(cost: Cost, misread: Sequence[Lesson], alphabet: Alphabet) -> Cost:
    """Higher for a network that still gets wrong the proven numbers that were `misread`.

    No count of unknown words shows that a blend reads a book's figures better.
    """

    def weighed(network: Network) -> float:
        texts = (alphabet.decode(best_path(network.read(n.image))[0].tolist()) for n in misread)
        wrong = sum(text != lesson.text for text, lesson in zip(texts, misread, strict=True))
        return cost(network) * (1 + FIGURES_WEIGHT * wrong / max(len(misread), FEW_FIGURES))

    return weighed


def nonsense_on(lines: Sequence[Ink], alphabet: Alphabet, language: Language) -> Cost:
    """For lines that nobody typed: the unknown or misspelt words for each hundred sound ones.

    `language` must not have learned from the tuned network's readings.
    """

    def cost(network: Network) -> float:
        texts = (alphabet.decode(best_path(network.read(line))[0].tolist()) for line in lines)
        # The words at a line's ends may be halves.
        words = (word for text in texts for word in unedited(text).split()[1:-1])
        is_odd = [bool(language.oov_words(word) or faults(word)) for word in words]
        return 100 * (is_odd.count(True) + 1) / (is_odd.count(False) + 1)

    return cost
