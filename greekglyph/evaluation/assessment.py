"""What is known of a page's words without a transcription. Importing this loads no model."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple


class Signs(NamedTuple):
    """What speaks against a word. The same tuple holds the weight of each item, in log odds."""

    constant: float
    # A fresh reading of the image: the log of the rivals' chance, and of the word's own CTC cost.
    rivals: float
    ctc_cost: float
    # The file. A word that was corrected agrees with the model for that very reason.
    corrected: float
    odds_when_corrected: float
    engine_assurance: float
    # The language.
    surprise: float
    breaks_a_rule: float
    # What printers do one way and editors often the other, so that the image cannot settle it.
    stop_may_be_spaced: float
    grave_before_stop: float


class Alternative(NamedTuple):
    """`text` could stand for the line's words from `start` to `stop`."""

    start: int
    stop: int
    text: str
    chance: float


@dataclass(frozen=True, slots=True)
class Doubt:
    """`chance` is that of the word being wrong. `span` is its left and right on the page."""

    chance: float
    alternatives: tuple[Alternative, ...] = ()
    span: tuple[float, float] | None = None
    signs: Signs | None = None


@dataclass(frozen=True)
class Assessment:
    """A doubt for each word of each line; or none, and a `warning` that says why."""

    lines: Sequence[Sequence[Doubt]] = ()
    warning: str = ""
