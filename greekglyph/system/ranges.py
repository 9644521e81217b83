"""Lists of numbers as a print dialogue takes them: `12-40,55`."""

import re

from greekglyph.errors import GreekglyphError

_RANGE = re.compile(r"\s*(\d{1,9})\s*(?:([-–])\s*(\d{1,9})?\s*)?")


def numbers_in(ranges: str, count: int, what: str) -> list[int]:
    """The numbers, in order and each once, which must lie from 1 to `count`.

    `12-` runs to the end. `what` opens the message of an error, as "--pages takes numbers" does.
    """
    numbers: set[int] = set()
    for part in ranges.split(","):
        first = last = 0
        if match := _RANGE.fullmatch(part):
            first = int(match[1])
            last = int(match[3] or count) if match[2] else first
        if not 1 <= first <= last <= count:
            raise GreekglyphError(f"{what} from 1 to {count}, not {part!r}")
        numbers.update(range(first, last + 1))
    return sorted(numbers)
