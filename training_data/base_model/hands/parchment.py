"""Ink on a sheet in, a grey photograph of it out: pale, stained, and with its back showing."""

import random

import cv2
import numpy as np
from line_finder.blocks import between
from line_finder.stains import noise
from numpy.typing import NDArray

from greekglyph.imaging.frame import Ink

Light = NDArray[np.float32]
"""The share of the light that each pixel gives back."""
HAIR_SIDE = 0.25
"""The share of the leaves that show the pores of the skin."""


def on_parchment(ink: Ink, size: float, rng: random.Random, back: Ink | None = None) -> Light:
    """`size` is the x-height in pixels, and `back` the ink on the leaf's other side."""
    shape, flaking = ink.shape, rng.triangular(0, 0.35, 0.05)
    grain = noise(shape, between(rng, 0.1, 0.3) * size, rng)
    patches = noise(shape, between(rng, 2, 30) * size, rng)
    strength = rng.triangular(0.25, 1, 0.75) / 255 * (1 + flaking * (grain + 0.7 * patches))
    light = 1 - (ink * strength).clip(0, 0.95)
    if back is not None:
        through = cv2.GaussianBlur(back[:, ::-1], (0, 0), between(rng, 0.05, 0.2) * size)
        light *= 1 - through * np.float32(rng.uniform(0.08, 0.45) * strength.mean())
    stains = noise(shape, between(rng, 1, 15) * size, rng) + 0.3 * grain
    light *= 1 - rng.uniform(0, 0.3) * (stains - rng.uniform(0.5, 2.5)).clip(0, 1.5)
    pores = (noise(shape, between(rng, 0.12, 0.35) * size, rng) - rng.uniform(0.5, 2.5)).clip(0, 1)
    light *= 1 - rng.triangular(0, 0.5, 0) * pores + rng.uniform(0, 0.03) * grain + 0.03 * patches
    if rng.random() < HAIR_SIDE:
        # The follicles stand in rows, and from afar look much like a line of small writing.
        dots = noise(shape, between(rng, 0.1, 0.25) * size, rng) + 0.3 * patches
        light *= 1 - rng.uniform(0.1, 0.4) * (2 * (dots - rng.uniform(0.7, 1.6))).clip(0, 1)
    return np.asarray(light * rng.uniform(0.6, 0.9), np.float32)


def photographed(light: Light, size: float, rng: random.Random) -> Ink:
    """A little out of focus. One in seven is binarised, as microfilm often is."""
    light = np.asarray(cv2.GaussianBlur(light, (0, 0), between(rng, 0.02, 0.075) * size))
    if rng.random() < 1 / 7:
        paper = np.quantile(light[::5, ::5], 0.7)
        darkest = np.quantile(light[::5, ::5][light[::5, ::5] > 0.15 * paper], 0.01)
        light = (light > darkest + rng.uniform(0.45, 0.7) * (paper - darkest)).astype(np.float32)
    return (255 * light.clip(0, 1)).astype(np.uint8)
