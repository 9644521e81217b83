"""The frame that every line is scaled into before it is read. Units are the frame's pixels."""

from typing import NamedTuple

from greekglyph.system.kernels import Pixels

HEIGHT = 40
X_HEIGHT = 15
BASELINE = 29
STEP = 4
"""A reader gives one row of probabilities for every STEP columns."""

Ink = Pixels
"""An image with paper at 0 and ink at 255."""


class Frame(NamedTuple):
    """The same numbers, as they are stored with a network."""

    height: int = HEIGHT
    x_height: int = X_HEIGHT
    baseline: int = BASELINE
    step: int = STEP
