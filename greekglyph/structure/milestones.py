"""Marks in the margin that divide the text for reference: sections, and other editions' pages."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

import regex

from greekglyph.document.book import Milestone
from greekglyph.document.line_parts import LEFT, RIGHT
from greekglyph.document.page import Word
from greekglyph.structure.figures import figures_of, has_figure, misreading_cost, roman_value
from greekglyph.structure.leaves import Leaf, Row
from greekglyph.structure.margins import side_of
from greekglyph.structure.roles import MARGIN, TEXT, VERSE
from greekglyph.text.unicode import RAISED_DIGITS, TWINS

_PAGE = regex.compile(r"(\p{L}{1,4}\.? ?){1,2}\d+\.? ?[a-eA-E]?|\d+ ?[a-eA-E]\d*|\d+([,.] ?\d+)")
_CHAPTER = regex.compile(r"((cap|ch|c)\.? ?)?(?P<numeral>[IVXLC]+)", regex.I)
_IN_TEXT = regex.compile(rf"[§¶]?([{RAISED_DIGITS}\d]+)(.*)")
_AS_LATIN = str.maketrans({greek: latin for latin, greek in TWINS.items()})
_UNITS = ("page", "chapter", "section", "subsection", "line")
"""From the greatest."""
_LETTERS = "abcdef"


def find_milestones(leaves: Sequence[Leaf]) -> None:
    """Of the marginal matter beside the text that is not a line's number."""
    marks = [
        (leaf, row)
        for leaf in leaves
        for row in sorted(leaf.with_role(MARGIN), key=lambda row: row.y)
        if row.beside and row.beside.role in TEXT and not row.is_reference
    ]
    _mend_sections(marks)
    letters = [_plain(row) for _, row in marks if _plain(row).lower() in tuple(_LETTERS)]
    has_letters = _are_in_order(letters)
    for _, row in marks:
        if row.beside and (unit := _unit(row, has_letters)):
            row.is_reference = True
            number = figures_of(row.text) if unit in ("section", "line") else _plain(row)
            own = dict.fromkeys([*row.beside.milestones, Milestone(unit, number)])
            row.beside.milestones = sorted(own, key=lambda each: _UNITS.index(each.unit))


def _plain(row: Row) -> str:
    return row.text.strip("()[].,:;—| ").translate(_AS_LATIN)


def _are_in_order(letters: Sequence[str]) -> bool:
    """Letters that divide a page follow the alphabet. Those that name manuscripts do not."""
    steps = sum(ord(after) - ord(before) == 1 for before, after in pairwise(letters))
    return 3 * steps >= len(letters) or all(map(str.islower, letters))


def _unit(row: Row, has_letters: bool) -> str:
    text = _plain(row)
    if figures_of(text) and all(has_figure(word.text) for word in row.words):
        is_verse = row.beside is not None and row.beside.role == VERSE and row.beside.number
        return "line" if is_verse else "section"
    if text.lower() in tuple(_LETTERS):
        return "subsection" * has_letters
    if (chapter := _CHAPTER.fullmatch(text)) and roman_value(chapter["numeral"]):
        return "chapter"
    return "page" if _PAGE.fullmatch(text) else ""


def _mend_sections(marks: Sequence[tuple[Leaf, Row]]) -> None:
    """A number between two that differ by two, in the same margin."""
    for side in (LEFT, RIGHT):
        own = [(leaf, row) for leaf, row in marks if side_of(row) == side and figures_of(row.text)]
        for (leaf, before), (_, row), (last, after) in zip(own, own[1:], own[2:], strict=False):
            due = str(int(figures_of(before.text)) + 1)
            is_between = leaf is last and figures_of(after.text) == str(int(due) + 1)
            if (
                is_between
                and len(row.words) == 1
                and misreading_cost(figures_of(row.text), due) < 4
            ):
                row.mend(0, due)


def place_milestones(row: Row) -> tuple[list[Word], list[Milestone]]:
    """A line's words and its milestones. Where the text repeats a section's number, as a Bible
    does at each verse, the milestone takes that number's place."""
    words, placed = list(row.words[row.speaker :]), []
    for milestone in row.milestones:
        for at, word in enumerate(words if milestone.unit == "section" else ()):
            found = _IN_TEXT.fullmatch(word.text)
            if found and misreading_cost(figures_of(found[1]), milestone.number) < 4:
                is_same = figures_of(found[1]) == milestone.number
                if (is_same or not found[1].isascii()) and (found[2] or at + 1 < len(words)):
                    words[at : at + 1] = [replace(word, text=found[2])] if found[2] else []
                    milestone = milestone._replace(at=at, is_inline=True)
                    break
        placed.append(milestone)
    return words, placed
