"""Whether the thesis's best quick classifier can settle disputed accents, breathings and stops.

It learns the glyphs of a book's training pages, as the line network's alignment cuts them. In a
dispute, a test word's two best readings differ in one mark or stop, and one of them is right.
Takes the `--work` folder of accuracy.py, after its `ocr-lines` setting has run.
"""

import argparse
import math
import os
from collections import Counter
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from accuracy import ROOT
from sklearn.pipeline import Pipeline, make_pipeline
from tables import markdown

from greekglyph import Model
from greekglyph.classifiers.knn import NearestNeighbours
from greekglyph.correction.spans import Span
from greekglyph.features.adaptive_zones import AdaptiveZones
from greekglyph.formats import read_page
from greekglyph.imaging.frame import Ink
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.text.unicode import graphemes, without_marks
from greekglyph.training.transcriptions import Transcription, transcribed_lines
from greekglyph.training.validation import labelled_spans

WINDOW = 28
"""Columns of the frame. A glyph is centred in it, and so keeps its size and height."""
WEIGHTS = {
    "The reranker": (1, 0),
    "The classifier": (0, 1),
    "Both": (1, 1),
    "Both, by half": (2, 1),
}


def lines_of(book: Path, part: str, model: Model) -> list[Transcription]:
    pages = sorted((book / "truth" / part).glob("*.xml"))
    pairs = ((read_page(page), read_page(book / "ocr-lines" / page.name)) for page in pages)
    found = (line for pair in pairs for line in transcribed_lines(*pair, book / "images", model))
    return [line for line in found if line and line.engine]


def windows(posteriors: Posteriors, text: str, model: Model, *steps: int) -> list[Ink]:
    cut = []
    for left, right in posteriors.extents(model.alphabet.encode(f" {text} "), *steps)[1:-1]:
        glyph = posteriors.line_image.image[:, left : min(right, left + WINDOW)]
        spare = WINDOW - glyph.shape[1]
        cut.append(np.pad(glyph, ((0, 0), (spare // 2, spare - spare // 2))))
    return cut


def classifier(book: Path, model: Model) -> Pipeline:
    lines = lines_of(book, "train", model)
    glyphs = [glyph for line in lines for glyph in windows(line.posteriors, line.text, model)]
    labels = [letter for line in lines for letter in graphemes(line.text)]
    return make_pipeline(AdaptiveZones(size=2, shift=1), NearestNeighbours()).fit(glyphs, labels)


def disputes(book: Path, model: Model) -> Iterator[tuple[Span, str, int, str, float]]:
    """A span, its right reading, where and how the rival differs, and the log odds over it."""
    spans, truths = labelled_spans([lines_of(book, "test", model)], model)
    decisions = model.reranker.decide_all(spans, model.scorer(spans))
    for decision, truth in zip(decisions, truths, strict=True):
        best = dict([(decision.reading, decision.confidence), *decision.rivals[:1]])
        if len(best) < 2 or truth not in best:
            continue
        odds, (rival, chance) = best.pop(truth), best.popitem()
        pairs = list(zip(graphemes(truth), graphemes(rival), strict=False))
        places = [at for at, (right, wrong) in enumerate(pairs) if right != wrong]
        if len(graphemes(truth)) == len(graphemes(rival)) and len(places) == 1:
            right, wrong = pairs[places[0]]
            if without_marks(right) == without_marks(wrong) or {right, wrong} <= set(".,·;:"):
                yield decision.span, truth, places[0], wrong, math.log(odds / chance)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    data, wrongly = Path(os.environ.get("GREEKGLYPH_DATA", ROOT.parent / "shared")), Counter[str]()
    count = 0
    for path in sorted(parser.parse_args().work.glob("*/ocr-lines-all.greekglyph")):
        book, model = data / "books" / path.parent.name, Model.load(path)
        judge = classifier(book, model)
        for span, truth, at, wrong, odds in disputes(book, model):
            glyph = windows(span.posteriors, truth, model, span.first, span.last)[at]
            chances = dict(zip(judge.classes_, judge.predict_proba([glyph])[0] + 1e-4, strict=True))
            if (right := graphemes(truth)[at]) in chances and wrong in chances:
                count, opinion = count + 1, math.log(chances[right] / chances[wrong])
                wrongly.update(k for k, (a, b) in WEIGHTS.items() if a * odds + b * opinion <= 0)
    rows = [[name, str(wrongly[name])] for name in WEIGHTS]
    print(markdown(["Judge", f"Wrong, of {count:,} disputes"], rows))


if __name__ == "__main__":
    main()
