"""The markup of Word's paragraphs, as text: the library's own way slows as a document grows."""

from collections.abc import Sequence
from itertools import compress, groupby

from greekglyph.document.page import PLAIN, Word, WordStyle
from greekglyph.formats.markup.serialising import escape
from greekglyph.text.languages import by_script

NAMESPACES = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"'
SPACE = '<w:r><w:t xml:space="preserve"> </w:t></w:r>'
TAB = "<w:r><w:tab/></w:r>"
_GREEK = "el-GR"  # Word has no tag for ancient Greek
_EFFECTS = ("<w:b/>", "<w:i/>", "<w:smallCaps/>", '<w:spacing w:val="40"/>')
"""In the order that the schema wants."""


def paragraph(style: str, *content: str) -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/></w:pPr>{"".join(content)}</w:p>'


def run(text: str, style: str = "", properties: str = "") -> str:
    named = f'<w:rStyle w:val="{style}"/>' if style else ""
    content = f'<w:t xml:space="preserve">{escape(text)}</w:t>'
    return f"<w:r><w:rPr>{named}{properties}</w:rPr>{content}</w:r>"


def text_runs(text: str, other_language: str, style: WordStyle = PLAIN) -> str:
    """Each script is marked with its language, for the spelling checker."""
    effects = "".join(
        compress(_EFFECTS, (style.bold, style.italic, style.small_capitals, style.letter_spaced))
    )
    tags = {True: _GREEK, False: other_language}
    return "".join(
        run(part, "", effects + ("" if is_greek is None else f'<w:lang w:val="{tags[is_greek]}"/>'))
        for part, is_greek in by_script(text)
    )


def word_runs(words: Sequence[Word], other_language: str) -> str:
    return SPACE.join(
        text_runs(" ".join(word.text for word in own), other_language, style)
        for style, own in groupby(words, lambda word: word.style)
    )


def bookmark(number: int) -> str:
    start = f'<w:bookmarkStart w:id="{number}" w:name="line{number}"/>'
    return f'{start}<w:bookmarkEnd w:id="{number}"/>'


def link(bookmark: int, content: str) -> str:
    return f'<w:hyperlink w:anchor="line{bookmark}">{content}</w:hyperlink>'
