"""`greekglyph ocr`."""

from pathlib import Path
from typing import Annotated

import typer

from greekglyph.cli.console import counted
from greekglyph.cli.options import (
    Caution,
    Force,
    Jobs,
    ModelFile,
    OutputFolder,
    Target,
    Unicode,
    UnicodeForm,
)
from greekglyph.cli.summary import follow


def ocr(
    scans: Annotated[
        list[Path],
        typer.Argument(metavar="SCANS...", help="Images, multi-page TIFF, PDF, or folders."),
    ],
    output: OutputFolder,
    engine: Annotated[
        str, typer.Option(metavar="NAME", help="tesseract, kraken, or another that is installed.")
    ] = "tesseract",
    lang: Annotated[
        str, typer.Option("--lang", metavar="LANG", help="Tesseract's languages, such as grc+lat.")
    ] = "grc",
    engine_model: Annotated[
        Path | None,
        typer.Option(metavar="FILE", help="The engine's own recognition model; Kraken needs one."),
    ] = None,
    model: ModelFile = None,
    to: Annotated[Target, typer.Option("--to", help="The format to write.")] = Target.PAGE,
    caution: Caution = 0.5,
    unicode: Unicode = UnicodeForm.KEEP,
    timeout: Annotated[
        int,
        typer.Option(
            min=1,
            max=86_400,
            metavar="SECONDS",
            help="Give up a page after this long in the engine.",
        ),
    ] = 600,
    jobs: Jobs = None,
    force: Force = False,
) -> None:
    """Run an OCR engine on scans, and correct what it reads.

    Each page is written to a file of its own. The pages of a PDF or a multi-page TIFF are saved as
    images too. If a run is stopped, the same command goes on from where it was.
    """
    from greekglyph.jobs import correct as correction
    from greekglyph.jobs.ocr import Settings, read_scans

    correcting = correction.Settings.of(model, None, caution, (), False, unicode)
    own_model = engine_model and engine_model.absolute()
    settings = Settings(engine, lang, str(to), correcting, own_model, timeout)
    with follow("Read") as tally:
        running = {"jobs": jobs, "force": force, "progress": tally.progress}
        outcomes = read_scans(scans, output, settings, **running)
        made = sum(outcome.details or 0 for outcome in tally.count(outcomes))
        tally.remark = counted(made, "change")
