"""How a reading differs from its transcription, grapheme by grapheme and word by word."""

from collections.abc import Iterator, Sequence
from enum import StrEnum
from itertools import groupby, zip_longest
from operator import eq

from rapidfuzz.distance import Levenshtein

from greekglyph.text.unicode import ACCENTS, BREATHINGS, IOTA_SUBSCRIPT, graphemes, split_marks


class Kind(StrEnum):
    """What an error got wrong. `OTHER` is punctuation, digits and the remaining marks."""

    LETTERS = "letters"
    BREATHINGS = "breathings"
    ACCENTS = "accents"
    IOTA_SUBSCRIPT = "iota_subscript"
    SPACES = "spaces"
    OTHER = "other"


_KIND_OF_MARK = (
    dict.fromkeys(BREATHINGS, Kind.BREATHINGS)
    | dict.fromkeys(ACCENTS, Kind.ACCENTS)
    | {IOTA_SUBSCRIPT: Kind.IOTA_SUBSCRIPT}
)


def align(truth: str, read: str) -> list[tuple[str, str]]:
    """The graphemes of both texts in pairs, with "" for a gap and as few unequal pairs as can be.

    >>> align("ὁ δὲ", "ὀδὲ")
    [('ὁ', 'ὀ'), (' ', ''), ('δ', 'δ'), ('ὲ', 'ὲ')]
    """
    expected, found = graphemes(truth), graphemes(read)
    pairs: list[tuple[str, str]] = []
    for equal, group in groupby(_pairs(expected, found, expected, found), lambda p: eq(*p)):
        run = list(group)
        pairs += run if equal else _like_with_like(run)
    return pairs


def _pairs(
    truth: Sequence[str], read: Sequence[str], truth_keys: Sequence[str], read_keys: Sequence[str]
) -> Iterator[tuple[str, str]]:
    for block in Levenshtein.opcodes(truth_keys, read_keys):
        yield from zip_longest(
            truth[block.src_start : block.src_end],
            read[block.dest_start : block.dest_end],
            fillvalue="",
        )


def _like_with_like(errors: list[tuple[str, str]]) -> list[tuple[str, str]]:
    """Among equally short alignments, set ἁ against ἀ rather than against its neighbour."""
    truth, read = ([pair[side] for pair in errors if pair[side]] for side in (0, 1))
    truth_letters, read_letters = ([split_marks(g)[0] for g in side] for side in (truth, read))
    by_letter = list(_pairs(truth, read, truth_letters, read_letters))
    return by_letter if len(by_letter) == len(errors) else errors


def kinds_of_error(truth: str, read: str) -> set[Kind]:
    """All that is wrong with one grapheme. The marks of a wrong letter are not judged."""
    (letter, marks), (read_letter, read_marks) = split_marks(truth), split_marks(read)
    if letter == read_letter:
        wrong = set(marks) ^ set(read_marks)
        return {_KIND_OF_MARK.get(mark, Kind.OTHER) for mark in wrong} or {Kind.OTHER}
    kinds = set()
    if letter.isalpha() or read_letter.isalpha():
        kinds.add(Kind.LETTERS)
    if " " in (letter, read_letter):
        kinds.add(Kind.SPACES)
    return kinds or {Kind.OTHER}


def words_read_right(truth: str, read: str) -> set[int]:
    """The positions of the truth's words that the reading has exactly."""
    blocks = Levenshtein.editops(truth.split(), read.split()).as_matching_blocks()
    return {block.a + offset for block in blocks for offset in range(block.size)}
