"""What the line finder's network gives for a page, which training and detection must agree on.

The network marks the core of each line: a band along the middle of its small letters. Ascenders
and descenders of neighbouring lines may touch, but their cores never do.
"""

from enum import IntEnum

X_HEIGHT = 7
"""A page is scaled until its usual small letters are this many pixels high."""
STRIDE = 2
"""Pixels of the scaled page for each pixel of the maps."""
TILE = 32
"""The sides of the network's input are multiples of this many pixels."""
CORE_HEIGHT = 0.85
"""The height of a line's core, in x-heights."""
CORE_INSET = 0.25
"""X-heights by which a core stops short of the ends of its line, to widen the gap to the next."""


class Channel(IntEnum):
    """All but the first have a meaning only within a core."""

    CORE = 0
    """The log odds that the pixel lies in a core."""
    MARGIN = 1
    """The log odds that the line is marginal matter."""
    HANDWRITTEN = 2
    """The log odds that the line is written by hand."""
    OTHER_SCRIPT = 3
    """The log odds that the line is neither Greek nor Latin."""
    SIZE = 4
    """The logarithm of the line's x-height over X_HEIGHT."""
    DROP = 5
    """X-heights from the pixel down to the middle of the core."""
