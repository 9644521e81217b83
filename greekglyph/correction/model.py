"""All that greekglyph knows about a book, and its file."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import cache, cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from greekglyph.correction.candidates import Features, Scorer
from greekglyph.correction.confusions import Confusions, Costs
from greekglyph.correction.reliability import Reliability
from greekglyph.correction.reranker import Reranker
from greekglyph.correction.spans import Span
from greekglyph.correction.witness import Witness
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.imaging.load import PageImage
from greekglyph.recognition.beam_search import Prices
from greekglyph.recognition.decoder import WITHOUT_ENGINE, Calibration, Decoder, LineDecoder
from greekglyph.recognition.evidence import Evidence
from greekglyph.recognition.hand_decoder import Hand, HandDecoder, WordSigns
from greekglyph.recognition.hand_reading import reader_for
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.recognition.line_cnn.storage import (
    OtherInput,
    restored_network,
    stored_network,
)
from greekglyph.recognition.page_reading import PageReader
from greekglyph.recognition.posteriors import Recogniser
from greekglyph.system.archive import MALFORMED, Arrays, PackedArrays, open_archive, write_archive
from greekglyph.system.cache import source_digest
from greekglyph.system.data_files import BUILT_IN, FOR_HANDS
from greekglyph.system.paths import PathName
from greekglyph.text.alphabet import LABEL_BITS, RESERVED, Alphabet
from greekglyph.text.conventions import Conventions
from greekglyph.text.language import Digests, Language
from greekglyph.text.letter_model import LetterModel
from greekglyph.text.ngrams import NGrams
from greekglyph.version import __version__

if TYPE_CHECKING:
    from greekglyph.recognition.glyphs.recogniser import GlyphRecogniser

FORMAT_VERSION = 4
MOST_WEIGHT = 20
"""A larger weight of a hand's evidence would overflow the search."""
_STORED_NAMES = {
    "ctc_cost": "misfit",
    "log_ctc_cost": "log_misfit",
    "log_ctc_cost_if_poor_recogniser": "log_misfit_if_poor_reader",
    "log_ctc_cost_if_unclear": "log_misfit_if_unclear",
    "oov_words": "strangers",
}
"""The keys under which a model file holds the reranker's numbers, where the code's differ."""
_ADDED_WEIGHTS = {
    "unexplained_ink": -0.1,
    "inflections": 0.5,
    "in_edition": 2.5,
    "only_case_changed": -1.0,
    "signs_lost": -3.6,
    "signs_lost_if_poor_engine": 1.5,
    "unchanged_if_known": 0.1,
    "unchanged_if_poor_engine": -0.65,
    "unchanged_if_poor_recogniser": -0.2,
}
"""For the files of version 1, which lack these."""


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
    least_gain: float | None = None
    most_gain: float | None = None
    """The share of errors removed lies between these nine times in ten. None where the held-out
    lines have too few errors to tell."""


@dataclass(frozen=True, eq=False, repr=False)
class Model:
    """Public: `load`, `built_in`, `save` and `summary`. The other members may change."""

    alphabet: Alphabet
    network: Network
    language: Language
    confusions: Confusions = field(default_factory=Confusions)
    reranker: Reranker = field(default_factory=Reranker)
    letter_forms: Mapping[str, str] = field(default_factory=dict)
    reads_latin: bool = False
    """Whether it learned the book's Latin type from transcriptions."""
    summary: Summary = field(default_factory=Summary)
    glyph_recogniser: "GlyphRecogniser | None" = None
    """An extractor and a classifier that read in the network's place."""
    hand: Hand | None = None
    """Only a model for handwriting has it."""

    @classmethod
    def load(cls, path: PathName) -> "Model":
        with open_archive(Path(path), "model", FORMAT_VERSION) as (description, arrays):
            try:
                with np.errstate(invalid="raise", over="raise"):
                    return _restored(description, arrays)
            except MALFORMED as error:
                raise FileError(path, f"is a damaged model ({error})") from error
            except OtherInput as error:
                raise FileError(path, f"takes {error}, which this release cannot make") from error
            except GreekglyphError as error:
                cause = f"reads with a method that is not at hand: {error}"
                raise FileError(path, cause) from error

    @staticmethod
    @cache
    def built_in() -> "Model":
        """Its reranker is refitted apart from its network, so the file's copy is not used."""
        return replace(Model.load(BUILT_IN), reranker=Reranker())

    @staticmethod
    @cache
    def for_hands() -> "Model":
        """The built-in model for handwriting. Its file leaves out what the one for print has."""
        stored = Model.load(FOR_HANDS)
        hand = stored.hand and Hand(stored.hand.letters)
        return replace(stored, language=Model.built_in().language, hand=hand)

    @property
    def is_built_in(self) -> bool:
        return not (self.summary.lines or self.summary.untranscribed_lines or self.glyph_recogniser)

    @staticmethod
    def resolve(model: "Model | PathName | None") -> "Model":
        if isinstance(model, Model):
            return model
        return Model.built_in() if model is None else Model.load(model)

    def save(self, path: PathName) -> None:
        description: dict[str, Any] = {
            "alphabet": self.alphabet.letters,
            "weights": _stored(self.reranker.weights),
            "trust": _stored(self.reranker.calibration),
            "margin": self.reranker.margin,
            "letter_forms": dict(self.letter_forms),
            "reads_latin": self.reads_latin,
            "summary": asdict(self.summary),
        }
        description["network"], weights = stored_network(self.network)
        arrays: dict[str, Any] = dict(weights)
        tables = {"general": self.language.general, "own": self.language.own}
        if hand := self.hand:
            description["hand"] = {
                "prices": hand.prices._asdict(),
                "trust": hand.calibration._asdict(),
            }
            tables |= {"letters/general": hand.letters.general, "letters/own": hand.letters.own}
        # Sorted numbers are stored as their differences, which compress far better.
        for name, ngrams in tables.items():
            arrays[f"{name}/keys"] = np.diff(ngrams.keys, prepend=0)
            arrays[f"{name}/weights"] = ngrams.weights
        arrays["words"] = np.diff(self.language.words, prepend=np.uint32(0))
        arrays["confusions"] = self.confusions.counts
        if self.glyph_recogniser:
            from greekglyph.recognition.glyphs.storage import stored

            description["pair"], of_pair = stored(self.glyph_recogniser)
            arrays |= of_pair
        write_archive(Path(path), "model", FORMAT_VERSION, description, arrays)

    @property
    def recogniser(self) -> Recogniser:
        """What turns this model's line images into posteriors."""
        return self.glyph_recogniser or self.network

    def reader(self, image: PageImage, threads: int = 1) -> PageReader:
        # A plug-in's classifier need not bear being called from several threads.
        threads = 1 if self.glyph_recogniser else threads
        return reader_for(image, self.recogniser, self.alphabet, threads)

    @property
    def line_decoder(self) -> LineDecoder:
        return self.hand_decoder or self.decoder

    @cached_property
    def hand_decoder(self) -> HandDecoder | None:
        conventions = Conventions.of([], self.letter_forms)
        return (
            HandDecoder(self.alphabet, self.language, self.hand, conventions) if self.hand else None
        )

    @cached_property
    def decoder(self) -> Decoder:
        """For print. It weighs the image and the language much as the reranker does."""
        weights = Evidence(*self.reranker.weights[: len(Evidence._fields)])
        return Decoder(
            self.alphabet,
            self.language,
            weights._replace(**WITHOUT_ENGINE),
            self.reranker.calibration,
            Conventions.of([], self.letter_forms),
            # A pair has learnt its glyphs at one width and weight.
            recogniser=None if self.glyph_recogniser else self.network,
        )

    def without_pair(self) -> "Model":
        """Reading with its line network, which the reranker of a pair does not suit."""
        return (
            replace(self, glyph_recogniser=None, reranker=Reranker())
            if self.glyph_recogniser
            else self
        )

    def informed(self, texts: Sequence[str], readings: Iterable[tuple[str, str]]) -> "Model":
        """With a book's words, and its engine's habits from pairs of (printed, read)."""
        encode = self.alphabet.encode
        confusions = Confusions.between((encode(a), encode(b)) for a, b in readings)
        return replace(
            self,
            language=self.language.with_book(texts, self.alphabet),
            confusions=confusions if len(confusions.counts) else self.confusions,
        )

    def scorer(self, spans: Sequence[Span]) -> Scorer:
        """The sources of evidence for the spans of one page."""
        reliability = Reliability(spans, self.language)
        return Scorer(self.alphabet, self.language, self._costs, reliability, self._witness)

    @property
    def _witness(self) -> Witness | None:
        if self.glyph_recogniser:
            return None
        if self.summary.lines:
            return _built_in_witness()
        # A network that learned from the OCR alone has had the built-in one as its teacher.
        return None if self.summary.untranscribed_lines else Witness(self.network, self.alphabet)

    @cached_property
    def _costs(self) -> Costs:
        return self.confusions.costs(self.alphabet)


@cache
def _built_in_witness() -> Witness:
    """Without the language, and in floating point, since it is asked only about close calls."""
    with open_archive(BUILT_IN, "model", FORMAT_VERSION) as (description, arrays):
        alphabet = Alphabet(tuple(description["alphabet"]))
        network = restored_network(description.get("network"), arrays, len(alphabet))
    return Witness(replace(network, exact=True), alphabet)


def _restored(description: Mapping[str, Any], arrays: PackedArrays) -> Model:
    """Compiled code trusts shapes and indices, so all of them are checked here."""
    alphabet = Alphabet(tuple(description["alphabet"]))
    letters = alphabet.letters
    _require(letters[:3] == RESERVED and all(isinstance(g, str) for g in letters), "alphabet")
    _require(len(alphabet.number) == len(letters) <= 1 << LABEL_BITS, "alphabet")
    network = restored_network(description.get("network"), arrays, len(alphabet))
    counts = arrays["confusions"].astype(np.int32).reshape(-1, 3)
    _require((counts >= 0).all() and (counts[:, :2] < len(alphabet)).all(), "confusions")
    reranker = Reranker(
        Features(*_loaded(Features._fields, _ADDED_WEIGHTS | description["weights"])),
        Calibration(*_loaded(Calibration._fields, description["trust"])),
        float(description["margin"]),
    )
    _require(
        np.isfinite([*reranker.weights, *reranker.calibration, reranker.margin]).all(), "reranker"
    )
    summary = Summary(**description["summary"])
    for name, value in asdict(summary).items():
        _require(name == "written_by" or isinstance(value, int | float | None), name)
    glyph_recogniser = None
    if "pair" in description:
        # Only then is scikit-learn worth its second of loading.
        from greekglyph.recognition.glyphs.storage import restored

        glyph_recogniser = restored(description["pair"], arrays, alphabet)
    return Model(
        alphabet,
        network,
        Language(_ngrams(arrays, "general"), _words(arrays), _ngrams(arrays, "own")),
        Confusions(counts),
        reranker,
        {str(usual): str(form) for usual, form in description["letter_forms"].items()},
        bool(description["reads_latin"]),
        summary,
        glyph_recogniser,
        _hand(description["hand"], arrays) if network.reads_hand else None,
    )


def _hand(description: Mapping[str, Any], arrays: PackedArrays) -> Hand:
    letters = LetterModel(_ngrams(arrays, "letters/general"), _ngrams(arrays, "letters/own"))
    prices = Prices(*_loaded(Prices._fields, description["prices"]))
    calibration = WordSigns(*_loaded(WordSigns._fields, description["trust"]))
    _require((np.abs([*prices, *calibration]) < MOST_WEIGHT).all(), "hand")
    return Hand(letters, prices, calibration)


def _stored(numbers: Features | Calibration) -> dict[str, float]:
    return {_STORED_NAMES.get(name, name): value for name, value in numbers._asdict().items()}


def _loaded(names: Sequence[str], stored: Mapping[str, float]) -> list[float]:
    return [float(stored[_STORED_NAMES.get(name, name)]) for name in names]


def _words(arrays: PackedArrays) -> Digests:
    def unpack() -> Arrays:
        return {"words": np.cumsum(arrays["words"], dtype=np.uint32)}

    return arrays.unpacked("words", unpack, source_digest(__name__))[1]["words"]


def _ngrams(arrays: PackedArrays, name: str) -> NGrams:
    def unpack() -> Arrays:
        keys = np.cumsum(arrays[f"{name}/keys"], dtype=np.int64)
        weights = arrays[f"{name}/weights"].astype(np.float16, copy=False)
        # Read as integers, the half-precision numbers from 0 to 1 are those up to this one.
        is_sound = weights.shape == (len(keys), 2) and (weights.view(np.uint16) <= 0x3C00).all()
        _require(is_sound, f"{name} n-grams")
        return {"keys": keys, "weights": weights, "ready_table": NGrams(keys, weights).table}

    made_by = map(source_digest, (__name__, NGrams.__module__))
    return NGrams(**arrays.unpacked(f"{name}/", unpack, *made_by)[1])


def _require(holds: object, part: str) -> None:
    if not holds:
        raise ValueError(f"bad {part}")
