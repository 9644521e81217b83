"""Boxes and outlines: their bounds, unions and overlaps."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain

from greekglyph.document.page import Box, Line, Point, Word


def as_box(numbers: Sequence[float]) -> Box | None:
    """The bounds of x, y, x, y, ..."""
    if len(numbers) < 2:
        return None
    xs, ys = sorted(numbers[::2]), sorted(numbers[1::2])
    return Box(xs[0], ys[0], xs[-1], ys[-1])


def bounds(points: Iterable[Point]) -> Box | None:
    return as_box([*chain(*points)])


def union(boxes: Iterable[Box | None]) -> Box | None:
    return as_box([number for box in boxes if box for number in box])


def corners(box: Box | None) -> tuple[Point, ...]:
    if box is None:
        return ()
    return (box.x0, box.y0), (box.x1, box.y0), (box.x1, box.y1), (box.x0, box.y1)


def overlap_across(one: Box, other: Box) -> float:
    return max(0.0, min(one.x1, other.x1) - max(one.x0, other.x0))


def overlap_down(one: Box, other: Box) -> float:
    return max(0.0, min(one.y1, other.y1) - max(one.y0, other.y0))


def area(box: Box) -> float:
    return (box.x1 - box.x0) * (box.y1 - box.y0)


def overlap(one: Box, other: Box) -> float:
    """The area that two boxes share."""
    return overlap_across(one, other) * overlap_down(one, other)


def slice_across(box: Box, start: int, stop: int, count: int) -> Box:
    """Columns `start` to `stop` of a box cut into `count` equal columns."""
    step = (box.x1 - box.x0) / max(count, 1)
    return Box(box.x0 + start * step, box.y0, box.x0 + stop * step, box.y1)


def share_across(box: Box, texts: Sequence[str]) -> Iterator[Box]:
    """A box for each of the words that fill `box`, as if all characters were equally wide."""
    start, length = 0, len(" ".join(texts))
    for text in texts:
        yield slice_across(box, start, start + len(text), length)
        start += len(text) + 1


def scaled(box: Box | None, across: float, down: float) -> Box | None:
    return box and Box(box.x0 * across, box.y0 * down, box.x1 * across, box.y1 * down)


def scaled_word(word: Word, across: float, down: float) -> Word:
    if across == down == 1:
        return word
    glyphs = tuple(replace(glyph, box=scaled(glyph.box, across, down)) for glyph in word.glyphs)
    return replace(word, box=scaled(word.box, across, down), glyphs=glyphs)


def scaled_line(line: Line, across: float, down: float) -> Line:
    outline, baseline = (
        tuple((x * across, y * down) for x, y in points) for points in (line.outline, line.baseline)
    )
    words = tuple(scaled_word(word, across, down) for word in line.words)
    return replace(line, outline=outline, baseline=baseline, words=words)
