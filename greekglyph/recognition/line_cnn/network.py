"""The small convolutional network that reads a line: a line image in, CTC posteriors out.

This is the one forward pass used for reading, and it runs in ONNX Runtime. `training.fitting`
states the same layers in TensorFlow to get their gradients.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray
from PIL import Image

from greekglyph.imaging.frame import Ink
from greekglyph.recognition.line_cnn.graph import as_input, build
from greekglyph.recognition.line_cnn.layers import LAYERS, Layer
from greekglyph.system.onnx_runtime import start_session
from greekglyph.system.paths import DATA

CALIBRATION_LINES = DATA / "calibration.png"
"""A few rendered lines end to end, which show the range of each layer's outputs."""

# Once it has freed one large block, glibc keeps smaller ones for reuse instead of mapping fresh
# pages for each line.
np.empty(30 << 20, np.uint8)


@dataclass(frozen=True)
class Network:
    """`exact` reads in floating point, as a network of other layers than today's always does."""

    weights: Mapping[str, NDArray[np.float32]]
    layers: tuple[Layer, ...] = LAYERS
    exact: bool = False

    def read(self, line: Ink) -> NDArray[np.float32]:
        """For each step along a line image, the probability of each grapheme."""
        return self._session.run(None, as_input(line, self.layers))[0]

    def __reduce__(self) -> tuple:
        """A worker makes its own session."""
        return Network, (self.weights, self.layers, self.exact)

    @cached_property
    def _session(self) -> Any:
        session = start_session(build(self.weights, self.layers))
        if self.exact or self.layers != LAYERS:
            return session
        with Image.open(CALIBRATION_LINES) as lines:
            _, *outputs = session.run(None, as_input(np.asarray(lines), self.layers))
        return start_session(
            build(self.weights, self.layers, [float(each.max()) for each in outputs])
        )
