"""What processor this is, for the keys of code that was compiled for it."""

import platform
from contextlib import suppress
from functools import cache
from itertools import takewhile
from pathlib import Path

_TELLING = ("vendor_id", "cpu family", "model", "flags")
"""Of the fields that Linux gives on x86. Others, such as the clock's speed, change as it runs."""


@cache
def processor() -> tuple[str, ...]:
    """Its platform, its kind and its features. Linux tells them sooner than LLVM loads."""
    with suppress(OSError, KeyError, ValueError), Path("/proc/cpuinfo").open() as file:
        first = (line.partition(":") for line in takewhile(str.strip, file))
        fields = {name.strip(): value.strip() for name, _, value in first}
        return platform.machine(), *(fields[name] for name in _TELLING)
    from greekglyph.system.machine_code import host

    return host()
