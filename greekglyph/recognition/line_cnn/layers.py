"""The layers of the line network, which reading and training both follow."""

from typing import NamedTuple

from greekglyph.imaging.frame import HEIGHT


class Layer(NamedTuple):
    """A convolution with ReLU. Pairs are (along the line, down the frame)."""

    name: str
    kernel: tuple[int, int]
    stride: tuple[int, int]
    padding: tuple[int, int]
    channels: int
    dilation: int = 1
    residual: bool = False


LAYERS = (
    Layer("strokes", (6, 6), (2, 2), (2, 2), 24),
    Layer("parts", (3, 3), (2, 2), (1, 1), 56),
    Layer("shapes", (3, 3), (1, 2), (1, 1), 64),
    Layer("column", (1, HEIGHT // 8), (1, 1), (0, 0), 176),
    Layer("glyph", (3, 1), (1, 1), (1, 0), 176, residual=True),
    Layer("near", (3, 1), (1, 1), (2, 0), 176, dilation=2, residual=True),
    Layer("far", (3, 1), (1, 1), (4, 0), 176, dilation=4, residual=True),
)
OUTPUT = "graphemes"


def weight_shapes(graphemes: int) -> dict[str, tuple[int, ...]]:
    """The name and shape of each array of weights, for an alphabet of that size."""
    shapes: dict[str, tuple[int, ...]] = {}
    channels = 1
    for layer in LAYERS:
        shapes[f"{layer.name}.kernel"] = (*layer.kernel, channels, layer.channels)
        shapes[f"{layer.name}.bias"] = (layer.channels,)
        channels = layer.channels
    return shapes | {f"{OUTPUT}.kernel": (channels, graphemes), f"{OUTPUT}.bias": (graphemes,)}
