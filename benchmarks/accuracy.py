"""Train on each real book, correct or read its test pages, and print the scores as Markdown.

GREEKGLYPH_DATA names the folder that holds `books/` and `score.py`; by default it is `shared`,
beside the repository.
"""

import argparse
import os
import sys
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

from tables import book_table, lines_table, plot_lines, summary_table
from trials import Bench, Result, Setting, Training, TrialFailed

ROOT = Path(__file__).resolve().parent.parent
SEEN = ("lobeck", "schneidewin")
"""The built-in model has learned from the training pages of these books."""
MISTYPED = ("gazette", "schneidewin")
"""The transcriptions of these books have too many slips to show a gain."""
SETTINGS = {
    setting.name: setting
    for setting in (
        Setting("ocr-lines", "ocr-lines", Training("ocr-lines")),
        Setting("ocr-pages", "ocr-pages", Training("ocr-lines")),
        Setting("ocr-kraken", "ocr-kraken", Training("ocr-kraken")),
        Setting("no-transcription", "ocr-lines", Training("ocr-lines", transcribed=False)),
        Setting("built-in", "ocr-lines", None),
        Setting("scans", "ocr-pages", None, from_scans=True),
        Setting("scans-adapted", "ocr-pages", None, ("--adapt",), from_scans=True),
    )
}


def names(text: str) -> list[str]:
    return text.split(",")


def counts(text: str) -> list[int]:
    numbers = sorted({int(number) for number in names(text)})
    if numbers[0] < 1:
        raise ValueError(text)
    return numbers


def parse(arguments: Sequence[str] | None, data: Path) -> argparse.Namespace:
    books = sorted(path.parent.name for path in data.glob("books/*/truth"))
    parser = argparse.ArgumentParser(description=__doc__)
    add, mode = parser.add_argument, parser.add_mutually_exclusive_group().add_argument
    add("--books", type=names, default=books, metavar="A,B", help="default: all")
    mode("--settings", type=names, default=list(SETTINGS), metavar="A,B", help=", ".join(SETTINGS))
    mode("--lines", type=counts, metavar="20,50,100", help="train on so many lines, and on all")
    add("--plot", type=Path, default=ROOT / "build/lines.png", help="the PNG that --lines draws")
    add("--work", type=Path, metavar="DIR", help="keep models, output and scores, and reuse them")
    add("--recorrect", action="store_true", help="reuse the models, but correct and score again")
    options = parser.parse_args(arguments)
    if not books:
        parser.error(f"no books in {data}: set GREEKGLYPH_DATA")
    for chosen, known in ((options.books, books), (options.settings, SETTINGS)):
        if unknown := [name for name in chosen if name not in known]:
            parser.error(f"{unknown[0]} is not one of {', '.join(known)}")
    return options


def measure(
    bench: Bench, books: Sequence[str], settings: Sequence[Setting]
) -> tuple[dict[str, list[Result]], list[str]]:
    """The results by setting, and the trials that failed. Not every book has every engine's OCR."""
    results: dict[str, list[Result]] = {}
    failures = []
    for setting in settings:
        for book in books:
            if (bench.data / "books" / book / setting.ocr).is_dir():
                try:
                    result = bench.result(book, setting)
                except TrialFailed as failure:
                    failures.append(f"{book}, {setting.name}")
                    outcome = str(failure)
                else:
                    results.setdefault(setting.name, []).append(result)
                    outcome = "CER {cer_before}% to {cer_after}%".format_map(result.score)
                print(f"{book}, {setting.name}: {outcome}", file=sys.stderr)
    return results, failures


def main(arguments: Sequence[str] | None = None) -> int:
    data = Path(os.environ.get("GREEKGLYPH_DATA", ROOT.parent / "shared"))
    options = parse(arguments, data)
    settings = [SETTINGS[name] for name in options.settings]
    if options.lines:
        settings = [
            Setting(f"{count}-lines", "ocr-lines", Training("ocr-lines", lines=count))
            for count in options.lines
        ] + [SETTINGS["ocr-lines"]]
    with TemporaryDirectory() as scratch:
        bench = Bench(data, options.work or Path(scratch), options.recorrect)
        results, failures = measure(bench, options.books, settings)

    if results and options.lines:
        print(lines_table(results))
        plot_lines(results, options.plot)
        print(f"Drew {options.plot}", file=sys.stderr)
    elif results:
        for name, books in results.items():
            print(f"### {name}\n\n{book_table(books)}\n")
        print(f"### Means over the books\n\n{summary_table(results)}")
        for left_out in (MISTYPED, tuple(sorted({*MISTYPED, *SEEN}))):
            rest = {k: [r for r in own if r.book not in left_out] for k, own in results.items()}
            if all(rest.values()) and rest != results:
                print(f"\n### Without {', '.join(left_out)}\n\n{summary_table(rest)}")
    if failures:
        print(f"\nFailed, and left out of the figures: {'; '.join(failures)}.")
    return 1 if failures or not results else 0


if __name__ == "__main__":
    sys.exit(main())
