"""Rewriting the operators that show text on a page, and in the forms that the page draws.

They are numbered in the order of drawing, which is the same for a page and for a copy of it.
"""

from collections.abc import Callable, Collection
from itertools import count
from typing import Any

import pikepdf
from pikepdf import ContentStreamInstruction as Instruction
from pikepdf import Dictionary, Name, Operator, Pdf

MARK, MARK_NUMBER = "GreekglyphShown", "N"
_SHOWING = ("Tj", "TJ", "'", '"')
_POSITIONING = ("BT", "ET", "Td", "TD", "Tm", "T*", "'", '"')
_DEEPEST = 8
"""Of forms within forms. A damaged file may have a form that draws itself."""
_OF_THE_DATA = ("/Length", "/Filter", "/DecodeParms")

Change = Callable[[int, Any, int | None], list[Any]]
"""From an operator's number, the operator, and the number of the one whose text it carries on
without a position of its own: the operators to put in its place."""


def mark_text(pdf: Pdf, page: pikepdf.Page) -> dict[int, int]:
    """Put each operator in marked content with its number, by which a viewer's objects are known.

    Gives, for each that has no position of its own, the operator at whose end it begins.
    """
    follows = {}

    def marked(number: int, shown: Any, before: int | None) -> list[Any]:
        if before is not None:
            follows[number] = before
        opening = [Name(f"/{MARK}"), Dictionary({f"/{MARK_NUMBER}": number})]
        return [_instruction("BDC", *opening), shown, _instruction("EMC")]

    _Rewriter(pdf, marked).rewrite_page(page)
    return follows


def remove_text(
    pdf: Pdf, page: pikepdf.Page, numbers: Collection[int], meaningless: Collection[int]
) -> None:
    """The `meaningless` operators stay, but are marked as standing for no text."""

    def kept(number: int, shown: Any, _: int | None) -> list[Any]:
        if number in meaningless and number not in numbers:
            opening = _instruction("BDC", Name.Span, Dictionary(ActualText=""))
            return [opening, shown, _instruction("EMC")]
        if number not in numbers:
            return [shown]
        # Two of the operators also move to the next line, and one of them sets the spacing.
        spacing = zip(("Tw", "Tc"), list(shown.operands)[:-1], strict=False)
        rest = [*(_instruction(*each) for each in spacing), _instruction("T*")]
        return rest if str(shown.operator) in _POSITIONING else []

    _Rewriter(pdf, kept).rewrite_page(page)


class _Rewriter:
    """Pages share their forms and resources, so whatever changes is copied first."""

    def __init__(self, pdf: Pdf, change: Change) -> None:
        self._pdf, self._change, self._numbers = pdf, change, count()

    def rewrite_page(self, page: pikepdf.Page) -> None:
        if changed := self._rewritten(page, page.obj.get("/Resources", Dictionary()), 0):
            page.Contents, page.Resources = self._pdf.make_stream(changed[0]), changed[1]

    def _rewritten(self, holder: Any, resources: Any, depth: int) -> tuple[bytes, Any] | None:
        """The new content of a page or a form, and its resources. None if nothing changes."""
        parts = dict(resources.get("/XObject", Dictionary()).items())
        result: list[Any] = []
        is_changed, before, replaced, drawn = False, None, set(), set()
        for each in pikepdf.parse_content_stream(holder):
            operator, new = str(each.operator), [each]
            if operator in _POSITIONING:
                before = None
            if operator in _SHOWING:
                new = self._change(number := next(self._numbers), each, before)
                before = number
            elif operator == "Do" and len(each.operands) == 1:
                name = str(each.operands[0])
                if (copy := self._changed_form(parts.get(name), resources, depth)) is not None:
                    replaced.add(name)
                    name = next(free for n in count() if (free := f"/Form{n}") not in parts)
                    parts[name], new = copy, [_instruction("Do", Name(name))]
                drawn.add(name)
            is_changed |= len(new) != 1 or new[0] is not each
            result += new
        if not is_changed:
            return None
        if replaced:
            resources = Dictionary(dict(resources.items()))
            unused = replaced - drawn
            resources.XObject = Dictionary(
                {n: part for n, part in parts.items() if n not in unused}
            )
        return pikepdf.unparse_content_stream(result), resources

    def _changed_form(self, part: Any, resources: Any, depth: int) -> pikepdf.Stream | None:
        is_form = isinstance(part, pikepdf.Stream) and part.get("/Subtype") == Name.Form
        if not is_form or depth >= _DEEPEST:
            return None
        if not (changed := self._rewritten(part, part.get("/Resources", resources), depth + 1)):
            return None
        copy = self._pdf.make_stream(changed[0])
        for key, value in part.items():
            if key not in _OF_THE_DATA:
                copy[key] = value
        copy.Resources = changed[1]
        return copy


def _instruction(operator: str, *operands: Any) -> Instruction:
    return Instruction(list(operands), Operator(operator))
