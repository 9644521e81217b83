"""Augmentation: small random changes to the images of a training batch."""

from dataclasses import dataclass

import cv2
import numpy as np
from numpy.typing import NDArray


@dataclass(frozen=True)
class Jitter:
    """The most of each change: radians, and shares of the image's side or of its contrast."""

    rotation: float
    shift: float
    zoom: float
    distortion: float = 0.0
    """Shear, and change of proportions."""
    contrast: float = 0.0

    def __call__(self, images: NDArray, rng: np.random.Generator) -> NDArray:
        count, side = images.shape[:2]
        turn, zoom, contrast = rng.uniform(-1, 1, (3, count))
        cos, sin = np.cos(turn * self.rotation), np.sin(turn * self.rotation)
        linear = np.array([[cos, -sin], [sin, cos]]).transpose(2, 0, 1)
        linear += rng.uniform(-1, 1, (count, 2, 2)) * self.distortion
        linear *= 1 + zoom[:, None, None] * self.zoom
        centre = np.full(2, (side - 1) / 2)
        moves = centre - linear @ centre + rng.uniform(-1, 1, (count, 2)) * self.shift * side
        maps = np.concatenate([linear, moves[:, :, None]], axis=2)
        moved = [
            cv2.warpAffine(image, each, (side, side), borderMode=cv2.BORDER_REPLICATE)
            for image, each in zip(images, maps, strict=True)
        ]
        gains = (1 + contrast * self.contrast).astype(np.float32)
        return np.reshape(moved, images.shape) * gains[:, None, None, None]
