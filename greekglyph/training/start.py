"""Which built-in model a training starts from: the one that reads a sample of the lines best."""

import logging
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from statistics import fmean
from tempfile import TemporaryDirectory

from greekglyph.correction.base_choice import SUSPECTED, suited
from greekglyph.correction.model import Model
from greekglyph.errors import GreekglyphError
from greekglyph.formats import PageFile, read_page
from greekglyph.formats.pairing import pair_files
from greekglyph.imaging.load import load_page_image
from greekglyph.training.gathering import Gathering
from greekglyph.training.transcriptions import BY_CHANCE, Transcription

_log = logging.getLogger(__name__)
SAMPLED_LINES, SAMPLED_FILES = 15, 30
"""Files are read until they have given so many lines, but no more than so many of them."""
SAMPLED_PAGES = 3
"""With nothing typed, the first of so many pages that has lines decides."""
READS_WELL = 0.8
"""The model for hands is not tried on what looks like print and is read this well."""


def starting_model(
    truth: Sequence[PageFile], ocr: Sequence[PageFile], images: Path | None
) -> Model:
    """Files that cannot be read are passed over here. Training reports them."""
    for_print = Model.built_in()
    if not truth:
        return _for_pages(ocr[len(ocr) // 2 :][:SAMPLED_PAGES], images)
    readings = pair_files(truth, ocr)
    printed = _sample(truth, readings, images, for_print)
    is_written = any(printed) and fmean(n.handwritten for n in printed if n) > SUSPECTED
    as_print = _agreement(printed)
    if as_print > READS_WELL and not is_written:
        return for_print
    as_hand = _agreement(_sample(truth, readings, images, Model.for_hands()))
    _log.info("Read as print: %.0f%% right; as handwriting: %.0f%%", 100 * as_print, 100 * as_hand)
    is_hand = as_hand > as_print if max(as_hand, as_print) > BY_CHANCE else is_written
    return Model.for_hands() if is_hand else for_print


def _for_pages(pages: Sequence[PageFile], images: Path | None) -> Model:
    model = Model.built_in()
    for file in pages:
        with suppress(GreekglyphError):
            reader = model.reader(load_page_image(read_page(file.path), images))
            if reader.detected:
                return suited(model, reader)[0]
    return model


def _sample(
    truth: Sequence[PageFile], readings: dict[Path, Path], images: Path | None, model: Model
) -> list[Transcription | None]:
    with TemporaryDirectory(prefix="greekglyph-") as scratch:
        found = Gathering(images, model, Path(scratch), lambda _: None)
        for file in truth[:SAMPLED_FILES]:
            with suppress(GreekglyphError):
                found.add(file.path, readings.get(file.path))
            if len(found.lines) >= SAMPLED_LINES:
                break
    return found.lines


def _agreement(lines: Sequence[Transcription | None]) -> float:
    return fmean(line.letters_agreeing if line else 0 for line in lines) if lines else 0
