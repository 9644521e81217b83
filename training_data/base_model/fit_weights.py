"""Refit the small linear models in `greekglyph/data/weights.json`, after a network has changed.

`text` says whether ink is text. `reranker` weighs the readings of a word, and calibrates
its confidences.
"""

import argparse
import json
import math
import os
import random
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import islice
from pathlib import Path
from typing import Any

import numpy as np
from corpus import Corpus
from line_finder.pages import LabelledPage, rendered_pages
from line_finder.real_pages import manuscript_pages
from prose import Prose
from sklearn.linear_model import LogisticRegression
from tesseract_pages import read_by_tesseract

from greekglyph.correction.model import Model
from greekglyph.correction.reranker import Reranker, unopposed
from greekglyph.formats import read_page
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.load import PageImage, load_ink
from greekglyph.recognition.evidence import plain_confidence
from greekglyph.recognition.legibility import TextSigns
from greekglyph.system.files import write_atomically
from greekglyph.system.weights import WEIGHTS
from greekglyph.text.conventions import to_greek_letters
from greekglyph.training.calibration import Case, calibrate
from greekglyph.training.page_texts import lines_of_text
from greekglyph.training.transcriptions import Transcription, aligned, transcribed_lines
from greekglyph.training.validation import labelled_spans

RENDERED_PAGES, RENDERED_X_HEIGHT = 120, 20
MANUSCRIPT_PAGES = 20
LABELLED_BOOKS = ("lobeck", "schneidewin", "classen")
FAR_OUTSIDE = 8
"""Ink so many x-heights outside all of a page's labelled regions is taken for dirt."""
LONG_LINE = math.log(20)
"""Dirt is not read as more than twenty letters."""
ZONARAS_PAGES = 24
STIFFNESS = 300.0
"""How firmly the present weights hold. These few books must not undo what suits others."""

Example = tuple[TextSigns, bool]


def fit_text(data: Path) -> dict[str, Any]:
    prose = Prose(random.Random(3), Corpus(data / "text"))
    rendered = rendered_pages(prose, RENDERED_X_HEIGHT)
    pages = [
        *(_with_cut_letters(page, prose.rng) for page in islice(rendered, RENDERED_PAGES)),
        *islice(manuscript_pages(data / "manuscripts/eparchos"), MANUSCRIPT_PAGES),
    ]
    examples = [each for page in pages for each in _examples_on(page)]
    for book in (data / "layout" / name for name in LABELLED_BOOKS):
        for scan in sorted((book / "images").iterdir()):
            found = list(_examples_in_regions(scan, book / "regions" / f"{scan.stem}.json"))
            # On some pages a block of text has no label, and would pass for dirt.
            if not any(signs.log_letters > LONG_LINE and not is_text for signs, is_text in found):
                examples += found
    rows, labels = map(np.array, zip(*examples, strict=True))
    fitted = LogisticRegression(fit_intercept=False, max_iter=1000).fit(rows, labels)
    chances = fitted.predict_proba(rows)[:, 1]
    for low, high in ((0, 0.1), (0.1, 0.5), (0.5, 0.9), (0.9, 1)):
        band = (low < chances) & (chances <= high)
        said, true = chances[band].mean(), labels[band].mean()
        print(f"{band.sum()} lines were given a chance of {said:.2f}, and {true:.2f} are text")
    return _rounded(TextSigns(*fitted.coef_[0])._asdict())


def _with_cut_letters(page: LabelledPage, rng: random.Random) -> LabelledPage:
    """With the tops or the tails of some lines repeated on blank paper, as cropping leaves them."""
    ink = page.ink.copy()
    for line in rng.sample(page.lines, len(page.lines) // 2):
        baseline, size = line.baseline, line.baseline.x_height
        edges = rng.choice(((-2, rng.uniform(-1.1, -0.8)), (rng.uniform(-0.2, 0.1), 1)))
        top, bottom = (max(0, round(baseline.ys[0] + edge * size)) for edge in edges)
        columns = slice(max(0, round(baseline.left)), round(baseline.right))
        strip, at = page.ink[top:bottom, columns], max(0, top + round(rng.uniform(-4, 4) * size))
        if (paper := ink[at : at + len(strip), columns]).size and paper.mean() < 5:
            paper |= strip[: len(paper)]
    return replace(page, ink=ink)


def _examples_on(page: LabelledPage) -> Iterator[Example]:
    reader = Model.built_in().reader(PageImage(page.ink, (1, 1)))
    for each in reader.read(reader.detected):
        is_text = any(_lies_on(each.baseline, line.baseline) for line in page.lines)
        if is_text or page.unknown is None:
            yield each.signs, is_text


def _lies_on(found: Baseline, line: Baseline) -> bool:
    left, right = max(found.left, line.left), min(found.right, line.right)
    apart = abs(found.middle((left + right) / 2) - line.middle((left + right) / 2))
    return right - left > found.width / 2 and apart < line.x_height / 2


def _examples_in_regions(scan: Path, regions: Path) -> Iterator[Example]:
    """The labels leave out some line numbers, so what lies near the regions is not used."""
    boxes = np.array([region["box"] for region in json.loads(regions.read_bytes())]).reshape(-1, 4)
    reader = Model.built_in().reader(PageImage(load_ink(scan), (1, 1)))
    for each in reader.read(reader.detected) if len(boxes) else ():
        x = (each.baseline.left + each.baseline.right) / 2
        centre = np.array([x, each.baseline.middle(x)])
        beyond = np.maximum(boxes[:, :2] - centre, centre - boxes[:, 2:]).max(axis=1)
        is_small = (boxes[:, 3] - boxes[:, 1]) < 3 * each.baseline.x_height
        if beyond.min() > FAR_OUTSIDE * reader.reading.geometry.x_height:
            yield each.signs, False
        elif (beyond[is_small] < 0).any():  # a number or a running head
            yield each.signs, True


def fit_reranker(data: Path, work: Path) -> dict[str, Any]:
    """On Zonaras, and on Jebb's training pages, which the built-in network has not learned from."""
    model, lines = Model.built_in(), list[Transcription]()
    book = data / "pages/zonaras"
    scans = sorted((book / "images").iterdir())[:ZONARAS_PAGES]
    ocr = [read_by_tesseract(scan, "grc", work / book.name) for scan in scans]
    for path in ocr:
        typed = (book / "text" / f"{path.stem}.txt").read_text("utf-8")
        lines += filter(None, lines_of_text(typed, read_page(path), book / "images", model))
    cases, right_words = _cases(lines, model)

    book = data / "books/jebb"
    truths = sorted((book / "truth/train").glob("*.xml"))
    ocr = [book / "ocr-lines" / path.name for path in truths]
    lines = []
    for pair in zip(map(read_page, truths), map(read_page, ocr), strict=True):
        lines += filter(None, transcribed_lines(*pair, book / "images", model))
    more_cases, more_words = _cases(lines, model)

    present = Reranker()
    fitted = calibrate(cases + more_cases, right_words + more_words, STIFFNESS, present)
    return {
        "weights": _rounded(fitted.weights._asdict()),
        "calibration": _rounded(fitted.calibration._asdict()),
        # The margin is a choice of how much harm to risk, and the slips of these transcriptions
        # would look like harm.
        "margin": present.margin,
    }


def _cases(lines: Sequence[Transcription], model: Model) -> tuple[list[Case], int]:
    """The words in doubt, with the engine's opinion and without; and the engine's right words."""
    lines = [line for line, is_sound in zip(lines, aligned(lines), strict=True) if is_sound]
    spans, truths = labelled_spans([lines], model)
    right = sum(span.engine == truth for span, truth in zip(spans, truths, strict=True))
    scorer, cases = model.scorer(spans), []
    for span, truth in zip(spans, map(to_greek_letters, truths), strict=True):
        alone = replace(span, tokens=(), engine="")
        if not unopposed(span, scorer):
            cases.append(Case(model.reranker.candidates([span], scorer)[0], truth))
        if not plain_confidence(alone, model.language):
            cases.append(Case(scorer.candidates([alone])[0], truth))
    return cases, right


def _rounded(numbers: dict[str, float]) -> dict[str, float]:
    return {name: round(float(value), 2) for name, value in numbers.items()}


def main() -> None:
    fits: dict[str, Callable[[Path, Path], dict[str, Any]]] = {
        "text": lambda data, _: fit_text(data),
        "reranker": fit_reranker,
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--models", nargs="+", choices=fits, default=list(fits))
    parser.add_argument("--output", type=Path, default=WEIGHTS)
    parser.add_argument("--work", type=Path, default=Path("build/base-model"), help="a folder")
    options = parser.parse_args()
    data = Path(os.environ.get("GREEKGLYPH_DATA", "../shared"))
    weights = json.loads(WEIGHTS.read_bytes())
    weights |= {name: fits[name](data, options.work) for name in options.models}
    write_atomically(options.output, f"{json.dumps(weights, indent=2)}\n".encode())


if __name__ == "__main__":
    main()
