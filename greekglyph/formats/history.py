"""Leaving one reading of everything, for tools that would join the others to it."""

from greekglyph.formats.alto.reader import CONFIRMED, AltoReader
from greekglyph.formats.elements.reader import Reader
from greekglyph.formats.hocr.properties import set_properties
from greekglyph.formats.markup import tree
from greekglyph.formats.page.dialect import Dialect
from greekglyph.formats.page.reader import PageXmlReader


def keep_one_reading(reader: Reader) -> None:
    """Proofreading marks stay."""
    root = reader.markup.root
    if isinstance(reader, PageXmlReader):
        dialect = Dialect(reader)
        for element in list(root.iter("{*}TextRegion", "{*}TextLine", "{*}Word", "{*}Glyph")):
            readings = reader.readings(element)
            if len(readings) > 1 and not reader.is_ground_truth(element):
                readings[0].attrib.pop("index", "")
            tree.remove_all(readings[1:])
            dialect.write_note(element, "ocr", "")
    elif isinstance(reader, AltoReader):
        others = root.iter("{*}ALTERNATIVE", "{*}Variant")
        tree.remove_all([e for e in others if not e.get("PURPOSE", "").startswith(CONFIRMED)])
    else:
        for element in root.iterfind(".//*[@title]"):
            set_properties(element, x_ocr_text=None, x_alternatives=None)
