"""What a block of lines is: a heading, prose, verse, or one of the kinds of notes.

Lengths are in x-heights on the level page.
"""

from collections.abc import Sequence

import numpy as np
import regex

from greekglyph.layout.geometry import Placed
from greekglyph.text.language import words_in
from greekglyph.text.speakers import LABEL
from greekglyph.text.unicode import has_greek

SHORT = 2.0
"""A line is short if it leaves this much of the measure."""
FLUSH = 0.5
"""Lines end together if their ends differ by less than this."""
RAGGED = 0.55
"""Verse has at least this share of lines that do not reach the edge."""
GREEK_IN_COMMENTARY = (0.04, 0.6)
"""The share of Greek words in a commentary lies between these."""
SIGLA = 0.22
"""An apparatus has at least this share of numbers, sigla and signs among its words."""

_SIGLUM = regex.compile(r"\W*(\d+|\p{Lu}{1,2}\p{No}?|[\]:|‖]|om|add|del|codd?|corr|MSS|vulg)\W*")
_NOTE_MARK = regex.compile(r"[*†\p{No}]|\(?(\d{1,2}|[a-zα-ω])\)")


def block_type(
    lines: Sequence[Placed], edges: tuple[float, float], is_below: bool, is_alone: bool
) -> str:
    """`is_below` if it follows larger type, and `is_alone` if no column stands beside it."""
    text = " ".join(line.text for line in lines)
    words, tokens = words_in(text), text.split()
    greek, (least, most) = sum(map(has_greek, words)) / max(1, len(words)), GREEK_IN_COMMENTARY
    left, right = edges
    is_centred = all(
        line.left > left + SHORT and abs(line.centre - (left + right) / 2) < SHORT for line in lines
    )
    if is_centred and len(lines) < 4 and (len(lines) == 1 or text == text.upper()):
        return "heading"
    if not is_alone and (is_below or (least < greek < most and len(lines) > 2)):
        return "commentary"
    if _is_verse(lines, right) and (not is_below or greek > most):
        return "verse"
    if not is_below:
        return "paragraph"
    if _NOTE_MARK.match(text):
        return "footnote"
    if sum(_SIGLUM.fullmatch(token) is not None for token in tokens) > SIGLA * len(tokens):
        return "apparatus"
    return "commentary" if len(lines) > 5 else "footnote"


def _is_verse(lines: Sequence[Placed], right: float) -> bool:
    """Verse is ragged, and seldom splits a word."""
    spoken = [line for line in lines if not LABEL.fullmatch(line.text)]
    if sum(line.text.endswith("-") for line in spoken) > len(spoken) / 5:
        return False
    if len(spoken) <= 2:
        has_speaker = len(spoken) < len(lines)
        return has_speaker or (len(spoken) == 2 and spoken[0].right < right - 2 * SHORT)
    ends = np.array([line.right for line in spoken[:-1]])
    flush = (np.abs(ends[:, None] - ends) < FLUSH).sum(axis=1).max() if len(ends) > 4 else 0
    short = np.count_nonzero(ends < min(right, ends.max()) - FLUSH)
    return bool(short >= round(RAGGED * len(ends)) and flush < (1 - RAGGED) * len(ends))
