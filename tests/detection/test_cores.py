"""Lines from the finder's maps, whatever a strange image has led it to say."""

import numpy as np
import pytest

from greekglyph.detection.cores import lines_in
from greekglyph.detection.maps import X_HEIGHT, Channel


@pytest.mark.parametrize("log_size", [-1000, -5, 0, 5, 1000])
@pytest.mark.parametrize("width", [1, 2, 40])
def test_any_size_gives_a_line(log_size, width):
    maps = np.zeros((len(Channel), 20, 60), np.float32)
    maps[Channel.CORE], maps[Channel.SIZE] = -9, log_size
    maps[Channel.CORE, 9:11, 10 : 10 + width] = 9
    [line] = lines_in(maps)
    assert np.isfinite(line.baseline.ys).all()
    assert (np.diff(line.baseline.xs) > 0).all()
    assert np.sign(round(line.baseline.x_height - X_HEIGHT)) == np.sign(log_size)
