"""The papers' tables, with our figure beside theirs. See docs/methods.md."""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
import time
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cache, partial
from pathlib import Path
from typing import Any

import numpy as np
from method_tables import MERGED, PERCEPTRON, READERS, TABLES, Run
from trials import GREEKGLYPH, score

from greekglyph.correction.model import Model
from greekglyph.evaluation.glyphs.cross_validation import fold_splits, run_experiment
from greekglyph.evaluation.glyphs.glyph_sets import GlyphSet, load_glyphs
from greekglyph.evaluation.glyphs.scores import Scores
from greekglyph.formats import read_page
from greekglyph.recognition.glyphs.pair import Pair
from greekglyph.system.files import write_atomically
from greekglyph.system.progress import silent
from greekglyph.training.material import Material
from greekglyph.training.pair_training import learn_pair, wanted_pair
from greekglyph.training.transcriptions import Transcription, transcribed_lines

ROOT = Path(__file__).resolve().parent.parent
GRPOLY = ("gazette", "saripolos", "venizelos", "markezinis", "vlachou")
FOLDS, CASED_EACH = 5, 150

Record = dict[str, Any]


@cache
def glyph_set(data: Path, name: str) -> GlyphSet:
    if name == "cased":
        letters, seen = glyph_set(data, "grpoly"), Counter[str]()
        chosen = []
        for at in np.random.default_rng(0).permutation(len(letters)):
            seen[label := letters.labels[at]] += 1
            if re.fullmatch("[Α-Ωα-ρσ-ω]", label) and seen[label] <= CASED_EACH:
                chosen.append((letters.images[at], label))
        return GlyphSet.of(chosen)
    if name != "grpoly":
        return load_glyphs([data / "glyphs" / name]).with_at_least(10)
    books = [data / "books" / book for book in GRPOLY]
    sets = [load_glyphs([book / "truth"], book / "images") for book in books]
    glyphs = [glyph for each in sets for glyph in zip(each.images, each.labels, strict=True)]
    return GlyphSet.of(glyphs).greek_letters().with_at_least(10)


def kept(work: Path, name: str, measure: Callable[[], Record]) -> Record:
    """What is already in the work folder is not measured again."""
    path = work / f"{re.sub(r'[^a-z0-9.=]+', '-', name).strip('-')}.json"
    if not path.exists():
        write_atomically(path, json.dumps(measure(), ensure_ascii=False, indent=1).encode())
    return json.loads(path.read_text(encoding="utf-8"))


def result(run: Run, options: argparse.Namespace) -> Record:
    folds = FOLDS if options.full else run.folds
    classifier = run.classifier + (f":{run.brief}" if run.brief and not options.full else "")

    def measure() -> Record:
        glyphs, pair = glyph_set(options.data, run.glyphs), Pair.parse(run.extractor, classifier)
        splits = fold_splits(glyphs.labels, FOLDS)[:folds]
        outcome = run_experiment(pair, glyphs, splits, smote=run.smote)
        sizes = {"glyphs": len(glyphs), "classes": len(set(glyphs.labels))}
        pairs = sum(len(train) * len(test) for train, test in splits)
        merged = Scores.of(outcome, glyphs, merge_case=True).as_json()["accuracy"]
        return sizes | {"pairs": pairs, "merged": merged} | Scores.of(outcome, glyphs).as_json()

    name = f"{run.glyphs} {run.extractor} {classifier} {'smote' * run.smote} {folds}"
    return kept(options.work, name, measure)


def accuracy_table(runs: Sequence[Run], options: argparse.Namespace) -> Iterator[str]:
    results = [result(run, options) for run in runs]
    yield f"{runs[0].glyphs}: {results[0]['glyphs']:,} glyphs in {results[0]['classes']} classes\n"
    heads = ["Extractor", "Classifier", "Folds run", "Paper, %", "Ours, %", "CPU s"]
    rows = [
        [
            f"`{got['extractor']}`",
            f"`{got['classifier']}`" + " with SMOTE" * run.smote,
            len(got["fold_accuracies"]),
            run.paper or "",
            f"{100 * got['accuracy']:.2f}",
            f"{sum(got['cpu_seconds'].values()):.0f}",
            f"{got['glyphs'] / got['cpu_seconds']['extract']:,.0f}",
            f"{got['pairs'] / got['cpu_seconds']['classify'] / 1e6:.0f}"
            * run.classifier.startswith(("knn", "template")),
        ]
        for run, got in zip(runs, results, strict=True)
    ]
    yield from markdown([*heads, "Glyphs extracted a second", "Million pairs a second"], rows)


def merged_table(options: argparse.Namespace) -> Iterator[str]:
    results = [result(run, options) for run, _ in MERGED]
    yield f"{results[0]['glyphs']:,} glyphs in {results[0]['classes']} classes\n"
    rows = [
        [
            f"`{got['classifier']}`",
            run.paper,
            f"{100 * got['accuracy']:.2f}",
            paper,
            f"{100 * got['merged']:.2f}",
        ]
        for (run, paper), got in zip(MERGED, results, strict=True)
    ]
    heads = ["Classifier", "Paper, %", "Ours, %", "Paper, merged, %", "Ours, merged, %"]
    yield from markdown(heads, rows)


def worst_table(options: argparse.Namespace) -> Iterator[str]:
    rows = [
        [
            each["label"],
            each["tested"],
            f"{100 * each['recall']:.0f}",
            ", ".join(f"{label} {count}" for label, count in each["read_as"].items()),
        ]
        for each in result(PERCEPTRON, options)["worst"]
    ]
    yield from markdown(["Class", "Tested", "Right, %", "Read as"], rows)


def correction(data: Path, work: Path, extractor: str, classifier: str) -> Record:
    """`train` gives every pair the same line network to align with, so it is trained once."""
    book, folder = data / "books" / "vlachou", work / f"vlachou-{classifier.partition(':')[0]}"
    truth, ocr, model = book / "truth" / "test", book / "ocr-lines", folder / "model.greekglyph"
    images = ["--images", book / "images"]
    if classifier:
        start = time.process_time()
        with_pair(book, work / "vlachou-" / model.name, extractor, classifier).save(model)
        training = time.process_time() - start
    else:
        training = cpu("train", book / "truth" / "train", "--ocr", ocr, *images, "-o", model)
    pages = [ocr / page.name for page in sorted(truth.glob("*.xml"))]
    shutil.rmtree(output := folder / "corrected", ignore_errors=True)
    spent = cpu("correct", *pages, *images, "--model", model, "--jobs", 1, "-o", output)
    costs = {"training": training, "page": spent / len(pages), "bytes": model.stat().st_size}
    return score(data, truth, ocr, output) | costs


def with_pair(book: Path, network: Path, extractor: str, classifier: str) -> Model:
    lines: list[Transcription] = []
    for path in sorted((book / "truth" / "train").glob("*.xml")):
        pages = read_page(path), read_page(book / "ocr-lines" / path.name)
        lines += filter(None, transcribed_lines(*pages, book / "images", Model.built_in()))
    pair, material = wanted_pair(extractor, classifier, True), Material(lines, 0, [], None, [])
    return learn_pair(pair, Model.load(network), material, 0, silent)


def cpu(*arguments: object) -> float:
    before = sum(os.times()[2:4])
    subprocess.run([*GREEKGLYPH, *map(str, arguments)], check=True, stdout=sys.stderr)
    return sum(os.times()[2:4]) - before


def correction_table(options: argparse.Namespace) -> Iterator[str]:
    rows = []
    for extractor, classifier in READERS:
        measure = partial(correction, options.data, options.work, extractor, classifier)
        got = kept(options.work, f"vlachou {extractor} {classifier}", measure)
        rows.append(
            [
                f"`{extractor}` with `{classifier}`" if classifier else "The line network",
                f"{got['cer_before']:.2f} to {got['cer_after']:.2f}",
                f"{got['errors_removed_pct']:.1f}",
                f"{got['right_words_broken_pct']:.2f}",
                "+" * bool(classifier) + f"{got['training']:.0f}",
                f"{got['page']:.1f}",
                f"{got['bytes'] / 1e6:.0f}",
            ]
        )
    heads = ["Reader", "CER, %", "Errors removed, %", "Right words broken, %", "Training, CPU s"]
    yield from markdown([*heads, "Correcting, CPU s a page", "Model, MB"], rows)


def markdown(heads: Sequence[str], rows: Iterable[Sequence[object]]) -> Iterator[str]:
    for row in (heads, ["---"] * len(heads), *rows):
        yield f"| {' | '.join(map(str, row))} |"


def main(arguments: Sequence[str] | None = None) -> None:
    tables = {name: partial(accuracy_table, runs) for name, runs in TABLES.items()}
    tables |= {"worst": partial(worst_table), "vlachou": partial(correction_table)}
    tables["merged"] = partial(merged_table)
    data = os.environ.get("GREEKGLYPH_DATA", ROOT.parent / "shared")
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("tables", nargs="*", help=f"Of {', '.join(tables)}; by default all.")
    parser.add_argument("--data", type=Path, default=data, help="Holds books/ and glyphs/.")
    parser.add_argument("--work", type=Path, default=ROOT / "build" / "methods")
    parser.add_argument("--full", action="store_true", help="All folds and epochs: many hours.")
    options = parser.parse_args(arguments)
    if unknown := set(options.tables) - set(tables):
        parser.error(f"no such table: {', '.join(sorted(unknown))}")
    for name in options.tables or tables:
        print(f"## {name}\n", *tables[name](options), "", sep="\n", flush=True)


if __name__ == "__main__":
    main()
