"""Extractors with the classifier that they feed, and whether the two can work together."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import regex
from numpy.typing import NDArray

from greekglyph.errors import GreekglyphError
from greekglyph.imaging.frame import Ink
from greekglyph.recognition.glyphs.registry import Spec

USUAL_CLASSIFIER = "knn"
_NEEDS = {
    "pixels": "it works on the glyph's image, which only a single extractor like pixels gives",
    "subdivisions": "it chooses among the levels of subdivisions, and takes no other features",
}


class Incompatible(GreekglyphError):
    """The classifier cannot use what the extractor gives."""


@dataclass(frozen=True)
class Pair:
    extractors: tuple[Spec, ...]
    classifier: Spec

    @classmethod
    def parse(cls, extractors: str | Sequence[str], classifier: str | None) -> "Pair":
        """Extractors joined by `+` or given apart are set side by side. Raises `Incompatible`."""
        chosen = Spec.parse("classifier", classifier or USUAL_CLASSIFIER)
        estimator = chosen.build()
        given = extractors if isinstance(extractors, str) else "+".join(extractors)
        given = given or getattr(estimator, "usual_extractor", "pixels")
        specs = [Spec.parse("extractor", text) for text in regex.split(r"\+(?!\d)", given)]
        gives = [getattr(spec.build(), "gives", None) for spec in specs]
        if (needs := getattr(estimator, "needs", None)) and gives != [needs]:
            reason = _NEEDS.get(needs, f"it needs an extractor that gives {needs}")
            raise Incompatible(f"{chosen.name} cannot work with {given}: {reason}")
        if needs == "subdivisions" and "coarser" not in specs[0].parameters:
            specs = [_with_all_levels(specs[0])]
        return cls(tuple(specs), chosen)

    @property
    def extractor(self) -> str:
        return "+".join(map(str, self.extractors))

    def __str__(self) -> str:
        return f"{self.extractor} with {self.classifier}"

    @contextmanager
    def blamed(self) -> Iterator[None]:
        """Scikit-learn's way to refuse data or parameters is ValueError; users get one line."""
        try:
            yield
        except ValueError as error:
            raise GreekglyphError(f"{self}: {' '.join(str(error).split())}") from error
        except MemoryError as error:
            raise GreekglyphError(f"{self}: there is not enough memory") from error


def features(extractors: Sequence[Any], glyphs: Sequence[Ink]) -> NDArray[np.float32]:
    """What fitted extractors give, side by side."""
    parts = [extractor.transform(glyphs) for extractor in extractors]
    parts = [part.toarray() if hasattr(part, "toarray") else np.asarray(part) for part in parts]
    if any(part.ndim != 2 or len(part) != len(glyphs) for part in parts):
        raise ValueError("the extractor does not give one row of features for each glyph")
    return (np.hstack(parts) if len(parts) > 1 else parts[0]).astype(np.float32, copy=False)


def _with_all_levels(spec: Spec) -> Spec:
    """From level 1 to the one after the deepest that the first stage may choose."""
    level = min(int(spec.parameters.get("level", 3)) + 1, 5)  # type: ignore[arg-type]
    return replace(spec, parameters={**spec.parameters, "level": level, "coarser": level - 1})
