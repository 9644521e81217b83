"""All that greekglyph knows about a book, and its file."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from greekglyph.archive import MALFORMED, Arrays, read_archive, write_archive
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.paths import BUILT_IN, PathName
from greekglyph.reading.confusions import Confusions, Costs
from greekglyph.reading.evidence import Evidence, Standing, Witnesses
from greekglyph.reading.gate import Gate, Trust
from greekglyph.reading.network import Network, weight_shapes
from greekglyph.reading.passages import Passage
from greekglyph.reading.rows import Reader
from greekglyph.text.alphabet import LABEL_BITS, RESERVED, Alphabet
from greekglyph.text.language import Language
from greekglyph.text.ngrams import NGrams
from greekglyph.version import __version__

if TYPE_CHECKING:
    from greekglyph.pairs.reader import GlyphReader

FORMAT_VERSION = 1


@dataclass(frozen=True)
class Summary:
    """How a model was trained. Error rates are fractions, measured on the held-out lines."""

    lines: int = 0
    lines_set_aside: int = 0
    lines_held_out: int = 0
    untranscribed_lines: int = 0
    cer_before: float | None = None
    cer_after: float | None = None
    engine_knows_lines: bool = False
    """The engine reads the transcribed pages far better than the others, as if trained on them."""
    seed: int = 0
    written_by: str = __version__


@dataclass(frozen=True, eq=False, repr=False)
class Model:
    """Public: `load`, `built_in`, `save` and `summary`. The other members may change."""

    alphabet: Alphabet
    network: Network
    language: Language
    confusions: Confusions = field(default_factory=Confusions)
    gate: Gate = field(default_factory=Gate)
    letter_forms: Mapping[str, str] = field(default_factory=dict)
    reads_latin: bool = False
    """Whether it learned the book's Latin type from transcriptions."""
    summary: Summary = field(default_factory=Summary)
    glyph_reader: "GlyphReader | None" = None
    """An extractor and a classifier that read in the network's place."""

    @classmethod
    def load(cls, path: PathName) -> "Model":
        description, arrays = read_archive(Path(path), "model", FORMAT_VERSION)
        try:
            with np.errstate(invalid="raise", over="raise"):
                return _restored(description, arrays)
        except MALFORMED as error:
            raise FileError(path, f"is a damaged model ({error})") from error
        except GreekglyphError as error:
            raise FileError(path, f"reads with a method that is not at hand: {error}") from error

    @staticmethod
    @cache
    def built_in() -> "Model":
        return Model.load(BUILT_IN)

    @staticmethod
    def resolve(model: "Model | PathName | None") -> "Model":
        if isinstance(model, Model):
            return model
        return Model.built_in() if model is None else Model.load(model)

    def save(self, path: PathName) -> None:
        description: dict[str, Any] = {
            "alphabet": self.alphabet.letters,
            "weights": self.gate.weights._asdict(),
            "trust": self.gate.trust._asdict(),
            "margin": self.gate.margin,
            "letter_forms": dict(self.letter_forms),
            "reads_latin": self.reads_latin,
            "summary": asdict(self.summary),
        }
        arrays: dict[str, Any] = {
            f"network/{k}": v.astype(np.float16) for k, v in self.network.weights.items()
        }
        # Sorted numbers are stored as their differences, which compress far better.
        for name, ngrams in (("general", self.language.general), ("own", self.language.own)):
            arrays[f"{name}/keys"] = np.diff(ngrams.keys, prepend=0)
            arrays[f"{name}/weights"] = ngrams.weights
        arrays["words"] = np.diff(self.language.words, prepend=np.uint32(0))
        arrays["confusions"] = self.confusions.counts
        if self.glyph_reader:
            from greekglyph.pairs.storage import stored

            description["pair"], of_pair = stored(self.glyph_reader)
            arrays |= of_pair
        write_archive(Path(path), "model", FORMAT_VERSION, description, arrays)

    @property
    def reader(self) -> Reader:
        return self.glyph_reader or self.network

    def without_pair(self) -> "Model":
        """Reading with its line network, which the gate of a pair does not suit."""
        return replace(self, glyph_reader=None, gate=Gate()) if self.glyph_reader else self

    def informed(self, texts: Sequence[str], readings: Iterable[tuple[str, str]]) -> "Model":
        """With a book's words, and its engine's habits from pairs of (printed, read)."""
        encode = self.alphabet.encode
        confusions = Confusions.between((encode(a), encode(b)) for a, b in readings)
        return replace(
            self,
            language=self.language.with_book(texts, self.alphabet),
            confusions=confusions if len(confusions.counts) else self.confusions,
        )

    def witnesses(self, passages: Sequence[Passage]) -> Witnesses:
        """The sources of evidence for the passages of one page."""
        standing = Standing.on(passages, self.language)
        return Witnesses(self.alphabet, self.language, self._costs, standing)

    @cached_property
    def _costs(self) -> Costs:
        return self.confusions.costs(self.alphabet)


def _restored(description: Mapping[str, Any], arrays: Arrays) -> Model:
    """Compiled code trusts shapes and indices, so all of them are checked here."""
    alphabet = Alphabet(tuple(description["alphabet"]))
    letters = alphabet.letters
    _require(letters[:3] == RESERVED and all(isinstance(g, str) for g in letters), "alphabet")
    _require(len(alphabet.number) == len(letters) <= 1 << LABEL_BITS, "alphabet")
    weights = {}
    for name, shape in weight_shapes(len(alphabet)).items():
        weights[name] = arrays[f"network/{name}"].astype(np.float32)
        _require(weights[name].shape == shape and np.isfinite(weights[name]).all(), name)
    counts = arrays["confusions"].astype(np.int32).reshape(-1, 3)
    _require((counts >= 0).all() and (counts[:, :2] < len(alphabet)).all(), "confusions")
    words = np.cumsum(arrays["words"], dtype=np.uint32)
    gate = Gate(
        Evidence(**{name: float(value) for name, value in description["weights"].items()}),
        Trust(**{name: float(value) for name, value in description["trust"].items()}),
        float(description["margin"]),
    )
    _require(np.isfinite([*gate.weights, *gate.trust, gate.margin]).all(), "gate")
    summary = Summary(**description["summary"])
    for name, value in asdict(summary).items():
        _require(name == "written_by" or isinstance(value, int | float | None), name)
    glyph_reader = None
    if "pair" in description:
        # Only then is scikit-learn worth its second of loading.
        from greekglyph.pairs.storage import restored

        glyph_reader = restored(description["pair"], arrays, alphabet)
    return Model(
        alphabet,
        Network(weights),
        Language(_ngrams(arrays, "general"), words, _ngrams(arrays, "own")),
        Confusions(counts),
        gate,
        {str(usual): str(form) for usual, form in description["letter_forms"].items()},
        bool(description["reads_latin"]),
        summary,
        glyph_reader,
    )


def _ngrams(arrays: Arrays, name: str) -> NGrams:
    keys = np.cumsum(arrays[f"{name}/keys"], dtype=np.int64)
    weights = arrays[f"{name}/weights"].astype(np.float16, copy=False)
    # Read as integers, the half-precision numbers from 0 to 1 are those up to this one.
    is_sound = weights.shape == (len(keys), 2) and (weights.view(np.uint16) <= 0x3C00).all()
    _require(is_sound, f"{name} n-grams")
    return NGrams(keys, weights)


def _require(holds: object, part: str) -> None:
    if not holds:
        raise ValueError(f"bad {part}")
