"""Which language a stretch of an edition is in, as far as its script and common words tell."""

from collections import Counter
from collections.abc import Iterable
from functools import lru_cache

import regex

GREEK, UNKNOWN = "grc", "und-Latn"
LANGUAGE_TAGS = {GREEK: GREEK} | {
    name: tag
    for tag, code in {"la": "lat", "en": "eng", "de": "deu", "fr": "fra", "it": "ita"}.items()
    for name in (code, tag)
}
"""The tag of each language that is told, by Tesseract's name for it and by that tag."""
COMMON_WORDS = {
    "la": "et est ut non quod ad cum sed qui quae ex hoc enim",
    "en": "the of and to is that with which as by this for not",
    "de": "der die und das den von zu mit nicht ist auf dem wie",
    "fr": "le les des une est dans que qui pour par sur du au",
    "it": "di che il per della con non una del sono nel gli come",
}
_GREEK_RUN = regex.compile(r"(?=\p{L})\p{Greek}(?:\P{Latin}*(?=\p{L})\p{Greek})?[\p{M}’ʹ]*")
_LETTER = regex.compile(r"\p{L}")


def other_language(texts: Iterable[str]) -> str:
    """The tag for what a book has in the Latin script."""
    counts = Counter(word for text in texts for word in text.split())
    scores = {
        tag: sum(counts[word] for word in words.split()) for tag, words in COMMON_WORDS.items()
    }
    best = max(scores, key=scores.__getitem__)
    return best if scores[best] > 2 else UNKNOWN


def is_mostly_greek(texts: Iterable[str]) -> bool:
    """By their words. With none at all, it is."""
    scripts = [_script_of(word) for text in texts for word in text.split()]
    return scripts.count(True) >= scripts.count(False)


@lru_cache(maxsize=1 << 16)
def _script_of(word: str) -> bool | None:
    return _GREEK_RUN.search(word) is not None if _LETTER.search(word) else None


def by_script(text: str) -> list[tuple[str, bool | None]]:
    """The text in runs, each with whether it is Greek; None for one with no letters."""
    runs: list[tuple[str, bool | None]] = []
    done = 0
    for match in (*_GREEK_RUN.finditer(text), None):
        between = text[done : match.start() if match else len(text)]
        runs += [(between, False if _LETTER.search(between) else None)] if between else []
        if match:
            runs.append((match[0], True))
            done = match.end()
    return runs
