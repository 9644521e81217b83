"""Numbers and notes in the margin.

The line finder says what is marginal by its look alone. Here the words and the neighbouring lines
settle what it cannot see. Lengths are in x-heights on the level page.
"""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial

import regex

from greekglyph.detection.text_line import TextLine
from greekglyph.document.page import Word
from greekglyph.imaging.baseline import joined
from greekglyph.layout.geometry import LEVEL, SAME_ROW, WORD_SPACE, PageGeometry, Placed
from greekglyph.layout.order import SAME_SIZE
from greekglyph.text.speakers import LABEL, speaker_of
from greekglyph.text.unicode import has_greek

MARGINAL_NUMBER = 0.1
"""A line that is only a number is marginal if the line finder gives it this much of a chance."""
NEIGHBOURING = 7.5
"""Lines within this distance above and below a place show whether it is inside the text."""
JUSTIFIED = 1 / 3
"""It is also inside if this share of the page's lines in one type reach over it, as in prose."""
FULL_LINE = 14
"""A line this wide shows where the type area is."""
TOUCHING = WORD_SPACE / 4
NOTE_LEADING = 3.2
"""Lines of one side note follow each other within this distance."""

NUMBER = regex.compile(r"[(\[—-]*(\d|\d[\dIlOoοS]{1,3}|[\dIΙlOoS]{1,3}\d)[a-e]?[)\].—-]*")


def is_marginal(line: Placed) -> bool:
    """A speaker's label belongs to its verse, wherever it stands."""
    if NUMBER.fullmatch(line.text):
        return line.line.margin > MARGINAL_NUMBER
    is_label = LABEL.fullmatch(line.text) and has_greek(line.text) and len(line.text) > 2
    return line.line.is_margin and not is_label


def with_ends_joined(
    lines: Sequence[TextLine], margins: Mapping[TextLine, str], page: PageGeometry
) -> list[TextLine]:
    """The end of a line that juts out of ragged text can look marginal, until it is read.

    `margins` has the text of each seemingly marginal line. One that is a lone word or part of a
    word, and runs on from a line of the text or into one, is joined to that line.
    """
    found = list(lines)
    notes = marginal_notes([page.place(line, (Word(read),)) for line, read in margins.items()])
    for piece, *others in notes:
        small_letters, own = sum(map(str.islower, piece.text)), piece.line.baseline
        if others or not small_letters or any(map(str.isdigit, piece.text)):
            continue
        # A single letter, or a word before the line, may be a section's mark unless it touches.
        widest = WORD_SPACE if small_letters > 1 else TOUCHING
        for at, line in enumerate(found):
            other, size = line.baseline, line.baseline.x_height
            after, before = abs(own.left - other.right), abs(other.left - own.right)
            is_near = after < widest * size or before < TOUCHING * size
            is_level = abs(own.middle(own.left) - other.middle(own.left)) < LEVEL * size
            if is_near and is_level and line.is_likely and not line.is_margin:
                found[at] = replace(line, baseline=joined([other, own]))
                found.remove(piece.line)
                break
    return found


def facing_page(lines: Sequence[Placed], page: PageGeometry) -> list[Placed]:
    """The ends of another page's lines, which the edge of the image cuts off."""
    full = [each for each in lines if each.width > FULL_LINE] or lines
    lefts, rights = sorted(each.left for each in full), sorted(each.right for each in full)
    # A few hanging or short lines do not move the edges of the text.
    left, right = lefts[len(full) // 8], rights[-1 - len(full) // 8]
    for outside in ([n for n in lines if n.right < left], [n for n in lines if n.left > right]):
        ends = [each.line.baseline for each in outside if not NUMBER.fullmatch(each.text)]
        if sum(min(end.left, page.size[0] - end.right) < end.x_height for end in ends) > 4:
            return outside
    return []


def marginal_matter(lines: Sequence[Placed]) -> list[Placed]:
    text = [line for line in lines if not is_marginal(line)]
    return [
        line
        for line in filter(is_marginal, lines)
        if not text or not _is_inside(line, min(text, key=partial(distance, line)), text)
    ]


def distance(note: Placed, line: Placed) -> float:
    """From marginal matter to a line of text. Being in one row counts for more than being near."""
    return max(line.left - note.right, note.left - line.right) + 10 * abs(note.y - line.y)


def _is_inside(piece: Placed, line: Placed, text: Sequence[Placed]) -> bool:
    """Whether other lines in the type of `line` reach over the piece beside it."""
    alike = [n for n in text if max(n.size, line.size) < SAME_SIZE * min(n.size, line.size)]
    distances = (abs(n.y - piece.y) for n in alike if n.left < piece.centre < n.right)
    over = [each for each in distances if each > SAME_ROW]
    return sum(each < NEIGHBOURING for each in over) >= 2 or len(over) > JUSTIFIED * len(alike) + 1


def with_speakers_apart(lines: Sequence[Placed], page: PageGeometry) -> Iterator[Placed]:
    """A speaker's label is cut off a marginal note, such as ἀντ., that stands close before it."""
    for line in lines:
        *note, last = (word.text for word in line.words)
        if note and is_marginal(line) and last.isupper() and speaker_of(f"{last} ")[0]:
            before, label = _cut(line, -1, page)
            yield from (before, replace(label, line=replace(label.line, margin=0.0)))
        else:
            yield line


def _cut(line: Placed, at: int, page: PageGeometry) -> Iterator[Placed]:
    """The line up to a word, and from it on."""
    baseline, (before, after) = line.line.baseline, (line.words[at - 1].box, line.words[at].box)
    end = max(before.x1 if before else 0, baseline.left + 1)
    start = min(after.x0 if after else end, baseline.right - 1)
    parts = (baseline.left, end, line.words[:at]), (start, baseline.right, line.words[at:])
    for left, right, words in parts:
        yield page.place(replace(line.line, baseline=baseline.between(left, right)), words)


def marginal_notes(lines: Sequence[Placed]) -> list[list[Placed]]:
    """Marginal matter in groups, from the top: each number alone, and a note's lines together."""
    notes: list[list[Placed]] = []
    for line in sorted(lines, key=lambda each: each.y):
        if note := next((note for note in notes if _continues(line, note[-1])), None):
            note.append(line)
        else:
            notes.append([line])
    return notes


def _continues(line: Placed, above: Placed) -> bool:
    are_words = all(sum(map(str.isalpha, each.text)) > 2 for each in (line, above))
    is_under = line.left < above.right and above.left < line.right
    return are_words and is_under and line.y - above.y < NOTE_LEADING
