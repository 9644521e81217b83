"""From what a proofreader decides to the new bytes of a page's file."""

import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from greekglyph.document.geometry import share_across, union
from greekglyph.document.page import Edit, Line, Word
from greekglyph.errors import GreekglyphError
from greekglyph.formats import read_document
from greekglyph.formats.markup.limits import MAX_LINE_LENGTH
from greekglyph.text.conventions import Conventions, to_form
from greekglyph.text.offsets import differences


class BadAction(GreekglyphError):
    """It does not fit the page, or its text cannot be stored."""


@dataclass(frozen=True, slots=True)
class Action:
    """`text` is to stand for a line's words from `start` to `stop`, in the `version` of the page
    that the proofreader saw."""

    page: int
    version: str
    line: int
    start: int
    stop: int
    text: str
    confirmed: bool = True


def revised(path: Path, actions: Sequence[Action], record_step: bool) -> bytes:
    document = read_document(path)
    lines = document.page.lines
    form = form_of(lines)
    edits = []
    for action in actions:
        if not 0 <= action.line < len(lines):
            raise BadAction(f"the page has no line {action.line}")
        edits.append(_edit(lines[action.line], action, form))
    for number in {edit.line for edit in edits}:
        _check_length(lines[number], [edit for edit in edits if edit.line == number])
    try:
        document.apply(edits)
    except ValueError as error:
        raise BadAction(str(error)) from error
    if record_step:
        document.record_step("review")
    return document.to_bytes()


def _edit(line: Line, action: Action, form: str) -> Edit:
    """Words that were not retyped keep their very spelling; new ones take the page's form."""
    texts = typed_words(action.text)
    words = list(old := line.words[action.start : action.stop])
    alike = ([to_form(text, "nfc") for text in side] for side in ([w.text for w in old], texts))
    for start, stop, new_start, new_stop in reversed(list(differences(*alike))):
        typed = [to_form(text, form) for text in texts[new_start:new_stop]]
        words[start:stop] = _placed(typed, old[start:stop])
    marked = tuple(replace(word, confirmed=action.confirmed) for word in words)
    return Edit(action.line, action.start, action.stop, marked, 1.0)


def form_of(lines: Sequence[Line]) -> str:
    """The Unicode form of most of a page's text."""
    return Conventions.of((line.text for line in lines), {}).form


def typed_words(text: str) -> list[str]:
    if len(text) > MAX_LINE_LENGTH:
        raise BadAction(f"that is too much text for a line, whose limit is {MAX_LINE_LENGTH:,}")
    for sign in "".join(text.split()):
        if unicodedata.category(sign) in ("Cc", "Cs") or sign in "\ufffe\uffff":
            raise BadAction(f"a page cannot hold the character U+{ord(sign):04X}")
    return text.split()


def _placed(texts: Sequence[str], old: Sequence[Word]) -> list[Word]:
    """New words, in the room of the old ones."""
    if len(texts) == len(old):
        return [Word(text, word.box, 1.0) for text, word in zip(texts, old, strict=True)]
    room = union(word.box for word in old)
    boxes = share_across(room, texts) if room else [None] * len(texts)
    return [Word(text, box, 1.0) for text, box in zip(texts, boxes, strict=True)]


def _check_length(line: Line, edits: Sequence[Edit]) -> None:
    """A file with too long a line could not be opened again."""
    added = sum(len(word.text) + 1 for edit in edits for word in edit.words)
    if len(line.text) + added > MAX_LINE_LENGTH:
        raise BadAction(f"that is too much text for a line, whose limit is {MAX_LINE_LENGTH:,}")
