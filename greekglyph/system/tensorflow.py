"""Importing TensorFlow without its chatter."""

import os
import sys
import tempfile
from functools import cache
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType

from greekglyph.errors import GreekglyphError


@cache
def tensorflow() -> ModuleType:
    if find_spec("tensorflow") is None:
        raise GreekglyphError(
            "training needs TensorFlow, which is not installed and may have no build for this "
            "machine or this Python; train elsewhere, and correct here with that model"
        )
    os.environ.setdefault("TF_CPP_MIN_LOG_LEVEL", "3")
    # Its C++ libraries log to the file descriptor before they read their own settings.
    sys.stderr.flush()
    saved = os.dup(2)
    with tempfile.TemporaryFile() as sink:
        os.dup2(sink.fileno(), 2)
        try:
            import tensorflow as tf

            tf.config.list_physical_devices()
        finally:
            os.dup2(saved, 2)
            os.close(saved)
    return tf


def quickest_precision() -> str:
    """bfloat16 is nearly twice as quick, where both the processor and oneDNN have it."""
    described = Path("/proc/cpuinfo")
    has_it = described.is_file() and "avx512_bf16" in described.read_text(errors="replace")
    is_off = os.environ.get("TF_ENABLE_ONEDNN_OPTS", "1").lower() in ("0", "false")
    return "bfloat16" if has_it and not is_off else "float32"
