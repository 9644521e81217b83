"""From what a proofreader changes in a page's layout to the new bytes of its file."""

from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

import regex

from greekglyph.document.geometry import corners, share_across
from greekglyph.document.page import Box, Line, Word
from greekglyph.formats import read_document
from greekglyph.formats.detection import open_reader
from greekglyph.formats.layout_edits import LayoutEdit
from greekglyph.review.actions import BadAction, form_of, typed_words
from greekglyph.text.conventions import to_form

TYPES = (
    *("paragraph", "verse", "heading", "commentary", "apparatus", "footnote", "marginalia"),
    *("header", "page-number", "signature-mark", "caption", "other"),
)
_CHANGES = {
    "set_type": (int, str),
    "number_line": (int, str),
    "number_page": (int, str),
    "count_line": (int,),
    "count_page": (int,),
    "move_region": (int, int),
    "join_regions": (int, int),
    "split_region": (int,),
    "detach_line": (int,),
    "move_line": (int, int),
    "transfer_line": (int, int),
    "join_lines": (int, int),
    "split_line": (int, int, int),
    "remove_line": (int,),
}
"""The methods of `LayoutEdit` that a browser may ask for, with the types of their arguments."""
_NUMBER = regex.compile(r"[\p{L}\p{M}\p{N}\p{P}]{0,20}")
LARGEST_COORDINATE = 1e7


@dataclass(frozen=True, slots=True)
class LayoutChange:
    """`kind` and `arguments` are a method of `LayoutEdit` and what it is given."""

    page: int
    version: str
    kind: str
    arguments: list


@dataclass(frozen=True, slots=True)
class NewLine:
    """A line that the engine missed, typed by the proofreader. `box` is in the page's unit."""

    page: int
    version: str
    box: list
    text: str


def changed(path: Path, change: LayoutChange, record_step: bool) -> bytes:
    if tuple(map(type, change.arguments)) != _CHANGES.get(change.kind):
        raise BadAction("there is no such change of the layout")
    if change.kind == "set_type" and change.arguments[1] not in TYPES:
        raise BadAction("there is no such type of region")
    if change.kind.startswith("number_") and not _NUMBER.fullmatch(change.arguments[1]):
        raise BadAction("a number is up to 20 letters, figures and signs, with no space")
    document = read_document(path)
    if record_step:
        document.record_step("review")
    edit = LayoutEdit(document.reader)
    try:
        getattr(edit, change.kind)(*change.arguments)
        return edit.to_bytes()
    except ValueError as error:
        raise BadAction(str(error)) from error


def with_line(path: Path, line: Line, record_step: bool) -> bytes:
    """The line goes into the region that holds it, or else into a new one."""
    if not line.words or not line.located:
        raise BadAction("a new line needs a place on the page, and some text")
    document = read_document(path)
    document.apply([], [line])
    if record_step:
        document.record_step("review")
    return document.to_bytes()


def restored(path: Path, earlier: bytes, number: int, record_step: bool) -> bytes:
    """With the line `number` of the file's `earlier` content. If its region has no line left to
    show its place, it is added as a missed line would be."""
    document, then = read_document(path), open_reader(path, earlier)
    if record_step:
        document.record_step("review")
    edit = LayoutEdit(document.reader)
    with suppress(ValueError):
        if edit.restore_line(then, number):
            return edit.to_bytes()
    return with_line(path, then.page.lines[number], record_step)


def typed_line(new: NewLine, others: tuple[Line, ...]) -> Line:
    """Its words are confirmed, and in the Unicode form of the page's `others`."""
    box, texts = box_from(new.box), typed_words(to_form(new.text, form_of(others)))
    placed = zip(texts, share_across(box, texts), strict=True)
    words = tuple(Word(text, place, 1.0, confirmed=True) for text, place in placed)
    foot = box.y1 - (box.y1 - box.y0) / 4
    return Line("", corners(box), words, ((box.x0, foot), (box.x1, foot)))


def box_from(numbers: list) -> Box:
    try:
        box = Box(*map(float, numbers))
    except (ValueError, TypeError) as error:
        raise BadAction("a box is four numbers") from error
    if not (
        0 <= box.x0 < box.x1 < LARGEST_COORDINATE and 0 <= box.y0 < box.y1 < LARGEST_COORDINATE
    ):
        raise BadAction("that box is not on the page")
    return box
