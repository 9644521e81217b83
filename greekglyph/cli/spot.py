"""`greekglyph spot`."""

from pathlib import Path
from typing import Annotated

from greekglyph.cli.console import complain
from greekglyph.cli.declaring import Argument, Option
from greekglyph.errors import FileError


def spot(
    index: Annotated[Path, Argument(metavar="INDEX", help="An index from `index`.")],
    text: Annotated[str | None, Option(metavar="WORD", help="The word, typed.")] = None,
    image: Annotated[
        Path | None, Option(metavar="FILE", help="The word, cut out of a page image.")
    ] = None,
    top: Annotated[
        int | None,
        Option(
            min=1,
            metavar="N",
            help="List the N best hits, even doubtful ones; else all likely ones.",
        ),
    ] = None,
    ignore_accents: Annotated[
        bool,
        Option("--ignore-accents", help="Ignore accents, breathings and iota subscripts."),
    ] = False,
    ignore_case: Annotated[
        bool, Option("--ignore-case", help="Take capitals and small letters alike.")
    ] = False,
    prefix: Annotated[
        bool, Option("--prefix", help="Find the words that begin with the query.")
    ] = False,
    method: Annotated[
        str,
        Option(
            metavar="NAME", help="readings, or shapes: the cascade of Varthis et al., for --image."
        ),
    ] = "readings",
    as_json: Annotated[bool, Option("--json", help="Print the hits as JSON.")] = False,
    sheet: Annotated[
        Path | None,
        Option(metavar="FILE", help="Draw the hits with their context in this picture."),
    ] = None,
) -> None:
    """Find a word in indexed pages, by typing it or by example."""
    from greekglyph.spotting import search
    from greekglyph.spotting.hits import to_json

    if (
        sheet
        and sheet.exists()
        and any(f and f.exists() and sheet.samefile(f) for f in (index, image))
    ):
        raise FileError(sheet, "is an input, so it is not overwritten")
    hits = search.spot(
        index,
        text=text,
        image=image,
        top=top,
        method=method,
        ignore_accents=ignore_accents,
        ignore_case=ignore_case,
        prefix=prefix,
    )
    if sheet:
        from greekglyph.spotting.contact_sheet import MOST_HITS, draw_sheet

        draw_sheet(index, hits, sheet)
        if len(hits) > MOST_HITS:
            complain(f"{sheet} shows the first {MOST_HITS} of {len(hits):,} hits")
    from greekglyph.spotting.context import lines_of

    texts = lines_of(index, hits)
    if as_json:
        print(to_json(hits, texts))
        return
    lines = [
        f"{rank:4}  {hit.score:.3f}  {hit.page}  {list(hit.box)}"
        + (f" and {list(hit.rest)}" if hit.rest else "")
        + (line and f"  {line}")
        for rank, (hit, line) in enumerate(zip(hits, texts, strict=True), 1)
    ]
    print("\n".join(lines) or ("No hits" if top else "No hits; --top 10 lists doubtful ones too"))
