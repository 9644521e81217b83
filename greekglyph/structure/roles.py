"""The roles that a line can have, and which of them another tool's region type leaves open."""

import re
from functools import lru_cache

from greekglyph.document.book import Typing

PARAGRAPH, VERSE, HEADING = TEXT = ("paragraph", "verse", "heading")
APPARATUS, COMMENTARY, FOOTNOTE = NOTES = ("apparatus", "commentary", "footnote")
HEADER, PAGE_NUMBER, SIGNATURE = FURNITURE = ("header", "page-number", "signature-mark")
MARGIN = "marginalia"
ROLES = (*TEXT, *NOTES, *FURNITURE, MARGIN)
"""In the order of the network's outputs. Each is also the name of a type of region."""

_OPEN_ROLES = {
    # What engines call any text at all.
    "|text|default|textfloat|unknown": ROLES,
    ".*commentary.*": (COMMENTARY,),
    ".*apparatus.*": (APPARATUS,),
    "margintextzone[:-].*footnote.*": (FOOTNOTE,),
    "mainzone[:-](head|title).*": (HEADING,),
    "mainzone[:-](lg|verse).*": (VERSE,),
    "paragraph|main|mainzone.*": TEXT,
    "margintextzone.*": (*NOTES, MARGIN),
    "numberingzone[:-]page.*": (PAGE_NUMBER,),
    "numberingzone.*": (PAGE_NUMBER, MARGIN),
    "runningtitlezone.*": (HEADER,),
    "quiremarkszone.*": (SIGNATURE,),
}
"""By the first pattern that a type matches: PAGE's, Kraken's and SegmOnto's."""


@lru_cache(maxsize=256)
def open_roles(kind: str, typing: Typing, is_only_type: bool) -> tuple[str, ...]:
    """The roles that a line in a region of this type may have. An unknown type is its own role.

    `is_only_type` if every region of the page has it. Then `paragraph` is a tool's default.
    """
    if kind in ROLES and typing is Typing.FINAL:
        return (kind,)
    if (kind in ROLES and typing is Typing.DRAFT) or (kind == PARAGRAPH and is_only_type):
        return ROLES
    known = (roles for name, roles in _OPEN_ROLES.items() if re.fullmatch(name, kind, re.I))
    return next(known, (kind,))
