"""What presswork, age and a scanner do to a line of type."""

import random
from typing import Any, NamedTuple

import cv2
import numpy as np
from numpy.typing import NDArray
from sorts import BASELINE, HEIGHT, X_HEIGHT

from greekglyph.imaging import frame
from greekglyph.imaging.frame import Ink

Field = NDArray[np.float32]


class Framing(NamedTuple):
    """How a line's size was misjudged, and by how many pixels its baseline."""

    zoom: float = 1.0
    drop: float = 0.0
    may_slant: bool = False


class Press:
    def __init__(self, rng: random.Random) -> None:
        self.rng = rng
        white = np.random.default_rng(rng.getrandbits(32)).normal(size=(512, 6000))
        self._noise = {}
        for grain in (0.8, 1.5, 3, 9, 40):
            field = cv2.GaussianBlur(white.astype(np.float32), (0, 0), grain)
            self._noise[grain] = field / field.std()

    def noise(self, grain: float, shape: tuple[int, ...]) -> Field:
        field = self._noise[grain]
        top, left = (self.rng.randrange(n - m) for n, m in zip(field.shape, shape, strict=True))
        return field[top : top + shape[0], left : left + shape[1]]

    def print(self, line: Ink, neighbours: list[Ink], framing: Framing) -> Ink:
        """The line between two others, worn, scanned and scaled into the frame."""
        ink = self._warped(self._crowded(line, neighbours), framing)
        scan = self._scanned_softly(ink) if self.rng.random() < 0.28 else self._inked(ink)
        width = -(-scan.shape[1] // (2 * frame.STEP)) * frame.STEP
        small = cv2.resize(scan, (width, frame.HEIGHT), interpolation=cv2.INTER_AREA)
        return np.asarray(small, np.uint8)

    def _crowded(self, line: Ink, neighbours: list[Ink]) -> Ink:
        line = line.copy()
        leading = int(self.rng.uniform(1.9, 2.9) * X_HEIGHT)
        for side, other in zip((-1, 1), neighbours, strict=False):
            if self.rng.random() < 0.8:
                other = np.tile(other, (1, -(-line.shape[1] // other.shape[1])))[:, : line.shape[1]]
                target = line[leading:] if side > 0 else line[: HEIGHT - leading]
                np.maximum(target, other[::side][: len(target)][::side], out=target)
        return line

    def _warped(self, line: Ink, framing: Framing) -> Field:
        rng = self.rng
        tall = framing.zoom * rng.lognormvariate(0, 0.075)
        wide = tall * rng.lognormvariate(-0.02, 0.1)
        shape = (2 * frame.HEIGHT, max(16, int(line.shape[1] * wide)))
        rows = np.arange(shape[0], dtype=np.float32)[:, None] - 2 * frame.BASELINE
        # Ascenders and descenders vary in length far more than the small letters do.
        rows += rng.uniform(-0.15, 0.2) * np.minimum(rows + X_HEIGHT * tall, 0)
        rows += rng.uniform(-0.2, 0.2) * np.maximum(rows, 0)
        slant = rng.gauss(0, 0.03)
        if framing.may_slant and rng.random() < 0.25:
            slant = rng.uniform(-0.15, 0.25)
        wobble = rng.uniform(0.2, 1.2)
        x = np.arange(shape[1], dtype=np.float32) / wide + slant * (rows + X_HEIGHT / 2)
        y = rows / tall + (BASELINE + rng.gauss(framing.drop, 1.3)) + self.noise(40, (1, shape[1]))
        x, y = (along + wobble * self.noise(9, shape) for along in (x, y))
        return cv2.remap(line, x, y, cv2.INTER_LINEAR) * np.float32(1 / 255)

    def _scanned_softly(self, ink: Field) -> Ink:
        """A clean page in grey at 150 to 300 dpi, with the back showing through, as a JPEG.

        Most of these keep their shades, as `imaging.threshold.shades` gives them.
        """
        rng, shape = self.rng, ink.shape
        grey: NDArray = ink * (1 + rng.uniform(0, 0.12) * self.noise(3, shape))
        back = np.roll(ink[:, ::-1], rng.randint(-30, 30), 0)
        grey += rng.uniform(0, 0.35) * cv2.GaussianBlur(back, (0, 0), rng.uniform(1.2, 3))
        grey = cv2.GaussianBlur(grey, (0, 0), rng.uniform(0.5, 1.7))
        coarse = rng.uniform(0.26, 0.75)
        grey = cv2.resize(grey, None, fx=coarse, fy=coarse, interpolation=cv2.INTER_AREA)
        grey = grey + rng.uniform(0, 0.04) * self.noise(0.8, grey.shape)
        quality = [cv2.IMWRITE_JPEG_QUALITY, rng.randint(30, 90)]
        _, stored = cv2.imencode(".jpg", (30 + 190 * grey).clip(0, 255).astype(np.uint8), quality)
        seen = np.asarray(cv2.imdecode(stored, cv2.IMREAD_GRAYSCALE))
        level = 30 + (np.percentile(seen, 98.5) - 30) * rng.uniform(0.3, 0.58)
        if coarse < 0.5 and rng.random() < 0.7:
            seen = cv2.resize(seen, shape[::-1], interpolation=cv2.INTER_CUBIC)
        if rng.random() < 0.65:
            levels = (
                30 + (max(level, 50) - 30) * rng.uniform(0.15, 0.7),
                max(level, 50),
                max(np.percentile(seen, 97), level, 50) + 1,
            )
            shades = np.interp(np.arange(256), levels, (0, 128, 255)).astype(np.uint8)
            return np.asarray(cv2.resize(shades[seen], shape[::-1]))
        return np.asarray(cv2.resize((seen > max(level, 60)) * np.uint8(255), shape[::-1]))

    def _inked(self, ink: Field) -> Ink:
        rng, shape = self.rng, ink.shape
        blur = rng.uniform(0.6, 1.9)
        ink = np.asarray(cv2.GaussianBlur(ink, (0, 0), blur, sigmaY=blur * rng.uniform(0.75, 1.3)))
        solid = float(np.percentile(ink[30:56:2, ::3], 96)) + 0.05
        level: Any = solid * rng.triangular(0.12, 0.78, 0.42)
        wear = rng.triangular(0, 1.2, 0.3)
        pressure = 1 + wear * (0.2 * self.noise(rng.choice((1.5, 3)), shape))
        pressure += wear * 0.13 * self.noise(9, shape)
        # Some words take more ink than others, and are not bold for that.
        level = level * np.exp(rng.uniform(0, 0.22) * self.noise(40, (1, shape[1])))
        ink = ink * pressure + level * wear * 0.2 * self.noise(0.8, shape)
        if rng.random() < 0.3:
            ink *= self.noise(3, shape) < rng.uniform(1.5, 2.6)
        if rng.random() < 0.07:
            # A low line of type, or the frisket, leaves the descenders unprinted.
            ink[2 * frame.BASELINE + rng.randint(2, 8) :] *= rng.uniform(0, 0.6)
        scan = ink > level
        if rng.random() < 0.5:
            scan |= self.noise(rng.choice((0.8, 1.5, 1.5, 3)), shape) > rng.uniform(2.5, 3.6)
        if rng.random() < 0.08:
            # The back of the leaf shows through, as a band of specks along the line.
            back = cv2.GaussianBlur(np.roll(ink[:, ::-1], rng.randint(-14, 14), 0), (0, 0), 2)
            scan |= self.noise(rng.choice((0.8, 1.5)), shape) + 1.6 * back / solid > rng.uniform(
                2.5, 3.3
            )
        image = scan.view(np.uint8) * np.uint8(255)
        if rng.random() < 0.05:
            # A column rule, or the page's edge. It is taller than any sign.
            at = rng.choice((rng.randint(0, 10), max(0, shape[1] - rng.randint(2, 14))))
            image[
                rng.randint(0, 10) : shape[0] - rng.randint(0, 4), at : at + rng.randint(1, 4)
            ] = 255
        if rng.random() < 0.35:
            coarse = rng.uniform(0.42, 0.8)
            image = cv2.resize(image, None, fx=coarse, fy=coarse)
            image = cv2.resize((image > 127) * np.uint8(255), shape[::-1])
        return image
