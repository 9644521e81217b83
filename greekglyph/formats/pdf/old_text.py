"""Taking an earlier OCR layer off a page: its invisible text, and text that the scan covers."""

from typing import Any

import pikepdf
from pikepdf import Name

_INVISIBLE = 3
_SHOWING = ("Tj", "TJ", "'", '"')
_DEEPEST = 8
_COVERS = 0.8
"""The share of the page's area from which an opaque picture hides what was drawn before it."""


def remove_hidden_text(pdf: pikepdf.Pdf, page: pikepdf.Page) -> int:
    """Gives the number of characters of visible text, roughly."""
    box = pikepdf.Rectangle(page.cropbox)
    content, visible = _without_hidden(page, page.resources, box.width * box.height, 0, 0)
    if content is not None:
        page.Contents = pdf.make_stream(content)
    return visible


def _without_hidden(
    holder: Any, resources: Any, area: float, mode: int, depth: int
) -> tuple[bytes | None, int]:
    """The new content, or None if nothing was hidden. Forms within it are changed in place."""
    instructions = pikepdf.parse_content_stream(holder)
    zoom, saved, hidden = 1.0, [], set()
    shown: dict[int, int] = {}
    for at, each in enumerate(instructions):
        operator, operands = str(each.operator), each.operands
        if operator == "q":
            saved.append((mode, zoom))
        elif operator == "Q" and saved:
            mode, zoom = saved.pop()
        elif operator == "Tr" and operands:
            mode = int(operands[0])
        elif operator == "cm" and len(operands) == 6:
            a, b, c, d = map(float, list(operands)[:4])
            zoom *= abs(a * d - b * c)
        elif operator in _SHOWING and mode == _INVISIBLE:
            hidden.add(at)
        elif operator in _SHOWING:
            shown[at] = len(operands[-1].unparse()) // 2
        elif (
            operator == "Do"
            and (part := resources.get("/XObject", {}).get(operands[0])) is not None
        ):
            if part.get("/Subtype") == Name.Form and depth < _DEEPEST and zoom:
                own = part.get("/Resources", resources)
                content, shown[-at - 1] = _without_hidden(part, own, area / zoom, mode, depth + 1)
                if content is not None:
                    part.write(content)
            elif zoom > _COVERS * area and not {"/Mask", "/SMask", "/ImageMask"} & set(part.keys()):
                hidden |= {place for place in shown if place >= 0}
                shown = {}
    kept = [each for at, each in enumerate(instructions) if at not in hidden]
    return pikepdf.unparse_content_stream(kept) if hidden else None, sum(shown.values())
