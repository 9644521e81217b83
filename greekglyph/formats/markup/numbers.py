"""Numbers, points and boxes as page files spell them."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from greekglyph.document.geometry import as_box
from greekglyph.document.page import Box, Point
from greekglyph.formats.markup.limits import MAX_COORDINATE


def parse_number(text: str | None) -> float | None:
    """A finite number, or None for anything else."""
    if not text:
        return None
    try:
        number = float(text)
    except ValueError:
        return None
    return number if abs(number) <= MAX_COORDINATE else None


@lru_cache(maxsize=4096)
def parse_confidence(text: str | None, full: float = 1.0) -> float | None:
    """A confidence from 0 to 1, given one from 0 to `full`. Percentages are recognised."""
    number = parse_number(text)
    if number is None or not 0 <= number <= 100:
        return None
    return number / (full if number <= full else 100)


class _KnownNumbers(dict[str | None, float]):
    """Pages repeat a few thousand coordinates, and looking one up is quicker than checking it."""

    def __missing__(self, text: str | None) -> float:
        if text is None or (value := parse_number(text)) is None:
            raise KeyError(text)
        if len(text) <= 4 and text.isascii() and text.isdigit():
            self[text] = value
        return value


number = _KnownNumbers().__getitem__
"""As `parse_number`, but it raises KeyError for anything else."""


def parse_numbers(text: str | None) -> list[float]:
    """Numbers apart by spaces or commas; none at all if one is unreadable."""
    try:
        return list(map(number, text.replace(",", " ").split())) if text else []
    except KeyError:
        return []


def parse_size(width: str | None, height: str | None) -> tuple[float, float] | None:
    across, down = parse_number(width), parse_number(height)
    return (across, down) if across and down and across > 0 and down > 0 else None


def as_points(numbers: Sequence[float]) -> tuple[Point, ...]:
    return tuple(zip(numbers[::2], numbers[1::2]))  # noqa: B905 (the keyword is slow)


RECTANGLE = re.compile(r"([0-9]{1,9}),([0-9]{1,9}) ([0-9]{1,9}),\2 \3,([0-9]{1,9}) \1,\4")
"""Points that run round a rectangle, as those of most words and glyphs do."""


def parse_rectangle(points: str) -> Box | None:
    """None unless the points run clockwise round it, from its top left."""
    if match := RECTANGLE.fullmatch(points):
        left, top, right, bottom = match.groups()
        sides = number(left), number(top), number(right), number(bottom)
        if sides[0] <= sides[2] and sides[1] <= sides[3]:
            return tuple.__new__(Box, sides)  # twice as quick as Box(...)
    return None


def parse_box(points: str) -> Box | None:
    return parse_rectangle(points) or as_box(parse_numbers(points))


class _KnownWholes(dict[float, int]):
    def __missing__(self, number: float) -> int:
        rounded = max(0, round(number))
        if rounded == number and rounded < 10_000:
            self[number] = rounded
        return rounded


whole = _KnownWholes().__getitem__
"""A coordinate that every schema accepts."""


def format_points(points: Iterable[Point], comma: str = ",") -> str:
    """`comma` stands between x and y: ALTO and hOCR have a space there."""
    return " ".join([f"{whole(x)}{comma}{whole(y)}" for x, y in points])


def format_confidence(confidence: float) -> str:
    return f"{min(1.0, max(0.0, confidence)):.3f}"
