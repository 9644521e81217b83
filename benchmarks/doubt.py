"""How many of the wrong words that `correct` leaves are among the most doubtful tenth.

The ranking is the one that `review` shows. The models and the corrected pages are those that
`accuracy.py --work DIR` kept. GREEKGLYPH_DATA names the folder that holds `books/`.
"""

import argparse
import os
import sys
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from accuracy import ROOT, SETTINGS
from scipy.stats import spearmanr

from greekglyph.evaluation.assessment import Signs
from greekglyph.evaluation.differences import words_read_right
from greekglyph.evaluation.matching import match_lines
from greekglyph.evaluation.summary import line_pairs
from greekglyph.formats import read_page
from greekglyph.formats.page import Page
from greekglyph.model import Model
from greekglyph.review.book import Book

SHARE = 0.1


@dataclass(frozen=True)
class Ranked:
    page: Path
    doubt: float
    wrong: bool
    signs: Signs | None


def wrong_words(truth: Page, page: Page) -> Iterator[tuple[int, bool]]:
    """The identity of each word on a transcribed line, and whether the transcription lacks it."""
    match = match_lines(truth, page)
    words = {id(line): own for line, own in zip(truth.lines, match.words, strict=True)}
    for pair in line_pairs(truth, [match]):
        right = words_read_right(pair.read, pair.truth)
        yield from ((id(word), at not in right) for at, word in enumerate(words[id(pair.line)]))


def rank(pages: Path, truth: Path, images: Path, model: Model) -> list[Ranked]:
    """The words that can be scored, most doubtful first. Those that were not judged come last."""
    book = Book([pages], images, model)
    while book.work():
        pass
    sheets = book.sheets()
    wrong: dict[int, bool] = {}
    for sheet in sheets.values():
        wrong.update(wrong_words(read_page(truth / sheet.page.path.name), sheet.page))
    ranked = []
    for suspect in book.most_doubtful(sys.maxsize):
        sheet = sheets[suspect.page]
        word = sheet.page.lines[suspect.line].words[suspect.word]
        doubt = sheet.doubts(suspect.line)[suspect.word]
        if doubt and id(word) in wrong:
            ranked.append(Ranked(sheet.page.path, suspect.doubt, wrong.pop(id(word)), doubt.signs))
    return ranked + [Ranked(pages, 0.0, is_wrong, None) for is_wrong in wrong.values()]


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


def fitted(words: Sequence[Ranked]) -> Signs:
    from sklearn.linear_model import LogisticRegression

    signs, wrong = zip(*((word.signs, word.wrong) for word in words if word.signs), strict=True)
    regression = LogisticRegression(max_iter=1000).fit(np.array(signs)[:, 1:], wrong)
    return Signs(*np.round([*regression.intercept_, *regression.coef_[0]], 2).tolist())


def main(arguments: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--work", type=Path, required=True, metavar="DIR", help="as given to accuracy.py")
    add("--setting", choices=SETTINGS, default="ocr-lines")
    add("--truth", type=Path, metavar="DIR", help="score against DIR/BOOK, not the test pages")
    add("--fit", action="store_true", help="also print the weights that suit these pages best")
    options = parser.parse_args(arguments)
    if options.fit and not options.truth:
        parser.error("the test pages are for scoring only: --fit needs --truth")
    data = Path(os.environ.get("GREEKGLYPH_DATA", ROOT.parent / "shared"))
    training = SETTINGS[options.setting].training
    books = {}
    for pages in sorted(options.work.glob(f"*/{options.setting}")):
        source = data / "books" / pages.parent.name
        truth = options.truth / source.name if options.truth else source / "truth" / "test"
        model = Model.resolve(pages.parent / f"{training.name}.greekglyph" if training else None)
        books[source.name] = rank(pages, truth, source / "images", model)
    if not books:
        parser.error(f"{options.work} has no pages corrected under {options.setting}")
    print(*table(books), sep="\n")
    if options.fit:
        print(fitted([word for words in books.values() for word in words]))
    return 0


if __name__ == "__main__":
    sys.exit(main())
