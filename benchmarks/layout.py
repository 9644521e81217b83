"""Layout analysis and the built-in engine, book by book, with the built-in model.

GREEKGLYPH_DATA names the folder that holds `books/`, `layout/` and the two scorers.
"""

import argparse
import json
import os
import re
import shutil
import subprocess
import sys
from collections.abc import Iterator, Sequence
from pathlib import Path
from statistics import fmean

from accuracy import ROOT
from PIL import Image, ImageFilter
from tables import markdown
from trials import Bench, Setting, run, scans_of_test_pages, score

LANGUAGES = {"classen": "grc+deu", "jebb": "grc+eng", "lobeck": "grc+lat", "schneidewin": "grc+deu"}
GREY_X_HEIGHT = 11
"""Pixels: about that of ten-point type scanned at 170 dpi."""

Row = tuple[str, Sequence[float]]


def order(bench: Bench, every: int) -> Iterator[Row]:
    """| Scattered in the input, % | kept | rebuilt | CER, kept, % | rebuilt"""
    for book in _books(bench):
        kept, rebuilt = (
            bench.result(book.name, Setting(name, "ocr-pages", None, options)).score
            for name, options in (("kept", ()), ("rebuilt", ("--rebuild-layout",)))
        )
        scattered = [each["lines_scattered_after"] for each in (kept, rebuilt)]
        rates = [each["cer_after"] for each in (kept, rebuilt)]
        yield book.name, [kept["lines_scattered_before"], *scattered, *rates]


def regions(bench: Bench, every: int) -> Iterator[Row]:
    """| Furniture found, % | Furniture right, % | Blocks unbroken, % | Words unmixed, %"""
    return _regions(bench, every, "builtin")


def tesseract_regions(bench: Bench, every: int) -> Iterator[Row]:
    """| Furniture found, % | Furniture right, % | Blocks unbroken, % | Words unmixed, %"""
    return _regions(bench, every, "tesseract")


def _regions(bench: Bench, every: int, engine: str) -> Iterator[Row]:
    for name, languages in LANGUAGES.items():
        book, folder = bench.data / "layout" / name, bench.work / name
        images = sorted((book / "images").iterdir())[::every]
        shutil.rmtree(labels := folder / "labels", ignore_errors=True)
        labels.mkdir(parents=True)
        for image in images:
            shutil.copy(book / "regions" / f"{image.stem}.json", labels)
        _read(images, folder / f"regions-{engine}", engine, languages)
        scorer: list[str | Path] = [sys.executable, bench.data / "score_layout.py", "--json"]
        scored = json.loads(
            subprocess.check_output([*scorer, labels, folder / f"regions-{engine}"])
        )
        yield name, [value for key, value in scored.items() if key != "notes_right"]


def engines(bench: Bench, every: int) -> Iterator[Row]:
    """| CER, %: Tesseract alone | corrected | builtin | CPU s a page: corrected | builtin"""
    for book in _books(bench):
        truth, folder = book / "truth/test", bench.work / book.name
        images = scans_of_test_pages(book, folder)
        lines = min((book / "ocr-lines").glob("*.xml")).read_text("utf-8")
        languages = re.findall(r"<Creator>[^<]* -l (\S+)", lines)[0]
        names = "tesseract", "builtin"
        costs = [_read(images, folder / engine, engine, languages) for engine in names]
        scores = [score(bench.data, truth, book / "ocr-pages", folder / name) for name in names]
        yield book.name, [scores[0]["cer_before"], *(s["cer_after"] for s in scores), *costs]


def grey(bench: Bench, every: int) -> Iterator[Row]:
    """| CER, %, of `builtin` on pages made small, soft and grey"""
    from greekglyph.detection.type_size import measure_x_height
    from greekglyph.imaging.load import load_ink

    for book in _books(bench):
        (folder := bench.work / book.name / "grey").mkdir(parents=True, exist_ok=True)
        images, zooms = scans_of_test_pages(book, folder.parent), {}
        for path in images:
            zoom = zooms[path.stem] = GREY_X_HEIGHT / (measure_x_height(load_ink(path)) or 1)
            page = Image.open(path).convert("L").filter(ImageFilter.GaussianBlur(0.5 / zoom))
            page = page.resize((round(page.width * zoom), round(page.height * zoom)))
            page.point(lambda shade: 60 + 0.6 * shade).save(folder / f"{path.stem}.jpg", quality=60)
        _read(sorted(folder.glob("*.jpg")), read := folder / "read", "builtin", "grc")
        for stem, zoom in zooms.items():
            _scale_points(read / f"{stem}.xml", 1 / zoom)
        yield book.name, [score(bench.data, book / "truth/test", read, read)["cer_after"]]


def _scale_points(path: Path, factor: float) -> None:
    def scaled(points: re.Match[str]) -> str:
        return re.sub(r"\d+", lambda number: str(round(int(number[0]) * factor)), points[0])

    path.write_text(re.sub(r'points="[^"]*', scaled, path.read_text("utf-8")), "utf-8")


def _books(bench: Bench) -> list[Path]:
    return sorted(path.parent for path in bench.data.glob("books/*/truth"))


def _read(images: Sequence[Path], output: Path, engine: str, languages: str) -> float:
    """CPU seconds a page, start-up included."""
    shutil.rmtree(output, ignore_errors=True)
    output.parent.mkdir(parents=True, exist_ok=True)
    options = "--engine", engine, "--lang", languages, "--jobs", 1, "-o", output
    return run(output.with_suffix(".log"), "ocr", *images, *options).cpu / len(images)


def main() -> None:
    parts = {part.__name__: part for part in (order, regions, tesseract_regions, engines, grey)}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="+", choices=parts, default=parts)
    parser.add_argument("--every", type=int, default=1, help="score regions on every Nth page")
    parser.add_argument("--work", type=Path, default=ROOT / "build/layout")
    options = parser.parse_args()
    bench = Bench(Path(os.environ.get("GREEKGLYPH_DATA", ROOT.parent / "shared")), options.work)
    for name in options.parts:
        rows = list(parts[name](bench, options.every))
        columns = zip(*(figures for _, figures in rows), strict=True)
        rows.append(("**mean**", list(map(fmean, columns))))
        heads = ["Book", *(parts[name].__doc__ or "").strip("| ").split(" | ")]
        cells = [[book, *(f"{each:.2f}" for each in figures)] for book, figures in rows]
        print(f"### {name}\n\n{markdown(heads, cells)}\n", flush=True)


if __name__ == "__main__":
    main()
