import numpy as np
import pytest

from greekglyph import Model
from greekglyph.imaging.frame import HEIGHT
from greekglyph.recognition.line_cnn import winograd
from greekglyph.spotting.reader import StoredNetwork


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
    model = Model.built_in()
    np.testing.assert_allclose(
        model.network.read(line), StoredNetwork.of(model).read(line), atol=1e-4
    )
