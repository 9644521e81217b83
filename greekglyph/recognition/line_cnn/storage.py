"""A line network as part of a model file: its description, and its weights in half precision."""

from collections.abc import Mapping
from typing import Any

import numpy as np

from greekglyph.document.page import STYLE_NAMES
from greekglyph.errors import GreekglyphError
from greekglyph.imaging.frame import Frame
from greekglyph.recognition.line_cnn.layers import (
    OUTPUT,
    STYLES,
    UNDESCRIBED,
    Layer,
    fit_frame,
    weight_shapes,
)
from greekglyph.recognition.line_cnn.network import Network, StoredWeights
from greekglyph.system.archive import Arrays, PackedArrays
from greekglyph.system.cache import source_digest

FOLDER = "network/"
_INPUTS = ("binary", "grey", "handwriting")
_OF_VERSION_2: Mapping[str, Any] = {
    "layers": [layer.description for layer in UNDESCRIBED],
    "frame": {"height": 40, "x_height": 15, "baseline": 29, "step": 4},
    "input": "binary",
    "styles": [],
}


class OtherInput(GreekglyphError):
    """The network is sound, but wants line images of a kind that this release cannot make."""


def stored_network(network: Network) -> tuple[dict[str, Any], Arrays]:
    description = {
        "layers": [layer.description for layer in network.layers],
        "frame": Frame()._asdict(),
        "input": "handwriting" if network.reads_hand else _INPUTS[network.takes_grey],
        "styles": list(STYLE_NAMES) if network.tells_styles else [],
    }
    return description, {FOLDER + k: v.astype(np.float16) for k, v in network.weights.items()}


def restored_network(
    stored: Mapping[str, Any] | None, arrays: PackedArrays, graphemes: int
) -> Network:
    """Files of versions 1 and 2 have no description. Raises ValueError if it is not sound."""
    stored = _OF_VERSION_2 if stored is None else stored
    layers, frame = tuple(map(Layer.described_by, stored["layers"])), Frame(**stored["frame"])
    if not fit_frame(layers, frame) or stored["styles"] not in ([], list(STYLE_NAMES)):
        raise ValueError("bad layers")
    if frame != Frame() or stored["input"] not in _INPUTS:
        sizes = ", ".join(f"{name} {size}" for name, size in frame._asdict().items())
        raise OtherInput(f"{stored['input']} lines of {sizes}")
    outputs = {OUTPUT: graphemes} | ({STYLES: len(STYLE_NAMES)} if stored["styles"] else {})
    shapes = weight_shapes(layers, outputs)
    if len(shapes) != 2 * (len(layers) + len(outputs)):
        raise ValueError("bad names of layers")

    def unpack() -> Arrays:
        weights = {name: arrays[FOLDER + name].astype(np.float32) for name in shapes}
        for name, shape in shapes.items():
            if weights[name].shape != shape or not np.isfinite(weights[name]).all():
                raise ValueError(f"bad {name}")
        return weights

    weights = StoredWeights(*arrays.unpacked(FOLDER, unpack, shapes, source_digest(__name__)))
    kind = stored["input"]
    return Network(weights, layers, takes_grey=kind != "binary", reads_hand=kind == "handwriting")
