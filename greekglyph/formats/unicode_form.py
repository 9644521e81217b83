"""Putting all the text of a file into one Unicode form, in the file's own tree."""

from collections.abc import Sequence

from greekglyph.errors import GreekglyphError
from greekglyph.text.conventions import to_form
from greekglyph.text.offsets import is_mark

FORMS = ("nfc", "nfd", "oxia")


def check_form(wanted: str) -> None:
    """A user may also ask to keep the form that a file has."""
    if wanted not in (*FORMS, "keep"):
        raise GreekglyphError(f"unicode must be one of {', '.join(FORMS)}, keep, not {wanted}")


def reform(pieces: Sequence[str], form: str) -> list[str]:
    """Pieces of one text in the form. A mark that composes leaves its piece for its letter's."""
    new = [to_form(piece, form) for piece in pieces]
    letter = 0
    for at, piece in enumerate(new):
        if at and piece and is_mark(piece[0]):
            joined = to_form(new[letter] + piece, form)
            if joined != "".join(new[letter : at + 1]):
                marks = next((n for n, each in enumerate(piece) if not is_mark(each)), len(piece))
                joined = to_form("".join(new[letter:at]) + piece[:marks], form)
                new[letter : at + 1] = [joined, *[""] * (at - letter - 1), piece[marks:]]
        if not all(map(is_mark, new[at])):
            letter = at
    return new
