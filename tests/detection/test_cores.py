"""Lines from the finder's maps, whatever a strange image has led it to say."""

import numpy as np
import pytest
from scipy import ndimage
from scipy.special import expit

from greekglyph.detection.cores import FAINT, LOG_SIZES, lines_in
from greekglyph.detection.maps import CORE_INSET, STRIDE, X_HEIGHT, Channel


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


def plain_lines(maps):
    """The slow twin: for each core, its left and right, its four chances and its size."""
    likely, faint = maps[Channel.CORE] > 0, ndimage.label(maps[Channel.CORE] > FAINT)[0]
    cores, count = ndimage.label(likely | ((faint > 0) & ~np.isin(faint, faint[likely])))
    values = np.array([*expit(maps[: Channel.SIZE]), maps[Channel.SIZE].clip(*LOG_SIZES)], float)
    for number in range(1, count + 1):
        weights = (cores == number) * values[Channel.CORE]
        xs = np.flatnonzero(weights.any(axis=0))
        means = ((values * weights).sum(axis=1)[:, xs] / weights.sum(axis=0)[xs]).mean(axis=1)
        size = X_HEIGHT * np.exp(means[-1])
        reach = CORE_INSET * size
        yield STRIDE * xs[0] - reach, STRIDE * (xs[-1] + 1) + reach, *means[:-1], size


@pytest.mark.parametrize("seed", range(4))
def test_the_lines_are_those_that_plain_arrays_give(seed):
    maps = np.random.default_rng(seed).normal(-1, 1.5, (len(Channel), 12, 30)).astype(np.float32)
    maps[Channel.CORE] -= 1.3
    found = [
        (
            n.baseline.left,
            n.baseline.right,
            n.probability,
            n.margin,
            n.handwritten,
            n.other_script,
            n.baseline.x_height,
        )
        for n in lines_in(maps)
    ]
    assert len(found) > 10
    assert np.allclose(found, list(plain_lines(maps)), atol=1e-4)


def test_a_core_votes_for_the_baseline_below_it():
    maps = np.zeros((len(Channel), 20, 60), np.float32)
    maps[Channel.CORE], maps[Channel.DROP] = -9, 0.25
    maps[Channel.CORE, 9:11, 10:50] = 9
    assert lines_in(maps)[0].baseline.ys == pytest.approx(10 * STRIDE + 0.75 * X_HEIGHT)
