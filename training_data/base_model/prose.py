"""Lines of text to render: real Greek, and made-up prose from word lists, as editors print them."""

import random
import unicodedata
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from pathlib import Path

import editorial
import regex
from characters import ACCENTED, base_alphabet
from corpus import Corpus, word_list

from greekglyph.text.spelling import before_a_word
from greekglyph.text.unicode import fold, graphemes, has_greek, split_marks

LATIN_SCRIPT = {"lat": 3, "eng": 3, "deu": 4, "fra": 1, "ita": 1}
"""Each language, and how often it is drawn."""
SUBSCRIBED = [
    str.maketrans(*pair)
    for pair in (("αάᾶἀἄ", "ᾳᾴᾷᾀᾄ"), ("ηήῆἠἤἦἧ", "ῃῄῇᾐᾔᾖᾗ"), ("ωώῶὠὤὧ", "ῳῴῷᾠᾤᾧ"))
]


class Prose:
    def __init__(self, rng: random.Random, corpus: Corpus) -> None:
        self.rng = rng
        self._texts = [*corpus.proofread * 3, *corpus.proofread[:1] * 3, *[corpus.trusted] * 7]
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
        self._greek_letters = list(filter(has_greek, self.alphabet.letters))
        self._with_letter = defaultdict(list)
        self._with_base = defaultdict(list)
        for word in self.lists["grc"]:
            for letter in set(word):
                self._with_letter[letter].append(word)
        for letter in self.alphabet.letters[3:]:
            self._with_base[split_marks(letter)[0]].append(letter)

    def language(self) -> str:
        """A language in the Latin script, to stand beside the Greek."""
        return self.rng.choices(list(LATIN_SCRIPT), list(LATIN_SCRIPT.values()))[0]

    def line(self, length: int, other: str, drill: bool = False) -> str:
        """About `length` characters. A drill is rich in rare glyphs and in misspellings, so that
        a network trained on it reads the marks that are printed and not those it expects."""
        rng = self.rng
        greek = rng.choice(("ancient", "ancient", "modern"))
        real = self._real_words() if greek == "ancient" and rng.random() < 0.7 else None
        kind = rng.random()
        in_greek, switch = (True, 0) if kind < 0.5 else (kind > 0.83, 0.25 * (kind > 0.66))
        notes = 0.3 if rng.random() < (0.5 if switch else 0.08) else 0.015
        editing = 0.4 if drill and rng.random() < 0.25 else 0.002
        capitals = rng.random() < 0.04
        words: list[str] = []
        if in_greek and drill and rng.random() < 0.06:
            words.append(editorial.speaker(rng.choice(self.lists["grc"]), rng))
        while sum(map(len, words)) + len(words) < length:
            if rng.random() < notes:
                is_latin = (switch > 0 or not in_greek) and rng.random() < 0.4
                abbreviation = rng.choice(self.common["references"])
                words.append(abbreviation if is_latin else editorial.reference(rng))
                continue
            if rng.random() < 0.6 * editing:
                words.append(editorial.sign(rng))
                continue
            if in_greek and real and rng.random() < (0.7 if drill else 1):
                word = next(real, "καὶ")
            else:
                word = self.word(greek if in_greek else other, drill and in_greek)
                if rng.random() < (0.6 if words and words[-1][-1] == "." else 0.05 + 0.05 * drill):
                    word = unicodedata.normalize("NFC", word[0].title() + word[1:])
                word = self._punctuated(word if in_greek else self._varied(word, other), in_greek)
            if capitals or rng.random() < 0.01:
                word = "".join(split_marks(g)[0] for g in graphemes(word)).upper()
            if rng.random() < editing:
                word = editorial.edited(word, rng)
            if words and not words[-1][-1].isalnum() and rng.random() < 0.03:
                word = words.pop() + word
            words.append(word)
            in_greek ^= rng.random() < switch
        if rng.random() < 0.25 and len(words[-1]) > 5 and words[-1].isalpha():
            words[-1] = words[-1][: rng.randint(2, len(words[-1]) - 2)] + "-"
        if rng.random() < 0.25 and len(words[0]) > 5 and words[0].isalpha():
            words[0] = words[0][rng.randint(2, len(words[0]) - 2) :]
        return fold(" ".join(words))

    def greek(self, length: int, drill: bool = False) -> list[str]:
        """Words of real Greek, of about `length` characters."""
        words: list[str] = []
        real = filter(has_greek, self._real_words())
        while sum(map(len, words)) + len(words) < length:
            is_made_up = drill and self.rng.random() < 0.5
            words.append(self.word("grc", True) if is_made_up else next(real, "καὶ"))
        if self.rng.random() < 0.2 and len(words[-1]) > 5 and words[-1].isalpha():
            words[-1] = words[-1][: self.rng.randint(2, len(words[-1]) - 2)] + "-"
        return words

    def _real_words(self) -> Iterator[str]:
        text = self.rng.choice(self._texts)
        start = self.rng.randrange(len(text))
        readable = self.alphabet.number.keys()
        return (word for word in text[start : start + 40] if word and set(word) <= readable)

    def word(self, language: str, drill: bool = False) -> str:
        rng, language = self.rng, "ancient" if language == "grc" else language
        if drill and rng.random() < 0.12:
            letter = rng.choice(self._greek_letters)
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
            word = word.replace("σ", "ς", 1).replace("ρρ", "ῤῥ")
        if drill and rng.random() < 0.25:
            at = rng.choice((0, rng.randrange(len(word))))
            word = (
                word[:at] + rng.choice(self._with_base[split_marks(word[at])[0]]) + word[at + 1 :]
            )
        return word

    def _varied(self, word: str, language: str) -> str:
        kind = self.rng.random()
        if language == "lat" and kind > 0.8:
            word = word.replace("ae", "æ").replace("oe", "œ")
        if 0.025 <= kind < 0.05:
            accented = self.rng.choice(ACCENTED)
            bare = split_marks(accented)[0]
            if accented.isupper() or bare not in word:
                return accented + word.lower()
            return word.replace(bare, accented, 1)
        if kind < 0.025 and language != "lat":
            return f"{self.rng.choice('ldsn')}’{word}" if language == "fra" else f"{word}’s"
        return f"{word}-{self.word(language)}" if kind > 0.985 else word

    def _punctuated(self, word: str, greek: bool) -> str:
        rng = self.rng
        stops = ",,,,,,....··;" if greek else ",,,,,,.....;:"
        if rng.random() < 0.04:
            left, right = tuple(rng.choice(("()", "()", "()", "[]", "«»", '""', '""', *["’’"] * 4)))
            word = rng.choice((left + word, word + right, left + word + right))
        if rng.random() < 0.17:
            return word + rng.choice(
                stops if rng.random() < 0.9 else (*"!?:;", "...", "...", "..", ".-", ",-", "-")
            )
        return before_a_word(word) if greek and rng.random() < 0.9 else word
