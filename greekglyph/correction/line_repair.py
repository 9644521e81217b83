"""Repairing an engine's lines: lines cut short or run together, lines made of accents, lost lines.

Lines that read well are kept. Elsewhere the rows of type are traced on the image, and the engine's
words are dealt out to them by position.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain, compress, groupby, pairwise
from statistics import median

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import Levenshtein

from greekglyph.correction.rows import Row, Token
from greekglyph.document.page import Box
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.load import PageInk
from greekglyph.layout.baselines import follow
from greekglyph.layout.tracing import trace_rows
from greekglyph.recognition.posteriors import Posteriors, Recogniser, best_posteriors
from greekglyph.system.cores import in_threads
from greekglyph.text.alphabet import SPACE, Alphabet
from greekglyph.text.conventions import plain
from greekglyph.text.language import Language, words_in

SOUND = 0.62
"""A line is sound if the engine's text and the image's agree at least this well."""
LEGIBLE = 0.2
"""A reading with more doubt than this is no ground for adding or removing words."""
ON_ROW, NEAR_ROW = 1.0, 1.45
"""X-heights from a row's middle within which a word, and a misread word, belong to it."""
FAULTY_SHARE = 0.02
"""With fewer faulty lines than this, a layout is taken as meant, and so is what it leaves out."""
OTHER_SIZES, SAME_ROW, SHORT_BY = (0.8, 1.3), 0.6, 1.2
"""In x-heights: notes and headings; how far a line may stray from its row, and fall short of it."""


@dataclass(frozen=True)
class Layout:
    """Rows in reading order, and the engine's words that only repeat the ink of other words."""

    rows: list[Row]
    spurious: list[Token]
    faulty_share: float = 0.0


def repair_lines(
    rows: Mapping[int, Row],
    page: PageInk,
    recogniser: Recogniser,
    alphabet: Alphabet,
    language: Language,
    threads: int = 1,
) -> Layout:
    sound = {n for n, row in rows.items() if row.agreement >= SOUND and _has_letters(row)}
    baselines = {n: row.posteriors.line_image.baseline for n, row in rows.items()}
    sizes = [
        baselines[n].x_height for n, row in rows.items() if _is_legible(row.posteriors, language)
    ]
    if len(sizes) < 3:
        return Layout(list(rows.values()), [])
    traced = trace_rows(page.ink, size := median(sizes))
    riders = _riders(traced, baselines, size)
    is_open = [
        not _is_covered(baseline, [baselines[n] for n in on_it if n in sound])
        for baseline, on_it in zip(traced, riders, strict=True)
    ]
    faulty = _faulty(set(rows), sound, riders, is_open)
    across = {n for n, count in Counter(chain(*riders)).items() if count > 1}
    faulty_share = len(faulty | across) / len(rows)
    if len(faulty) < FAULTY_SHARE * len(rows):
        return Layout(list(rows.values()), [], faulty_share)

    def read(index: int) -> Posteriors:
        known = [baselines[n].x_height for n in riders[index] if n in sound]
        sizes = [median(known)] if known else np.multiply((1, *OTHER_SIZES), size)
        tried = (_resized(page, traced[index], x_height) for x_height in sizes)
        return best_posteriors(page.ink, tried, recogniser, alphabet)

    # A line that runs over two columns is given up whole, so both its rows are read anew.
    dissolved = {n for on_it in compress(riders, is_open) for n in on_it if n in sound}
    wanted = [i for i, on_it in enumerate(riders) if is_open[i] or dissolved.intersection(on_it)]
    recognised = [
        posteriors
        for posteriors in in_threads(read, wanted, threads)
        if _is_legible(posteriors, language)
    ]
    kept = {n: row for n, row in rows.items() if n in sound - dissolved or _is_confirmed(row)}
    layout = _dealt_out(rows, kept, recognised, page.scale, alphabet)
    return Layout(layout.rows, layout.spurious, faulty_share)


def _faulty(
    lines: set[int], sound: set[int], riders: Sequence[Sequence[int]], is_open: Sequence[bool]
) -> set[int]:
    """Lines that lie on no row, share theirs, or fall short of it. Reading badly is no fault."""
    faulty = lines - sound - {n for on_it in riders for n in on_it}
    for on_it, wanted in zip(riders, is_open, strict=True):
        if len(on_it) > 1:
            faulty |= set(on_it) if wanted else set(on_it) - sound
        elif wanted:
            faulty |= sound.intersection(on_it)
    return faulty


def _dealt_out(
    rows: Mapping[int, Row],
    kept: Mapping[int, Row],
    recognised: Sequence[Posteriors],
    scale: tuple[float, float],
    alphabet: Alphabet,
) -> Layout:
    loose = [token for n, row in rows.items() if n not in kept for token in row.tokens]
    boxes = {token[:2]: _scaled(token, scale) for token in loose}
    homes = Homes([*recognised, *(row.posteriors for row in kept.values())])
    dealt: defaultdict[int | None, list[Token]] = defaultdict(list)
    for token in loose:
        own = rows[token.line]
        home = homes.of(boxes[token[:2]], ON_ROW if own.agreement >= SOUND else NEAR_ROW)
        # What reads well where it is cannot be a spurious copy of a line that we keep.
        is_real = home is not None and home >= len(recognised) and own.agreement >= SOUND
        dealt[None if is_real and _has_letters(own) else home].append(token)
    found = list(kept.values())
    spurious: list[Token] = []
    for index, posteriors in enumerate(recognised):
        tokens, doubles = without_doubles(posteriors, dealt[index], boxes)
        found += pieces(posteriors, tokens, boxes, alphabet)
        spurious += doubles
    for index, row in enumerate(kept.values(), len(recognised)):
        spurious += dealt[index] if row.posteriors.doubt < LEGIBLE else []
    homeless = {token[:2] for token in dealt[None]}
    found += [r for r in rows.values() if r.tokens and all(t[:2] in homeless for t in r.tokens)]
    return Layout(_in_order(found), spurious)


def _is_confirmed(row: Row) -> bool:
    return any(token.word.confirmed for token in row.tokens)


def _is_legible(posteriors: Posteriors, language: Language) -> bool:
    """A recogniser can be fairly sure of nonsense, as it is of a row of accents."""
    words = [word for word in words_in(posteriors.text) if len(word) > 2]
    if posteriors.doubt < 0.3 * LEGIBLE:
        return any(character.isalnum() for character in posteriors.text)
    known = sum(len(word) for word in words if language.knows(word))
    return posteriors.doubt < LEGIBLE and known > 0.25 * len(posteriors.text)


def _has_letters(row: Row) -> bool:
    return any(character.isalnum() for character in row.posteriors.text)


def _resized(page: PageInk, baseline: Baseline, x_height: float) -> Baseline:
    return follow(
        page.ink, Baseline(baseline.xs, baseline.ys + (x_height - baseline.x_height) / 2, x_height)
    )


def _scaled(token: Token, scale: tuple[float, float]) -> Box:
    return Box(*(np.array(token.word.box, float) * np.tile(scale, 2)).tolist())


def _riders(
    traced: Sequence[Baseline], baselines: Mapping[int, Baseline], size: float
) -> list[list[int]]:
    """For each traced row, the engine's lines that run along some of it."""
    grid = np.arange(0, max(baseline.right for baseline in baselines.values()) + size, size)

    def heights(baseline: Baseline) -> NDArray[np.float64]:
        return np.interp(grid, baseline.xs, baseline.ys, np.nan, np.nan) - baseline.x_height / 2

    names, lines = np.array(list(baselines)), np.array([heights(t) for t in baselines.values()])
    lengths = np.isfinite(lines).sum(axis=1)
    riders = []
    for row in map(heights, traced):
        apart = np.abs(lines - row)
        shared, close = np.isfinite(apart).sum(axis=1), (apart < SAME_ROW * size).sum(axis=1)
        enough = np.minimum(np.minimum(lengths, np.isfinite(row).sum()) / 2, 3)
        riders.append(names[(close > shared / 2) & (shared > enough)].tolist())
    return riders


def _is_covered(row: Baseline, riders: Sequence[Baseline]) -> bool:
    """Whether the lines, end to end, make up the row with nothing left out or read twice."""
    extents = sorted((baseline.left, baseline.right) for baseline in riders)
    if (
        not extents
        or max(extents[0][0] - row.left, row.right - extents[-1][1]) > SHORT_BY * row.x_height
    ):
        return False
    return all(0.3 < (b[0] - a[1]) / row.x_height < 3 for a, b in pairwise(extents))


class Homes:
    def __init__(self, recognised: Sequence[Posteriors]) -> None:
        self.baselines = [posteriors.line_image.baseline for posteriors in recognised]
        bounds = [(t.left, t.right, t.ys.min(), t.ys.max(), t.x_height) for t in self.baselines]
        self.bounds = np.array(bounds).reshape(-1, 5).T

    def of(self, box: Box, reach: float) -> int | None:
        """The row whose small letters or marks a word lies on."""
        x, y = (box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2
        left, right, top, bottom, size = self.bounds
        near = (left - size / 2 < x) & (x < right + size / 2)
        near &= (top - 3 * size < y) & (y < bottom + 2 * size)
        distances = [
            (abs((y - self.baselines[i].middle(x)) / size[i] + 0.15), i)
            for i in np.flatnonzero(near).tolist()
        ]
        distance, index = min(distances, default=(np.inf, None))
        return index if distance < reach else None


def without_doubles(
    posteriors: Posteriors, tokens: Sequence[Token], boxes: Mapping[tuple, Box]
) -> tuple[list[Token], list[Token]]:
    """Where two of the engine's lines claim one stretch, the words that fit the image stay."""
    xs = np.array([posteriors.x_at(place) for place in posteriors.places[1:-1]])
    letters = np.array(list(posteriors.text.ljust(len(xs))[: len(xs)]))

    def fit(token: Token) -> float:
        if token.word.confirmed:
            return np.inf
        box = boxes[token[:2]]
        seen = "".join(letters[(xs > box.x0) & (xs < box.x1)])
        text = plain(token.word.text)
        return max(len(seen), len(text)) - 1.5 * Levenshtein.distance(seen, text)

    kept: list[Token] = []
    doubles: list[Token] = []
    for token in sorted(tokens, key=fit, reverse=True):
        box = boxes[token[:2]]
        others = [boxes[other[:2]] for other in kept if other.line != token.line]
        shared = sum(max(0, min(box.x1, o.x1) - max(box.x0, o.x0)) for o in others)
        is_double = shared > 0.5 * (box.x1 - box.x0) and not token.word.confirmed
        (doubles if is_double else kept).append(token)
    centres = sorted(kept, key=lambda token: boxes[token[:2]].x0 + boxes[token[:2]].x1)
    # Within one line the engine's own order stands, since its boxes are only hints.
    runs = groupby(centres, lambda token: token.line)
    return [token for _, run in runs for token in sorted(run, key=lambda t: t.place)], doubles


def pieces(
    posteriors: Posteriors, tokens: Sequence[Token], boxes: Mapping[tuple, Box], alphabet: Alphabet
) -> Iterator[Row]:
    """A row cut into runs of words that the engine read, and runs that it passed over."""
    spaces = posteriors.places[posteriors.labels == SPACE].tolist()
    edges = np.array([posteriors.x_at(step) for step in spaces])
    owners = [
        int(np.clip(edges.searchsorted((box.x0 + box.x1) / 2) - 1, 0, len(edges) - 2))
        for box in (boxes[token[:2]] for token in tokens)
    ]
    owners = np.maximum.accumulate(owners).tolist() if owners else []
    extents = np.array([boxes[token[:2]][::2] for token in tokens]).reshape(-1, 2)

    def is_read(word: int) -> bool:
        left, right = edges[word], edges[word + 1]
        shared = (np.minimum(extents[:, 1], right) - np.maximum(extents[:, 0], left)).clip(0).sum()
        return word in owners or shared > 0.5 * (right - left)

    for _, run in groupby(range(len(spaces) - 1), is_read):
        words = list(run)
        own = tuple(t for t, owner in zip(tokens, owners, strict=True) if owner in words)
        part = posteriors.part(spaces[words[0]], spaces[words[-1] + 1], alphabet)
        before = [t for t, owner in zip(tokens, owners, strict=True) if owner < words[0]]
        if before:
            yield Row(part, own, (before[-1].line, before[-1].place + 1))
        else:
            yield Row(part, own, tokens[0][:2] if tokens else None)


def _in_order(rows: Sequence[Row]) -> list[Row]:
    """The engine's order, with each lost line after the row that stands above it."""
    ordered = sorted(
        (row for row in rows if row.tokens or row.opening),
        key=lambda row: (row.tokens[0][:2], 1) if row.tokens else (row.opening or (), 0),
    )
    lost = [row for row in rows if not row.tokens and not row.opening]
    for row in sorted(lost, key=lambda row: row.posteriors.line_image.baseline.ys[0]):
        own = row.posteriors.line_image.baseline
        x = (own.left + own.right) / 2
        above = [
            (baseline.middle(x), index)
            for index, baseline in enumerate(
                other.posteriors.line_image.baseline for other in ordered
            )
            if baseline.left < own.right
            and own.left < baseline.right
            and baseline.middle(x) < own.middle(x)
        ]
        ordered.insert(max(above, default=(0, -1))[1] + 1, row)
    return ordered
