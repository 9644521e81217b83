"""Dividing a commentary or an apparatus into entries, each on its verse, line or section.

Any number in a note may be a reference to another book. It begins an entry if it is set off, if
the words after it stand in the line that it names, and if the entries then go down the page.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

import regex
from rapidfuzz import fuzz

from greekglyph.document.page import Word
from greekglyph.structure.chains import Option, best_chain
from greekglyph.structure.figures import SURE, figures_of, has_figure, mending_cost
from greekglyph.structure.leaves import Leaf, Row
from greekglyph.structure.note_area import NoteArea
from greekglyph.structure.roles import NOTES, TEXT
from greekglyph.structure.wording import bare
from greekglyph.text.hyphenation import split_word
from greekglyph.text.unicode import has_greek

OPENS, SET_OFF, BEGINS_LINE, BOLD, AFTER_STOP, IN_SENTENCE = 4.5, 2.5, 1.0, 1.5, 0.7, -1.5
"""What it gains a number to begin a paragraph, to follow a dash or a wide space, to begin a line,
to be bold, to follow a stop, and to follow an abbreviation or no stop at all."""
HAS_LEMMA, ON_PAGE, NEAR_PAGE, ANY_NUMBER, GOES_BACK = 3.0, 1.5, 0.5, -3.7, -2.0
"""The gains of having its lemma in the text, and of naming a line on the page or on one near it;
then what every entry costs, and what one costs that goes back in the text."""
MISCOUNT, MISCOUNTED = 3, 3.2
"""An entry may name a line so far from the one that has its lemma, at this cost."""
WIDE_SPACE = 1.5
"""As a multiple of the line's usual space."""
SAME_WORDS = 75
"""A lemma's word is in the text if so much of it is, in %."""
NEXT_LINES = 4
"""The lemma of an entry with no number is looked for in so many lines from the last one's."""
LONGEST_LEMMA = 14

_PREFIX = regex.compile(r"[\[(]?([IVX]{2,6}|V|Vs|Vv|vs?|vv|Cap|Z|ll?|§+)\.?", regex.I)
_OF_SECTION = regex.compile("cap|§", regex.I)
_NUMBER = regex.compile(
    r"[\[(—]?(?:[Vv]\.)?(?P<first>[\dIlOoS]{1,4}?)(?:[—–-]+(?P<last>\d{1,4}))?"
    r"(?:f{1,2}|sqq?)?[.,:)]*(?P<rest>\p{Greek}.*)?"
)
_MORE = regex.compile(r"(f{1,2}|sqq?|ss?|[—–-]*(?P<last>\d{1,4}))?[.,:—–-]*")
_MISREAD_MORE = regex.compile(r"[\d\p{Latin}]\.")
"""The f. after a number is often read as something else."""
_ABBREVIATION = regex.compile(r"\W*(\p{Latin}{1,4}|\p{Lu}\p{Ll}{1,5}|\d+)[.,]|\p{Lu}\.")
_OMISSION = regex.compile(r"[.…—–-]+|κ\.?τ\.?[λἑέ]\.?\W*")


class Entry(NamedTuple):
    """It begins at the word `start`. `label` words name its lines, and the `lemma` follows."""

    start: int
    targets: tuple[Row, ...] = ()
    label: int = 0
    lemma: int = 0


class Places:
    """The lines of a book's text, by the numbers that a note may name them by."""

    def __init__(self, leaves: Sequence[Leaf]) -> None:
        self._leaves = leaves
        self.rows = [row for leaf in leaves for row in leaf.with_role(*TEXT) if not row.is_label]
        self.rows.sort(key=lambda row: row.part)
        self.order = {row: at for at, row in enumerate(self.rows)}
        self._on_page = [_numbered(leaf) for leaf in leaves]
        self.anywhere: dict[str, list[Row]] = defaultdict(list)
        for row in self.rows:
            if row.number and not (row.is_shared or row.is_continued):
                self.anywhere[row.number].append(row)

    def near(self, page: int) -> list[tuple[str, Row, float]]:
        """The numbered lines of a page and of those around it, and what it gains to name each."""
        found = [(number, row, ON_PAGE) for number, row in self._on_page[page]]
        for others in (range(page - 1, max(page - 3, -1), -1), range(page + 1, page + 2)):
            for at in others:
                if at == len(self._leaves) or self._leaves[max(at, at + (at < page))].follows_gap:
                    break
                found += [(number, row, NEAR_PAGE) for number, row in self._on_page[at]]
        return found

    def text(self, row: Row, lines: int = 2, before: int = 0) -> str:
        """The bare letters of so many lines from a row, and of some before it."""
        at = self.order[row]
        return "".join(bare(each.text) for each in self.rows[max(0, at - before) : at + lines])

    def line_with(self, quoted: Sequence[Word], row: Row, lines: int) -> Row | None:
        """Of so many lines from a row, the first that has these words."""
        following = self.rows[self.order[row] : self.order[row] + lines]
        return next((each for each in following if _is_quoted(quoted, self.text(each, 1))), None)


def _numbered(leaf: Leaf) -> list[tuple[str, Row]]:
    rows = [row for row in leaf.with_role(*TEXT) if not row.is_label]
    lines = [(n.number, n) for n in rows if n.number and not (n.is_shared or n.is_continued)]
    return lines + [(m.number, n) for n in rows for m in n.milestones if m.unit == "section"]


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
    return _with_unnumbered(entries, area, places)


def _label(words: Sequence[Word], start: int) -> tuple[str, str, int] | None:
    """The first and last number of the reference that begins at a word, and how many words it has.
    A number that runs into its lemma is not counted as a word."""
    at = start + (_PREFIX.fullmatch(words[start].text) is not None)
    found = _NUMBER.fullmatch(words[at].text) if at < len(words) else None
    if not found or not has_figure(found["first"]):
        return None
    last = found["last"] or ""
    if found["rest"]:
        return figures_of(found["first"]), last, at - start
    for word in words[at + 1 : at + 4]:
        more = _MORE.fullmatch(word.text)
        if _MISREAD_MORE.fullmatch(word.text) and (word.confidence or 1) < SURE:
            at += 1
            break
        if not more or (
            more["last"] and not 0 < int(more["last"]) - int(figures_of(found["first"])) < 60
        ):
            break
        at, last = at + 1, more["last"] or last
    return figures_of(found["first"]), last, at + 1 - start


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
    if not (label := _label(area.words, at)):
        return
    (first, last, count), gain = label, _set_off(area, at) + ANY_NUMBER
    quoted = area.words[at + count : at + count + LONGEST_LEMMA]
    if prefix := _PREFIX.fullmatch(area.words[at].text):
        if gain < ANY_NUMBER + SET_OFF:
            return
        if _OF_SECTION.match(prefix[1]):
            near = [each for each in near if each[0] in (m.number for m in each[1].milestones)]
    if gain > 0:
        yield Option(Entry(at, (), count, _lemma(quoted, "")), int(first), gain)
    word = next(each for each in area.words[at : at + 2] if has_figure(each.text))
    elsewhere = [(first, row, 0.0) for row in places.anywhere.get(first, ())[:9] if gain > 0]
    for number, row, nearness in (*near, *elsewhere):
        if number == first:
            targets = _range(row, last, places)
            lines = places.order[targets[-1]] - places.order[row] + _reach(row, number)
            is_quoted = _is_quoted(quoted, text := places.text(row, lines, before=1))
            if is_quoted or nearness:
                entry = Entry(at, targets, count, _lemma(quoted, text))
                yield Option(entry, int(first), gain + nearness + HAS_LEMMA * is_quoted)
            continue
        if gain <= ANY_NUMBER + BEGINS_LINE or not (number.isdecimal() and len(number) < 6):
            continue
        # A sure number that is nearly right is left as it is, since our count may be at fault.
        is_sure = word.confidence is None or word.confidence > SURE
        is_miscounted = is_sure and abs(int(number) - int(first)) <= MISCOUNT
        cost = MISCOUNTED if is_miscounted else mending_cost(word, first, number)
        if cost < HAS_LEMMA + nearness:
            found = places.line_with(quoted, row, _reach(row, number) if is_miscounted else 1)
            entry = Entry(at, (found or row,), count, _lemma(quoted, places.text(found or row)))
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


def _is_in(letters: str, text: str) -> bool:
    return letters in text or (len(letters) > 3 and fuzz.partial_ratio(letters, text) >= SAME_WORDS)


def _is_quoted(words: Sequence[Word], text: str) -> bool:
    """Whether the first few letters are Greek, and stand in the text."""
    letters = ""
    for word in words[:3]:
        if len(letters) > 4 or not has_greek(word.text):
            break
        letters += bare(word.text.partition("..")[0])
    return len(letters) > 2 and _is_in(letters, text)


def _lemma(words: Sequence[Word], text: str) -> int:
    """How many of the words are quoted: up to a bracket, or for as long as they are in the text."""
    count = 0
    for at, word in enumerate(words):
        if word.text.endswith("]") and "[" not in "".join(each.text for each in words[: at + 1]):
            return at + any(map(str.isalpha, word.text))
        if not has_greek(word.text) and not _OMISSION.fullmatch(word.text):
            break
    for at, word in enumerate(words):
        pieces = list(filter(None, map(bare, regex.split(r"\.\.|…|—", word.text))))
        is_marked = word.style.bold or word.style.letter_spaced
        if has_greek(word.text) and (all(_is_in(each, text) for each in pieces) or is_marked):
            count = at + 1
        elif not _OMISSION.fullmatch(word.text) and not (count == at and split_word(word.text)[1]):
            break
        if word.text.endswith(":"):
            break
    return count


def _mend(area: NoteArea, entry: Entry, value: int) -> None:
    for at in range(entry.start, entry.start + max(entry.label, 1)):
        found = _NUMBER.fullmatch(text := area.words[at].text)
        if found and has_figure(found["first"]):
            if len(found["first"]) == len(str(value)):
                row, place = area.row_of(at)
                row.mend(place, text.replace(found["first"], str(value), 1))
                area.words[at] = row.words[place]
            return


def _with_unnumbered(entries: Sequence[Entry], area: NoteArea, places: Places) -> list[Entry]:
    """A paragraph with no number is on the line with its lemma, or else on the last one named."""
    found = {entry.start: entry for entry in entries}
    targets: tuple[Row, ...] = ()
    for at in range(len(area.words)):
        if at in found:
            targets = found[at].targets
        elif area.begins_region(at) and area.opens(at):
            quoted = area.words[at : at + LONGEST_LEMMA]
            start = [*targets, *(row for _, row, _ in places.near(area.page))][:1]
            row = places.line_with(quoted, start[0], NEXT_LINES) if start else None
            targets = (row,) if row else targets
            found[at] = Entry(at, targets, 0, _lemma(quoted, places.text(row)) if row else 0)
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
        if (label := _label(area.words, at)) and _set_off(area, at) >= SET_OFF:
            quoted = area.words[at + label[2] : at + label[2] + LONGEST_LEMMA]
            quoting = [place for place, row in verses.items() if _is_quoted(quoted, bare(row.text))]
            found.update((place, int(label[0])) for place in quoting[: len(quoting) == 1])
    (offset, votes), (_, rival), *_ = [
        *Counter(value - place for place, value in found).most_common(2),
        *[(0, 0)] * 2,
    ]
    return [each for each in sorted(found) if each[1] - each[0] == offset and votes > max(rival, 1)]


def entry_in_text(words: Sequence[Word], places: Places) -> Entry | None:
    """A commentary that follows its text is set as prose. A paragraph of it begins with the number
    of a verse and words from that verse."""
    if label := _label(words, 0):
        first, last, count = label
        quoted = words[count : count + LONGEST_LEMMA]
        for row in places.anywhere.get(first, ())[:50]:
            if _is_quoted(quoted, text := places.text(row, 3)):
                return Entry(0, _range(row, last, places), count, _lemma(quoted, text))
    return None
