"""What a reader cites, in the TEI that `ocr` makes of six real books; and the cost of a long one.

GREEKGLYPH_DATA names the folder that holds `layout/`, `pages/` and the scorers.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
from itertools import cycle, islice
from pathlib import Path
from statistics import fmean

from accuracy import ROOT
from processes import measure
from tables import markdown
from trials import GREEKGLYPH, run

from greekglyph.formats import read_page

BOOKS = (
    *(f"layout/{name}" for name in ("classen", "jebb", "lobeck", "schneidewin")),
    *(f"pages/{name}" for name in ("swete", "zonaras")),
)
MEASURES = (
    *("pages_numbered", "pages_clean", "verses_found", "verses_numbered"),
    *("speakers_right", "notes_linked", "notes_right"),
)
LONG_BOOK = 500


def read(data: Path, book: str, output: Path, *options: str) -> Path:
    """Gives the folder of its pages."""
    shutil.rmtree(output, ignore_errors=True)
    output.mkdir(parents=True)
    wanted = "--engine", "builtin", "--to", "tei", "--join", *options
    run(output / "ocr.log", "ocr", data / book / "images", *wanted, "-o", output)
    return output / "book-pages"


def scored(data: Path, scorer: str, *arguments: Path) -> dict[str, float]:
    command: list[str | Path] = [sys.executable, data / scorer, "--json", *arguments]
    return dict(json.loads(subprocess.check_output(command)))


def citation(data: Path, work: Path) -> str:
    scores = {}
    for book in BOOKS:
        pages = read(data, book, folder := work / Path(book).name)
        own = scored(data, "score_book.py", data / book / "citation.json", folder / "book.xml")
        if (regions := data / book / "regions").exists():
            own |= scored(data, "score_layout.py", regions, pages)
        scores[folder.name] = own
    scores["**mean**"] = {m: fmean(s[m] for s in scores.values() if m in s) for m in MEASURES}
    rows = [
        [name, *(f"{s[m]:.1f}" if m in s else "" for m in MEASURES)] for name, s in scores.items()
    ]
    return markdown(["Book", *(name.replace("_", " ").capitalize() for name in MEASURES)], rows)


def long_book(data: Path, work: Path) -> str:
    """The pages of `citation`, over and over. With their types removed, all is judged afresh."""
    pages, rows = sorted(work.glob("*/book-pages/*.xml")), []
    shutil.rmtree(folder := work / "long", ignore_errors=True)
    for name in ("stored", "untyped"):
        (folder / name).mkdir(parents=True)
    for number, page in enumerate(islice(cycle(pages), LONG_BOOK)):
        text = page.read_text("utf-8")
        (folder / "stored" / f"{number}.xml").write_text(text, "utf-8")
        untyped = re.sub(r' (type|custom)="[^"]*"|<MetadataItem[^>]*>', "", text)
        (folder / "untyped" / f"{number}.xml").write_text(untyped, "utf-8")
    for name in ("stored", "untyped"):
        for to in ("text", "tei", "docx"):
            output = folder / f"{name}-{to}"
            used = measure(
                *GREEKGLYPH, "convert", folder / name, "--to", to, "--join", "-o", output
            )
            rows.append([name, to, f"{used.wall:.0f}", f"{used.megabytes:.0f}"])
    return markdown(["Pages", "To", "Seconds", "MB"], rows)


def adapting(data: Path, work: Path) -> str:
    """How many page and line numbers the sequence still has to mend."""
    rows = []
    for book in ("layout/lobeck", "pages/zonaras"):
        counts = []
        for options in ((), ("--adapt",)):
            pages = read(data, book, work / "adapting" / Path(book).name, *options)
            lines = [line for page in pages.glob("*.xml") for line in read_page(page).lines]
            numbers = [n for n in lines if n.region_type in ("page-number", "marginalia")]
            counts.append(sum(any(word.earlier for word in line.words) for line in numbers))
        rows.append([Path(book).name, *map(str, counts)])
    return markdown(["Book", "Mended", "With --adapt"], rows)


def main() -> None:
    parts = {part.__name__: part for part in (citation, long_book, adapting)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="+", choices=parts, default=parts)
    parser.add_argument("--work", type=Path, default=ROOT / "build/structure")
    options = parser.parse_args()
    data = Path(os.environ.get("GREEKGLYPH_DATA", ROOT.parent / "shared"))
    for name in options.parts:
        print(f"### {name}\n\n{parts[name](data, options.work)}\n", flush=True)


if __name__ == "__main__":
    main()
