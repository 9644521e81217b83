"""`train`: from the user's files to a model."""

import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from tempfile import TemporaryDirectory

from greekglyph.correction.collation import load_edition
from greekglyph.correction.model import Model
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.formats import find_pages, no_pages
from greekglyph.formats.plain.reader import read_text
from greekglyph.system.paths import PathName, PathNames, as_paths
from greekglyph.system.progress import Progress, silent
from greekglyph.text.beta_code import in_greek
from greekglyph.text.conventions import letter_forms, plain
from greekglyph.text.language import running_text
from greekglyph.training.figures import ProvenNumbers
from greekglyph.training.gathering import Gathering, find_truth
from greekglyph.training.material import Material
from greekglyph.training.start import starting_model


def train(
    truth: PathNames = (),
    *,
    ocr: PathNames = (),
    images: PathName | None = None,
    base: Model | PathName | None = None,
    text: PathNames = (),
    edition: PathNames = (),
    extractor: str | Sequence[str] = (),
    classifier: str | None = None,
    seed: int = 0,
    checkpoint: PathName | None = None,
    progress: Progress = silent,
    warn: Callable[[str], None] = warnings.warn,
) -> Model:
    """Learn a book from transcribed pages (`truth`), from its `ocr` alone, or from both.

    `truth` may also be the plain text of pages, line pairs or `.box` files. Of a
    proofread page, in either place, only the confirmed lines count as transcribed.
    `text` names plain-text files of the user's own corpus or word list. An untranscribed page
    that cannot be read is passed to `warn` and left out; any other bad input raises.
    `edition` names digital editions, whose words are learned where the ink agrees with them.
    With an `extractor` or a `classifier`, named as `greekglyph methods` lists them, the model
    reads with that pair instead of the line network. Learning a hand takes minutes, so its state
    is kept in the file `checkpoint` until the end, and a call that was stopped goes on from there.
    """
    wishes = Wishes(base, as_paths(text), as_paths(edition), extractor, classifier, seed)
    wishes = replace(wishes, checkpoint=None if checkpoint is None else Path(checkpoint))
    return learn(as_paths(truth), as_paths(ocr), images, wishes, progress, warn)


@dataclass(frozen=True)
class Wishes:
    """The options of `train`, and the numbers that `ocr --adapt` has proven on the pages."""

    base: Model | PathName | None = None
    texts: Sequence[Path] = ()
    editions: Sequence[Path] = ()
    extractor: str | Sequence[str] = ()
    classifier: str | None = None
    seed: int = 0
    proven: ProvenNumbers = field(default_factory=dict)
    checkpoint: Path | None = None


def learn(
    truth: Sequence[Path],
    ocr: Sequence[Path],
    images: PathName | None,
    wishes: Wishes,
    progress: Progress,
    warn: Callable[[str], None],
) -> Model:
    extractor, classifier, seed = wishes.extractor, wishes.classifier, wishes.seed
    truth_files, ocr_files = find_truth(truth, warn), find_pages(ocr)
    if truth and not truth_files:
        raise FileError(
            truth[0], "holds no PAGE, ALTO, hOCR, .txt, .docx, .odt, .rtf or .box files"
        )
    if ocr and not ocr_files:
        raise no_pages(ocr)
    if not truth_files and not ocr_files:
        raise GreekglyphError("nothing to learn from: give transcriptions, OCR or both")
    pair = None
    if extractor or classifier:
        from greekglyph.training import pair_training

        pair = pair_training.wanted_pair(extractor, classifier, transcribed=bool(truth_files))
    folder = Path(images) if images is not None else None
    start = Model.resolve(wishes.base).without_pair()
    if pair and start.hand:
        raise GreekglyphError("an extractor and a classifier cannot start from a model for a hand")
    corpus = [_corpus(path) for path in wishes.texts]
    digital = load_edition(wishes.editions)
    if wishes.base is None and not pair:
        start = starting_model(truth_files, ocr_files, folder)
    with TemporaryDirectory(prefix="greekglyph-") as scratch:
        found = Gathering(folder, start, Path(scratch), warn)
        found.gather(truth_files, ocr_files, progress)
        placed = [line for line in found.lines if line]
        if truth_files and not placed:
            raise FileError(truth[0], found.why_nothing)

        # Only now, when the input is known to be good, is TensorFlow worth its seconds of loading.
        from greekglyph.training.book import BookTrainer
        from greekglyph.training.hand import HandTrainer

        unplaced = len(found.lines) - len(placed)
        material = Material(
            placed, unplaced, found.other_pages, folder, corpus, digital, wishes.proven
        )
        if start.hand:
            model = HandTrainer(material, start, seed, progress, warn, wishes.checkpoint).learn()
        else:
            model = BookTrainer(material, start, seed, progress, warn).learn()
        if pair:
            model = pair_training.learn_pair(pair, model, material, seed, progress)
    return replace(model, letter_forms=letter_forms(" ".join(found.typed)) or start.letter_forms)


def _corpus(path: Path) -> str:
    return running_text(plain(line) for line in in_greek(read_text(path)).splitlines())
