"""Hits with their context, as one picture."""

import io
from collections.abc import Sequence
from pathlib import Path

from PIL import Image, ImageDraw, ImageFont, ImageOps

from greekglyph.batch.record import replacing
from greekglyph.errors import FileError
from greekglyph.spotting.hits import Hit, pages_of
from greekglyph.spotting.store import Corners, open_index
from greekglyph.system.files import write_atomically

MOST_HITS = 500
X_HEIGHT = 14
"""Pixels, to which every page is scaled."""
ROW, CAPTION, CONTEXT, MARGIN = 62, 250, 900, 10
FRAME, TINT = (200, 30, 30), (255, 238, 170)


def _picture_format(path: Path) -> str:
    """The format that a sheet's name asks for."""
    kinds = {".png": "PNG", ".jpg": "JPEG", ".jpeg": "JPEG", ".tif": "TIFF", ".tiff": "TIFF"}
    if path.suffix.lower() not in kinds:
        raise FileError(path, "a sheet's name must end in .png, .jpg or .tif")
    return kinds[path.suffix.lower()]


def draw_sheet(index: Path, hits: Sequence[Hit], path: Path) -> None:
    """A row for each of the first MOST_HITS hits: its rank, score and page, and its line."""
    kind, hits = _picture_format(path), hits[:MOST_HITS]
    sheet = Image.new("RGB", (CAPTION + CONTEXT, ROW * max(1, len(hits))), "white")
    pen, font = ImageDraw.Draw(sheet), _font()
    if not hits:
        pen.text((MARGIN, ROW // 2), "No hits", "black", font, "lm")
    with open_index(index) as store:
        for ink, page, ranks in pages_of(store, hits):
            paper, zoom = Image.fromarray(~ink), X_HEIGHT / (page.x_height or X_HEIGHT)
            for rank in ranks:
                hit, top = hits[rank], rank * ROW
                parts = [hit.box, hit.rest] if hit.rest else [hit.box]
                width = CONTEXT // len(parts)
                for n, box in enumerate(parts):
                    # The halves of a split word meet in the middle, where whole words stand.
                    anchor = 1 - n if hit.rest else 0.5
                    sheet.paste(
                        _context(paper, box, zoom, width, anchor), (CAPTION + n * width, top)
                    )
                name = hit.page if len(hit.page) < 27 else f"…{hit.page[-25:]}"
                caption = f"{rank + 1}.  {hit.score:.3f}\n{name}"
                pen.multiline_text((MARGIN, top + ROW // 2), caption, "black", font, "lm")
                pen.line((0, top, sheet.width, top), "silver")
    sheet.save(buffer := io.BytesIO(), kind)
    with replacing(path):
        write_atomically(path, buffer.getvalue())


def _context(
    paper: Image.Image, box: Corners, zoom: float, width: int, anchor: float
) -> Image.Image:
    """The line around a box, which stands at the share `anchor` of the way across."""
    x0, y0, x1, y1 = (side * zoom for side in box)
    left = x0 - MARGIN - anchor * (width - 2 * MARGIN - (x1 - x0))
    top = (y0 + y1 - ROW) / 2
    x, y, right, bottom = (round(v / zoom) for v in (left, top, left + width, top + ROW))
    window = Image.new("L", (right - x, bottom - y), 255)
    window.paste(paper, (-x, -y))
    grey = window.resize((width, ROW), Image.Resampling.LANCZOS)
    picture = ImageOps.colorize(grey, (90, 90, 90), "white")
    frame = (round(x0 - left) - 3, round(y0 - top) - 2, round(x1 - left) + 3, round(y1 - top) + 2)
    picture.paste(ImageOps.colorize(grey.crop(frame), "black", TINT), frame[:2])
    ImageDraw.Draw(picture).rectangle(frame, outline=FRAME)
    return picture


def _font() -> ImageFont.FreeTypeFont:
    """Matplotlib's, because Pillow's own has no Greek for the names of pages."""
    import matplotlib

    return ImageFont.truetype(Path(matplotlib.get_data_path(), "fonts/ttf/DejaVuSans.ttf"), 15)
