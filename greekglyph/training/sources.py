"""`train`: from the user's files to a model."""

import warnings
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path

from greekglyph.errors import FileError, GreekglyphError
from greekglyph.evaluation.pairing import pair_files
from greekglyph.formats import NotAPage, find_pages, read_page
from greekglyph.formats.plaintext import read_text
from greekglyph.model import Model
from greekglyph.paths import PathName, PathNames, as_paths
from greekglyph.progress import Progress, silent
from greekglyph.text.conventions import letter_forms, plain
from greekglyph.text.language import running_text
from greekglyph.training.transcriptions import Transcription, transcribed_lines


def train(
    truth: PathNames = (),
    *,
    ocr: PathNames = (),
    images: PathName | None = None,
    base: Model | PathName | None = None,
    text: PathNames = (),
    extractor: str | Sequence[str] = (),
    classifier: str | None = None,
    seed: int = 0,
    progress: Progress = silent,
    warn: Callable[[str], None] = warnings.warn,
) -> Model:
    """Learn a book from transcribed pages (`truth`), from its `ocr` alone, or from both.

    `text` names plain-text files of the user's own corpus or word list. An untranscribed page
    that cannot be read is passed to `warn` and left out; any other bad input raises.
    With an `extractor` or a `classifier`, named as `greekglyph methods` lists them, the model
    reads with that pair instead of the line network.
    """
    truth, ocr = as_paths(truth), as_paths(ocr)
    truth_files, ocr_files = find_pages(truth), find_pages(ocr)
    for given, found in ((truth, truth_files), (ocr, ocr_files)):
        if given and not found:
            raise FileError(given[0], "holds no PAGE, ALTO or hOCR files")
    if not truth_files and not ocr_files:
        raise GreekglyphError("nothing to learn from: give transcriptions, OCR or both")
    pair = None
    if extractor or classifier:
        from greekglyph.training import glyph_reading

        pair = glyph_reading.wanted_pair(extractor, classifier, transcribed=bool(truth_files))
    start = Model.resolve(base).without_pair()
    folder = Path(images) if images is not None else None
    corpus = [_corpus(path) for path in as_paths(text)]
    readings = pair_files(truth_files, ocr_files)
    found_lines: list[Transcription | None] = []
    typed, used = [], set()
    for done, file in enumerate(truth_files):
        progress("Aligning the transcriptions", done, len(truth_files))
        try:
            page = read_page(file.path)
        except NotAPage as error:
            warn(f"{error}; skipped")
            continue
        read = read_page(readings[file.path]) if file.path in readings else None
        if lines := list(transcribed_lines(page, read, folder, start)):
            found_lines += lines
            typed += [line.text for line in page.lines]
            used.add(readings.get(file.path))
        progress("Aligning the transcriptions", done + 1, len(truth_files))
    placed = [line for line in found_lines if line]
    if truth_files and not placed:
        raise FileError(truth[0], "has no transcribed line that lies on its image")

    # Only now, when the input is known to be good, is TensorFlow worth its seconds of loading.
    from greekglyph.training.book import Apprentice, Material

    others = [file.path for file in ocr_files if file.path not in used]
    material = Material(placed, len(found_lines) - len(placed), others, folder, corpus)
    model = Apprentice(material, start, seed, progress, warn).learn()
    if pair:
        model = glyph_reading.learn_pair(pair, model, material, seed, progress)
    return replace(model, letter_forms=letter_forms(" ".join(typed)) or start.letter_forms)


def _corpus(path: Path) -> str:
    return running_text(plain(line) for line in read_text(path).splitlines())
