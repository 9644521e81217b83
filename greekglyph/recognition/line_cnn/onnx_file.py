"""Just enough of ONNX's wire format to state a graph.

The `onnx` package would do this, but importing it takes as long as correcting several pages. The
numbers are those of the fields in `onnx.proto`; the tests have that package check the result.
"""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

TYPES = {"float32": 1, "uint8": 2, "int8": 3, "int32": 6, "int64": 7}
_IR_VERSION, _OPSET = 8, 17
_INT, _INTS = 2, 7
_RUNTIME, _OF_RUNTIME = "com.microsoft", {"MatMulIntegerToFloat"}
"""The domain of ONNX Runtime's own operators, and those of them that are used."""


def node(kind: str, inputs: Sequence[str], output: str, attributes: Mapping) -> bytes:
    stated = [
        _fields((1, name), (3, value), (20, _INT))
        if isinstance(value, int)
        else _fields((1, name), (8, list(value)), (20, _INTS))
        for name, value in attributes.items()
    ]
    domain = _RUNTIME if kind in _OF_RUNTIME else ""
    return _fields((1, list(inputs)), (2, output), (4, kind), (5, stated), (7, domain))


def tensor(name: str, array: NDArray) -> bytes:
    data = np.ascontiguousarray(array, array.dtype.newbyteorder("<")).tobytes()
    return _fields((1, list(array.shape)), (2, TYPES[array.dtype.name]), (8, name), (9, data))


def model(nodes: list[bytes], tensors: list[bytes], image: str, outputs: Sequence[str]) -> bytes:
    """`image` is the one input: four dimensions of uint8."""
    shape = _fields((1, [b""] * 4))
    given = _fields((1, image), (2, _fields((1, _fields((1, TYPES["uint8"]), (2, shape))))))
    wanted = [_fields((1, name)) for name in outputs]
    graph = _fields((1, nodes), (2, "line network"), (5, tensors), (11, given), (12, wanted))
    domains = [_fields((2, _OPSET)), _fields((1, _RUNTIME), (2, 1))]
    return _fields((1, _IR_VERSION), (7, graph), (8, domains))


def _fields(*fields: tuple[int, int | str | bytes | list]) -> bytes:
    parts = []
    for number, values in fields:
        for value in values if isinstance(values, list) else [values]:
            if isinstance(value, int):
                parts += [_varint(number << 3), _varint(value)]
            else:
                data = value.encode() if isinstance(value, str) else value
                parts += [_varint(number << 3 | 2), _varint(len(data)), data]
    return b"".join(parts)


def _varint(value: int) -> bytes:
    return bytes([value]) if value < 128 else bytes([value & 127 | 128]) + _varint(value >> 7)
