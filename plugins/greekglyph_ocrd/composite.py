"""One image to correct a page on, put together from the workspace's derived images.

Words are judged with the whole page as their context, so regions are not corrected one by one.
The composite is the page's image, with the images of regions and lines laid over their places. A
region that is turned too far to be read there is set upright below the page.
"""

from copy import copy
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from ocrd import Workspace
from ocrd_models.ocrd_page import PageType
from ocrd_utils import coordinates_of_segment, polygon_mask, shift_coordinates
from PIL import Image

Transform = NDArray[np.floating]
"""An affine matrix from the coordinates of the PAGE file to an image's."""

STEEPEST = 5
"""Degrees; lines that slope less are straightened as they are read."""
_GAP = 100  # pixels of paper above a region that is set upright


class CompositeImage:
    def __init__(self, workspace: Workspace, page: PageType, page_id: str | None) -> None:
        self._workspace = workspace
        whole, frame, _ = workspace.image_from_page(page, page_id)
        self._image: Image.Image = whole
        self._parts: list[tuple[int, Transform]] = [(0, frame["transform"])]
        self.turned: dict[str, Transform] = {}
        for region in page.get_AllRegions(classes=["Text"]):
            lines = [line for line in region.get_TextLine() if line.get_AlternativeImage()]
            angle = 0 if region.orientation is None else region.orientation + frame["angle"]
            is_turned = abs((angle + 180) % 360 - 180) > STEEPEST and region.get_TextLine()
            if not (is_turned or lines or region.get_AlternativeImage()):
                continue
            if self._image is whole:
                self._image = whole.convert("L")
            image, coords = self._image_of(region, whole, frame)
            if is_turned:
                self.turned[region.id] = self._append(image, coords["transform"])
            place = self.turned.get(region.id, self.transform)
            if region.get_AlternativeImage() and not is_turned:
                self._lay(region, image, coords, place)
            for line in map(_without_dewarping, lines):
                if line.get_AlternativeImage():
                    self._lay(line, *self._image_of(line, image, coords), place)

    @property
    def transform(self) -> Transform:
        return self._parts[0][1]

    @property
    def size(self) -> tuple[int, int]:
        return self._image.size

    @property
    def image(self) -> Image.Image | Path:
        """The file, if nothing was added to it: it is then decoded as by `greekglyph correct`.

        The workspace fetches an image that is named by a URL, and may not keep its file.
        """
        file = Path(self._workspace.directory, getattr(self._image, "filename", ""))
        return file if file.is_file() else self._image

    def transform_at(self, y: float) -> Transform:
        return next(transform for top, transform in reversed(self._parts) if top <= max(y, 0))

    def _image_of(self, segment: Any, *parent: Any) -> tuple[Image.Image, dict[str, Any]]:
        image, coords = self._workspace.image_from_segment(segment, *parent)
        return image.convert("L"), coords

    def _append(self, image: Image.Image, transform: Transform) -> Transform:
        top = self._image.height + _GAP
        longer = Image.new("L", (max(self._image.width, image.width), top + image.height), "white")
        longer.paste(self._image)
        longer.paste(image, (0, top))
        self._image = longer
        self._parts.append((top - _GAP // 2, shift_coordinates(transform, np.array([0, top]))))
        return self._parts[-1][1]

    def _lay(self, segment: Any, image: Image.Image, coords: Any, place: Transform) -> None:
        polygon = coordinates_of_segment(segment, None, {"transform": place})
        corner = polygon.min(axis=0)
        size = tuple((polygon.max(axis=0) - corner).clip(1).tolist())
        to_image = coords["transform"] @ np.linalg.inv(shift_coordinates(place, -corner))
        matrix = to_image[:2].ravel().tolist()
        patch = image.transform(
            size, Image.Transform.AFFINE, matrix, Image.Resampling.BILINEAR, fillcolor="white"
        )
        self._image.paste(patch, tuple(corner.tolist()), polygon_mask(patch, polygon - corner))


def _without_dewarping(line: Any) -> Any:
    """No transform leads back from a dewarped line to the page.

    OCR-D's `feature_filter` will not do: it chooses among a line's images, but opens the last.
    """
    plain = copy(line)
    images = line.get_AlternativeImage()
    plain.set_AlternativeImage([each for each in images if "dewarped" not in (each.comments or "")])
    return plain
