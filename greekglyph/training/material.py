"""What a training has to learn from, once the user's files are read."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

from greekglyph.document.page import Page
from greekglyph.errors import FileError
from greekglyph.formats import NotAPage, read_page
from greekglyph.imaging.load import PageImage, load_page_image
from greekglyph.text.edition import Edition
from greekglyph.training.figures import ProvenNumbers
from greekglyph.training.transcriptions import Transcription


@dataclass(frozen=True)
class Material:
    """`unplaced` counts transcribed lines that were not found on an image."""

    lines: Sequence[Transcription]
    unplaced: int
    other_pages: Sequence[Path]
    images: Path | None
    corpus: Sequence[str]
    edition: Edition | None = None
    proven: ProvenNumbers = field(default_factory=dict)


class OtherPages:
    """The untranscribed pages in a random order. Each goes to the back of the queue once it is
    opened, so that a long book gives each round of training its own."""

    def __init__(
        self, material: Material, rng: np.random.Generator, warn: Callable[[str], None]
    ) -> None:
        pages = material.other_pages
        self._queue = [pages[i] for i in rng.permutation(len(pages))]
        self._images, self._warn = material.images, warn

    def opened(self) -> Iterator[tuple[Page, PageImage]]:
        """Each at most once. One that cannot be read is dropped for good."""
        for _ in range(len(self._queue)):
            path = self._queue.pop(0)
            try:
                page = read_page(path)
                image = load_page_image(page, self._images)
            except NotAPage:
                continue
            except FileError as error:
                self._warn(f"{error}; trained without that page")
                continue
            self._queue.append(path)
            yield page, image
