"""The copy of the line network that an index keeps, so that it outlives the model it was made with.

It is stored with its alphabet, its layers and the geometry of its line images. The code that runs
it is imported only on first use, because a typed query reads no image and must start quickly.
"""

import hashlib
import io
import json
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import BASELINE, HEIGHT, STEP, X_HEIGHT
from greekglyph.recognition.line_cnn.layers import LAYERS, Layer

if TYPE_CHECKING:
    from greekglyph.correction.model import Model
    from greekglyph.recognition.line_cnn.network import Network

Floats = NDArray[np.float32]


class Frame(NamedTuple):
    """The geometry of the line images that a network takes, in pixels."""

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
        """Identifies the network, so that pages that it has read are not read again."""
        weights = (self.weights[name].tobytes() for name in sorted(self.weights))
        return hashlib.sha256(b"".join([self._plan(), *weights])).digest()

    @cached_property
    def network(self) -> "Network":
        from greekglyph.recognition.line_cnn.network import Network

        layers = []
        for fields in self.layers:
            pairs = {name: tuple(fields[name]) for name in ("kernel", "stride", "padding")}
            layers.append(Layer(**{**fields, **pairs}))
        return Network(self.weights, tuple(layers))

    def _plan(self) -> bytes:
        plan = {"letters": self.letters, "frame": self.frame, "layers": self.layers}
        return json.dumps(plan).encode()
