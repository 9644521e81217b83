"""Measure time and memory, as whole processes beside Tesseract, and print them as Markdown.

GREEKGLYPH_DATA names the folder that holds `books/`; by default it is `shared`, beside the
repository. docs/speed.md explains each row.
"""

import argparse
import os
import platform
import re
import shutil
import sys
import time
from collections.abc import Callable, Iterable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from dataclasses import dataclass, field
from itertools import cycle, islice, product
from pathlib import Path
from statistics import fmean, median
from subprocess import PIPE, Popen
from tempfile import TemporaryDirectory, mkdtemp

from processes import CommandFailed, Usage, measure, small_cluster

ROOT = Path(__file__).resolve().parent.parent
GREEKGLYPH = (sys.executable, "-m", "greekglyph")
DENSE, LIGHT = "markezinis", "lobeck"
SHORT, SHORT_PAGES = "zonaras", slice(10, 38)
"""A short book of small pages, on which starting weighs most. Its OCR is made in the run."""
LANGUAGES = {DENSE: "grc", LIGHT: "grc+lat", SHORT: "grc"}
TURNS = 3
"""What is compared is timed in turns, because the speed of a shared machine drifts."""
VOLUMES, PAGES_PER_VOLUME = 161, 750
QUIET_BROWSER = ("--disable-background-networking", "--disable-component-update", "--disable-sync")

FLOOR = """
import sys, time
from pathlib import Path
import greekglyph
from greekglyph.detection.detector import LineDetector
from greekglyph.imaging import load
from greekglyph.recognition.line_cnn.network import Network

spent = []

def timed(owner, name):
    function = getattr(owner, name)
    def run(*arguments):
        start = time.thread_time()
        result = function(*arguments)
        spent.append(time.thread_time() - start)
        return result
    setattr(owner, name, run)

for step in (load, "decode_scan"), (LineDetector, "maps"), (Network, "read_with_styles"):
    timed(*step)
greekglyph.correct(sys.argv[1], sys.argv[2])
Path(sys.argv[3]).write_text(str(sum(spent)))
"""
"""What a run of `correct` spends on decoding the images and in the two networks."""
EMPTY_PAGE = """<alto xmlns="http://www.loc.gov/standards/alto/ns-v4#"><Layout>
<Page ID="p" PHYSICAL_IMG_NR="1" WIDTH="9" HEIGHT="9"><PrintSpace/></Page></Layout></alto>"""
_IMAGE_NAME = re.compile(r"(?<=<fileName>)[^<]*")


@dataclass(frozen=True)
class Row:
    job: str
    measured: str

    def __str__(self) -> str:
        return f"| {self.job} | {self.measured} |"


@dataclass
class Bench:
    """`share` shortens every run. `costs` gathers CPU seconds a page, for the calculation."""

    books: Path
    work: Path
    models: Path | None
    share: float
    release: Path | None = None
    costs: dict[str, float] = field(default_factory=dict)

    def scaled(self, count: int) -> int:
        return max(2, round(count * self.share))

    def folder(self) -> Path:
        return Path(mkdtemp(dir=self.work))

    def pages(self, book: str) -> list[tuple[Path, Path]]:
        """Tesseract's ALTO of each page, and its image."""
        pages = []
        if book == SHORT:
            images = self.scans()[SHORT_PAGES]
            return [(self.work / SHORT / f"{image.stem}.xml", image) for image in images]
        for page in sorted((self.books / book / "ocr-pages").glob("*.xml")):
            name = Path(_IMAGE_NAME.findall(page.read_text("utf-8"))[0]).name
            pages.append((page, self.books / book / "images" / name))
        return pages

    def first_pages(self, book: str, count: int) -> list[tuple[Path, Path]]:
        """The same, with any ALTO made that is still wanting."""
        pages = self.pages(book)[:count]
        for page, image in pages:
            if not page.exists():
                self.tesseract(book, image)
        return pages

    def scans(self) -> list[Path]:
        return sorted((self.books.parent / "pages" / SHORT / "images").iterdir())

    def long_book(self, book: str, count: int) -> Path:
        """The book's pages over and over, each with a link to its image beside it."""
        return self.bound(islice(cycle(self.pages(book)), count))

    def bound(self, pages: Iterable[tuple[Path, Path]]) -> Path:
        folder = self.folder()
        for number, (page, image) in enumerate(pages):
            (link := folder / f"{number:05}{image.suffix}").symlink_to(image)
            markup = _IMAGE_NAME.sub(link.name, page.read_text("utf-8"))
            link.with_suffix(".xml").write_text(markup, "utf-8")
        return folder

    def correct(self, book: str, pages: Path, *options: object) -> Usage:
        model = ["--model", self.models / f"{book}.greekglyph"] if self.models else []
        return measure(*GREEKGLYPH, "correct", pages, *model, *options, "-o", self.folder())

    def ocr(self, scans: Iterable[Path], jobs: int) -> Usage:
        folder = self.folder()
        for number, image in enumerate(scans):
            (folder / f"{number:05}{image.suffix}").symlink_to(image)
        options = "--engine", "builtin", "--jobs", jobs, "-o", self.folder()
        return measure(*GREEKGLYPH, "ocr", folder, *options)

    def tesseract(self, book: str, image: Path) -> Usage:
        (folder := self.work / book).mkdir(exist_ok=True)
        command = "tesseract", image, folder / image.stem, "-l", LANGUAGES[book], "alto"
        return measure(*command, environment={"OMP_THREAD_LIMIT": "1"})

    def train(self, *options: object) -> Usage:
        return measure(*GREEKGLYPH, "train", *options, "-o", self.folder() / "book.greekglyph")


def beside_tesseract(bench: Bench) -> Iterator[Row]:
    """In each turn Tesseract reads a part of the book, and we read all of it."""
    shares = []
    for book, language in LANGUAGES.items():
        pages = bench.first_pages(book, bench.scaled(len(bench.pages(book))))
        images = [image for _, image in pages]
        theirs, own = 0.0, []
        for turn in range(TURNS):
            theirs += sum(bench.tesseract(book, image).cpu for image in images[turn::TURNS])
            corrected = bench.correct(book, bench.bound(pages), "--jobs", 1)
            own.append((corrected.cpu, bench.ocr(images, 1).cpu, _floor(bench, pages)))
        correct, ocr, floor = (fmean(each) / theirs for each in zip(*own, strict=True))
        bench.costs[book] = correct * theirs / len(pages)
        shares.append((correct, ocr, floor))
        each = f"{theirs / len(pages):.2f} CPU s a page (`-l {language}`)"
        yield Row(f"{book}, {len(pages)} pages, against Tesseract's {each}", _shown(*shares[-1]))
    yield Row("Their mean", _shown(*map(fmean, zip(*shares, strict=True))))


def _floor(bench: Bench, pages: Sequence[tuple[Path, Path]]) -> float:
    result = bench.folder() / "seconds"
    measure(sys.executable, "-c", FLOOR, bench.bound(pages), bench.folder(), result)
    return float(result.read_text())


def _shown(correct: float, ocr: float, floor: float) -> str:
    return f"`correct` {correct:.3f}, `ocr` {ocr:.3f}; the floor is {floor:.3f}"


def first_run(bench: Bench) -> Iterator[Row]:
    page = bench.long_book(LIGHT, 4) / "00003.xml"
    cold = {"GREEKGLYPH_CACHE": str(bench.folder())}
    usage = measure(*GREEKGLYPH, "correct", page, "-o", bench.folder(), environment=cold)
    yield Row("The first `correct` of one page, with nothing compiled", f"{usage.wall:.1f} s")


def whole_book(bench: Bench) -> Iterator[Row]:
    pages = bench.long_book(LIGHT, count := bench.scaled(500))
    for to, suffix in (("text", "txt"), ("tei", "xml"), ("docx", "docx"), ("pdf", "pdf")):
        options = "--to", to, "--join", "-o", bench.folder() / f"book.{suffix}"
        usage = measure(*GREEKGLYPH, "convert", pages, *options)
        job = f"`convert --to {to} --join`, {count} pages of {LIGHT}"
        yield Row(job, f"{usage.wall:.1f} s and {usage.megabytes:.0f} MB")


def one_page(bench: Bench) -> Iterator[Row]:
    """Medians. Each page is corrected by today's code and then by the release."""
    programs, shares = [sys.executable, *filter(None, [bench.release])], []
    for book in LANGUAGES:
        pages = sorted(bench.bound(bench.first_pages(book, bench.scaled(12))).glob("*.xml"))
        runs = [
            [
                measure(n, "-Pm", "greekglyph", "correct", page, "-o", bench.folder())
                for n in programs
            ]
            for page in pages * TURNS
        ][1:]  # the release may have had to compile
        said = f"{median(own.wall for own, *_ in runs):.2f} s"
        if bench.release:
            wall = median(own.wall / old.wall for own, old in runs)
            shares.append((wall, median(own.cpu / old.cpu for own, old in runs)))
            said += f": {_of_release(*shares[-1])}"
        yield Row(f"One page of {book}, start to finish", said)
    if shares:
        yield Row("Their mean", _of_release(*map(fmean, zip(*shares, strict=True))))


def _of_release(wall: float, cpu: float) -> str:
    return f"{wall:.2f} of the release's wall time, and {cpu:.2f} of its CPU time"


def two_jobs(bench: Bench) -> Iterator[Row]:
    """Two commands that know nothing of each other show what the two cores can give at best."""
    books = sorted(path.parent.name for path in bench.books.glob("*/ocr-pages"))
    pages = [page for book in books for page in bench.pages(book)][: bench.scaled(100)]

    def correct(own: Sequence[tuple[Path, Path]], jobs: int = 1) -> float:
        return measure(
            *GREEKGLYPH, "correct", bench.bound(own), "-j", jobs, "-o", bench.folder()
        ).wall

    def ocr(own: Sequence[tuple[Path, Path]], jobs: int = 1) -> float:
        return bench.ocr((image for _, image in own), jobs).wall

    for wall in (correct, ocr):
        with ThreadPoolExecutor(2) as pool:
            turns = [
                (wall(pages), wall(pages, 2), fmean(pool.map(wall, (pages[::2], pages[1::2]))))
                for _ in range(TURNS)
            ]
        one, two, apart = map(fmean, zip(*turns, strict=True))
        yield Row(
            f"`{wall.__name__} --jobs 2` on {len(pages)} distinct pages",
            f"{two / one:.2f} of one job's {one:.1f} s; two separate commands, with half of the "
            f"pages each, take {apart / one:.2f}",
        )


def memory(bench: Bench) -> Iterator[Row]:
    """The peak of the largest process."""

    def correct(count: int, jobs: int) -> Usage:
        pages = bench.long_book(LIGHT, count)
        return bench.correct(LIGHT, pages, "--jobs", jobs, "--changes", pages / "changes.csv")

    def ocr(count: int, jobs: int) -> Usage:
        return bench.ocr(islice(cycle(bench.scans()), count), jobs)

    many = bench.scaled(500)
    for run, jobs in product((correct, ocr), (1, 2)):
        short, long = (run(count, jobs).megabytes for count in (bench.scaled(50), many))
        yield Row(
            f"Memory of `{run.__name__} --jobs {jobs}`",
            f"{long:.0f} MB for {many:,} pages: {long / short:.2f} of that for a tenth of them",
        )


def train_on_two_pages(bench: Bench) -> Iterator[Row]:
    book = bench.books / DENSE
    truth = sorted(book.glob("truth/train/*.xml"))[:2]
    usage = bench.train(*truth, "--ocr", book / "ocr-pages", "--images", book / "images")
    yield _training(f"`train` on two pages of {DENSE}", usage)


def train_untranscribed(bench: Bench) -> Iterator[Row]:
    usage = bench.train("--ocr", bench.long_book(DENSE, count := bench.scaled(500)))
    job = f"`train` with no transcription, on {count} pages of {DENSE}"
    yield _training(job, usage)


def _training(job: str, usage: Usage) -> Row:
    return Row(
        job, f"{usage.wall:.0f} s ({usage.cpu:.0f} CPU s) and {usage.megabytes / 1000:.2f} GB"
    )


def help_page(bench: Bench) -> Iterator[Row]:
    wall = median(measure(*GREEKGLYPH, "--help").wall for _ in range(bench.scaled(9)))
    yield Row("`greekglyph --help`", f"{wall:.2f} s")


def review_opens(bench: Bench) -> Iterator[Row]:
    """From the command's start until a browser that is already open shows the first line."""
    from playwright.sync_api import Browser, sync_playwright

    pages = bench.long_book(DENSE, count := bench.scaled(500))

    def opening(browser: Browser) -> float:
        with closing(browser.new_page()) as tab:
            start = time.perf_counter()
            with Popen([*GREEKGLYPH, "review", pages, "--port", "0"], stdout=PIPE) as server:
                try:
                    assert server.stdout
                    tab.goto(server.stdout.readline().split()[-1].decode())
                    tab.locator("main img").first.evaluate("image => image.decode()")
                    return time.perf_counter() - start
                finally:
                    server.kill()

    with sync_playwright() as driver:
        program = shutil.which("chromium")
        browser = driver.chromium.launch(executable_path=program, args=QUIET_BROWSER)
        wall = median(opening(browser) for _ in range(bench.scaled(5)))
    yield Row(f"`review` opens {count} pages of {DENSE}", f"{wall:.2f} s")


def dask_task(bench: Bench) -> Iterator[Row]:
    """What each further empty page adds to a run, in each of the three processes."""
    import psutil

    def spent(count: int) -> list[float]:
        pages = bench.folder()
        for number in range(count):
            (pages / f"{number}.xml").write_text(EMPTY_PAGE)
        before = [sum(psutil.Process(pid).cpu_times()[:2]) for pid in others]
        own = bench.correct(DENSE, pages, "--scheduler", address).cpu
        after = [sum(psutil.Process(pid).cpu_times()[:2]) for pid in others]
        return [own, *(then - first for first, then in zip(before, after, strict=True))]

    count = bench.scaled(500)
    with small_cluster(bench.folder()) as (address, *others):
        spent(1)  # the worker imports greekglyph
        few, many = spent(1), spent(1 + count)
    parts = []
    for name, short, long in zip(("command", "scheduler", "worker"), few, many, strict=True):
        bench.costs[name] = (long - short) / count
        parts.append(f"{1000 * bench.costs[name]:.1f} ms in the {name}")
    yield Row("One Dask task, CPU time", ", ".join(parts))


ROWS: dict[str, Callable[[Bench], Iterator[Row]]] = {
    "correct": beside_tesseract,
    "first": first_run,
    "book": whole_book,
    "page": one_page,
    "jobs": two_jobs,
    "memory": memory,
    "train": train_on_two_pages,
    "untranscribed": train_untranscribed,
    "help": help_page,
    "review": review_opens,
    "task": dask_task,
}


def patrologia(page: float, worker: float, serial: float) -> list[str]:
    """From CPU seconds: of a page, of a task in its worker, and of a task where all must pass."""
    pages = VOLUMES * PAGES_PER_VOLUME
    lines = [
        f"**A calculation, not a measurement:** {VOLUMES} volumes of an assumed {PAGES_PER_VOLUME} "
        f"pages, {pages:,} in all, each as costly as a page of {DENSE} ({page:.3f} s).",
        "",
        "| Cores | Time | Limited by |",
        "|---:|---:|---|",
    ]
    for cores in (1, 16, 256):
        work, handing_out = (page, 0.0) if cores == 1 else ((page + worker) / cores, serial)
        minutes = pages * max(work, handing_out) / 60
        took = f"{minutes / 60:.1f} h" if minutes >= 100 else f"{minutes:.0f} min"
        limit = "reading pages" if work >= handing_out else "handing out tasks"
        lines.append(f"| {cores} | {took} | {limit} |")
    return lines


def main(arguments: Sequence[str] | None = None) -> int:
    books = Path(os.environ.get("GREEKGLYPH_DATA", ROOT.parent / "shared")).resolve() / "books"
    parser = argparse.ArgumentParser(description=__doc__)
    add = parser.add_argument
    add("--rows", default=",".join(ROWS), metavar="A,B", help="default: %(default)s")
    add("--models", type=Path, metavar="DIR", help="holds BOOK.greekglyph; else the built-in model")
    add("--release", type=shutil.which, metavar="PYTHON", help="has the release, to time one page")
    add("--share", type=float, default=1.0, help="shorten every run to this share, for a trial")
    options = parser.parse_args(arguments)
    if unknown := set(options.rows.split(",")) - set(ROWS):
        parser.error(f"no such row: {', '.join(sorted(unknown))}")
    if not all((books / book).is_dir() for book in (DENSE, LIGHT)):
        parser.error(f"no {DENSE} and {LIGHT} in {books}: set GREEKGLYPH_DATA")

    models = "each book's own model" if options.models else "the built-in model"
    print(f"{os.cpu_count()} cores ({platform.machine()}, {platform.system()}),", end=" ")
    print(f"Python {platform.python_version()}, {models}.\n")
    print("| Job | Measured |\n|---|---|", flush=True)
    status = 0
    with TemporaryDirectory() as work:
        bench = Bench(books, Path(work), options.models, options.share, options.release)
        is_compiled = False
        for name in options.rows.split(","):
            try:
                if not is_compiled and name != "help":
                    bench.correct(DENSE, bench.long_book(DENSE, 1))
                    is_compiled = True
                for row in ROWS[name](bench):
                    print(row, flush=True)
            except (CommandFailed, OSError, ImportError) as error:
                print(f"{name} failed: {error}", file=sys.stderr)
                status = 1
    if {DENSE, "worker"} <= (costs := bench.costs).keys():
        serial = max(costs["command"], costs["scheduler"])
        print("", *patrologia(costs[DENSE], costs["worker"], serial), sep="\n")
    return status


if __name__ == "__main__":
    sys.exit(main())
