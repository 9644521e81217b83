"""Error rates against transcriptions."""

from greekglyph.evaluation.differences import Kind
from greekglyph.evaluation.rates import Confusion, ErrorRates
from greekglyph.evaluation.summary import Evaluation, LinePair, evaluate

__all__ = ["Confusion", "ErrorRates", "Evaluation", "Kind", "LinePair", "evaluate"]
