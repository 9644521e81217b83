"""A page's lines, with their roles, in; its regions out, in reading order.

Lengths are in heights of the line.
"""

from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise
from statistics import median

from greekglyph.document.book import Typing
from greekglyph.structure.leaves import Leaf, Row, is_hinted_margin
from greekglyph.structure.roles import FURNITURE, HEADING, MARGIN, NOTES, PAGE_NUMBER, TEXT, VERSE

BLANK = 1.35
"""A region begins after a distance between lines that is this multiple of the usual."""
NEARBY = 3
"""A line is compared with so many lines to either side."""
INDENT = 0.4
"""The first line of a paragraph is indented by more than this."""
PIECE = 5.0
"""A piece of a line is narrower than this, and no further from the rest."""
NOTE_LEADING = 1.35
"""Lines of one side note follow each other within this distance."""

Region = list[Row]


def gather_pieces(leaf: Leaf) -> None:
    """Join the pieces of one line, and put in its place what was wrongly taken for marginal."""
    body = [row for row in leaf.with_role(*TEXT, *NOTES) if not row.is_final]
    sizes = {block: len(list(own)) for block, own in groupby(body, lambda row: row.block)}
    for before, row in reversed(list(pairwise(body))):
        is_one_line = before.block == row.block and before.left < row.left
        if is_one_line and before.role == row.role and before.is_level_with(row):
            before.take_in(row)
            leaf.rows.remove(row)
            body.remove(row)
    for row in list(body):
        is_astray = is_hinted_margin(row) and row.line.region_type == MARGIN
        may_be_label = row.role == VERSE and len(row.words) == 1
        if row.width < PIECE * row.size and (is_astray or may_be_label or sizes[row.block] == 1):
            level = [
                n for n in body if n is not row and n.role == row.role and n.is_level_with(row)
            ]
            if (host := min(level, key=row.gap_to, default=None)) and (
                row.gap_to(host) < PIECE * row.size
            ):
                host.take_in(row)
                leaf.rows.remove(row)
                body.remove(row)
                continue
        above = [n for n in body if n.y < row.y and n.role == row.role and not is_hinted_margin(n)]
        if is_astray and above:
            leaf.rows.remove(row)
            nearest = min(above, key=lambda n: row.y - n.y + max(row.gap_to(n), 0) / 10)
            leaf.rows.insert(leaf.rows.index(nearest) + 1, row)


def regions_of(leaf: Leaf) -> list[Region]:
    if leaf.page.typing is Typing.FINAL or not all(row.size for row in leaf.rows):
        return [list(own) for _, own in groupby(leaf.rows, _kept_region)]
    marks, furniture = leaf.with_role(MARGIN), leaf.with_role(*FURNITURE)
    body = [row for row in leaf.rows if row.role != MARGIN and row.role not in FURNITURE]
    middle = median([row.y for row in body] or [leaf.turn.new_size[1] / 2])
    regions = [
        region
        for _, own in groupby(body, lambda row: _given_region(row, leaf))
        for block in _blocks(list(own))
        for region in _parts(block, marks)
    ]
    head = _furniture([row for row in furniture if row.y < middle])
    foot = _furniture([row for row in furniture if row.y >= middle])
    return [*head, *_with_margins(regions, marks), *foot]


def _kept_region(row: Row) -> object:
    """A mark that has only now been found in the margin stands by itself."""
    return row if row.role == MARGIN and not row.is_final else (row.block, row.role)


def _given_region(row: Row, leaf: Leaf) -> tuple[str, int, int]:
    """Another tool's regions are kept, though they may be divided. Our own are drawn anew."""
    is_ours = leaf.page.typing is Typing.DRAFT and len(row.allowed) > 1
    return row.role, row.part, -1 if is_ours else row.block


def _furniture(rows: Sequence[Row]) -> list[Region]:
    """The page's number first."""
    in_order = sorted(rows, key=lambda row: (row.role != PAGE_NUMBER, row.role))
    return [list(own) for _, own in groupby(in_order, lambda row: row.role)]


def _blocks(rows: Sequence[Row]) -> Iterator[Sequence[Row]]:
    """Cut at each blank, and where the text goes on in another column."""
    steps, start = [below.y - above.y for above, below in pairwise(rows)], 0
    for at, step in enumerate(steps, 1):
        # A block may begin here, so the usual distance is measured on each side apart.
        sides = steps[max(0, at - 1 - NEARBY) : at - 1], steps[at : at + NEARBY]
        usual = max(median(side) if side else 0 for side in sides)
        size = rows[at].size
        if step < -size / 2 or step > BLANK * (usual if usual > size / 2 else 1.5 * size):
            yield rows[start:at]
            start = at
    yield rows[start:]


def _parts(block: Sequence[Row], marks: Sequence[Row]) -> Iterator[Region]:
    """Prose is cut into paragraphs, and verse before a speaker's name on a line of its own.

    Verse is also cut where a region's box would take in a number beside a shorter verse, since
    regions should not overlap.
    """
    start, role = 0, block[0].role
    for at, (above, row) in enumerate(pairwise(block), 1):
        if role == VERSE:
            grown = block[start : at + 1]
            left, right = min(each.left for each in grown), max(each.right for each in grown)
            beside = (n for n in marks if grown[0].y - row.size / 2 < n.y < row.y + row.size / 2)
            begins = row.is_label or any(n.left < right and left < n.right for n in beside)
        else:
            begins = role != HEADING and role in (*TEXT, *NOTES) and _begins_paragraph(block, at)
            begins = begins and not above.is_label
        if begins:
            yield list(block[start:at])
            start = at
    yield list(block[start:])


def _begins_paragraph(block: Sequence[Row], at: int) -> bool:
    row, above, near = block[at], block[at - 1], block[max(0, at - NEARBY) : at + NEARBY + 1]
    if above.text.endswith("-"):
        return False
    is_full = above.right > max(each.right for each in near) - row.size
    if is_full and abs(row.left - above.left) < INDENT * row.size and not row.speaker:
        return False  # Both lines make room for something in the margin.
    indent = (row.left - median(each.left for each in near)) / row.size
    # Short paragraphs all begin at one indent, and long ones may hang.
    is_set_off = indent < -INDENT or row.left > min(each.left for each in near) + INDENT * row.size
    ends_short = above.right < max(each.right for each in near) - 2 * row.size
    ends = ends_short and not above.text[-1].isalpha() and is_set_off
    is_open = above.text[-1].isalpha() or above.text[-1] == ","
    is_mid_sentence = is_open and (is_full or row.text[0].islower())
    return row.speaker > 0 or ends or (indent > INDENT and not is_mid_sentence)


def _with_margins(regions: Sequence[Region], marks: Sequence[Row]) -> list[Region]:
    """Each number or note follows the text beside which it stands: all its regions of one role."""
    places = {row: number for number, region in enumerate(regions) for row in region}
    following: list[list[Region]] = [[] for _ in range(len(regions) or 1)]
    for note in _side_notes(marks):
        number = places.get(note[0].beside, 0) if note[0].beside else 0
        while number + 1 < len(regions) and _runs_on(regions[number], regions[number + 1]):
            number += 1
        following[number].append(note)
    return [each for at, own in enumerate(following) for each in (*regions[at : at + 1], *own)]


def _runs_on(region: Region, below: Region) -> bool:
    return region[0].role == below[0].role and region[-1].y < below[0].y


def _side_notes(marks: Sequence[Row]) -> list[Region]:
    """From the top: each number alone, and a note's lines together."""
    notes: list[Region] = []
    for row in sorted(marks, key=lambda each: each.y):
        if note := next((note for note in notes if _continues(row, note[-1])), None):
            note.append(row)
        else:
            notes.append([row])
    return notes


def _continues(row: Row, above: Row) -> bool:
    are_words = all(sum(map(str.islower, each.text)) > 1 for each in (row, above))
    return are_words and row.gap_to(above) < 0 and row.y - above.y < NOTE_LEADING * 1.3 * row.size
