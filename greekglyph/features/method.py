"""What the built-in extractors and classifiers have in common."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from numbers import Integral, Real
from typing import ClassVar

from sklearn.base import BaseEstimator

DONA = "Dona 2019"
VAMVAKAS = "Vamvakas, Gatos and Perantonis 2009"
REPORT = "Handwritten Greek Characters Classification"
PLATANOU = "Platanou 2021"


@dataclass(frozen=True)
class Between:
    """A range with both its ends, of whole numbers if `low` is one."""

    low: float
    high: float = math.inf

    def __contains__(self, value: object) -> bool:
        kind = Integral if isinstance(self.low, int) else Real
        if isinstance(value, bool) or not isinstance(value, kind):
            return False
        return self.low <= float(value) <= self.high and float(value) < math.inf

    def __str__(self) -> str:
        kind = "a whole number" if isinstance(self.low, int) else "a number"
        end = "up" if self.high == math.inf else f"to {self.high:g}"
        return f"{kind} from {self.low:g} {end}"


Limits = Mapping[str, Between | tuple[object, ...]]


class Method(BaseEstimator):
    paper: ClassVar[str] = ""
    limits: ClassVar[Limits] = {}

    def check_parameters(self) -> None:
        """Raise ValueError for a parameter outside its limits."""
        for name, allowed in self.limits.items():
            if (value := getattr(self, name)) not in allowed:
                wanted = " or ".join(map(str, allowed)) if isinstance(allowed, tuple) else allowed
                raise ValueError(f"{name} must be {wanted}, not {value!r}")
