"""A glyph reader as JSON and plain arrays, for the model file.

Built-in classifiers store what they learned. Of a plug-in nothing is known, so the file holds the
training glyphs instead and the plug-in learns again when the model is loaded.
"""

from collections.abc import Mapping
from typing import Any

import numpy as np

from greekglyph.classifiers.classifier import Classifier
from greekglyph.classifiers.svm import SupportVectors
from greekglyph.errors import GreekglyphError
from greekglyph.imaging.frame import BASELINE, HEIGHT, X_HEIGHT
from greekglyph.recognition.glyphs.fitted_pair import FittedPair
from greekglyph.recognition.glyphs.pair import Pair
from greekglyph.recognition.glyphs.pieces import WINDOW, cut_pieces
from greekglyph.recognition.glyphs.recogniser import GlyphRecogniser
from greekglyph.recognition.glyphs.registry import Kind, Spec
from greekglyph.recognition.glyphs.spacing import Spacing
from greekglyph.system.archive import Arrays
from greekglyph.text.alphabet import Alphabet


def stored(reader: GlyphRecogniser) -> tuple[dict[str, Any], Arrays]:
    recogniser, pair = reader.recogniser, reader.recogniser.pair
    state = {
        "cutting": reader.cutting,
        "choosing": reader.choosing,
        "sharpness": reader.sharpness,
        "spacing": [reader.spacing.weights, reader.spacing.bearings],
        "seen": reader.seen,
        "seed": recogniser.seed,
        "windows": recogniser.windows,
        "labels": recogniser.labels,
        "fitted": _learned(recogniser.classifier) if pair.classifier.is_built_in else None,
    }
    arrays: dict[str, Any] = {}
    description = {
        "extractors": list(map(_described, pair.extractors, recogniser.extractors)),
        "classifier": _described(pair.classifier, recogniser.classifier),
        "state": _flattened(state, "pair", arrays),
    }
    return description, arrays


def restored(description: Mapping[str, Any], arrays: Arrays, alphabet: Alphabet) -> GlyphRecogniser:
    """Raises one of `archive.MALFORMED` for damage, and GreekglyphError for a missing plug-in."""
    state = _rebuilt(description["state"], arrays)
    extractors = tuple(_spec("extractor", each) for each in description["extractors"])
    pair = Pair(extractors, _spec("classifier", description["classifier"]))
    built, classifier = [spec.build() for spec in extractors], pair.classifier.build()
    fitted = _taught(classifier, state["fitted"]) if pair.classifier.is_built_in else None
    windows, seed = state["windows"], int(state["seed"])
    if windows is None:
        recogniser = FittedPair(pair, built, fitted, seed)
    elif windows.shape[1:] == (HEIGHT, WINDOW):
        recogniser = FittedPair.fit(pair, windows, state["labels"], seed, fitted)
    else:
        raise ValueError("bad training glyphs")
    weights = state["cutting"], state["choosing"], float(state["sharpness"])
    reader = GlyphRecogniser(
        alphabet, recogniser, *weights, Spacing(*state["spacing"]), state["seen"]
    )
    try:
        _rehearse(reader)
    except (GreekglyphError, StopIteration) as error:
        raise ValueError(f"bad {pair}") from error
    return reader


def _rehearse(reader: GlyphRecogniser) -> None:
    """Parts that do not fit each other show now, and not in the middle of a book."""
    line = np.zeros((HEIGHT, 80), np.uint8)
    line[BASELINE - X_HEIGHT : BASELINE, np.arange(80) % 20 > 10] = 255
    pieces = cut_pieces(line)
    peaks = reader.peaks(pieces, pieces.runs)[1]
    sound = reader.spacing.bearings.shape == (2, len(reader.alphabet)) and np.isfinite(peaks).all()
    if not sound or not np.isfinite(reader.read(line)).all():
        raise ValueError("bad glyph reader")


def _described(spec: Spec, estimator: Any) -> dict[str, Any]:
    """A built-in's defaults are written out too, so that a later release may change them."""
    parameters = estimator.get_params() if spec.is_built_in else dict(spec.parameters)
    return {"name": spec.name, "parameters": parameters}


def _spec(kind: Kind, description: Mapping[str, Any]) -> Spec:
    return Spec(kind, str(description["name"]), dict(description["parameters"]))


def _learned(classifier: Classifier) -> dict[str, Any]:
    return {name: value for name, value in vars(classifier).items() if name.endswith("_")}


def _taught(classifier: Classifier, learned: Mapping[str, Any]) -> Classifier:
    if not all(name.endswith("_") and not name.startswith("_") for name in learned):
        raise ValueError("bad classifier")
    for name, value in learned.items():
        setattr(classifier, name, value)
    return classifier


def _flattened(value: Any, name: str, arrays: dict[str, Any]) -> Any:
    if isinstance(value, np.ndarray):
        arrays[name] = value
        return {"array": name}
    if isinstance(value, SupportVectors):
        return {"svm": _flattened(_learned(value), name, arrays)}
    if isinstance(value, dict):
        return {"fields": {k: _flattened(v, f"{name}/{k}", arrays) for k, v in value.items()}}
    if isinstance(value, list):
        return [_flattened(each, f"{name}/{at}", arrays) for at, each in enumerate(value)]
    return value.item() if isinstance(value, np.generic) else value


def _rebuilt(value: Any, arrays: Arrays) -> Any:
    match value:
        case {"array": name}:
            return arrays[name]
        case {"svm": fields}:
            return _taught(SupportVectors(), _rebuilt(fields, arrays))
        case {"fields": fields}:
            return {name: _rebuilt(each, arrays) for name, each in fields.items()}
        case list():
            return [_rebuilt(each, arrays) for each in value]
    return value
