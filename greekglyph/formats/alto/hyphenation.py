"""Keeping HYP, SUBS_TYPE and SUBS_CONTENT true to the halves of a split word."""

from collections.abc import Collection, Sequence

from greekglyph.document.page import Box
from greekglyph.formats.alto.reader import hyphen_of
from greekglyph.formats.elements.slots import Slot
from greekglyph.formats.markup import tree
from greekglyph.formats.markup.numbers import parse_number, whole
from greekglyph.formats.markup.tree import Element
from greekglyph.text.hyphenation import HYPHENS

_HALVES = ("HypPart1", "HypPart2")


def split_hyphen(text: str) -> tuple[str, str]:
    """A word without its closing hyphen, and that hyphen. A dash alone is a word.

    Unlike `split_word`, this takes a hyphen after any sign: an engine's HYP may follow a digit.
    """
    stem = text.rstrip()
    if stem.endswith(HYPHENS) and stem[:-1][-1:].strip():
        return stem[:-1], stem[-1]
    return text, ""


def write_hyp(line: Element, hyphen: str, slot: Slot) -> Box | None:
    """Make the line's HYP show `hyphen`, or remove it. Returns the box left for the String."""
    hyp = line.find("{*}HYP")
    box = slot.box
    if not hyphen:
        if hyp is not None:
            tree.remove(hyp)
        return box
    is_new = hyp is None
    if hyp is None:
        hyp = tree.insert(line, "HYP", after=("Shape", "String", "SP"), CONTENT=hyphen)
    elif hyphen_of(hyp) != hyphen:
        hyp.set("CONTENT", hyphen)
    if (word := slot.extent) and (is_new or box):
        x = parse_number(hyp.get("HPOS"))
        if x is None or not word.x0 < x <= word.x1:
            own = slot.glyphs[-1].box if slot.glyphs else None
            x = own.x0 if own else word.x1 - (word.x1 - word.x0) / len(slot.text)
            x = min(max(x, word.x0), word.x1)
            for name, value in (("HPOS", x), ("VPOS", word.y0), ("WIDTH", word.x1 - x)):
                hyp.set(name, str(whole(value)))
        return box and box._replace(x1=x)
    return box


def is_half(string: Element) -> bool:
    return string.get("SUBS_TYPE") in _HALVES


def respell_half(string: Element, old: str, new: str) -> None:
    """Follow a change in one half, which is all that can be done if the other is off the page."""
    whole_word = string.get("SUBS_CONTENT", "")
    old, new = split_hyphen(old)[0], split_hyphen(new)[0]
    if string.get("SUBS_TYPE") == "HypPart1" and whole_word.startswith(old):
        string.set("SUBS_CONTENT", new + whole_word.removeprefix(old))
    elif string.get("SUBS_TYPE") == "HypPart2" and whole_word.endswith(old):
        string.set("SUBS_CONTENT", whole_word.removesuffix(old) + new)
    elif is_half(string):
        string.attrib.pop("SUBS_CONTENT", "")


def unlink(string: Element) -> None:
    if is_half(string):
        del string.attrib["SUBS_TYPE"]
        string.attrib.pop("SUBS_CONTENT", "")


def words_of(line: Element) -> list[Element]:
    return [each for each in line.iterchildren("{*}String") if each.get("CONTENT", "").strip()]


def relink(lines: Sequence[Element], touched: Collection[Element]) -> None:
    """Mark or unmark the split words at whose line break a `touched` String stands."""
    filled = [
        (line, words)
        for line in lines
        # A line that has just been emptied still parts its neighbours from their halves.
        if (words := words_of(line) or [each for each in line if each in touched])
    ]
    for _, words in filled:
        for index, word in enumerate(words):
            edge = len(words) - 1 if word.get("SUBS_TYPE") == "HypPart1" else 0
            if word in touched and index != edge:
                unlink(word)
    for index, (line, words) in enumerate(filled):
        first = words[-1]
        second = filled[index + 1][1][0] if index + 1 < len(filled) else None
        if first not in touched and second not in touched:
            continue
        stem, hyphen = split_hyphen(first.get("CONTENT", ""))
        is_emptied = second is not None and not second.get("CONTENT")
        if is_emptied or (not hyphen and line.find("{*}HYP") is None):
            for half, kind in zip((first, second), _HALVES, strict=True):
                if half is not None and half.get("SUBS_TYPE") == kind:
                    unlink(half)
        elif second is not None and _runs_on(first, second):
            for half, kind in zip((first, second), _HALVES, strict=True):
                half.set("SUBS_TYPE", kind)
                half.set("SUBS_CONTENT", stem + second.get("CONTENT", ""))


def _runs_on(first: Element, second: Element) -> bool:
    """Whether `second` ends the word; it may instead begin a footnote or a catchword."""
    if second.get("SUBS_TYPE") == "HypPart2":
        return True
    blocks = [next(half.iterancestors("{*}TextBlock"), None) for half in (first, second)]
    return blocks[0] is blocks[1] and second.get("SUBS_TYPE") is None
