"""Pictures of single lines, for people to look at."""

import io
from dataclasses import dataclass
from pathlib import Path

from PIL import Image, ImageDraw

from greekglyph.document.geometry import bounds, union
from greekglyph.document.page import Box, Line, Page
from greekglyph.imaging.load import load_page_image

MARGIN = 0.15
"""Line heights shown around a line, since outlines often clip an accent."""
FADE = 0.6
"""How much paler the neighbouring lines are drawn."""


def crop_box(line: Line) -> Box | None:
    """The part of the page that a line's picture shows, in the page's unit."""
    box = union([bounds(line.outline), *(word.box for word in line.words)])
    if box is None or not line.located or box.x1 <= box.x0 or box.y1 <= box.y0:
        return None
    margin = MARGIN * (box.y1 - box.y0)
    return Box(box.x0 - 2 * margin, box.y0 - margin, box.x1 + 2 * margin, box.y1 + margin)


@dataclass(frozen=True)
class PagePicture:
    """A page's scan in grey, which shows faint marks that binarising loses."""

    image: Image.Image
    scale: tuple[float, float]

    @classmethod
    def load(cls, page: Page, images: Path | None = None) -> "PagePicture":
        fitted = load_page_image(page, images, enlarge=False)
        return cls(Image.fromarray(fitted.grey), fitted.scale)

    def jpeg(self, size: tuple[float, float] | None, longest: int) -> bytes:
        """The whole page, of this `size` in its own unit."""
        whole = size and (0, 0, round(size[0] * self.scale[0]), round(size[1] * self.scale[1]))
        picture = self.image.crop(whole)
        picture.thumbnail((longest, longest), Image.Resampling.BOX)
        picture.save(data := io.BytesIO(), "JPEG", quality=70)
        return data.getvalue()

    def line_png(self, line: Line, largest: tuple[int, int]) -> bytes | None:
        """What lies in the line's `crop_box`, or None if that is not on the image."""
        if (box := crop_box(line)) is None:
            return None
        across, down = self.scale
        left, top = round(box.x0 * across), round(box.y0 * down)
        width, height = round(box.x1 * across) - left, round(box.y1 * down) - top
        on_image = -width < left < self.image.width and -height < top < self.image.height
        if not (
            on_image and 0 < width <= 2 * self.image.width and 0 < height <= 2 * self.image.height
        ):
            return None
        crop = Image.new("L", (width, height), 255)
        crop.paste(self.image, (-left, -top))
        if len(line.outline) > 2:
            outline = [(x * across - left, y * down - top) for x, y in line.outline]
            veil = Image.new("L", crop.size, round(255 * FADE))
            pen = ImageDraw.Draw(veil)
            pen.polygon(outline, fill=0)
            pen.line([*outline, outline[0]], fill=0, width=round(MARGIN * height))
            crop.paste(255, mask=veil)
        crop.thumbnail(largest, Image.Resampling.BOX)
        # Sixteen greys look the same, and take a third of the room.
        greys = crop.point(lambda grey: round(grey / 17))
        greys.putpalette([17 * level for level in range(16) for _ in "rgb"])
        greys.save(png := io.BytesIO(), "PNG", bits=4)
        return png.getvalue()
