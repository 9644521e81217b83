"""A book's pages in, what the role network is told of each line out.

No measure is absolute. A line is compared with its neighbours, with the type at the top of its
page, and with the book's usual type, so that the same evidence holds for any format and scan.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from rapidfuzz import fuzz, process

from greekglyph.structure.leaves import Leaf, Row, is_hinted_margin
from greekglyph.structure.neighbours import NONE, Neighbours
from greekglyph.structure.wording import bare, wording_of

LONG = 7.0
"""A line that is so many times as wide as it is high shows the type and the type area."""
TOP_LINES = 5
"""So many long lines show the type of a page's main text."""
LENGTHS = (8, 28, 48)
"""In characters. A verse is between the last two, and a line of prose is mostly longer."""
NEARBY_PAGES = 6
"""A running head is looked for on so many pages to either side."""
SAME_HEAD = 75
"""Two lines are the same head if they are so alike, in %."""
SMALLER = 0.9
"""Lines that follow each other at this share of the main text's distance are of smaller type."""


class Evidence(NamedTuple):
    """A row of `features` for each line, and the lines that each one hears from.

    `lines` has the places of its neighbours. `groups` has the number of the group of each kind
    that it belongs to, and `heard` those of the groups that it hears from. `NONE` is no line.
    """

    features: NDArray[np.float32]
    lines: NDArray[np.intp]
    groups: NDArray[np.intp]
    heard: NDArray[np.intp]


RUN, PAGE, TYPE = range(3)
"""The kinds of group: a run of lines, a page, and a page's large or its small type."""
HEARD_KINDS = (RUN, RUN, RUN, PAGE, TYPE, TYPE)
"""A line hears its run, those above and below it, its page, and its type on the adjacent pages."""


@dataclass
class _Page:
    rows: Sequence[Row]
    near: Neighbours
    is_long: NDArray[np.bool_]
    type: NDArray
    """For each line: its height, the width of a letter, and the distance to the next line."""
    main_type: NDArray
    area: tuple[float, float]
    height: float
    rank: NDArray
    """For each line: how many lines stand above it, and how many below."""

    @property
    def measure(self) -> float:
        return max(self.area[1] - self.area[0], 1e-6)

    def edge_texts(self) -> dict[int, str]:
        """The letters of the lines that could be a running head or foot."""
        places = np.flatnonzero((self.rank[0] < 2) | (self.rank[1] < 1)).tolist()
        return {at: text for at in places if len(text := bare(self.rows[at].text)) > 2}


def placed_rows(leaf: Leaf) -> list[Row]:
    return [row for row in leaf.rows if row.size]


def evidence_of(leaves: Sequence[Leaf]) -> list[Evidence]:
    """For each leaf, which must have placed rows. Places and groups count through the book."""
    pages = [_page(leaf) for leaf in leaves]
    usual = np.median([(*p.main_type, p.measure, p.near.y.min(), p.height) for p in pages], axis=0)
    edges = [page.edge_texts() for page in pages]
    found, first = [], 0
    for at, page in enumerate(pages):
        around = [*edges[max(0, at - NEARBY_PAGES) : at], *edges[at + 1 : at + 1 + NEARBY_PAGES]]
        columns = [
            *_type_features(page, usual),
            *_place_features(page, usual),
            *_neighbour_features(page),
            *_recurrence(page, edges[at], around),
        ]
        features = np.column_stack(np.broadcast_arrays(*columns))
        wording = wording_of([[word.text for word in row.words] for row in page.rows])
        features = np.hstack([np.nan_to_num(features), wording]).astype(np.float32)
        found.append(Evidence(features, *_links(page, at, first, len(pages))))
        first += len(page.rows)
    return found


def _page(leaf: Leaf) -> _Page:
    rows = placed_rows(leaf)
    near = Neighbours(rows)
    widths = np.maximum(near.right - near.left, near.size / 10)
    is_long = widths > LONG * near.size
    is_long |= not is_long.any()
    letters = widths / [len(row.text) for row in rows]
    kind = np.array([near.size, letters, near.pitch])
    downward = [at for at in np.argsort(near.y) if is_long[at]]
    # The first may be the running head, and the last may be notes already.
    is_first = near.y[downward[0]] < near.y.min() + near.size[downward[0]]
    top = downward[1:] if is_first and len(downward) > 2 else downward
    main_type = np.quantile(kind[:, top[:TOP_LINES]], 0.75, axis=1)
    area = np.quantile(near.left[is_long], 0.1), np.quantile(near.right[is_long], 0.9)
    levels = np.sort(near.y)
    levels = levels[np.diff(levels, prepend=-np.inf) > main_type[0] / 2]
    above = levels.searchsorted(near.y, "right") - 1
    height = leaf.turn.new_size[1] or float(near.y.max() + main_type[0])
    rank = np.array([above, len(levels) - 1 - above])
    return _Page(rows, near, is_long, kind, main_type, area, height, rank)


def _ratio(value: NDArray, usual: NDArray | float, sharpness: float = 3) -> NDArray:
    return np.tanh(sharpness * np.log(np.maximum(value, 1e-6) / np.maximum(usual, 1e-6)))


def _lengths(value: NDArray, unit: NDArray | float) -> list[NDArray]:
    """A signed length, on a fine scale and on a coarse one."""
    return [np.tanh(value / unit), np.tanh(value / unit / 6)]


def _zoom(page: _Page, usual: NDArray) -> float:
    """A page that was scanned at another resolution than the rest is of another height."""
    return zoom if abs((zoom := page.height / max(usual[-1], 1e-6)) - 1) > 0.2 else 1.0


def _type_features(page: _Page, usual: NDArray) -> list[NDArray]:
    book_type = usual[:3] * _zoom(page, usual)
    return [
        *_ratio(page.type, page.main_type[:, None]),
        *_ratio(page.type, book_type[:, None]),
        *_ratio(page.main_type, book_type),
        *(np.tanh([(len(row.text) - count) / 8 for row in page.rows]) for count in LENGTHS),
        np.tanh([(len(row.words) - 1) / 3 for row in page.rows]),
        np.tanh([_widest_gap(row) / row.size / 2 for row in page.rows]),
        np.array([is_hinted_margin(row) for row in page.rows]),
    ]


def _widest_gap(row: Row) -> float:
    return max(map(row.gap_before, range(1, len(row.spans))), default=0.0)


def _place_features(page: _Page, usual: NDArray) -> list[NDArray]:
    near, (left, right), unit = page.near, page.area, page.main_type[0]
    measure, top = usual[3:5] * _zoom(page, usual)
    widths = near.right - near.left
    return [
        np.minimum(widths / page.measure, 1.2),
        np.minimum(widths / max(measure, 1e-6), 1.2),
        *_lengths(near.left - left, unit),
        *_lengths(right - near.right, unit),
        np.tanh(np.abs(near.left + near.right - left - right) / 3 / unit),
        np.tanh((near.right - left) / unit),
        np.tanh((right - near.left) / unit),
        *(rank == count for rank in page.rank for count in (0, 1)),
        *np.tanh(page.rank / 10),
        np.clip(near.y / max(page.height, 1e-6), 0, 1),
        np.tanh((near.y - top) / unit / 4),
    ]


def _neighbour_features(page: _Page) -> list[NDArray]:
    near, features = page.near, []
    for other, step in ((near.above, near.step_above), (near.below, near.step_below)):
        measures = [
            _ratio(step, page.main_type[2], 1.5),
            _ratio(step, near.pitch),
            *_ratio(page.type[:2], page.type[:2, other]),
            *_lengths(near.left - near.left[other], near.size),
            *_lengths(near.right - near.right[other], near.size),
            np.abs(near.right - near.right[other]) < near.size / 4,
        ]
        features += [other == NONE, *(each * (other != NONE) for each in measures)]
    beside = near.beside
    gap = np.maximum(near.left - near.right[beside], near.left[beside] - near.right)
    measures = [page.is_long[beside], near.left[beside] < near.left, *_lengths(gap, near.size)]
    features += [beside == NONE, *(each * (beside != NONE) for each in measures)]
    # Prose breaks a line only when the next word does not fit. Verse breaks it anyway.
    edge = np.full(len(near.run), -np.inf)
    np.maximum.at(edge, near.run, near.right)
    first_words = np.array([row.spans[0][1] - row.left for row in page.rows])
    room = edge[near.run] - near.right - first_words[near.below] - near.size / 3
    run_length = np.bincount(near.run)[near.run]
    is_flush = edge[near.run] - near.right < near.size / 4
    return [*features, (room > 0) & (near.below != NONE), is_flush, np.tanh(run_length / 8)]


def _recurrence(
    page: _Page, own: dict[int, str], around: Sequence[dict[int, str]]
) -> list[NDArray]:
    """On how many of the pages around it a line stands again, and how many such pages there are."""
    counts = np.zeros(len(page.rows))
    others = [text for texts in around for text in texts.values()]
    if own and others:
        alike = process.cdist(list(own.values()), others, scorer=fuzz.ratio)
        counts[list(own)] = (alike >= SAME_HEAD).sum(axis=1)
    return [np.tanh(counts / 2), np.tanh(np.array(len(around) / 4))]


def _links(page: _Page, number: int, first: int, pages: int) -> tuple[NDArray, NDArray, NDArray]:
    """`first` is the place in the book of the page's first line."""

    def in_book(places: NDArray, at: NDArray) -> NDArray:
        return np.where(at == NONE, NONE, places[at] + first)

    near = page.near
    own = np.arange(len(near.run))
    lines = [in_book(own, at) for at in (near.above, near.below, near.beside)]
    last = own.copy()
    for at in np.argsort(near.y):
        last[near.run[at]] = at
    size = 2 * number + (near.pitch < SMALLER * page.main_type[2])
    groups = [near.run + first, np.full(len(own), number), size]
    heard = [
        groups[RUN],
        in_book(near.run, near.above[near.run]),
        in_book(near.run, near.below[last[near.run]]),
        groups[PAGE],
        np.where(number > 0, size - 2, NONE),
        np.where(number + 1 < pages, size + 2, NONE),
    ]
    return np.column_stack(lines), np.column_stack(groups), np.column_stack(heard)


def together(pages: Sequence[Evidence]) -> Evidence:
    return Evidence(*map(np.concatenate, zip(*pages, strict=True)))
