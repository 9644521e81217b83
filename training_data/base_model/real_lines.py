"""Real lines for the built-in model, from commentaries that are published under CC BY.

Some were transcribed by the people whom `greekglyph/data/CREDITS.md` names. The others are
model-labelled: a model is trained on each book, and the words that it reads with confidence are
kept. No test page is read, and nothing of jebb, which stays a check on the result.
"""

import os
import subprocess
from pathlib import Path

from greekglyph.correction.model import Model
from greekglyph.correction.page import Options, decide_page
from greekglyph.formats import read_page
from greekglyph.imaging.frame import Ink
from greekglyph.imaging.load import load_page_image
from greekglyph.training.pseudo_labels import PseudoLabels
from greekglyph.training.train import train
from greekglyph.training.transcriptions import Transcription, aligned, transcribed_lines

TRANSCRIBED = ("lobeck", "schneidewin")
LANGUAGES = {"lobeck": "grc+lat", "schneidewin": "grc+deu", "classen": "grc+deu"}


def transcribed(data: Path, model: Model) -> list[tuple[Ink, str]]:
    found = []
    for book in (data / "books" / name for name in TRANSCRIBED):
        lines: list[Transcription] = []
        for path in sorted((book / "truth/train").glob("*.xml")):
            lines += filter(None, transcribed_lines(read_page(path), None, book / "images", model))
        for line, is_sound in zip(lines, aligned(lines), strict=True):
            if is_sound:
                found.append((line.posteriors.line_image.image, line.text))
    return found


def model_labelled(data: Path, work: Path, base: Model) -> list[tuple[Ink, str]]:
    labels = PseudoLabels()
    for name, languages in LANGUAGES.items():
        images = data / "layout" / name / "images"
        tests = {path.stem for path in (data / "books" / name / "truth/test").glob("*.xml")}
        scans = [path for path in sorted(images.iterdir()) if path.stem not in tests]
        pages = [read_by_tesseract(scan, languages, work / name) for scan in scans]
        model = train(ocr=pages, images=images, base=base)
        for page in map(read_page, pages):
            reader = model.reader(load_page_image(page, images))
            labels.gather(decide_page(page, reader, model, Options()), model)
    return labels.samples


def read_by_tesseract(scan: Path, languages: str, folder: Path) -> Path:
    output = folder / f"{scan.stem}.xml"
    if not output.exists():
        folder.mkdir(parents=True, exist_ok=True)
        command = ["tesseract", str(scan), "-", "-l", languages, "alto"]
        alone = os.environ | {"OMP_THREAD_LIMIT": "1"}
        output.write_bytes(
            subprocess.run(command, check=True, capture_output=True, env=alone).stdout
        )
    return output
