"""Parting a Greek text from its translation, which faces it or stands in a column beside it.

Where they run side by side, the translation becomes the next part of the book. Parts with odd
numbers are translations.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise

from greekglyph.structure.leaves import Leaf, Row
from greekglyph.structure.roles import TEXT
from greekglyph.text.languages import is_mostly_greek

LEAST_LINES = 3
"""So many lines must face one in the other script for a page to have parallel columns."""
LEAST_PAGES = 4
"""So many pages must have the Greek on one hand and the other script on the other."""
INTERRUPTION = 2
"""Parallel texts go on after so many pages that are not parallel, such as a plate."""


def find_parts(leaves: Sequence[Leaf]) -> None:
    texts = [leaf.with_role(*TEXT) for leaf in leaves]
    scripts = [is_mostly_greek(row.text for row in rows) if rows else None for rows in texts]
    in_columns = [_has_parallel_columns(rows) for rows in texts]
    parallel = sorted(
        {*_facing(leaves, scripts), *(at for at, has in enumerate(in_columns) if has)}
    )
    spans = {at for a, b in pairwise(parallel) if b - a <= INTERRUPTION + 1 for at in range(a, b)}
    spans.update(parallel)
    part = 0
    for at, leaf in enumerate(leaves):
        part += 2 * (at - 1 in spans and at not in spans)
        leaf.part = part + (at in spans and not in_columns[at] and scripts[at] is False)
        for row in leaf.rows:
            row.part = leaf.part
        for row in texts[at] if in_columns[at] else ():
            column = (each.text for each in texts[at] if each.left < _middle(row) < each.right)
            row.part = part + (not is_mostly_greek(column))


def _middle(row: Row) -> float:
    return (row.left + row.right) / 2


def _has_parallel_columns(rows: Sequence[Row]) -> bool:
    lines = [row for row in rows if len(row.words) > 2 and row.size]
    greek = [row for row in lines if is_mostly_greek([row.text])]
    others = [row for row in lines if row not in greek]
    if min(len(greek), len(others)) < max(LEAST_LINES, len(lines) / 4):
        return False
    facing = [
        row
        for row in greek
        if any(abs(n.y - row.y) < row.size and row.gap_to(n) > 0 for n in others)
    ]
    return len(facing) > 0.7 * min(len(greek), len(others))


def _facing(leaves: Sequence[Leaf], scripts: Sequence[bool | None]) -> Iterator[int]:
    """The places of the pages whose script goes by whether they are left or right."""
    written = [at for at, script in enumerate(scripts) if script is not None]

    def is_greek_on_left(at: int) -> bool:
        value = leaves[at].value
        return scripts[at] == ((at if value is None else value) % 2 == 0)

    for _, group in groupby(written, is_greek_on_left):
        run = list(group)
        greek = sum(bool(scripts[at]) for at in run)
        if (
            min(greek, len(run) - greek) >= LEAST_PAGES / 2
            or 1 < len(written) == len(run) > greek > 0
        ):
            yield from run
