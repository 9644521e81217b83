"""Writing a page anew with other regions and lines, in the format and version that it came in."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import compress

from greekglyph.document.geometry import bounds, union
from greekglyph.document.page import Line, Word
from greekglyph.document.structure import (
    WORD_EFFECTS,
    Part,
    Region,
    StructuredFile,
    StructuredPage,
    TextLine,
)
from greekglyph.document.turning import Turn
from greekglyph.formats.conversion import Picture, format_of, structure_of, write_structure
from greekglyph.formats.detection import Reader
from greekglyph.formats.markup.numbers import parse_number
from greekglyph.formats.markup.serialising import PROGRAM
from greekglyph.formats.page.reader import PageXmlReader
from greekglyph.formats.steps import LAYOUT

Sources = Mapping[int, tuple[int, int]]
Rewriter = Callable[[Sequence[Sequence[Line]]], bytes]


def with_regions(
    reader: Reader,
    regions: Sequence[Sequence[Line]],
    sources: Sources,
    turn: Turn | None = None,
    to: str = "",
    steps: Sequence[str] = (LAYOUT,),
) -> bytes:
    """`sources` gives, by a word's identity, the line and place of the word whose id, style and
    language it keeps. Regions without text, such as pictures and rules, stay. `turn` leads from
    the lines to the user's image. A format `to` is written in its latest version."""
    structure = structure_of(reader, Picture(), set())
    page = structure.pages[0]
    lines = {line.rank: line for region in page.walk() for line in region.lines}
    old = {
        key: lines[rank].parts[place]
        for key, (rank, place) in sources.items()
        if rank in lines and place < len(lines[rank].parts)
    }
    others = [r for r in page.walk() if r.kind != "Text" and r.box and not (r.regions or r.lines)]
    page.regions, page.order = [_region(each, old, turn) for each in regions], None
    if turn and turn.moves:
        page.size, page.print_space, page.orientation = turn.new_size, None, _angle(turn)
    else:
        page.regions += others
    kind = (to, None) if to else format_of(reader)
    parts_hyphens = bool(to) or reader.markup.root.find(".//{*}HYP") is not None
    structure = structure._replace(steps=steps, parts_hyphens=parts_hyphens)
    return write_structure(structure, *kind, set())


def new_page(
    regions: Sequence[Sequence[Line]],
    image_name: str,
    turn: Turn,
    created: str,
    steps: Sequence[str],
) -> bytes:
    """A PAGE file of text that no other engine read."""
    blank = StructuredPage(image=image_name, size=turn.new_size, orientation=_angle(turn))
    return _written(blank, created, steps, regions, turn)


def rewriter(reader: Reader, steps: Sequence[str]) -> Rewriter | None:
    """What writes a file of `new_page` again with other regions, and so spares parsing it again.

    None for any other file, which may hold more than its lines tell.
    """
    if not isinstance(reader, PageXmlReader):
        return None
    root, angle = reader.markup.root, parse_number(reader.element.get("orientation"))
    if root.findtext("{*}Metadata/{*}Creator") != PROGRAM:
        return None
    blank = StructuredPage(image=reader.page.image_name, size=reader.page.size, orientation=angle)
    return partial(_written, blank, root.findtext("{*}Metadata/{*}Created") or "", steps)


def _written(
    blank: StructuredPage,
    created: str,
    steps: Sequence[str],
    regions: Sequence[Sequence[Line]],
    turn: Turn | None = None,
) -> bytes:
    page = replace(blank, regions=[_region(each, {}, turn) for each in regions])
    structure = StructuredFile([page], PROGRAM, created=created, steps=steps)
    return write_structure(structure, "page", None, set())


def _angle(back: Turn) -> float:
    """Degrees clockwise that set the user's image upright."""
    return (0, 90, 180, -90)[back.quarters]


def _region(lines: Sequence[Line], old: Mapping[int, Part], turn: Turn | None) -> Region:
    made = []
    for upright in lines:
        line = turn.line(upright) if turn else upright
        olds = (old.get(id(word)) for word in upright.words)
        parts = [_word(word, was) for word, was in zip(line.words, olds, strict=True) if word.box]
        made.append(TextLine(line.text, bounds(line.outline), polygon=line.outline, parts=parts))
        made[-1].baseline, made[-1].words = line.baseline, line.words
        made[-1].id, made[-1].numbers = line.id, line.numbers
    return Region(box=union(line.box for line in made), type=lines[0].region_type, lines=made)


def _word(word: Word, old: Part | None) -> Part:
    """A word keeps any style that the engine gave it."""
    part = _part(word, old)
    if effects := frozenset(compress(WORD_EFFECTS, word.style)):
        return replace(part, style=part.style._replace(effects=part.style.effects | effects))
    return part


def _part(word: Word, old: Part | None) -> Part:
    if old and (old.text, old.box) == (word.text, word.box):
        return old
    glyphs = [Part(glyph.text, glyph.box or word.box, glyph.confidence) for glyph in word.glyphs]
    if not old:
        return Part(word.text, word.box, word.confidence, earlier=word.earlier)
    new = replace(old, text=word.text, box=word.box, confidence=word.confidence)
    return replace(new, polygon=(), earlier=word.earlier, parts=glyphs if old.parts else ())
