"""Making a tree valid: a copy with what a grammar allows, in the grammar's order.

A grammar has a rule for each element: `children ; attributes`. A child is `Name` or `One|Other`,
with `?`, `*` or `+`; `#kind` stands for text. An attribute is `name[!][:kind][=default]`, where
`!` means required. Kinds are those below and the grammar's own; `id`, `ref` and `refs` are ids.
"""

import re
from collections.abc import Callable, Collection, Iterable, Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from lxml import etree

from greekglyph.document.structure import Losses
from greekglyph.formats.markup.numbers import parse_confidence, parse_number
from greekglyph.formats.markup.serialising import rating
from greekglyph.formats.markup.tree import Element, Ids, local_name

Kind = Callable[[str], str | None]
"""Gives a value as the schema would have it, or None if there is no such value."""

_MOST_ROUNDS = 4
_XSI = "http://www.w3.org/2001/XMLSchema-instance"
_ATTRIBUTE = re.compile(r"(\w+)(!?)(?::(\w+))?(?:=(.*))?")
_DECIMAL = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_MOMENT = re.compile(
    r"\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-](?:0\d|1[0-3]):\d\d)?", re.A
)


def one_of(values: Iterable[str]) -> Kind:
    known = {value.lower(): value for value in values}
    return lambda value: known.get(value.strip().lower())


def _decimal(value: str) -> str | None:
    if _DECIMAL.fullmatch(value):
        return value
    number = parse_number(value)
    return None if number is None else f"{number:f}"


def _integer(value: str) -> str | None:
    number = parse_number(value)
    return None if number is None else str(round(number))


def _confidence(value: str) -> str | None:
    number = parse_confidence(value)
    return None if number is None else rating(number)


def moment(value: str) -> str | None:
    try:
        when = datetime.fromisoformat(value := value.strip())
    except ValueError:
        return None
    return value if _MOMENT.fullmatch(value) else when.replace(tzinfo=None).isoformat()


_KINDS: dict[str, Kind] = {
    "text": lambda value: value,
    "float": _decimal,
    "int": _integer,
    "count": lambda value: None if value.strip().startswith("-") else _integer(value),
    "bool": one_of(("true", "false", "1", "0")),
    "conf": _confidence,
    "moment": moment,
}


class _Attribute(NamedTuple):
    kind: str
    is_required: bool
    default: str | None


class _Rule:
    def __init__(self, text: str) -> None:
        children, _, attributes = text.partition(";")
        self.content = children.strip()[1:] if "#" in children else ""
        slots = [] if self.content else children.split()
        self.counts = [slot[-1] if slot[-1] in "?*+" else "1" for slot in slots]
        self.may_be_empty = all(count in "?*" for count in self.counts)
        self.slots = {
            name: at for at, slot in enumerate(slots) for name in slot.rstrip("?*+").split("|")
        }
        found = filter(None, map(_ATTRIBUTE.fullmatch, attributes.split()))
        self.attributes = {m[1]: _Attribute(m[3] or "text", bool(m[2]), m[4]) for m in found}
        self.required = [name for name, each in self.attributes.items() if each.is_required]


@dataclass(frozen=True)
class Grammar:
    namespace: str
    location: str
    rules: Mapping[str, _Rule]
    kinds: Mapping[str, Kind]

    @classmethod
    def of(
        cls, namespace: str, location: str, rules: Mapping[str, str], kinds: Mapping[str, Kind]
    ) -> "Grammar":
        """A key of `rules` may name several elements, or one within a parent as `Parent/Name`."""
        parsed = {name: _Rule(text) for names, text in rules.items() for name in names.split()}
        return cls(namespace, location, parsed, _KINDS | dict(kinds))


def conform(root: Element, grammar: Grammar, losses: Losses) -> Element | None:
    """A valid copy, or None if too little of the tree is valid."""
    gone: set[str] = set()
    for _ in range(_MOST_ROUNDS):
        copier = _Copier(root, grammar, gone)
        copy = copier.copy(root, "", None)
        # References to what was dropped must go as well, which may drop more.
        kept = set() if copy is None else set(map(str, copy.xpath("//@id | //@ID")))  # type: ignore[arg-type]
        if not (dangling := copier.referred - kept):
            break
        gone |= dangling
    else:
        return None
    if copy is not None:
        losses |= copier.losses
        copy.set(f"{{{_XSI}}}schemaLocation", grammar.location)
        etree.indent(copy, " ")
    return copy


class _Copier:
    def __init__(self, root: Element, grammar: Grammar, gone: Collection[str]) -> None:
        self._grammar = grammar
        self._claim = Ids().claim
        self._ids: dict[Element, str] = {}
        self._renamed: dict[str, str] = {}
        for element in root.iter("{*}*"):
            if old := element.get("id") or element.get("ID"):
                self._ids[element] = self._claim(old, "id")
                if self._ids[element] not in gone:
                    self._renamed.setdefault(old, self._ids[element])
        self.referred: set[str] = set()
        self.losses: Losses = set()

    def copy(self, element: Element, within: str, parent: Element | None) -> Element | None:
        grammar, name = self._grammar, local_name(element)
        rule = grammar.rules.get(f"{within}/{name}") or grammar.rules[name]
        attributes = self._attributes(element, name, rule)
        if attributes is None:
            return None
        tag = f"{{{grammar.namespace}}}{name}"
        if parent is None:
            copy = etree.Element(tag, attributes, {None: grammar.namespace, "xsi": _XSI})  # type: ignore[dict-item]
        else:
            copy = etree.SubElement(parent, tag, attributes)
        if rule.content:
            text = "".join(map(str, element.itertext())) if len(element) else element.text or ""
            copy.text = grammar.kinds[rule.content](text)
            is_valid = copy.text is not None
        else:
            is_valid = self._children(element, name, rule, copy)
        if not is_valid and parent is not None:
            parent.remove(copy)
        return copy if is_valid else None

    def _children(self, element: Element, name: str, rule: _Rule, copy: Element) -> bool:
        if not len(element):
            return rule.may_be_empty
        notes = (each for each in element.iterchildren(etree.PI) if each.target == "greekglyph")  # type: ignore[attr-defined]
        copy.extend(etree.PI("greekglyph", each.text or "") for each in notes)
        slots: list[list[Element]] = [[] for _ in rule.counts]
        for child in element.iterchildren("{*}*"):
            if (at := rule.slots.get(local_name(child))) is None:
                self.losses.add(f"{local_name(child)} elements in {name}")
            else:
                slots[at].append(child)
        for count, children in zip(rule.counts, slots, strict=True):
            is_filled = False
            for child in children:
                if is_filled and count in "1?":
                    self.losses.add(f"further {local_name(child)} elements in {name}")
                elif self.copy(child, name, copy) is None:
                    self.losses.add(f"invalid {local_name(child)} elements")
                else:
                    is_filled = True
            if not is_filled and count in "1+":
                return False
        return True

    def _attributes(self, element: Element, name: str, rule: _Rule) -> dict[str, str] | None:
        kept = {}
        for key, value in element.items():
            key = str(key)
            if spec := rule.attributes.get(key):
                if (valid := self._value(element, spec.kind, str(value))) is not None:
                    kept[key] = valid
                elif value and spec.kind != "id":
                    self.losses.add(f"invalid {key} of {name}")
            elif not key.endswith(("chemaLocation", "xlink}type")):
                self.losses.add(f"{key.rpartition('}')[2]} of {name}")
        for key in rule.required:
            if key not in kept:
                kind, _, default = rule.attributes[key]
                if kind != "id" and default is None:
                    return None
                kept[key] = self._claim("", name.lower()) if default is None else default
        return kept

    def _value(self, element: Element, kind: str, value: str) -> str | None:
        if kind == "id":
            return self._ids.get(element) or self._claim(value, "id")
        if kind not in ("ref", "refs"):
            return self._grammar.kinds[kind](value)
        old = value.split() if kind == "refs" and value not in self._renamed else [value]
        names = [self._renamed[name] for name in old if name in self._renamed]
        self.referred.update(names)
        return " ".join(names) or None
