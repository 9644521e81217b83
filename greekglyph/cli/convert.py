"""`greekglyph convert`."""

from collections import Counter
from pathlib import Path
from typing import Annotated

from greekglyph.cli.console import complain, counted
from greekglyph.cli.declaring import Argument, Option
from greekglyph.cli.options import (
    BookOutput,
    Force,
    Images,
    Jobs,
    Join,
    Letters,
    Numbers,
    Only,
    OnlyLanguage,
    Scheduler,
    SkipRegion,
    Target,
    Title,
    Unicode,
    UnicodeForm,
)
from greekglyph.cli.summary import follow


def convert(
    inputs: Annotated[list[Path], Argument(metavar="INPUT...", help="Files or folders.")],
    to: Annotated[Target, Option("--to", help="The format to write.")],
    output: BookOutput,
    schema_version: Annotated[
        str | None,
        Option(
            metavar="VERSION",
            help="An older PAGE (2013 to 2018) or ALTO (2.0 to 4.3); else 2019 or 4.4.",
        ),
    ] = None,
    join: Join = False,
    only: Only = None,
    skip_region: SkipRegion = None,
    only_language: OnlyLanguage = "",
    numbers: Numbers = False,
    title: Title = "",
    author: Title = "",
    letters: Letters = None,
    unicode: Unicode = UnicodeForm.KEEP,
    images: Images = None,
    dpi: Annotated[
        float | None,
        Option(metavar="N", help="The scans' resolution, for ALTO in mm10 or inch1200."),
    ] = None,
    jobs: Jobs = None,
    force: Force = False,
    scheduler: Scheduler = None,
) -> None:
    """Convert OCR files to PAGE, ALTO, hOCR, text, searchable PDF, TEI or Word.

    Folders keep their structure. What the target cannot hold is listed at the end, and is not a
    failure. If a run is stopped, the same command goes on from where it was.
    """
    from greekglyph.jobs.book_choice import BookOptions
    from greekglyph.jobs.convert import Settings, book_path, convert_pages, losses_of

    book = BookOptions(
        tuple(only or ()), tuple(skip_region or ()), title, author, False, only_language, numbers
    )
    join = join or (to in ("pdf", "docx") and book_path(output, to) == output)
    settings = Settings.of(to, schema_version, unicode, images, dpi, join, letters, book)
    lost: Counter[str] = Counter()
    example: dict[str, str] = {}
    with follow("Converted") as tally:
        running = {"jobs": jobs, "force": force, "scheduler": scheduler}
        outcomes = convert_pages(inputs, output, settings, progress=tally.progress, **running)
        for outcome in tally.count(outcomes):
            for loss in losses_of(outcome):
                lost[loss] += 1
                example.setdefault(loss, outcome.task.name)
        # Kinds of loss that go together share a line, so that a uniform book gets one.
        places: dict[tuple[str, int], list[str]] = {}
        for loss, count in lost.items():
            places.setdefault((example[loss], count), []).append(loss)
        for (name, count), losses in places.items():
            where = name if count == 1 else f"{name} and {counted(count - 1, 'other page')}"
            complain(f"{where}: not kept in {to}: {'; '.join(losses)}")
