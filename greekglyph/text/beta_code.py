"""Beta Code, in which the TLG and Perseus spell Greek in ASCII: `*lo/gos` for Λόγος."""

import unicodedata

import regex

_LETTERS = dict(zip("abgdevzhqiklmncoprstufxyw", "αβγδεϝζηθικλμνξοπρστυφχψω", strict=True))
_MARKS = dict(zip(")(+/\\=|", "\u0313\u0314\u0308\u0301\u0300\u0342\u0345", strict=True))
_SIGNS = str.maketrans(":'_#", "·’—ʹ")
_LETTER = regex.compile(r"(\*?)((?<=\*)[)(+/\\=|]*)?([a-z])((?<=s)[123])?([)(+/\\=|]*)", regex.I)
_ACCENTED = regex.compile(r"[aehiouw][)(+]?[/\\=]", regex.I)
_LAST_SIGMA = regex.compile(r"σ(?![\p{Ps}\p{Pe}]*[\p{L}’‐¬-])")
_ASCII, _GREEK = regex.compile("[A-Za-z]+"), regex.compile(r"\p{Greek}+")
ACCENTED_SHARE = 0.3
"""Beta Code has an accent on more than this share of its words; other text has next to none."""


def is_beta_code(text: str) -> bool:
    """Some Greek letters may be among it, as in a title, a siglum or a slip of the keyboard."""
    if len(_ACCENTED.findall(text)) <= ACCENTED_SHARE * len(_GREEK.sub("", text).split()):
        return False
    return len("".join(_ASCII.findall(text))) > len("".join(_GREEK.findall(text)))


def in_greek(text: str) -> str:
    """The text converted if it is in Beta Code, and otherwise as it is."""
    return from_beta_code(text) if is_beta_code(text) else text


def from_beta_code(text: str) -> str:
    def spelt(match: regex.Match[str]) -> str:
        letter = _LETTERS.get(match[3].lower(), "ς")
        letter = {"2": "ς", "3": "ϲ"}.get(match[4], letter)
        typed = (match[2] or "") + match[5]
        marks = "".join(mark for sign, mark in _MARKS.items() if sign in typed)
        return (letter.upper() if match[1] else letter) + marks

    greek = _LETTER.sub(spelt, text).translate(_SIGNS)
    return unicodedata.normalize("NFC", _LAST_SIGMA.sub("ς", greek))
