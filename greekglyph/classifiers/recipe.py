"""The training settings that a glyph network hands to the Keras trainer."""

from dataclasses import dataclass

from greekglyph.classifiers.jitter import Jitter


@dataclass(frozen=True)
class Recipe:
    """How a network is trained, beside its own parameters."""

    optimizer: str = "adam"
    validation: float = 0.0
    """The share of the glyphs set aside to choose the best epoch."""
    patience: int | None = None
    """Epochs without a better validation accuracy after which training stops."""
    plateau: float = 1.0
    """Multiplies the learning rate when the validation loss stops falling."""
    annealed: bool = False
    """Whether the learning rate warms up and then falls to nothing."""
    l2: float = 0.0
    weight_decay: float | None = None
    smoothing: float = 0.0
    jitter: Jitter | None = None
    epoch_size: int | None = None
    """The most glyphs in an epoch. Of more, those still misread are drawn the most often."""
