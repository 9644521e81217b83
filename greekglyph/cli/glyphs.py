"""`greekglyph glyphs`."""

from pathlib import Path
from typing import Annotated

from greekglyph.cli.console import complain
from greekglyph.cli.declaring import Argument, Option
from greekglyph.cli.options import GreekLetters, Images, MinSamples, ModelFile
from greekglyph.cli.progress import show_progress
from greekglyph.errors import GreekglyphError


def glyphs(
    sources: Annotated[
        list[Path],
        Argument(
            metavar="SOURCE...",
            help="Pages with outlined glyphs or transcribed lines, or any set of labelled glyphs.",
        ),
    ],
    output: Annotated[Path, Option("--output", "-o", metavar="DIR", help="A new or empty folder.")],
    images: Images = None,
    model: ModelFile = None,
    min_samples: MinSamples = 1,
    greek_letters: GreekLetters = False,
) -> None:
    """Export glyphs as images, a folder for each class, with a contact sheet.

    Where a page outlines no glyphs, the model cuts them from its transcribed lines.
    """
    from greekglyph.evaluation.glyphs.export import SHEET, check_vacant, export_glyphs
    from greekglyph.training.glyph_cutting import collect_glyphs

    check_vacant(output)
    with show_progress() as progress:
        found = collect_glyphs(sources, images, model, progress, complain)
        kept = (found.greek_letters() if greek_letters else found).with_at_least(min_samples)
        if not kept:
            raise GreekglyphError(f"the options leave none of the {len(found):,} glyphs")
        export_glyphs(kept, output, progress)
    print(f"Wrote {len(kept):,} glyphs in {len(set(kept.labels))} classes; see {output / SHEET}")
