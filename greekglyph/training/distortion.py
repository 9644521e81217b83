"""Small random changes to a real line, so that two pages teach as much as many."""

from functools import cache

import cv2
import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import BASELINE, HEIGHT, STEP, X_HEIGHT, Ink

# Standard deviations at full strength, about as much as one book's lines differ among themselves.
STRETCH = (0.04, 0.05)  # log of the zoom, down and across
SLANT_DROP_WEIGHT = (0.05, 0.6, 0.2)  # columns a row; rows; share of full ink
WOBBLE, ROUGHNESS = 0.35, 0.3  # pixels; share of full ink at the edges of strokes
SPECKLED, SPECK_LEVELS = 0.3, (2.5, 3.2)  # share of lines; deviations of noise that make a speck

# The same for handwriting.
HAND_STRETCH = (0.08, 0.12)
HAND_SLANT_DROP = (0.14, 1.1)
TREMORS = ((3.0, 0.8), (10.0, 2.0))  # pixels: the grain of a field, and the most that it moves ink
OTHER_NIB = 0.6  # the most that a line is blended with a thicker, thinner or blurred one
SHADE_SPREAD = 0.25  # log of the gamma
FADING, DIRT = 0.2, 0.1  # the largest deviations of the ink's density, and of the parchment's


def distorted(line: Ink, rng: np.random.Generator, strength: float = 1.0) -> Ink:
    tall, wide = np.exp(strength * rng.normal(0, STRETCH))
    slant, drop, weight = strength * rng.normal(0, SLANT_DROP_WEIGHT)
    shape = (HEIGHT, max(1, round(line.shape[1] * wide / STEP)) * STEP)
    middle = BASELINE - X_HEIGHT / 2
    rows = np.arange(HEIGHT)[:, None] - middle
    x = np.arange(shape[1]) * (line.shape[1] / shape[1]) + slant * rows + rng.uniform(-2, 2)
    y = rows / tall + middle + drop
    x, y = ((a + WOBBLE * strength * _noise(4.0, shape, rng)).astype(np.float32) for a in (x, y))
    ink = cv2.remap(line, x, y, cv2.INTER_LINEAR) * np.float32(1 / 255)
    # Moving the grey edges of the strokes up or down makes the type bolder or more broken.
    edges = np.sqrt(cv2.GaussianBlur(ink, (3, 3), 0.6))
    grain = _noise(rng.choice((0.7, 1.5)), shape, rng)
    ink += edges * (0.1 - 0.2 * (1 - ink) + weight + rng.uniform(0, ROUGHNESS) * strength * grain)
    if rng.random() < SPECKLED * strength:
        ink += 2 * np.maximum(_noise(0.7, shape, rng) - rng.uniform(*SPECK_LEVELS), 0)
    return (255 * ink.clip(0, 1)).astype(np.uint8)


def rewritten(line: Ink, rng: np.random.Generator, strength: float = 1.0) -> Ink:
    """The line as its scribe might have written it on another day, with another pen."""
    tall, wide = np.exp(strength * rng.normal(0, HAND_STRETCH))
    slant, drop = strength * rng.normal(0, HAND_SLANT_DROP)
    shape = (HEIGHT, max(1, round(line.shape[1] * wide / STEP)) * STEP)
    middle = BASELINE - X_HEIGHT / 2
    rows = np.arange(HEIGHT, dtype=np.float32)[:, None] - middle
    x = np.arange(shape[1]) * (line.shape[1] / shape[1]) + slant * rows + rng.uniform(-2, 2)
    y = rows / tall + middle + drop
    for grain, reach in TREMORS:
        x, y = (a + rng.uniform(0, reach * strength) * _noise(grain, shape, rng) for a in (x, y))
    ink = cv2.remap(line, x.astype(np.float32), y.astype(np.float32), cv2.INTER_LINEAR)
    ink = ink * np.float32(1 / 255)
    # A broader or a finer nib, or a photograph that is out of focus.
    nib = np.ones([(1, 3), (3, 1), (3, 3)][rng.integers(3)], np.uint8)
    other = (cv2.dilate(ink, nib), cv2.erode(ink, nib), cv2.blur(ink, (3, 3)))[rng.integers(3)]
    ink += rng.uniform(0, OTHER_NIB * strength) * (other - ink)
    ink **= np.exp(strength * rng.normal(0, SHADE_SPREAD))
    ink *= 1 + rng.uniform(0, FADING * strength) * (
        _noise(10.0, shape, rng) + _noise(1.5, shape, rng)
    )
    dirt = _noise(rng.choice((0.7, 1.5, 4.0)), shape, rng)
    ink += rng.uniform(0, DIRT * strength) * np.maximum(dirt, 0) ** 1.5
    return (255 * ink.clip(0, 1)).astype(np.uint8)


def _noise(grain: float, shape: tuple[int, int], rng: np.random.Generator) -> NDArray[np.float32]:
    field = _field(float(grain))
    top, left = rng.integers(len(field) - HEIGHT), rng.integers(field.shape[1])
    return field[top : top + HEIGHT].take(np.arange(left, left + shape[1]), axis=1, mode="wrap")


@cache
def _field(grain: float) -> NDArray[np.float32]:
    white = np.random.default_rng(0).standard_normal((256, 2048), np.float32)
    field = cv2.GaussianBlur(white, (0, 0), grain)
    return np.asarray(field / field.std(), np.float32)
