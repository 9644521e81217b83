"""What a palaeographer puts in square brackets, and what a network may learn of it.

Letters that are lost and supplied have no ink. A network that was taught them would learn to make
up words at every stain, so it is taught to write the sign of a gap. Some transcribers bracket what
they spell out of an abbreviation instead. Those letters recur, and are learned as typed.
"""

from collections import Counter
from collections.abc import Sequence

import regex

from greekglyph.text.unicode import bare_text

GAP = "[...]"
RECURS = 3
"""Bracketed letters that are typed this often are an abbreviation's."""

_BRACKETED = regex.compile(r"\[[^\[\]]*\]|^[^\[\]]*\]|\[[^\[\]]*$")


def with_gaps(lines: Sequence[str]) -> list[str]:
    """A bracket may open on one line and close on another.

    >>> with_gaps(["ἐν ἀρ[χῇ ἦν] ὁ [λό", "γος] κ[αὶ] ὁ", "κ[αὶ] θεὸς κ[αὶ]"])
    ['ἐν ἀρ[...] ὁ [...]', '[...] κ[αὶ] ὁ', 'κ[αὶ] θεὸς κ[αὶ]']
    """
    counts = Counter(bare_text(each) for line in lines for each in _BRACKETED.findall(line))

    def learned(bracketed: regex.Match[str]) -> str:
        letters = bare_text(bracketed[0])
        return bracketed[0] if letters and counts[letters] >= RECURS else GAP

    return [_BRACKETED.sub(learned, line) for line in lines]
