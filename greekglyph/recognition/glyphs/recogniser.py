"""Reading a line glyph by glyph with a pair, in the form that the line network gives."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import STEP, Ink
from greekglyph.recognition.ctc import Probabilities
from greekglyph.recognition.glyphs.fitted_pair import FittedPair
from greekglyph.recognition.glyphs.lattice import Floats, Lattice
from greekglyph.recognition.glyphs.pieces import MOST_PIECES, Indices, Pieces, cut_pieces
from greekglyph.recognition.glyphs.spacing import Spacing
from greekglyph.text.alphabet import BLANK, SPACE, UNKNOWN, Alphabet
from greekglyph.text.unicode import split_marks

WORTH_ASKING = 0.01
"""A run whose shape alone makes it less likely than this is not shown to the classifier."""
WORTH_A_STEP = 0.002
FLOOR = 1e-7
"""For classifiers that give flat zeros."""
KIN = 0.02
"""The chance that a glyph is the same letter with marks that the training lines never showed."""
UNSEEN = 2e-4
"""Likewise for any other grapheme, when the classifier is in doubt."""


@dataclass(frozen=True, eq=False)
class GlyphRecogniser:
    """`cutting` weighs a lattice by shapes alone, and `choosing` with the classifier's opinions.

    `sharpness` is the power that calibrates the classifier's probabilities, and `seen` counts the
    training glyphs of each grapheme.
    """

    alphabet: Alphabet
    recogniser: FittedPair
    cutting: Floats
    choosing: Floats
    sharpness: float
    spacing: Spacing
    seen: NDArray[np.intp]

    def read(self, line: Ink) -> Probabilities:
        steps = np.zeros((line.shape[1] // STEP, len(self.alphabet)), np.float32)
        pieces = cut_pieces(line)
        if len(runs := likely_runs(pieces, self.cutting)):
            columns, peaks = self.peaks(pieces, runs)
            # Glyphs that crowd beyond the steps are dirt; the surest are kept.
            kept = np.argsort(-peaks.sum(axis=1), kind="stable")[: len(steps)]
            kept = kept[peaks[kept].sum(axis=1) > WORTH_A_STEP]
            kept = kept[np.argsort(columns[kept], kind="stable")]
            steps[_spread(columns[kept] / STEP, peaks[kept], len(steps))] = peaks[kept]
        steps[:, BLANK] = (1 - steps.sum(axis=1)).clip(0)
        return steps

    def peaks(self, pieces: Pieces, runs: Indices) -> tuple[Floats, Floats]:
        """Columns, and the probabilities there: for each piece, and each gap of the best path."""
        letters, junk = self.recogniser.judge(pieces.windows(runs))
        lattice = Lattice.of(pieces, runs, opinions(letters, junk, self.sharpness))
        shares, _, best = lattice.weigh(self.choosing)
        letters, shares = sharpened(letters, self.sharpness), shares[: len(runs)]
        # Rival cuts of one glyph share its heaviest piece, so their votes fall on one step.
        members = np.minimum(runs[:, :1] + np.arange(MOST_PIECES), runs[:, 1:] - 1)
        anchors = runs[:, 0] + pieces.masses[members].argmax(axis=1)
        votes = np.zeros((len(pieces), letters.shape[1]))
        np.add.at(votes, anchors, letters * shares[:, None])
        mass = votes.sum(axis=1, keepdims=True)
        doubt = 1.05 * mass - votes.max(axis=1, keepdims=True)
        glyphs = votes @ self._kin + doubt * self._strangers
        glyphs *= mass / (glyphs.sum(axis=1, keepdims=True) + FLOOR)
        extents = pieces.extents(runs[best])
        read = self.recogniser.letters[letters[best].argmax(axis=1)]
        spaces = np.zeros((max(len(best) - 1, 0), len(self.alphabet)))
        spaces[:, SPACE] = self.spacing.spaces(extents, read)
        columns = pieces.bodies.mean(axis=1), (extents[1:, 0] + extents[:-1, 1]) / 2
        return np.concatenate(columns), np.vstack((glyphs, spaces))

    @cached_property
    def _strangers(self) -> Floats:
        return UNSEEN / (1 + self.seen) * (np.arange(len(self.seen)) >= UNKNOWN)

    @cached_property
    def _kin(self) -> Floats:
        """From the classifier's letters (rows) to the alphabet, so rare forms stay possible."""
        letters = self.recogniser.letters
        bases = np.array([split_marks(letter)[0] for letter in self.alphabet.letters])
        kin = (bases[letters, None] == bases) * KIN / (1 + self.seen)
        kin /= np.sqrt(1 + self.seen[letters, None])
        kin[np.arange(len(letters)), letters] = 1
        return kin


def likely_runs(pieces: Pieces, cutting: Floats) -> Indices:
    if not len(pieces):
        return pieces.runs
    shares = Lattice.of(pieces, pieces.runs).weigh(cutting)[0]
    return pieces.runs[shares[: len(pieces.runs)] >= WORTH_ASKING]


def sharpened(shares: Floats, sharpness: float) -> Floats:
    powers = (shares / (shares.max(axis=1, keepdims=True) + 1e-300) + FLOOR) ** sharpness
    return powers / powers.sum(axis=1, keepdims=True)


def opinions(letters: Floats, junk: Floats, sharpness: float) -> Floats:
    """What the classifier says for a run being one glyph."""
    clarity = sharpened(letters, sharpness).max(axis=1)
    logs = np.log(np.column_stack((letters.max(axis=1), junk)) + 1e-4)
    return np.column_stack((logs, np.log(clarity), junk))


def _spread(wanted: Floats, peaks: Floats, steps: int) -> Indices:
    """A step of its own for each peak, in order and near the one wanted.

    A letter that is repeated needs a blank step between, or it would be read once.
    """
    likeliest, strong = peaks.argmax(axis=1), peaks.max(axis=1, initial=0) > 0.3
    repeats = (np.diff(likeliest, prepend=-1) == 0) & strong & np.roll(strong, 1)
    least = np.arange(len(peaks)) + np.cumsum(repeats) * (len(peaks) + repeats.sum() <= steps)
    slack = wanted - least
    slack = (np.maximum.accumulate(slack) + np.minimum.accumulate(slack[::-1])[::-1]) / 2
    return least + slack.clip(0, steps - 1 - least.max(initial=0)).astype(np.intp)
