"""Dividing a commentary or an apparatus into entries, each on its verse, line or section.

Any number in a note may be a reference to another book. It begins an entry if it is set off, if
the words after it stand in the line that it names, and if the entries then go down the page.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import regex

from greekglyph.document.page import Word
from greekglyph.structure.chains import Option, best_chain
from greekglyph.structure.figures import SURE, has_figure, mending_cost
from greekglyph.structure.leaves import Leaf, Row
from greekglyph.structure.lemmas import LONGEST_LEMMA, is_quoted, lemma_length
from greekglyph.structure.note_area import NoteArea
from greekglyph.structure.places import Places
from greekglyph.structure.references import NUMBER, OF_SECTION, PREFIX, reference_at
from greekglyph.structure.roles import NOTES
from greekglyph.structure.wording import bare

OPENS, SET_OFF, BEGINS_LINE, BOLD, AFTER_STOP, IN_SENTENCE = 4.5, 2.5, 1.0, 1.5, 0.7, -1.5
"""What it gains a number to begin a paragraph, to follow a dash or a wide space, to begin a line,
to be bold, to follow a stop, and to follow an abbreviation or no stop at all."""
HAS_LEMMA, ANY_NUMBER, GOES_BACK = 3.0, -3.7, -2.0
"""The gains of having its lemma in the text, of any entry at all, and of one that goes back."""
MISCOUNT, MISCOUNTED = 3, 3.2
"""An entry may name a line so far from the one that has its lemma, at this cost."""
WIDE_SPACE = 1.5
"""As a multiple of the line's usual space."""
NEXT_LINES = 4
"""The lemma of an entry with no number is looked for in so many lines from the last one's."""

_ABBREVIATION = regex.compile(r"\W*(\p{Latin}{1,4}|\p{Lu}\p{Ll}{1,5}|\d+)[.,]|\p{Lu}\.")


class Entry(NamedTuple):
    """It begins at the word `start`. `label` words name its lines, and the `lemma` follows."""

    start: int
    targets: tuple[Row, ...] = ()
    label: int = 0
    lemma: int = 0


def find_entries(area: NoteArea, places: Places) -> list[Entry]:
    near = places.near(area.page)
    options = (list(_options(area, at, near, places)) for at in range(len(area.words)))

    def link(before: Option[Entry], after: Option[Entry]) -> float:
        if after.mark.start < before.mark.start + before.mark.label + 1:
            return 4 * GOES_BACK
        one, other = before.mark.targets, after.mark.targets
        return GOES_BACK * bool(one and other and places.order[other[0]] < places.order[one[0]])

    entries = []
    for option in best_chain(options, link)[1]:
        entry = option.mark
        _mend(area, entry, option.value)
        entries.append(entry)
    return _with_unnumbered(entries, area, places, [row for _, row, _ in near[:1]])


def _set_off(area: NoteArea, at: int) -> float:
    """What the type alone says for an entry's beginning at a word."""
    gain = BOLD * area.words[at].style.bold
    if area.opens(at):
        return gain + OPENS
    if at == 0:
        return gain + SET_OFF + BEGINS_LINE
    before = area.words[at - 1].text
    # After a word and not a stop, a dash joins the two ends of a passage.
    is_range = not area.follows_stop(at - 1) if len(before) == 1 else before[-2].isalnum()
    if before[-1] == "‖" or (before[-1] in "—–" and not is_range):
        return gain + SET_OFF + AFTER_STOP
    if (space := area.space_before(at)) > WIDE_SPACE:
        return gain + AFTER_STOP + SET_OFF * min(1, (space - WIDE_SPACE) / WIDE_SPACE + 0.4)
    gain += BEGINS_LINE * (area.row_of(at)[1] == 0)
    is_stop = (
        area.follows_stop(at) and not _ABBREVIATION.fullmatch(before) and before[-1] not in "—–"
    )
    # An apparatus ends its entries with a siglum, and often with no stop.
    return gain + (AFTER_STOP if is_stop or before.isupper() else IN_SENTENCE)


def _options(
    area: NoteArea, at: int, near: Sequence[tuple[str, Row, float]], places: Places
) -> Iterator[Option[Entry]]:
    if not (label := reference_at(area.words, at)):
        return
    (first, last, count), gain = label, _set_off(area, at) + ANY_NUMBER
    quoted = area.words[at + count : at + count + LONGEST_LEMMA]
    if prefix := PREFIX.fullmatch(area.words[at].text):
        if gain < ANY_NUMBER + SET_OFF:
            return
        if OF_SECTION.match(prefix[1]):
            near = [each for each in near if each[0] in (m.number for m in each[1].milestones)]
    if gain > 0:
        yield Option(Entry(at, (), count, lemma_length(quoted, "")), int(first), gain)
    word = next(each for each in area.words[at : at + 2] if has_figure(each.text))
    elsewhere = [(first, row, 0.0) for row in places.anywhere.get(first, ())[:9] if gain > 0]
    for number, row, nearness in (*near, *elsewhere):
        if number == first:
            targets = _range(row, last, places)
            lines = places.order[targets[-1]] - places.order[row] + _reach(row, number)
            has_lemma = is_quoted(quoted, text := places.text(row, lines, before=1))
            if has_lemma or nearness:
                entry = Entry(at, targets, count, lemma_length(quoted, text))
                yield Option(entry, int(first), gain + nearness + HAS_LEMMA * has_lemma)
            continue
        if gain <= ANY_NUMBER + BEGINS_LINE or not (number.isdecimal() and len(number) < 6):
            continue
        # A sure number that is nearly right is left as it is, since our count may be at fault.
        is_sure = word.confidence is None or word.confidence > SURE
        is_miscounted = is_sure and abs(int(number) - int(first)) <= MISCOUNT
        cost = MISCOUNTED if is_miscounted else mending_cost(word, first, number)
        if cost < HAS_LEMMA + nearness:
            found = places.line_with(quoted, row, _reach(row, number) if is_miscounted else 1)
            entry = Entry(
                at, (found or row,), count, lemma_length(quoted, places.text(found or row))
            )
            if found or (cost < nearness and gain > 0):
                own = gain + nearness + HAS_LEMMA * bool(found) - cost
                yield Option(entry, int(first if is_miscounted else number), own)


def _reach(row: Row, number: str) -> int:
    """In how many lines a lemma may stand: those of a section, or else a line and the next."""
    return 2 if row.number == number else 6


def _range(row: Row, last: str, places: Places) -> tuple[Row, ...]:
    """The last number may be cut short, as in 148—53."""
    if not last or not row.number.isdecimal():
        return (row,)
    last = row.number[: max(0, len(row.number) - len(last))] + last
    furthest = 2 * (int(last) - int(row.number)) + NEXT_LINES
    ends = places.anywhere.get(last, ())
    return (row, *[n for n in ends if 0 < places.order[n] - places.order[row] <= furthest][:1])


def _mend(area: NoteArea, entry: Entry, value: int) -> None:
    for at in range(entry.start, entry.start + max(entry.label, 1)):
        found = NUMBER.fullmatch(text := area.words[at].text)
        if found and has_figure(found["first"]):
            if len(found["first"]) == len(str(value)):
                row, place = area.row_of(at)
                row.mend(place, text.replace(found["first"], str(value), 1))
                area.words[at] = row.words[place]
            return


def _with_unnumbered(
    entries: Sequence[Entry], area: NoteArea, places: Places, first: Sequence[Row]
) -> list[Entry]:
    """A paragraph with no number is on the line with its lemma, or else on the last one named.

    Until one is named, the lemma is looked for from the page's `first` numbered line, if any.
    """
    found = {entry.start: entry for entry in entries}
    targets: tuple[Row, ...] = ()
    for at in range(len(area.words)):
        if at in found:
            targets = found[at].targets
        elif area.begins_region(at) and area.opens(at):
            quoted = area.words[at : at + LONGEST_LEMMA]
            start = targets or first
            row = places.line_with(quoted, start[0], NEXT_LINES) if start else None
            targets = (row,) if row else targets
            found[at] = Entry(at, targets, 0, lemma_length(quoted, places.text(row)) if row else 0)
    return [found[at] for at in sorted(found)]


def numbered_by_notes(leaf: Leaf, verses: Mapping[int, Row]) -> list[tuple[int, int]]:
    """For a page whose margin has no number: the place and number of verses that notes quote.

    At least two notes must agree on the count, and more than agree on any other.
    """
    rows, found = leaf.with_role(*NOTES), set[tuple[int, int]]()
    if not (rows and verses):
        return []
    area = NoteArea(0, [rows])
    for at in range(len(area.words)):
        if (label := reference_at(area.words, at)) and _set_off(area, at) >= SET_OFF:
            quoted = area.words[at + label[2] : at + label[2] + LONGEST_LEMMA]
            quoting = [place for place, row in verses.items() if is_quoted(quoted, bare(row.text))]
            found.update((place, int(label[0])) for place in quoting[: len(quoting) == 1])
    (offset, votes), (_, rival), *_ = [
        *Counter(value - place for place, value in found).most_common(2),
        *[(0, 0)] * 2,
    ]
    return [each for each in sorted(found) if each[1] - each[0] == offset and votes > max(rival, 1)]


def entry_in_text(words: Sequence[Word], places: Places) -> Entry | None:
    """A commentary that follows its text is set as prose. A paragraph of it begins with the number
    of a verse and words from that verse."""
    if label := reference_at(words, 0):
        first, last, count = label
        quoted = words[count : count + LONGEST_LEMMA]
        for row in places.anywhere.get(first, ())[:50]:
            if is_quoted(quoted, text := places.text(row, 3)):
                return Entry(0, _range(row, last, places), count, lemma_length(quoted, text))
    return None
