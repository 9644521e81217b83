"""`greekglyph experiment`."""

import json
from collections.abc import Iterator, Sequence
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

from greekglyph.cli.console import aligned, complain
from greekglyph.cli.declaring import Argument, Option
from greekglyph.cli.options import GreekLetters, Images, MinSamples
from greekglyph.cli.progress import show_progress
from greekglyph.errors import FileError, GreekglyphError

if TYPE_CHECKING:
    from greekglyph.evaluation.glyphs.glyph_sets import GlyphSet
    from greekglyph.recognition.glyphs.pair import Pair

FOLDS = 5
HOLDOUT = 0.2


def experiment(
    sources: Annotated[
        list[Path],
        Argument(
            metavar="SOURCE...",
            help="PAGE files with labelled glyphs, a folder with a folder for each class, or a "
            "labels.csv.",
        ),
    ],
    extractor: Annotated[
        list[str] | None,
        Option(
            metavar="SPEC",
            help="Such as zones:size=3, or zones+projections; else the classifier's usual one. "
            "Repeat it to compare.",
        ),
    ] = None,
    classifier: Annotated[
        list[str] | None,
        Option(metavar="SPEC", help="Such as svm:C=3; else knn. Repeat it to compare."),
    ] = None,
    images: Images = None,
    folds: Annotated[
        int | None,
        Option(min=2, metavar="N", help=f"Folds of cross-validation; else {FOLDS}."),
    ] = None,
    holdout: Annotated[
        bool,
        Option(
            "--holdout",
            help="One split instead of folds. It tests 20% of each class, or the share that "
            "follows, as in --holdout 0.1.",
        ),
    ] = False,
    test: Annotated[
        list[Path] | None,
        Option(metavar="SOURCE", help="Test on these glyphs instead of folds. Repeatable."),
    ] = None,
    min_samples: MinSamples = 10,
    greek_letters: GreekLetters = False,
    merge_case: Annotated[
        bool, Option("--merge-case", help="Score look-alike upper and lower case as one.")
    ] = False,
    smote: Annotated[
        bool, Option("--smote", help="Balance the classes of the training glyphs by SMOTE.")
    ] = False,
    plots: Annotated[
        Path | None,
        Option(metavar="DIR", help="Draw the confusion matrix, learning curves and worst classes."),
    ] = None,
    seed: Annotated[
        int, Option(min=0, max=2**32 - 1, metavar="N", help="For splits and training.")
    ] = 0,
    as_json: Annotated[
        bool, Option("--json", help="Print JSON: an object, or a list to compare pairs.")
    ] = False,
) -> None:
    """Measure how well extractors and classifiers recognise labelled glyphs."""
    import numpy as np

    from greekglyph.evaluation.glyphs import cross_validation
    from greekglyph.evaluation.glyphs.glyph_sets import GlyphSet, load_glyphs
    from greekglyph.evaluation.glyphs.scores import Scores

    if (folds is not None) + holdout + bool(test) > 1:
        raise GreekglyphError("give only one of --folds, --holdout and --test")
    sources, share = _without_share(sources) if holdout else (sources, HOLDOUT)
    pairs = _pairs(extractor or [""], classifier or [""])
    if plots:
        if plots.exists() and not plots.is_dir():
            raise FileError(plots, "is not a folder")
        plots.mkdir(parents=True, exist_ok=True)
    with show_progress() as progress:
        glyphs = _chosen(load_glyphs(sources, images, progress), greek_letters, min_samples)
        sizes = {"glyphs": len(glyphs), "classes": len(set(glyphs.labels))}
        if test:
            others = _testable(load_glyphs(test, images, progress), glyphs, greek_letters)
            splits = [(np.arange(len(glyphs)), len(glyphs) + np.arange(len(others)))]
            glyphs = GlyphSet(glyphs.images + others.images, glyphs.labels + others.labels)
        elif holdout:
            splits = [cross_validation.holdout_split(glyphs.labels, share, seed)]
        else:
            splits = cross_validation.fold_splits(glyphs.labels, folds or FOLDS, seed)
        smaller = cross_validation.smaller_splits(splits[0], glyphs.labels, seed) if plots else []
        total, steps = len(pairs) * (len(splits) + len(smaller)), count(1)

        def run(pair: "Pair", splits: Sequence[cross_validation.Split]) -> Scores:
            def done() -> None:
                progress("Training and testing", next(steps), total)

            outcome = cross_validation.run_experiment(
                pair, glyphs, splits, smote=smote, seed=seed, done=done
            )
            return Scores.of(outcome, glyphs, merge_case)

        progress("Training and testing", 0, total)
        results = [run(pair, splits) for pair in pairs]
        reports = [sizes | scores.as_json() for scores in results]
        if as_json:
            print(json.dumps(reports if pairs[1:] else reports[0], ensure_ascii=False, indent=2))
        else:
            print(*_as_text(reports), sep="\n", flush=True)
        if plots:
            from greekglyph.evaluation.glyphs.plots import draw_plots

            curves = [_curve(run, scores, smaller, splits[0]) for scores in results]
            draw_plots(results, curves, glyphs, plots)


def _curve(run: Any, scores: Any, smaller: Sequence[Any], whole: Any) -> dict[int, float]:
    """Accuracy by the number of training glyphs, where the classifier can learn from so few."""
    curve = {}
    for split in smaller:
        try:
            curve[len(split[0])] = run(scores.outcome.pair, [split]).accuracies[0]
        except GreekglyphError as error:
            complain(f"no point at {len(split[0])} glyphs on the learning curve: {error}")
    return curve | {len(whole[0]): scores.accuracies[0]}


def _without_share(sources: list[Path]) -> tuple[list[Path], float]:
    """An option's value cannot be optional, so a share after --holdout arrives as a source."""
    for at, source in enumerate(sources):
        if str(source).replace(".", "", 1).isdecimal() and not source.exists():
            if not 0 < float(str(source)) < 1:
                raise GreekglyphError(f"--holdout takes a share between 0 and 1, not {source}")
            return sources[:at] + sources[at + 1 :], float(str(source))
    return sources, HOLDOUT


def _pairs(extractors: Sequence[str], classifiers: Sequence[str]) -> list["Pair"]:
    """Every extractor with every classifier; in a comparison, those that cannot work are named."""
    from greekglyph.recognition.glyphs.pair import Incompatible, Pair

    pairs, incompatibilities = {}, []
    for extractor in extractors:
        for classifier in classifiers:
            try:
                pair = Pair.parse(extractor, classifier)
                pairs[str(pair)] = pair
            except Incompatible as error:
                incompatibilities.append(error)
    if not pairs:
        raise incompatibilities[0]
    for incompatibility in incompatibilities:
        complain(f"left out: {incompatibility}")
    return list(pairs.values())


def _chosen(glyphs: "GlyphSet", greek_letters: bool, min_samples: int) -> "GlyphSet":
    kept = (glyphs.greek_letters() if greek_letters else glyphs).with_at_least(min_samples)
    if len(set(kept.labels)) < 2:
        kind = "are Greek letters and " * greek_letters
        raise GreekglyphError(
            f"of {len(glyphs):,} glyphs in {len(set(glyphs.labels))} classes, fewer than two "
            f"classes {kind}have {min_samples} glyphs (--min-samples)"
        )
    return kept


def _testable(test: "GlyphSet", training: "GlyphSet", greek_letters: bool) -> "GlyphSet":
    test = test.greek_letters() if greek_letters else test
    known = test.only(set(training.labels))
    if not known:
        raise GreekglyphError("no glyph of --test is of a class that is trained")
    if unknown := len(test) - len(known):
        complain(f"left out {unknown:,} of the glyphs of --test: their classes are not trained")
    return known


def _as_text(reports: Sequence[dict[str, Any]]) -> Iterator[str]:
    best = max(reports, key=lambda report: report["accuracy"])
    folds = len(best["fold_accuracies"])
    how = f"in {folds} folds" if folds > 1 else "in one split"
    yield f"{best['glyphs']:,} glyphs in {best['classes']} classes; {best['tested']:,} tested {how}"
    heads = ["Accuracy", "Precision", "Recall", "F1", "Extract, s", "Train, s", "Classify, s"]
    rows = [
        [
            f"{report['extractor']} with {report['classifier']}",
            *(f"{report[name]:.2%}" for name in ("accuracy", "precision", "recall", "f1")),
            *(f"{seconds:.1f}" for seconds in report["cpu_seconds"].values()),
        ]
        for report in reports
    ]
    yield from ("", *aligned([["Pair", *heads], *rows]))
    yield "Precision, recall and F1 are means over the classes. Times are the processor's."
    if reports[1:]:
        yield f"\nThe most accurate is {best['extractor']} with {best['classifier']}:"
    classes = [
        [label, f"{own['tested']:,}", *(f"{own[k]:.1%}" for k in ("precision", "recall", "f1"))]
        for label, own in best["per_class"].items()
    ]
    yield from ("", *aligned([["Class", "Tested", "Precision", "Recall", "F1"], *classes]))
    if best["worst"]:
        yield "\nWorst classes"
    for own in best["worst"]:
        rivals = ", ".join(f"{label} ({n})" for label, n in list(own["read_as"].items())[:4])
        yield f"  {own['label']}  {own['recall']:.1%} of {own['tested']:,} right; read as {rivals}"
