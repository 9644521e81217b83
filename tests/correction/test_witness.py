"""Rival readings are weighed together, and close calls get a second look."""

from dataclasses import replace
from itertools import cycle

import pytest

from greekglyph import Model
from greekglyph.correction.model import Summary
from greekglyph.correction.rows import line_rows
from greekglyph.correction.spans import cut_spans
from greekglyph.formats import read_page
from greekglyph.imaging.load import load_page_image


@pytest.fixture
def spans(prose, tmp_path):
    model, page = Model.built_in(), read_page(prose.save(tmp_path / "p.xml"))
    rows = line_rows(page.lines, model.reader(load_page_image(page, None)))
    return cut_spans(list(rows.values()), model.alphabet)


def test_the_witness_settles_a_tie_by_the_ink_and_leaves_the_best_fit_as_it_was(spans):
    span = next(span for span in spans if span.engine == "παῖδες")
    witness = Model.built_in().scorer(spans).witness
    fits = witness.refitted(span, {"παῖδας": -2.0, "παῖδες": -2.5})
    assert fits["παῖδες"] == pytest.approx(-2.0)
    assert fits["παῖδας"] < -3


def test_the_witness_is_not_asked_about_letters_that_it_was_never_taught(spans):
    scorer = Model.built_in().scorer(spans)
    [known] = scorer.candidates(spans[:1])
    strange = replace(known, readings=["Δαρείꙋ", *known.readings[1:]])
    unheard, heard = scorer.at_second_look([strange, known], lambda each: True)
    assert unheard is strange
    assert heard.readings == known.readings
    assert heard is not known


@pytest.mark.parametrize(("typed", "has_witness"), [(0, False), (80, True)])
def test_a_self_taught_network_does_not_ask_its_teacher_again(typed, has_witness):
    model = replace(Model.built_in(), summary=Summary(lines=typed, untranscribed_lines=500))
    assert bool(model.scorer([]).witness) == has_witness


def test_spans_that_are_weighed_together_get_the_features_that_each_gets_alone(spans):
    scorer = Model.built_in().scorer(spans)
    spans = [
        replace(span, engine=engine)
        for span, engine in zip(spans, cycle(["χαὶ", "[ὁ] , 12", "Liber", "ꙋ", "ΤΟΥ."]))
    ][:40]
    for span, together in zip(spans, scorer.candidates(spans), strict=True):
        [alone] = scorer.candidates([span])
        assert together.readings == alone.readings
        assert together.features == pytest.approx(alone.features)
