"""`greekglyph train`."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Annotated

from greekglyph.cli.console import complain
from greekglyph.cli.declaring import Argument, Option
from greekglyph.cli.info import describe
from greekglyph.cli.options import Editions, Images
from greekglyph.cli.progress import show_progress
from greekglyph.errors import FileError
from greekglyph.system.files import check_folder


def train(
    output: Annotated[
        Path, Option("--output", "-o", metavar="MODEL", help="The model file to write.")
    ],
    truth: Annotated[
        list[Path] | None,
        Argument(
            metavar="[TRUTH]...",
            help="Transcriptions, as files or folders: PAGE, ALTO or hOCR, a page's plain text, "
            "line images with .gt.txt, or .box files.",
        ),
    ] = None,
    ocr: Annotated[
        list[Path] | None,
        Option(metavar="DIR", help="The book's OCR, of these pages and the others."),
    ] = None,
    images: Images = None,
    base: Annotated[
        Path | None,
        Option(metavar="MODEL", help="Start from this model instead of a built-in one."),
    ] = None,
    text: Annotated[
        list[Path] | None,
        Option(metavar="FILE", help="Your own corpus or word list, as text. Repeatable."),
    ] = None,
    edition: Editions = None,
    extractor: Annotated[
        list[str] | None,
        Option(
            metavar="SPEC",
            help="Read with these features, such as zones:size=2, instead of the line network. "
            "Repeat it to join features. See `greekglyph methods`.",
        ),
    ] = None,
    classifier: Annotated[
        str | None,
        Option(metavar="SPEC", help="Read with this classifier, such as knn:k=3."),
    ] = None,
    seed: Annotated[
        int, Option(min=0, metavar="N", help="The same seed gives the same model.")
    ] = 0,
) -> None:
    """Learn a book's type or a manuscript's hand from typed lines, from its OCR alone, or both.

    If the learning of a hand is stopped, the same command goes on from where it was.
    """
    from greekglyph.batch import refuse_inputs
    from greekglyph.batch.record import replacing
    from greekglyph.training import train as sources

    _check_output(output)
    refuse_inputs(output, [*(truth or ()), *(ocr or ()), *(text or ()), *(edition or ()), images])
    checkpoint = output.with_name(f".{output.name}.checkpoint")
    with _resumable(checkpoint), show_progress() as progress:
        model = sources.train(
            truth or (),
            ocr=ocr or (),
            images=images,
            base=base,
            text=text or (),
            edition=edition or (),
            extractor=extractor or (),
            classifier=classifier,
            seed=seed,
            checkpoint=checkpoint,
            progress=progress,
            warn=complain,
        )
    # A model that is trained further under its own name is kept as a backup.
    is_base = base is not None and output.exists() and output.samefile(base)
    with replacing(output, is_whole=not is_base):
        model.save(output)
    print(f"Wrote {output}", *describe(model), sep="\n")


@contextmanager
def _resumable(checkpoint: Path) -> Iterator[None]:
    try:
        yield
    except KeyboardInterrupt:
        if checkpoint.exists():
            complain("stopped; the same command goes on from here")
        raise


def _check_output(path: Path) -> None:
    """Fail before the minute of training rather than after it, and never overwrite a page."""
    import zipfile

    check_folder(path.parent)
    if path.is_dir():
        raise FileError(path, "is a folder; give the model a file name, such as book.greekglyph")
    if path.exists() and path.suffix != ".greekglyph" and not zipfile.is_zipfile(path):
        raise FileError(path, "exists and is not a model, so it is not overwritten")
