"""Putting all the text of a file into one Unicode form, in the file's own tree."""

from collections.abc import Sequence
from urllib.parse import unquote

from greekglyph.document.geometry import corners, union
from greekglyph.errors import GreekglyphError
from greekglyph.formats.alto.editor import set_box, spell_glyph
from greekglyph.formats.alto.reader import MAX_VARIANT, AltoReader, box_of
from greekglyph.formats.detection import Reader
from greekglyph.formats.elements.marks import quote
from greekglyph.formats.hocr.properties import (
    PER_CHARACTER,
    classes,
    properties,
    quoted,
    set_properties,
)
from greekglyph.formats.hocr.reader import HocrReader, TextNode, is_choice_list, is_word, text_nodes
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.tree import Element
from greekglyph.formats.page.custom import move_spans
from greekglyph.formats.page.dialect import Dialect
from greekglyph.formats.page.notes import read_notes
from greekglyph.formats.page.reader import PageXmlReader
from greekglyph.text.conventions import to_form
from greekglyph.text.offsets import is_mark

FORMS = ("nfc", "nfd", "oxia")


def check_form(wanted: str) -> None:
    """A user may also ask to keep the form that a file has."""
    if wanted not in (*FORMS, "keep"):
        raise GreekglyphError(f"unicode must be one of {', '.join(FORMS)}, keep, not {wanted}")


def set_form(reader: Reader, form: str) -> None:
    if form not in FORMS:
        raise ValueError(f"the Unicode form must be one of {', '.join(FORMS)}, not {form}")
    if isinstance(reader, PageXmlReader):
        _set_in_page(reader, form)
    elif isinstance(reader, AltoReader):
        _set_in_alto(reader, form)
    else:
        _set_in_hocr(reader, form)


def reform(pieces: Sequence[str], form: str) -> list[str]:
    """Pieces of one text in the form. A mark that composes leaves its piece for its letter's."""
    new = [to_form(piece, form) for piece in pieces]
    letter = 0
    for at, piece in enumerate(new):
        if at and piece and is_mark(piece[0]):
            joined = to_form(new[letter] + piece, form)
            if joined != "".join(new[letter : at + 1]):
                marks = next((n for n, each in enumerate(piece) if not is_mark(each)), len(piece))
                joined = to_form("".join(new[letter:at]) + piece[:marks], form)
                new[letter : at + 1] = [joined, *[""] * (at - letter - 1), piece[marks:]]
        if not all(map(is_mark, new[at])):
            letter = at
    return new


def _set_in_page(reader: PageXmlReader, form: str) -> None:
    dialect, page = Dialect(reader), reader.element
    for element in page.iterfind(".//{*}*[@custom]"):
        old = reader.text(element)
        if not old:
            old = " ".join(map(reader.text, element.iterchildren("{*}Word")))
        move_spans(element, old, to_form(old, form))
    for element in list(page.iter("{*}Word", "{*}TextLine", "{*}TextRegion")):
        if earlier := read_notes(element).get("ocr"):
            dialect.write_note(element, "ocr", quote(to_form(unquote(earlier), form)))
    gone = []
    for word in list(page.iter("{*}Word")):
        glyphs = word.findall("{*}Glyph")
        old_texts = [reader.text(glyph) for glyph in glyphs]
        if not any(text and is_mark(text[0]) for text in old_texts):
            continue
        letter = glyphs[0]
        for glyph, old, new in zip(glyphs, old_texts, reform(old_texts, form), strict=True):
            if old and not new:
                dialect.set_outline(letter, corners(union(map(reader.box, (letter, glyph)))))
                gone.append(glyph)
                tree.remove(glyph)
            else:
                dialect.respell(letter := glyph, new)
    dialect.drop_relations(gone)
    for element in page.iter("{*}Unicode", "{*}PlainText"):
        if element.text:
            element.text = to_form(element.text, form)


def _set_in_alto(reader: AltoReader, form: str) -> None:
    root = reader.markup.root
    for string in list(root.iter("{*}String", "{*}HYP")):
        old = string.get("CONTENT", "")
        for name in ("CONTENT", "SUBS_CONTENT"):
            if text := string.get(name):
                string.set(name, to_form(text, form))
        if len(old) != len(string.get("CONTENT", "")):
            string.attrib.pop("CC", "")
        _set_in_glyphs(reader, string.findall("{*}Glyph"), form)
    for alternative in root.iter("{*}ALTERNATIVE"):
        alternative.text = alternative.text and to_form(alternative.text, form)
    for variant in root.iter("{*}Variant"):
        if 0 < len(text := to_form(variant.get("CONTENT", ""), form)) <= MAX_VARIANT:
            variant.set("CONTENT", text)


def _set_in_glyphs(reader: AltoReader, glyphs: list[Element], form: str) -> None:
    texts = [glyph.get("CONTENT", "") for glyph in glyphs]
    letter = None
    for glyph, old, new in zip(glyphs, texts, reform(texts, form), strict=True):
        if not new and old and letter is not None:
            if (box := union(map(box_of, (letter, glyph)))) and box != box_of(letter):
                set_box(letter, box)
            tree.remove(glyph)
            continue
        letter = glyph
        if new != old:
            spell_glyph(glyph, new, reader.ids)


def _set_in_hocr(reader: HocrReader, form: str) -> None:
    body = next(reader.markup.root.iter("{*}body"), reader.markup.root)
    for element in list(body.iter("{*}*")):
        found = properties(element)
        for name in found.keys() & {"x_ocr_text", "x_alternatives"}:
            texts = (quote(to_form(text, form)) for text in quoted(found[name]))
            set_properties(element, **{name: " ".join(f'"{text}"' for text in texts)})
        if not found.keys().isdisjoint(PER_CHARACTER) and "ocrx_cinfo" not in classes(element):
            text = "".join(getattr(node, part) or "" for node, part in text_nodes(element))
            if len(text) != len(to_form(text, form)):
                set_properties(element, **PER_CHARACTER)
    for word in list(filter(is_word, body.iter("{*}*"))):
        # White space may only indent the glyphs, so it does not keep a mark from its letter.
        _set_in_nodes([each for each in text_nodes(word) if (getattr(*each) or "").strip()], form)
    _set_in_nodes([each for each in text_nodes(body, into_words=False) if getattr(*each)], form)
    for element in body.iter("{*}del", "{*}span"):
        if element.text and (is_choice_list(element) or tree.local_name(element) == "del"):
            element.text = to_form(element.text, form)


def _set_in_nodes(nodes: list[TextNode], form: str) -> None:
    texts = reform([getattr(node, part) for node, part in nodes], form)
    for (node, part), text in zip(nodes, texts, strict=True):
        setattr(node, part, text)
    for (node, part), text in zip(nodes, texts, strict=True):
        if not text and part == "text" and "ocrx_cinfo" in classes(node) and not len(node):
            tree.remove(node)
