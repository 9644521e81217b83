"""Changing which image a page file names."""

from pathlib import Path

from greekglyph.formats import tree
from greekglyph.formats.alto.reader import AltoReader
from greekglyph.formats.hocr.properties import classes, set_properties
from greekglyph.formats.pagexml.reader import PageXmlReader
from greekglyph.formats.recognition import Reader, open_reader


def with_image_name(data: bytes, name: str, path: Path) -> bytes:
    """The content of a PAGE, ALTO or hOCR file, which messages call `path`, naming this image."""
    reader = open_reader(path, data)
    set_image_name(reader, "".join(each if each.isprintable() else "_" for each in name))
    return reader.markup.to_bytes()


def set_image_name(reader: Reader, name: str) -> None:
    root = reader.markup.root
    if isinstance(reader, PageXmlReader):
        reader.element.set("imageFilename", name)
    elif isinstance(reader, AltoReader):
        for part in ("Description", "sourceImageInformation", "fileName"):
            found = root.find("{*}" + part)
            root = tree.append(root, part) if found is None else found
        root.text = name
    else:
        for page in (each for each in root.iter("{*}div") if "ocr_page" in classes(each)):
            set_properties(page, image='"' + name.replace('"', "%22") + '"')
