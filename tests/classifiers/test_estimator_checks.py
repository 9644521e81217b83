"""scikit-learn's own checks, for every classifier."""

import os

import numpy as np
import pytest
from sklearn.datasets import load_digits
from sklearn.model_selection import GridSearchCV
from sklearn.pipeline import make_pipeline
from sklearn.utils.estimator_checks import check_estimator

from greekglyph.features.zones import Zones
from greekglyph.recognition.glyphs.registry import Spec

pytestmark = pytest.mark.slow

# Building a Keras model for each of some eighty fits is slow, and the image networks differ only in
# their layers. So by default the checks take one network of each kind.
every = pytest.mark.skipif(
    not os.environ.get("GREEKGLYPH_ALL_CHECKS"), reason="slow: set GREEKGLYPH_ALL_CHECKS=1"
)
SPECS = [
    "knn",
    "knn:k=3",
    "template",
    "template:measure=yule",
    "svm",
    "hierarchical-svm:folds=2",
    "mlp:width=0.05,epochs=3,learning_rate=0.02",
    "lenet5:epochs=1,batch_size=256",
    pytest.param("shallow:epochs=3,batch_size=256,learning_rate=0.01", marks=every),
    *(
        pytest.param(f"{name}:epochs=1,batch_size=256", marks=every)
        for name in ("better-lenet5", "lenet5-v2", "manuscript-cnn", "glyph-cnn")
    ),
]


@pytest.mark.filterwarnings("ignore::sklearn.exceptions.SkipTestWarning")
@pytest.mark.parametrize("spec", SPECS)
def test_estimator_checks(spec):
    results = check_estimator(Spec.parse("classifier", spec).build(), on_fail=None)
    assert len(results) > 40
    assert {r["check_name"]: r["exception"] for r in results if r["status"] == "failed"} == {}


def test_a_grid_search_tunes_a_pipeline_on_glyphs_of_many_sizes():
    digits = load_digits(n_class=3)
    glyphs = [np.kron(image, np.ones((1 + n % 3, 2))) for n, image in enumerate(digits.images)]
    pipeline = make_pipeline(Zones(), Spec("classifier", "knn").build())
    grid = {"zones__size": [30, 3], "nearestneighbours__k": [1, 3]}
    search = GridSearchCV(pipeline, grid, cv=2, error_score="raise").fit(glyphs, digits.target)
    assert search.best_params_["zones__size"] == 3
    assert search.best_score_ > 0.9
