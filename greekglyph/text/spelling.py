"""Greek's rules for breathings, accents and final sigma, counted as faults and never enforced."""

import re
import unicodedata
from functools import lru_cache

import regex

from greekglyph.text.unicode import (
    ACCENTS,
    ACUTE,
    CIRCUMFLEX,
    DIAERESIS,
    GRAVE,
    REMEMBERED,
    ROUGH,
    SMOOTH,
    graphemes,
    has_greek,
    split_marks,
)

VOWELS = "αεηιουω"
DIPHTHONGS = frozenset(("αι", "ει", "οι", "υι", "αυ", "ευ", "ου", "ηυ", "ωυ"))
_CLITICS = """ὁ ἡ οἱ αἱ ἐν εἰς ἐς ἐκ ἐξ εἰ ὡς οὐ οὐκ οὐχ τε γε τοι περ νυν νιν μιν κε κεν ῥα με μου
    μοι σε σου σοι σφι σφε σφιν σφισι σφισιν τις τι τινος τινι τινα τινες τινων τισι τισιν τινας
    του τῳ της των τον την το τα τους τας τες μας σας που ποι πῃ πω πως ποτε ποθεν εἰμι ἐστι ἐστιν
    ἐσμεν ἐστε εἰσι εἰσιν φημι φησι φησιν φαμεν φατε φασι φασιν κι"""
UNACCENTED = frozenset(unicodedata.normalize("NFD", _CLITICS).split())

_ENDINGS = """ος ου ῳ ον ε οι ων οις ους οιν οιο οισι οισιν α ας ᾳ αν αι αις αισι αισιν η ης ῃ ην
    ες ι ις ιν εως ει εις εων εσι εσιν ως υς υν ω ῃς ομεν ετε ουσι ουσιν ωμεν ητε ωσι ωσιν ειν εν
    αμεν ατε ομαι εται ομεθα εσθε ονται ηται ωνται εσθαι ασθαι ετο οντο ατο αντο οιτο ηναι ουν ουσα
    ουσης ουσαν οντος οντι οντα οντες οντων οντας αντος αντα αντες εντος εντα εντες ειται ουνται
    εισθαι αται ομενος ομενου ομενον ομενοι ομενων ομενοις ομενους ομενη ομενης ομενην ομενα"""
_INFLECTIONS = frozenset(unicodedata.normalize("NFD", _ENDINGS).split())
_LONGEST_ENDING = max(map(len, _INFLECTIONS))
_STEM = regex.compile(r"(?:\p{Greek}\p{M}*){4,}")
_DEEPEST = {ACUTE: 3, CIRCUMFLEX: 2, GRAVE: 1}
"""The syllable, from the end, beyond which each accent cannot stand."""
_ACCENT = regex.compile(f"[{ACCENTS}]")
_RUN = regex.compile(r"[\p{Lu}\p{Ll}\p{Lt}\p{M}]+")
_ONE_GREEK_WORD = re.compile("([Α-ΡΣ-Ωά-ώἀ-ἕἠ-ὅὐ-ὗὠ-ὧὰ-ὼᾀ-ᾴᾶᾷῂ-ῄῆῇῖῤ-ῦῲ-ῴῶῷ]+)([.,·;’-]?)")
"""With the sign after it. Most tokens are so, and need not be taken apart."""
_LATIN = regex.compile(r"[\p{Latin}\d]")
# A capital's breathing as a quotation mark, a quotation mark in halves, a digit for a letter.
_MISREAD = regex.compile(r"^[’\"](?=\p{Greek})\p{Lu}|’’|,,|\d\p{Latin}{3}|\p{Latin}{2}\d|\d[oOl]\b")
_LAST_ACUTE = regex.compile(f"{ACUTE}(?=[^{VOWELS}]*$)")


def before_a_word(word: str) -> str:
    """The word as it stands in mid-sentence: a final acute becomes a grave."""
    parts = unicodedata.normalize("NFD", word)
    if not word[-1:].isalpha() or sum(map(parts.count, ACCENTS)) > 1:
        return word
    return unicodedata.normalize("NFC", _LAST_ACUTE.sub(GRAVE, parts))


@lru_cache(maxsize=REMEMBERED)
def headword(word: str) -> str:
    """The form under which a word is looked up: in small letters, with the acute for a grave."""
    parts = unicodedata.normalize("NFD", word.lower())
    return unicodedata.normalize("NFC", parts.replace(GRAVE, ACUTE))


@lru_cache(maxsize=REMEMBERED)
def stem_of(word: str) -> str:
    """A Greek headword without its accents and its ending, as `ἀνθρωπ-`; empty if it has none."""
    bare = _ACCENT.sub("", unicodedata.normalize("NFD", word))
    for cut in range(max(0, len(bare) - _LONGEST_ENDING), len(bare)):
        if bare[cut:] in _INFLECTIONS and _STEM.fullmatch(bare, 0, cut):
            return f"{bare[:cut]}-"
    return ""


def faults(token: str, starts: bool = True) -> int:
    """How many rules a folded token breaks. `starts` is false after a line-end hyphen."""
    return _faults(token, starts)


@lru_cache(maxsize=REMEMBERED)
def _faults(token: str, starts: bool) -> int:
    if word := _ONE_GREEK_WORD.fullmatch(token):
        return _word_faults(word[1], starts, word[2])
    count = len(_MISREAD.findall(token))
    for run in _RUN.finditer(token):
        if has_greek(run[0]):
            before, after = token[: run.start()][-1:], token[run.end() :][:1]
            count += _LATIN.search(before + run[0] + after) is not None
            begins = (starts or run.start() > 0) and before not in ("’", ",", "-")
            count += _word_faults(run[0], begins, after)
        else:
            count += not (run[0][1:].islower() or run[0].isupper() or len(run[0]) == 1)
    return count


@lru_cache(maxsize=1 << 12)
def _word_faults(word: str, begins: bool, after: str) -> int:
    letters = list(map(split_marks, graphemes(word)))
    bare = "".join([base for base, _ in letters])
    if len(bare) == 1 and (after == "ʹ" or not letters[0][1]):
        return 0
    if len(bare) > 1 and bare.isupper():
        return int(any(marks.strip(DIAERESIS) for _, marks in letters[1:]))
    ends = after not in ("-", "’")
    count = int(any(map(str.isupper, bare[1:]))) + ("ς" in bare[:-1])
    count += ends and after != "." and bare[-1] == "σ"
    syllables = _syllables(letters)
    breathed = [SMOOTH in marks or ROUGH in marks for marks in syllables]
    opens_with_vowel = bare[0].lower() in VOWELS
    if begins and opens_with_vowel:
        count += not breathed[0]
    # Crasis puts a smooth breathing on a first syllable that begins with a consonant.
    is_crasis = begins and bare[0].lower() in "κτχθμ" and SMOOTH in "".join(syllables[:1])
    count += any(breathed[1 if (begins and opens_with_vowel) or is_crasis else 0 :])
    accents = [(len(syllables) - i, m) for i, s in enumerate(syllables) for m in s if m in ACCENTS]
    if ends:
        count += any(place > _DEEPEST[mark] for place, mark in accents)
        count += bool(accents) and accents[-1][1] == GRAVE and after in (".", "·", ";")
        if begins and not accents and after != ".":
            count += unicodedata.normalize("NFD", word.lower()) not in UNACCENTED
    # A second accent comes from an enclitic, and is an acute on the last syllable.
    return count + (len(accents) > 2 or (len(accents) == 2 and accents[1] != (1, ACUTE)))


def _syllables(letters: list[tuple[str, str]]) -> list[str]:
    """The marks of each syllable."""
    syllables: list[str] = []
    open_vowel = ""
    for base, marks in letters:
        base = base.lower()
        if open_vowel + base in DIPHTHONGS and DIAERESIS not in marks:
            syllables[-1] += marks
            open_vowel = ""
            continue
        if base in VOWELS:
            syllables.append(marks)
        open_vowel = base if base in VOWELS and not marks else ""
    return syllables
