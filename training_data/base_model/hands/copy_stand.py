"""What a library's photograph shows around a leaf: the stand, a ruler, a colour card, a credit."""

import random

import cv2
import numpy as np
from line_finder.blocks import between
from line_finder.stains import noise

from hands.parchment import Light

_FONTS = cv2.FONT_HERSHEY_SIMPLEX, cv2.FONT_HERSHEY_DUPLEX, cv2.FONT_HERSHEY_COMPLEX


def on_stand(leaf: Light, size: float, rng: random.Random) -> tuple[Light, tuple[int, int]]:
    """And where the leaf's top left corner now lies. `size` is the x-height in pixels."""
    top, bottom, left, right = (round(between(rng, 1, 16) * size * (rng.random() < 0.7))
                                for _ in range(4))  # fmt: skip
    stand = rng.choice((0.05, 0.12, 0.12, 0.3, 0.6, 0.95))
    light = np.pad(leaf, ((top, bottom), (left, right)), constant_values=stand)
    # Each side in turn is brought to the top.
    for quarters, room in enumerate((top, right, bottom, left)):
        side = np.rot90(light, quarters)
        if room > 2 * size and rng.random() < 0.5:
            _edges_of_leaves(side[room - round(2 * size) : room + round(size)], size, rng)
        if room > 5 * size and rng.random() < 0.75:
            thing = rng.choice((_ruler, _ruler, _colour_card, _credit))
            height = round(rng.uniform(0.5, 0.95) * (room - size))
            width = round(rng.uniform(0.4, 1) * side.shape[1])
            x = rng.randint(0, side.shape[1] - width)
            image = thing((height, width), rng)
            side[:height, x : x + width] = image[:: (sign := rng.choice((1, -1))), ::sign] / 255
    return light, (left, top)


def _edges_of_leaves(strip: Light, size: float, rng: random.Random) -> None:
    streaks = noise((len(strip), 12), between(rng, 0.15, 0.6) * size, rng)
    field = cv2.resize(streaks, strip.shape[::-1]) + 0.4 * noise(strip.shape, size / 2, rng)
    strip[:] = (rng.uniform(0.3, 0.6) + 0.15 * field).clip(0, 1)


def _ruler(shape: tuple[int, int], rng: random.Random) -> np.ndarray:
    paper, ink = rng.choice(((235, 20), (235, 20), (20, 220)))
    image, step = np.full(shape, paper, np.uint8), between(rng, 0.03, 0.16) * shape[0] + 1
    is_across, font = rng.random() < 0.5, rng.choice(_FONTS)
    for number in range(int(shape[1] / step)):
        x, length = round(number * step), (0.3 if number % 5 == 0 else 0.18) * shape[0]
        cv2.line(image, (x, 0), (x, round(length)), (ink,))
        if number % 10 == 0:
            label = np.full((shape[0] // 2,) * 2, paper, np.uint8)
            place = 0, round(0.7 * len(label))
            cv2.putText(label, str(number), place, font, len(label) / 55, (ink,), 1, cv2.LINE_AA)
            target = image[round(length) + 1 :, x:][: len(label), : len(label)]
            target[:] = np.rot90(label, is_across)[: target.shape[0], : target.shape[1]]
    return image


def _colour_card(shape: tuple[int, int], rng: random.Random) -> np.ndarray:
    image, side = np.full(shape, rng.randrange(255), np.uint8), shape[0] // rng.randint(1, 3)
    for y in range(0, shape[0], side):
        for x in range(0, shape[1], side):
            image[y + side // 6 : y + side, x + side // 6 : x + side] = rng.randrange(255)
    return image


def _credit(shape: tuple[int, int], rng: random.Random) -> np.ndarray:
    paper, ink = rng.choice(((250, 0), (10, 240)))
    image, scale = np.full(shape, paper, np.uint8), shape[0] * rng.uniform(0.008, 0.02)
    text = "".join(rng.choices("abcdeeghiilmnooprstuBLMS0128    ", k=90))
    place = 3, round(0.65 * shape[0])
    cv2.putText(image, text, place, rng.choice(_FONTS), scale, (ink,), 1, cv2.LINE_AA)
    return image
