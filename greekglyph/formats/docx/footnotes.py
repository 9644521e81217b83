"""Word's own footnotes, for which the library has no part."""

from typing import Any

from docx.opc.constants import CONTENT_TYPE, RELATIONSHIP_TYPE
from docx.opc.packuri import PackURI
from docx.opc.part import Part

from greekglyph.formats.docx.runs import NAMESPACES, paragraph, run

_MARK = '<w:r><w:rPr><w:rStyle w:val="FootnoteReference"/></w:rPr>{}</w:r>'
_SEPARATORS = "".join(
    f'<w:footnote w:type="{name}" w:id="{number}"><w:p><w:r><w:{name}/></w:r></w:p></w:footnote>'
    for number, name in ((-1, "separator"), (0, "continuationSeparator"))
)


class Footnotes:
    def __init__(self) -> None:
        self._notes: list[str] = []

    def call(self, content: str) -> str:
        """Add a footnote, and give the markup of its call."""
        number = len(self._notes) + 1
        text = paragraph("FootnoteText", _MARK.format("<w:footnoteRef/>"), run(" "), content)
        self._notes.append(f'<w:footnote w:id="{number}">{text}</w:footnote>')
        return _MARK.format(f'<w:footnoteReference w:id="{number}"/>')

    def add_to(self, document: Any) -> None:
        if self._notes:
            content = f"<w:footnotes {NAMESPACES}>{_SEPARATORS}{''.join(self._notes)}</w:footnotes>"
            name, package = PackURI("/word/footnotes.xml"), document.part.package
            part = Part(name, CONTENT_TYPE.WML_FOOTNOTES, content.encode(), package)
            document.part.relate_to(part, RELATIONSHIP_TYPE.FOOTNOTES)
