"""What each source of evidence adds, and whether confidences mean what they say.

Takes the `--work` folder of accuracy.py, after its `ocr-lines` setting has run.
"""

import argparse
import os
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from statistics import mean
from tempfile import TemporaryDirectory

from trials import score

from greekglyph import Model, PageResult, correct
from greekglyph.correction.candidates import Features
from greekglyph.correction.reranker import Reranker
from greekglyph.formats import read_page
from greekglyph.text.conventions import plain

IMAGE = ("ctc_cost", "log_ctc_cost", "log_ctc_cost_if_poor_recogniser")
LANGUAGE = ("language", "oov_words", "faults", "graphemes", "spaces", "subscripts")
BANDS = (0.0, 0.5, 0.7, 0.85, 0.95, 1.001)


def rerankers(reranker: Reranker) -> dict[str, Reranker]:
    def only(*names: str) -> Reranker:
        kept = {
            name: weight * (name in names) for name, weight in reranker.weights._asdict().items()
        }
        return replace(reranker, weights=Features(**kept), margin=0.0)

    return {
        "The image alone": only(*IMAGE),
        "+ language and spelling rules": only(*IMAGE, *LANGUAGE),
        "+ the engine's reading and the margin": reranker,
    }


def judged(results: Sequence[PageResult], truth: Path) -> Iterator[tuple[float, bool]]:
    """The confidence of each change that writes something, and whether its line has that."""
    for result in results:
        lines = {line.id: f" {plain(line.text)} " for line in read_page(truth / result.name).lines}
        for change in result.changes:
            if change.after and lines.get(change.line, "").strip():
                yield change.confidence, f" {plain(change.after)} " in lines[change.line]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("work", type=Path)
    parser.add_argument("--confidences", action="store_true", help="only with all the evidence")
    work = (options := parser.parse_args()).work
    data = Path(os.environ.get("GREEKGLYPH_DATA", Path(__file__).resolve().parents[2] / "shared"))
    scores: dict[str, list[dict[str, float]]] = {}
    changes: list[tuple[float, bool]] = []
    for path in sorted(work.glob("*/ocr-lines-all.greekglyph")):
        book, model = data / "books" / path.parent.name, Model.load(path)
        truth, ocr = book / "truth" / "test", book / "ocr-lines"
        pages = [ocr / page.name for page in sorted(truth.glob("*.xml"))]
        for name, reranker in list(rerankers(model.reranker).items())[-options.confidences :]:
            with TemporaryDirectory() as output:
                variant = replace(model, reranker=reranker)
                results = correct(pages, output, model=variant, images=book / "images")
                scores.setdefault(name, []).append(score(data, truth, ocr, Path(output)))
        changes += judged(results, truth)
    if not scores:
        parser.error(f"no models in {work}: run accuracy.py --work {work} first")

    print("| Evidence | CER | Errors removed | Right words broken |\n|---|---:|---:|---:|")
    for name, books in scores.items():
        keys = ("cer_after", "errors_removed_pct", "right_words_broken_pct")
        print(f"| {name} |", *(f"{mean(book[key] for book in books):.2f}% |" for key in keys))
    print("\n| Confidence | Changes | Mean confidence | Right |\n|---|---:|---:|---:|")
    for low, high in pairwise(BANDS):
        if band := [change for change in changes if low <= change[0] < high]:
            said, right = (mean(column) for column in zip(*band, strict=True))
            print(f"| {low:.2f} to {high:.2f} | {len(band):,} | {said:.2f} | {right:.2f} |")


if __name__ == "__main__":
    main()
