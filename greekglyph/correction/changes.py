"""A correction as it is reported to the user."""

from dataclasses import dataclass


@dataclass(frozen=True, slots=True)
class Change:
    """`line` is the line's id, and empty for a line that the engine had missed."""

    line: str
    before: str
    after: str
    confidence: float
