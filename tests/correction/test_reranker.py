from dataclasses import replace
from types import SimpleNamespace

import numpy as np
import pytest

import greekglyph
from greekglyph.correction.candidates import Candidates, Features
from greekglyph.correction.reranker import Reranker
from greekglyph.recognition.decoder import Calibration
from greekglyph.recognition.evidence import Evidence
from greekglyph.text.scripts import prints_alike
from greekglyph.training.calibration import Case, calibrate


def candidates(lead):
    """The image favours "ours" by `lead`, and nothing else speaks."""
    features = np.zeros((2, len(Features._fields)))
    features[0, Features._fields.index("log_ctc_cost")] = lead
    span = SimpleNamespace(tokens=("word",), engine="theirs")
    return Candidates(span, ["theirs", "ours"], features, [-9.0, -0.1])


def test_a_narrow_lead_changes_nothing_and_a_wide_one_does():
    assert not Reranker().decide(candidates(0.05)).changed
    assert Reranker().decide(candidates(3)).reading == "ours"


def test_caution_trades_reach_for_confidence():
    decisions = {
        caution: [Reranker().decide(candidates(lead), caution) for lead in np.linspace(0.01, 4, 80)]
        for caution in (0.2, 0.5, 0.95)
    }
    counts = [sum(decision.changed for decision in each) for each in decisions.values()]
    assert counts[0] > counts[1] > counts[2] > 0
    assert all(decision.confidence >= 0.9 for decision in decisions[0.95] if decision.changed)


@pytest.mark.parametrize("share", [0.85, 0.9])
def test_calibration_makes_confidence_match_how_often_we_are_right(share):
    cases = [Case(candidates(2), "ours" if i < 1000 * share else "theirs") for i in range(1000)]
    decision = calibrate(cases, right_words=10**6).decide(candidates(2), caution=0.1)
    assert (decision.reading, decision.confidence) == ("ours", pytest.approx(share, abs=0.03))


def test_the_language_alone_never_overrules_clear_ink():
    disputed = candidates(0)
    disputed.features[1, Features._fields.index("language")] = 40
    assert not Reranker().decide(replace(disputed, fits=[-0.5, -0.9])).changed
    assert Reranker().decide(replace(disputed, fits=[-4, -0.9])).changed


def test_a_change_that_is_probably_wrong_is_not_made_to_a_known_word():
    unsure = Reranker(calibration=Calibration(-1, 0, 0, 0, 0))
    disputed = candidates(6)
    assert unsure.decide(disputed).changed
    disputed.features[0, Features._fields.index("unchanged_if_known")] = 1
    assert not unsure.decide(disputed).changed


def test_the_features_begin_with_the_decoders_evidence():
    assert Features._fields[: len(Evidence._fields)] == Evidence._fields


def test_an_engines_junk_is_not_kept_for_being_far_from_any_word(shared):
    ocr = shared / "books/lobeck/ocr-lines/bsb10234118_0017.xml"
    image = next((shared / "books/lobeck/images").glob(f"{ocr.stem}.*"))
    assert "THOOEZN£XI" in ocr.read_text("utf-8")
    head = greekglyph.correct_page(ocr.read_bytes(), image).lines[0].text.replace(" ", "")
    assert all(a == b or prints_alike(a, b) for a, b in zip(head, "ΥΠΟΘΕΣΙΣ.", strict=True))
