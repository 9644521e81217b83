"""The description of a line network's layers, which reading and training both follow.

A stored network carries its own description, so one release reads networks of any size.
"""

from collections.abc import Mapping, Sequence
from math import prod
from typing import Any, NamedTuple

from greekglyph.imaging.frame import Frame


class Layer(NamedTuple):
    """A convolution with ReLU. Pairs are (along the line, down the frame).

    A `residual` layer adds its output to its input. A `pooled` one is given the mean over the
    whole line, and so tells every step what type and script the line is in.
    """

    name: str
    kernel: tuple[int, int]
    stride: tuple[int, int]
    padding: tuple[int, int]
    channels: int
    dilation: int = 1
    residual: bool = False
    pooled: bool = False

    @classmethod
    def described_by(cls, fields: Mapping[str, Any]) -> "Layer":
        pairs = {name: tuple(fields[name]) for name in ("kernel", "stride", "padding")}
        return cls(**{**fields, **pairs})

    @property
    def description(self) -> dict[str, Any]:
        """Without `pooled` unless it is set, as older word indexes hold it in their digests."""
        return {name: value for name, value in self._asdict().items() if name != "pooled" or value}

    @property
    def takes_squares(self) -> bool:
        """Whether it can be given squares of four pixels as channels, which is much quicker."""
        is_even = not any(side % 2 for side in (*self.kernel, *self.stride, *self.padding))
        return is_even and self.dilation == 1

    def on_squares(self) -> "Layer":
        kernel, stride, padding = ((a // 2, b // 2) for a, b in self[1:4])
        return self._replace(kernel=kernel, stride=stride, padding=padding)


Layers = tuple[Layer, ...]

UNDESCRIBED = (
    Layer("strokes", (6, 6), (2, 2), (2, 2), 24),
    Layer("parts", (3, 3), (2, 2), (1, 1), 56),
    Layer("shapes", (3, 3), (1, 2), (1, 1), 64),
    Layer("column", (1, 5), (1, 1), (0, 0), 176),
    Layer("glyph", (3, 1), (1, 1), (1, 0), 176, residual=True),
    Layer("near", (3, 1), (1, 1), (2, 0), 176, dilation=2, residual=True),
    Layer("far", (3, 1), (1, 1), (4, 0), 176, dilation=4, residual=True),
)
"""The layers of every model file of version 1 or 2."""
OUTPUT, STYLES = "graphemes", "styles"
"""The two linear layers that follow the last convolution. Older networks lack the second."""


def weight_shapes(layers: Layers, outputs: Mapping[str, int]) -> dict[str, tuple[int, ...]]:
    """The name and shape of each array of weights, given the size of each output."""
    shapes: dict[str, tuple[int, ...]] = {}
    channels = 1
    for layer in layers:
        shapes[f"{layer.name}.kernel"] = (*layer.kernel, channels, layer.channels)
        shapes[f"{layer.name}.bias"] = (layer.channels,)
        channels = layer.channels
    for name, size in outputs.items():
        shapes |= {f"{name}.kernel": (channels, size), f"{name}.bias": (size,)}
    return shapes


def fit_frame(layers: Sequence[Layer], frame: Frame) -> bool:
    """Whether the layers turn a line of any length in that frame into one row for each step."""
    height, channels = frame.height, 1
    for layer in layers:
        sizes = (*layer.kernel, *layer.stride, layer.channels, layer.dilation)
        if any(type(n) is not int for n in (*sizes, *layer.padding)) or min(sizes) < 1:
            return False
        (along, down), (step, fall), (ends, rims) = layer.kernel, layer.stride, layer.padding
        overhang = layer.dilation * (along - 1) + 1 - 2 * ends
        shape = (height + 2 * rims - down) // fall + 1, layer.channels
        keeps_shape = shape == (height, channels) and step == 1
        if not 0 < overhang <= step or min(ends, rims) < 0 or shape[0] < 1:
            return False
        if layer.residual and not keeps_shape:
            return False
        if layer.pooled and not (layer.residual and height == along == down == 1):
            return False
        height, channels = shape
    return height == 1 and prod(layer.stride[0] for layer in layers) == frame.step
