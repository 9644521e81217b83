from dataclasses import replace

import numpy as np
import pytest
from numpy.lib.stride_tricks import sliding_window_view
from scipy.special import softmax

from greekglyph import Model
from greekglyph.imaging.frame import HEIGHT
from greekglyph.recognition.line_cnn.graph import build
from greekglyph.recognition.line_cnn.layers import Layer
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.training.replay_set import load_replay_set


def read_plainly(network, line):
    """The slow twin of `Network.read`: every convolution as a sum over its windows."""
    x = line.T[:, :, None] / 255
    for layer in network.layers:
        kernel, bias = (network.weights[f"{layer.name}.{part}"] for part in ("kernel", "bias"))
        along, down = layer.padding
        given = x.mean(axis=0, keepdims=True) if layer.pooled else x
        padded = np.pad(given, ((along, along), (down, down), (0, 0)))
        reach = (layer.dilation * (len(kernel) - 1) + 1, *kernel.shape[1:3])
        windows = sliding_window_view(padded, reach)
        patches = windows[:: layer.stride[0], :: layer.stride[1], 0, :: layer.dilation]
        y = np.maximum(np.tensordot(patches, kernel, 3) + bias, 0)
        x = x + y if layer.residual else y
    logits = x[:, 0] @ network.weights["graphemes.kernel"] + network.weights["graphemes.bias"]
    return softmax(logits, axis=1)


def test_the_graph_is_sound_onnx():
    onnx = pytest.importorskip("onnx")
    network = Model.built_in().network
    for ranges in (None, [1.0] * 100):
        graph = onnx.load_from_string(build(network.weights, network.layers, ranges))
        shapes = onnx.shape_inference.infer_shapes(graph, check_type=True, strict_mode=True)
        kinds = {each.name: each.type.tensor_type.elem_type for each in shapes.graph.value_info}
        [steps] = [each.output[0] for each in graph.graph.node if each.op_type == "Flatten"]
        assert kinds[steps] == (onnx.TensorProto.UINT8 if ranges else onnx.TensorProto.FLOAT)
        if ranges is None:
            assert shapes.graph.output[0].type.tensor_type.elem_type == onnx.TensorProto.FLOAT
    # The checker does not know the int8 graph's last operator, so ONNX Runtime is asked.
    assert network.read(np.zeros((40, 40), np.uint8)).dtype == np.float32


def test_int8_reads_nearly_as_floating_point_does():
    network = Model.built_in().network
    line = np.hstack([line.image for line in load_replay_set()[20:60]])
    quick, exact = network.read(line), replace(network, exact=True).read(line)
    assert not np.array_equal(quick, exact)
    assert np.mean(quick.argmax(axis=1) == exact.argmax(axis=1)) > 0.98


@pytest.mark.parametrize("columns", [4, 20, 68, 300])
@pytest.mark.parametrize("share", [0, 0.01, 0.2])
def test_the_exact_network_reads_as_plain_numpy_does(columns, share):
    rng = np.random.default_rng(columns)
    inked = rng.random((HEIGHT, columns)) < share
    line = (rng.integers(1, 256, inked.shape) * inked).astype(np.uint8)
    network = replace(Model.built_in().network, exact=True)
    np.testing.assert_allclose(network.read(line), read_plainly(network, line), atol=1e-4)


def test_a_network_of_other_layers_reads_as_plain_numpy_does():
    rng = np.random.default_rng(0)
    layers = (
        Layer("columns", (4, HEIGHT), (4, 1), (0, 0), 8),
        Layer("line", (1, 1), (1, 1), (0, 0), 8, residual=True, pooled=True),
        Layer("near", (3, 1), (1, 1), (2, 0), 8, dilation=2, residual=True),
    )
    shapes = {"columns": (4, HEIGHT, 1, 8), "near": (3, 1, 8, 8), "graphemes": (8, 5)}
    shapes["line"] = (1, 1, 8, 8)
    weights = {}
    for name, shape in shapes.items():
        weights[f"{name}.kernel"] = rng.normal(0, 0.2, shape).astype(np.float32)
        weights[f"{name}.bias"] = rng.normal(0, 0.2, shape[-1]).astype(np.float32)
    network, line = (
        Network(weights, layers, exact=True),
        rng.integers(0, 256, (HEIGHT, 60), np.uint8),
    )
    np.testing.assert_allclose(network.read(line), read_plainly(network, line), atol=1e-4)
