"""The note in a saved page's PNG file that says which page of which PDF it shows.

The PDF is known by its content and by a relative path, so the two can be moved together. The page
goes back into that PDF only if it still shows the same.
"""

import json
import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from greekglyph.document.book import PdfOrigin
from greekglyph.document.page import Box
from greekglyph.errors import FileError
from greekglyph.imaging.decode import decode_scan, open_image, scan_of
from greekglyph.system.digests import digest_file
from greekglyph.system.paths import followed, name_from, shown

KEYWORD, FORMAT_VERSION = "Source", 2


class LostOrigin(FileError):
    """The PDF is gone, or no longer has the page in its place."""


def note(pdf: Path, frame: int, area: Box, folder: Path) -> str:
    """For an image that is to lie in `folder`."""
    path = Path(name_from(Path(os.path.realpath(folder)), pdf)).as_posix()
    fields = {"path": path, "size": pdf.stat().st_size, "digest": digest_file(pdf)}
    return json.dumps({"version": FORMAT_VERSION, **fields, "frame": frame, "area": area})


def origin_of(image: Path, others: Iterable[Path] = ()) -> PdfOrigin | None:
    """None if the image was not drawn from a PDF. The PDF may also be one of the `others`."""
    with open_image(image) as opened:
        text = opened.info.get(KEYWORD, "")
    try:
        fields = json.loads(text)
        if isinstance(fields, list):  # version 1, with an absolute path and no digest
            fields = {"path": fields[0], "size": fields[1], "frame": fields[2], "area": fields[3:]}
        folder = Path(os.path.realpath(image)).parent
        named, size = followed(folder, fields["path"]), int(fields["size"])
        frame, area = int(fields["frame"]), Box(*map(float, fields["area"]))
    except (ValueError, TypeError, LookupError):
        return None
    places = [path for path in (named, *others) if path == named or path.suffix.lower() == ".pdf"]
    places = [path for path in places if os.path.isfile(path)]  # noqa: PTH113 (never raises)
    for path in _candidates(places, (named.parent, folder.parent), size):
        if digest_file(path) == fields.get("digest"):
            return PdfOrigin(path, frame, area)
    for path in places:
        if place := _area_showing(image, path, frame):
            return PdfOrigin(path, frame, place)
    cause = "has changed since it was read" if places else "is no longer there"
    raise LostOrigin(
        shown(named),
        f"{cause}, so the saved images stand in for its pages; `ocr` on the PDF mends that",
    )


def _candidates(places: list[Path], folders: Iterable[Path], size: int) -> Iterable[Path]:
    """The `places`, and then the files that may be the same PDF under another name."""
    yield from places
    for folder in folders:
        with suppress(OSError):
            pdfs = [path for path in folder.iterdir() if path.suffix.lower() == ".pdf"]
            yield from (path for path in sorted(pdfs) if path.stat().st_size == size)


def _area_showing(image: Path, pdf: Path, frame: int) -> Box | None:
    """Where a page of a changed PDF has the scan, if it still has it."""
    from greekglyph.imaging.likeness import Thumbnail
    from greekglyph.imaging.pdf import count_pages, render_page

    with suppress(FileError):
        if frame < count_pages(pdf):
            drawn = render_page(pdf, frame)
            now, saved = scan_of(drawn, pdf).upright, decode_scan(image).upright
            return drawn.info["area"] if Thumbnail(saved).is_like(Thumbnail(now), 0) else None
    return None
