"""Converting one file to another format or version.

Between formats, a file becomes a `StructuredFile`, which a writer turns into bytes. Within PAGE or
ALTO its own tree is kept, since that holds more, and is cut to the version's grammar.
"""

from collections.abc import Callable
from copy import deepcopy
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, NamedTuple

from greekglyph.document.book import Typing
from greekglyph.document.geometry import bounds
from greekglyph.document.page import UNITS_PER_INCH
from greekglyph.document.structure import Losses, StructuredFile
from greekglyph.errors import GreekglyphError
from greekglyph.formats.alto import grammar as alto_grammar
from greekglyph.formats.alto.reader import AltoReader
from greekglyph.formats.alto.structure import AltoStructure
from greekglyph.formats.alto.versions import adapt_alto, scale_alto
from greekglyph.formats.alto.writer import AltoWriter
from greekglyph.formats.detection import Reader, open_reader
from greekglyph.formats.editing import Document, editor_for
from greekglyph.formats.elements.assembly import put_in_order
from greekglyph.formats.hocr.reader import HocrReader
from greekglyph.formats.hocr.structure import HocrStructure
from greekglyph.formats.hocr.writer import HocrWriter
from greekglyph.formats.markup.encoding import UTF_8
from greekglyph.formats.markup.grammar import conform, moment
from greekglyph.formats.markup.serialising import DECLARATION
from greekglyph.formats.page import grammar as page_grammar
from greekglyph.formats.page.reader import PageXmlReader
from greekglyph.formats.page.structure import PageXmlStructure
from greekglyph.formats.page.versions import adapt_page
from greekglyph.formats.page.writer import PageXmlWriter
from greekglyph.formats.respelling import respell
from greekglyph.formats.steps import SETTLED_CONVERSION, typing_of
from greekglyph.text.letter_shapes import respelling


class OutputFormat(NamedTuple):
    """`write` makes a file of the last of the `versions`, and names what it could not hold.

    A format that can hold a whole book names a module with `write(book, file)`, which is imported
    only when it is needed.
    """

    suffix: str
    write: Callable[[StructuredFile, Losses], bytes] | None
    versions: tuple[str, ...] = ("",)
    book_writer: str = ""


OUTPUT_FORMATS = {
    "page": OutputFormat(".xml", PageXmlWriter.write, page_grammar.VERSIONS),
    "alto": OutputFormat(".xml", AltoWriter.write, alto_grammar.VERSIONS),
    "hocr": OutputFormat(".hocr", HocrWriter.write),
    "text": OutputFormat(".txt", None, book_writer="greekglyph.formats.plain.writer"),
    "pdf": OutputFormat(".pdf", None, book_writer="greekglyph.formats.pdf.writer"),
    "tei": OutputFormat(".xml", None, book_writer="greekglyph.formats.tei.writer"),
    "docx": OutputFormat(".docx", None, book_writer="greekglyph.formats.docx.writer"),
}
"""Every format that can be written, by the name that `--to` takes. A new one is a row here."""

SUFFIXES = {name: output.suffix for name, output in OUTPUT_FORMATS.items()}
_VERSIONED: dict[type, str] = {PageXmlReader: "page", AltoReader: "alto"}
_STRUCTURES: dict[type, Any] = {
    PageXmlReader: PageXmlStructure,
    AltoReader: AltoStructure,
    HocrReader: HocrStructure,
}


@dataclass(frozen=True, slots=True)
class Picture:
    """What is known of a page's image from outside its file. `scale` is pixels per unit."""

    name: str = ""
    size: tuple[int, int] | None = None
    scale: tuple[float, float] | None = None


def choose_version(to: str, wanted: str | None) -> str:
    """The version that a user means: `3` is ALTO 3.1, `2013-07-15` PAGE 2013, None the latest."""
    if to not in SUFFIXES:
        raise GreekglyphError(f"the format must be one of {', '.join(SUFFIXES)}, not {to}")
    known = OUTPUT_FORMATS[to].versions
    if not wanted:
        return known[-1]
    if len(known) == 1:
        raise GreekglyphError(f"only page and alto have versions to choose from, not {to}")
    for version in reversed(known):
        if wanted in (version, version.partition(".")[0], f"{version}-07-15"):
            return version
    raise GreekglyphError(f"the version of {to} must be one of {', '.join(known)}, not {wanted}")


def prepared(reader: Reader, picture: Picture, form: str, letters: str = "keep") -> Reader:
    """The file read again in pixels and in the Unicode form, if it is not so already."""
    if isinstance(reader, AltoReader) and picture.scale:
        scale_alto(reader.markup.root, *picture.scale)
    elif form == letters == "keep":
        return reader
    if form != "keep":
        editor_for(reader).set_form(form)
    if letters != "keep":
        respell(reader, respelling(letters, " ".join(_texts(reader)), {}))
    return type(reader)(reader.markup)


def convert_to(reader: Reader, to: str, version: str, picture: Picture) -> tuple[bytes, Losses]:
    """The file in the format `to`, and what that could not hold. The reader is used up."""
    losses: Losses = set()
    output = OUTPUT_FORMATS[to]
    if output.write is None:
        return "".join(f"{text}\n" for text in _texts(reader)).encode(errors="replace"), losses
    created = _created(reader)
    step = SETTLED_CONVERSION if typing_of(reader) is Typing.FINAL else "conversion"
    if to == _VERSIONED.get(type(reader)):
        untouched = replace(reader.markup, root=deepcopy(reader.markup.root))
        _name_image(reader, picture)
        if (kept := _to_version(reader, version, created, losses)) and _texts(kept) == _texts(
            reader
        ):
            (document := Document(kept)).record_step(step)
            return document.to_bytes(), losses
        # The file is too far from its schema for its text to survive that way.
        reader, losses = type(reader)(untouched), set()
    structure = structure_of(reader, picture, losses)._replace(steps=[step])
    return write_structure(structure, to, version, losses), losses


def write_structure(
    structure: StructuredFile, to: str, version: str | None, losses: Losses
) -> bytes:
    """With no `version`, in the latest."""
    output = OUTPUT_FORMATS[to]
    assert output.write
    data = output.write(structure, losses)
    if version in (None, output.versions[-1]):
        return data
    older = _to_version(open_reader(Path(to), data), str(version), structure.created, losses)
    if older is None:
        raise GreekglyphError(f"cannot be put into {to} {version}")
    return older.markup.to_bytes()


def format_of(reader: Reader) -> tuple[str, str | None]:
    """The format of a file, and the latest version that has its namespace, if any does."""
    to = _VERSIONED.get(type(reader), "hocr")
    grammar = page_grammar if to == "page" else alto_grammar
    tag = str(reader.markup.root.tag)
    same = [version for version in grammar.VERSIONS if grammar.namespace(version) in tag]
    return to, same[-1] if same else None


def programs_in(reader: Reader) -> list[str]:
    """The programs that a file says have made or changed it."""
    paths = "//*[local-name()='Creator' or local-name()='softwareName']/text()"
    paths += "|//*[local-name()='MetadataItem']/@name|//*[@name='ocr-system']/@content"
    return [" ".join(str(name).split()) for name in reader.markup.root.xpath(paths)]  # type: ignore[union-attr]


def _texts(reader: Reader) -> list[str]:
    return [line.text for line in reader.page.lines if line.words]


def structure_of(reader: Reader, picture: Picture, losses: Losses) -> StructuredFile:
    structure: StructuredFile = _STRUCTURES[type(reader)](reader, losses).read()
    first = structure.pages[0]
    first.image, first.size = first.image or picture.name, first.size or picture.size
    put_in_order(structure.pages, losses)
    unit = structure.unit if structure.unit in UNITS_PER_INCH else "pixel"
    return structure._replace(unit=unit, created=_created(reader))


def _name_image(reader: Reader, picture: Picture) -> None:
    """Enter the image's name and size in a PAGE or ALTO file that lacks them."""
    if not reader.page.size:
        extent = bounds(point for line in reader.page.lines for point in line.outline)
        is_page = isinstance(reader, PageXmlReader)
        names = ("imageWidth", "imageHeight") if is_page else ("WIDTH", "HEIGHT")
        if size := picture.size or (extent and (extent.x1, extent.y1)):
            for name, side in zip(names, size, strict=True):
                reader.element.set(name, str(round(side)))
    if picture.name and not reader.page.image_name:
        editor_for(reader).set_image_name(picture.name)


def _to_version(reader: Reader, version: str, created: str, losses: Losses) -> Reader | None:
    if isinstance(reader, PageXmlReader):
        adapt_page(reader, version, created)
        root = conform(reader.markup.root, page_grammar.grammar(version), losses)
    else:
        assert isinstance(reader, AltoReader)
        adapt_alto(reader, version, losses)
        root = conform(reader.markup.root, alto_grammar.grammar(version), losses)
    if root is None:
        return None
    as_written = {"encoding": UTF_8, "prolog": DECLARATION + "\n", "ending": "\n"}
    return type(reader)(replace(reader.markup, root=root, **as_written))  # type: ignore[arg-type]


def _created(reader: Reader) -> str:
    """When the source says that it was made, or else its file's date, so that runs are alike."""
    root, path = reader.markup.root, Path(reader.markup.path)
    stated = root.findtext("{*}Metadata/{*}Created")
    stated = stated or root.findtext("{*}Description//{*}processingDateTime")
    if when := moment(stated or ""):
        return when
    try:
        changed = datetime.fromtimestamp(path.stat().st_mtime, UTC)
    except (OSError, ValueError):
        changed = datetime.now(UTC)
    return changed.isoformat(timespec="seconds")
