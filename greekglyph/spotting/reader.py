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
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import Frame
from greekglyph.recognition.line_cnn.layers import Layer

if TYPE_CHECKING:
    from greekglyph.correction.model import Model
    from greekglyph.recognition.line_cnn.network import Network

Floats = NDArray[np.float32]


@dataclass(frozen=True, eq=False)
class StoredNetwork:
    """`layers` are the network's convolutions, each as the description of a `Layer`."""

    letters: tuple[str, ...]
    frame: Frame
    layers: tuple[Mapping[str, Any], ...]
    weights: Mapping[str, Floats]
    reads_hand: bool = False

    @classmethod
    def of(cls, model: "Model") -> "StoredNetwork":
        layers = tuple(layer.description for layer in model.network.layers)
        weights, reads_hand = model.network.weights, model.network.reads_hand
        whole = cls(model.alphabet.letters, Frame(), layers, weights, reads_hand)
        return cls.from_bytes(whole.to_bytes())

    @classmethod
    def from_bytes(cls, data: bytes) -> "StoredNetwork":
        with np.load(io.BytesIO(data), allow_pickle=False) as arrays:
            plan = json.loads(arrays["plan"].tobytes())
            weights = {k: arrays[k].astype(np.float32) for k in arrays.files if k != "plan"}
        letters, layers = tuple(plan["letters"]), tuple(plan["layers"])
        return cls(letters, Frame(*plan["frame"]), layers, weights, plan.get("hand") is True)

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

        layers = tuple(map(Layer.described_by, self.layers))
        # Lines of another frame have none to be calibrated on.
        return Network(
            self.weights, layers, exact=self.frame != Frame(), reads_hand=self.reads_hand
        )

    def _plan(self) -> bytes:
        plan = {"letters": self.letters, "frame": self.frame, "layers": self.layers}
        # Left out for print, so that its digest is the one that older indexes hold.
        return json.dumps(plan | ({"hand": True} if self.reads_hand else {})).encode()
