"""A FineReader file of several pages as a PAGE file for each, since PAGE holds only one."""

from collections.abc import Sequence
from datetime import UTC, datetime
from itertools import chain, islice
from pathlib import Path

from greekglyph.formats.abbyy.reader import abbyy_pages, as_page_xml
from greekglyph.system.files import write_atomically
from greekglyph.system.zips import folder_for


def split_book(path: Path, within: Path | None, images: Sequence[Path]) -> list[Path]:
    """`book.xml` gives `book-0001.xml` and so on; nothing if it is one plain page.

    FineReader names no images. If there are as many `images` as pages, they are taken in order.
    """
    pages = abbyy_pages(path)
    first = list(islice(pages, 2))
    if len(first) < 2 and path.suffix.lower() != ".gz":
        return []
    count = sum(1 for _ in chain(first, pages))
    stem = (path.name.lower().endswith(".xml.gz") and Path(path.stem).stem) or path.stem
    created = datetime.fromtimestamp(path.stat().st_mtime, UTC).isoformat(timespec="seconds")
    folder, files = folder_for(path, within), []
    for number, page in enumerate(abbyy_pages(path)):
        files.append(folder / f"{stem}-{number + 1:04}.xml")
        beside = path.with_name(f"{files[-1].stem}.png")
        page.image = str((images[number] if len(images) == count else beside).absolute())
        write_atomically(files[-1], as_page_xml(page, created))
    return files
