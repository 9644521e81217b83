"""`greekglyph label`."""

import re
from pathlib import Path
from typing import Annotated

import typer

from greekglyph.errors import GreekglyphError


def label(
    index: Annotated[Path, typer.Argument(metavar="INDEX", help="The index that was searched.")],
    hits: Annotated[Path, typer.Argument(metavar="HITS", help="What `spot --json` printed.")],
    text: Annotated[
        str, typer.Option(metavar="WORD", help="The word, spelt exactly as the hits show it.")
    ],
    output: Annotated[
        Path, typer.Option("--output", "-o", metavar="DIR", help="The folder of labels to add to.")
    ],
    accept: Annotated[
        str | None,
        typer.Option(metavar="RANKS", help="The hits that are right, such as 1-12,15; else all."),
    ] = None,
) -> None:
    """Label hits with their word, as transcriptions that `train` reads."""
    from greekglyph.spotting import labels
    from greekglyph.spotting.hits import read_hits

    accepted = read_hits(hits)
    if accept is not None:
        accepted = [accepted[rank - 1] for rank in _ranks(accept, len(accepted))]
    count = labels.label(index, accepted, text, output)
    split = f"; left out {len(accepted) - count:,} split over two lines" * (count < len(accepted))
    print(f"Labelled {count:,} hits in {output}{split}")


def _ranks(ranges: str, count: int) -> list[int]:
    ranks: set[int] = set()
    for part in ranges.split(","):
        ends = re.fullmatch(r"\s*(\d{1,9})(?:-(\d{1,9}))?\s*", part)
        first, last = (int(ends[1]), int(ends[2] or ends[1])) if ends else (0, 0)
        if not 1 <= first <= last <= count:
            raise GreekglyphError(f"--accept takes ranks from 1 to {count}, not {part!r}")
        ranks.update(range(first, last + 1))
    return sorted(ranks)
