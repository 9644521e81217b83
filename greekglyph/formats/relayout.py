"""Writing a page anew with other regions and lines, in the format and version that it came in."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from pathlib import Path

from greekglyph.document.geometry import bounds, union
from greekglyph.document.page import Line, Word
from greekglyph.document.structure import Part, Region, StructuredFile, StructuredPage, TextLine
from greekglyph.formats.conversion import Picture, format_of, structure_of, write_structure
from greekglyph.formats.detection import Reader, open_reader
from greekglyph.formats.markup.serialising import PROGRAM

Sources = Mapping[int, tuple[int, int]]


def with_regions(reader: Reader, regions: Sequence[Sequence[Line]], sources: Sources) -> Reader:
    """`sources` gives, by a word's identity, the line and place of the word whose id, style and
    language it keeps. Regions without text, such as pictures and rules, stay."""
    structure = structure_of(reader, Picture(), set())
    page = structure.pages[0]
    lines = {line.rank: line for region in page.walk() for line in region.lines}
    old = {
        key: lines[rank].parts[place]
        for key, (rank, place) in sources.items()
        if rank in lines and place < len(lines[rank].parts)
    }
    others = [
        r for r in page.walk() if r.kind != "Text" and r.box and not r.regions and not r.lines
    ]
    page.regions, page.order = [*(_region(each, old) for each in regions), *others], None
    data = write_structure(structure._replace(step="layout analysis"), *format_of(reader), set())
    return open_reader(reader.markup.path, data)


def new_page(
    regions: Sequence[Sequence[Line]], image: str, size: tuple[int, int], created: str, name: Path
) -> Reader:
    """A PAGE file of text that no other engine read."""
    page = StructuredPage(image=image, size=size, regions=[_region(each, {}) for each in regions])
    structure = StructuredFile([page], PROGRAM, created=created, step="recognition")
    return open_reader(name, write_structure(structure, "page", None, set()))


def _region(lines: Sequence[Line], old: Mapping[int, Part]) -> Region:
    made = [
        TextLine(
            line.text,
            bounds(line.outline),
            polygon=line.outline,
            parts=[_word(word, old.get(id(word))) for word in line.words if word.box],
            baseline=line.baseline,
            words=line.words,
        )
        for line in lines
    ]
    return Region(box=union(line.box for line in made), type=lines[0].region_type, lines=made)


def _word(word: Word, old: Part | None) -> Part:
    if old and old.text == word.text:
        return old
    glyphs = [Part(glyph.text, glyph.box or word.box, glyph.confidence) for glyph in word.glyphs]
    new = replace(old or Part(), text=word.text, box=word.box, confidence=word.confidence)
    return replace(new, polygon=(), earlier=word.earlier, parts=glyphs if old and old.parts else ())
