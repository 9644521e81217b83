"""`export`: transcribed or corrected pages as training data for Kraken and Tesseract."""

import re
from collections.abc import Iterator, Sequence
from io import BytesIO
from pathlib import Path

import numpy as np
from PIL import Image

from greekglyph.batch import Outcome, Task, plan
from greekglyph.errors import FileError
from greekglyph.formats import NotAPage, PageFile, find_pages, no_pages, read_page
from greekglyph.formats.plain.boxes import format_boxes
from greekglyph.imaging.load import load_page_ink, page_in_grey
from greekglyph.imaging.locate import find_image
from greekglyph.layout.outlines import crop_line, line_outlines
from greekglyph.system.files import write_atomically
from greekglyph.system.progress import Progress, silent
from greekglyph.text.conventions import to_form


def export_pages(
    inputs: Sequence[Path],
    output: Path,
    kind: str,
    images: Path | None = None,
    unicode: str = "keep",
    progress: Progress = silent,
) -> Iterator[Outcome]:
    """`kind` is `lines` or `box`. The `details` of a page's outcome count its lines."""
    tasks = plan(find_pages(inputs), lambda file: [output / _stem(file)])
    if not tasks:
        raise no_pages(inputs)
    for done, task in enumerate(tasks):
        progress("Exporting", done, len(tasks))
        try:
            yield _export(task, kind, images, unicode)
        except NotAPage as error:
            yield Outcome(task, warning=f"{error}; skipped")
        except FileError as error:
            is_named = Path(error.path) == task.source
            yield Outcome(task, error=str(error) if is_named else f"{task.source}: {error}")
    progress("Exporting", len(tasks), len(tasks))


def _stem(file: PageFile) -> Path:
    """Kraken takes a name to end at its first dot, and tesstrain's Makefile at a space."""
    return file.relative.with_name(re.sub(r"[.\s]", "_", file.relative.stem))


def _export(task: Task, kind: str, images: Path | None, unicode: str) -> Outcome:
    page = read_page(task.source)
    if not any(line.words for line in page.lines):
        return Outcome(task, warning=f"{task.source}: has no text; skipped")
    ink = load_page_ink(page, images)
    scan = find_image(page, images)
    grey = page_in_grey(scan, ink.ink)
    stem = task.outputs[0]
    files: dict[Path, bytes] = {}
    boxes = []
    outlined = zip(page.lines, line_outlines(page.lines, ink), strict=True)
    for number, (line, outline) in enumerate(outlined, 1):
        if not line.words or outline is None:
            continue
        text = line.text if unicode == "keep" else to_form(line.text, unicode)
        boxes.append((text, outline.box))
        if kind == "lines":
            name = f"{stem}_{number:04}"
            files[Path(f"{name}.png")] = _png(crop_line(grey, outline))
            files[Path(f"{name}.gt.txt")] = f"{text}\n".encode()
    if not boxes:
        raise FileError(task.source, "has no line whose place on the image is known")
    if kind == "box":
        files[Path(f"{stem}.png")] = _png(grey)
        files[Path(f"{stem}.box")] = format_boxes(boxes, len(grey)).encode()
    for path in files:
        if path.exists() and path.samefile(scan):
            raise FileError(path, "is the page's own image; choose another folder for the output")
    for path, data in files.items():
        write_atomically(path, data)
    lost = sum(bool(line.words) for line in page.lines) - len(boxes)
    warning = f"{task.source}: left out lines that have no place on the image: {lost}"
    return Outcome(task, True, warning=warning if lost else "", details=len(boxes))


def _png(pixels: np.ndarray) -> bytes:
    Image.fromarray(pixels).save(data := BytesIO(), "PNG")
    return data.getvalue()
