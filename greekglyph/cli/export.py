"""`greekglyph export`."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from greekglyph.cli.console import counted
from greekglyph.cli.declaring import Argument, Option
from greekglyph.cli.options import Images, Jobs, OutputFolder, Unicode, UnicodeForm
from greekglyph.cli.summary import follow


class Kind(StrEnum):
    LINES = "lines"
    BOX = "box"


def export(
    pages: Annotated[
        list[Path],
        Argument(metavar="PAGES...", help="Transcribed or corrected pages, or folders."),
    ],
    to: Annotated[
        Kind,
        Option(
            help="lines: an image and a .gt.txt for each line, for ketos and tesstrain. "
            "box: an image and a .box for each page, for Tesseract."
        ),
    ],
    output: OutputFolder,
    images: Images = None,
    unicode: Unicode = UnicodeForm.KEEP,
    jobs: Jobs = None,
) -> None:
    """Write pages as training data for Kraken or Tesseract."""
    from greekglyph.jobs.export import export_pages

    with follow("Exported") as tally:
        outcomes = export_pages(
            pages, output, to, images, unicode, jobs=jobs, progress=tally.progress
        )
        lines = sum(outcome.details or 0 for outcome in tally.count(outcomes))
        tally.remark = counted(lines, "line")
