"""The kinds of line that an edition has, in proportions that favour what is rare and is cited."""

import string
from collections.abc import Callable
from typing import NamedTuple

import editorial
from characters import BRACKETS, METRICAL_SIGNS
from prose import Prose
from typesetting import Copy

from greekglyph.document.page import PLAIN, WordStyle
from greekglyph.text.unicode import has_greek, without_marks

ITALIC, BOLD = WordStyle(italic=True), WordStyle(bold=True)
SPACED, SMALL_CAPITALS = WordStyle(letter_spaced=True), WordStyle(small_capitals=True)
OTHER_SCRIPTS = {
    "אבגדהוזחטיכךלמםנןסעפףצץקרשת": 6,
    "ابتثجحخدذرزسشصضطعغفقكلمنهوي": 2,
    "ܐܒܓܕܗܘܙܚܛܝܟܠܡܢܣܥܦܨܩܪܫܬ": 1,
    "абвгдежзиклмнопрстушщыьюяъчций": 2,
    "աբգդեզէըթժիլխծկհձղճմյնշոչպջռսվտրցւփք": 1,
    "कखगघचजटडणतथदधनपबभमयरलवशषसह": 1,
}
"""The letters of each, and how often it is drawn."""
HEBREW_POINTS = "\u05b0\u05b4\u05b5\u05b6\u05b7\u05b8\u05b9\u05bc"
SURELY_CYRILLIC = "бджзлшщыюяъчцй"


class Job(NamedTuple):
    """A line to be set. A `sizeless` one shows no x-height, so it may be framed at any size."""

    words: list[Copy]
    fraktur: bool = False
    early: bool = False
    sizeless: bool = False


class Genres:
    def __init__(self, prose: Prose) -> None:
        self.prose, self.rng = prose, prose.rng
        self._kinds: dict[Callable[[], Job], float] = {
            self.running_text: 40,
            self.early_print: 13,
            self.references: 10,
            self.apparatus: 9,
            self.verse: 5,
            self.head: 12,
            self.number: 10,
            self.metrical_scheme: 1.2,
            self.other_script: 2.5,
        }

    def any(self) -> Job:
        return self.rng.choices(list(self._kinds), list(self._kinds.values()))[0]()

    def running_text(self) -> Job:
        rng, other = self.rng, self.prose.language()
        text = self.prose.line(rng.choice((2, 12, 25, 35, 45, 55)), other, rng.random() < 0.5)
        return Job(self._styled(text.split()), fraktur=other == "deu" and rng.random() < 0.25)

    def early_print(self) -> Job:
        words = self.prose.greek(self.rng.choice((15, 35, 45)), drill=self.rng.random() < 0.15)
        if self.rng.random() < 0.12:
            words.insert(self.rng.randrange(len(words)), editorial.reference(self.rng))
        return Job([Copy(word) for word in words], early=True)

    def references(self) -> Job:
        """As a commentary has them: Cp. Eur. *Med.* 1021 ff., **12** MSS."""
        rng, language = self.rng, self.prose.language()
        words: list[Copy] = []
        for _ in range(rng.randint(1, 3)):
            words += self._styled(self.prose.line(rng.choice((1, 8)), language).split())
            for _ in range(rng.randint(0, 2)):
                words.append(Copy(self._abbreviation(language), rng.choice((PLAIN, PLAIN, ITALIC))))
            if rng.random() < 0.2:
                name = rng.choice((self._abbreviation(language), editorial.roman_numeral(rng)))
                words.append(Copy(rng.choice((name.lower(), name.title())), SMALL_CAPITALS))
            style = rng.choices((PLAIN, BOLD, ITALIC), (8, 2, 0.6))[0]
            words += [Copy(editorial.reference(rng), style) for _ in range(rng.randint(1, 3))]
        return Job(words)

    def apparatus(self) -> Job:
        rng, language = self.rng, self.prose.language()
        notes, sigla = rng.choice((PLAIN, ITALIC)), rng.choice((PLAIN, PLAIN, PLAIN, ITALIC, BOLD))
        numbers, is_unmarked = rng.choice((PLAIN, BOLD)), rng.random() < 0.15
        words: list[Copy] = []
        for _ in range(rng.randint(1, 3)):
            if rng.random() < 0.6:
                words.append(Copy(editorial.number(rng) + rng.choice(("", "", ".")), numbers))
            reading = [word.strip(",.·;") or "καὶ" for word in self.prose.greek(rng.choice((1, 8)))]
            reading = [without_marks(word) if is_unmarked else word for word in reading]
            if rng.random() < 0.4:
                left, right = tuple(rng.choices(BRACKETS, editorial.BRACKET_WEIGHTS)[0])
                reading[0] = left + reading[0]
                reading[-1] += right
            elif rng.random() < 0.5:
                reading[-1] += "]"
            words += map(Copy, reading)
            if rng.random() < 0.5:
                words.append(Copy(rng.choice(editorial.APPARATUS_WORDS), notes))
            words += [Copy(editorial.sigla(rng), sigla) for _ in range(rng.randint(1, 2))]
            if rng.random() < 0.2:
                words.append(
                    Copy(self.prose.word(language).title(), rng.choice((notes, SMALL_CAPITALS)))
                )
            if rng.random() < 0.4:
                words.append(Copy(rng.choice(("|", "||", "‖", ":", ":", "+", "-", "=", "~"))))
        return Job(words)

    def verse(self) -> Job:
        rng = self.rng
        words = [Copy(word) for word in self.prose.greek(rng.choice((6, 20, 30)))]
        label = editorial.speaker(self.prose.word("grc"), rng)
        style = rng.choices((PLAIN, SMALL_CAPITALS, BOLD, ITALIC), (6, 2, 1, 1))[0]
        if style.small_capitals:
            label = rng.choice((label.lower(), label.title()))
        words.insert(0, Copy(label, style))
        if rng.random() < 0.4:
            words.insert(rng.choice((0, len(words))), Copy(editorial.number(rng)))
        return Job(words)

    def head(self) -> Job:
        rng = self.rng
        language = "grc" if rng.random() < 0.5 else self.prose.language()
        style = WordStyle(*(rng.random() < share for share in (0.15, 0.15, 0.4, 0.25)))
        words = []
        for _ in range(rng.choice((1, 1, 2, 2, 3, 4))):
            word = self.prose.word(language)
            word = without_marks(word) if language == "grc" or rng.random() < 0.7 else word
            words.append(word.title() if style.small_capitals else word.upper())
        if rng.random() < 0.3:
            letter = rng.choice("ΑΒΓΔΕΖΗΘΙΚΛΜ") + rng.choice(("ʹ", ""))
            words.append(letter if language == "grc" else editorial.roman_numeral(rng))
        words[-1] += rng.choice(("", "."))
        line = [Copy(word, style) for word in words]
        if rng.random() < 0.2:
            line.insert(rng.choice((0, len(line))), Copy(editorial.number(rng)))
        if rng.random() < 0.2:
            rest = self.prose.greek(15) if language == "grc" else [self.prose.word(language)]
            return Job(line + [Copy(word) for word in rest])
        return Job(line, sizeless=not style.small_capitals)

    def number(self) -> Job:
        """What stands alone in a margin or at a page's head."""
        rng = self.rng
        kinds = (
            [editorial.number(rng)],
            [editorial.reference(rng)],
            [editorial.number(rng), rng.choice("abcdeABCDE")],
            ["-", editorial.number(rng), "-"],
            [editorial.speaker(self.prose.word("grc"), rng)],
            [rng.choice(string.ascii_uppercase[:6] + "abcde§¶*")],
            [editorial.roman_numeral(rng).lower()],
        )
        style = rng.choices((PLAIN, BOLD, ITALIC), (8, 1.5, 1))[0]
        words = rng.choices(kinds, (10, 4, 1, 1, 2.5, 1.5, 1))[0]
        return Job([Copy(word, style) for word in words], sizeless=True)

    def metrical_scheme(self) -> Job:
        rng = self.rng
        signs = rng.choices(
            "–⏑×|" + METRICAL_SIGNS, (12, 10, 1, 1, 2, 1, 0.5, 0.5, 0.5), k=rng.randint(3, 17)
        )
        group = rng.choice((1, 1, 1, 3, 4))
        words = ["".join(signs[at : at + group]) for at in range(0, len(signs), group)]
        if rng.random() < 0.3:
            return Job([Copy(word) for word in (*self.prose.line(10, "lat").split(), *words[:7])])
        return Job([Copy(word) for word in words], sizeless=True)

    def other_script(self) -> Job:
        rng = self.rng
        letters = rng.choices(list(OTHER_SCRIPTS), list(OTHER_SCRIPTS.values()))[0]
        points = HEBREW_POINTS if "א" in letters and rng.random() < 0.5 else ""
        words = [] if rng.random() < 0.25 else self.prose.line(25, self.prose.language()).split()
        at = rng.randint(0, len(words))
        for _ in range(rng.randint(1, 2) if words else rng.randint(3, 7)):
            word = [
                each + rng.choice(points or [""])
                for each in rng.choices(letters, k=rng.randint(2, 7))
            ]
            if "я" in letters:
                word[1:1] = rng.choices(SURELY_CYRILLIC, k=2)
            words.insert(at, "".join(word))
        return Job([Copy(word) for word in words])

    def _abbreviation(self, language: str) -> str:
        if self.rng.random() < 0.6:
            return self.rng.choice(self.prose.common["references"])
        return self.prose.word(language)[: self.rng.randint(2, 5)].title() + "."

    def _styled(self, words: list[str]) -> list[Copy]:
        """Styles run over a few words, and now and then italic over the whole line."""
        rng, found = self.rng, []
        is_italic, often, style = rng.random() < 0.12, rng.choice((0, 0.04, 0.2)), PLAIN
        for word in words:
            if rng.random() < (often if style == PLAIN else 0.6):
                others = (
                    ITALIC,
                    BOLD,
                    SPACED,
                    SMALL_CAPITALS,
                    WordStyle(True, True),
                    WordStyle(True, False, True),
                )
                style = rng.choices(others, (8, 5, 4, 3, 0.5, 0.5))[0] if style == PLAIN else PLAIN
            own = style._replace(italic=True) if is_italic and not has_greek(word) else style
            if own.small_capitals:
                word = without_marks(word) if has_greek(word) else word.title()
            found.append(Copy(word, own))
        # Greek is italic only beside upright Greek. Otherwise it is merely a sloping type.
        if all(each.style.italic for each in found if has_greek(each.text)):
            found = [Copy(t, s._replace(italic=s.italic and not has_greek(t))) for t, s in found]
        return found
