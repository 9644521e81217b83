"""Finding text in a page's lines: loosely for a search, and exactly for a replacement."""

import re
import unicodedata
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache

import regex

from greekglyph.document.page import Line
from greekglyph.review.changes import Change
from greekglyph.text.beta_code import from_beta_code
from greekglyph.text.conventions import plain
from greekglyph.text.hyphenation import running_text
from greekglyph.text.unicode import SYMBOL_FORMS, without_marks

_ALSO_FINDS = {usual: usual + other for other, usual in SYMBOL_FORMS.items()}
_ALSO_FINDS |= {"σ": "σς", "ς": "σς", "’": "’'\u1fbdʼ\u1fbf"}
"""What a keyboard gives, and the forms that a book may have for it."""
_GOES_ON = regex.compile(r"[\p{L}’'\u1fbdʼ\u1fbf‐¬-]")
"""What follows a sigma that does not end its word."""


def hits(lines: Sequence[Line], query: str) -> Iterator[tuple[int, int]]:
    """The line and the word at which each hit begins, even one that runs on into the next line.

    Accents and capitals do not count, and Latin letters are also read as Beta Code.
    """
    spellings = {_searchable(query), _searchable(from_beta_code(query))} - {""}
    if not spellings:
        return
    wanted = re.compile("|".join(map(re.escape, spellings)))
    texts = [" ".join(_searchable(word.text) for word in line.words) for line in lines]
    for at, text in enumerate(texts):
        running = running_text(texts[at : at + 2])
        # A split word loses its hyphen there, so the next line may begin one character sooner.
        end = len(running) - len("".join(texts[at + 1 : at + 2]))
        starts = (match.start() for match in wanted.finditer(running))
        for word in dict.fromkeys(text[:start].count(" ") for start in starts if start < end):
            yield at, word


@lru_cache(maxsize=1 << 16)
def _searchable(text: str) -> str:
    return without_marks(plain(text)).casefold()


@dataclass(frozen=True)
class Replacement:
    """Accents and capitals count, so that none is lost by being replaced along with its letter."""

    old: str
    new: str
    whole_words: bool = False

    @cached_property
    def _pattern(self) -> regex.Pattern[str]:
        signs = (_ALSO_FINDS.get(sign, sign) for sign in _composed(self.old))
        wanted = "".join(f"[{regex.escape(forms)}]" for forms in signs)
        if self.whole_words:
            return regex.compile(
                rf"(?<![\p{{L}}\p{{M}}\p{{N}}]){wanted}(?![\p{{L}}\p{{M}}\p{{N}}])"
            )
        return regex.compile(rf"{wanted}(?!\p{{M}})")

    def changes_in(self, line: Line) -> Iterator[Change]:
        """One for each run of words that would change. No two share a word."""
        text = _composed(line.text)
        runs: list[tuple[int, int, list[regex.Match[str]]]] = []
        for match in self._pattern.finditer(text) if self.old else ():
            start, stop = text[: match.start()].count(" "), text[: match.end()].count(" ") + 1
            if runs and start < runs[-1][1]:
                runs[-1] = (runs[-1][0], stop, [*runs[-1][2], match])
            else:
                runs.append((start, stop, [match]))
        words = text.split(" ")
        for start, stop, matches in runs:
            before = after = " ".join(words[start:stop])
            offset = sum(len(word) + 1 for word in words[:start])
            for match in reversed(matches):
                after = self._spliced(after, match.start() - offset, match.end() - offset)
            if (after := " ".join(_composed(after).split())) != before:
                yield Change(start, stop, before, after)

    def _spliced(self, text: str, start: int, stop: int) -> str:
        """A sigma takes its proper form if it ends the new text, or if it stands just before it
        and has come to end its word, or ceased to."""
        head, tail = text[:start], text[stop:]
        rest = _with_fitting_sigma(self.new, tail) + tail
        if bool(_GOES_ON.match(text[start:])) != bool(_GOES_ON.match(rest)):
            head = _with_fitting_sigma(head, rest)
        return head + rest


def _with_fitting_sigma(text: str, following: str) -> str:
    if not text.endswith(("σ", "ς")):
        return text
    return text[:-1] + ("σ" if _GOES_ON.match(following) else "ς")


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)
