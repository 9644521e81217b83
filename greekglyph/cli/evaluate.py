"""`greekglyph evaluate`."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from greekglyph.cli.console import complain
from greekglyph.cli.progress import show_progress

if TYPE_CHECKING:
    from greekglyph.evaluation import ErrorRates, Evaluation

CONFUSIONS_SHOWN = 10


def evaluate(
    truth: Annotated[
        Path, typer.Argument(metavar="TRUTH", help="Transcriptions: a file or a folder.")
    ],
    ocr: Annotated[Path, typer.Argument(metavar="OCR", help="OCR to judge: a file or a folder.")],
    before: Annotated[
        Path | None,
        typer.Option(
            metavar="DIR", help="The OCR before correction, to count words fixed and broken."
        ),
    ] = None,
    as_json: Annotated[
        bool, typer.Option("--json", help="Print JSON, with the rates as fractions.")
    ] = False,
) -> None:
    """Measure the errors of OCR against transcriptions.

    Gives character and word error rates, the errors by kind and the commonest confusions. Files
    pair up by name, and the OCR may cut its lines differently from the truth.
    """
    from greekglyph import evaluation

    with show_progress() as progress:
        result = evaluation.evaluate(truth, ocr, before=before, progress=progress)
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
    }
    if result.before:
        report |= {
            "errors_removed": result.errors_removed,
            "words_fixed": result.words_fixed,
            "words_broken": result.words_broken,
            "before": _rates_as_json(result.before),
        }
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
    rates = result.rates
    columns = [result.before, rates] if result.before else [rates]
    yield (
        f"{_count(result.pages, 'page')}, {_count(len(result.lines), 'line')}, "
        f"{_count(rates.words, 'word')}, {_count(rates.characters, 'character')}"
    )
    if result.missing:
        yield f"Left out: {_count(len(result.missing), 'page')} with no OCR"
    if result.words_outside:
        yield f"Left out: {_count(result.words_outside, 'word')} outside the truth's lines"
    yield ""
    if result.before:
        yield _row("", "before", "after")
    yield _row("Character error rate", *(f"{column.cer:.2%}" for column in columns))
    yield _row("Word error rate", *(f"{column.wer:.2%}" for column in columns))
    yield _row("Character errors", *(f"{column.character_errors:,}" for column in columns))
    for kind in rates.kinds:
        yield _row("  " + kind.replace("_", " "), *(f"{c.kinds[kind]:,}" for c in columns))
    if result.before:
        yield ""
        if result.errors_removed is not None:
            yield _row("Errors removed", "", f"{result.errors_removed:.1%}")
        yield _row("Words fixed", "", f"{result.words_fixed:,}")
        yield _row("Words broken", "", f"{result.words_broken:,}")
    if rates.confusions:
        yield "\nCommonest confusions (truth → read)"
        for truth, read, times in rates.confusions[:CONFUSIONS_SHOWN]:
            yield f"{times:>7,}  {_visible(truth)} → {_visible(read)}"


def _count(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'' if number == 1 else 's'}"


def _row(label: str, *cells: str) -> str:
    return f"{label:<22}" + "".join(f"{cell:>10}" for cell in cells)


def _visible(grapheme: str) -> str:
    if not grapheme.isprintable():
        return ascii(grapheme)
    if grapheme.isascii() and grapheme.isalpha():
        return f"{grapheme} (Latin)"  # or Greek Α read as Latin A would look like no error
    return {"": "(nothing)", " ": "(space)"}.get(grapheme, grapheme)
