"""The line network that an index keeps, so that it outlives the model it was made with.

It carries its own layer plan and frame, and runs without compiled kernels: loading those takes
longer than a whole query may.
"""

import hashlib
import io
import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

from greekglyph.imaging.frame import BASELINE, HEIGHT, STEP, X_HEIGHT, Ink

if TYPE_CHECKING:
    from greekglyph.correction.model import Model
    from greekglyph.recognition.posteriors import Recogniser

Floats = NDArray[np.float32]


class Frame(NamedTuple):
    height: int = HEIGHT
    x_height: int = X_HEIGHT
    baseline: int = BASELINE
    step: int = STEP


@dataclass(frozen=True, eq=False)
class StoredNetwork:
    """`layers` are the network's convolutions, each as the fields of a `network.Layer`."""

    letters: tuple[str, ...]
    frame: Frame
    layers: tuple[Mapping[str, Any], ...]
    weights: Mapping[str, Floats]

    @classmethod
    def of(cls, model: "Model") -> "StoredNetwork":
        from greekglyph.recognition.line_cnn.network import LAYERS

        layers = tuple(layer._asdict() for layer in LAYERS)
        whole = cls(model.alphabet.letters, Frame(), layers, model.network.weights)
        return cls.from_bytes(whole.to_bytes())

    @classmethod
    def from_bytes(cls, data: bytes) -> "StoredNetwork":
        with np.load(io.BytesIO(data), allow_pickle=False) as arrays:
            plan = json.loads(arrays["plan"].tobytes())
            weights = {k: arrays[k].astype(np.float32) for k in arrays.files if k != "plan"}
        return cls(tuple(plan["letters"]), Frame(*plan["frame"]), tuple(plan["layers"]), weights)

    def to_bytes(self) -> bytes:
        arrays: dict[str, Any] = {k: v.astype(np.float16) for k, v in self.weights.items()}
        np.savez(buffer := io.BytesIO(), plan=np.frombuffer(self._plan(), np.uint8), **arrays)
        return buffer.getvalue()

    @cached_property
    def digest(self) -> bytes:
        weights = (self.weights[name].tobytes() for name in sorted(self.weights))
        return hashlib.sha256(b"".join([self._plan(), *weights])).digest()

    def quickest(self) -> "Recogniser":
        """For whole pages: the compiled network, if this release's has the same layers."""
        from greekglyph.recognition.line_cnn.network import LAYERS, Network

        is_same = json.dumps(self.layers) == json.dumps([layer._asdict() for layer in LAYERS])
        return Network(self.weights) if is_same else self

    def read(self, line: Ink) -> Floats:
        """One row of probabilities for each step of a line in the frame."""
        x = line.T[:, :, None].astype(np.float32) / np.float32(255)
        for layer in self.layers:
            y = self._convolve(x, layer)
            x = x + y if layer["residual"] else y
        logits = x[:, 0] @ self.weights["graphemes.kernel"] + self.weights["graphemes.bias"]
        shares = np.exp(np.maximum(logits - logits.max(axis=1, keepdims=True), -40))
        return shares / shares.sum(axis=1, keepdims=True)

    def _convolve(self, x: Floats, layer: Mapping[str, Any]) -> Floats:
        kernel, bias = (self.weights[f"{layer['name']}.{part}"] for part in ("kernel", "bias"))
        (along, down), dilation = layer["padding"], layer["dilation"]
        padded = np.zeros((len(x) + 2 * along, x.shape[1] + 2 * down, x.shape[2]), np.float32)
        padded[along : along + len(x), down : down + x.shape[1]] = x
        reach = (dilation * (len(kernel) - 1) + 1, kernel.shape[1], x.shape[2])
        windows = sliding_window_view(padded, reach)
        patches = windows[:: layer["stride"][0], :: layer["stride"][1], 0, ::dilation]
        y = patches.reshape(-1, kernel[..., 0].size) @ kernel.reshape(-1, len(bias))
        y += bias
        return np.maximum(y, 0, out=y).reshape(*patches.shape[:2], -1)

    def _plan(self) -> bytes:
        plan = {"letters": self.letters, "frame": self.frame, "layers": self.layers}
        return json.dumps(plan).encode()
