"""A page's ink in, its lines of text out, by a small network that marks the core of each line."""

from dataclasses import replace
from functools import cache
from pathlib import Path

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.detection.capitals import sized_by_capitals
from greekglyph.detection.cores import lines_in
from greekglyph.detection.line_ends import fitted_to_ink
from greekglyph.detection.maps import STRIDE, TILE, X_HEIGHT, Channel
from greekglyph.detection.text_line import TextLine, usual_x_height
from greekglyph.detection.type_size import rough_x_height
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.shrinking import shrunk
from greekglyph.system.data_files import DATA
from greekglyph.system.digests import file_sha256
from greekglyph.system.onnx_runtime import cached_session

LINE_FINDER = DATA / "line_finder.onnx"
SIZE_TOLERANCE = 1.35
"""The page is scaled anew if the size of its type was misjudged by this factor."""
MOST_PIXELS = 8_000_000
"""The network's input is no larger, which bounds its memory."""
BORDER = 8
"""Pixels of blank paper around the network's input, for lines that touch the edge of the image."""


class LineDetector:
    def __init__(self, network: Path = LINE_FINDER) -> None:
        self._session = cached_session(file_sha256(network).hex(), network.read_bytes)

    @staticmethod
    @cache
    def built_in() -> "LineDetector":
        return LineDetector()

    def find_lines(self, ink: Ink) -> list[TextLine]:
        """In the pixels of `ink`. Some may turn out not to be text when they are read."""
        if not (x_height := rough_x_height(ink)):
            return []
        lines = self._at_size(ink, x_height)
        found = usual_x_height(lines) if lines else x_height
        if not 1 / SIZE_TOLERANCE < found / x_height < SIZE_TOLERANCE:
            return self._at_size(ink, found)
        return lines

    def _at_size(self, ink: Ink, x_height: float) -> list[TextLine]:
        small, across, down = reduced(ink, x_height)
        page = padded(small)
        lines = fitted_to_ink(lines_in(self.maps(page)), page)
        placed = (on_image(line, across, down) for line in lines)
        return [replace(n, baseline=sized_by_capitals(n.baseline, ink)) for n in placed]

    def maps(self, page: Ink) -> NDArray[np.float32]:
        """An image for each `Channel`, of a page that is reduced and padded."""
        [pixels] = self._session.run(None, {"page": page[None, None] * np.float32(1 / 255)})
        return pixels.reshape(len(page) // STRIDE, -1, len(Channel)).transpose(2, 0, 1)


def padded(small: Ink) -> Ink:
    rows, columns = (-(side + 2 * BORDER) % TILE + BORDER for side in small.shape)
    return np.pad(small, ((BORDER, rows), (BORDER, columns)))


def on_image(line: TextLine, across: float, down: float) -> TextLine:
    """From the pixels of the network's input to those of the image."""
    xs, ys = line.baseline.xs - BORDER, line.baseline.ys - BORDER
    return replace(line, baseline=replace(line.baseline, xs=xs, ys=ys).scaled(across, down))


def reduced(ink: Ink, x_height: float) -> tuple[Ink, float, float]:
    """At the network's size. Also gives the pixels of `ink` for each new one, across and down."""
    zoom = min(X_HEIGHT / x_height, (MOST_PIXELS / ink.size) ** 0.5)
    # Averaging squares of a whole number of pixels first is many times faster.
    step = max(1, min(int(1 / zoom), *ink.shape))
    rows, columns = (side // step for side in ink.shape)
    small = ink[: rows * step, : columns * step]
    if step > 2:
        small = shrunk(ink, (0, 0, columns * step, rows * step), (columns, rows))
    elif step == 2:  # the one ratio at which OpenCV is quick
        small = np.asarray(
            cv2.resize(small, (columns, rows), interpolation=cv2.INTER_AREA), np.uint8
        )
    size = max(1, round(columns * step * zoom)), max(1, round(rows * step * zoom))
    scaled = np.asarray(cv2.resize(small, size), np.uint8)
    return scaled, columns * step / size[0], rows * step / size[1]
