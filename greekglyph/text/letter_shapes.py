"""One shape for each letter that Unicode has twice, such as θ and ϑ."""

from collections import Counter
from collections.abc import Callable, Mapping
from typing import Literal, get_args

import regex

from greekglyph.errors import GreekglyphError
from greekglyph.text.unicode import APOSTROPHES, SYMBOL_FORMS

Letters = Literal["keep", "book", "plain"]
Respelling = Callable[[str], str]

_RIVALS = ("θϑ", "κϰ", "ρϱ", "φϕ", "εϵ")
"""Not β and ϐ, since a type that has both uses each in its own places."""
_PLAIN = str.maketrans(SYMBOL_FORMS | {"ϲ": "σ", "Ϲ": "Σ", "ϖ": "π", "ſ": "s"})
_FINAL_LUNATE = regex.compile(r"(?<=[\p{L}\p{M}])ϲ(?![\p{L}’\-])")
_ELISION = regex.compile(
    rf"(?<=(?![ςΣ])\p{{Greek}}(?<=\p{{L}})\p{{M}}*)[{APOSTROPHES}](?=\P{{L}}|$)"
)


def check_letters(letters: str) -> str:
    if letters not in get_args(Letters):
        raise GreekglyphError(f"letters must be keep, book or plain, not {letters}")
    return str(letters)


def plain_letters(text: str) -> str:
    """As people type them into a search."""
    return _FINAL_LUNATE.sub("ς", text).translate(_PLAIN)


def with_one_elision_sign(spelt: Respelling, text: str) -> Respelling:
    """Also writes each elision with the sign that `text` mostly has."""
    signs = Counter(_ELISION.findall(text))
    if len(signs) < 2:
        return spelt
    usual = signs.most_common(1)[0][0]
    return lambda each: _ELISION.sub(usual, spelt(each))


def respelling(letters: str, text: str, transcribed: Mapping[str, str]) -> Respelling:
    """`book` takes the shapes that were `transcribed`, and else those that `text` mostly has."""
    if letters != "book":
        return plain_letters if letters == "plain" else str
    counts = Counter(text)
    table: dict[int, str] = {}
    for pair in _RIVALS:
        table |= dict.fromkeys(
            map(ord, pair), transcribed.get(pair[0], max(pair, key=counts.__getitem__))
        )
    return lambda each: each.translate(table)
