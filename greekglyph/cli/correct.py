"""`greekglyph correct`."""

from pathlib import Path
from typing import Annotated

from greekglyph.cli.console import complain, counted
from greekglyph.cli.declaring import Argument, Option
from greekglyph.cli.options import (
    Caution,
    Collation,
    Editions,
    Force,
    Images,
    Jobs,
    Letters,
    ModelFile,
    NoHistory,
    Scheduler,
    Unicode,
    UnicodeForm,
)
from greekglyph.cli.summary import follow


def correct(
    ocr: Annotated[list[Path], Argument(metavar="OCR...", help="Files or folders.")],
    output: Annotated[
        Path | None,
        Option("--output", "-o", metavar="DIR", help="Where to write the corrected pages."),
    ] = None,
    model: ModelFile = None,
    images: Images = None,
    changes: Annotated[
        Path | None, Option(metavar="FILE", help="List every change in this CSV file.")
    ] = None,
    edition: Editions = None,
    collation: Collation = None,
    caution: Caution = 0.5,
    skip_region: Annotated[
        list[str] | None,
        Option(
            metavar="TYPE", help="Leave regions of this type alone, such as footnote. Repeatable."
        ),
    ] = None,
    keep_lines: Annotated[
        bool,
        Option(
            "--keep-lines", help="Trust the engine's lines: restore no text that they leave out."
        ),
    ] = False,
    rebuild_layout: Annotated[
        bool,
        Option(
            "--rebuild-layout", help="Find lines, columns, regions and their order on the image."
        ),
    ] = False,
    no_history: NoHistory = False,
    letters: Letters = None,
    in_place: Annotated[bool, Option("--in-place", help="Overwrite the input.")] = False,
    unicode: Unicode = UnicodeForm.KEEP,
    jobs: Jobs = None,
    force: Force = False,
    scheduler: Scheduler = None,
) -> None:
    """Repair OCR by reading the page images again.

    Each page is written under its own name, in the format that it came in. If a run is stopped,
    the same command goes on from where it was.
    """
    from greekglyph.jobs.correct import Settings, changes_of, correct_pages

    settings = Settings.of(
        model,
        images,
        caution,
        skip_region or (),
        keep_lines,
        unicode,
        rebuild_layout,
        not no_history,
        letters or "keep",
    )
    with follow("Corrected") as tally:
        outcomes = correct_pages(
            ocr,
            output,
            settings,
            in_place=in_place,
            changes=changes,
            editions=edition or (),
            collation=collation,
            jobs=jobs,
            force=force,
            scheduler=scheduler,
            progress=tally.progress,
        )
        made = scattered = 0
        for outcome in tally.count(outcomes):
            made += len(changes_of(outcome))
            scattered += (outcome.details or {}).get("scattered", False)
        tally.remark = counted(made, "change")
        if scattered:
            pages = counted(scattered, "page")
            complain(f"lines are in pieces or out of order on {pages}; --rebuild-layout would help")
