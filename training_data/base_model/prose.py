"""Made-up running text, from Tesseract's word lists and a ranked list of common words."""

import random
import subprocess
import tempfile
import unicodedata
from collections import defaultdict
from itertools import accumulate
from pathlib import Path

import regex

from greekglyph.text.alphabet import Alphabet
from greekglyph.text.spelling import before_a_word, faults
from greekglyph.text.unicode import fold, graphemes, split_marks

TESSDATA = Path("/usr/share/tesseract-ocr/5/tessdata")
LATIN_SCRIPT = ("lat", "eng", "deu", "fra")
ROMAN_UNITS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
SUBSCRIBED = [
    str.maketrans(*pair)
    for pair in (("αάᾶἀἄ", "ᾳᾴᾷᾀᾄ"), ("ηήῆἠἤἦἧ", "ῃῄῇᾐᾔᾖᾗ"), ("ωώῶὠὤὧ", "ῳῴῷᾠᾤᾧ"))
]
SIGNS = '.,·;:!?’"«»()[]⟨⟩<>-*†§=/|%&+ʹ'


def base_alphabet() -> Alphabet:
    greek = {fold(chr(code)) for code in (*range(0x386, 0x3CF), *range(0x1F00, 0x1FFD))}
    letters = {g for g in greek if regex.fullmatch(r"(?=[\p{Ll}\p{Lu}])\p{Greek}", g)}
    letters = {g for g in letters if not set(split_marks(g)[1]) & set("\u0304\u0306")}
    latin = "abcdefghijklmnopqrstuvwxyz"
    return Alphabet().extended(
        [*letters, *latin, *latin.upper(), *"äöüÄÖÜßéèêëàâçîïôûùæœϛ0123456789", *SIGNS]
    )


def word_list(language: str) -> list[str]:
    with tempfile.TemporaryDirectory() as folder:
        stem = f"{folder}/{language}."
        for command in (
            ["combine_tessdata", "-u", f"{TESSDATA / language}.traineddata", stem],
            ["dawg2wordlist", f"{stem}lstm-unicharset", f"{stem}lstm-word-dawg", f"{stem}txt"],
        ):
            subprocess.run(command, check=True, capture_output=True)
        words = fold(Path(f"{stem}txt").read_text(encoding="utf-8")).split()
    if language == "grc":
        shape = regex.compile(r"(?=\p{Greek}+’?$)\p{L}\p{Ll}+’?")
        return sorted({w for w in words if shape.fullmatch(w) and not faults(w)})
    shape = regex.compile(r"[A-ZÄÖÜ]?[a-zäöüßéèêëàâçîïôûù]{3,}")
    keeps_capitals = language == "deu"
    return sorted({w for w in words if shape.fullmatch(w) and (keeps_capitals or w.islower())})


class Prose:
    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        self.alphabet = base_alphabet()
        self.lists = {
            language: [w for w in word_list(language) if set(w) <= self.alphabet.number.keys()]
            for language in ("grc", *LATIN_SCRIPT)
        }
        source = Path(__file__).with_name("common_words.txt").read_text(encoding="utf-8")
        parts = regex.split(r"^\[(\w+)\]$", source, flags=regex.M)[1:]
        self.common = {k: fold(v).split() for k, v in zip(parts[::2], parts[1::2], strict=True)}
        self.lists["grc"] += 8 * self.common.pop("unlisted")
        self._zipf = {
            name: list(accumulate(1 / (rank + 6) for rank in range(len(words))))
            for name, words in self.common.items()
        }
        self._with_letter = defaultdict(list)
        self._with_base = defaultdict(list)
        for word in self.lists["grc"]:
            for letter in set(word):
                self._with_letter[letter].append(word)
        for letter in self.alphabet.letters[3:]:
            self._with_base[split_marks(letter)[0]].append(letter)

    def line(self, length: int, drill: bool = False) -> str:
        """About `length` characters. A drill is rich in rare glyphs and in misspellings, so that
        a network trained on it reads the marks that are printed and not those it expects."""
        rng = self.rng
        greek = rng.choice(("ancient", "ancient", "modern"))
        other = rng.choice(("lat", "lat", "eng", "eng", "deu", "deu", "fra"))
        kind = rng.random()
        in_greek, switch = (True, 0) if kind < 0.62 else (kind > 0.8, 0.25 * (kind > 0.72))
        notes = 0.3 if rng.random() < (0.5 if switch else 0.08) else 0.015
        capitals = rng.random() < 0.04
        words: list[str] = []
        while sum(map(len, words)) + len(words) < length:
            if rng.random() < notes:
                words.append(self._reference(latin=switch > 0 or not in_greek))
                continue
            word = self._word(greek if in_greek else other, drill and in_greek)
            if capitals or rng.random() < 0.01:
                word = "".join(split_marks(g)[0] for g in graphemes(word)).upper()
            elif rng.random() < (0.6 if words and words[-1][-1] == "." else 0.04 + 0.05 * drill):
                word = unicodedata.normalize("NFC", word[0].title() + word[1:])
            word = self._punctuated(word if in_greek else self._joined(word, other), in_greek)
            if words and not words[-1][-1].isalnum() and rng.random() < 0.04:
                word = words.pop() + word
            words.append(word)
            in_greek ^= rng.random() < switch
        if rng.random() < 0.25 and len(words[-1]) > 5 and words[-1].isalpha():
            words[-1] = words[-1][: rng.randint(2, len(words[-1]) - 2)] + "-"
        if rng.random() < 0.25 and len(words[0]) > 5 and words[0].isalpha():
            words[0] = words[0][rng.randint(2, len(words[0]) - 2) :]
        return "".join(c for c in fold(" ".join(words)) if c in self.alphabet.number).strip()

    def _word(self, language: str, drill: bool) -> str:
        rng = self.rng
        if drill and rng.random() < 0.12:
            letter = rng.choice(self.alphabet.letters[3:])
            rest = rng.choice(self.lists["grc"])[-rng.randint(1, 6) :]
            return rng.choice(self._with_letter.get(letter) or [letter + rest])
        if rng.random() < (0.42 if drill else 0.5):
            word = rng.choices(self.common[language], cum_weights=self._zipf[language])[0]
        else:
            words = self.lists.get(language) or self.lists["grc"]
            word = min(rng.choice(words), rng.choice(words), key=len)
        if drill and rng.random() < 0.07:
            word = word.translate(rng.choice(SUBSCRIBED))
        if drill and rng.random() < 0.03:
            word = word.replace("σ", "ς", 1)
        if drill and rng.random() < 0.25:
            at = rng.choice((0, rng.randrange(len(word))))
            word = (
                word[:at] + rng.choice(self._with_base[split_marks(word[at])[0]]) + word[at + 1 :]
            )
        return word

    def _joined(self, word: str, language: str) -> str:
        kind = self.rng.random()
        if kind < 0.025 and language != "lat":
            return f"{self.rng.choice('ldsn')}’{word}" if language == "fra" else f"{word}’s"
        return f"{word}-{self._word(language, False)}" if kind > 0.985 else word

    def _punctuated(self, word: str, greek: bool) -> str:
        rng = self.rng
        stops = ",,,,,,....··;" if greek else ",,,,,,.....;:"
        if rng.random() < 0.025:
            left, right = rng.choice(("()", "()", "()", "[]", "«»", '""', "’’", "⟨⟩", "<>"))
            word = rng.choice((left + word, word + right, left + word + right))
        if rng.random() < 0.17:
            return word + rng.choice(
                stops if rng.random() < 0.9 else (*"!?:;", "...", "...", ".-", ",-", "-")
            )
        return before_a_word(word) if greek and rng.random() < 0.9 else word

    def _reference(self, latin: bool) -> str:
        rng = self.rng
        kind = rng.random()
        if kind < 0.12:
            return rng.choice((*"---*†§=|/%&+;:", rng.choice("αβγδεϛζΑΒΓΔ") + rng.choice("ʹ).")))
        if kind < 0.22:
            places = ("C", "", "", ""), ("X", "XX", "XXX", "XL", "L", "LX", ""), ROMAN_UNITS
            return "".join(map(rng.choice, places)) + rng.choice(("", ".", ".", ","))
        if latin and kind < 0.58:
            return rng.choice(self.common["references"])
        number = str(rng.randrange(10 ** rng.choice((1, 2, 2, 3, 3, 4))))
        shapes = ("{0}", "{0}", "{0}.", "{0}.", "{0},", "{0})", "({0})", "{0}-{1}", "{0}.{1}", "*)")
        return rng.choice(shapes).format(number, rng.randrange(1000))
