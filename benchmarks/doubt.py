"""How many of the wrong words that `correct` leaves are among the most doubtful tenth.

The ranking is the one that `review` shows. The models and the corrected pages are those that
`accuracy.py --work DIR` kept. GREEKGLYPH_DATA names the folder that holds `books/`.
"""

import argparse
import math
import os
import sys
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np
from accuracy import ROOT, SEEN, SETTINGS
from rapidfuzz.distance import Levenshtein
from scipy.stats import spearmanr

from greekglyph import correct
from greekglyph.correction.model import Model
from greekglyph.document.matching import match_lines
from greekglyph.document.page import Page
from greekglyph.evaluation.assessment import Signs
from greekglyph.evaluation.summary import line_pairs
from greekglyph.formats import read_page
from greekglyph.review.book import Book
from greekglyph.text.alignment import words_read_right

SHARE = 0.1
SAME_LINE = 0.75
UNTYPED = ("built-in", "no-transcription")
"""The settings to fit on: their models have not seen the training pages' transcriptions."""


@dataclass(frozen=True)
class Ranked:
    """A word is not `is_on_its_line` if the transcription there is mostly of other text."""

    page: Path
    wrong: bool
    is_on_its_line: bool
    doubt: float = 0.0
    signs: Signs | None = None


def scored_words(truth: Page, page: Page) -> Iterator[tuple[int, Ranked]]:
    """The identity of each word on a transcribed line, and whether the transcription lacks it."""
    match = match_lines(truth, page)
    words = {id(line): own for line, own in zip(truth.lines, match.words, strict=True)}
    for pair in line_pairs(truth, [match]):
        right = words_read_right(pair.read, pair.truth)
        fits = Levenshtein.normalized_similarity(pair.read, pair.truth) > SAME_LINE
        for at, word in enumerate(words[id(pair.line)]):
            yield id(word), Ranked(page.path, at not in right, fits)


def rank(pages: Path, truth: Path, images: Path, model: Model) -> list[Ranked]:
    """The words that can be scored, most doubtful first. Those that were not judged come last."""
    book = Book([pages], images, model)
    while book.work():
        pass
    loaded = book.loaded_pages()
    waiting: dict[int, Ranked] = {}
    for reviewed in loaded.values():
        waiting.update(scored_words(read_page(truth / reviewed.page.path.name), reviewed.page))
    ranked = []
    for suspect in book.most_doubtful(sys.maxsize):
        reviewed = loaded[suspect.page]
        word = reviewed.page.lines[suspect.line].words[suspect.word]
        doubt = reviewed.doubts(suspect.line)[suspect.word]
        if doubt and id(word) in waiting:
            ranked.append(replace(waiting.pop(id(word)), doubt=suspect.doubt, signs=doubt.signs))
    return ranked + list(waiting.values())


def found(words: Sequence[Ranked], share: float) -> float:
    first = words[: round(share * len(words))]
    return sum(word.wrong for word in first) / max(sum(word.wrong for word in words), 1)


def table(books: dict[str, list[Ranked]]) -> Iterator[str]:
    together = sorted((word for own in books.values() for word in own), key=lambda w: -w.doubt)
    yield "| Book | Words | Wrong | Estimated | Found in 5% | Found in 10% | Found in 20% |"
    yield "|---|--:|--:|--:|--:|--:|--:|"
    shares = SHARE / 2, SHARE, 2 * SHARE
    for name, words in (books | {"All as one book": together}).items():
        rates = np.mean([(word.wrong, word.doubt) for word in words], axis=0)
        cells = (f"{rate:.1%}" for rate in (*rates, *(found(words, share) for share in shares)))
        yield f"| {name} | {len(words):,} | {' | '.join(cells)} |"
    means = (np.mean([found(words, share) for words in books.values()]) for share in shares)
    yield f"| Mean over the books | | | | {' | '.join(f'{mean:.1%}' for mean in means)} |"
    pages: dict[Path, list[tuple[float, bool]]] = {}
    for word in together:
        pages.setdefault(word.page, []).append((word.doubt, word.wrong))
    if len(pages) > 2:
        estimated, true = np.array([np.mean(own, axis=0) for own in pages.values()]).T
        agreement = spearmanr(estimated, true).statistic
        yield f"\nEstimated against true error rate, {len(pages)} pages: Spearman {agreement:.2f}"


def fitted(books: Iterable[Sequence[Ranked]]) -> Signs:
    """A book with many errors counts for more than one with few, but not in proportion."""
    from sklearn.linear_model import LogisticRegression

    rows = [
        (word.signs, word.wrong, 1 / math.sqrt(errors))
        for words in books
        for errors in [1 + sum(word.wrong for word in words)]
        for word in words
        if word.signs and word.is_on_its_line
    ]
    signs, wrong, weights = map(np.array, zip(*rows, strict=True))
    regression = LogisticRegression(max_iter=1000)
    regression.fit(signs[:, 1:], wrong, weights / weights.mean())
    return Signs(*np.round([*regression.intercept_, *regression.coef_[0]], 2).tolist())


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add, mode = parser.add_argument, parser.add_mutually_exclusive_group().add_argument
    add("--work", type=Path, required=True, metavar="DIR", help="as given to accuracy.py")
    mode("--setting", choices=SETTINGS, default="ocr-lines")
    mode("--fit", action="store_true", help="rank the training pages, and print the best weights")
    options = parser.parse_args(arguments)
    data = Path(os.environ.get("GREEKGLYPH_DATA", ROOT.parent / "shared"))
    settings = UNTYPED if options.fit else [options.setting]
    folders = sorted(pages for name in settings for pages in options.work.glob(f"*/{name}"))
    books = {}
    for pages in folders:
        book, setting = pages.parent.name, SETTINGS[pages.name]
        source, training = data / "books" / book, setting.training
        if options.fit and not training and book in SEEN:
            continue
        truth, images = source / "truth" / ("train" if options.fit else "test"), source / "images"
        model = Model.resolve(pages.parent / f"{training.name}.greekglyph" if training else None)
        if options.fit:
            ocr = [source / setting.ocr / page.name for page in truth.glob("*.xml")]
            correct(ocr, pages := pages.with_name("doubt"), model=model, images=images, force=True)
        name = f"{book}, {setting.name}" if options.fit else book
        books[name] = rank(pages, truth, images, model)
    if not books:
        parser.error(f"{options.work} has no pages corrected under {' or '.join(settings)}")
    print(*table(books), sep="\n")
    if options.fit:
        print(fitted(books.values()))
    return 0


if __name__ == "__main__":
    sys.exit(main())
