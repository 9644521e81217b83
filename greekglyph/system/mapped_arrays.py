"""Arrays in the cache: a line of JSON, and then the arrays that it lists."""

import json
import math
import mmap
from collections.abc import Callable, Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from greekglyph.system.cache import find, store

Arrays = Mapping[str, NDArray[Any]]

_ALIGNMENT = 64


def cached_arrays(key: str, make: Callable[[], Arrays]) -> Arrays:
    """Read-only. Those from the cache are mapped, so only the parts that are used get read."""
    if (arrays := find(key, _mapped)) is None:
        made = make()
        store(key, lambda: _pieces(made))
        return find(key, _mapped) or made
    return arrays


def _mapped(path: Path) -> Arrays:
    with path.open("rb") as file:
        whole = mmap.mmap(file.fileno(), 0, access=mmap.ACCESS_READ)
    arrays = {}
    listed, end = json.loads(whole.readline()), whole.tell()
    for name, (kind, shape) in listed.items():
        start = end + -end % _ALIGNMENT
        arrays[name] = np.frombuffer(whole, kind, math.prod(shape), start).reshape(shape)
        end = start + arrays[name].nbytes
    return arrays


def _pieces(arrays: Arrays) -> Iterator[bytes]:
    listed = {name: (array.dtype.str, array.shape) for name, array in arrays.items()}
    yield (header := json.dumps(listed).encode() + b"\n")
    end = len(header)
    for array in arrays.values():
        yield (padding := bytes(-end % _ALIGNMENT))
        yield array.tobytes()
        end += len(padding) + array.nbytes
