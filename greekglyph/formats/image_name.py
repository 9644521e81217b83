"""Changing which image a page file names."""

from pathlib import Path

from greekglyph.formats.detection import open_reader
from greekglyph.formats.editing import editor_for


def with_image_name(data: bytes, name: str, path: Path) -> bytes:
    """The content of a PAGE, ALTO or hOCR file, which messages call `path`, naming this image."""
    reader = open_reader(path, data)
    editor_for(reader).set_image_name("".join(each if each.isprintable() else "_" for each in name))
    return reader.markup.to_bytes()
