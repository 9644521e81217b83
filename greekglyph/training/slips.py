"""A typed line in, the same line without its typist's habits and slips out.

A network learns whatever it is shown, and a habit is shown on every page. So a typed word is not
taught if it cannot be right as it stands, and the image plainly has a word that can. And ink that
was passed over is not taught to be nothing, if two readers take it for a stop.
"""

import unicodedata

import regex
from rapidfuzz.distance import Levenshtein

from greekglyph.text.language import Language
from greekglyph.text.scripts import unmixed
from greekglyph.text.spelling import faults
from greekglyph.text.unicode import ROUGH, SMOOTH, without_marks

NEARLY_READ = 0.9
"""Letters are mended only in a line that is otherwise read as typed, to this share."""
_LOOSE_MARKS = regex.compile(
    r"(?<![\p{L}\p{M}’'])([’'᾿᾽ʼ‘῾ʽ῍῎῏῝῞῟\u0313\u0314])([´΄`]?)([ΑΕΗΙΟΥΩΡ])(?![\p{Lu}\p{M}])"
    r"(?![ιυ][\u0313\u0314])"
)
_HALVED_QUOTE = regex.compile("’’|‘‘|''|,,")
_STOP = regex.compile(r"[-.,:;·]")
_SPACE_BEFORE_STOP = regex.compile(f" (?={_STOP.pattern})")
_END_WITHOUT_STOP = regex.compile(rf"(?<=\w)(?=$| (?!{_STOP.pattern}))")


def with_marks_set(typed: str) -> str:
    """Ἀ for ’Α, which is how a keyboard without it gives it; and one sign for a quotation mark."""

    def composed(match: regex.Match[str]) -> str:
        breathing, accent, capital = match.groups()
        marks = ROUGH if breathing in "‘ʽ" else SMOOTH if breathing in "’'ʼ" else breathing
        marks += accent.replace("`", "\u0300")
        # Spacing marks decompose into a space and the combining mark.
        return capital + unicodedata.normalize("NFKD", marks).replace(" ", "")

    parts = "".join(
        each if each in "῍῎῏῝῞῟" else unicodedata.normalize("NFD", each)
        for each in _HALVED_QUOTE.sub('"', typed)
    )
    return unicodedata.normalize("NFC", _LOOSE_MARKS.sub(composed, parts))


def with_stops(typed: str, seen: str, engine: str) -> str:
    """With each stop or hyphen that both readings have at a word's end and the typist left out."""

    def untyped(read: str) -> set[tuple[int, str]]:
        read = _SPACE_BEFORE_STOP.sub("", read)
        edits = Levenshtein.editops(typed, read)
        added = ((edit.src_pos, read[edit.dest_pos]) for edit in edits if edit.tag == "insert")
        return {(at, sign) for at, sign in added if _STOP.match(sign)}

    stops = dict(sorted(untyped(seen) & untyped(engine)))
    return _END_WITHOUT_STOP.sub(lambda end: stops.get(end.start(), ""), typed)


def without_slips(typed: str, seen: str, language: Language) -> str:
    """`typed` and `seen`, which is the recogniser's reading, are both in the plain spelling."""
    words, read = [unmixed(word) for word in typed.split()], seen.split()
    may_mend_letters = Levenshtein.normalized_similarity(typed, seen) >= NEARLY_READ

    def is_word(word: str, at: int) -> bool:
        is_part = at == len(words) - 1 and word.endswith("-")
        return not faults(word) and not is_part and not language.oov_words(word)

    for block in Levenshtein.opcodes(words, read):
        if block.tag == "replace":
            for at, rival in enumerate(read[block.dest_start : block.dest_end], block.src_start):
                changes = Levenshtein.distance(without_marks(words[at]), without_marks(rival))
                is_near = changes <= may_mend_letters and len(rival) > 3 * changes
                # The first word of a line may be the rest of a split one.
                is_judged = at > 0 or rival[0].isupper()
                if is_near and is_judged and is_word(rival, at) and not is_word(words[at], at):
                    words[at] = rival
    return " ".join(words)
