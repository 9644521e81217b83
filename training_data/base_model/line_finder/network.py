"""The line finder's network in Keras, its loss, and its export to ONNX.

It is a U-Net (Ronneberger et al. 2015) that halves the page five times, so each pixel of the maps
sees about ten lines up and down. That is what tells a gutter from a river of spaces. To be quick
it stops at a quarter of the page's size, where each pixel gives the maps of four.
"""

from typing import Any

import numpy as np
from onnx import NodeProto, TensorProto, helper, numpy_helper

from greekglyph.detection.maps import STRIDE, Channel
from greekglyph.system.tensorflow import tensorflow

STEM, WIDTHS = 16, (24, 40, 64, 64)
"""Channels at a half of the page's size, and at a quarter, an eighth and so on."""
LOSS_WEIGHTS = {
    Channel.MARGIN: 1.5,
    Channel.HANDWRITTEN: 0.15,
    Channel.OTHER_SCRIPT: 0.15,
    Channel.SIZE: 1.0,
    Channel.DROP: 0.7,
}
"""Beside a weight of one for the cores."""


def u_net() -> Any:
    keras = tensorflow().keras
    layers = keras.layers

    def convolved(x: Any, width: int, side: int = 3, stride: int = 1, **options: Any) -> Any:
        options = {"activation": "relu", "kernel_initializer": "he_normal"} | options
        return layers.Conv2D(width, side, stride, "same", **options)(x)

    def residual(x: Any) -> Any:
        small = keras.initializers.VarianceScaling(0.3)
        return layers.Add()([x, convolved(x, x.shape[-1], kernel_initializer=small)])

    linear: dict[str, Any] = {"activation": None, "kernel_initializer": "glorot_normal"}
    page = keras.Input((None, None, 1))
    x, skips = convolved(page, STEM, 4, 2), []
    for width in WIDTHS:
        skips.append(x := residual(convolved(x, width, stride=2)))
    x = residual(residual(x))
    for skip in skips[-2::-1]:
        x = layers.UpSampling2D()(convolved(x, skip.shape[-1], 1, **linear))
        x = convolved(layers.Add()([x, skip]), skip.shape[-1])
        x = x if skip is skips[0] else residual(x)
    maps = convolved(residual(x), STRIDE**2 * len(Channel), 1, **linear)
    return keras.Model(page, maps)


def loss(wanted: Any, outputs: Any) -> Any:
    """`wanted` is a crop's maps, with the pixels' weights as a further channel."""
    tf = tensorflow()
    *targets, weights = tf.unstack(wanted, axis=-1)
    given = tf.unstack(tf.nn.depth_to_space(outputs, STRIDE), axis=-1)
    total = tf.nn.sigmoid_cross_entropy_with_logits(targets[Channel.CORE], given[Channel.CORE])
    for channel, weight in LOSS_WEIGHTS.items():
        if channel in (Channel.SIZE, Channel.DROP):
            error = tf.abs(targets[channel] - given[channel])
        else:
            error = tf.nn.sigmoid_cross_entropy_with_logits(targets[channel], given[channel])
        total += weight * targets[Channel.CORE] * error
    return tf.reduce_mean(weights * total)


def as_onnx(model: Any) -> bytes:
    """It takes a page of ink from 0 to 1, and gives the maps with their channels last.

    Kernels are stored as int8, to keep the file small.
    """
    layers = tensorflow().keras.layers
    names = {model.input.name: "page"}
    nodes: list[NodeProto] = []
    constants: list[TensorProto] = []

    def node(kind: str, *inputs: str, **attributes: Any) -> str:
        nodes.append(helper.make_node(kind, inputs, [f"{kind}{len(nodes)}"], **attributes))
        return nodes[-1].output[0]

    def constant(array: Any) -> str:
        constants.append(numpy_helper.from_array(np.asarray(array), f"constant{len(constants)}"))
        return constants[-1].name

    def quantised(kernel: Any) -> str:
        steps = np.abs(kernel).max(axis=(1, 2, 3), keepdims=True).clip(1e-9) / 127
        stored = constant(np.round(kernel / steps).astype(np.int8))
        return node("Mul", node("Cast", stored, to=TensorProto.FLOAT), constant(steps))

    for layer in model.layers[1:-1]:
        inputs = [names[tensor.name] for tensor in tensorflow().nest.flatten(layer.input)]
        if isinstance(layer, layers.Conv2D):
            kernel, bias = layer.get_weights()
            spare = layer.kernel_size[0] - layer.strides[0]
            pads = [spare // 2] * 2 + [spare - spare // 2] * 2
            arrays = quantised(kernel.transpose(3, 2, 0, 1)), constant(bias)
            x = node("Conv", *inputs, *arrays, strides=layer.strides, pads=pads)
            x = node("Relu", x) if layer.activation.__name__ == "relu" else x
        elif isinstance(layer, layers.UpSampling2D):
            modes = {"coordinate_transformation_mode": "asymmetric", "nearest_mode": "floor"}
            x = node("Resize", *inputs, "", constant(np.array([1, 1, 2, 2], np.float32)), **modes)
        else:
            x = node("Add", *inputs)
        names[layer.output.name] = x
    # The last layer is a product for each row of the maps, which leaves no pixel to be moved.
    kernel, bias = model.layers[-1].get_weights()
    width = kernel.shape[2]
    x = node("Reshape", node("Transpose", x, perm=(0, 2, 3, 1)), constant([0, 0, 1, -1, width]))
    x = node("MatMul", x, constant(kernel.reshape(width, STRIDE, -1).transpose(1, 0, 2)))
    maps = node("Add", x, constant(bias.reshape(STRIDE, 1, -1)))
    given = helper.make_tensor_value_info("page", TensorProto.FLOAT, [1, 1, "rows", "columns"])
    made = helper.make_tensor_value_info(maps, TensorProto.FLOAT, [1, None, STRIDE, None, None])
    graph = helper.make_graph(nodes, "line finder", [given], [made], constants)
    opsets = [helper.make_opsetid("", 17)]
    return helper.make_model(graph, ir_version=8, opset_imports=opsets).SerializeToString()
