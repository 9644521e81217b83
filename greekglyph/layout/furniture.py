"""Telling a page's furniture from its text: running head, page number and signature mark.

Lengths are in x-heights on the level page.
"""

from collections.abc import Sequence

import numpy as np

from greekglyph.layout.geometry import PageGeometry, Placed, Row, in_rows, widest
from greekglyph.layout.margins import NUMBER, is_marginal, is_number

FULL_LINE = 14
"""A line this wide shows where the type area is."""
HEAD_ZONE = 0.2
"""A running head lies in this upper share of the image."""
HEAD_WIDTH = 0.8
"""A running head fills at most this share of a line."""
SET_APART = 1.2
"""Furniture stands further from the text than this multiple of the distance between its lines."""
LONGEST_SIGNATURE = 16
"""A signature mark has fewer characters than this."""

Typed = tuple[str, list[Row]]
"""A region's type, and its rows."""


def type_area(lines: Sequence[Placed]) -> tuple[float, float]:
    """The left and right edge of the text, which a few hanging or short lines do not move."""
    full = [each for each in lines if each.width > FULL_LINE] or lines
    lefts, rights = sorted(each.left for each in full), sorted(each.right for each in full)
    return lefts[len(full) // 8], rights[-1 - len(full) // 8]


def is_in_capitals(text: str) -> bool:
    return sum(map(str.isupper, text)) > 2 * sum(map(str.islower, text))


def facing_page(lines: Sequence[Placed], page: PageGeometry) -> list[Placed]:
    """The ends of another page's lines, which the edge of the image cuts off."""
    left, right = type_area(lines)
    for outside in ([n for n in lines if n.right < left], [n for n in lines if n.left > right]):
        ends = [each.line.baseline for each in outside if not is_number(each.text)]
        if sum(min(end.left, page.size[0] - end.right) < end.x_height for end in ends) > 4:
            return outside
    return []


def head_and_foot(
    lines: Sequence[Placed], page: PageGeometry
) -> tuple[list[Typed], list[Placed], list[Typed]]:
    """The furniture above the text, the text, and the furniture below it."""
    # A note or a smudge in the margin may stand higher than the head, or lower than the foot.
    rows = [
        row for row in in_rows(lines) if any(is_number(n.text) or not is_marginal(n) for n in row)
    ]
    if len(rows) < 4:
        return [], list(lines), []
    area, steps = type_area(lines), np.diff([widest(row).y for row in rows])
    head: list[Typed] = []
    # A page number may have a row of its own, above the running head or below it.
    for step in steps[:2]:
        is_high = rows[0][0].y * page.x_height < HEAD_ZONE * page.size[1]
        found = _head(rows[0], bool(step > SET_APART * _pitch(steps)), area) if is_high else []
        if not found or {kind for kind, _ in found} & {kind for kind, _ in head}:
            break
        head += found
        rows.pop(0)
    last, foot = rows[-1], []
    is_short = len(" ".join(each.text for each in last)) < LONGEST_SIGNATURE
    has_number = any(is_marginal(each) or NUMBER.search(each.text) for each in last)
    is_apart = last[0].left > area[0] + 2 and steps[-1] > _pitch(steps[::-1])
    if is_short and has_number and (is_apart or all(map(is_marginal, last)) or len(last) > 1):
        # What was taken for the page number in the head may be a reference, such as "VI 13".
        has_page = any(kind == "page-number" and is_number(r[0][0].text) for kind, r in head)
        if is_page := len(last) == 1 and is_number(last[0].text) and not has_page:
            head = [("header", own) for _, own in head]
        foot = [("page-number" if is_page else "signature-mark", [rows.pop()])]
    taken = {each for _, (row,) in (*head, *foot) for each in row}
    return head, [each for each in lines if each not in taken], foot


def _pitch(steps: np.ndarray) -> float:
    """The distance between lines near the start. Rows of two columns may alternate."""
    return max(2.0, float(np.median(steps[:12])))


def _head(row: Row, is_apart: bool, area: tuple[float, float]) -> list[Typed]:
    """A row's page number and running head; nothing if it seems to be a row of the text."""
    middle, measure = sum(area) / 2, area[1] - area[0]
    numbers = [each for each in row if is_number(each.text) or is_marginal(each)]
    title = [each for each in row if each not in numbers]
    is_short = sum(each.width for each in title) < HEAD_WIDTH * measure
    is_centred = is_short and any(abs(each.centre - middle) < measure / 8 for each in title)
    in_capitals = is_in_capitals(" ".join(each.text for each in title))
    if title and bool(numbers) + is_apart + in_capitals + is_centred < (2 if is_short else 3):
        return []
    # Of several numbers, the outermost is the page's; the others cite the text.
    number = sorted(numbers, key=lambda each: (is_number(each.text), abs(each.centre - middle)))[
        -1:
    ]
    parts = [("page-number", number), ("header", [each for each in row if each not in number])]
    return [(kind, [lines]) for kind, lines in parts if lines]
