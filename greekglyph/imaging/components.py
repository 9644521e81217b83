"""The connected components of an image's ink."""

from typing import Any

import cv2
from numpy.typing import NDArray


def components(ink: NDArray[Any], connectivity: int = 8) -> tuple[NDArray[Any], NDArray[Any]]:
    """Each pixel's label; and each label's left, top, width, height and area, paper first."""
    # With the statistics, Wu's algorithm takes less than half the time of OpenCV's default.
    _, labels, stats, _ = cv2.connectedComponentsWithStatsWithAlgorithm(
        ink, connectivity, cv2.CV_32S, cv2.CCL_WU
    )
    return labels, stats
