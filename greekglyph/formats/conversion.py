"""Converting one file to another format or version.

Between formats, a file becomes sheets (`from_*`), which are written out (`to_*`). Within PAGE or
ALTO its own tree is kept, since that holds more, and is cut to the version's grammar.
"""

from copy import deepcopy
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from pathlib import Path

from greekglyph.document.structure import Losses, StructuredFile
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.formats.alto import grammar as alto_grammar
from greekglyph.formats.alto.reader import AltoReader
from greekglyph.formats.alto.structure import structure_of_alto
from greekglyph.formats.alto.versions import adapt_alto, scale_alto
from greekglyph.formats.alto.writer import write_alto
from greekglyph.formats.detection import Reader, open_reader
from greekglyph.formats.editing import Document
from greekglyph.formats.elements.assembly import settle
from greekglyph.formats.hocr.structure import structure_of_hocr
from greekglyph.formats.hocr.writer import write_hocr
from greekglyph.formats.image_name import name_image
from greekglyph.formats.markup.encoding import UTF_8
from greekglyph.formats.markup.grammar import conform, moment
from greekglyph.formats.markup.serialising import DECLARATION
from greekglyph.formats.page import grammar as page_grammar
from greekglyph.formats.page.reader import PageXmlReader
from greekglyph.formats.page.structure import structure_of_page
from greekglyph.formats.page.versions import adapt_page
from greekglyph.formats.page.writer import write_page
from greekglyph.formats.unicode_form import set_form

SUFFIXES = {"page": ".xml", "alto": ".xml", "hocr": ".hocr", "text": ".txt"}
_FORMATS = {PageXmlReader: "page", AltoReader: "alto"}
_VERSIONS = {"page": page_grammar.VERSIONS, "alto": alto_grammar.VERSIONS}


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
    known = _VERSIONS.get(to, ("",))
    if not wanted:
        return known[-1]
    if to not in _VERSIONS:
        raise GreekglyphError(f"only page and alto have versions to choose from, not {to}")
    for version in reversed(known):
        if wanted in (version, version.partition(".")[0], f"{version}-07-15"):
            return version
    raise GreekglyphError(f"the version of {to} must be one of {', '.join(known)}, not {wanted}")


def prepared(reader: Reader, picture: Picture, form: str) -> Reader:
    """The file read again in pixels and in the Unicode form, if it is not so already."""
    if isinstance(reader, AltoReader) and picture.scale:
        scale_alto(reader.markup.root, *picture.scale)
    elif form == "keep":
        return reader
    if form != "keep":
        set_form(reader, form)
    return type(reader)(reader.markup)


def transfer(reader: Reader, to: str, version: str, picture: Picture) -> tuple[bytes, Losses]:
    """The file in the format `to`, and what that could not hold. The reader is used up."""
    losses: Losses = set()
    if to == "text":
        return "".join(f"{text}\n" for text in _texts(reader)).encode(errors="replace"), losses
    created = _created(reader)
    if isinstance(reader, PageXmlReader | AltoReader) and to == _FORMATS[type(reader)]:
        untouched = replace(reader.markup, root=deepcopy(reader.markup.root))
        name_image(reader, picture.name, picture.size)
        if (kept := _recast(reader, version, created, losses)) and _texts(kept) == _texts(reader):
            (document := Document(kept)).record_step("conversion")
            return document.to_bytes(), losses
        # The file is too far from its schema for its text to survive that way.
        reader, losses = type(reader)(untouched), set()
    survey = _survey(reader, picture, losses)
    if to == "hocr":
        return write_hocr(survey, losses), losses
    data = write_page(survey, created, losses) if to == "page" else write_alto(survey, losses)
    if version == _VERSIONS[to][-1]:
        return data, losses
    older = _recast(open_reader(reader.markup.path, data), version, created, losses)
    if older is None:
        raise FileError(reader.markup.path, f"cannot be put into {to} {version}")
    return older.markup.to_bytes(), losses


def _texts(reader: Reader) -> list[str]:
    return [line.text for line in reader.page.lines if line.words]


def _survey(reader: Reader, picture: Picture, losses: Losses) -> StructuredFile:
    if isinstance(reader, PageXmlReader):
        survey = structure_of_page(reader, losses)
    elif isinstance(reader, AltoReader):
        survey = structure_of_alto(reader, losses)
    else:
        survey = structure_of_hocr(reader, losses)
    first = survey.sheets[0]
    first.image, first.size = first.image or picture.name, first.size or picture.size
    settle(survey.sheets, losses)
    return survey if survey.unit in ("mm10", "inch1200") else survey._replace(unit="pixel")


def _recast(reader: Reader, version: str, created: str, losses: Losses) -> Reader | None:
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
