"""`greekglyph label`."""

from pathlib import Path
from typing import Annotated

from greekglyph.cli.declaring import Argument, Option
from greekglyph.system.ranges import numbers_in


def label(
    index: Annotated[Path, Argument(metavar="INDEX", help="The index that was searched.")],
    hits: Annotated[Path, Argument(metavar="HITS", help="What `spot --json` printed.")],
    text: Annotated[
        str, Option(metavar="WORD", help="The word, spelt exactly as the hits show it.")
    ],
    output: Annotated[
        Path, Option("--output", "-o", metavar="DIR", help="The folder of labels to add to.")
    ],
    accept: Annotated[
        str | None,
        Option(metavar="RANKS", help="The hits that are right, such as 1-12,15; else all."),
    ] = None,
) -> None:
    """Label hits with their word, as transcriptions that `train` reads."""
    from greekglyph.spotting import labels
    from greekglyph.spotting.hits import read_hits

    accepted = read_hits(hits)
    if accept is not None:
        accepted = [
            accepted[rank - 1] for rank in numbers_in(accept, len(accepted), "--accept takes ranks")
        ]
    count = labels.label(index, accepted, text, output)
    split = f"; left out {len(accepted) - count:,} split over two lines" * (count < len(accepted))
    print(f"Labelled {count:,} hits in {output}{split}")
