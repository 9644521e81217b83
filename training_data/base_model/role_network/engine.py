"""The lines that an engine would find on a made-up page, with its usual faults."""

import random
from collections.abc import Sequence

from greekglyph.document.geometry import corners
from greekglyph.document.page import Box, Line, Word
from role_network.sheet import SetLine

_MISREADINGS = "AIZXOT04o>|’.,eovwdn"


class Engine:
    """How lines come to us: from our own line finder, which says what is marginal, or as boxes."""

    def __init__(self, rng: random.Random) -> None:
        self.rng, self.is_ours = rng, rng.random() < 0.7
        self._merging = rng.choice((0, 0, 0.05, 0.4) if self.is_ours else (0.1, 0.5, 0.9))
        self._noise = rng.uniform(0.01, 0.06)
        self._garbling = 0 if rng.random() < 0.6 else rng.uniform(0, 0.03 if self.is_ours else 0.1)
        self._jitter = rng.uniform(0.01, 0.08)

    def found(self, lines: Sequence[SetLine]) -> list[tuple[Line, str]]:
        """Each with its role. Some are missed, and some numbers become part of their lines."""
        rng = self.rng
        kept = [line for line in lines if rng.random() > 0.004]
        for mark in [line for line in kept if line.role in ("marginalia", "page-number")]:
            level = [n for n in kept if abs(n.y - mark.y) < 0.3 * n.size and n.role != mark.role]
            if level and rng.random() < self._merging:
                line = min(level, key=lambda n: max(n.left - mark.right, mark.left - n.right))
                line.words = sorted(line.words + mark.words, key=lambda word: word[1])
                kept.remove(mark)
        for line in [line for line in kept if not self.is_ours and rng.random() < self._garbling]:
            # The accents of a line are read as a line of their own.
            signs = [(rng.choice(_MISREADINGS), x0, x0 + line.size / 3) for _, x0, _ in line.words]
            kept.append(SetLine("marginalia", signs, line.y - 0.55 * line.size, 0.45 * line.size))
        return [(self._line(line), line.role) for line in kept]

    def _read(self, word: str) -> str:
        """Capitals fare worst."""
        chance = self._garbling * (5 if word.isupper() else 1)
        if not chance:
            return word
        rng = self.rng
        return "".join(rng.choice(_MISREADINGS) if rng.random() < chance else c for c in word)

    def _line(self, line: SetLine) -> Line:
        rng = self.rng
        is_short = line.right - line.left < 4.5 * line.size
        size = line.size * rng.lognormvariate(0, self._noise * (2.5 if is_short else 1))
        text = "".join(word for word, *_ in line.words)
        if not any(map(str.islower, text)):
            size *= rng.uniform(0.85, 1.2) if self.is_ours else 0.75
        size *= 1.4 if not self.is_ours and rng.random() < self._garbling else 1
        y = line.y + rng.gauss(0, 0.02 if self.is_ours else 0.05) * size
        top, bottom = y - 0.75 * size, y + 0.3 * size
        words = tuple(
            Word(self._read(word), Box(x0 + shift, top, x1 + shift, bottom))
            for word, x0, x1 in line.words
            for shift in [rng.gauss(0, self._jitter) * size]
        )
        outline = corners(Box(line.left, top, line.right, bottom))
        if not self.is_ours:
            return Line("", outline, words)
        chance = {"marginalia": 0.93, "page-number": 0.5, "signature-mark": 0.2}.get(
            line.role, 0.08
        )
        is_hinted = (is_short or line.role == "marginalia") and rng.random() < chance
        return Line("", outline, words, ((line.left, y), (line.right, y)), "marginalia" * is_hinted)
