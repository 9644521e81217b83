"""Ink that is not text: pictures, ornaments, borders, stains, pen strokes and specks."""

import random
from functools import cache

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import Ink
from line_finder.blocks import Frame, between
from line_finder.sheet import Sheet


def noise(shape: tuple[int, ...], grain: float, rng: random.Random) -> NDArray[np.float32]:
    """A smooth random field with a deviation of about one, whose blots are `grain` pixels wide."""
    white = _white_noise()
    rows, columns = (min(2 + int(side / grain), len(white) - 1) for side in shape)
    top, left = rng.randrange(len(white) - rows), rng.randrange(len(white) - columns)
    knots = white[top : top + rows, left : left + columns]
    method = cv2.INTER_CUBIC if grain > 4 else cv2.INTER_LINEAR
    return np.asarray(cv2.resize(knots, shape[::-1], interpolation=method), np.float32)


@cache
def _white_noise() -> NDArray[np.float32]:
    return np.random.default_rng(0).standard_normal((2500, 2500), np.float32)


def picture(sheet: Sheet, frame: Frame, size: float, rng: random.Random) -> None:
    """A photograph, an engraving, a diagram or a row of ornaments, in the middle of the frame."""
    shape = max(4, round(frame.bottom - frame.top)), round(frame.width * rng.uniform(0.3, 1))
    shade, kind = noise(shape, between(rng, 1, 12) * size, rng), rng.random()
    if kind < 0.3:
        image = shade + rng.uniform(0.2, 2) * noise(shape, between(rng, 1.5, 8), rng) > 0
    elif kind < 0.55:
        rows, columns = np.indices(shape)
        phase = rows + rng.choice((0, 0, 1, -2)) * columns + 6 * noise(shape, 5 * size, rng)
        image = np.sin(phase / rng.uniform(0.6, 2.5)) + shade > 0.4
    elif kind < 0.75:
        image = np.abs(shade) < rng.uniform(0.02, 0.15)
    else:
        side = round(between(rng, 1, 4) * size)
        petals = noise((side, side), side / rng.uniform(3, 8), rng)
        flower = np.pad(petals + petals[:, ::-1] > 0.3, rng.randint(0, 3))
        image = np.tile(flower, (rng.randint(1, 3), shape[1] // side))[: shape[0], : shape[1]]
    sheet.paste(image * np.uint8(255), frame.left + (frame.width - shape[1]) / 2, frame.top)


def spine(sheet: Sheet, x: float, size: float, rng: random.Random) -> None:
    """The shadow between the two pages of a spread."""
    width = round(between(rng, 0.2, 1.8) * size)
    sheet.paste(_shadow(len(sheet.ink), width, rng), x - width / 2, 0)


def _shadow(length: int, width: int, rng: random.Random) -> Ink:
    """An upright strip that is solid, ragged or made of the streaks of a book's edges."""
    shape, kind = (length, max(2, width)), rng.random()
    fade = np.linspace(rng.uniform(0, 3), rng.uniform(-3, 1), shape[1], dtype=np.float32)
    field = fade + noise(shape, between(rng, 1.5, 8), rng) + noise(shape, 150, rng)
    if kind < 0.4:
        streaks = noise((length // 30 + 2, shape[1]), between(rng, 1.5, 6), rng)
        field = 0.3 * field + cv2.resize(streaks, shape[::-1])
    return np.asarray((field > (-2 if kind > 0.8 else 0.5)) * np.uint8(255))


def _pen_stroke(sheet: Sheet, size: float, rng: random.Random) -> None:
    """An underline, a tick, or a reader's line down the margin."""
    height, width = sheet.ink.shape
    start = np.array([rng.uniform(0, width), rng.uniform(0, height)])
    way = np.array(rng.choice(((1, 0), (0, 1), (rng.uniform(-1, 1), 1)))) * between(rng, 0.2, 4)
    steps = [way * size + (rng.gauss(0, 1.5), rng.gauss(0, 1.5)) for _ in range(7)]
    points = (start + np.cumsum(steps, axis=0)).astype(np.int32)
    cv2.polylines(sheet.ink, [points], False, 255, rng.randint(1, 3), cv2.LINE_AA)


def stain(sheet: Sheet, size: float, rng: random.Random) -> None:
    """A patch of specks, or a blot."""
    side = round(between(rng, 0.5, 25) * size)
    rows, columns = np.indices((side, side)) / side - 0.5
    level = (rng.uniform(1, 2) if side > 3 * size else -1) + 14 * (rows**2 + columns**2)
    patch = noise((side, side), between(rng, 1.5, 7), rng) > level
    height, width = sheet.ink.shape
    sheet.paste(patch * np.uint8(255), rng.uniform(0, width), rng.uniform(0, height))


def worn(sheet: Sheet, size: float, margin: float, rng: random.Random) -> Ink:
    """The sheet with dirt on it, unevenly inked, and binarised."""
    height, width = shape = sheet.ink.shape
    for _ in range(rng.choice((0, 0, 2, 10))):
        _pen_stroke(sheet, size, rng)
    for _ in range(rng.choice((0, 2, 6, 25))):
        stain(sheet, size, rng)
    for quarters in range(4):
        if rng.random() < 0.25:
            breadth = round(between(rng, 0.03, 0.6) * margin)
            strip = np.rot90(_shadow(shape[quarters % 2], breadth, rng), quarters)
            inset = rng.choice((0, rng.uniform(0, 0.6 * margin - breadth)))
            x = (inset, 0, width - breadth - inset, 0)[quarters]
            sheet.paste(strip, x, (0, height - breadth - inset, 0, inset)[quarters])

    blur = rng.uniform(0.3, 1.0) * size / 14
    ink = cv2.GaussianBlur(sheet.ink, (0, 0), blur).astype(np.float32)
    if rng.random() < 0.12:  # the back of the leaf shows through
        ink += rng.uniform(0.1, 0.3) * np.roll(ink[:, ::-1], rng.randrange(-60, 60), (0, 1))
    wear, grain = rng.triangular(0, 1.3, 0.2), noise(shape, between(rng, 1.5, 3), rng)
    ink *= 1 + wear * (0.25 * grain + 0.12 * noise(shape, between(rng, 20, 300), rng))
    scan = ink > rng.triangular(45, 150, 90) / max(1, 1.4 * blur * 14 / size)
    if rng.random() < 0.5:
        scan |= noise(shape, between(rng, 1.5, 6), rng) > rng.uniform(2.3, 3.8)
    return np.asarray(scan * np.uint8(255))
