"""A page's notes in, those that its text calls by a mark out, each with the word that calls it."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import regex

from greekglyph.document.book import BookLine
from greekglyph.structure.figures import figures_of
from greekglyph.structure.note_area import NoteArea
from greekglyph.structure.roles import COMMENTARY, FOOTNOTE
from greekglyph.text.unicode import RAISED_DIGITS

_RAISED = f"[{RAISED_DIGITS}]{{1,3}}"
_SIGN = rf"(?:{_RAISED}|\*+|[†‡]+)[)⁾]?"
_MARK = regex.compile(rf"\(?({_SIGN}|\d{{1,2}}(?:\)|\.?$)|[a-zα-ω]\))(.*)")
_CALL = regex.compile(
    rf"(?:^\(?|(?<=[^\d{RAISED_DIGITS}*†‡]))(?P<mark>{_SIGN}|\d{{1,2}}\))(?P<rest>\p{{P}}*)$"
    r"|(?<=\p{L}{2}\p{P}{0,2})(?P<mark>\d{1,2})(?P<rest>\p{P}*)$"
    # After such an ending an apostrophe is no elision, but may be a raised figure misread.
    r"|(?<=[ςὰὲὴὶὸὺὼᾶῆῖῦῶ])(?P<mark>’)(?P<rest>\p{P}*)$"
)


class Call(NamedTuple):
    line: BookLine
    word: int
    mark: str


class Footnote(NamedTuple):
    """It begins at the word `start` of its area, with `mark` and then perhaps the `rest`."""

    start: int
    mark: str
    rest: str
    call: Call | None = None


def find_footnotes(area: NoteArea, text: Sequence[BookLine]) -> list[Footnote]:
    """None at all if the notes refer to the numbers of lines, and not to marks."""
    marked = []
    for at, word in enumerate(area.words):
        if (found := _MARK.fullmatch(word.text)) and at + 1 < len(area.words):
            is_sign = not found[1][0].isdecimal() and not found[1][0].isalpha()
            if area.opens(at) or (is_sign and area.follows_stop(at)) or at == 0:
                marked.append(Footnote(at, found[1], found[2]))
    calls = _calls(text)
    # The first mark is a thin stroke, and is often lost.
    is_lost = bool(calls) and calls[0].mark == "¹" and all(_value(n.mark) != "1" for n in marked)
    if is_lost and area.role != COMMENTARY and not (marked and marked[0].start == 0):
        marked.insert(0, Footnote(0, "¹", area.words[0].text))
    if not marked or (area.role == COMMENTARY and marked[0].mark[0].isdecimal()):
        return []
    notes = _paired(marked, calls)
    called = sum(note.call is not None for note in notes)
    has_sign = not all(note.mark.rstrip(".").isdecimal() for note in notes)
    is_counted = [_value(note.mark) for note in notes] == [str(n + 1) for n in range(len(notes))]
    if 2 * called >= len(notes) or (
        area.role == FOOTNOTE and (has_sign or (is_counted and called))
    ):
        return notes
    return []


def _calls(text: Sequence[BookLine]) -> list[Call]:
    has_quotation = any("‘" in word.text for line in text for word in line.words)
    return [
        Call(line, at, found["mark"])
        for line in text
        for at, word in enumerate(line.words)
        if (found := _CALL.search(word.text)) and (at or found.start())
        if not (found["mark"] == "’" and has_quotation)
    ]


def _value(mark: str) -> str:
    return figures_of(mark) or mark.strip("()⁾.")


def _paired(notes: Sequence[Footnote], calls: Sequence[Call]) -> list[Footnote]:
    """By their marks, in order. One note and one call that are left between two pairs are a pair
    too, since raised figures are often misread."""
    places: list[int | None] = []
    for note in notes:
        start = max((place + 1 for place in places if place is not None), default=0)
        same = (
            at for at in range(start, len(calls)) if _value(calls[at].mark) == _value(note.mark)
        )
        places.append(next(same, None))
    ends = [-1, *places, len(calls)]
    for at, (before, own, after) in enumerate(zip(ends, places, ends[2:], strict=False)):
        if own is None and before is not None and after is not None and after - before == 2:
            is_sign = not notes[at].mark[0].isdecimal() or len(notes) > 1
            places[at] = before + 1 if is_sign else None
    return [
        note if place is None else note._replace(call=calls[place])
        for note, place in zip(notes, places, strict=True)
    ]


def take_call(call: Call) -> int:
    """Remove the mark from the text, and give the place of the word that it followed.

    A line's calls are taken from its end, so that the places of the others hold.
    """
    line, at = call.line, call.word
    found = _CALL.search(line.words[at].text)
    assert found
    text = line.words[at].text[: found.start()] + found["rest"]
    if found.start():
        line.words[at] = replace(line.words[at], text=text)
        return at
    line.words[at - 1 : at + 1] = [replace(line.words[at - 1], text=line.words[at - 1].text + text)]
    line.calls = [(place - (place >= at), note) for place, note in line.calls]
    line.milestones = [each._replace(at=each.at - (each.at > at)) for each in line.milestones]
    return at - 1
