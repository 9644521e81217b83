"""The stream of rendered lines that the built-in network learns from."""

import random
from collections import deque
from collections.abc import Iterator

from prose import Prose
from typesetting import set_line
from wear import Press

from greekglyph.imaging.frame import Ink
from greekglyph.text.conventions import plain


def rendered_lines(prose: Prose, rng: random.Random) -> Iterator[tuple[Ink, str]]:
    press = Press(rng)
    earlier: deque[Ink] = deque(maxlen=2)
    while True:
        other = prose.language()
        text = prose.line(rng.choice((2, 12, 25, 35, 40, 45)), other, drill=rng.random() < 0.6)
        if text:
            line = set_line(text, rng, fraktur=other == "deu" and rng.random() < 0.5)
            # A line with no small letters is often scaled as if its capitals were small ones.
            shrunk = text == text.upper() and rng.random() < 0.7
            yield press.print(line, list(earlier), 0.68 if shrunk else 1.0), plain(text)
            earlier.append(line)
