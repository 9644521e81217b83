"""The convolutional network that reads a line: a line image in, CTC posteriors out.

This is the one forward pass used for reading, and it runs in ONNX Runtime. `training.fitting`
states the same layers in TensorFlow to get their gradients.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from PIL import Image

from greekglyph.imaging.frame import Ink
from greekglyph.recognition.line_cnn import onnx_file
from greekglyph.recognition.line_cnn.graph import Floats, as_input, build
from greekglyph.recognition.line_cnn.layers import STYLES, Layers
from greekglyph.system.cache import key_of, source_digest
from greekglyph.system.data_files import DATA
from greekglyph.system.onnx_runtime import cached_session, start_session

CALIBRATION_LINES = DATA / "calibration.png"
"""A few rendered lines end to end, which show the range of each layer's outputs.
Stored models are quantised by them, so they must stay as they are."""

# Once it has freed one large block, glibc keeps smaller ones for reuse instead of mapping fresh
# pages for each line.
np.empty(30 << 20, np.uint8)


class StoredWeights(dict[str, Floats]):
    """Weights just as a file has them. `key` stands for their content in the cache."""

    def __init__(self, key: str, weights: Mapping[str, Floats]) -> None:
        super().__init__(weights)
        self.key = key


@dataclass(frozen=True)
class Network:
    """`exact` reads in floating point. A network that `takes_grey` is given the shades of a grey
    scan, and any other its binarised ink. One that `reads_hand` is given a manuscript's lines."""

    weights: Mapping[str, Floats]
    layers: Layers
    takes_grey: bool = False
    exact: bool = False
    reads_hand: bool = False

    @property
    def tells_styles(self) -> bool:
        return f"{STYLES}.kernel" in self.weights

    def read(self, line: Ink) -> Floats:
        """For each step along a line image, the probability of each grapheme."""
        return self.read_with_styles(line)[0]

    def read_with_styles(self, line: Ink) -> tuple[Floats, Floats | None]:
        """Also the log odds of each style at each step, if the network tells them."""
        outputs = self._session.run(None, as_input(line, self.layers))
        return outputs[0], outputs[1] if self.tells_styles else None

    def __reduce__(self) -> tuple:
        """A worker makes its own session."""
        return Network, (self.weights, self.layers, self.takes_grey, self.exact, self.reads_hand)

    @cached_property
    def _session(self) -> Any:
        if not isinstance(self.weights, StoredWeights):
            return start_session(self._graph())
        made_by = map(source_digest, (__name__, build.__module__, onnx_file.__name__))
        key = key_of(self.weights.key, self.layers, self.exact, self.reads_hand, *made_by)
        return cached_session(key, self._graph)

    def _graph(self) -> bytes:
        # The calibration lines are print, and handwriting would overstep their ranges.
        if self.exact or self.reads_hand:
            return build(self.weights, self.layers)
        with Image.open(CALIBRATION_LINES) as lines:
            given = as_input(np.asarray(lines), self.layers)
        outputs = start_session(build(self.weights, self.layers)).run(None, given)
        ranges = [float(each.max()) for each in outputs[1 + self.tells_styles :]]
        return build(self.weights, self.layers, ranges)
