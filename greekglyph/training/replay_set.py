"""Rendered lines that ship with the package. Mixed into a book's training, they keep the network
from forgetting the glyphs that the transcribed pages happen to lack, and how to tell styles."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from greekglyph.imaging.frame import STEP
from greekglyph.system.archive import read_archive, write_archive
from greekglyph.system.data_files import DATA
from greekglyph.training.batches import Lesson

REPLAY_SET = DATA / "refresher.zip"
_GREY_STEP = 85


def save_replay_set(lines: Sequence[Lesson], path: Path) -> None:
    """Those of the lines whose styles are known."""
    styles = [line.styles for line in lines if line.styles is not None]
    lines = [line for line in lines if line.styles is not None]
    greys = np.round(np.hstack([line.image for line in lines]) / _GREY_STEP).astype(np.uint8)
    description = {"lines": [(line.image.shape[1], line.text) for line in lines]}
    write_archive(path, "refresher", 2, description, {"greys": greys, "styles": np.vstack(styles)})


def load_replay_set() -> list[Lesson]:
    description, arrays = read_archive(REPLAY_SET, "refresher", 2)
    widths, texts = zip(*description["lines"], strict=True)
    ends = np.cumsum(widths)[:-1]
    images = np.hsplit(arrays["greys"] * np.uint8(_GREY_STEP), ends)
    return list(map(Lesson, images, texts, np.vsplit(arrays["styles"], ends // STEP)))
