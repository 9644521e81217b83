"""Word spotting on the GRPOLY test pages, whose word outlines are the truth, as Markdown tables.

GREEKGLYPH_DATA names the folder that holds `books/`; by default it is `shared`, beside the
repository.
"""

import argparse
import os
import sys
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from pathlib import Path
from statistics import fmean, median
from tempfile import TemporaryDirectory

import spotting_scale
from PIL import Image
from spotting_truth import Place, Truth, average_precision, places, spelling

import greekglyph
from greekglyph.document.page import Box
from greekglyph.formats import read_page
from greekglyph.imaging.load import PageImage, load_page_image
from greekglyph.spotting import shapes
from greekglyph.spotting.example import load_example
from greekglyph.spotting.indexing import index, read_content
from greekglyph.spotting.reader import StoredNetwork
from greekglyph.spotting.readings import LIKELY
from greekglyph.spotting.search import spot
from greekglyph.spotting.store import Content, PageRecord, open_index

ROOT = Path(__file__).resolve().parent.parent
BOOKS = "gazette", "saripolos", "venizelos", "markezinis", "vlachou"
PARTS = "segmentation", "bare", "plain", "shapes", "scale", "ocr"
DEPTH = 2000
"""Hits that a ranking is judged on."""

Figures = dict[str, float]


class Book:
    def __init__(self, folder: Path, work: Path, options: argparse.Namespace) -> None:
        self.name, self.images, self.work = folder.name, folder / "images", work / folder.name
        self.work.mkdir()
        self.truth = Truth(folder / "truth" / options.pages)
        self.ocr = [folder / "ocr-pages" / f"{name}.xml" for name in self.truth.pages]
        self.queries = self.truth.queries(options.queries, options.seed)
        self.shape_queries = self.queries[: options.shape_queries]
        model = options.models and options.models / f"{self.name}.greekglyph"
        self.model = greekglyph.Model.resolve(model)
        self.reader = StoredNetwork.of(self.model)

    def inks(self) -> Iterator[tuple[str, PageImage]]:
        return ((name, load_page_image(p, self.images)) for name, p in self.truth.pages.items())

    @cached_property
    def contents(self) -> dict[str, Content]:
        """What `index` reads on the bare images."""
        return {name: read_content(None, ink, self.reader) for name, ink in self.inks()}

    @cached_property
    def bare_index(self) -> Path:
        with open_index(path := self.work / "bare.index", writing=True) as store:
            for name, content in self.contents.items():
                store.add_page(PageRecord(name, name, b"", b""), self.reader, content)
        return path

    @cached_property
    def examples(self) -> dict[Place, Path]:
        """Each query cut out by its outline's box, with any punctuation that this takes in."""
        files = {query: self.work / f"{n}.png" for n, query in enumerate(self.queries)}
        for name, ink in self.inks():
            for query in (query for query in files if query.page == name):
                x0, y0, x1, y1 = map(int, query.box)
                Image.fromarray(~ink.ink[y0 : y1 + 1, x0 : x1 + 1]).save(files[query])
        return files


def segmentation(book: Book) -> Figures:
    paper, read = Counter[str](), Counter[str]()
    for name, content in book.contents.items():
        paper += book.truth.segmentation(name, content.shapes["box"])
        read += book.truth.segmentation(name, (e.box for e in content.entries if e.is_likeliest))
    return {
        f"{how}: {measure}": counts["matched"] / counts[of]
        for how, counts in (("Default", read), ("The paper's alone", paper))
        for measure, of in (("words found", "outlined"), ("boxes right", "found"))
    }


def bare(book: Book) -> Figures:
    return _rankings(book, book.bare_index)


def ocr(book: Book) -> Figures:
    index(book.ocr, path := book.work / "ocr.index", model=book.model, images=book.images)
    return _rankings(book, path)


def plain(book: Book) -> Figures:
    results = greekglyph.correct(book.ocr, book.work / "ocr", model=book.model, images=book.images)
    corrected = [result.output or result.source for result in results]
    figures = {}
    for name, files in (("Uncorrected", book.ocr), ("Corrected", corrected)):
        words = [(spelling(p.word), p) for file in files for p in places(read_page(file))]
        judged = [
            book.truth.judge((p for word, p in words if word == sought), query, leave_out=False)
            for query in book.queries
            for sought in [spelling(query.word)]
        ]
        figures[f"{name}: mAP"] = fmean(average_precision(*each) for each in judged)
        figures |= _precision_and_recall(name, judged)
    return figures


def cascade(book: Book) -> Figures:
    """Precision and recall after each stage, as the paper gives them."""
    judged: defaultdict[str, list[tuple[list[bool], int]]] = defaultdict(list)
    with open_index(book.bare_index) as store:
        pages = store.pages()
        size = median(page.x_height for page in pages.values())
        store.ink = cache(store.ink)  # type: ignore[method-assign]
        words = [
            Place(p.name, Box(*box))
            for n, p in pages.items()
            for box in store.shapes(n)["box"].tolist()
        ]
        for query in book.shape_queries:
            stages = shapes.Cascade(load_example(book.examples[query]), size)
            first = [
                (Place(page.name, Box(*candidate.box)), candidate)
                for number, page in pages.items()
                for candidate in stages.first_stage(store, number, page.x_height)
            ]
            second = [(p, stages.correlations(c)) for p, c in first if stages.passes_second(c)]
            second.sort(key=lambda pair: -pair[1].mean())
            passed = {
                "Segmentation": words,
                "Hu's moments": [place for place, _ in first],
                "Shape context": [place for place, _ in second],
                "Either profile": [p for p, r in second if r.max() >= shapes.CORRELATION_LIMIT],
                "Both profiles": [p for p, r in second if r.min() >= shapes.CORRELATION_LIMIT],
            }
            for stage, found in passed.items():
                judged[stage].append(book.truth.judge(found, query, True))
    figures = {"mAP": fmean(average_precision(*each) for each in judged["Either profile"])}
    for stage, own in judged.items():
        figures |= _precision_and_recall(stage, own)
    return figures


def _rankings(book: Book, path: Path) -> Figures:
    figures = {}
    for name, leave_out in (("By example", True), ("By text", False)):
        ranked, likely = [], []
        for query in book.queries:
            sought = {"image": book.examples[query]} if leave_out else {"text": query.word}
            hits = spot(path, top=DEPTH, **sought)
            ranked.append(book.truth.judge(hits, query, leave_out))
            likely.append(
                book.truth.judge((h for h in hits if h.score >= LIKELY), query, leave_out)
            )
        figures[f"{name}: mAP"] = fmean(average_precision(*each) for each in ranked)
        figures |= _precision_and_recall(name, likely)
    return figures


def _precision_and_recall(name: str, judged: Sequence[tuple[list[bool], int]]) -> Figures:
    """Means over the queries, as in the paper. A query without hits has no precision."""
    return {
        f"{name}: precision": fmean([fmean(marks) for marks, _ in judged if marks] or [0]),
        f"{name}: recall": fmean(sum(marks) / wanted for marks, wanted in judged),
    }


def scale(books: Sequence[Book], path: Path, options: argparse.Namespace) -> str:
    pages = [content for book in books for content in book.contents.values()]
    spotting_scale.build(path, pages, books[-1].reader, options.words, options.seed)
    counts = Counter(entry.reading for page in pages for entry in page.entries)
    commonest, drawn = counts.most_common(1)[0][0], books[-1].queries[0]
    word = spelling(drawn.word)
    examples = [(query, file) for book in books for query, file in book.examples.items()]
    common, file = max(examples, key=lambda pair: counts[pair[0].word])
    queries = {
        f"{word}, typed": ["--text", word],
        f"{word}, by example": ["--image", str(books[-1].examples[drawn])],
        f"{word[:4]}, as a prefix": ["--text", word[:4], "--prefix", "--ignore-accents"],
        f"{commonest}, the commonest word, typed": ["--text", commonest],
        f"{common.word}, the commonest query, by example": ["--image", str(file)],
    }
    rows = [
        [name, f"{hits:,.0f}", f"{wall:.2f}", f"{cpu:.2f}", f"{memory:.0f}"]
        for name, query in queries.items()
        for hits, wall, cpu, memory in [spotting_scale.measure(path, query)]
    ]
    table = _table(["Query", "Hits", "Wall s", "CPU s", "Peak MB"], rows)
    return f"### An index of {spotting_scale.describe(path)}\n\n{table}"


def _table(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    lines = (heads, ["---", *["---:"] * (len(heads) - 1)], *rows)
    return "\n".join(f"| {' | '.join(line)} |" for line in lines)


TABLES = {
    "segmentation": ("Word segmentation of bare images", segmentation),
    "bare": ("An index of bare images", bare),
    "ocr": ("An index of Tesseract's pages", ocr),
    "plain": ("Plain search of the text of Tesseract's pages", plain),
    "shapes": ("The paper's cascade", cascade),
}


def main(arguments: Sequence[str] | None = None) -> int:
    data = Path(os.environ.get("GREEKGLYPH_DATA", ROOT.parent / "shared"))
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--books", nargs="+", choices=BOOKS, default=BOOKS)
    add("--parts", nargs="+", choices=PARTS, default=PARTS)
    add("--pages", choices=("test", "train"), default="test")
    add("--models", type=Path, metavar="DIR", help="of BOOK.greekglyph; else the built-in model")
    add("--queries", type=int, default=100, help="for each book")
    add("--shape-queries", type=int, default=20, help="how many of them the cascade gets")
    add("--words", type=int, default=1_000_000, help="in the large index")
    add("--seed", type=int, default=0)
    options = parser.parse_args(arguments)
    if not (data / "books").is_dir():
        parser.error(f"no books in {data}: set GREEKGLYPH_DATA")
    with TemporaryDirectory() as work:
        books = [Book(data / "books" / name, Path(work), options) for name in options.books]
        for part in options.parts:
            if part == "scale":
                print(scale(books, Path(work, "large.index"), options), end="\n\n", flush=True)
                continue
            title, measure = TABLES[part]
            figures = [measure(book) for book in books]
            rows = [
                [name, *(f"{value:.3f}" for value in values), f"**{fmean(values):.3f}**"]
                for name in figures[0]
                for values in [[each[name] for each in figures]]
            ]
            print(f"### {title}\n\n{_table(['', *options.books, 'mean'], rows)}\n", flush=True)
    return 0


if __name__ == "__main__":
    sys.exit(main())
