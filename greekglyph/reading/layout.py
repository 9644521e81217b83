"""Mending an engine's layout: lines cut short or run together, lines made of accents, lost lines.

Lines that read well are kept. Elsewhere the rows of type are traced on the image, and the engine's
words are dealt out to them by position.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

import numpy as np
from rapidfuzz.distance import Levenshtein

from greekglyph.formats.page import Box, Line
from greekglyph.imaging.load import PageInk
from greekglyph.imaging.tracing import trace_rows
from greekglyph.imaging.tracks import Track, follow
from greekglyph.reading.rows import Reader, Row, Token, View, best_view
from greekglyph.text.alphabet import SPACE, Alphabet
from greekglyph.text.conventions import plain

SOUND = 0.62
"""A line is sound if the engine's text and the image's agree at least this well."""
LEGIBLE = 0.2
"""A view with more doubt than this is no ground for adding or removing words."""
FAULTY_SHARE = 0.02
"""With fewer faulty lines than this, a layout is taken as meant, and so is what it leaves out."""


@dataclass(frozen=True)
class Layout:
    """Rows in reading order, and the engine's words that only repeat the ink of other words."""

    rows: list[Row]
    phantoms: list[Token]


def mend_layout(
    lines: Sequence[Line], rows: Mapping[int, Row], page: PageInk, reader: Reader, letters: Alphabet
) -> Layout:
    sound = {n: row for n, row in rows.items() if row.agreement >= SOUND and _has_letters(row)}
    placed = {n for n in rows if all(word.box for word in lines[n].words)}
    if len(sound) < 3 or len(placed) < len(rows):
        return Layout(list(rows.values()), [])
    size = float(np.median([row.view.strip.track.x_height for row in sound.values()]))
    tracks = {n: row.view.strip.track for n, row in rows.items()}
    kept = dict(sound)
    open_tracks, faulty = [], set()
    traced = trace_rows(page.ink, size)
    for track, on_it in zip(traced, _riders(traced, tracks), strict=True):
        riders = [n for n in on_it if n in sound]
        if _is_covered(track, [tracks[n] for n in riders]):
            faulty |= set(on_it) - set(riders) if len(on_it) > 1 else set()
            continue
        sizes = [tracks[n].x_height for n in riders] or [size]
        open_tracks.append(replace(track, x_height=float(np.median(sizes))))
        faulty |= set(on_it) if riders or len(on_it) > 1 else set()
        for n in riders:
            kept.pop(n, None)
    faulty |= set(rows) - {n for on_it in _riders(traced, tracks) for n in on_it} - set(sound)
    if len(faulty) < FAULTY_SHARE * len(rows):
        return Layout(list(rows.values()), [])

    views = [best_view(page.ink, _sizes(page, t), reader, letters) for t in open_tracks]
    views = [view for view in views if view.doubt < LEGIBLE and view.text]
    loose = [token for n, row in rows.items() if n not in kept for token in row.tokens]
    boxes = {token[:2]: _scaled(token, page.scale) for token in loose}
    homes = [*(view.strip.track for view in views), *(tracks[n] for n in kept)]
    dealt: defaultdict[int | None, list[Token]] = defaultdict(list)
    for token in loose:
        dealt[_home(boxes[token[:2]], homes)].append(token)
    found: list[Row] = []
    phantoms: list[Token] = []
    for index, view in enumerate(views):
        tokens, doubles = _without_doubles(view, dealt[index], boxes)
        found += _pieces(view, tokens, boxes, letters)
        phantoms += doubles
    for index, row in enumerate(kept.values(), len(views)):
        phantoms += dealt[index] if row.view.doubt < LEGIBLE else []
    homeless = {token[:2] for token in dealt[None]}
    for n, row in rows.items():
        if n not in kept and row.tokens and all(t[:2] in homeless for t in row.tokens):
            kept[n] = row
    return Layout(_in_order([*kept.values(), *found]), phantoms)


def _has_letters(row: Row) -> bool:
    return any(character.isalnum() for character in row.view.text)


def _sizes(page: PageInk, track: Track) -> list[Track]:
    sizes = [share * track.x_height for share in (1, 0.8, 1.3)]
    return [follow(page.ink, Track(track.xs, track.ys + (s - sizes[0]) / 2, s)) for s in sizes]


def _scaled(token: Token, scale: tuple[float, float]) -> Box:
    return Box(*(np.array(token.word.box, float) * np.tile(scale, 2)).tolist())


def _riders(traced: Sequence[Track], tracks: Mapping[int, Track]) -> Iterator[list[int]]:
    """For each traced row, the engine's lines that run along some of it."""
    names = list(tracks)
    reach = np.array([(t.left, t.right, t.ys.min(), t.ys.max()) for t in tracks.values()])
    for row in traced:
        near = (reach[:, 0] < row.right) & (reach[:, 1] > row.left)
        near &= (reach[:, 2] < row.ys.max() + row.x_height) & (
            reach[:, 3] > row.ys.min() - row.x_height
        )
        riders = []
        for name in (names[i] for i in np.flatnonzero(near)):
            line = tracks[name]
            xs = np.linspace(max(row.left, line.left), min(row.right, line.right), 5)
            apart = np.median([abs(row.middle(x) - line.middle(x)) for x in xs])
            shorter = min(row.right - row.left, line.right - line.left)
            if apart < 0.6 * row.x_height and xs[-1] - xs[0] > min(shorter / 2, 3 * row.x_height):
                riders.append(name)
        yield riders


def _is_covered(row: Track, riders: Sequence[Track]) -> bool:
    """Whether the lines, end to end, make up the row with nothing left out or read twice."""
    spans = sorted((track.left, track.right) for track in riders)
    if not spans or max(spans[0][0] - row.left, row.right - spans[-1][1]) > 1.2 * row.x_height:
        return False
    return all(0.3 < (b[0] - a[1]) / row.x_height < 3 for a, b in pairwise(spans))


def _home(box: Box, tracks: Sequence[Track]) -> int | None:
    """The row whose small letters or marks a word lies on."""
    x, y = (box.x0 + box.x1) / 2, (box.y0 + box.y1) / 2
    distances = [
        (abs(y - track.middle(x) + 0.15 * track.x_height) / track.x_height, index)
        for index, track in enumerate(tracks)
        if track.left - track.x_height / 2 < x < track.right + track.x_height / 2
    ]
    distance, index = min(distances, default=(np.inf, None))
    return index if distance < 1.25 else None


def _without_doubles(
    view: View, tokens: Sequence[Token], boxes: Mapping[tuple, Box]
) -> tuple[list[Token], list[Token]]:
    """Where two of the engine's lines claim one stretch, the words that fit the image stay."""
    xs = np.array([view.x_at(place) for place in view.places[1:-1]])
    letters = np.array(list(view.text.ljust(len(xs))[: len(xs)]))

    def fit(token: Token) -> float:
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
        (doubles if shared > 0.5 * (box.x1 - box.x0) else kept).append(token)
    centres = sorted(kept, key=lambda token: boxes[token[:2]].x0 + boxes[token[:2]].x1)
    # Within one line the engine's own order stands, since its boxes are only hints.
    runs = groupby(centres, lambda token: token.line)
    return [token for _, run in runs for token in sorted(run, key=lambda t: t.place)], doubles


def _pieces(
    view: View, tokens: Sequence[Token], boxes: Mapping[tuple, Box], alphabet: Alphabet
) -> Iterator[Row]:
    """The view cut into runs of words that the engine read, and runs that it passed over."""
    spaces = view.places[view.labels == SPACE].tolist()
    edges = np.array([view.x_at(step) for step in spaces])
    owners = [
        int(np.clip(edges.searchsorted((box.x0 + box.x1) / 2) - 1, 0, len(edges) - 2))
        for box in (boxes[token[:2]] for token in tokens)
    ]
    owners = np.maximum.accumulate(owners).tolist() if owners else []
    spans = np.array([boxes[token[:2]][::2] for token in tokens]).reshape(-1, 2)

    def is_read(word: int) -> bool:
        left, right = edges[word], edges[word + 1]
        shared = (np.minimum(spans[:, 1], right) - np.maximum(spans[:, 0], left)).clip(0).sum()
        return word in owners or shared > 0.5 * (right - left)

    for _, run in groupby(range(len(spaces) - 1), is_read):
        words = list(run)
        own = tuple(t for t, owner in zip(tokens, owners, strict=True) if owner in words)
        part = view.part(spaces[words[0]], spaces[words[-1] + 1], alphabet)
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
    for row in sorted(lost, key=lambda row: row.view.strip.track.ys[0]):
        own = row.view.strip.track
        x = (own.left + own.right) / 2
        above = [
            (track.middle(x), index)
            for index, track in enumerate(other.view.strip.track for other in ordered)
            if track.left < own.right and own.left < track.right and track.middle(x) < own.middle(x)
        ]
        ordered.insert(max(above, default=(0, -1))[1] + 1, row)
    return ordered
