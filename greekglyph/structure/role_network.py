"""The evidence on a book's lines in, each line's role out.

A small network gives each line a state. In each of a few rounds the line then hears the states of
its neighbours, and the mean states of its run, its page and like type on the adjacent pages, and
revises its own. So a short line takes the role of its block, and a block is judged by what stands
above it. Three such networks vote, since each goes astray on other pages that are unlike those it
learned from. `training_data/base_model/build_role_network.py` fits the weights.
"""

from collections.abc import Sequence
from functools import cache

import numpy as np
from numpy.typing import NDArray

from greekglyph.document.book import Typing
from greekglyph.structure.evidence import (
    HEARD_KINDS,
    RUN,
    Evidence,
    evidence_of,
    placed_rows,
    together,
)
from greekglyph.structure.leaves import Leaf
from greekglyph.structure.roles import NOTES, PARAGRAPH, ROLES, VERSE
from greekglyph.system.data_files import DATA

ROLE_NETWORK = DATA / "role_network.npz"
ROUNDS = 3
CHANGE = 3.0
"""The cost, in nats, of a change of role in the middle of a run of lines."""
FEWEST_LINES = 4
"""A book with fewer has nothing to compare them with, so what may be prose is taken for it."""
_IS_BLOCK = np.isin(ROLES, (PARAGRAPH, VERSE, *NOTES))
_CHANGES = CHANGE * np.outer(_IS_BLOCK, _IS_BLOCK) * (1 - np.eye(len(ROLES)))


def give_roles(leaves: Sequence[Leaf]) -> None:
    """To each line whose region's type leaves more than one open."""
    leaves = [leaf for leaf in leaves if placed_rows(leaf)]
    rows = [row for leaf in leaves for row in placed_rows(leaf)]
    if len(rows) < FEWEST_LINES and all(leaf.page.typing is not Typing.DRAFT for leaf in leaves):
        for row in (each for each in rows if PARAGRAPH in each.allowed):
            row.role, row.allowed = PARAGRAPH, (PARAGRAPH,)
    if all(len(row.allowed) == 1 for row in rows):
        return
    evidence = together(evidence_of(leaves))
    barred = [[0 if role in row.allowed else -1e4 for role in ROLES] for row in rows]
    scores = np.mean([role_scores(evidence, each) for each in _networks()], axis=0) + barred
    best = scores.argmax(axis=1)
    runs = evidence.groups[:, RUN]
    for run in np.unique(runs[best != best[runs]]):
        own = sorted(np.flatnonzero(runs == run), key=lambda at: rows[at].y)
        best[own] = _smoothed(scores[own])
    for row, role in zip(rows, best, strict=True):
        if len(row.allowed) > 1:
            row.role = ROLES[role]


@cache
def _networks() -> list[dict[str, NDArray]]:
    """The file has each array once, with a first axis for the networks."""
    with np.load(ROLE_NETWORK, allow_pickle=False) as stored:
        arrays = {name: stored[name].astype(np.float32) for name in stored}
    return [dict(zip(arrays, own, strict=True)) for own in zip(*arrays.values(), strict=True)]


def role_scores(evidence: Evidence, weights: dict[str, NDArray]) -> NDArray:
    """For each line, the log odds of each role."""

    def layer(name: str, given: NDArray) -> NDArray:
        return given @ weights[f"{name}.kernel"] + weights[f"{name}.bias"]

    state = np.maximum(layer("first", evidence.features), 0)
    for number in range(ROUNDS):
        means = [_means(state, groups) for groups in evidence.groups.T]
        lines = np.vstack([state, np.zeros_like(state[:1])])
        heard = [lines[places] for places in evidence.lines.T]
        heard += [means[kind][at] for kind, at in zip(HEARD_KINDS, evidence.heard.T, strict=True)]
        state = state + np.maximum(layer(f"round{number}", np.hstack([state, *heard])), 0)
    return layer("last", state)


def _means(state: NDArray, groups: NDArray) -> NDArray:
    """Each group's mean. An empty group has zeros, as has the last place, which `NONE` picks."""
    count = groups.max() + 3
    sums = np.zeros((count, state.shape[1]), np.float32)
    order = groups.argsort(kind="stable")
    firsts = np.flatnonzero(np.diff(groups[order], prepend=-1))
    sums[groups[order[firsts]]] = np.add.reduceat(state[order], firsts)
    return sums / np.maximum(np.bincount(groups, minlength=count), 1, dtype=np.float32)[:, None]


def _smoothed(scores: NDArray) -> list[int]:
    """The best roles for a run of lines, by the Viterbi algorithm."""
    totals, choices = scores[0], []
    for line in scores[1:]:
        through = totals[:, None] - _CHANGES
        choices.append(through.argmax(axis=0))
        totals = through.max(axis=0) + line
    path = [int(totals.argmax())]
    for choice in reversed(choices):
        path.append(int(choice[path[-1]]))
    return path[::-1]
