"""What a PDF says of itself that is no longer true of our copy.

Only a validator could show that a changed file still meets PDF/A or another standard, and the
structure of a tagged file would leave our text out. So such claims are dropped, and named.
"""

from contextlib import suppress
from pathlib import Path
from typing import Any

import pikepdf
from lxml import etree
from pikepdf import Name, Pdf

from greekglyph.formats.markup.serialising import PROGRAM

_STANDARDS = {
    "http://www.aiim.org/pdfa/ns/id/": "PDF/A",
    "http://www.aiim.org/pdfua/ns/id/": "PDF/UA",
    "http://www.aiim.org/pdfe/ns/id/": "PDF/E",
    "http://www.npes.org/pdfx/ns/id/": "PDF/X",
    "http://www.npes.org/pdfvt/ns/id/": "PDF/VT",
}
"""By the namespace in which a file's XMP metadata claims each."""
_PDF_X = "GTS_PDFX"
"""How the names begin under which older files claim PDF/X."""
_MOST_FIELDS = 100_000


def drop_false_claims(pdf: Pdf, is_text_changed: bool) -> list[str]:
    """Gives what was dropped, such as "its claim to be PDF/A"."""
    standards = _drop_from_metadata(pdf)
    for key in [key for key in pdf.docinfo.keys() if key.startswith(f"/{_PDF_X}")]:  # noqa: SIM118
        del pdf.docinfo[key]
        standards.add("PDF/X")
    dropped = [f"its claim to be {standard}" for standard in sorted(standards)]
    if is_text_changed and _delete(pdf.Root, "/StructTreeRoot", "/MarkInfo"):
        dropped.append("its tags for screen readers")
    if _drop_signatures(pdf):
        dropped.append("its digital signature")
    return dropped


def describe(pdf: Pdf, title: str, author: str) -> None:
    """In both places where a PDF has them, since viewers differ on which they show."""
    given = {"/Title": title, "/Author": author, "/Producer": PROGRAM}
    for name, value in given.items():
        if value:
            pdf.docinfo[name] = value
    if (root := _metadata(pdf, is_lenient=False)) is not None and root.find("{*}RDF") is not None:
        with pdf.open_metadata(set_pikepdf_as_editor=False, update_docinfo=False) as metadata:
            metadata["pdf:Producer"] = PROGRAM
            metadata.pop("pdf:PDFVersion", None)  # the copy may need a later one
            if title:
                metadata["dc:title"] = title
            if author:
                metadata["dc:creator"] = [author]


def is_made_by_us(path: Path) -> bool:
    with suppress(OSError, pikepdf.PdfError, pikepdf.PasswordError), pikepdf.open(path) as pdf:
        return str(pdf.docinfo.get("/Producer", "")).startswith(PROGRAM.split()[0])
    return False


def _metadata(pdf: Pdf, is_lenient: bool = True) -> Any:
    """The root of the XMP, or None if there is none that can be read."""
    with suppress(AttributeError, pikepdf.PdfError, etree.XMLSyntaxError):
        parser = etree.XMLParser(resolve_entities=False, recover=is_lenient)
        return etree.fromstring(pdf.Root.Metadata.read_bytes(), parser)
    return None


def _drop_from_metadata(pdf: Pdf) -> set[str]:
    if (root := _metadata(pdf)) is None:
        return set()
    standards = set()
    for element in list(root.iter(etree.Element)):
        for name in (*element.attrib, element.tag):
            namespace, _, local = name.removeprefix("{").partition("}")
            standard = "PDF/X" if local.startswith(_PDF_X) else _STANDARDS.get(namespace)
            if standard and name in element.attrib:
                del element.attrib[name]
            elif standard and element is not root:
                element.getparent().remove(element)
            standards |= {standard} if standard else set()
    if standards:
        etree.cleanup_namespaces(root)
        pdf.Root.Metadata.write(etree.tostring(root.getroottree(), encoding="utf-8"))
    return standards


def _drop_signatures(pdf: Pdf) -> bool:
    """A signature vouches for the bytes of the user's file. Its picture on the page stays."""
    is_signed = _delete(pdf.Root, "/Perms")
    form = pdf.Root.get("/AcroForm")
    fields = list(form.get("/Fields", ())) if isinstance(form, pikepdf.Dictionary) else []
    for _ in range(_MOST_FIELDS):  # a damaged file's fields may be their own descendants
        if not fields:
            break
        if isinstance(field := fields.pop(), pikepdf.Dictionary):
            fields.extend(field.get("/Kids", ()))
            is_signed |= field.get("/FT") == Name.Sig and _delete(field, "/V")
    if is_signed and isinstance(form, pikepdf.Dictionary):
        _delete(form, "/SigFlags")
    return is_signed


def _delete(dictionary: Any, *keys: str) -> bool:
    present = [key for key in keys if key in dictionary]
    for key in present:
        del dictionary[key]
    return bool(present)
