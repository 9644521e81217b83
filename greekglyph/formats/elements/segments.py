"""How the words of a line relate to the elements that hold them.

A file's word elements, here called segments, need not be words. One may hold a whole line, a
comma, or a space, and in PAGE they may be out of order or contradict the line's own text.
"""

import unicodedata
from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import accumulate, count, pairwise
from typing import Any, NamedTuple

from rapidfuzz.distance import Levenshtein

from greekglyph.document.geometry import union
from greekglyph.document.page import PLAIN, Box, Glyph, Line, Word
from greekglyph.formats.markup.tree import Element
from greekglyph.text.offsets import is_mark

_OPENING = frozenset("([{⟨⟦«“‘„")
_CLOSING = frozenset(".,;:!?)]}⟩⟧»”’'\u1fbd\u1fbf·\u0387\u037e-")


@dataclass(slots=True, eq=False)
class Segment:
    """A word element. `gap` holds the elements that stand for the space after it."""

    element: Element
    text: str
    box: Box | None = None
    confidence: float | None = None
    glyphs: tuple[Glyph, ...] = ()
    glyph_elements: Sequence[Element] = ()
    gap: list[Element] = field(default_factory=list)
    spaced: bool = False  # the file shows a space after it, by an element or otherwise
    earlier: str | None = None  # the engine's reading, kept by a correction

    @property
    def first_reading(self) -> str:
        return self.text if self.earlier is None else self.earlier


class Run(NamedTuple):
    """The words `start` to `stop` of a line and the segments that hold just those words."""

    start: int
    stop: int
    segments: tuple[Segment, ...]


_run = partial(tuple.__new__, Run)
"""As `Run._make`, but with no call of Python's own for each word."""


@dataclass(slots=True, eq=False)
class BoundLine:
    """A line tied to its elements. `text` has its spaces as in the file."""

    line: Line
    element: Element
    region: Element
    text: str
    segments: Sequence[Segment] = ()
    runs: Sequence[Run] = ()


def least_confidence(confidences: Iterable[float | None]) -> float | None:
    return min((each for each in confidences if each is not None), default=None)


def has_lone_marks(segments: Sequence[Segment]) -> bool:
    """Whether the file gives combining marks glyphs of their own."""
    return any(is_mark(glyph.text[0]) for each in segments for glyph in each.glyphs if glyph.text)


def shows_spaces(segments: Sequence[Segment]) -> bool:
    return any(segment.spaced for segment in segments[:-1])


def clings(left: str, right: str) -> bool:
    """Whether one of two neighbours is punctuation that belongs to the other."""
    return _OPENING.issuperset(left) or _CLOSING.issuperset(right)


def join_segments(segments: Sequence[Segment], marks_spaces: bool) -> str:
    """The text of a line that has none but its segments'.

    Many files mark no spaces, so segments are words apart unless the file `marks_spaces`
    elsewhere and one of the two is only punctuation.
    """
    filled = [segment for segment in segments if segment.text.strip()]
    parts = [segment.text for segment in filled[:1]]
    for left, right in pairwise(filled):
        if left.spaced or not (marks_spaces and clings(left.text, right.text)):
            parts.append(" ")
        parts.append(right.text)
    return "".join(parts)


def bind_words(text: str, segments: Sequence[Segment]) -> tuple[tuple[Word, ...], list[Run]]:
    """The words of `text`, with what the segments know of them, and the runs that cover them."""
    tokens = text.split()
    filled = [segment for segment in segments if segment.text.strip()]
    by_position = [*map(filled.__getitem__, left_to_right([each.box for each in filled]))]
    # Position comes first, since it alone tells two equal words apart.
    for held in (by_position, filled):
        if tokens == [segment.text for segment in held]:
            return _plain_words(held), list(map(_run, zip(count(), count(1), zip(held))))
    runs = _find_runs(tokens, filled, by_position, segments)
    return tuple(word for run in runs for word in _words_of(run, tokens)), runs


class _Unfrozen:
    """Laid out as a `Word`, which it becomes."""

    __slots__ = Word.__slots__


def _plain_words(segments: Sequence[Segment]) -> tuple[Word, ...]:
    """One for each. A frozen class sets each field by a call, which takes four times as long."""
    words = []
    for each in segments:
        word: Any = _Unfrozen()
        word.text, word.box, word.confidence = each.text, each.box, each.confidence
        word.glyphs, word.confirmed, word.earlier, word.style = each.glyphs, False, None, PLAIN
        word.__class__ = Word
        words.append(word)
    return tuple(words)


def left_to_right(boxes: Sequence[Box | None]) -> list[int]:
    """Indices in order of position; in the given order if a box is missing."""
    centres = [box.x0 + box.x1 for box in boxes if box]
    if len(centres) < len(boxes):
        return list(range(len(boxes)))
    return sorted(range(len(boxes)), key=centres.__getitem__)


def _key(text: str) -> str:
    return unicodedata.normalize("NFD", "".join(text.split()))


def _find_runs(
    tokens: list[str], filled: list[Segment], by_position: list[Segment], every: Sequence[Segment]
) -> list[Run]:
    keys = [_key(token) for token in tokens]
    wanted = "".join(keys)
    for order in (filled, by_position):
        if "".join(_key(segment.text) for segment in order) == wanted:
            return _cut_at_shared_ends(keys, order)
    if Counter(keys) == Counter(_key(segment.text) for segment in filled):
        waiting: dict[str, deque[Segment]] = defaultdict(deque)
        for segment in by_position:
            waiting[_key(segment.text)].append(segment)
        return [Run(at, at + 1, (waiting[key].popleft(),)) for at, key in enumerate(keys)]
    orders = every, [every[index] for index in left_to_right([each.box for each in every])]
    if not filled and len(every) == len(tokens):
        return [Run(at, at + 1, (segment,)) for at, segment in enumerate(every)]
    nearest = min(
        orders, key=lambda order: Levenshtein.distance(wanted, _key("".join(s.text for s in order)))
    )
    return _align(keys, nearest)


def _cut_at_shared_ends(keys: list[str], segments: list[Segment]) -> list[Run]:
    stops = {end: index + 1 for index, end in enumerate(accumulate(map(len, keys)))}
    runs: list[Run] = []
    held: list[Segment] = []
    end = 0
    for segment in segments:
        held.append(segment)
        end += len(_key(segment.text))
        if end in stops:
            runs.append(Run(runs[-1].stop if runs else 0, stops[end], tuple(held)))
            held = []
    return runs


def _align(keys: list[str], segments: Sequence[Segment]) -> list[Run]:
    """Give each segment to the word with which most of its characters align, if any do."""
    # A segment without text stands in as one unknown character, to take up a word left over.
    texts = [_key(segment.text) or "\0" for segment in segments]
    word_at = [index for index, key in enumerate(keys) for _ in range(len(key) + 1)]
    segment_at = [index for index, text in enumerate(texts) for _ in range(len(text) + 1)]
    line, held = " ".join(keys), " ".join(texts)
    votes: list[Counter[int]] = [Counter() for _ in segments]
    for block in Levenshtein.opcodes(line, held):
        pairs = range(block.src_start, block.src_end), range(block.dest_start, block.dest_end)
        for here, there in zip(*pairs, strict=False):
            if line[here] != " " and held[there] != " ":
                votes[segment_at[there]][word_at[here]] += 2 if block.tag == "equal" else 1
    holders: list[list[Segment]] = [[] for _ in keys]
    for segment, vote in zip(segments, votes, strict=True):
        if vote:
            holders[vote.most_common(1)[0][0]].append(segment)
    return [Run(index, index + 1, tuple(holder)) for index, holder in enumerate(holders)]


def _words_of(run: Run, tokens: list[str]) -> list[Word]:
    texts = tokens[run.start : run.stop]
    confidence = least_confidence(each.confidence for each in run.segments)
    glyphs = [glyph for each in run.segments for glyph in each.glyphs if glyph.text.strip()]
    if len(texts) == 1:
        return [Word(texts[0], union(each.box for each in run.segments), confidence, tuple(glyphs))]
    if "".join(glyph.text for glyph in glyphs) != "".join(texts):
        return [Word(text, None, confidence) for text in texts]
    words, waiting = [], deque(glyphs)
    owed = 0
    for text in texts:
        own = []
        owed += len(text)
        while owed > 0:
            own.append(waiting.popleft())
            owed -= len(own[-1].text)
        words.append(Word(text, union(glyph.box for glyph in own), confidence, tuple(own)))
    return words
