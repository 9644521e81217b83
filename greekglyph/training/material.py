"""What a training has to learn from, once the user's files are read."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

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
