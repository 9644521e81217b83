"""Starting a network in ONNX Runtime, so that it gives the same result on any number of cores."""

from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

from greekglyph.system.cache import find_bytes, key_of, store_bytes
from greekglyph.system.processor import processor

_ARENA_BYTES = 32 << 20
"""Enough for the line finder on a dense page. Only the part that is used takes up memory."""


def start_session(graph: bytes, **settings: Any) -> Any:
    """`settings` are further fields of ONNX Runtime's `SessionOptions`."""
    import onnxruntime

    # For Windows's event tracing, and for a program that loaded ONNX Runtime before greekglyph.
    # Everything else is stopped by `system.telemetry`.
    onnxruntime.disable_telemetry_events()
    options = onnxruntime.SessionOptions()
    # Pages share the cores, and a sum that threads share would be rounded differently.
    options.intra_op_num_threads = options.inter_op_num_threads = 1
    options.enable_mem_pattern, options.log_severity_level = False, 3
    _share_arena()
    options.add_session_config_entry("session.use_env_allocators", "1")
    for name, value in settings.items():
        setattr(options, name, value)
    return onnxruntime.InferenceSession(graph, options, ["CPUExecutionProvider"])


@cache
def _share_arena() -> None:
    """One block for all the networks, so that each reuses the memory that another has touched."""
    import onnxruntime as ort

    kind = ort.OrtAllocatorType.ORT_ARENA_ALLOCATOR
    memory = ort.OrtMemoryInfo("Cpu", kind, 0, ort.OrtMemType.DEFAULT)
    with suppress(RuntimeError):  # a program that calls us has shared one of its own
        ort.create_and_register_allocator(
            memory, ort.OrtArenaCfg({"initial_chunk_size_bytes": _ARENA_BYTES})
        )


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
