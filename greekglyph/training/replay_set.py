"""Rendered lines that ship with the package. Mixed into a book's training, they keep the network
from forgetting the glyphs that the transcribed pages happen to lack."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np

from greekglyph.imaging.frame import Ink
from greekglyph.system.archive import read_archive, write_archive
from greekglyph.system.paths import DATA

REPLAY_SET = DATA / "refresher.zip"
_GREY_STEP = 85


def save_replay_set(lines: Sequence[tuple[Ink, str]], path: Path) -> None:
    greys = np.round(np.hstack([image for image, _ in lines]) / _GREY_STEP).astype(np.uint8)
    description = {"lines": [(image.shape[1], text) for image, text in lines]}
    write_archive(path, "refresher", 1, description, {"greys": greys})


def load_replay_set() -> list[tuple[Ink, str]]:
    description, arrays = read_archive(REPLAY_SET, "refresher", 1)
    widths, texts = zip(*description["lines"], strict=True)
    images = np.hsplit(arrays["greys"] * np.uint8(_GREY_STEP), np.cumsum(widths)[:-1])
    return list(zip(images, texts, strict=True))
