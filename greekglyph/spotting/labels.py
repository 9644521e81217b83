"""`label`: accepted hits as transcriptions that `train` reads."""

import io
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from PIL import Image

from greekglyph.batch.record import replacing
from greekglyph.document.geometry import area, bounds, corners, overlap
from greekglyph.document.page import Box, Line, Page, Word
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.formats import read_page
from greekglyph.formats.page.writer import write_lines
from greekglyph.imaging.frame import Ink
from greekglyph.spotting.hits import Hit, pages_of
from greekglyph.spotting.letters import bare_word
from greekglyph.spotting.store import open_index
from greekglyph.system.files import write_atomically
from greekglyph.system.paths import PathName


def label(index: PathName, hits: Sequence[Hit], word: str, output: PathName) -> int:
    """Record in the folder `output` that each hit shows `word`; returns how many were recorded.

    Each page gets a PAGE file with a line for each hit, beside its image. Earlier labels stay,
    but for those of the same places. Split words are left out: where they part is not known.
    """
    word = word.strip()
    if not bare_word(word) or not word.isprintable() or " " in word:
        raise GreekglyphError(f"a label must be one word, not {word!r}")
    whole = [hit for hit in hits if not hit.rest]
    with open_index(Path(index)) as store:
        for ink, page, ranks in pages_of(store, whole):
            # The digest keeps the file from being taken for a transcription of the whole page.
            path = Path(output, f"{page.name}.labels-{page.image_digest[:4].hex()}.xml")
            _label_page(path, ink, [Box(*whole[rank].box) for rank in ranks], word)
    return len(whole)


def _label_page(path: Path, ink: Ink, boxes: Sequence[Box], word: str) -> None:
    height, width = ink.shape
    if outside := [box for box in boxes if box.x1 > width or box.y1 > height]:
        raise FileError(path, f"the box {list(outside[0])} is not on this page")
    image = path.with_suffix(".png")
    page = read_page(path) if path.exists() else Page(path, image.name, (width, height), ())
    lines = list(page.lines)
    for box in boxes:
        lines = [line for line in lines if not _is_at(line, box)]
        lines.append(Line("", corners(box), (Word(word, box),)))
    if not image.exists():
        Image.fromarray(ink == 0).save(buffer := io.BytesIO(), "PNG")
        write_atomically(image, buffer.getvalue())
    with replacing(path):
        write_atomically(path, write_lines(replace(page, lines=tuple(lines)), "labelling"))


def _is_at(line: Line, box: Box) -> bool:
    own = bounds(line.outline)
    return own is not None and overlap(own, box) > 0.5 * max(area(own), area(box))
