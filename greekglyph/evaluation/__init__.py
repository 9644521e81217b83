"""Error rates against transcriptions."""

from greekglyph.evaluation.summary import Evaluation, LinePair, evaluate
from greekglyph.text.alignment import Kind
from greekglyph.text.error_rates import Confusion, ErrorRates

__all__ = ["Confusion", "ErrorRates", "Evaluation", "Kind", "LinePair", "evaluate"]
