"""How long a query takes, and how much memory, on a large index made of copies of real pages."""

import json
import random
import subprocess
import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import cycle
from pathlib import Path
from statistics import median

from greekglyph.spotting.reader import StoredNetwork
from greekglyph.spotting.store import Content, Entry, PageRecord, open_index

LETTERS = "αβγδεζηθικλμνξοπρστυφχψω"
RUNS = 3
# A child's peak memory starts from its parent's, so the parent must be a small process.
_METER = """
import json, resource, subprocess, sys, time
start = time.perf_counter()
hits = subprocess.run(sys.argv[1:], stdout=subprocess.PIPE, check=True).stdout.count(b'"page"')
wall, used = time.perf_counter() - start, resource.getrusage(resource.RUSAGE_CHILDREN)
megabytes = used.ru_maxrss / (1 << (20 if sys.platform == "darwin" else 10))
print(json.dumps([hits, wall, used.ru_utime + used.ru_stime, megabytes]))
"""


def build(
    path: Path, pages: Sequence[Content], reader: StoredNetwork, words: int, seed: int
) -> None:
    """Copies alone would have a small vocabulary, which is quick to search. So in each copy a word
    that occurs only once is filed under a new spelling."""
    rng = random.Random(seed)
    counts = Counter(entry.reading for page in pages for entry in page.entries)

    def varied(entry: Entry) -> Entry:
        word = entry.reading
        if counts[word] > 1 or len(word) < 5:
            return entry
        at = rng.randrange(len(word))
        return entry._replace(reading=word[:at] + rng.choice(LETTERS) + word[at + 1 :])

    with open_index(path, writing=True) as store:
        # The file is thrown away, so it need not survive a crash.
        for setting in ("journal_mode = OFF", "synchronous = OFF", "cache_size = -1000000"):
            store.database.execute(f"PRAGMA {setting}")
        for number, page in enumerate(cycle(pages)):
            if words <= 0:
                break
            copy = replace(page, entries=[varied(entry) for entry in page.entries])
            store.add_page(PageRecord(f"page{number}", f"page{number}", b"", b""), reader, copy)
            words -= page.words


def describe(path: Path) -> str:
    with open_index(path) as store:
        words, keys = sum(page.words for page in store.pages().values()), store.keys(0, 1000)[0]
    return f"{words:,} words, {len(keys):,} keys, {path.stat().st_size / 1e6:,.0f} MB"


def measure(path: Path, options: Sequence[str]) -> list[float]:
    """Hits, wall seconds, CPU seconds and peak megabytes of the whole command: medians of RUNS."""
    spot = [sys.executable, "-m", "greekglyph", "spot", str(path), *options, "--json"]
    command = [sys.executable, "-c", _METER, *spot]
    runs = [json.loads(subprocess.check_output(command)) for _ in range(RUNS)]
    return [median(figures) for figures in zip(*runs, strict=True)]
