"""Starting a network in ONNX Runtime, so that it gives the same result on any number of cores."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from greekglyph.system.cache import find_bytes, key_of, store_bytes
from greekglyph.system.processor import processor


def start_session(graph: bytes, **settings: Any) -> Any:
    """`settings` are further fields of ONNX Runtime's `SessionOptions`."""
    import onnxruntime

    # For Windows's event tracing, and for a program that loaded ONNX Runtime before greekglyph.
    # Everything else is stopped by `system.telemetry`.
    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    # Pages share the cores, and a sum that threads share would be rounded differently.
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    # It keeps no memory back, so what one layer has used is free for the next, and then for us.
    options.enable_mem_pattern = options.enable_cpu_mem_arena = options.enable_mem_reuse = False
    options.log_severity_level = 3
    for name, value in settings.items():
        setattr(options, name, value)
    return onnxruntime.InferenceSession(graph, options, ["CPUExecutionProvider"])


def cached_session(key: str, make_graph: Callable[[], bytes]) -> Any:
    """The graph that `key` stands for is made, and optimised for this processor, only once."""
    import onnxruntime

    if optimised := find_bytes(key := key_of(key, onnxruntime.__version__, processor())):
        as_it_is = onnxruntime.GraphOptimizationLevel.ORT_DISABLE_ALL
        return start_session(optimised, graph_optimization_level=as_it_is)
    graph = make_graph()
    # ONNX Runtime's errors, as for a full disk, have no common class.
    with suppress(Exception), TemporaryDirectory() as folder:
        session = start_session(graph, optimized_model_filepath=str(path := Path(folder, "graph")))
        store_bytes(key, path.read_bytes())
        return session
    return start_session(graph)
