"""The default method: rank the indexed words by the chance that they read as the query."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np
from numpy.typing import NDArray
from rapidfuzz import process
from rapidfuzz.distance import Levenshtein

from greekglyph.spotting.hits import Hit
from greekglyph.spotting.queries import LONGEST_QUERY, Leniency, Query
from greekglyph.spotting.sightings import Sightings
from greekglyph.spotting.store import Damage, NearWords, Store

MOST_STRANGERS = 12_000
"""The entries under other keys than the query's that are looked at, nearest keys first."""
SECOND_OPINION = 0.5
"""The power to which a chance is raised when the engine read the word too."""
ENGINE_ALONE = 0.1
"""The least score of a word that the engine read, whatever the network saw."""
SHORT_WORD = 4
"""Letters. The chances of longer words are eased, since each letter adds its doubt."""
LIKELY = 0.1
FAINT = 0.001
"""The least scores of a hit: by default, and when a number of hits is asked for."""


def find(store: Store, query: Query, leniency: Leniency, top: int | None) -> list[Hit]:
    words = store.words(_near_keys(store, query.keys, leniency.prefix))
    if not len(words.places):
        return []
    pages = store.pages()
    try:
        scores = _scores(words, query, leniency)
        order = np.flatnonzero(scores >= (LIKELY if top is None else FAINT))
        places, scores = words.places[order], scores[order]
        order = np.lexsort((*places["box"][:, :2].T, places["page"], -scores))
        order = order[_is_first(places[order])][:top]
        columns = (places[name][order].tolist() for name in ("page", "box", "rest"))
        return [
            Hit(pages[n].name, tuple(box), score, pages[n].source, tuple(rest) if rest[2] else None)
            for n, box, rest, score in zip(*columns, scores[order].round(6).tolist(), strict=True)
        ]
    except (ValueError, TypeError, KeyError) as error:
        raise Damage from error


def _near_keys(store: Store, wanted: Sequence[str], prefix: bool) -> list[str]:
    lengths = [len(key) for key in wanted]
    reach = 1 + (max(lengths) > 1) + max(lengths) // 5
    longest = 10 * LONGEST_QUERY if prefix else max(lengths) + reach
    keys, counts = store.keys(min(lengths) - reach, longest)
    if not keys:
        return []
    distances = np.full(len(keys), np.inf)
    for rank, key in enumerate(wanted):
        compared = [each[: len(key)] for each in keys] if prefix else keys
        edits = process.cdist([key], compared, scorer=Levenshtein.distance, score_cutoff=reach)[0]
        distances = np.minimum(distances, np.where(edits > reach, np.inf, edits + 0.5 * (rank > 0)))
    # A misreading is rare, while a common key near the query's is most likely another word.
    near = np.flatnonzero(np.isfinite(distances))
    near = near[np.argsort(np.log(counts[near].clip(1)) + 5 * distances[near], kind="stable")]
    is_own = distances[near] == 0
    is_affordable = np.cumsum(counts[near] * ~is_own) <= MOST_STRANGERS
    return [keys[i] for i in near[is_own | is_affordable]]


def _scores(words: NearWords, query: Query, leniency: Leniency) -> NDArray[np.float64]:
    sightings = Sightings(words.steps)
    chances = np.zeros(len(words.places))
    for spelling in query.spellings:
        fit = sightings.fit(spelling.pattern(sightings.codes, leniency), leniency.prefix)
        chances = np.maximum(chances, spelling.weight * fit.clip(0, 1))
    ease = min(1, (SHORT_WORD / len(query.spellings[0].letters)) ** 0.5)
    scores = (chances * words.places["weight"]) ** ease
    agreed = set(_agreeing(set(words.engine) - {""}, query, leniency))
    seconded = np.fromiter(map(agreed.__contains__, words.engine), bool, len(scores))
    lifted = np.maximum(scores**SECOND_OPINION, ENGINE_ALONE + (1 - ENGINE_ALONE) * scores)
    return np.where(seconded, lifted, scores)


def _agreeing(texts: set[str], query: Query, leniency: Leniency) -> Iterator[str]:
    """Those of the engine's words that are what the query asks for."""
    spelling = query.spellings[0]
    size = len(spelling.letters)
    fitting = [t for t in texts if len(t) == size or (leniency.prefix and len(t) > size)]
    if fitting:
        spelt = np.frombuffer("".join(t[:size] for t in fitting).encode("utf-16-le"), "<u2")
        codes, columns = np.unique(spelt, return_inverse=True)
        pattern = spelling.pattern(codes.astype(np.intp), leniency)
        worth = pattern[np.arange(size), columns.reshape(-1, size)].prod(axis=1)
        yield from (fitting[i] for i in np.flatnonzero(worth > 0.5))


def _is_first(places: NDArray[np.void]) -> NDArray[np.bool_]:
    """Which places do not overlap one before them, as rival cuts of one word do."""
    x0, y0, x1, y1 = places["box"].T.astype(np.int64)
    middle = (y0 + y1) // 2
    order = np.lexsort((middle, places["page"]))
    rivals = defaultdict(list)
    # Sorted by height on the page, a box can only overlap the few that follow it closely.
    for distance in range(1, len(order)):
        a, b = order[:-distance], order[distance:]
        level = (places["page"][a] == places["page"][b]) & (middle[b] < y1[a])
        if not level.any():
            break
        a, b = a[level], b[level]
        shared = np.minimum(x1[a], x1[b]) - np.maximum(x0[a], x0[b])
        clash = shared >= 0.5 * np.minimum(x1[a] - x0[a], x1[b] - x0[b])
        for one, other in zip(a[clash].tolist(), b[clash].tolist(), strict=True):
            rivals[max(one, other)].append(min(one, other))
    first = np.ones(len(places), bool)
    for place in sorted(rivals):
        first[place] = not any(first[earlier] for earlier in rivals[place])
    return first
