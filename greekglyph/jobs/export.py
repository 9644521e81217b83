"""`export`: transcribed or corrected pages as training data for Kraken and Tesseract."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from io import BytesIO
from pathlib import Path
from typing import Any

import numpy as np
from PIL import Image

from greekglyph.batch import Job, Outcome, PageFunction, Product, Task, find_inputs, plan, run
from greekglyph.batch.record import Record
from greekglyph.detection.outlines import crop_line, line_outlines
from greekglyph.errors import FileError
from greekglyph.formats import NotAPage, PageFile, no_pages, read_page
from greekglyph.formats.plain.boxes import format_boxes
from greekglyph.imaging.load import load_page_image
from greekglyph.imaging.locate import find_image
from greekglyph.system.files import write_atomically
from greekglyph.text.conventions import to_form


def export_pages(
    inputs: Sequence[Path],
    output: Path,
    kind: str,
    images: Path | None = None,
    unicode: str = "keep",
    **running: Any,
) -> Iterator[Outcome]:
    """`kind` is `lines` or `box`, and `running` is for `batch.run`.

    The `details` of a page's outcome count its lines.
    """
    planned = plan(find_inputs(inputs), lambda file: [output / _stem(file)])
    if not planned:
        raise no_pages(inputs)
    # A page's files are not known beforehand, so they come back in its details.
    tasks = [Task(task.source, (), str(task.outputs[0])) for task in planned]
    record = Record(output)
    for outcome in run(Job("Exporting", _prepare, (kind, images, unicode)), tasks, **running):
        files, lines = outcome.details or ({}, 0)
        for path, data in files.items():
            with record.replacing(path):
                write_atomically(path, data)
        yield replace(outcome, details=lines)


def _prepare(settings: tuple[str, Path | None, str]) -> PageFunction:
    return lambda task: _export(task, *settings)


def _stem(file: PageFile) -> Path:
    """Kraken takes a name to end at its first dot, and tesstrain's Makefile at a space."""
    return file.relative.with_name(re.sub(r"[.\s]", "_", file.relative.stem))


def _export(task: Task, kind: str, images: Path | None, unicode: str) -> Product:
    page = read_page(task.source)
    if not any(line.words for line in page.lines):
        raise NotAPage(task.source, "has no text")
    ink = load_page_image(page, images, enlarge=False)
    scan = find_image(page, images)
    grey = ink.grey
    stem = task.name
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
    lost = sum(bool(line.words) for line in page.lines) - len(boxes)
    warning = f"{task.source}: left out lines that have no place on the image: {lost}"
    return Product(warning=warning if lost else "", details=(files, len(boxes)))


def _png(pixels: np.ndarray) -> bytes:
    Image.fromarray(pixels).save(data := BytesIO(), "PNG")
    return data.getvalue()
