"""How other tools say that a person typed or checked some text. Such text is read as confirmed.

| Tool | Mark |
|---|---|
| LAREX, and OCR-D's ground truth | A line's TextEquiv with index 0 and no confidence |
| Transkribus | The page's status: GT, FINAL or DONE |
| eScriptorium | No confidence on a line, where the page's other lines have one |
| ALTO | `CS="true"` on a word, a line or a block |
| Lace | `data-manually-confirmed="true"` |
"""

from collections.abc import Sequence

from greekglyph.formats.markup.tree import Element

_TRUE = ("true", "1")
_FINISHED = ("GT", "FINAL", "DONE")
HINTS = (b"confirmed", b'index="0', b"index='0", b"status=", b"CS=", b"criptorium")
"""A file that holds none of these has no confirmed text, by any tool's marks or our own."""


def is_flagged(element: Element) -> bool:
    """Of ALTO and hOCR, for this element alone."""
    flag = element.get("CS") or element.get("data-manually-confirmed")
    return flag is not None and flag.strip().lower() in _TRUE


def is_finished_in_transkribus(root: Element) -> bool:
    about = root.find("{*}Metadata/{*}TranskribusMetadata")
    return about is not None and about.get("status", "").upper() in _FINISHED


def typed_in_escriptorium(creator: str, rated: Sequence[bool]) -> list[bool]:
    """For each line, given whether it has a confidence. It exports no mark of its own."""
    is_telling = "escriptorium" in creator.lower() and any(rated)
    return [is_telling and not is_rated for is_rated in rated]
