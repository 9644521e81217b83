"""An empty Word document with the styles of a book, by which a user can restyle or hide a thing."""

from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_ALIGN_PARAGRAPH, WD_TAB_ALIGNMENT
from docx.shared import Cm, Pt, RGBColor

_FONT = "Palatino Linotype"  # has polytonic Greek, and comes with Windows and with Word
_GREY = RGBColor(0x60, 0x60, 0x60)


def styled_document() -> Any:
    document = docx.Document()
    styles: Any = document.styles
    styles["Normal"].font.name, styles["Normal"].font.size = _FONT, Pt(11)

    def add(name: str, size: float | None = None, after: float | None = None) -> Any:
        """A paragraph's style, or without the space `after` it, one for words."""
        style = styles.add_style(
            name, WD_STYLE_TYPE.CHARACTER if after is None else WD_STYLE_TYPE.PARAGRAPH
        )
        if after is not None:
            style.base_style, style.paragraph_format.space_after = styles["Normal"], Pt(after)
        style.font.size = size and Pt(size)
        return style

    section = document.sections[0]
    measure = section.page_width - section.left_margin - section.right_margin  # type: ignore[operator]
    verse = add("Verse", after=0).paragraph_format
    verse.left_indent, verse.first_line_indent = Cm(1.5), Cm(-1.5)
    verse.tab_stops.add_tab_stop(Cm(1.5))
    verse.tab_stops.add_tab_stop(measure, WD_TAB_ALIGNMENT.RIGHT)
    name = add("Speaker Line", after=0).paragraph_format
    name.left_indent, name.space_before, name.keep_with_next = Cm(4), Pt(4), True
    page = add("Printed Page", after=2).paragraph_format
    page.alignment, page.space_before, page.keep_with_next = WD_ALIGN_PARAGRAPH.RIGHT, Pt(6), True
    add("Note", 9, 4)
    apparatus = add("Apparatus", after=2)
    apparatus.base_style, apparatus.paragraph_format.left_indent = styles["Note"], Cm(1)
    add("Note Label").font.bold = True
    add("Footnote Text", 9, 0)
    add("Footnote Reference").font.superscript = True
    add("Speaker").font.bold = True
    (milestone := add("Milestone")).font.superscript = True
    for style in (milestone, add("Verse Number", 9), add("Page Mark", 9)):
        style.font.color.rgb = _GREY
    return document
