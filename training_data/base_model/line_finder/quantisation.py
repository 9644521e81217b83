"""The line finder's graph in floating point in, the same in whole numbers out: twice as fast."""

import random
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
import onnx
from onnxruntime.quantization import CalibrationDataReader, QuantType, quantize_static
from onnxruntime.quantization.shape_inference import quant_pre_process

from line_finder.bands import in_bands
from line_finder.crops import random_crop
from line_finder.pages import LabelledPage

CROPS = 64
"""The range of each layer's outputs is measured on so many."""


class _Crops(CalibrationDataReader):
    def __init__(self, pages: Sequence[LabelledPage]) -> None:
        rng = random.Random(0)
        images = (random_crop(rng.choice(pages), rng).image for _ in range(CROPS))
        self._inputs = ({"page": image[None, None] / np.float32(255)} for image in images)

    def get_next(self) -> dict[str, np.ndarray] | None:
        return next(self._inputs, None)


def in_whole_numbers(graph: bytes, pages: Sequence[LabelledPage]) -> bytes:
    with TemporaryDirectory() as folder:
        given, folded, result = (Path(folder, f"{number}.onnx") for number in range(3))
        given.write_bytes(graph)
        quant_pre_process(given, folded, skip_symbolic_shape=True)
        model = onnx.load(folded)
        for node in model.graph.node:
            node.name = node.output[0]
        # Older versions of ONNX Runtime refuse the unused operator sets that were just added.
        del model.opset_import[1:]
        names = [node.name for node in model.graph.node]
        quantize_static(
            model,
            result,
            _Crops(pages),
            activation_type=QuantType.QUInt8,
            per_channel=True,
            # With weights of all eight bits, processors without VNNI would overflow.
            reduce_range=True,
            # The first layer is quicker in floating point, and the last needs its precision.
            nodes_to_exclude=names[:2] + names[-4:],
        )
        return in_bands(result.read_bytes())
