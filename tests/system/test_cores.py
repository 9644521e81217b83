import threading
import time

import pytest

from greekglyph.system.cores import in_threads


@pytest.mark.parametrize("threads", [0, 1, 2, 9])
@pytest.mark.parametrize("count", [0, 1, 50])
def test_results_come_in_the_order_of_the_items(threads, count):
    def slowly(number):
        time.sleep(number % 3 / 2000)
        return -number

    assert in_threads(slowly, range(count), threads) == [-n for n in range(count)]


@pytest.mark.parametrize("in_caller", [False, True])
def test_an_error_in_either_thread_stops_both_and_is_raised(in_caller):
    caller, both, begun = threading.current_thread(), threading.Barrier(2, timeout=30), []

    def work(number):
        begun.append(number)
        if number < 2:
            both.wait()
        if (threading.current_thread() is caller) == in_caller:
            raise KeyError(number)
        time.sleep(0.01)

    with pytest.raises(KeyError):
        in_threads(work, range(1000), 2)
    assert len(begun) < 1000
