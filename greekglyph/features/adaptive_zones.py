"""Adaptive zoning (Gatos, Kesidis and Papandreou 2011, as in Dona 2019, equation 2.1)."""

from greekglyph.features.zones import Zones


class AdaptiveZones(Zones):
    """Zones that each move by up to `shift` pixels to where they cover the most ink.

    >>> AdaptiveZones(size=1, shift=1, side=2).transform([[[1, 0], [0, 0]]]).tolist()
    [[1.0, 1.0, 1.0, 1.0]]
    """

    def __init__(self, size: int = 2, shift: int = 1, side: int = 30, stretch: bool = True) -> None:
        super().__init__(size, shift, side, stretch)
