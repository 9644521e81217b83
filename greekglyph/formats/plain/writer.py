"""A book as one running text, with the words that lines and pages split made whole."""

import re
from collections.abc import Iterable, Iterator
from itertools import groupby

from greekglyph.formats.elements.reader import Reader
from greekglyph.text.hyphenation import continues_word, split_word

TextBlock = tuple[str, list[str]]
"""A region's type and its lines."""

# Words in the types of regions that stand outside the main text.
_ASIDES = re.compile("header|footer|number|note|margin|catch|signature|running|caption|quire", re.I)
_HEAD_LINES = 3  # that a page's number and running head may take, where they have no type


def text_blocks(reader: Reader) -> list[TextBlock]:
    filled = (bound for bound in reader.lines if bound.line.words)
    runs = (list(run) for _, run in groupby(filled, lambda bound: bound.region))
    return [(run[0].line.region_type, [bound.line.text for bound in run]) for run in runs]


def running_text(pages: Iterable[list[TextBlock]]) -> Iterator[str]:
    """A paragraph for each region, each with a blank line before it but the first."""
    gap = ""
    for words in _paragraphs(pages):
        if words:
            yield f"{gap}{' '.join(words)}\n"
            gap = "\n"


def _paragraphs(pages: Iterable[list[TextBlock]]) -> Iterator[list[str]]:
    waiting: list[list[str]] = []
    broken: list[str] = []  # a paragraph of the main text that ends in half a word
    for page in filter(None, pages):
        is_from_before, seen = bool(broken), 0
        for kind, lines in page:
            is_aside = _ASIDES.search(kind) is not None
            words: list[str] = []
            waiting.append(words)
            for line in lines:
                first, *rest = line.split()
                if words and _join(words, first):
                    words += rest
                elif (
                    not is_aside and broken and _may_end(seen, is_from_before, words, broken, first)
                ):
                    # The paragraph runs on; what came between follows it.
                    words, broken = broken, []
                    words += rest
                else:
                    words += [first, *rest]
                seen += not is_aside
            if not is_aside and split_word(words[-1])[1]:
                broken, is_from_before = words, False
        if is_from_before and seen:
            broken = []
        if not broken:
            yield from waiting
            waiting = []
        else:
            done = next(at for at, each in enumerate(waiting) if each is broken)
            yield from waiting[:done]
            del waiting[:done]
    yield from waiting


def _may_end(seen: int, is_new_page: bool, words: list[str], broken: list[str], rest: str) -> bool:
    """Joins `rest` to the broken word if it stands where a second half can."""
    in_place = seen < _HEAD_LINES if is_new_page else not words
    return in_place and _join(broken, rest)


def _join(words: list[str], rest: str) -> bool:
    stem, hyphen = split_word(words[-1])
    if hyphen and continues_word(stem, rest):
        words[-1] = stem + rest
        return True
    return False
