"""The cores at hand, and sharing a list's items among them."""

import os
from collections import deque
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from typing import TypeVar

Item = TypeVar("Item")
Result = TypeVar("Result")

MOST_THREADS = 4
"""Between the compiled steps a thread holds the GIL, so more would mostly wait."""


def usable_cores() -> int:
    """Those that this process may use, which under SLURM are not all of the machine's."""
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1


def in_threads(
    function: Callable[[Item], Result], items: Sequence[Item], threads: int
) -> list[Result]:
    """Each thread, the caller's among them, takes the next item that is left.

    A task for each item would wake the caller as often, and it would compete for the GIL.
    """
    if (threads := min(threads, MOST_THREADS, len(items))) <= 1:
        return [function(item) for item in items]
    left, results = iter(range(len(items))), dict[int, Result]()

    def work() -> None:
        try:
            for number in left:
                results[number] = function(items[number])
        finally:
            deque(left, maxlen=0)  # uses them up, so that an error or Ctrl-C stops the others too

    with ThreadPoolExecutor(threads - 1) as pool:
        others = [pool.submit(work) for _ in range(threads - 1)]
        work()
    for each in others:
        each.result()
    return [results[number] for number in range(len(items))]
