"""OCR-D's rule that the text of an element is that of its parts, joined.

Correction keeps a consistent page consistent. This is for input that was not, such as Kraken's,
which has a Word for every space. The text of the lines is what counts, and is not changed here
except in its white space.
"""

from collections.abc import Sequence
from itertools import pairwise
from typing import Any

from ocrd_models.ocrd_page import OcrdPage, PageType, RegionRefType
from ocrd_models.ocrd_page_generateds import RelationsType, RelationType
from ocrd_utils import bbox_from_points
from ocrd_validators.page_validator import PageValidator, concatenate, get_text, set_text


def make_text_consistent(pcgts: OcrdPage) -> None:
    page = pcgts.get_Page()
    for region in page.get_AllRegions(classes=["Text"]):
        for line in region.get_TextLine():
            _settle_line(line, page)
    # All that can be left is regions that disagree with their lines.
    PageValidator.validate(
        ocrd_page=pcgts, page_textequiv_consistency="fix", check_baseline=False, check_coords=False
    )


def _settle_line(line: Any, page: PageType) -> None:
    line.set_Word([word for word in line.get_Word() if not _is_space(word)])
    words = line.get_Word()
    for word in words:
        if get_text(word) and _joined(word.get_Glyph(), "") not in ("", get_text(word)):
            _settle_parts(word.get_Glyph(), get_text(word))
    text = " ".join(get_text(line).split())
    if not text or _joined(words, " ") in ("", get_text(line)):
        return
    set_text(line, text, "first")
    if _settle_parts(words, text):
        for left, right in pairwise(words):
            text = text.removeprefix(get_text(left))
            if not text.startswith(" "):
                _join(left, right, page)
            text = text.removeprefix(" ")


def _settle_parts(parts: list[Any], text: str) -> bool:
    """Put parts in the order that spells the text. If none does, they keep only their places."""
    for order in (parts, sorted(parts, key=lambda part: bbox_from_points(part.Coords.points))):
        if all(map(get_text, order)) and _joined(order, "") == "".join(text.split()):
            parts[:] = order
            return True
    for part in parts:
        part.set_TextEquiv([])
    return False


def _join(left: Any, right: Any, page: PageType) -> None:
    """OCR-D's way of saying that no space stands between two Words."""
    page.set_Relations(page.get_Relations() or RelationsType())
    relations = page.get_Relations()
    ends = [(r.SourceRegionRef.regionRef, r.TargetRegionRef.regionRef) for r in relations.Relation]
    if (left.id, right.id) not in ends:
        relations.add_Relation(
            RelationType(
                id=f"{left.id}_join",
                type_="join",
                SourceRegionRef=RegionRefType(regionRef=left.id),
                TargetRegionRef=RegionRefType(regionRef=right.id),
            )
        )


def _is_space(word: Any) -> bool:
    return any((each.Unicode or "").isspace() for each in word.get_TextEquiv()[:1])


def _joined(parts: Sequence[Any], gap: str) -> str:
    return str(concatenate(parts, gap, "first"))
