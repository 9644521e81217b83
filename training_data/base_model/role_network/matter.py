"""Made-up words for each kind of matter in an edition. Only their kinds and lengths count."""

import random
from collections.abc import Iterator
from pathlib import Path

import editorial
import regex

from greekglyph.text.unicode import RAISED_DIGITS, without_marks

WIDE_SPACE = "\t"
"""Among words, it stands for the gap between two entries."""
RAISED = str.maketrans("0123456789", RAISED_DIGITS)
_SYLLABLES = {
    True: [
        "τα",
        "μέ",
        "νο",
        "ρὶ",
        "σθαι",
        "κό",
        "λυ",
        "πε",
        "δῶ",
        "ξυν",
        "θη",
        "γά",
        "ος",
        "ων",
        "ἀν",
        "ἐπι",
        "φρο",
        "χει",
    ],
    False: [
        "ta",
        "men",
        "tio",
        "ri",
        "sche",
        "con",
        "lu",
        "per",
        "do",
        "ex",
        "ing",
        "ga",
        "us",
        "um",
        "an",
        "in",
        "pro",
        "ter",
    ],
}
_ABBREVIATIONS = [
    "cp.",
    "cf.",
    "vgl.",
    "Il.",
    "Od.",
    "Eur.",
    "Aesch.",
    "Ant.",
    "Thuc.",
    "p.",
    "v.",
    "s.",
    "sc.",
    "ff.",
    "i.e.",
    "Hom.",
    "l.",
    "c.",
]


def _common_words() -> dict[str, list[str]]:
    source = (Path(__file__).parents[1] / "common_words.txt").read_text(encoding="utf-8")
    parts = regex.split(r"^\[(\w+)\]$", source, flags=regex.M)[1:]
    return {name: words.split() for name, words in zip(parts[::2], parts[1::2], strict=True)}


_COMMON = _common_words()


class Matter:
    """The words of one book, whose editor writes in one language and has habits of his own."""

    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        self.language = rng.choice(("lat", "eng", "deu", "eng", "deu", "fra"))
        self._stop = rng.choice(("", ".", "."))
        self._lemma_end = rng.choice(("]", "]", ":", ",", ""))
        self._between = rng.choice((WIDE_SPACE, WIDE_SPACE, "—", "|", "‖"))
        self._prosiness = rng.choice((0, 0, 0.1, 0.3, 0.6))
        self._greek_in_notes = rng.uniform(0.1, 0.5)
        self._marks = rng.choice(("raised", "raised", "raised", "plain", "bracket", "star"))

    def word(self, is_greek: bool) -> str:
        rng = self.rng
        if rng.random() < 0.45:
            common = _COMMON["ancient" if is_greek else self.language]
            return common[int(len(common) * rng.random() ** 3)]
        word = "".join(rng.choices(_SYLLABLES[is_greek], k=rng.choice((2, 2, 3, 3, 4, 5))))
        is_name = rng.random() < (0.3 if self.language == "deu" and not is_greek else 0.08)
        return word.title() if is_name else word

    def name(self, is_greek: bool) -> str:
        return without_marks(
            "".join(self.rng.choices(_SYLLABLES[is_greek], k=self.rng.randint(2, 4)))
        )

    def title(self, is_greek: bool, most: int = 3) -> list[str]:
        rng = self.rng
        words = [self.name(is_greek) for _ in range(rng.randint(1, most))]
        words = [w.upper() for w in words] if rng.random() < 0.8 else [w.title() for w in words]
        return [*words[:-1], words[-1] + rng.choice(("", "."))]

    def prose(self, is_greek: bool, quoting: float = 0.0) -> Iterator[str]:
        """`quoting` is how much of it is Greek or references."""
        rng = self.rng
        while True:
            if rng.random() < quoting / 4:
                yield from (self.word(True) for _ in range(rng.randint(1, 8)))
            if rng.random() < quoting / 4:
                yield rng.choice(_ABBREVIATIONS)
                yield from (editorial.reference(rng) for _ in range(rng.randint(1, 2)))
            yield self.word(is_greek) + (rng.choice(",,,,..;:") if rng.random() < 0.14 else "")

    def some(self, count: int, is_greek: bool, quoting: float = 0.0) -> list[str]:
        words = self.prose(is_greek, quoting)
        return [next(words) for _ in range(count)]

    def entry(self, role: str, number: int) -> list[str]:
        """One note. A footnote's number counts through its page, and another's names a line."""
        rng = self.rng
        if role == "footnote":
            mark = {"raised": str(number).translate(RAISED), "plain": str(number)}
            mark |= {"bracket": f"{number})", "star": "*" * number + ")"}
            is_critical = rng.random() < 0.25
            length = rng.choice((3, 6, 12, 25, 60, 120))
            body = self._variants() if is_critical else self.some(length, False, rng.random())
            return [mark[self._marks], *body]
        label = [f"{number}{self._stop}"] if rng.random() < 0.85 else [str(number), "f."]
        if role == "apparatus":
            return [*label, *self._variants()]
        lemma = [self.word(True) for _ in range(rng.choice((0, 1, 1, 2, 3, 5)))]
        lemma[-1:] = [word + self._lemma_end for word in lemma[-1:]]
        length = rng.choice((5, 12, 25, 40, 80, 160))
        return [*label, *lemma, *self.some(length, False, 2 * self._greek_in_notes)]

    def between_entries(self) -> str:
        return self._between

    def _variants(self) -> list[str]:
        rng, words = self.rng, []
        for at in range(rng.randint(1, 3)):
            words += [self.word(True) for _ in range(rng.choice((1, 1, 2, 3, 5)))]
            if at == 0 and rng.random() < 0.6:
                words[-1] += "]"
                words += [self.word(True) for _ in range(rng.randint(0, 2))]
            if rng.random() < 0.4:
                words.append(rng.choice((*editorial.APPARATUS_WORDS, "MSS.", "conj.")))
            words.append(editorial.sigla(rng) if rng.random() < 0.7 else self.name(False).title())
            if rng.random() < self._prosiness:
                words += self.some(rng.randint(3, 16), False, 0.4)
            words[-1] += rng.choice(("", "", ":", ".", ","))
        return words

    def index_entry(self, is_greek: bool) -> list[str]:
        words = self.some(self.rng.choice((1, 1, 2, 3, 6, 10)), is_greek, 0.2)
        return words + [editorial.number(self.rng) + "." for _ in range(self.rng.randint(1, 2))]

    def side_mark(self) -> list[str]:
        rng = self.rng
        return rng.choice(
            (
                [editorial.number(rng)],
                [str(rng.randint(1, 30))],
                [str(rng.randint(1, 30))],
                [rng.choice("abcdeABCDE")],
                [rng.choice(("P", "W", "p.", "§", "CAP.", "[")), editorial.number(rng)],
                [editorial.roman_numeral(rng) or "I"],
                [rng.choice(("στρ.", "ἀντ.", "ἐπῳδ.")), *rng.choice(([], ["αʹ."]))],
                self.some(rng.randint(1, 2), rng.random() < 0.2),
                [rng.choice("|;.-*")],
            )
        )
