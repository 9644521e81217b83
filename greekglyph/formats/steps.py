"""What a file says that greekglyph has done to it, and so how far its regions' types are final."""

from lxml import etree

from greekglyph.document.book import Typing
from greekglyph.formats.detection import Reader

POST_CORRECTION, STRUCTURE, REVIEW = "post-correction", "structure analysis", "review"
SETTLED_CONVERSION = "conversion, with its structure settled"
"""Another format does not get the earlier steps, so this one speaks for them."""
HANDWRITING = "handwriting recognition"
"""A manuscript is not judged as a printed book is, so its types are final at once."""
RECOGNITION, LAYOUT = _PAGE_BY_PAGE = ("recognition", "layout analysis")
_STEPS = etree.XPath(
    "/*/*/*[local-name()='MetadataItem'][starts-with(@name, 'greekglyph')]/@value"
    "|/*/*/*[local-name()='Comments'][contains(., 'greekglyph')]/text()"
    "|/*/*[local-name()='Description']//*[*/*[local-name()='softwareName']='greekglyph']"
    "/*[local-name()='processingStepDescription']/text()"
    "|/*/*/*[@name='ocr-processing-step'][starts-with(@content, 'greekglyph')]/@content"
)


def typing_of(reader: Reader) -> Typing:
    if not reader.markup.is_ours:
        return Typing.FOREIGN
    steps = _steps(reader)
    if steps & {STRUCTURE, REVIEW, HANDWRITING, SETTLED_CONVERSION}:
        return Typing.FINAL
    return Typing.DRAFT if steps.intersection(_PAGE_BY_PAGE) else Typing.FOREIGN


def has_step(reader: Reader, step: str) -> bool:
    return step in _steps(reader)


def _steps(reader: Reader) -> set[str]:
    found = "\n".join(map(str, _STEPS(reader.markup.root)))  # type: ignore[arg-type]
    return {row.rpartition(": ")[2] for row in found.splitlines()}
