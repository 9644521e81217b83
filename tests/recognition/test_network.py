import numpy as np
import pytest
from numpy.lib.stride_tricks import sliding_window_view
from scipy.special import softmax

from greekglyph import Model
from greekglyph.imaging.frame import HEIGHT
from greekglyph.recognition.line_cnn import winograd
from greekglyph.recognition.line_cnn.network import Layer, Network


def read_plainly(network, line):
    """The slow twin of `Network.read`: every convolution as a sum over its windows."""
    x = line.T[:, :, None] / 255
    for layer in network.layers:
        kernel, bias = (network.weights[f"{layer.name}.{part}"] for part in ("kernel", "bias"))
        along, down = layer.padding
        padded = np.pad(x, ((along, along), (down, down), (0, 0)))
        reach = (layer.dilation * (len(kernel) - 1) + 1, *kernel.shape[1:3])
        windows = sliding_window_view(padded, reach)
        patches = windows[:: layer.stride[0], :: layer.stride[1], 0, :: layer.dilation]
        y = np.maximum(np.tensordot(patches, kernel, 3) + bias, 0)
        x = x + y if layer.residual else y
    logits = x[:, 0] @ network.weights["graphemes.kernel"] + network.weights["graphemes.bias"]
    return softmax(logits, axis=1)


@pytest.mark.parametrize("dilation", [1, 2, 4])
@pytest.mark.parametrize("length", [1, 5, 16, 23])
def test_winograds_convolution_equals_the_plain_sum(length, dilation):
    rng = np.random.default_rng(length)
    x, kernel = rng.normal(size=(length, 6, 5)), rng.normal(size=(3, 3, 5, 7))
    padded = np.pad(x, ((dilation, dilation), (1, 1), (0, 0)))
    plain = sum(
        padded[along * dilation :][:length, down : down + 6 : 2] @ kernel[along, down]
        for along in range(3)
        for down in range(3)
    )
    matrices = winograd.transformed(kernel.astype(np.float32))
    quick = winograd.convolve(x.astype(np.float32), matrices, (3, 2, 1), dilation)
    np.testing.assert_allclose(quick, plain, atol=1e-4)


@pytest.mark.parametrize("columns", [4, 20, 68, 300])
@pytest.mark.parametrize("share", [0, 0.01, 0.2])
def test_the_compiled_network_reads_as_plain_numpy_does(columns, share):
    rng = np.random.default_rng(columns)
    inked = rng.random((HEIGHT, columns)) < share
    line = (rng.integers(1, 256, inked.shape) * inked).astype(np.uint8)
    network = Model.built_in().network
    np.testing.assert_allclose(network.read(line), read_plainly(network, line), atol=1e-4)


def test_a_network_of_other_layers_reads_as_plain_numpy_does():
    rng = np.random.default_rng(0)
    layers = (
        Layer("columns", (4, HEIGHT), (4, 1), (0, 0), 8),
        Layer("near", (3, 1), (1, 1), (2, 0), 8, dilation=2, residual=True),
    )
    shapes = {"columns": (4, HEIGHT, 1, 8), "near": (3, 1, 8, 8), "graphemes": (8, 5)}
    weights = {}
    for name, shape in shapes.items():
        weights[f"{name}.kernel"] = rng.normal(0, 0.2, shape).astype(np.float32)
        weights[f"{name}.bias"] = rng.normal(0, 0.2, shape[-1]).astype(np.float32)
    network, line = Network(weights, layers), rng.integers(0, 256, (HEIGHT, 60), np.uint8)
    np.testing.assert_allclose(network.read(line), read_plainly(network, line), atol=1e-4)
