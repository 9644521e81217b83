"""The baseline of the report "Handwritten Greek Characters Classification", section 4.2."""

from collections.abc import Sequence
from dataclasses import dataclass

from numpy.typing import NDArray

from greekglyph.classifiers.classifier import Rows
from greekglyph.classifiers.layers import Dense, Layer
from greekglyph.classifiers.network import ImageNetwork, Network, standardised
from greekglyph.classifiers.recipe import Recipe
from greekglyph.features.method import REPORT


@dataclass(eq=False, repr=False)
class ReportNetwork(Network):
    """The report's training: Adam, batches of 32, and early stopping on 15% of the glyphs."""

    paper = REPORT

    epochs: int = 50
    batch_size: int = 32
    learning_rate: float = 0.001
    random_state: int | None = 0

    def _recipe(self) -> Recipe:
        return Recipe(validation=0.15, patience=5 if self.epochs < 100 else 10)


class Shallow(ReportNetwork):
    """One hidden layer of 1440 units, on features standardised glyph by glyph."""

    usual_extractor = ImageNetwork.usual_extractor

    def _hidden(self) -> Sequence[Layer]:
        return (Dense(1440),)

    def _prepared(self, rows: Rows) -> NDArray:
        # Standardising would leave nothing of two features but which is the greater.
        return standardised(rows) if rows.shape[1] > 2 else rows
