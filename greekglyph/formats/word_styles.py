"""A file's lines with the style of each word, which only books and new pages have a use for."""

from collections.abc import Callable
from dataclasses import replace

from greekglyph.document.page import PLAIN, Line, WordStyle
from greekglyph.document.structure import WORD_EFFECTS
from greekglyph.formats.alto.reader import AltoReader
from greekglyph.formats.alto.structure import AltoStructure
from greekglyph.formats.detection import Reader
from greekglyph.formats.hocr.reader import HocrReader
from greekglyph.formats.hocr.structure import effects_of as hocr_effects
from greekglyph.formats.markup.tree import Element
from greekglyph.formats.page.structure import effects_of as page_effects


def styled_lines(reader: Reader) -> list[Line]:
    """A word has its own styles and those of its line."""
    effects_of: Callable[[Element], frozenset[str]] = page_effects
    if isinstance(reader, AltoReader):
        effects_of = AltoStructure(reader, set()).effects_of
    elif isinstance(reader, HocrReader):
        effects_of = hocr_effects
    lines = []
    for bound in reader.lines:
        shared = effects_of(bound.element)
        effects = [shared] * len(bound.line.words)
        for start, stop, segments in bound.runs:
            if segments and (own := effects_of(segments[0].element)):
                effects[start:stop] = [shared | own] * (stop - start)
        styles = [
            WordStyle(*(n in each for n in WORD_EFFECTS)) if each else PLAIN for each in effects
        ]
        words = zip(bound.line.words, styles, strict=True)
        styled = tuple(replace(word, style=style) if any(style) else word for word, style in words)
        lines.append(replace(bound.line, words=styled) if any(effects) else bound.line)
    return lines
