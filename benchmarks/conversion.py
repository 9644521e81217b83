"""Convert many copies of a PAGE file to ALTO, beside ocrd-page-to-alto, and print the costs.

Each figure is of one whole process with one job, start-up included.
"""

import argparse
import shutil
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from processes import Usage, measure

from greekglyph.jobs.convert import convert_page

ROOT = Path(__file__).resolve().parent.parent
SAMPLE = ROOT / "training_data" / "sample_book" / "ocr" / "page1.xml"

# Its own command takes one file, which would charge it a start-up for every page.
RIVAL = """
import logging, pathlib, sys
from ocrd_page_to_alto.convert import OcrdPageAltoConverter
logging.disable(logging.CRITICAL)
(output := pathlib.Path(sys.argv[2])).mkdir()
for page in pathlib.Path(sys.argv[1]).iterdir():
    converter = OcrdPageAltoConverter(page_filename=str(page), check_border=False)
    converter.convert()
    (output / page.name).write_text(str(converter), encoding="utf-8")
"""


def run(page: bytes, count: int, rival: Path | None = None) -> Usage:
    with TemporaryDirectory() as folder:
        pages, output = Path(folder, "pages"), Path(folder, "alto")
        pages.mkdir()
        for number in range(count):
            (pages / f"{number}.xml").write_bytes(page)
        if rival:
            return measure(rival, "-c", RIVAL, pages, output)
        options = "--to", "alto", "-o", output, "--jobs", 1
        return measure(sys.executable, "-m", "greekglyph", "convert", pages, *options)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--page", type=Path, help="a PAGE file; else one of the sample book")
    parser.add_argument("--pages", type=int, default=1000)
    parser.add_argument("--rival", type=shutil.which, help="a Python that has ocrd-page-to-alto")
    arguments = parser.parse_args()
    page = arguments.page.read_bytes() if arguments.page else convert_page(SAMPLE, "page").data
    runs = [("greekglyph", max(1, arguments.pages // 10), None)]
    runs.append(("greekglyph", arguments.pages, None))
    if arguments.rival:
        runs.append(("ocrd-page-to-alto", arguments.pages, arguments.rival))
    print("| Converter | Pages | CPU seconds | Pages a CPU second | Peak MB |")
    print("|---|---|---|---|---|")
    for name, count, rival in runs:
        usage = run(page, count, rival)
        figures = f"{usage.cpu:.1f} | {count / usage.cpu:.1f} | {usage.megabytes:.0f}"
        print(f"| {name} | {count:,} | {figures} |", flush=True)


if __name__ == "__main__":
    main()
