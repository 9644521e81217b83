"""The blocks of an edition's page: prose, verse, an apparatus, tables, heads and margins.

Each function fills a `Frame` from its top. Lengths are in x-heights unless they are a frame's.
"""

import math
import random
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

import editorial

from greekglyph.imaging.baseline import Baseline
from line_finder.sheet import SetWord, Sheet, Style

WIDEST_GAP = 9
"""Words this far apart are still labelled as one line, if they are in one column."""


class Frame(NamedTuple):
    """A part of the page in pixels. `top` is the first baseline, and none lies below `bottom`."""

    left: float
    right: float
    top: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left


def between(rng: random.Random, least: float, most: float) -> float:
    """Drawn evenly on a logarithmic scale."""
    return math.exp(rng.uniform(math.log(least), math.log(most)))


def prose(
    sheet: Sheet, frame: Frame, style: Style, wide_gaps: float = 0.0, widest: float = 3.0
) -> list[Baseline]:
    """Paragraphs. The share `wide_gaps` of the spaces are up to `widest` x-heights wider."""
    rng, size = style.rng, style.size
    indent = rng.choice((0, 1.5, 2, 3, 4, -2)) * size
    is_justified = rng.random() < (0.3 if style.is_handwritten else 0.92)
    endings = rng.choice((0.03, 0.1, 0.3))
    rows, y, begins = [], frame.top, rng.random() < 0.4
    rivers = _rivers(frame, style)
    while y <= frame.bottom:
        left = frame.left + (max(indent, 0) if begins else max(-indent, 0))
        begins = rng.random() < endings
        room = (frame.right - left) * (rng.uniform(0.03, 0.95) if begins else 1)
        words, gaps = _fill(style, room, wide_gaps, widest)
        if is_justified and not begins:
            gaps = _justified(words, gaps, room, size)
        if river := next(rivers):
            words, gaps = _across(river, left, room, style) or (words, gaps)
        rows.append(sheet.put(words, gaps, (left, y), style))
        y += style.pitch * (rng.choice((1, 1, 1, 1.3, 2)) if begins else 1)
    return rows


def _fill(
    style: Style, room: float, wide_gaps: float = 0.0, widest: float = 3.0
) -> tuple[list[SetWord], list[float]]:
    """As many words as fit, and at least one; and the gaps between them."""
    rng = style.rng
    first = (style.word() for _ in range(12))
    words = [next((word for word in first if word.width <= room), None) or style.set("a.")]
    gaps: list[float] = []
    room -= words[0].width
    # A compositor would divide the word that does not fit. Trying a few others does as well.
    for _ in range(rng.choice((1, 3, 5))):
        while True:
            word, gap = style.word(), style.space * style.size * rng.uniform(0.85, 1.15)
            gap += rng.uniform(0.3, 1) * widest * style.size * (rng.random() < wide_gaps)
            if word.width + gap > room:
                break
            words.append(word)
            gaps.append(gap)
            room -= word.width + gap
    return words, gaps


def _justified(
    words: Sequence[SetWord], gaps: list[float], room: float, size: float
) -> list[float]:
    """The gaps widened until the words fill the room, unless that would tear the line apart."""
    added = (room - sum(word.width for word in words) - sum(gaps)) / max(1, len(gaps))
    return [gap + added for gap in gaps] if added < WIDEST_GAP * size / 2 else gaps


def _rivers(frame: Frame, style: Style) -> Iterator[tuple[float, float] | None]:
    """For each row, the banks of a river of spaces that runs through a few rows, or None."""
    rng = style.rng
    while True:
        yield from [None] * rng.randint(2, 24)
        x = frame.left + rng.uniform(0.2, 0.8) * frame.width
        width = between(rng, 0.8, 2.2) * style.size
        for _ in range(rng.randint(2, 5)):
            x += rng.gauss(0, 0.25 * style.size)
            yield x, x + width * rng.uniform(0.8, 1.3)


def _across(
    river: tuple[float, float], left: float, room: float, style: Style
) -> tuple[list[SetWord], list[float]] | None:
    """A line with a space at the river. None if it does not reach well beyond both banks."""
    rooms = river[0] - left, left + room - river[1]
    if min(rooms) < 9 * style.size:
        return None
    sides = [_fill(style, each) for each in rooms]
    first, second = (
        _justified(*side, each, style.size) for side, each in zip(sides, rooms, strict=True)
    )
    return sides[0][0] + sides[1][0], [*first, river[1] - river[0], *second]


def verse(sheet: Sheet, frame: Frame, style: Style) -> list[Baseline]:
    """Ragged lines, with speakers before them or above them, lyric indents and shared verses."""
    rng, size = style.rng, style.size
    speakers = rng.choice(("none", "before", "before", "above"))
    labels = [_speaker(style, speakers == "above") for _ in range(4)]
    changes = rng.choice((0.05, 0.2, 0.8))
    hang = max(label.width for label in labels) + between(rng, 0.4, 2.5) * size
    left = frame.left + hang * (speakers == "before" and rng.random() < 0.8)
    is_lyric = rng.random() < 0.35
    measure = (frame.right - left) * rng.choice((1, 1, rng.uniform(0.75, 1)))
    rows, y, rivers = [], frame.top, _rivers(frame, style)
    while y <= frame.bottom:
        has_label = speakers != "none" and rng.random() < changes
        if has_label and speakers == "above":
            label = rng.choice(labels)
            sheet.put([label], [], (left + (measure - label.width) / 2, y), style)
            y += style.pitch * rng.uniform(0.9, 1.2)
            if y > frame.bottom:
                break
        indent = rng.choice((0, 0, 0.05, 0.1, 0.2)) if is_lyric else 0
        indent = measure * (rng.uniform(0.3, 0.7) if rng.random() < 0.03 else indent)
        is_short = rng.random() < (0.6 if is_lyric else 0.05)
        room = (measure - indent) * rng.uniform(0.15 if is_short else 0.75, 1)
        words, gaps = _fill(style, room, 0.03, 1.5)
        x = left + indent
        if river := next(rivers):
            words, gaps = _across(river, x, room, style) or (words, gaps)
        if has_label and speakers == "before":
            label = rng.choice(labels)
            gap = max(x - frame.left - label.width, style.space * size)
            if gap < WIDEST_GAP * size:
                words, gaps, x = [label, *words], [gap, *gaps], frame.left
            else:
                sheet.put([label], [], (frame.left, y), style)
        rows.append(sheet.put(words, gaps, (x, y), style))
        y += style.pitch * (1.7 if rng.random() < 0.04 else 1)
    return rows


def _speaker(style: Style, is_whole: bool) -> SetWord:
    rng = style.rng
    if is_whole:
        name = "".join(rng.choices(editorial.CAPITALS, k=rng.randint(4, 9)))
        return style.resized(rng.uniform(0.7, 1)).set(name + ".", rng.uniform(0, 0.5))
    name = "".join(rng.choices("αβγδεηθικλμνοπρστυφχ", k=4))
    return style.resized(rng.choice((1, 1, 0.8))).set(editorial.speaker(name, rng))


def table(sheet: Sheet, frame: Frame, style: Style) -> list[Baseline]:
    """Contents or an index: entries with a number at the far end, and perhaps dots up to it."""
    rng, size = style.rng, style.size
    has_dots, dot, step = rng.random() < 0.6, style.set("."), rng.uniform(1, 3) * size
    rows, y = [], frame.top
    while y <= frame.bottom:
        words, gaps = _fill(style, (frame.width - 6 * size) * rng.uniform(0.15, 1))
        number = style.set(str(rng.randint(1, 999)))
        room = frame.width - sum(word.width for word in (*words, number)) - sum(gaps)
        while has_dots and room > 2 * step:
            words, gaps, room = [*words, dot], [*gaps, step], room - step - dot.width
        if room < WIDEST_GAP * size:
            words, gaps = [*words, number], [*gaps, max(room, size)]
        else:
            sheet.put([number], [], (frame.right - number.width, y), style)
        rows.append(sheet.put(words, gaps, (frame.left, y), style))
        y += style.pitch
    return rows


def title(sheet: Sheet, frame: Frame, style: Style, most_width: float = 1.0) -> Baseline:
    """One centred line, often in spaced capitals."""
    rng = style.rng
    texts = [style.text() for _ in range(rng.choice((1, 1, 2, 3, 4, 7)))]
    if rng.random() < 0.7:
        texts = ["".join(filter(str.isalnum, text)).upper() or "I." for text in texts]
    if rng.random() < 0.3:
        texts.append(editorial.reference(rng))
    spacing = rng.choice((0, 0, 0.15, 0.4, rng.uniform(0, 1.1)))
    words = [style.set(text, spacing) for text in texts]
    gap = (style.space + 2 * spacing + rng.uniform(0, 0.6)) * style.size
    while words and sum(word.width + gap for word in words) > most_width * frame.width:
        words.pop()
    words = words or [style.set("II.")]
    width = sum(word.width + gap for word in words) - gap
    place = frame.left + (frame.width - width) / 2, frame.top
    return sheet.put(words, [gap] * (len(words) - 1), place, style)


def running_head(sheet: Sheet, frame: Frame, style: Style) -> None:
    """A title with the page number at one end of its row, and perhaps a reference at the other."""
    rng = style.rng
    if rng.random() < 0.85:
        title(sheet, frame, style.resized(rng.uniform(0.7, 1.1)), rng.choice((0.6, 0.6, 0.78)))
    figures = style.resized(rng.uniform(0.8, 1.3))
    number = str(rng.randint(1, rng.choice((9, 9, 99, 999))))
    roman = rng.choice(("", "X", "XXX")) + rng.choice(("X", *editorial.ROMAN_UNITS))
    roman = roman.lower() if rng.random() < 0.6 else roman
    number = roman if rng.random() < 0.2 else number
    ends = [figures.set(number), figures.set(_margin_mark(rng)) if rng.random() < 0.25 else None]
    rng.shuffle(ends)
    for word, side in zip(ends, (0, 1), strict=True):
        if word and word.width < 0.1 * frame.width + style.size:
            place = frame.left + side * (frame.width - word.width), frame.top
            sheet.put([word], [], place, figures, is_margin=True)


def margin_numbers(
    sheet: Sheet, frame: Frame, rows: Sequence[Baseline], style: Style, side: int, room: float
) -> None:
    """Line numbers or section marks, left (-1) or right (1) of the frame, within `room` pixels."""
    rng = style.rng
    figures = replace(style, size=style.size * rng.uniform(0.6, 1.25), is_italic=False)
    gap = between(rng, 0.3, 4) * style.size
    every, start = rng.choice((5, 5, 5, 5, 0, 0)), rng.choice((0, 0, 0, 100, 600, 1200))
    share, is_inside = rng.choice((0.08, 0.2, 0.5)), rng.random() < 0.6
    for count, row in enumerate(rows, rng.randrange(rng.choice((5, 90))) + start):
        if every and count % every == 0:
            word = figures.set(str(count))
        elif rng.random() < (0.02 if every else share):
            word = figures.set(_margin_mark(rng))
        else:
            continue
        # Beside ragged or indented lines, numbers often stand within the frame.
        edge, end = (frame.right, row.right) if side > 0 else (frame.left, row.left)
        near = edge + side * min(gap, room - word.width)
        if is_inside and side * (edge - end) > word.width + 0.4 * style.size:
            near = edge - side * word.width
        if side * (near - end) >= 0.25 * style.size:
            place = near - word.width * (side < 0), row.ys[0] - rng.choice((0, 0.1)) * style.size
            sheet.put([word], [], place, figures, is_margin=True)


def _margin_mark(rng: random.Random) -> str:
    number, letter = rng.randint(1, rng.choice((9, 30, 99, 999))), rng.choice("ABCDEabcde")
    shapes = "{0}|{0}|{0}|{0}|{0}|{0}.|({0})|[{0}]|{1}|{1}|{1}|{0}{1}|{2} {0}|P {0}|p. {0}|§ {0}"
    return rng.choice(shapes.split("|")).format(number, letter, rng.choice(editorial.ROMAN_UNITS))


def side_notes(sheet: Sheet, frame: Frame, style: Style) -> None:
    """A few notes of some short lines each, in a frame that lies in the margin."""
    rng, y = style.rng, frame.top
    while (y := y + rng.uniform(1, 14) * style.pitch) < frame.bottom:
        for _ in range(rng.randint(1, 5)):
            words, gaps = _fill(style, frame.width)
            sheet.put(words, gaps, (frame.left, y), style, is_margin=True)
            y += style.pitch
