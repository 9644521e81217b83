"""`greekglyph ocr`."""

from collections import defaultdict
from pathlib import Path
from typing import Annotated

import click

from greekglyph.cli.console import complain, counted
from greekglyph.cli.declaring import Argument, Option
from greekglyph.cli.options import (
    BookOutput,
    Caution,
    Collation,
    Editions,
    Force,
    Jobs,
    Join,
    Letters,
    ModelFile,
    NoHistory,
    Numbers,
    Only,
    OnlyLanguage,
    SkipRegion,
    Target,
    Title,
    Unicode,
    UnicodeForm,
)
from greekglyph.cli.summary import follow, no_idle_threads

HARD_HAND, LINES_TO_TYPE = 0.6, (100, 300)
"""With more than this share of the words in doubt, the larger number of lines is advised."""


def ocr(
    scans: Annotated[
        list[Path],
        Argument(metavar="SCANS...", help="Images, multi-page TIFF, PDF, DjVu, or folders."),
    ],
    output: BookOutput,
    pages: Annotated[
        str | None,
        Option(metavar="RANGES", help="Read only these pages, from 1, such as 12-40,55."),
    ] = None,
    engine: Annotated[
        str | None,
        Option(
            metavar="NAME",
            help="builtin, which is the default, tesseract, kraken or a plug-in.",
        ),
    ] = None,
    lang: Annotated[
        str,
        Option("--lang", metavar="LANG", help="Read with Tesseract, in languages such as grc+lat."),
    ] = "grc",
    engine_model: Annotated[
        Path | None,
        Option(
            metavar="FILE",
            help="A recognition model for Tesseract, or for Kraken, which needs one.",
        ),
    ] = None,
    model: ModelFile = None,
    edition: Editions = None,
    collation: Collation = None,
    to: Annotated[Target, Option("--to", help="The format to write.")] = Target.PAGE,
    join: Join = False,
    only: Only = None,
    skip_region: SkipRegion = None,
    only_language: OnlyLanguage = "",
    numbers: Numbers = False,
    title: Title = "",
    author: Title = "",
    letters: Letters = None,
    adapt: Annotated[
        bool, Option("--adapt", help="Read the book, learn its type, and read it again.")
    ] = False,
    keep_layout: Annotated[
        bool, Option("--keep-layout", help="Keep the engine's lines and regions.")
    ] = False,
    no_history: NoHistory = False,
    caution: Caution = 0.5,
    unicode: Unicode = UnicodeForm.KEEP,
    timeout: Annotated[
        int,
        Option(
            min=1,
            max=86_400,
            metavar="SECONDS",
            help="Give up a page after this long in the engine.",
        ),
    ] = 600,
    jobs: Jobs = None,
    force: Force = False,
) -> None:
    """Read scans, with the built-in engine or with another one that is then corrected.

    Each page is written to a file of its own, beside its image. A PDF, TEI or Word file, or a
    joined text, is made from such pages, which are kept in a folder beside it for proofreading.
    If a run is stopped, the same command goes on from where it was.
    """
    with no_idle_threads():
        from greekglyph.jobs import correct as correction
        from greekglyph.jobs.book_choice import BookOptions
        from greekglyph.jobs.ocr import ScanResult, conversion_for, read, settings_for
        from greekglyph.jobs.ocr_run import Request

    book = BookOptions(
        tuple(only or ()),
        tuple(skip_region or ()),
        title,
        author,
        pages is not None,
        only_language,
        numbers,
    )
    converting = conversion_for(to, output, join, unicode, letters, book)
    correcting = correction.Settings.of(
        model, None, caution, (), False, unicode, not keep_layout, not no_history, letters or "book"
    )
    request = Request(scans, pages, adapt, collation)
    source = click.get_current_context().get_parameter_source("lang")
    given = None if source is None or source.name == "DEFAULT" else lang
    settings = settings_for(engine, given, engine_model, to, correcting, edition or (), timeout)
    made, badly_read = 0, defaultdict[str, list[str]](list)
    untaught: list[tuple[float, int]] = []
    with follow("Read") as tally:
        running = {"jobs": jobs, "force": force, "progress": tally.progress}
        for outcome in tally.count(read(request, output, settings, converting, **running)):
            # A page that `correct` has since been over lists its changes instead.
            changes = (outcome.details or {}).get("changes")
            made += changes if isinstance(changes, int) else 0
            if expected := (outcome.details or {}).get("untaught"):
                untaught.append(expected)
            elif (page := ScanResult.of(outcome)).trouble:
                badly_read[page.trouble].append(page.name)
        tally.remark = counted(made, "change") if made else ""
        for cause, names in badly_read.items():
            many = counted(len(names), "page")
            complain(f"{many} read badly, likely because of {cause}: {', '.join(names)}")
        if untaught:
            complain(_advice(untaught))


def _advice(pages: list[tuple[float, int]]) -> str:
    """Of each page that the built-in model for hands read: the words likely wrong, and all."""
    wrong = sum(each for each, _ in pages) / max(1, sum(each for _, each in pages))
    lines = LINES_TO_TYPE[wrong > HARD_HAND]
    return (
        f"{counted(len(pages), 'page')} of handwriting read with no model for the hand: expect "
        f"about {round(wrong, 1) or 0.05:.0%} of the words to be wrong. Type {lines} lines or "
        "proofread them, run `greekglyph train` on those, and give --model"
    )
