"""`greekglyph correct`."""

from pathlib import Path
from typing import Annotated

import typer

from greekglyph.cli.console import complain
from greekglyph.cli.options import Images, ModelFile
from greekglyph.cli.progress import show_progress


def correct(
    ocr: Annotated[list[Path], typer.Argument(metavar="OCR...", help="Files or folders.")],
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="DIR", help="Where to write the corrected pages."),
    ] = None,
    model: ModelFile = None,
    images: Images = None,
    changes: Annotated[
        Path | None, typer.Option(metavar="FILE", help="List every change in this CSV file.")
    ] = None,
    caution: Annotated[
        float,
        typer.Option(
            min=0,
            max=1,
            metavar="0..1",
            help="Higher makes fewer and surer changes: 0.95 makes none under 0.9 confidence.",
        ),
    ] = 0.5,
    skip_region: Annotated[
        list[str] | None,
        typer.Option(
            metavar="TYPE", help="Leave regions of this type alone, such as footnote. Repeatable."
        ),
    ] = None,
    keep_lines: Annotated[
        bool,
        typer.Option(
            "--keep-lines", help="Trust the engine's lines: restore no text that they leave out."
        ),
    ] = False,
    in_place: Annotated[bool, typer.Option("--in-place", help="Overwrite the input.")] = False,
) -> None:
    """Repair OCR by reading the page images again.

    Each page is written under its own name, in the format that it came in.
    """
    from greekglyph import correction

    with show_progress() as progress:
        results = correction.correct(
            ocr,
            output,
            model=model,
            images=images,
            in_place=in_place,
            caution=caution,
            skip_regions=skip_region or (),
            keep_lines=keep_lines,
            progress=progress,
        )
    for result in results:
        if problem := result.error or result.warning:
            complain(problem)
    if changes:
        correction.write_changes(results, changes)
    written = sum(result.output is not None for result in results)
    print(f"{sum(len(result.changes) for result in results):,} changes on {written:,} pages")
    if any(result.error for result in results) or not written:
        raise typer.Exit(1)
