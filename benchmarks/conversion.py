"""Convert many copies of a PAGE file to ALTO, beside ocrd-page-to-alto, and print the costs.

Each figure is of one whole process with one job, start-up included. Nothing is deleted until the
end, because ext4 makes files slowly for some minutes after many have been deleted.
"""

import argparse
import shutil
import sys
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory, mkdtemp

from processes import Usage, measure

from greekglyph.jobs.convert import convert_page

ROOT = Path(__file__).resolve().parent.parent
SAMPLE = ROOT / "training_data" / "sample_book" / "ocr" / "page1.xml"
TURNS = 5
"""The converters are timed in turns, because the speed of a shared machine drifts."""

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


def run(pages: Path, rival: Path | None) -> Usage:
    output = Path(mkdtemp(dir=pages.parent), "alto")
    if rival:
        return measure(rival, "-c", RIVAL, pages, output)
    options = "--to", "alto", "-o", output, "--jobs", 1
    return measure(sys.executable, "-m", "greekglyph", "convert", pages, *options)


def copies(page: bytes, count: int, work: str) -> Path:
    pages = Path(mkdtemp(dir=work))
    for number in range(count):
        (pages / f"{number}.xml").write_bytes(page)
    return pages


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
    with TemporaryDirectory() as work:
        folders = {count: copies(page, count, work) for count in {count for _, count, _ in runs}}
        turns = [[run(folders[count], rival) for _, count, rival in runs] for _ in range(TURNS)]
    print("| Converter | Pages | CPU seconds | Pages a CPU second | Peak MB |")
    print("|---|---|---|---|---|")
    for (name, count, _), used in zip(runs, zip(*turns, strict=True), strict=True):
        cpu, megabytes = median(each.cpu for each in used), max(each.megabytes for each in used)
        print(f"| {name} | {count:,} | {cpu:.1f} | {count / cpu:.1f} | {megabytes:.0f} |")
    if arguments.rival:
        ratios = sorted(theirs.cpu / ours.cpu for _, ours, theirs in turns)
        print(f"\n{median(ratios):.2f} times as fast ({ratios[0]:.2f} to {ratios[-1]:.2f})")


if __name__ == "__main__":
    main()
