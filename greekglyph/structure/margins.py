"""Keeping what is printed in the margin out of the text, where an engine has read it as one line.

Lengths are in heights of the line.
"""

import itertools
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from statistics import median

import regex

from greekglyph.document.line_parts import LEFT, RIGHT
from greekglyph.structure.figures import figures_of
from greekglyph.structure.leaves import Leaf, Row
from greekglyph.structure.roles import FURNITURE, MARGIN, NOTES, PARAGRAPH, ROLES, TEXT, VERSE
from greekglyph.text.unicode import has_greek

NEARBY = 8
"""So many lines above and below show where the text's edge is."""
FLUSH = 0.25
"""Lines end at one edge if their ends differ by less than this."""
SET_APART = 0.6
"""A space that is wider than this is no ordinary one."""
LONGEST_MARK = 4
"""In words."""

_MARK = regex.compile(
    r"[\[(]?(\p{Lu}{0,4}\.?\d[\dIlOoS,]*[a-e]?|[A-Z]{1,5}\p{No}*|[ΑΒΕΙΡΧ]{1,2}|[a-zℵ]|[§¶*†|]+\w?)"
    r"[\]).,:]?"
)
_FIGURES = regex.compile(r"\W*\d\w*\W*(?<!\p{Lu}\.)")
_STANZA = regex.compile(r"[\[(]?(στρ|ἀντ|ἀντιστρ|ἐπῳδ|μεσῳδ)\.|στροφ[ήὴ]|ἀντιστροφ[ήὴ]", regex.I)
_NUMERAL = regex.compile(r"\p{L}\p{M}*[ʹ’΄']?\.[\])]?|\p{L}[ʹ΄][\])]?")


def keep_marks_out(leaf: Leaf) -> None:
    """A figure or a letter that was found in the margin is no text, whatever else it may be."""
    for row in leaf.rows:
        is_open = row.line.region_type == MARGIN and row.allowed == ROLES
        if is_open and all(_MARK.fullmatch(word.text) for word in row.words):
            row.allowed = (*FURNITURE, MARGIN)


def cut_margins(leaf: Leaf) -> None:
    rows = [row for row in leaf.with_role(PARAGRAPH, VERSE) if row.size]
    for side in (LEFT, RIGHT):
        # Where each line would end without the marks on this side.
        ends = [_end(row, side, _marks(row, side)) for row in rows]
        spans = [(row.left, row.right) for row in rows]
        for at, row in enumerate(rows):
            # In a line of which no word is trusted, a number is as likely to be misread letters.
            is_read = any(word.confidence is None or word.confidence > 0.5 for word in row.words)
            if row.is_final or len(row.words) < 2 or not is_read:
                continue
            near = range(max(0, at - NEARBY), min(len(rows), at + NEARBY + 1))
            left, right = spans[at]
            edges = [
                ends[n] for n in near if n != at and left < spans[n][1] and spans[n][0] < right
            ]
            if count := _marginal_words(row, side, edges, leaf):
                piece = row.cut(count if side == LEFT else len(row.words) - count, side)
                piece.role = MARGIN
                leaf.rows.append(piece)
                spans[at] = row.left, row.right
    _join_pieces(leaf)


def _from_side(row: Row, side: int) -> list[str]:
    return [word.text for word in row.words][::-side]


def _marks(row: Row, side: int) -> int:
    """How many of the words at one end could be marks."""
    words = _from_side(row, side)[:-1][:LONGEST_MARK]
    return next((at for at, word in enumerate(words) if not _MARK.fullmatch(word)), len(words))


def _end(row: Row, side: int, without: int) -> float:
    """Counted outward, so that the greater one is further out on either side."""
    return side * row.spans[::-side][without][side > 0]


def _marginal_words(row: Row, side: int, edges: Sequence[float], leaf: Leaf) -> int:
    """How many words at one end of a line stand in the margin. `edges` are the ends around it."""
    if row.role == VERSE:
        return _beside_verse(row, side, leaf)
    words, marks, is_greek = _from_side(row, side), _marks(row, side), has_greek(row.text)

    def gap(count: int) -> float:
        return row.gap_before(count if side == LEFT else len(words) - count) / row.size

    ordered, reach = sorted(edges), FLUSH * row.size
    flush = [
        ordered[bisect_right(ordered, e - reach) : bisect_left(ordered, e + reach)] for e in edges
    ]
    common = max(flush, key=len, default=[])
    if len(common) < max(2, len(edges) / 2):
        return marks if marks and gap(marks) > 3 * SET_APART else 0
    edge = median(common)
    juts_out = _end(row, side, 0) > edge + FLUSH * row.size
    # The number of an item in a list hangs out too, but has a stop.
    is_item = marks > 0 and words[marks - 1][-1] in ".)" and gap(marks) < 3 * SET_APART
    if side == LEFT and is_item and not (is_greek and words[marks - 1][-2:-1].isalpha()):
        return 0
    if marks and is_greek and (juts_out or _touches_margin(row, side, leaf)):
        return marks
    for count in range(1, min(len(words), LONGEST_MARK + 1)) if juts_out else ():
        is_flush = abs(_end(row, side, count) - edge) < FLUSH * row.size
        is_label = side == LEFT and words[count - 1].isupper() and count > marks
        if is_flush and (count <= marks or gap(count) > SET_APART) and not is_label:
            return count
    return 0


def _beside_verse(row: Row, side: int, leaf: Leaf) -> int:
    """Verse is ragged, so its marks are known by what they are: figures, and a stanza's name."""
    words, marks = _from_side(row, side), _marks(row, side)
    if side == LEFT and _STANZA.fullmatch(words[marks]):
        count = marks + 1 + bool(_NUMERAL.fullmatch("".join(words[marks + 1 : marks + 2])))
        # Without a stop or a numeral it is a word like any other.
        if count < len(words) and (count > marks + 1 or "." in words[marks]):
            return count
    count = max((at + 1 for at in range(marks) if _FIGURES.fullmatch(words[at])), default=0)
    if not count or side == LEFT or row.gap_before(len(words) - count) > SET_APART * row.size:
        return count
    # The lines of an index are ragged too, but their numbers do not go up by fives.
    ends = (figures_of(each.words[-1].text) for each in leaf.with_role(VERSE, MARGIN))
    values, own = [int(figures) for figures in ends if figures], int(figures_of(words[0]) or 0)
    return count * (len(values) < 2 or any(abs(value - own) in (5, 10) for value in values))


def _touches_margin(row: Row, side: int, leaf: Leaf) -> bool:
    """A long mark may begin in the line, which is then set shorter."""
    outer = _from_side(row, side)[0]
    gaps = (
        side * (mark.left if side == RIGHT else mark.right) - _end(row, side, 0)
        for mark in leaf.with_role(MARGIN)
        if mark.is_level_with(row)
    )
    return not has_greek(outer) and any(-row.size < gap < SET_APART * row.size for gap in gaps)


def _join_pieces(leaf: Leaf) -> None:
    """A mark of two words may have been found in two pieces."""
    marks = sorted((n for n in leaf.with_role(MARGIN) if not n.is_final), key=lambda n: n.left)
    for at, mark in reversed(list(enumerate(marks))):
        for before in marks[:at]:
            if before.is_level_with(mark) and mark.left - before.right < FLUSH * 1.5 * mark.size:
                before.take_in(mark)
                leaf.rows.remove(mark)
                break


def attach_margins(leaf: Leaf) -> None:
    """Give all marginal matter the line by which it stands."""
    lines = [row for row in leaf.with_role(*TEXT, *NOTES) if row.size]
    for mark in leaf.with_role(MARGIN) if lines else ():
        if mark.size:
            level = min(lines, key=lambda row: abs(mark.y - row.y))
            reach = _distance(mark, level)
            near = (row for row in lines if abs(mark.y - row.y) <= reach)
            mark.beside = min(near, key=lambda row: _distance(mark, row))


def _distance(mark: Row, row: Row) -> float:
    """Being level counts for more than being near, and a speaker's name has no number."""
    return abs(mark.y - row.y) + max(mark.gap_to(row), 0) / 50 + row.size * row.is_label


def side_of(mark: Row) -> int:
    return LEFT if mark.beside and mark.left < mark.beside.left else RIGHT


def mend_hyphens(leaf: Leaf) -> None:
    """A hyphen that was read with a mark behind it, and so not at a line's end, became a dash."""
    rows = leaf.with_role(PARAGRAPH)
    marked = {mark.beside for mark in leaf.with_role(MARGIN) if side_of(mark) == RIGHT}
    for row, following in itertools.pairwise(rows):
        last = row.words[-1].text
        if row in marked and regex.fullmatch(r".*\p{L}—", last) and following.text[0].islower():
            row.mend(len(row.words) - 1, last[:-1] + "-")
