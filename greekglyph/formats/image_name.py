"""Changing which image a page file names."""

from pathlib import Path

from greekglyph.document.geometry import bounds
from greekglyph.document.page import Point
from greekglyph.formats.alto.reader import AltoReader
from greekglyph.formats.detection import Reader, open_reader
from greekglyph.formats.hocr.properties import classes, set_properties
from greekglyph.formats.markup import tree
from greekglyph.formats.page.reader import PageXmlReader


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


def name_image(reader: PageXmlReader | AltoReader, image: str, size: Point | None) -> None:
    """Enter the image's name and size, where the file lacks them."""
    is_page = isinstance(reader, PageXmlReader)
    if not reader.page.size and not size:
        extent = bounds(point for line in reader.page.lines for point in line.outline)
        size = extent and (extent.x1, extent.y1)
    if size and not reader.page.size:
        names = ("imageWidth", "imageHeight") if is_page else ("WIDTH", "HEIGHT")
        for name, side in zip(names, size, strict=True):
            reader.element.set(name, str(round(side)))
    if image and not reader.page.image_name:
        set_image_name(reader, image)
