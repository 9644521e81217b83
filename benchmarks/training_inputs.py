"""Train on one transcription in each of the forms that `train` takes, and score the models.

python benchmarks/training_inputs.py vlachou jebb --forms page text
"""

import argparse
import os
import textwrap
from pathlib import Path
from tempfile import TemporaryDirectory

from trials import score

import greekglyph
from greekglyph.formats import read_page
from greekglyph.jobs.export import export_pages
from greekglyph.text.language import running_text

FORMS = ("page", "text", "lines", "box")


def transcription(book: Path, form: str, folder: Path) -> Path:
    """As text, a page has its split words rejoined, other line breaks, and no first line."""
    truth = book / "truth/train"
    if form == "page":
        return truth
    folder.mkdir()
    if form != "text":
        list(export_pages([truth], folder, form, book / "images"))
        return folder
    for path in truth.glob("*.xml"):
        lines = [line.text for line in read_page(path).lines if line.words]
        text = textwrap.fill(running_text(lines[1:]), 90, break_on_hyphens=False)
        (folder / f"{path.stem}.txt").write_text(text, "utf-8")
    return folder


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("books", nargs="+")
    parser.add_argument("--forms", nargs="+", choices=FORMS, default=FORMS)
    usual = os.environ.get("GREEKGLYPH_DATA", Path(__file__).resolve().parents[2] / "shared")
    parser.add_argument("--data", type=Path, default=usual)
    arguments = parser.parse_args()
    print("| Book | Form | Lines learned | CER before, % | CER after, % |\n|---|---|---|---|---|")
    for name in arguments.books:
        book = arguments.data / "books" / name
        ocr, images, test = book / "ocr-pages", book / "images", book / "truth/test"
        for form in arguments.forms:
            with TemporaryDirectory() as folder:
                typed, output = Path(folder, "typed"), Path(folder, "corrected")
                model = greekglyph.train(transcription(book, form, typed), ocr=ocr, images=images)
                pages = [ocr / path.name for path in test.glob("*.xml")]
                greekglyph.correct(pages, output, model=model, images=images)
                figures = score(arguments.data, test, ocr, output)
            rates = f"{figures['cer_before']:.2f} | {figures['cer_after']:.2f}"
            print(f"| {name} | {form} | {model.summary.lines} | {rates} |", flush=True)


if __name__ == "__main__":
    main()
