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
    has_greek,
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
_ACCENT = re.compile(f"[{ACCENTS}]")
_MARKS = "\u0300-\u036f"
_MARK = re.compile(f"[{_MARKS}]")
_MARKED_WITHIN = re.compile(f".[{_MARKS}]*[^{_MARKS}].*?(?!{DIAERESIS})[{_MARKS}]")
"""A mark on any letter but the first, other than a diaeresis."""
_SYLLABLE_MARKS = re.compile(
    f"(?:(?:{'|'.join(sorted(DIPHTHONGS))})(?![{_MARKS}]*{DIAERESIS})|[{VOWELS}])([{_MARKS}]*)"
)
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
    parts = unicodedata.normalize("NFD", word)
    bare, small = parts[0] + _MARK.sub("", parts[1:]), parts.lower()
    if len(bare) == 1 and (after == "ʹ" or bare == parts):
        return 0
    if len(bare) > 1 and bare.isupper():
        return int(_MARKED_WITHIN.match(parts) is not None)
    ends = after not in ("-", "’")
    count = (bare[1:] != bare[1:].lower()) + ("ς" in bare[:-1])
    count += ends and after != "." and bare[-1] == "σ"
    syllables = _SYLLABLE_MARKS.findall(small)
    first, rest = syllables[0] if syllables else "", "".join(syllables[1:])
    is_breathed = SMOOTH in first or ROUGH in first
    opens_with_vowel = begins and small[0] in VOWELS
    count += opens_with_vowel and not is_breathed
    # Crasis puts a smooth breathing on a first syllable that begins with a consonant.
    is_crasis = begins and small[0] in "κτχθμ" and SMOOTH in first
    is_misplaced = is_breathed and not (opens_with_vowel or is_crasis)
    count += is_misplaced or SMOOTH in rest or ROUGH in rest
    accents = [(len(syllables) - i, m) for i, s in enumerate(syllables) for m in s if m in ACCENTS]
    if ends and accents:
        count += any(place > _DEEPEST[mark] for place, mark in accents)
        count += accents[-1][1] == GRAVE and after in (".", "·", ";")
    elif ends and begins and after != ".":
        count += small not in UNACCENTED
    # A second accent comes from an enclitic, and is an acute on the last syllable.
    return count + (len(accents) > 2 or (len(accents) == 2 and accents[1] != (1, ACUTE)))
