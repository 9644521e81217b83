"""The quantised line finder's graph in, the same out, with its first layer run a band at a time.

That layer stays in floating point. On a whole page its outputs take 50 MB before they are rounded
to bytes, and fresh memory takes longer to get than the layer takes to run.
"""

from typing import Any

import numpy as np
import onnx
from onnx import NodeProto, helper, numpy_helper

BANDS = 8
"""Twice this divides `TILE`, so that every band has an even number of rows."""


def in_bands(graph: bytes) -> bytes:
    model = onnx.load_from_string(graph)
    nodes: list[NodeProto] = []

    def node(kind: str, *inputs: str, like: NodeProto | None = None, **attributes: Any) -> str:
        nodes.append(helper.make_node(kind, inputs, [f"band{len(nodes)}"], **attributes))
        nodes[-1].attribute.extend(like.attribute if like else ())
        return nodes[-1].output[0]

    def numbers(*values: int) -> str:
        name = f"numbers{len(model.graph.initializer)}"
        model.graph.initializer.append(numpy_helper.from_array(np.array(values, np.int64), name))
        return name

    def taking(name: str) -> NodeProto:
        [found] = [each for each in model.graph.node if name in each.input]
        model.graph.node.remove(found)
        return found

    conv = taking("page")
    rounding = taking(taking(conv.output[0]).output[0])  # after the ReLU
    # The blank rows above and below are added to the page, so that a band gets its neighbours'.
    next(each for each in conv.attribute if each.name == "pads").ints[:] = 0, 1, 0, 1
    page = node("Pad", "page", numbers(0, 0, 1, 0, 0, 0, 1, 0))
    rows = node("Div", node("Shape", "page", start=2, end=3), numbers(BANDS))
    bands = []
    for number in range(BANDS):
        top = node("Mul", rows, numbers(number))
        bottom = node("Add", node("Mul", rows, numbers(number + 1)), numbers(2))
        x = node("Conv", node("Slice", page, top, bottom, numbers(2)), *conv.input[1:], like=conv)
        bands.append(node("QuantizeLinear", node("Relu", x), *rounding.input[1:]))
    node("Concat", *bands, axis=2)
    nodes[-1].output[0] = rounding.output[0]
    for each in reversed(nodes):
        model.graph.node.insert(0, each)
    return model.SerializeToString()
