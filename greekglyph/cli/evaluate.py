"""`greekglyph evaluate`."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from greekglyph.cli.console import aligned, complain, counted
from greekglyph.cli.declaring import Argument, Option
from greekglyph.cli.options import Images
from greekglyph.cli.progress import show_progress

if TYPE_CHECKING:
    from greekglyph.evaluation import ErrorRates, Evaluation

CONFUSIONS_SHOWN = 10


def evaluate(
    truth: Annotated[Path, Argument(metavar="TRUTH", help="Transcriptions: a file or a folder.")],
    ocr: Annotated[Path, Argument(metavar="OCR", help="OCR to judge: a file or a folder.")],
    before: Annotated[
        Path | None,
        Option(metavar="DIR", help="The OCR before correction, to count words fixed and broken."),
    ] = None,
    group_by: Annotated[
        str | None,
        Option(
            metavar="folder|manuscript|CSV",
            help="Give rates for each subfolder of TRUTH, for each manuscript, or for each group, "
            "such as a century, in a CSV file of page or manuscript and group.",
        ),
    ] = None,
    unmarked: Annotated[
        bool,
        Option(
            "--unmarked",
            help="Compare without accents, breathings, capitals and punctuation, for "
            "transcriptions that were typed so.",
        ),
    ] = False,
    report: Annotated[
        Path | None,
        Option(
            metavar="FILE.html", help="Write a report, with the differing lines and their images."
        ),
    ] = None,
    images: Images = None,
    as_json: Annotated[
        bool, Option("--json", help="Print JSON, with the rates as fractions.")
    ] = False,
) -> None:
    """Measure the errors of OCR against transcriptions.

    Gives character and word error rates, the errors by kind and the commonest confusions. Files
    pair up by name, and the OCR may cut its lines differently from the truth.
    """
    from greekglyph import evaluation

    if report is not None:
        from greekglyph.batch import refuse_inputs

        refuse_inputs(report, [truth, ocr, before])
    with show_progress() as progress:
        result = evaluation.evaluate(
            truth,
            ocr,
            before=before,
            group_by=group_by,
            unmarked=unmarked,
            progress=progress,
            warn=complain,
        )
        if report is not None:
            from greekglyph.evaluation.html_report import write_report

            write_report(result, report, images=images, progress=progress, warn=complain)
    for path in result.missing:
        sources = ocr if before is None else f"{ocr} or from {before}"
        complain(f"{path}: left out, because its page is missing from {sources}")
    if as_json:
        print(json.dumps(_as_json(result), ensure_ascii=False, indent=2))
    else:
        print(*_as_text(result), sep="\n")


def _as_json(result: "Evaluation") -> dict[str, object]:
    report = _rates_as_json(result.rates) | {
        "pages": result.pages,
        "lines": len(result.lines),
        "missing_pages": [str(path) for path in result.missing],
        "words_outside": result.words_outside,
        "out_of_order": result.out_of_order,
    }
    if result.before:
        report |= {
            "errors_removed": result.errors_removed,
            "words_fixed": result.words_fixed,
            "words_broken": result.words_broken,
            "before": _rates_as_json(result.before),
        }
    if result.groups:
        report["groups"] = {name: _as_json(group) for name, group in result.groups.items()}
    return report


def _rates_as_json(rates: "ErrorRates") -> dict[str, object]:
    return {
        "cer": rates.cer,
        "wer": rates.wer,
        "characters": rates.characters,
        "character_errors": rates.character_errors,
        "words": rates.words,
        "word_errors": rates.word_errors,
        "errors_by_kind": dict(rates.kinds),
        "confusions": [
            {"truth": truth, "read": read, "count": times}
            for truth, read, times in rates.confusions
        ],
    }


def _as_text(result: "Evaluation") -> Iterator[str]:
    from greekglyph.evaluation import figures

    rates = result.rates
    yield (
        f"{counted(result.pages, 'page')}, {counted(len(result.lines), 'line')}, "
        f"{counted(rates.words, 'word')}, {counted(rates.characters, 'character')}"
    )
    if result.missing:
        yield f"Left out: {counted(len(result.missing), 'page')} with no OCR"
    if result.words_outside:
        yield f"Left out: {counted(result.words_outside, 'word')} outside the truth's lines"
    yield f"Out of order: {result.out_of_order:.1%} of the lines"
    for table in (figures.of_rates(result), figures.of_kinds(result), figures.of_groups(result)):
        if table:
            yield ""
            yield from aligned(table)
    if rates.confusions:
        yield "\nCommonest confusions (truth → read)"
        for truth, read, times in rates.confusions[:CONFUSIONS_SHOWN]:
            yield f"{times:>7,}  {figures.visible(truth)} → {figures.visible(read)}"
