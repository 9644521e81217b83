"""What a line's words say about its role, without knowing what they mean."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np
import regex
from numpy.typing import NDArray

from greekglyph.text.languages import COMMON_WORDS
from greekglyph.text.unicode import REMEMBERED, TWINS, without_marks

_CRITICAL = (
    "om add del corr codd? cett scripsi coni conj secl suppl transp ras mg marg vulg edd libri MSS?"
)
_KINDS = [
    regex.compile(pattern)
    for pattern in (
        r".*\p{Greek}.*",
        r".*\p{Latin}.*",
        r"\P{Ll}*\p{Lu}\P{Ll}*\p{Lu}\P{Ll}*",  # in capitals
        r"\W*\p{Lu}\p{M}*\p{Ll}.*",  # with a capital
        r"\W*\d[\d\W]*f{0,2}\W*",  # a number
        r"\W*\d*[05]\W*",  # a number that counts lines
        r"\W*(\d{2,3}|[6-9])[05]\W*",  # one that is too high to count those of a page
        r"\W*([IVXLC]+|[ivxl]+)\W*",
        r"\W*[A-ZΓΔΘΛΠΣΦΨΩℵ]{1,3}[\p{No}\p{Lm}*]*\W*",  # a siglum
        rf"\W*({_CRITICAL.replace(' ', '|')})\W*",
        r".*\]|[:|‖]+|.*:",  # what follows a lemma or a variant
        r"\W*\p{Latin}{1,4}\.\W*",  # an abbreviation
        "|".join(" ".join(COMMON_WORDS.values()).split()),
        r"[*†\p{No}].*|\(?(\d{1,2}|[a-zα-ω])\)",  # a footnote's mark
        r"\p{Lu}[\p{L}\p{M}]{1,4}[.:]|\p{Lu}[\p{Lu}\p{M}]+[.:]",  # a speaker's label
        r".*\p{L}[-‐¬⸗]",
        r".*[.;!?·:,\u037e\u0387]\W*",
        r"\W*\p{Ll}.*",
    )
]
_AS_GREEK = str.maketrans(TWINS)
_NOT_LETTER = regex.compile(r"[\P{L}\p{Lm}]")


def wording_of(lines: Sequence[Sequence[str]]) -> NDArray[np.float32]:
    """For each line, the share of its words of each kind, and the kinds of its first and last."""
    listed = b"".join([_kinds_of(word) for words in lines for word in words])
    kinds = np.frombuffer(listed, np.uint8).reshape(-1, len(_KINDS)).astype(np.float32)
    counts = np.array(list(map(len, lines)))
    ends = counts.cumsum()
    shares = np.add.reduceat(kinds, ends - counts) / counts[:, None]
    return np.hstack([np.sqrt(shares), kinds[ends - counts], kinds[ends - 1]])


@lru_cache(maxsize=REMEMBERED)
def _kinds_of(word: str) -> bytes:
    """One for each kind that it is of, and zero for the others."""
    return bytes([kind.fullmatch(word) is not None for kind in _KINDS])


@lru_cache(maxsize=REMEMBERED)
def bare(text: str) -> str:
    """Its letters alone, in one case and with no marks. Latin capitals that look Greek are so."""
    return _NOT_LETTER.sub("", without_marks(text).translate(_AS_GREEK).casefold())
