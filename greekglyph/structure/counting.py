"""Giving every line its number, counted from those that are printed.

Not every line counts: two speakers may share a verse, a long one may be turned over, and a cry may
stand outside the metre. Between two printed numbers the sum shows how many such lines there are.
Where it does not come out, the lines in doubt get no number, and the place is reported.
"""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from greekglyph.structure.breaks import Break
from greekglyph.structure.leaves import Leaf, Row
from greekglyph.structure.roles import PARAGRAPH, VERSE
from greekglyph.structure.wording import bare

SURE, UNSURE = 2.0, 1.0
"""With no sum to go by, a line of the first weight is not counted, and counting stops at one of
the second."""
FURTHEST = 10
"""With no sum to go by, so many verses are counted on from a number."""
SHORT, CRY = 0.8, 0.25
"""The most letters of a part of a verse and of a cry, as shares of those of a whole verse."""
SHARED, TURNED, UNCOUNTED = "shared", "turned over", "uncounted"


class Doubt(NamedTuple):
    """How much speaks for a line's not being counted, and what it then is."""

    weight: float = 0.0
    kind: str = UNCOUNTED


class Counted(NamedTuple):
    """A line that may count. Lines of one `stretch` follow each other with no page missing.

    `on_page` counts from 1, and `length` is its letters as a share of a whole verse's.
    """

    row: Row
    leaf: Leaf
    stretch: int
    on_page: int
    length: float
    doubt: Doubt


class Anchor(NamedTuple):
    """The line `at` has this printed or chosen number."""

    at: int
    value: int


def counted_lines(leaves: Sequence[Leaf], part: int) -> list[Counted]:
    lines: list[Counted] = []
    stretch, begins_speech = 0, False
    for leaf in leaves:
        stretch += leaf.follows_gap or leaf.value is None
        rows = [row for row in leaf.with_role(PARAGRAPH, VERSE) if row.part == part]
        verses = sorted(_letters(row) for row in rows if row.role == VERSE and not row.is_label)
        # Prose among verses is a stage direction or an argument. Verse among prose is quoted.
        roles = (VERSE,) if 2 * len(verses) > len(leaf.with_role(PARAGRAPH)) else (PARAGRAPH, VERSE)
        whole = max(verses[len(verses) * 4 // 5], 1) if verses else 1
        first = len(lines)
        for row in rows:
            begins_speech |= row.speaker > 0
            chosen = row.line.numbers.chosen_line
            if chosen is not None and not (chosen.isdecimal() and len(chosen) < 6):
                row.number = chosen
            elif row.role in roles and not row.is_label:
                line = Counted(
                    row, leaf, stretch, len(lines) - first + 1, _letters(row) / whole, Doubt()
                )
                if row.role == VERSE and len(lines) > first and lines[-1].row.role == VERSE:
                    line = line._replace(doubt=_doubt(line, lines[-1], begins_speech))
                lines.append(line)
                begins_speech = False
    return lines


def _letters(row: Row) -> int:
    return sum(len(bare(word.text)) for word in row.words[row.speaker :])


def _start(row: Row) -> float:
    return row.spans[row.speaker][0]


def _doubt(line: Counted, before: Counted, begins_speech: bool) -> Doubt:
    row, above = line.row, before.row
    is_stepped = row.size > 0 and _start(row) > _start(above) + 0.6 * (above.right - _start(above))
    if 2 * len(bare(row.text)) < len(row.text.replace(" ", "")) and len(row.words) > 2:
        return Doubt(1.8)  # a lacuna's dots, which may count, or accents that were read as a line
    if row.text[0] == "(" and row.text[-1] == ")" and line.length < SHORT:
        return Doubt(UNSURE)
    if begins_speech and max(line.length, before.length) < SHORT + 0.1 * is_stepped:
        is_whole = SHORT < line.length + before.length < 1 / SHORT
        return Doubt(SURE + 1 if is_stepped else 1.5 if is_whole else 0.5, SHARED)
    if not begins_speech and is_stepped and line.length < 0.5 and before.length > SHORT:
        return Doubt(SURE, TURNED)
    if line.length < CRY and len(row.words) - row.speaker < 3:
        return Doubt(UNSURE if before.length > SHORT else 0.6)
    if row.line.numbers.chosen_line:
        return Doubt(0.9, SHARED)
    if row.words[row.speaker].text[0] in "[⟨<" or above.text.count("[") > above.text.count("]"):
        return Doubt(0.4)
    is_indented = row.size > 0 and _start(row) > _start(above) + row.size / 2
    return Doubt(0.3, TURNED) if above.text.endswith("-") and is_indented else Doubt()


def count_lines(lines: Sequence[Counted], anchors: Sequence[Anchor]) -> Iterator[Break]:
    for at, value in anchors:
        lines[at].row.number = str(value)
    open_stretches, uneven = [], set[Leaf]()
    for before, after in pairwise([None, *anchors, None]):
        if before and after and _fill(lines, before, after):
            continue
        is_broken = bool(before and after and _is_one_count(lines, before, after))
        if before and after and is_broken:
            uneven |= {lines[before.at].leaf, lines[after.at].leaf}
            yield _break(lines, before, after)
        open_stretches.append((before, after, is_broken))
    for before, after, is_broken in open_stretches:
        _count_outward(lines, before, after, is_broken, uneven)
    by_page = sum(lines[at].on_page == value for at, value in anchors) > max(3, len(anchors) / 2)
    anchored = {lines[at].leaf for at, _ in anchors}
    for line in lines:
        if by_page and line.leaf not in anchored and line.row.role == PARAGRAPH:
            line.row.number = str(line.on_page)
        elif not anchors:
            # A page that is converted by itself keeps what its book gave it.
            line.row.number = line.row.line.numbers.line or ""
    for earlier, line in pairwise(lines):
        if not line.row.number and line.doubt.weight >= SURE and not earlier.row.number:
            _pass_over(line, "")


def _fill(lines: Sequence[Counted], before: Anchor, after: Anchor) -> bool:
    """Number the lines between two anchors, if the sum comes out."""
    places = range(before.at + 1, after.at + 1)
    excess = len(places) - (after.value - before.value)
    doubtful = sorted(
        (at for at in places if lines[at].doubt.weight), key=lambda at: -lines[at].doubt.weight
    )
    if not 0 <= excess <= len(doubtful):
        return False
    value = before.value
    for at in places:
        if at in doubtful[:excess]:
            _pass_over(lines[at], str(value))
        else:
            value += 1
            lines[at].row.number = str(value)
    lines[after.at].row.number = str(after.value)
    return True


def _pass_over(line: Counted, number: str) -> None:
    row, kind = line.row, line.doubt.kind
    row.is_shared, row.is_continued = kind == SHARED, kind == TURNED
    row.number = "" if kind == UNCOUNTED else number


def _is_one_count(lines: Sequence[Counted], before: Anchor, after: Anchor) -> bool:
    """Whether no page is missing between them, and the count does not begin again."""
    begins_again = after.value <= min(after.at - before.at + 1, before.value + 5)
    begins_again &= after.value <= before.value or lines[after.at].on_page == after.value
    return lines[before.at].stretch == lines[after.at].stretch and not begins_again


def _break(lines: Sequence[Counted], before: Anchor, after: Anchor) -> Break:
    last = lines[after.at]
    noun = "verse" if last.row.role == VERSE else "line"
    between = sum(line.doubt.weight < SURE for line in lines[before.at + 1 : after.at + 1]) - 1
    due = after.value - before.value - 1
    what = (
        f"{max(between, 0)} {noun}{'s' * (between != 1)} between {before.value} and {after.value}"
    )
    what = f"{what}, not {due}" if due >= 0 else f"{noun} {after.value} follows {before.value}"
    return Break.at(last.leaf, last.row, what)


def _count_outward(
    lines: Sequence[Counted],
    before: Anchor | None,
    after: Anchor | None,
    is_broken: bool,
    uneven: set[Leaf],
) -> None:
    """Count back from the one anchor and on from the other, where the sum gives no check.

    In a count that `is_broken`, the fault may be at any line. Only if some lines are irregular, as
    in a lyric, is it laid to them, and the regular verses next to an anchor are numbered. On a page
    whose count is `uneven` anywhere, no lyric is counted without a check.
    """
    first, last = before.at + 1 if before else 0, after.at - 1 if after else len(lines) - 1
    low, high = (before.value, after.value) if before and after and is_broken else (0, 10**6)
    if is_broken and all(map(_is_regular, lines[first - 1 : last + 2])):
        return
    if after:
        for at, value in _walk(lines, after, range(last, first - 1, -1), uneven):
            if value <= low:
                break
            lines[at].row.number, last = str(value), at - 1
            high = value if is_broken else high
            if lines[at + 1].doubt.weight >= SURE:
                _pass_over(lines[at + 1], str(value))
    if before:
        for at, value in _walk(lines, before, range(first, last + 1), uneven):
            if value >= high:
                break
            lines[at].row.number = str(value)
            if lines[at].doubt.weight >= SURE:
                _pass_over(lines[at], str(value))


def _is_regular(line: Counted) -> bool:
    return line.row.role != VERSE or SHORT < line.length < 1 / SHORT


def _walk(
    lines: Sequence[Counted], anchor: Anchor, places: range, uneven: set[Leaf]
) -> Iterator[tuple[int, int]]:
    """The lines that can be counted from an anchor, in the direction of `places`."""
    start, value = lines[anchor.at], anchor.value
    is_verse = start.row.role == VERSE
    # Prose may begin its count again with each page, or with any chapter.
    by_page = not is_verse and anchor.value == start.on_page
    furthest = len(lines) if by_page else FURTHEST if is_verse or places.step < 0 else 4
    for at in places:
        line = lines[at]
        later = lines[max(at, at - places.step)]
        is_apart = line.stretch != start.stretch or (is_verse and line.row.role != VERSE)
        is_far = abs(value - anchor.value) >= furthest or (by_page and line.leaf is not start.leaf)
        if is_apart or is_far or UNSURE <= later.doubt.weight < SURE:
            return
        if start.leaf in uneven and not (_is_regular(line) and _is_regular(start)):
            return
        value += places.step * (later.doubt.weight < SURE)
        yield at, value
