"""A convolution of three taps along the line, with half the usual multiplications.

This is F(4, 3) of Lavin and Gray, "Fast Algorithms for Convolutional Neural Networks" (CVPR 2016).
A tile of six columns is mixed into six others, each of those is multiplied by a matrix of its
own, and the products are mixed into four columns of the result.
"""

import numpy as np
from numpy.typing import NDArray

from greekglyph.system.kernels import compiled

Floats = NDArray[np.float32]

_INPUT = np.array(
    [
        [4, 0, -5, 0, 1, 0],
        [0, -4, -4, 1, 1, 0],
        [0, 4, -4, -1, 1, 0],
        [0, -2, -1, 2, 1, 0],
        [0, 2, -1, -2, 1, 0],
        [0, 4, 0, -5, 0, 1],
    ],
    np.float32,
)
_TAPS = np.array([[6, 0, 0], [-4, -4, -4], [-4, 4, -4], [1, 2, 4], [1, -2, 4], [0, 0, 24]]) / 24
_OUTPUT = np.array(
    [[1, 1, 1, 1, 1, 0], [0, 1, -1, 2, -2, 0], [0, 1, 1, 4, 4, 0], [0, 1, -1, 8, -8, 1]], np.float32
)


def transformed(kernel: Floats) -> Floats:
    """The six matrices for a kernel of (3 along, down, channels in, channels out)."""
    return (_TAPS @ kernel.reshape(3, -1)).astype(np.float32).reshape(6, -1, kernel.shape[3])


def convolve(x: Floats, matrices: Floats, down: tuple[int, int, int], dilation: int) -> Floats:
    """`x` is (along, down, channels), and keeps its length. `down` is kernel, stride, padding."""
    (length, height, channels), (reach, stride, padding) = x.shape, down
    blocks = -(-length // (4 * dilation))
    padded = np.zeros(((4 * blocks + 2) * dilation, height + 2 * padding, channels), np.float32)
    padded[dilation : dilation + length, padding : padding + height] = x
    mixed = _mix_input(padded, reach, stride, dilation)
    products = mixed.reshape(6, -1, mixed.shape[3]) @ matrices
    y = _mix_output(products.reshape(6, blocks, -1))
    return y.reshape(-1, mixed.shape[2], matrices.shape[2])[:length]


@compiled(fastmath=True)
def _mix_input(x: Floats, reach: int, stride: int, dilation: int) -> Floats:
    length, height, channels = x.shape
    tiles, rows = (length - 2 * dilation) // 4, (height - reach) // stride + 1
    run = reach * channels
    mixed = np.empty((6, tiles, rows, run), np.float32)
    source, target = x.reshape(-1), mixed.reshape(-1)
    for tile in range(tiles):
        column = tile // dilation * 4 * dilation + tile % dilation
        for row in range(rows):
            read = (column * height + row * stride) * channels
            for k in range(6):
                write = ((k * tiles + tile) * rows + row) * run
                _mix(source, read, dilation * height * channels, _INPUT, k, target, write, run)
    return mixed


@compiled(fastmath=True)
def _mix_output(products: Floats) -> Floats:
    _, blocks, run = products.shape
    y = np.empty((blocks, 4, run), np.float32)
    source, target = products.reshape(-1), y.reshape(-1)
    for block in range(blocks):
        for k in range(4):
            _mix(source, block * run, blocks * run, _OUTPUT, k, target, (4 * block + k) * run, run)
    return y


@compiled(inline="always")
def _mix(
    source: Floats, read: int, gap: int, table: Floats, k: int, target: Floats, write: int, run: int
) -> None:
    """One weighted sum of six runs, `gap` apart. Unsigned indices let the loop vectorise."""
    start, apart, to = np.uint64(read), np.uint64(gap), np.uint64(write)
    for i in range(np.uint64(run)):
        total = np.float32(0)
        for j in range(np.uint64(6)):
            total += table[k, j] * source[start + j * apart + i]
        target[to + i] = total
