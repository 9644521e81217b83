"""From a file's own way of spelling to the plain one that models read, and back again."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from functools import lru_cache

import regex
from rapidfuzz.distance import Levenshtein

from greekglyph.text.unicode import (
    APOSTROPHES,
    LOOK_ALIKES,
    RAISED_DIGITS,
    REMEMBERED,
    SYMBOL_FORMS,
    fold,
    graphemes,
    has_greek,
    replace_lookalikes,
    without_marks,
)

_INNER_SIGMA = regex.compile(r"(?<=\p{L})ς(?=\p{Ll}{2})")
"""As older editions print it in compounds, such as προςέχων."""
RARE_SIGN = regex.compile(
    r"[\p{Ps}\p{Pe}\p{No}<>|‖†‡*§¶°ʹ͵ϝϙϛϟϡ]|(?![a-zA-Z])\p{Latin}|"
    r"(?<=\b[A-Z]) (?=\p{Lu}\b)| (?=:)|" + _INNER_SIGMA.pattern
)
"""What editors print and a recogniser seldom meets, so that it leans to something commoner:
brackets, raised numbers, the marks and spaces of an apparatus, other languages' letters, and ς
within a word."""

_WITHIN_WORD = regex.compile(
    rf"(?<=\p{{L}})[\p{{Ps}}\p{{Pe}}<>|‖†]+(?=[\p{{L}}’-])|(?<=\S)[{RAISED_DIGITS}]|[{RAISED_DIGITS}](?=\S)"
    r"|(?<![\p{L}.,])’(?=\p{Latin})"
)
_UNEDITED_ALREADY = re.compile(rf"(?:[^\Wς{RAISED_DIGITS}]++|ς\b|[ .,·;-])*+")
METRICAL_SIGNS = frozenset("⏑⏒⏓⏔⏕")
_PLAIN_ALREADY = re.compile(r"(?:[Α-ΡΣ-Ωά-ώἀ-ἕἠ-ὅὐ-ὗὠ-ὧὰὲὴὶὸὺὼᾳᾶᾷῃῆῇῖῥῦῳῶῷ]+|[A-Za-z0-9]+)[.,;]?")
"""Most words, which need none of the steps of `plain`."""
_OXIA = str.maketrans("άέήίόύώΐΰΆΈΉΊΌΎΏ", "\u1f71\u1f73\u1f75\u1f77\u1f79\u1f7b\u1f7d\u1fd3\u1fe3"
                      "\u1fbb\u1fc9\u1fcb\u1fdb\u1ff9\u1feb\u1ffb")  # fmt: skip
_EDITORS_MARKS = regex.compile("[\u0304\u0305\u0306\u0323\u0331\u0332]")
SMALL_SIGN = regex.compile(r"[\p{dt=super}\p{dt=sub}]")
"""A raised or a lowered character."""
_OTHER_FORMS = regex.compile(f"(?![{RAISED_DIGITS}]){SMALL_SIGN.pattern}|[ﬀ-ﬆſ]")
_NUMERAL_SIGN = regex.compile(r"(?<=[α-ωϛϟϙϡΑ-Ω])΄(?!\p{L})")
_ANGLES = str.maketrans("\u2329\u232a\u3008\u3009", "⟨⟩⟨⟩")
_FINAL_LUNATE = regex.compile(r"(?<=[\p{L}\p{M}])ϲ(?![\p{L}’\-])")
_LETTERS = regex.compile(r"[\p{L}\p{M}]+")
_SILHOUETTES = str.maketrans("αβγδεηικλμνοπρσςτυχωkur", "abydenixavvonpostvxwxvt")
_HAS_LOOKALIKE = re.compile(f"[{''.join(LOOK_ALIKES)}µ]")
_LATIN = regex.compile(r"\p{Latin}")
_ELISION = regex.compile(f"(?<=\\p{{Greek}}\\p{{M}}*)[{APOSTROPHES}](?!\\p{{L}})")
_LINE_END = regex.compile(r"(?<=[\p{L}\p{M}])[-‐‑¬⸗]$", regex.M)
_POLYTONIC = re.compile("[\u0300\u0313\u0314\u0342\u0345]")
_SMALL_GREEK = regex.compile(r"(?=\p{Greek})\p{Ll}[\p{L}\p{M}]*")


def to_form(text: str, form: str) -> str:
    """The text in the Unicode form `nfc`, `nfd` or `oxia`."""
    text = unicodedata.normalize("NFD" if form == "nfd" else "NFC", text)
    return text.translate(_OXIA) if form == "oxia" else text


def to_greek_letters(word: str) -> str:
    """Greek letters for Latin look-alikes and the micro sign, where that makes the word Greek."""

    def in_greek(run: regex.Match[str]) -> str:
        greek = replace_lookalikes(run[0].replace("µ", "μ")) if has_greek(run[0]) else run[0]
        return run[0] if _LATIN.search(greek) else greek

    return _LETTERS.sub(in_greek, word) if _HAS_LOOKALIKE.search(word) else word


@lru_cache(maxsize=REMEMBERED)
def plain(text: str) -> str:
    """The spelling that models read: folded, with σ and ς for ϲ, one numeral sign, raised letters
    as ordinary ones, and without an editor's dots and length marks."""
    if _PLAIN_ALREADY.fullmatch(text):
        return text
    text = _OTHER_FORMS.sub(lambda sign: unicodedata.normalize("NFKC", sign[0]), text)
    text = _NUMERAL_SIGN.sub("ʹ", text).translate(_ANGLES)
    text = _EDITORS_MARKS.sub("", unicodedata.normalize("NFD", fold(text)))
    text = _FINAL_LUNATE.sub("ς", text).replace("ϲ", "σ").replace("Ϲ", "Σ")
    return to_greek_letters(fold(text))


def unedited(text: str) -> str:
    """Plain text as language: without the brackets and raised numbers that break up its words,
    and without opening quotation marks, which would pass for an elision of nothing."""
    if _UNEDITED_ALREADY.fullmatch(text):
        return text
    return _INNER_SIGMA.sub("σ", _WITHIN_WORD.sub("", text))


def silhouette(text: str) -> str:
    """Greek as an engine that knows only Latin letters would roughly read it."""
    return without_marks(text.lower()).translate(_SILHOUETTES)


def is_monotonic(text: str) -> bool:
    words = _SMALL_GREEK.findall(unicodedata.normalize("NFD", text))
    marked = len(list(filter(_POLYTONIC.search, words)))
    return marked < 0.05 * len(words) and any(word[0] in "αεηιουω" for word in words)


def is_unmarked(*lines: str) -> bool:
    """Whether their Greek is printed without marks, as in some apparatuses and inscriptions."""
    words, bare = (frozenset().union(*sets) for sets in zip(*map(_greek_words, lines), strict=True))
    return len(words) > 2 and len(bare) > 0.6 * len(words)


@lru_cache(maxsize=8)
def _greek_words(line: str) -> tuple[set[str], set[str]]:
    """Its words in small letters, and those of them that have no marks."""
    words = {word for word in _SMALL_GREEK.findall(line) if len(word) > 2}
    return words, {w for w in words if w.isalpha() and unicodedata.is_normalized("NFD", w)}


def letter_forms(text: str) -> dict[str, str]:
    """The form that a text mostly gives to each letter that has two, such as θ and ϑ."""
    counts = Counter(text)
    pairs = [(usual, other) for other, usual in SYMBOL_FORMS.items() if other != "µ"]
    pairs += [("σ", "ϲ"), ("ς", "ϲ"), ("Σ", "Ϲ"), ("ʹ", "΄")]
    return {a: b if counts[b] > counts[a] else a for a, b in pairs if counts[a] or counts[b]}


@dataclass(frozen=True)
class Conventions:
    """How one page spells what can be spelt in several ways."""

    form: str
    letters: Mapping[str, str]
    hyphen: str
    dash: str = "—"

    @classmethod
    def of(cls, lines: Iterable[str], transcribed: Mapping[str, str]) -> "Conventions":
        text = "\n".join(lines)
        counts = Counter(text)
        forms = {
            "nfc": sum(counts[chr(code)] for code in _OXIA),
            "oxia": sum(counts[chr(code)] for code in _OXIA.values()),
            "nfd": counts["\u0301"],
        }
        # Engines write the tonos for all kinds of specks, so only a transcriber's shows a habit.
        letters = letter_forms(text.replace("΄", "")) | dict(transcribed)
        if elisions := Counter(_ELISION.findall(text)):
            letters["’"] = elisions.most_common(1)[0][0]
        hyphen = Counter(_LINE_END.findall(text) or "-").most_common(1)[0][0]
        return cls(max(forms, key=forms.__getitem__), letters, hyphen)

    def in_line(self, text: str) -> "Conventions":
        """Among metrical signs a dash is a long syllable."""
        return self if METRICAL_SIGNS.isdisjoint(text) else replace(self, dash="–")

    def respell(self, new: str, old: str, ends_line: bool) -> str:
        """Plain `new` as the file would spell it, keeping all of `old` that it agrees with."""
        if not old and self._is_spelt_plainly(new):
            return to_form(new, self.form)
        now = graphemes(new)
        spelt = [self._spell(now, i, ends_line) for i in range(len(now))]
        was = graphemes(to_greek_letters(old))
        meant = graphemes(plain(old))
        if len(meant) != len(was):
            # A ligature such as ﬁ is one grapheme for two, and is given up if its word changes.
            was = [g for each in was for g in (plain(each) if each in "ﬀﬁﬂﬃﬄﬅﬆ" else [each])]
        if len(meant) != len(was):
            meant = [plain(letter) for letter in was]
        for block in Levenshtein.opcodes(meant, now):
            if block.tag in ("equal", "replace"):
                for i, j in enumerate(range(block.dest_start, block.dest_end), block.src_start):
                    if block.tag == "replace":
                        marks = _EDITORS_MARKS.findall(unicodedata.normalize("NFD", was[i]))
                        spelt[j] = _with_marks(spelt[j], "".join(marks), self.form)
                    elif not (now[j] == "-" and "--" in old):
                        spelt[j] = was[i]
        return "".join(spelt)

    def _is_spelt_plainly(self, text: str) -> bool:
        return (
            "-" not in text
            and "’" not in text
            and all(a == b or a not in text for a, b in self.letters.items())
        )

    def _spell(self, letters: list[str], at: int, ends_line: bool) -> str:
        letter = letters[at]
        if letter not in ("’", "-"):
            return to_form(self.letters.get(letter, letter), self.form)
        before, after = "".join(letters[at - 1 : at]), "".join(letters[at + 1 : at + 2])
        if letter == "’":
            opens = not before.strip(" ([") and _LATIN.match(after)
            return "‘" if opens else to_form(self.letters.get(letter, letter), self.form)
        if before.isalpha() and not after and ends_line:
            return self.hyphen
        return "-" if before.isalnum() and after.isalnum() else self.dash


def _with_marks(letter: str, marks: str, form: str) -> str:
    if not marks or not letter[0].isalpha():
        return letter
    parts = unicodedata.normalize("NFD", letter)
    return to_form(parts[0] + marks + parts[1:], form)
