"""A book's pages in, the number of each out: read, mended or supplied.

A page's number keeps its distance from the page's place among the scans, except where scans are
missing or plates come between. The readings that keep that distance prove each other.
"""

import math
import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import PurePath
from statistics import mode
from typing import NamedTuple

from greekglyph.document.line_parts import LEFT, RIGHT
from greekglyph.structure.breaks import Break
from greekglyph.structure.chains import Option, best_chain
from greekglyph.structure.figures import figures_of, in_roman, mending_cost, roman_value
from greekglyph.structure.leaves import Leaf, Row
from greekglyph.structure.roles import (
    FURNITURE,
    HEADER,
    MARGIN,
    NOTES,
    PAGE_NUMBER,
    SIGNATURE,
    TEXT,
)

CERTAIN, LIKELY, APART, POSSIBLE = 1000.0, 3.0, 1.0, -0.5
"""The gains of a number that a person vouched for, of one that the network takes for the page's,
of one that stands apart at an end of the head, and of any other in the top or bottom line."""
COUNTS_ON, REPEATS, GOES_BACK = 2.0, -1.0, -3.5
"""The gains of a link to a number that is just as expected, to the same number, as of a page that
was scanned twice, and to a lower one."""
FROM_AFAR = 1.7
"""That of an expected number far off, since scans may have been lost and doubled between."""
MANY_PAGES, LEAPS = 100, -2.6
"""So many pages are seldom missing, and a link over them has this gain."""
NEARBY = 3
"""A number may be mended to what those of so many pages to either side lead one to expect."""
SUPPLIED = 2
"""A sequence is carried on over so many pages beyond its ends."""
ROMAN = -10_000
"""Added to the value of a roman numeral, so that front matter comes before page 1."""


class _Mark(NamedTuple):
    """A number that was read on the page `leaf`, as a word of a row, or was given for it."""

    leaf: int
    value: int
    gain: float
    row: Row | None = None
    word: int = 0

    @property
    def text(self) -> str:
        return self.row.words[self.word].text if self.row else ""


def number_pages(leaves: Sequence[Leaf], mends: bool = True) -> list[Break]:
    """Without `mends`, no word is respelt."""
    marks = [list(_marks(at, leaf)) for at, leaf in enumerate(leaves)]
    tried = [(*_chain(marks, places), places) for places in _place_schemes(leaves)]
    _, chain, places = max(tried, key=lambda each: each[0])
    chosen = {option.mark.leaf: option for option in chain}
    values = {at: option.value for at, option in chosen.items()}
    proven = {
        each.mark.leaf
        for one, other in pairwise(chain)
        if other.value - one.value == places[other.mark.leaf] - places[one.mark.leaf]
        for each in (one, other)
    }
    values |= _supplied(values, proven, places)
    is_capital = mode([o.mark.text.isupper() for o in chain if o.value < 0] or [False])
    for at, leaf in enumerate(leaves):
        leaf.value = values.get(at)
        leaf.number = "" if leaf.value is None else _spelt(leaf.value, is_capital)
        if mends and at in chosen:
            _mend(chosen[at], leaf.number)
        _set_apart(leaf, chosen.get(at), at in proven)
        if (given := _chosen_number(leaf)) is not None:
            leaf.number, leaf.value = given, _value(given)
        elif not leaf.number:
            rows = (
                n for n in leaf.with_role(PAGE_NUMBER) if len(n.allowed) == 1 or len(n.words) == 1
            )
            printed = (row.text.strip("()[]—–-. ") for row in rows)
            leaf.number = next(printed, "")
    return list(_breaks(leaves))


def _chosen_number(leaf: Leaf) -> str | None:
    chosen = (row.line.numbers.chosen_page for row in leaf.rows)
    return next((number for number in chosen if number is not None), None)


def _value(text: str) -> int | None:
    roman = roman_value(text)
    return int(text) if text.isdecimal() and len(text) < 6 else roman and roman + ROMAN


def _spelt(value: int, is_capital: bool) -> str:
    if value >= 0:
        return str(value)
    return in_roman(value - ROMAN).upper() if is_capital else in_roman(value - ROMAN)


def _marks(at: int, leaf: Leaf) -> Iterator[_Mark]:
    if (chosen := _chosen_number(leaf)) is not None:
        if value := _value(chosen):
            yield _Mark(at, value, CERTAIN)
        return
    placed = [row for row in leaf.rows if row.size]
    ends = [pick(placed, key=lambda row: row.y) for pick in (min, max)] if placed else []
    for row in leaf.rows:
        if stored := _value(row.line.numbers.page or ""):
            yield _Mark(at, stored, APART)
        is_loose = len(row.words) == 1 and not row.is_final and any(map(row.is_level_with, ends))
        if row.role in FURNITURE or row.role == "footer" or is_loose:
            yield from _marks_in(at, row)


def _marks_in(at: int, row: Row) -> Iterator[_Mark]:
    worded = [place for place, word in enumerate(row.words) if any(map(str.isalnum, word.text))]
    for place in worded:
        word, gain = row.words[place], POSSIBLE
        if len(worded) == 1 and row.role == PAGE_NUMBER:
            gain = CERTAIN if word.confirmed else LIKELY
        elif len(worded) == 1:
            gain = APART if row.role in (HEADER, "footer") else POSSIBLE
        elif row.role != SIGNATURE and place in (0, len(row.words) - 1):
            gain = APART if row.gap_before(place or 1) > 1.5 * row.size else POSSIBLE
        if (figures := figures_of(word.text)) and int(figures):
            # II may be eleven, but is more likely two.
            yield _Mark(at, int(figures), gain - 0.2 * word.text.isalpha(), row, place)
        # In a head, a numeral with a stop is a chapter's.
        is_end = place in (0, len(row.words) - 1) and word.text.isalpha()
        if (roman := roman_value(word.text)) and (gain > 0 or is_end):
            yield _Mark(at, roman + ROMAN, gain, row, place)


def _place_schemes(leaves: Sequence[Leaf]) -> Iterator[list[int]]:
    """What the page numbers may keep step with: the order of the scans or the numbers in their
    names, and with either every page or every other one."""
    orders = [list(range(len(leaves)))]
    found = [re.findall(r"\d{1,9}", PurePath(leaf.page.name).stem) for leaf in leaves]
    if all(found):
        named = [int(numbers[-1]) for numbers in found]
        if named != [named[0] + at for at in orders[0]] and all(a < b for a, b in pairwise(named)):
            orders.insert(0, named)
    for step in (1, 2):
        yield from ([step * place for place in order] for order in orders)


def _chain(marks: Sequence[Sequence[_Mark]], places: Sequence[int]) -> tuple[float, list[Option]]:
    def link(before: Option[_Mark], after: Option[_Mark]) -> float:
        step = after.value - before.value
        distance = places[after.mark.leaf] - places[before.mark.leaf]
        if not (missing := step - distance):
            return COUNTS_ON if distance <= SUPPLIED else FROM_AFAR
        if MANY_PAGES < missing < -ROMAN / 2:
            return LEAPS
        return 0 if step > 0 else GOES_BACK if step else REPEATS

    marked = [own for own in marks if own]
    options = []
    for at, own in enumerate(marked):
        around = (mark for each in marked[max(0, at - NEARBY) : at + NEARBY + 1] for mark in each)
        expected = {m.value + places[own[0].leaf] - places[m.leaf] for m in around if m.gain > 0}
        options.append([option for mark in own for option in _options(mark, expected)])
    return best_chain(options, link)


def _options(mark: _Mark, expected: set[int]) -> Iterator[Option[_Mark]]:
    yield Option(mark, mark.value, mark.gain)
    if mark.row and 0 < mark.gain < CERTAIN:
        for value in sorted(expected - {mark.value}):
            if (value < 0) == (mark.value < 0) and value not in (0, ROMAN):
                read, printed = _spelt(mark.value, False), _spelt(value, False)
                cost = mending_cost(mark.row.words[mark.word], read, printed)
                if cost < mark.gain + 2 * COUNTS_ON:
                    yield Option(mark, value, mark.gain - cost)


def _supplied(values: dict[int, int], proven: set[int], places: Sequence[int]) -> dict[int, int]:
    """For pages that print no number: what the sequence on either side leaves room for."""
    supplied = {}
    for before, after in pairwise([-1, *values, len(places)]):
        low, high = values.get(before, ROMAN), values.get(after, -ROMAN * 10)
        for at in range(before + 1, after):
            ends = [end for end in (after, before) if end in values]
            counted = {end: values[end] + places[at] - places[end] for end in ends}
            if len(ends) < 2 or counted[before] != counted[after]:
                is_near = {end: abs(places[at] - places[end]) <= SUPPLIED for end in ends}
                counted = {end: counted[end] for end in ends if end in proven and is_near[end]}
            fitting = [v for end, v in counted.items() if low < v < high and v * values[end] > 0]
            # Front matter ends before a first page, which is often unnumbered.
            if len(set(fitting)) == 1 or (fitting and low < 0 < high):
                supplied[at] = low = fitting[0]
    return supplied


def _mend(option: Option[_Mark], number: str) -> None:
    if (mark := option.mark).row and (option.value != mark.value or option.value > 0):
        mark.row.mend(mark.word, re.sub(r"\w+", number, mark.text, count=1))


def _set_apart(leaf: Leaf, option: Option[_Mark] | None, is_proven: bool) -> None:
    """Make the page's number a line of its own, and the only one of its type."""
    found = None
    if option and (row := option.mark.row):
        at, found = option.mark.word, row
        if not row.is_final and len(row.allowed) > 1 and row.role != PAGE_NUMBER:
            found = _cut_out(leaf, row, at)
            found.role = PAGE_NUMBER
        found.is_proven = is_proven and len(found.words) == 1
    body = [row.y for row in leaf.with_role(*TEXT, *NOTES)] or [math.inf]
    for row in leaf.with_role(PAGE_NUMBER):
        if row is not found and len(row.allowed) > 1 and (found or not any(_marks_in(0, row))):
            row.role = HEADER if row.y < min(body) else SIGNATURE if row.y > max(body) else MARGIN


def _cut_out(leaf: Leaf, row: Row, at: int) -> Row:
    if at + 1 < len(row.words):
        leaf.rows.insert(leaf.rows.index(row) + 1, row.cut(at + 1, RIGHT))
    if at:
        leaf.rows.insert(leaf.rows.index(row), row.cut(at, LEFT))
    return row


def _breaks(leaves: Sequence[Leaf]) -> Iterator[Break]:
    """Also notes which pages follow a gap."""
    numbered = [(leaf, leaf.value) for leaf in leaves if leaf.value is not None]
    steps = [after - before for (_, before), (_, after) in pairwise(numbered)]
    usual = 2 if steps.count(2) > max(1, 4 * steps.count(1)) else 1
    for ((before, _), (leaf, value)), step in zip(pairwise(numbered), steps, strict=True):
        begins_body = value in (1, 2, 3) and step > -ROMAN / 2
        if step != usual and not begins_body:
            leaf.follows_gap = True
            row = next(iter(leaf.with_role(PAGE_NUMBER)), None)
            yield Break.at(leaf, row, f"it follows page {before.number}")._replace(is_gap=True)
