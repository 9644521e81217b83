import numpy as np
import pytest

from greekglyph.imaging.frame import BASELINE, HEIGHT, X_HEIGHT
from greekglyph.recognition.glyphs.lattice import Lattice, fit_weights
from greekglyph.recognition.glyphs.pieces import cut_pieces

TOP = BASELINE - X_HEIGHT


@pytest.fixture
def pieces():
    """Two stems that a hairline joins, one with an accent, and an apostrophe after a space."""
    line = np.zeros((HEIGHT, 72), np.uint8)
    line[TOP:BASELINE, [*range(8, 12), *range(17, 21), *range(24, 28)]] = 255
    line[TOP + 5, 12:17] = line[TOP - 6 : TOP - 2, 25:30] = line[TOP - 5 : TOP, 50:53] = 255
    line[:2, 40:46] = 255
    return cut_pieces(line)


def test_thin_places_are_cut_accents_kept_and_the_line_above_dropped(pieces):
    assert pieces.bodies.tolist() == [[8, 12], [12, 21], [24, 28], [50, 53]]
    assert pieces.joined.tolist() == [False, True, False, False]
    assert pieces.owners[TOP - 4, 29] == 2
    assert pieces.owners[0, 42] == -1
    assert pieces.runs.tolist() == [[0, 1], [0, 2], [0, 3], [1, 2], [1, 3], [2, 3], [3, 4]]


def test_a_window_shows_its_run_alone(pieces):
    (window,) = pieces.windows(np.array([[2, 3]]))
    assert np.count_nonzero(window) == pieces.masses[2] == 4 * X_HEIGHT + 20


def test_probabilities_and_the_best_path_are_those_of_all_paths(pieces):
    lattice = Lattice.of(pieces, pieces.runs)
    weights = np.random.default_rng(0).normal(0, 0.5, lattice.signs.shape[1])

    def paths(at):
        leaving = np.flatnonzero(lattice.edges[:, 0] == at)
        return [[e, *rest] for e in leaving for rest in paths(lattice.edges[e, 1])] or [[]]

    every = paths(0)
    mass = np.exp([(lattice.signs[path] @ weights).sum() for path in every])
    shares, total, best = lattice.weigh(weights)
    assert total == pytest.approx(np.log(mass.sum()))
    assert np.allclose(shares, [mass @ [e in p for p in every] / mass.sum() for e in range(11)])
    assert best.tolist() == [e for e in every[mass.argmax()] if e < len(pieces.runs)]


def test_fitting_makes_the_true_path_the_best(pieces):
    lattice, truth = Lattice.of(pieces, pieces.runs), np.array([[0, 2], [2, 3]])
    weights = fit_weights([lattice] * 9, [truth] * 9, np.zeros(lattice.signs.shape[1]))
    assert pieces.runs[lattice.weigh(weights)[2]].tolist() == truth.tolist()
