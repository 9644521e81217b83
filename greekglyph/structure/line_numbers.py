"""Which numbers in the margin count the lines, and what they say.

A line number differs from the last by as many lines as lie between them. That tells it from the
number of a section or of another edition's page, and shows what a misread one must be.
"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from greekglyph.structure.breaks import Break
from greekglyph.structure.chains import Option, best_chain
from greekglyph.structure.counting import Anchor, Counted, count_lines, counted_lines
from greekglyph.structure.entries import numbered_by_notes
from greekglyph.structure.figures import figures_of, has_figure, mending_cost
from greekglyph.structure.leaves import Leaf, Row
from greekglyph.structure.margins import side_of
from greekglyph.structure.regions import INDENT
from greekglyph.structure.roles import MARGIN, VERSE

EVERY = 5
"""Editors number every fifth line. In verse they also number odd ones, after a lyric."""
CERTAIN, OF_VERSE, ODD, OF_PROSE = 1000.0, 1.0, 0.4, -0.5
"""The gains of a number that a person chose, of a verse's, an odd verse's, and of one beside prose,
which needs support since it may be a section's."""
FROM_TOP, STORED = 2.0, 1.5
"""Those of one that counts from a page or an indent, and of one that an earlier judging gave."""
COUNTS_ON, NEARLY, JUMPS = 3.0, 0.5, -2.0
"""Those of a link that is as long as the lines between, nearly so, and not at all so."""
NEARBY = 3
"""A number may be mended to what so many on either side lead one to expect."""


class _Mark(NamedTuple):
    """A number beside the line `at`. It has no `row` if a person or a note gave it."""

    at: int
    figures: str
    row: Row | None = None
    margin: tuple[Leaf, int] | None = None


def number_lines(leaves: Sequence[Leaf]) -> list[Break]:
    breaks: list[Break] = []
    for part in sorted({row.part for leaf in leaves for row in leaf.rows}):
        lines = counted_lines(leaves, part)
        chain = _chain(lines, _marks(lines, leaves))
        for option in chain:
            if row := option.mark.row:
                row.is_reference = lines[option.mark.at].row.is_number_printed = True
                if option.mark.figures != str(option.value) or not row.text.isascii():
                    row.mend(0, str(option.value) if len(row.words) == 1 else row.words[0].text)
        for one, other in pairwise(chain):
            if other.value - one.value == other.mark.at - one.mark.at:
                for row in filter(None, (one.mark.row, other.mark.row)):
                    row.is_proven = len(row.words) == 1
        breaks += count_lines(lines, [Anchor(option.mark.at, option.value) for option in chain])
    return breaks


def _marks(lines: Sequence[Counted], leaves: Sequence[Leaf]) -> list[_Mark]:
    places = {line.row: at for at, line in enumerate(lines)}
    margins: dict[tuple[Leaf, int], list[_Mark]] = defaultdict(list)
    for leaf in leaves:
        for row in leaf.with_role(MARGIN):
            figures = figures_of(row.text)
            if row.beside in places and figures and (has_figure(row.text) or len(figures) > 1):
                margin = leaf, side_of(row)
                margins[margin].append(_Mark(places[row.beside], figures, row, margin))
    margins = {key: _without_sections(own, lines) for key, own in margins.items()}
    marks = [mark for own in _of_one_series(margins, lines) for mark in own]
    numbered = {leaf for (leaf, _), own in margins.items() if own}
    for leaf in (leaf for leaf in leaves if leaf not in numbered):
        verses = {places[row]: row for row in leaf.with_role(VERSE) if row in places}
        marks += [_Mark(at, str(value)) for at, value in numbered_by_notes(leaf, verses)]
    for at, line in enumerate(lines):
        if chosen := line.row.line.numbers.chosen_line:
            marks.append(_Mark(at, chosen))
    return sorted(marks, key=lambda mark: mark.at)


def _without_sections(marks: list[_Mark], lines: Sequence[Counted]) -> list[_Mark]:
    """Numbers in one margin that go up by one are of sections, or of the lines of a stanza."""
    values = {int(mark.figures) for mark in marks}
    rest = [m for m in marks if not {int(m.figures) - 1, int(m.figures) + 1} & values]
    is_verse = lines[marks[0].at].row.role == VERSE
    on_page = sum(line.leaf is lines[marks[0].at].leaf for line in lines) if not rest else 0
    numbers_each_verse = is_verse and len(marks) > 0.8 * on_page > 0
    return marks if numbers_each_verse or (is_verse and len(marks) - len(rest) < 3) else rest


def _of_one_series(
    margins: dict[tuple[Leaf, int], list[_Mark]], lines: Sequence[Counted]
) -> Iterator[list[_Mark]]:
    """Where verses have numbers on both sides, the editor's own are in the book's usual margin."""

    def hand(leaf: Leaf, side: int) -> tuple[int, int]:
        return (leaf.source if leaf.value is None else leaf.value) % 2, side

    def has_series(leaf: Leaf, side: int) -> bool:
        own = (m for m in margins.get((leaf, side), ()) if lines[m.at].row.role == VERSE)
        return any(int(mark.figures) % EVERY == 0 for mark in own)

    def claim(leaf: Leaf, side: int) -> tuple[int, int, bool]:
        own = margins[leaf, side]
        stored = sum(lines[m.at].row.line.numbers.line == m.figures for m in own)
        parity, _ = hand(leaf, side)
        return stored, usual[parity, side], (side > 0) == bool(parity)

    usual = Counter(hand(*key) for key in margins if has_series(*key))
    for (leaf, side), own in margins.items():
        is_doubled = has_series(leaf, side) and has_series(leaf, -side)
        if not is_doubled or claim(leaf, side) > claim(leaf, -side):
            yield own


def _chain(lines: Sequence[Counted], marks: Sequence[_Mark]) -> list[Option[_Mark]]:
    doubtful = list(accumulate(line.doubt.weight > 0 for line in lines))

    def link(before: Option[_Mark], after: Option[_Mark]) -> float:
        first, last = before.mark.at, after.mark.at
        step, between = after.value - before.value, last - first
        if not between:
            return -math.inf
        if 0 < step <= between <= step + doubtful[last] - doubtful[first]:
            return COUNTS_ON - 0.5 * (step < between)
        if after.value <= between + 1:
            return 0  # The count has begun again, with a page, a chapter or a poem.
        if lines[first].stretch != lines[last].stretch:
            return 0 if step > 0 or after.value <= lines[last].on_page + EVERY else JUMPS / 2
        return NEARLY if step > 0 and abs(step - between) <= max(2, 0.4 * between) else JUMPS

    round_ones = Counter(m.margin for m in marks if int(m.figures) % EVERY == 0)
    options = []
    for at, mark in enumerate(marks):
        around = marks[max(0, at - NEARBY) : at + NEARBY + 1]
        has_company = round_ones[mark.margin] > (int(mark.figures) % EVERY == 0)
        options.append(list(_options(mark, lines, around, has_company)))
    chain = best_chain(options, link)[1]
    # Bekker's lines, say, are printed beside prose whose own lines are of another length.
    prose = [(a, b) for a, b in pairwise(chain) if lines[b.mark.at].row.role != VERSE]
    gains = Counter(link(*pair) for pair in prose)
    if gains[NEARLY] > max(1, gains[COUNTS_ON]):
        return [o for o in chain if lines[o.mark.at].row.role == VERSE or not o.mark.row]
    return chain


def _begins_count(lines: Sequence[Counted], at: int) -> bool:
    """Whether a line is the first of its page, or is indented as the first of a chapter is."""
    if not 0 <= at < len(lines):
        return False
    row, following = lines[at].row, lines[min(at + 1, len(lines) - 1)]
    other = following if following.leaf is lines[at].leaf else lines[at - 1]
    return lines[at].on_page == 1 or row.left > other.row.left + INDENT * row.size


def _options(
    mark: _Mark, lines: Sequence[Counted], around: Sequence[_Mark], has_company: bool
) -> Iterator[Option[_Mark]]:
    """`has_company` if its margin has another number that could be a line's."""
    line = lines[mark.at]
    read, is_verse = int(mark.figures), line.row.role == VERSE
    if mark.row is None:
        yield Option(mark, read, CERTAIN if line.row.line.numbers.chosen_line else OF_VERSE)
        return
    values = {read}
    if is_verse or has_company:
        expected = [line.on_page, *(int(each.figures) + mark.at - each.at for each in around)]
        values |= {EVERY * round(value / EVERY) for value in expected}
    for value in sorted(values):
        gain = (OF_VERSE if is_verse else OF_PROSE) if value % EVERY == 0 else ODD
        gain += FROM_TOP * (not is_verse and _begins_count(lines, mark.at - value + 1))
        gain += STORED * (str(value) == line.row.line.numbers.line)
        gain -= mending_cost(mark.row.words[0], mark.figures, str(value))
        if value > 0 and gain > -2 * COUNTS_ON and (is_verse or value % EVERY == 0):
            yield Option(mark, value, gain)
