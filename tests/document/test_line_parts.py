import numpy as np
import pytest
from scipy.spatial import ConvexHull

from greekglyph.document.line_parts import joined
from greekglyph.document.page import Line


@pytest.mark.parametrize("seed", range(5))
def test_joined_lines_have_the_convex_hull_of_their_outlines(seed):
    points = list(map(tuple, np.random.default_rng(seed).integers(0, 9, (14, 2)).tolist()))
    found = joined(Line("a", tuple(points[:7]), ()), Line("b", tuple(points[7:]), ())).outline
    hull = [points[at] for at in ConvexHull(points).vertices]
    assert found == (*hull[(first := hull.index(found[0])) :], *hull[:first])


def test_outlines_on_one_straight_line_are_joined_in_a_box():
    found = joined(Line("a", ((0, 0), (1, 1)), ()), Line("b", ((3, 3),), ())).outline
    assert found == ((0, 0), (3, 0), (3, 3), (0, 3))
