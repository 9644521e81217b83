"""Telling a page's furniture from its text: running head, page number, signature and margins.

Lengths are in x-heights on the level page.
"""

import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
import regex

from greekglyph.document.page import Word
from greekglyph.imaging.baseline import Baseline
from greekglyph.layout.columns import PageGeometry
from greekglyph.layout.order import Column, Placed, in_rows
from greekglyph.text.speakers import LABEL
from greekglyph.text.unicode import RAISED_DIGITS

FULL_LINE = 14
"""A segment this wide shows where the type area is."""
SET_APART, IN_MARGIN = 1.7, 0.8
"""The space that parts a number from its row; how far outside the type area its middle lies."""
WORD_SPACE = 0.9
HEAD_ZONE, HEAD_WIDTH = 0.2, 0.8
"""A running head is in this upper share of the image, and fills at most this share of a line."""
OTHER_SIZE = 1.25
"""The ratio of sizes from which a row belongs to another block, with other edges."""
LONGEST_SIGNATURE = 16
"""Characters."""

_NUMBER = regex.compile(r"[(\[-]*(\d|\d[\dIlOoS]{1,3}|[\dIlOoS]{1,3}\d)[a-e]?[)\].-]*")
_LINE_NUMBER = regex.compile(r"\(?(\d|\d[\dIlOoS]{1,3}|[\dIlOoS]{1,3}\d)[a-e]?|\(\d+\)")
_GLUED = regex.compile(rf"([0-9{RAISED_DIGITS}]{{1,4}})(\p{{Greek}}.*)?")
_ROMAN = regex.compile(r"[ivxl]+\.?|[IVXLΙΧ]+\.?")


@dataclass(frozen=True)
class Text:
    """Words on a baseline, with their boxes in the image's pixels."""

    words: tuple[Word, ...]
    baseline: Baseline

    def __str__(self) -> str:
        return " ".join(word.text for word in self.words)


Segment = Placed[Text]
Typed = tuple[str, list[Segment]]
"""A region's type, and its segments."""


def type_area(segments: Sequence[Segment]) -> tuple[float, float]:
    full = [each for each in segments if each.width > FULL_LINE] or segments
    lefts, rights = [each.left for each in full], [each.right for each in full]
    return float(np.quantile(lefts, 0.12)), float(np.quantile(rights, 0.88))


def head_and_foot(
    segments: Sequence[Segment], page: PageGeometry
) -> tuple[list[Typed], list[Segment], list[Typed]]:
    """The furniture above the text, the text, and the furniture below it."""
    rows = in_rows(segments)
    if len(rows) < 4:
        return [], list(segments), []
    left, right = type_area(segments)
    heights = [row[0].y for row in rows]
    pitch = max(2.0, float(np.quantile(np.diff(heights[:12]), 0.6)))
    head: list[Typed] = []
    # A page number may have a row of its own, above the running head or below it.
    for _ in range(2):
        is_apart = rows[1][0].y - rows[0][0].y > 1.2 * pitch
        is_high = rows[0][0].y * page.x_height < HEAD_ZONE * page.size[1]
        found = _head(rows[0], is_apart, (left, right), page) if is_high else []
        if not found or {kind for kind, _ in found} & {kind for kind, _ in head}:
            break
        head += found
        rows.pop(0)
    foot = []
    last, text = rows[-1], " ".join(str(each.content) for each in rows[-1])
    is_number = len(last) == 1 and _is_page_number(last[0])
    is_apart = is_number or len(last) > 1 or last[0].y - rows[-2][0].y > 1.1 * pitch
    is_indented = last[0].left > left + 2.5 or len(last) > 1
    if len(text) < LONGEST_SIGNATURE and _NUMBER.search(text) and is_indented and is_apart:
        is_page = is_number and all(kind != "page-number" for kind, _ in head)
        foot = [("page-number" if is_page else "signature-mark", rows.pop())]
    return head, [each for row in rows for each in row], foot


def _head(
    row: Sequence[Segment], is_apart: bool, area: tuple[float, float], page: PageGeometry
) -> list[Typed]:
    """A row's page number and running head; nothing if it seems to be a row of the text."""
    middle, measure = sum(area) / 2, area[1] - area[0]
    pieces = [piece for each in row for piece in _numbers_apart(each, page)]
    numbers = list(filter(_is_page_number, pieces))
    title = [each for each in pieces if each not in numbers]
    is_short = sum(each.width for each in title) < HEAD_WIDTH * measure
    is_centred = is_short and any(abs(each.centre - middle) < measure / 8 for each in title)
    in_capitals = is_in_capitals(" ".join(str(each.content) for each in title))
    if title and bool(numbers) + is_apart + in_capitals + is_centred < (2 if is_short else 3):
        return []
    # Of several numbers, the outermost is the page's; the others cite the text.
    number = sorted(numbers, key=lambda each: abs(each.centre - middle))[-1:]
    parts = [("page-number", number), ("header", [each for each in pieces if each not in number])]
    return [(kind, segments) for kind, segments in parts if segments]


def _is_page_number(segment: Segment) -> bool:
    text = str(segment.content).replace(" ", "")
    return bool(_NUMBER.fullmatch(text) or _ROMAN.fullmatch(text))


def is_in_capitals(text: str) -> bool:
    return sum(map(str.isupper, text)) > 0.7 * sum(map(str.isalpha, text))


def _numbers_apart(segment: Segment, page: PageGeometry) -> Iterator[Segment]:
    """The segment, with a number at either end cut off if a wide space sets it apart."""
    words = segment.content.words
    cuts = {0, len(words)}
    for cut, word in ((1, words[0]), (len(words) - 1, words[-1])) if len(words) > 1 else ():
        if _NUMBER.fullmatch(word.text) and _gap(words, cut, page) > SET_APART:
            cuts.add(cut)
    return (_part(segment, start, stop, page) for start, stop in pairwise(sorted(cuts)))


def _gap(words: Sequence[Word], cut: int, page: PageGeometry) -> float:
    before, after = words[cut - 1].box, words[cut].box
    return (after.x0 - before.x1) / page.x_height if before and after else 0.0


def _part(segment: Segment, start: int, stop: int, page: PageGeometry) -> Segment:
    words, line = segment.content.words, segment.content.baseline
    first, last = words[start].box, words[stop - 1].box
    left = first.x0 if start and first else line.left
    right = max(left + 1, last.x1 if stop < len(words) and last else line.right)
    xs = np.array([left, *line.xs[(left < line.xs) & (line.xs < right)], right])
    baseline = replace(line, xs=xs, ys=np.interp(xs, line.xs, line.ys))
    return Placed.on(baseline, Text(words[start:stop], baseline), page)


def side_notes(
    segments: Sequence[Segment], page: PageGeometry
) -> tuple[list[Typed], list[Segment]]:
    """What stands outside the type area and is neither a number nor a label; and the rest.

    A strip of words at the very edge of the image is the facing page, and has the type `other`.
    """
    full = [each for each in segments if each.width > FULL_LINE]
    if len(full) < 4:
        return [], list(segments)
    left, right = sorted(each.left for each in full)[1], sorted(each.right for each in full)[-2]
    notes: list[Typed] = []
    for is_outside in (lambda s: s.right < left + 0.5, lambda s: s.left > right - 0.5):
        outside = sorted(filter(is_outside, segments), key=lambda each: each.y)
        runs: list[list[Segment]] = []
        for each in outside:
            if not runs or each.y - runs[-1][-1].y > 3.2:
                runs.append([])
            runs[-1].append(each)
        at_edge = [each for each in outside if _distance_to_edge(each, page) < 1.5]
        is_facing = len(at_edge) > 4 and sum(map(_is_wording, at_edge)) > 2
        if is_facing:
            notes.append(("other", [s for s in outside if max(left - s.right, s.left - right) > 2]))
        else:
            notes += [("marginalia", run) for run in runs if sum(map(_is_wording, run)) > 1]
    taken = {each for _, run in notes for each in run}
    return notes, [each for each in segments if each not in taken]


def _distance_to_edge(segment: Segment, page: PageGeometry) -> float:
    line = segment.content.baseline
    return min(line.left, page.size[0] - line.right) / page.x_height


def _is_wording(segment: Segment) -> bool:
    text = str(segment.content)
    return sum(map(str.isalpha, text)) > 1 and not LABEL.fullmatch(text)


def line_numbers(
    column: Column[Text], page: PageGeometry
) -> Iterator[tuple[list[Segment], list[Segment]]]:
    """For each row of a column: its text, and the numbers that stand in the margin beside it."""
    rows = column.rows
    for at, row in enumerate(rows):
        # The edges are those of the rows around, so that no indent further off misleads.
        around = rows[max(0, at - 4) : at] + rows[at + 1 : at + 5]
        around = [other for other in around if not _is_other_type(row, other)] or [row]
        lefts = sorted(r[0].left for r in _unnumbered(around, 0))
        rights = sorted(r[-1].right for r in _unnumbered(around, -1))
        edges = lefts[len(lefts) // 6], rights[-1 - len(rights) // 6]
        text, numbers = list(row), []
        for end, edge in zip((0, -1), edges, strict=True):
            if text and (number := _take_number(text, end, edge, page)):
                numbers.append(number)
        yield text, numbers


def _is_other_type(*rows: Sequence[Segment]) -> bool:
    first, second = (max(row, key=lambda each: each.width) for row in rows)
    return first.width > FULL_LINE and not 1 / OTHER_SIZE < first.size / second.size < OTHER_SIZE


def _unnumbered(rows: list[list[Segment]], end: int) -> list[list[Segment]]:
    return [r for r in rows if not _LINE_NUMBER.fullmatch(r[end].content.words[end].text)] or rows


def _unglued(segment: Segment) -> Segment:
    """With a line number as a word of its own, though it was read as raised or glued to a word.

    A raised number that is no multiple of five is more likely the mark of a note.
    """
    first, *others = segment.content.words
    match = _GLUED.fullmatch(first.text)
    if not match or not first.box or first.confirmed:
        return segment
    number = unicodedata.normalize("NFKC", match[1])
    if number == first.text or (number != match[1] and int(number) % 5):
        return segment
    box, letters = first.box, first.glyphs[len(number) :]
    cut = box.x0 + (box.x1 - box.x0) * len(number) / len(first.text)
    words = [Word(number, box._replace(x1=cut), first.confidence)]
    if match[2]:
        words.append(replace(first, text=match[2], box=box._replace(x0=cut), glyphs=letters))
    return replace(segment, content=replace(segment.content, words=(*words, *others)))


def _take_number(row: list[Segment], end: int, edge: float, page: PageGeometry) -> Segment | None:
    """Remove from one end of a row (0 or -1) a number that is set apart or hangs in the margin."""
    segment, outward = row[end] if end else _unglued(row[0]), 1 if end else -1
    count = len(segment.content.words)
    if not _LINE_NUMBER.fullmatch(segment.content.words[end].text.rstrip("." * (count == 1))):
        return None
    number, rest = segment, row[1:] if end == 0 else row[:-1]
    if count > 1:
        cut = count - 1 if end else 1
        halves = _part(segment, 0, cut, page), _part(segment, cut, count, page)
        number, rest = halves[end], [*rest, halves[0]] if end else [halves[1], *rest]
    gap = (
        np.inf if not rest else number.left - rest[-1].right if end else rest[0].left - number.right
    )
    outside = outward * (number.centre - edge)
    # On the right, a ragged line may simply end in a number, as those of an index do.
    hangs = outside > IN_MARGIN and (end == 0 or gap > WORD_SPACE)
    if hangs or (rest and gap > SET_APART and (outside > -1 or gap > 2 * SET_APART)):
        row[:] = rest
        return number
    return None
