"""Small operations on an element tree that keep its namespace, ids and indentation in order."""

import re
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from functools import cached_property

from lxml import etree

Element = etree._Element
_NAME = re.compile(r"[A-Za-z_Α-ΡΣ-Ωα-ω][A-Za-z0-9_.Α-ΡΣ-Ωα-ω-]*")


def local_name(element: Element) -> str:
    """The tag without its namespace; empty for a comment or processing instruction."""
    tag = element.tag
    return tag.rpartition("}")[2] if isinstance(tag, str) else ""


def namespace_of(element: Element) -> str:
    """The `{namespace}` part of the tag, or nothing."""
    return element.tag[: element.tag.rfind("}") + 1]


def make(like: Element, name: str, /, **attributes: str) -> Element:
    """A new element in another's namespace, as yet without a place in the tree."""
    return like.makeelement(namespace_of(like) + name, attributes)


def find_or_add(parent: Element, name: str, after: Collection[str] | None = None) -> Element:
    """The child of this name. One that is missing is made as by `insert`, or else last."""
    if (child := parent.find("{*}" + name)) is not None:
        return child
    return append(parent, name) if after is None else insert(parent, name, after)


def append(parent: Element, name: str, /, text: str | None = None, **attributes: str) -> Element:
    """Make a last child in its parent's namespace."""
    child = make(parent, name, **attributes)
    child.text = text
    if len(parent):
        insert_after(parent[-1], child)
    else:
        parent.append(child)
    return child


def insert(parent: Element, name: str, /, after: Collection[str], **attributes: str) -> Element:
    """Make a child just after the last child with one of the names `after`, or else first."""
    child = make(parent, name, **attributes)
    place(parent, child, after)
    return child


def place(parent: Element, child: Element, after: Collection[str]) -> None:
    anchor = next((other for other in reversed(parent) if local_name(other) in after), None)
    if anchor is not None:
        insert_after(anchor, child)
    elif len(parent):
        insert_before(parent[0], child)
    else:
        parent.append(child)


def insert_after(anchor: Element, element: Element) -> None:
    element.tail, anchor.tail = anchor.tail, _indentation(anchor)
    anchor.addnext(element)


def insert_before(anchor: Element, element: Element) -> None:
    element.tail = _indentation(anchor)
    anchor.addprevious(element)


def insert_beside(anchor: Element, element: Element, before: bool) -> None:
    (insert_before if before else insert_after)(anchor, element)


def remove(element: Element) -> None:
    """Take an element out with its indentation, but not with any text that follows it."""
    parent, previous = element.getparent(), element.getprevious()
    if parent is None:
        return
    before = (parent.text if previous is None else previous.tail) or ""
    joined = (before if before.strip() else "") + (element.tail or "") or None
    if previous is None:
        parent.text = joined
    else:
        previous.tail = joined
    parent.remove(element)
    element.tail = None


def arrange(
    parent: Element, old: Sequence[Element], new: Sequence[Element], after: Collection[str]
) -> None:
    """Put the elements `new` in place of `old`, moving as few as possible.

    If none of the old stays, the new go after the last child with one of the names `after`.
    """
    if old == new == list(parent)[len(parent) - len(new) :]:
        return
    wanted = set(new)
    present = [child for child in parent.iterdescendants() if child in wanted]
    staying = set(present)
    if present != [element for element in new if element in staying]:
        staying = set(present[:1])
    for element in old:
        if element not in wanted and parent in element.iterancestors():
            remove(element)
    first = present[0] if present else None
    previous = None
    for element in new:
        if element is first:
            first = None
        elif element not in staying:
            remove(element)
            if first is not None:
                insert_before(first, element)
            elif previous is not None:
                insert_after(previous, element)
            else:
                place(parent, element, after)
        previous = element


def remove_all(elements: Iterable[Element]) -> None:
    for element in list(elements):
        remove(element)


def remove_with_emptied(element: Element, outermost: Element) -> None:
    """Remove it, and each ancestor below `outermost` that is then left with no element."""
    ancestors = list(element.iterancestors())
    remove(element)
    for ancestor in ancestors:
        if ancestor is outermost or ancestor.find("{*}*") is not None:
            break
        remove(ancestor)


def _indentation(element: Element) -> str | None:
    parent, previous = element.getparent(), element.getprevious()
    before = previous.tail if previous is not None else None if parent is None else parent.text
    return before if before and before.isspace() else None


class Ids:
    """Hands out valid ids, each once, and none that the tree under `root` has."""

    def __init__(self, root: Element | None = None) -> None:
        self._root = root
        self._counts: Counter[str] = Counter()

    @cached_property
    def _taken(self) -> set[str]:
        if self._root is None:
            return set()
        paths = (f"descendant-or-self::*/@{name}" for name in ("id", "ID"))
        return set().union(*(self._root.xpath(path, smart_strings=False) for path in paths))  # type: ignore[arg-type]

    def fresh(self, kind: str) -> str:
        return self.claim("", kind)

    def claim(self, name: str, kind: str) -> str:
        """`name`, made valid, if it is free; or else a new id for an element of this kind."""
        if name and not (name.isascii() and name.isidentifier()) and not _NAME.fullmatch(name):
            name = "_" + re.sub(r"[^A-Za-z0-9_.-]", "_", name)
        while not name or name in self._taken:
            self._counts[kind] += 1
            name = f"gg_{kind}_{self._counts[kind]}"
        self._taken.add(name)
        return name


def rename(element: Element, name: str) -> None:
    element.tag = namespace_of(element) + name
