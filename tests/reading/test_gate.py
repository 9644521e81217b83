from types import SimpleNamespace

import numpy as np
import pytest

from greekglyph import Model
from greekglyph.reading.evidence import Dispute, Evidence
from greekglyph.reading.gate import Gate, is_beyond
from greekglyph.training.calibration import Case, calibrate


def dispute(lead):
    """The image favours "ours" by `lead`, and nothing else speaks."""
    evidence = np.zeros((2, len(Evidence._fields)))
    evidence[0, Evidence._fields.index("log_misfit")] = lead
    passage = SimpleNamespace(tokens=("word",), engine="theirs")
    return Dispute(passage, ["theirs", "ours"], evidence, 0.0)


def test_a_narrow_lead_changes_nothing_and_a_wide_one_does():
    assert not Gate().decide(dispute(0.05)).changed
    assert Gate().decide(dispute(3)).reading == "ours"


def test_caution_trades_reach_for_confidence():
    verdicts = {
        caution: [Gate().decide(dispute(lead), caution) for lead in np.linspace(0.01, 4, 80)]
        for caution in (0.2, 0.5, 0.95)
    }
    counts = [sum(v.changed for v in each) for each in verdicts.values()]
    assert counts[0] > counts[1] > counts[2] > 0
    assert all(v.confidence >= 0.9 for v in verdicts[0.95] if v.changed)


@pytest.mark.parametrize("share", [0.6, 0.9])
def test_calibration_makes_confidence_match_how_often_we_are_right(share):
    cases = [Case(dispute(2), "ours" if i < 1000 * share else "theirs") for i in range(1000)]
    verdict = calibrate(cases, right_words=10**6).decide(dispute(2), caution=0.1)
    assert (verdict.reading, verdict.confidence) == ("ours", pytest.approx(share, abs=0.03))


@pytest.mark.parametrize("text", ["x²", "ﬁn", "⟦καὶ⟧", "שלום", "αʹ", "͵α", "ὅ,τι", "слово", "¶"])
def test_what_a_model_cannot_read_is_not_judged(text):
    assert is_beyond(text, Model.built_in().alphabet)


@pytest.mark.parametrize("text", ["καὶ", "῎Αρης", "_τὸ~", "ΕἾΣ"])
def test_an_engines_debris_is_judged(text):
    assert not is_beyond(text, Model.built_in().alphabet)
