"""Starting a network in ONNX Runtime, so that it gives the same result on any number of cores."""

from typing import Any


def start_session(graph: bytes) -> Any:
    import onnxruntime

    # For Windows's event tracing, and for a program that loaded ONNX Runtime before greekglyph.
    # Everything else is stopped by `system.telemetry`.
    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    # Pages share the cores, and a sum that threads share would be rounded differently.
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.enable_mem_pattern, options.log_severity_level = False, 3
    return onnxruntime.InferenceSession(graph, options, ["CPUExecutionProvider"])
