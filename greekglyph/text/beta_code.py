"""Beta Code, in which the TLG and Perseus spell Greek in ASCII: `*lo/gos` for Λόγος."""

import unicodedata

import regex

from greekglyph.text.unicode import has_greek

_LETTERS = dict(zip("abgdevzhqiklmncoprstufxyw", "αβγδεϝζηθικλμνξοπρστυφχψω", strict=True))
_MARKS = dict(zip(")(+/\\=|", "\u0313\u0314\u0308\u0301\u0300\u0342\u0345", strict=True))
_SIGNS = str.maketrans(":'_#", "·’—ʹ")
_LETTER = regex.compile(r"(\*?)((?<=\*)[)(+/\\=|]*)?([a-z])((?<=s)[123])?([)(+/\\=|]*)", regex.I)
_ACCENTED = regex.compile(r"[aehiouw][)(+]?[/\\=]", regex.I)
_LAST_SIGMA = regex.compile(r"σ(?![\p{L}’-])")


def is_beta_code(text: str) -> bool:
    return not has_greek(text) and len(_ACCENTED.findall(text)) > 0.3 * len(text.split())


def from_beta_code(text: str) -> str:
    def spelt(match: regex.Match[str]) -> str:
        letter = _LETTERS.get(match[3].lower(), "ς")
        letter = {"2": "ς", "3": "ϲ"}.get(match[4], letter)
        typed = (match[2] or "") + match[5]
        marks = "".join(mark for sign, mark in _MARKS.items() if sign in typed)
        return (letter.upper() if match[1] else letter) + marks

    greek = _LETTER.sub(spelt, text).translate(_SIGNS)
    return unicodedata.normalize("NFC", _LAST_SIGMA.sub("ς", greek))
