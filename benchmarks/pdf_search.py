"""How Poppler and PDFium find and highlight the words of a searchable PDF, as its scan is skewed.

One page of each book under GREEKGLYPH_DATA is rotated, read by the built-in engine and bound. What
the viewers give is compared with the lines and word boxes that were read. It needs `pdftotext`.
"""

import argparse
import os
import subprocess
import unicodedata
from collections import defaultdict
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
import pypdfium2 as pdfium
import regex
from accuracy import ROOT
from lxml import html
from PIL import Image
from tables import markdown
from trials import run

from greekglyph.document.page import Box, Page
from greekglyph.formats import read_page
from greekglyph.text.hyphenation import split_word
from greekglyph.text.letter_shapes import plain_letters

DPI = 300


class Highlight(NamedTuple):
    """Of one word, in pixels from the top left of the scan."""

    text: str
    left: float
    top: float
    right: float
    bottom: float


def poppler_highlights(pdf: Path, kind: str) -> list[Highlight]:
    """Poppler gives viewers a box for each `word`. Its own search marks the `line`'s height."""
    tree = html.fromstring(_pdftotext(pdf, "-r", str(DPI), "-bbox-layout"))
    found = []
    for line in tree.iter("line"):
        for word in line:
            across, down = word.attrib, (word if kind == "word" else line).attrib
            sides = across["xmin"], down["ymin"], across["xmax"], down["ymax"]
            found.append(Highlight(word.text or "", *map(float, sides)))
    return found


def pdfium_highlights(pdf: Path, kind: str) -> list[Highlight]:
    """PDFium's search marks each `glyph`'s box. It gives viewers `loose` boxes too."""
    found = []
    with pdfium.PdfDocument(pdf) as document:
        text, height = document[0].get_textpage(), document[0].get_height()
        for word in regex.finditer(r"\S+", text.get_text_range()):
            boxes = np.array([text.get_charbox(at, kind == "loose") for at in range(*word.span())])
            (left, bottom), (right, top) = boxes[:, :2].min(axis=0), boxes[:, 2:].max(axis=0)
            sides = left, height - top, right, height - bottom
            found.append(Highlight(word[0], *(side * DPI / 72 for side in sides)))
    return found


def order(page: Page, text: str) -> tuple[np.ndarray, np.ndarray]:
    """Whether each line is found as one phrase, and whether the next line found is the right one.

    A line's outer words are left out, since they may be split. So are lines of under four words,
    and those that the page has twice.
    """
    phrases = [" ".join(word.text for word in line.words[1:-1]) for line in page.lines]
    parts = (split_word(line.text) for line in page.lines)
    whole = "".join(start if hyphen else f"{start} " for start, hyphen in parts)
    phrases = [phrase for phrase in phrases if " " in phrase and whole.count(phrase) == 1]
    places = np.array([text.find(_searched(phrase)) for phrase in phrases])
    return places >= 0, (np.diff(np.argsort(np.argsort(places))) == 1) & (places[:-1] >= 0)


def nearness(page: Page, highlights: Sequence[Highlight]) -> Iterator[tuple[float, ...]]:
    """For each word: how far its middle is outside its highlight, how far it is above or below the
    highlight's middle, and how high the highlight is. The unit is the distance between lines."""
    feet = [np.mean(line.baseline, axis=0)[1] for line in page.lines]
    leading = np.median(np.abs(np.diff(feet)))
    by_text = defaultdict(list)
    for highlight in highlights:
        by_text[highlight.text].append(highlight[1:])
    for text, ink in _unsplit_words(page):
        if text not in by_text:
            yield np.inf, np.inf, np.inf
            continue
        boxes = np.reshape(by_text[text], (-1, 2, 2)) / leading
        middle = np.reshape(ink, (2, 2)).mean(axis=0) / leading
        box = boxes[np.argmin(np.hypot(*(boxes.mean(axis=1) - middle).T))]
        outside = np.hypot(*(np.clip(middle, *box) - middle))
        yield outside, abs(box[:, 1].mean() - middle[1]), np.ptp(box[:, 1])


def _unsplit_words(page: Page) -> Iterator[tuple[str, Box]]:
    begins_split = False
    for line in page.lines:
        ends_split = bool(split_word(line.text)[1])
        words = line.words[begins_split : len(line.words) - ends_split]
        yield from ((_searched(word.text), word.box) for word in words if word.box)
        begins_split = ends_split


def _searched(text: str) -> str:
    return unicodedata.normalize("NFC", plain_letters(text))


def _pdftotext(pdf: Path, *options: str) -> str:
    return subprocess.check_output(["pdftotext", *options, pdf, "-"], encoding="utf-8")


def _pdfium_text(pdf: Path) -> str:
    with pdfium.PdfDocument(pdf) as document:
        return str(document[0].get_textpage().get_text_range())


def _bound(images: Sequence[Path], degrees: float, folder: Path) -> list[tuple[Page, Path]]:
    """Each image as it was read, and its PDF. Only the PDFs are made anew on a second run."""
    (folder / "scans").mkdir(parents=True, exist_ok=True)
    for image in images:
        if not (scan := folder / "scans" / f"{'-'.join(image.parts[-4:-2])}.png").exists():
            grey = Image.open(image).convert("L")
            turned = grey.rotate(degrees, Image.Resampling.BICUBIC, expand=True, fillcolor=255)
            turned.save(scan, dpi=(DPI, DPI), compress_level=1)
    log, pages = folder / "log", folder / "pages"
    run(log, "ocr", folder / "scans", "--engine", "builtin", "-o", pages)
    run(log, "convert", pages, "--to", "pdf", "--force", "-o", folder / "pdf")
    return [(read_page(each), folder / "pdf" / f"{each.stem}.pdf") for each in pages.glob("*.xml")]


def order_row(pages: Sequence[tuple[Page, Path]]) -> Iterator[str]:
    for text_of in (_pdftotext, _pdfium_text):
        results = [order(page, " ".join(text_of(pdf).split())) for page, pdf in pages]
        for column in zip(*results, strict=True):
            yield f"{sum(map(sum, column))} of {sum(map(len, column))}"


def highlight_rows(pages: Sequence[tuple[Page, Path]]) -> Iterator[list[str]]:
    for viewer, boxes_of, kind in (
        ("PDFium", pdfium_highlights, "glyph"),
        ("PDFium", pdfium_highlights, "loose"),
        ("Poppler", poppler_highlights, "word"),
        ("Poppler", poppler_highlights, "line"),
    ):
        found = [each for page, pdf in pages for each in nearness(page, boxes_of(pdf, kind))]
        outside, off, high = np.transpose(found)
        shares = [
            f"{100 * np.mean(each):.1f}" for each in (outside == 0, outside <= 0.5, off <= 0.5)
        ]
        yield [f"{viewer}, {kind}", str(len(found)), *shares, f"{np.median(high):.1f}"]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--degrees", nargs="+", type=float, default=(0, 1, -2, 2, -4, 4))
    parser.add_argument("--at", type=float, default=0.9, help="how far into each book, 0 to 1")
    parser.add_argument("--work", type=Path, default=ROOT / "build/pdf-search")
    options = parser.parse_args()
    data = Path(os.environ.get("GREEKGLYPH_DATA", ROOT.parent / "shared"))
    folders = [each for kind in ("books", "layout", "pages") for each in data.glob(f"{kind}/*")]
    books = [sorted(each.glob("images/*")) for each in folders]
    images = [own[round(options.at * (len(own) - 1))] for own in books if own]
    orders, highlights = [], []
    for degrees in options.degrees:
        pages = _bound(images, degrees, options.work / f"at-{options.at:g}/turned-{degrees:g}")
        orders.append([f"{degrees:g}°", *order_row(pages)])
        highlights += [[f"{degrees:g}°", *row] for row in highlight_rows(pages)]
    heads = ["Skew", "Poppler: lines whole", "in order", "PDFium: lines whole", "in order"]
    print(markdown(heads, orders), end="\n\n")
    shares = [
        "Over the word's middle, %",
        "Within half a line of it, %",
        "Centred within half a line, %",
    ]
    print(markdown(["Skew", "Boxes", "Words", *shares, "Median height, lines"], highlights))


if __name__ == "__main__":
    main()
