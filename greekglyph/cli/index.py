"""`greekglyph index`."""

from pathlib import Path
from typing import Annotated

import click

from greekglyph.cli.console import complain
from greekglyph.cli.declaring import Argument, Option
from greekglyph.cli.options import Images, Jobs
from greekglyph.cli.progress import show_progress


def index(
    pages: Annotated[
        list[Path],
        Argument(metavar="PAGES...", help="OCR files or page images, or folders of them."),
    ],
    output: Annotated[
        Path, Option("--output", "-o", metavar="INDEX", help="The index to make or add to.")
    ],
    images: Images = None,
    model: Annotated[
        Path | None,
        Option(
            "--model",
            metavar="MODEL",
            help="A model from `train`; else the one that the index has, or the built-in one.",
        ),
    ] = None,
    jobs: Jobs = None,
) -> None:
    """Index the words of page images, for `spot` to search.

    A page that is in the index already is read again only if it or the model has changed.
    """
    from greekglyph.spotting import indexing

    with show_progress() as progress:
        results = indexing.index(
            pages, output, model=model, images=images, jobs=jobs, progress=progress
        )
    for result in results:
        if problem := result.error or result.warning:
            complain(problem)
    new = [result for result in results if result.is_new]
    kept = sum(not (r.is_new or r.error or r.warning) for r in results)
    summary = f"Indexed {sum(result.words for result in new):,} words on {len(new):,} pages"
    print(f"{summary}; {kept:,} were there already" if kept else summary)
    if any(result.error for result in results) or not (new or kept):
        raise click.exceptions.Exit(1)
