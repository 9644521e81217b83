"""What every format's reader offers: a parsed file comes in, and a `Page` goes out."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterable, Sequence
from dataclasses import replace

from greekglyph.document.page import Box, Page, Word
from greekglyph.errors import FileError
from greekglyph.formats.elements.marks import Mark, with_earlier, with_marks
from greekglyph.formats.elements.proofread import is_flagged
from greekglyph.formats.elements.segments import BoundLine, Run, Segment, bind_words
from greekglyph.formats.markup.limits import MAX_LINE_LENGTH
from greekglyph.formats.markup.parsing import Markup
from greekglyph.formats.markup.tree import Element, Ids


class Reader(ABC):
    """`page` is what the file says, and `lines` ties each of its lines to the elements.

    `element` is that of the file's first page, and `text_regions` are those that may take a line.
    """

    page: Page
    lines: list[BoundLine]
    element: Element
    text_regions: list[Element]
    page_count = 1

    def __init__(self, markup: Markup) -> None:
        self.markup = markup
        self.ids = Ids(markup.root)

    @abstractmethod
    def box(self, element: Element) -> Box | None: ...

    def _check_length(self, text: str, segments: Sequence[Segment]) -> None:
        held = sum(
            [max(len(n.text), len(n.glyphs)) if n.glyphs else len(n.text) or 1 for n in segments]
        )
        if max(len(text), held) > MAX_LINE_LENGTH:
            cause = f"has a line longer than the limit of {MAX_LINE_LENGTH} characters"
            raise FileError(self.markup.path, cause)

    def _words(
        self, text: str, segments: Sequence[Segment], earlier: str | None, marks: Collection[Mark]
    ) -> tuple[tuple[Word, ...], list[Run]]:
        """A line's words with their proofreading marks and engine's readings, and its runs."""
        words, runs = bind_words(text, segments)
        if earlier is not None or any(segment.earlier is not None for segment in segments):
            words = with_earlier(words, runs, earlier)
        words = with_marks(words, marks)
        for start, stop, held in runs if self.markup.has_flags else ():
            if any(is_flagged(segment.element) for segment in held):
                words = (*words[:start], *_confirmed(words[start:stop]), *words[stop:])
        return words, runs

    def _confirm_lines(self, by_person: Iterable[bool]) -> None:
        """Confirm whole lines: those given, and those flagged on themselves or around them."""
        for bound, is_given in zip(self.lines, by_person, strict=True):
            if is_given or is_flagged(bound.element) or is_flagged(bound.region):
                bound.line = replace(bound.line, words=_confirmed(bound.line.words))


def _confirmed(words: Iterable[Word]) -> tuple[Word, ...]:
    return tuple(replace(word, confirmed=True) for word in words)
