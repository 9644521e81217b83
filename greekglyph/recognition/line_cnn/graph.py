"""The line network's stored arrays in, its ONNX graph out, in floating point or in int8.

int8 quantisation doubles the speed. Each layer's outputs then take 256 values, spread over
the range that they had on a few calibration lines, and each channel's weights take 127: with more,
processors without VNNI would overflow. Every step is stated in floating point between nodes that
quantise and dequantise, which is the form that ONNX Runtime turns into integer kernels.
"""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from greekglyph.imaging.frame import Ink
from greekglyph.recognition.line_cnn import onnx_file
from greekglyph.recognition.line_cnn.layers import OUTPUT, STYLES, Layer

Floats = NDArray[np.float32]
INPUT = "line"
LARGEST_WEIGHT = 63


def build(
    weights: Mapping[str, Floats], layers: Sequence[Layer], ranges: Sequence[float] | None = None
) -> bytes:
    """The outputs are the posteriors and, if the network tells them, the logits of the styles.

    Without `ranges` the graph works in floating point, and its last outputs are those whose
    ranges it would take.
    """
    graph = _Graph(ranges)
    scale = np.float32(1 / 255)
    x = graph.node("Transpose", INPUT, perm=(0, 3, 1, 2))
    x = graph.node("DequantizeLinear", x, *graph.scaled_by(scale))
    for layer in layers:
        kernel, bias = weights[f"{layer.name}.kernel"], weights[f"{layer.name}.bias"]
        if layer == layers[0] and layer.takes_squares:
            kernel, layer = _on_squares(kernel), layer.on_squares()
        y, scale = graph.rounded(graph.node("GlobalAveragePool", x)) if layer.pooled else (x, scale)
        y, scale = graph.rounded(graph.node("Relu", graph.convolved(y, scale, kernel, bias, layer)))
        x, scale = graph.rounded(graph.node("Add", x, y)) if layer.residual else (y, scale)
    x = graph.by_step(x, scale)
    outputs = []
    for name in (OUTPUT, STYLES):
        if f"{name}.kernel" in weights:
            matrix, bias = weights[f"{name}.kernel"], weights[f"{name}.bias"]
            outputs.append(graph.linear(x, scale, matrix, bias))
    return graph.finished(graph.node("Softmax", outputs[0]), *outputs[1:])


def as_input(line: Ink, layers: Sequence[Layer]) -> dict[str, Ink]:
    side = 2 if layers[0].takes_squares else 1
    # Two neighbours along the line are moved as one number.
    columns = np.ascontiguousarray(line).view(f"u{side}").T.copy().view(np.uint8)
    return {INPUT: columns.reshape(1, len(columns), -1, side * side)}


def _on_squares(kernel: Floats) -> Floats:
    """The same kernel for squares of four pixels as channels, which fill the vector units."""
    along, down = (side // 2 for side in kernel.shape[:2])
    kernel = kernel.reshape(along, 2, down, 2, -1).transpose(0, 2, 3, 1, 4)
    return kernel.reshape(along, down, 4, -1)


class _Graph:
    """Each method adds nodes, and gives the name of their result."""

    def __init__(self, ranges: Sequence[float] | None) -> None:
        self._ranges = ranges
        self._nodes: list[bytes] = []
        self._constants: list[bytes] = []
        self._rounded: list[str] = []

    def node(self, kind: str, *inputs: str, **attributes: Any) -> str:
        name = f"{kind}{len(self._nodes)}"
        self._nodes.append(onnx_file.node(kind, inputs, name, attributes))
        return name

    def constant(self, array: Any) -> str:
        name = f"constant{len(self._constants)}"
        self._constants.append(onnx_file.tensor(name, np.asarray(array)))
        return name

    def scaled_by(self, scale: Any, kind: type = np.uint8) -> tuple[str, str]:
        return self.constant(scale), self.constant(np.zeros(np.shape(scale), kind))

    def rounded(self, x: str) -> tuple[str, np.float32]:
        """Also gives the step between its values."""
        self._rounded.append(x)
        if self._ranges is None:
            return x, np.float32(1)
        scale = np.float32(max(self._ranges[len(self._rounded) - 1], 1e-6) / 255)
        whole = self.node("QuantizeLinear", x, *self.scaled_by(scale))
        return self.node("DequantizeLinear", whole, *self.scaled_by(scale)), scale

    def convolved(
        self, x: str, scale: np.float32, kernel: Floats, bias: Floats, layer: Layer
    ) -> str:
        kernel = kernel.transpose(3, 2, 0, 1)
        if self._ranges is None:
            inputs = self.constant(kernel), self.constant(bias)
        else:
            steps = _steps(kernel, (1, 2, 3))
            whole = self._whole(kernel / steps[:, None, None, None], steps, np.int8)
            inputs = whole, self._whole(bias / (steps * scale), steps * scale, np.int32)
        shape = {"strides": layer.stride, "pads": 2 * layer.padding}
        return self.node("Conv", x, *inputs, dilations=(layer.dilation, 1), **shape)

    def by_step(self, x: str, scale: np.float32) -> str:
        """A row for each step, as the integer kernels have them already."""
        if self._ranges is not None:
            x = self.node("QuantizeLinear", x, *self.scaled_by(scale))
        return self.node("Flatten", self.node("Transpose", x, perm=(0, 2, 3, 1)), axis=3)

    def linear(self, x: str, scale: np.float32, matrix: Floats, bias: Floats) -> str:
        """The sums are not rounded again: 256 values would be too few for the logits."""
        if self._ranges is None:
            return self.node(
                "Add", self.node("MatMul", x, self.constant(matrix)), self.constant(bias)
            )
        steps = _steps(matrix, (0,))
        whole = self.constant(np.round(matrix / steps).astype(np.int8))
        scales = self.constant(scale), self.constant(steps)
        return self.node("MatMulIntegerToFloat", x, whole, *scales, "", "", self.constant(bias))

    def finished(self, *results: str) -> bytes:
        outputs = [*results, *(self._rounded if self._ranges is None else ())]
        return onnx_file.model(self._nodes, self._constants, INPUT, outputs)

    def _whole(self, values: NDArray, steps: NDArray, kind: type) -> str:
        whole = self.constant(np.round(values).clip(-(2**30), 2**30).astype(kind))
        return self.node("DequantizeLinear", whole, *self.scaled_by(steps, kind), axis=0)


def _steps(kernel: Floats, axes: tuple[int, ...]) -> Floats:
    return (np.abs(kernel).max(axis=axes).clip(1e-6) / LARGEST_WEIGHT).astype(np.float32)
