"""Writing labelled glyphs as a folder for each class, with a table and a contact sheet."""

import csv
import tempfile
from collections import defaultdict
from pathlib import Path

import regex
from PIL import Image

from greekglyph.errors import FileError
from greekglyph.evaluation.glyphs.glyph_sets import LABELS, GlyphSet
from greekglyph.evaluation.glyphs.plots import glyph_rows, png
from greekglyph.imaging.frame import Ink
from greekglyph.system.progress import Progress, silent

SHEET = "contact-sheet.png"
ON_SHEET = 30
"""Glyphs of each class, evenly spread through the source."""
MOST_CLASSES = 1000
"""On the sheet: the commonest."""


def check_vacant(folder: Path) -> None:
    if folder.exists() and (not folder.is_dir() or any(folder.iterdir())):
        raise FileError(folder, "exists and is not an empty folder, so nothing is written there")


def export_glyphs(glyphs: GlyphSet, folder: Path, progress: Progress = silent) -> None:
    """The table has the labels as they are, even where the file system takes Α and α for one."""
    check_vacant(folder)
    folder.mkdir(parents=True, exist_ok=True)
    classes: dict[str, list[Ink]] = defaultdict(list)
    with tempfile.TemporaryDirectory(prefix=".greekglyph-", dir=folder) as name:
        draft, rows = Path(name), [("file", "label")]
        for number, (image, label) in enumerate(zip(glyphs.images, glyphs.labels, strict=True), 1):
            file = f"{folder_name(label)}/{number:06}.png"
            (draft / file).parent.mkdir(exist_ok=True)
            Image.fromarray(255 - image).save(draft / file)
            rows.append((file, label))
            classes[label].append(image)
            progress("Writing the glyphs", number, len(glyphs))
        with (draft / LABELS).open("w", encoding="utf-8", newline="") as table:
            csv.writer(table).writerows(rows)
        commonest = sorted(classes, key=lambda label: -len(classes[label]))[:MOST_CLASSES]
        sheet = [
            (f"{label}  ({len(own):,})", [(each, "") for each in _spread(own)])
            for label in sorted(commonest)
            for own in [classes[label]]
        ]
        (draft / SHEET).write_bytes(png(glyph_rows(sheet)))
        for written in list(draft.iterdir()):
            written.rename(folder / written.name)


def folder_name(label: str) -> str:
    """Letters and digits as they are, and all else escaped as in a URL: `.` gives `%2E`."""
    return regex.sub(
        r"[^\p{L}\p{M}\p{N}]", lambda sign: "".join(f"%{b:02X}" for b in sign[0].encode()), label
    )


def _spread(images: list[Ink]) -> list[Ink]:
    return images[:: max(1, len(images) // ON_SHEET)][:ON_SHEET]
