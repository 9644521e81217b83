"""What a file says that greekglyph has done to it, and so how far its regions' types are final."""

from greekglyph.document.book import Typing
from greekglyph.formats.detection import Reader

STRUCTURE, REVIEW = "structure analysis", "review"
_PAGE_BY_PAGE = ("recognition", "layout analysis")
_STEPS = (
    "/*/*/*[local-name()='MetadataItem'][starts-with(@name, 'greekglyph')]/@value"
    "|/*/*/*[local-name()='Comments'][contains(., 'greekglyph')]/text()"
    "|/*/*[local-name()='Description']//*[*/*[local-name()='softwareName']='greekglyph']"
    "/*[local-name()='processingStepDescription']/text()"
    "|/*/*/*[@name='ocr-processing-step'][starts-with(@content, 'greekglyph')]/@content"
)
_CREATOR = (
    "/*/*/*[local-name()='Creator']/text()|/*/*/*[@name='ocr-system']/@content"
    "|/*/*[local-name()='Description']//*[local-name()='ocrProcessingStep']"
    "//*[local-name()='softwareName']/text()"
)


def typing_of(reader: Reader) -> Typing:
    if not reader.markup.is_ours:
        return Typing.FOREIGN
    steps = _steps(reader)
    if steps & {STRUCTURE, REVIEW}:
        return Typing.FINAL
    if steps.intersection(_PAGE_BY_PAGE):
        return Typing.DRAFT
    # A conversion keeps the creator but not the steps, which may have included a review.
    return Typing.FINAL if _found(reader, _CREATOR).startswith("greekglyph") else Typing.FOREIGN


def has_step(reader: Reader, step: str) -> bool:
    return step in _steps(reader)


def _steps(reader: Reader) -> set[str]:
    return {row.rpartition(": ")[2] for row in _found(reader, _STEPS).splitlines()}


def _found(reader: Reader, path: str) -> str:
    return "\n".join(map(str, reader.markup.root.xpath(path)))  # type: ignore[arg-type]
