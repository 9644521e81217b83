"""The weights of the small linear models, which `training_data/base_model/fit_weights.py` fits."""

import json
from functools import cache
from typing import Any

from greekglyph.system.data_files import DATA

WEIGHTS = DATA / "weights.json"


@cache
def fitted_weights(name: str) -> dict[str, Any]:
    return json.loads(WEIGHTS.read_bytes())[name]
