"""Which OCR file is of the same page as a transcription."""

import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path, PurePath

from greekglyph.errors import FileError
from greekglyph.formats import PageFile

# Tools stack these before the real extension, as in p1.gt.xml or p1.tif.alto.xml.
_INNER_EXTENSIONS = frozenset(
    {".alto", ".gt", ".hocr", ".jp2", ".jpeg", ".jpg", ".ocr", ".page", ".png", ".tif", ".tiff"}
)


def pair_files(truth: Sequence[PageFile], ocr: Sequence[PageFile]) -> dict[Path, Path]:
    """The OCR file for each truth file that has one.

    Names must agree but for their extensions. Either side may lie deeper in folders than the
    other, but `vol1/p1.xml` is never paired with `vol2/p1.xml`.
    """
    by_name: defaultdict[str, list[PageFile]] = defaultdict(list)
    for file in ocr:
        by_name[page_name(file.relative)].append(file)

    candidates = [
        (_likeness(file.relative, other.relative), file.path, other.path)
        for file in truth
        for other in by_name[page_name(file.relative)]
        if _folders_agree(file.relative, other.relative)
    ]
    pairs: dict[Path, Path] = {}
    for level in sorted({likeness for likeness, _, _ in candidates}, reverse=True):
        taken = set(pairs.values())
        pairs |= _one_to_one(
            (page, reading)
            for likeness, page, reading in candidates
            if likeness == level and page not in pairs and reading not in taken
        )
    return pairs


def _one_to_one(candidates: Iterable[tuple[Path, Path]]) -> dict[Path, Path]:
    readings: dict[Path, Path] = {}
    pages: dict[Path, Path] = {}
    for page, reading in candidates:
        if readings.setdefault(page, reading) != reading:
            raise FileError(page, f"both {readings[page]} and {reading} could be its OCR")
        if pages.setdefault(reading, page) != page:
            raise FileError(reading, f"could be the OCR of both {pages[reading]} and {page}")
    return readings


def page_name(path: PurePath) -> str:
    """The name of a file without its extensions."""
    path = path.with_suffix("")
    while path.suffix.lower() in _INNER_EXTENSIONS:
        path = path.with_suffix("")
    return unicodedata.normalize("NFC", path.name)


def _folders_agree(a: PurePath, b: PurePath) -> bool:
    return all(x == y for x, y in zip(a.parent.parts[::-1], b.parent.parts[::-1], strict=False))


def _likeness(a: PurePath, b: PurePath) -> tuple[bool, bool]:
    return a.parent == b.parent, a.name == b.name
