"""A correction as it is reported to the user, and how sure it must be. This loads no model."""

from dataclasses import dataclass

from greekglyph.errors import GreekglyphError


@dataclass(frozen=True, slots=True)
class Change:
    """`line` is the line's id, and empty for a line that the engine had missed."""

    line: str
    before: str
    after: str
    confidence: float


def check_caution(caution: float) -> float:
    if not 0 <= caution <= 1:
        raise GreekglyphError(f"caution must be from 0 to 1, not {caution}")
    return float(caution)
