"""The command line that the builds of the networks share."""

import argparse
import os
from pathlib import Path

from greekglyph.system.data_files import DATA


def build_options(description: str | None, steps: int, work: str) -> argparse.Namespace:
    """`steps`, `output` and `work`; and `data`, the folder of the sources."""
    parser = argparse.ArgumentParser(description=description)
    parser.add_argument("--steps", type=int, default=steps)
    parser.add_argument("--output", type=Path, default=DATA, help="a folder")
    parser.add_argument("--work", type=Path, default=Path(work), help="a folder")
    parser.set_defaults(data=Path(os.environ.get("GREEKGLYPH_DATA", "../shared")))
    return parser.parse_args()
