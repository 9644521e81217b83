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
SET_APART = 1.5
"""A number at the end of a line is no part of it, if it is outside the text and this far off."""
NUMBERED_EVERY = 5
"""Editors number every fifth line, and a number in such a series need not be set apart."""
TOUCHING = WORD_SPACE / 4
NOTE_LEADING = 3.2
"""Lines of one side note follow each other within this distance."""

NUMBER = regex.compile(r"[(\[—-]*(\d|\d[\dIlOoοS]{1,3}|[\dIΙlOoS]{1,3}\d)[a-e]?[)\].—-]*")
_ROMAN = regex.compile(r"[ivxl]+\.?|[IVXLΙΧ]+\.?")


def is_number(text: str) -> bool:
    text = text.replace(" ", "")
    return bool(NUMBER.fullmatch(text) or _ROMAN.fullmatch(text))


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


def with_numbers_apart(lines: Sequence[Placed], page: PageGeometry) -> list[Placed]:
    """With the page number cut off its running head, and line numbers off their lines."""
    top, text = min(line.y for line in lines), [line for line in lines if not is_marginal(line)]
    ends = [(line.y, line.words[end].text) for line in lines for end in (0, -1)]
    numbers = [(y, int(word)) for y, word in ends if word.isdecimal()]
    found = []
    for line in lines:
        for end in () if is_marginal(line) else (0, -1):
            if len(line.words) < 2 or not is_number(word := line.words[end].text):
                continue
            left, right = _cut(line, end or 1, page)
            number, rest = (right, left) if end else (left, right)
            is_apart = right.left - left.right > SET_APART
            may_count = word.isdecimal() and (is_apart or _counts_on(int(word), line.y, numbers))
            is_of_page = is_apart and line.y < top + SAME_ROW
            if is_of_page or (may_count and _is_read(line) and not _is_inside(number, rest, text)):
                found.append(replace(number, line=replace(number.line, margin=1.0)))
                line = rest
        found.append(line)
    return found


def _is_read(line: Placed) -> bool:
    """In a line of which no word is trusted, a number is as likely to be misread letters."""
    return any(word.confidence is None or word.confidence > 0.5 for word in line.words)


def with_speakers_apart(lines: Sequence[Placed], page: PageGeometry) -> Iterator[Placed]:
    """A speaker's label is cut off a marginal note, such as ἀντ., that stands close before it."""
    for line in lines:
        *note, last = (word.text for word in line.words)
        if note and is_marginal(line) and last.isupper() and speaker_of(f"{last} ")[0]:
            before, label = _cut(line, -1, page)
            yield from (before, replace(label, line=replace(label.line, margin=0.0)))
        else:
            yield line


def _counts_on(number: int, y: float, others: Sequence[tuple[float, int]]) -> bool:
    """Whether its value fits a series of line numbers, above it or below."""
    steps = (other - number if other_y > y else number - other for other_y, other in others)
    is_round = number % NUMBERED_EVERY == 0
    return is_round and any(step in (NUMBERED_EVERY, 2 * NUMBERED_EVERY) for step in steps)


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
