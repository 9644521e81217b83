"""The layers of the built-in network. `docs/built-in-model.md` has the trials that chose them."""

from greekglyph.imaging.frame import HEIGHT
from greekglyph.recognition.line_cnn.layers import Layer

WIDTH = 256


def _along(name: str, dilation: int) -> Layer:
    return Layer(name, (3, 1), (1, 1), (dilation, 0), WIDTH, dilation, residual=True)


LAYERS = (
    Layer("strokes", (6, 6), (2, 2), (2, 2), 32),
    Layer("parts", (3, 3), (2, 2), (1, 1), 64),
    Layer("shapes", (3, 3), (1, 2), (1, 1), 96),
    Layer("column", (1, HEIGHT // 8), (1, 1), (0, 0), WIDTH),
    *(_along(f"glyph{number}", dilation) for number, dilation in enumerate((1, 2, 1), 1)),
    Layer("line", (1, 1), (1, 1), (0, 0), WIDTH, residual=True, pooled=True),
    *(_along(f"word{number}", dilation) for number, dilation in enumerate((4, 1, 8, 2, 1), 1)),
)
