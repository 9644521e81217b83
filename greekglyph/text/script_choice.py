"""A page's words in, the same words out, with those that print alike in both alphabets settled.

No image tells BOOK from ΒΟΟΚ. So the log odds that such a word is Greek are summed from the word
itself, the capitals beside it, its line, its page, and what was read.
"""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import regex

from greekglyph.text.language import Language
from greekglyph.text.scripts import TO_GREEK, TO_LATIN
from greekglyph.text.unicode import TWINS, has_greek

KNOWN_WORD, NUMERAL = 3.5, 5.0
"""What it counts that only one language has the word; or that it is a Roman or a Greek numeral."""
OTHER_CAPITALS = 2.8
"""That the line's other words in capitals are all of one script."""
LINE, PAGE = 2.2, 0.9
"""That all their letters are. These count only for a head or a label: within a line of Greek, a
group of Latin capitals is usually sigla. Where the line shows no script, the page counts twice."""
RECOGNISER, ENGINE = 0.8, 1.8
"""That our network read it so, which sees the type; and that the user's file has it so."""
LEAST_WORD = 3
"""Letters, or one more before a stop. Nearly every shorter group is a word or an abbreviation in
both scripts."""

_TWINS = "".join(a + b for a, b in TWINS.items() if a.isupper())
_ALIKE = regex.compile(rf"(?<![\p{{L}}\p{{M}}])[{_TWINS}]{{2,}}(?![\p{{Lu}}\p{{Ll}}\p{{M}}])")
_ROMAN = regex.compile("X{0,3}(IX|I{0,3})")
_CAPITALS = regex.compile(r"\b(?![IVXLC]+\b)\p{Lu}{3,}\b")
_GREEK = regex.compile(rf"(?![{_TWINS}])(?=\p{{L}})\p{{Greek}}")
_LATIN = regex.compile(rf"(?![{_TWINS}])\p{{Latin}}")


class ReadText(NamedTuple):
    """One or more words, as they are to be written, as our network saw them, and as an engine
    read them, if one did."""

    text: str
    seen: str
    engine: str = ""


def settled_scripts(lines: Sequence[Sequence[ReadText]], language: Language) -> Iterator[list[str]]:
    texts = [" ".join(each.text for each in line) for line in lines]
    page = None
    for line, text in zip(lines, texts, strict=True):
        if not _ALIKE.search(text):
            yield [each.text for each in line]
            continue
        page = _balance(" ".join(texts)) if page is None else page
        capitals = OTHER_CAPITALS * _capitals_balance(text, language)
        around = (LINE * _balance(text) or PAGE * page) + PAGE * page
        settled = []
        for at, each in enumerate(line):
            is_label = text.isupper() or (at == 0 and each.text.endswith((".", ":")))
            read = RECOGNISER * _vote(each.seen) + ENGINE * _vote(each.engine)
            settled.append(_settled(each.text, capitals + around * is_label + read, language))
        yield settled


def _settled(text: str, odds: float, language: Language) -> str:
    def spelt(match: regex.Match[str]) -> str:
        total = odds + _own_odds(match, language)
        return match[0].translate(TO_GREEK if total > 0 else TO_LATIN) if total else match[0]

    return _ALIKE.sub(spelt, text)


def _own_odds(match: regex.Match[str], language: Language) -> float:
    greek, latin = match[0].translate(TO_GREEK), match[0].translate(TO_LATIN)
    if match.string[match.end() :].startswith("ʹ"):
        return 2 * NUMERAL
    if _ROMAN.fullmatch(latin):
        return -NUMERAL
    is_word = len(greek) >= LEAST_WORD + match.string.startswith(".", match.end())
    return KNOWN_WORD * (language.knows(greek) - language.knows(latin)) * is_word


def _capitals_balance(text: str, language: Language) -> float:
    """As `_balance`, but over the words in capitals that show their script. Numerals show none."""
    votes = [_balance(word) for word in _CAPITALS.findall(text)]
    odds = (_own_odds(match, language) for match in _ALIKE.finditer(text))
    votes += [each / KNOWN_WORD for each in odds if abs(each) == KNOWN_WORD]
    return sum(votes) / max(1, sum(map(bool, votes)))


def _balance(text: str) -> float:
    """From 1 for Greek to -1 for Latin, by the letters that only one of them has."""
    counts = Counter(text).items()
    greek, latin = (sum(n for c, n in counts if script.match(c)) for script in (_GREEK, _LATIN))
    return (greek - latin) / max(1, greek + latin)


def _vote(text: str) -> float:
    votes = [1 if has_greek(letter) else -1 for letter in "".join(_ALIKE.findall(text))]
    return sum(votes) / max(1, len(votes))
