"""`greekglyph review`."""

from contextlib import suppress
from pathlib import Path
from typing import Annotated

from greekglyph.cli.console import counted
from greekglyph.cli.declaring import Argument, Option
from greekglyph.cli.options import Images, ModelFile


def review(
    pages: Annotated[list[Path], Argument(metavar="PAGES...", help="Files or folders.")],
    images: Images = None,
    model: ModelFile = None,
    port: Annotated[
        int | None,
        Option(min=0, max=65535, metavar="N", help="Else 8642, or any that is free."),
    ] = None,
) -> None:
    """Proofread pages against their images, in a browser.

    Each decision is saved at once into the page's own file. `correct` leaves confirmed words
    alone, and `train` takes confirmed lines as transcriptions.
    """
    from greekglyph.review.book import Book
    from greekglyph.review.server import ReviewServer

    book = Book(pages, images, model)
    with ReviewServer(book, port) as server, suppress(KeyboardInterrupt):
        print(f"Reviewing {counted(len(book.files), 'page')} at {server.address}")
        print("Decisions are saved into the files as you go. Ctrl-C stops.", flush=True)
        server.run()
