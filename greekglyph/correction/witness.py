"""A close call's readings in, their fits after a second look by the built-in network out.

A book's own network has learned its typist's slips along with its type. The built-in one has seen
neither, so where the evidence is nearly even it is heard too. If it took the first look itself, it
still makes other mistakes at the second.
"""

from collections.abc import Mapping
from dataclasses import dataclass

from greekglyph.recognition.ctc import fits_of
from greekglyph.recognition.posteriors import Recogniser
from greekglyph.recognition.second_look import second_look
from greekglyph.recognition.word_spans import WordSpan
from greekglyph.text.alphabet import UNKNOWN, Alphabet

SHARE = 0.4
"""The witness's part in a reading's log likelihood."""


@dataclass(frozen=True)
class Witness:
    recogniser: Recogniser
    alphabet: Alphabet

    def knows(self, text: str) -> bool:
        return UNKNOWN not in self.alphabet.encode(text).tolist()

    def refitted(self, span: WordSpan, fits: Mapping[str, float]) -> dict[str, float]:
        """The best fit stays as it was: a type that is strange to the witness is not unclear."""
        steps = second_look(span, self.recogniser, self.alphabet)
        again = fits_of(fits, steps, self.alphabet)
        both = {text: (1 - SHARE) * fit + SHARE * again[text] for text, fit in fits.items()}
        lost = max(fits.values()) - max(both.values())
        return {text: fit + lost for text, fit in both.items()}
