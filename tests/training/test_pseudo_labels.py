"""Which words of a page that nobody typed become lessons."""

from dataclasses import replace

import pytest

from greekglyph import Model
from greekglyph.correction.page import Options, decide_page
from greekglyph.correction.reranker import Decision
from greekglyph.formats import read_page
from greekglyph.imaging.load import load_page_image
from greekglyph.training.pseudo_labels import PseudoLabels


@pytest.mark.parametrize(("errors", "is_learned"), [({"κ": "χ", "ν": "γ"}, False), ({}, True)])
def test_a_word_for_which_only_the_engine_speaks_is_learned_only_from_a_good_one(
    errors, is_learned, prose, tmp_path
):
    def read(text):
        return text.replace("Ὅρα", "ὅρα").translate(str.maketrans(errors))

    prose.set("Ὅρα δὲ τοῦτο", 100, 560)
    model, page = Model.built_in(), read_page(prose.save(tmp_path / "p.xml", read))
    decided = decide_page(page, model.reader(load_page_image(page, None)), model, Options())
    decisions = [
        Decision(each.span, "ὅρα", 0.9) if each.span.engine == "ὅρα" else each
        for each in decided.decisions
    ]
    if not errors:
        # The network is the poorer reader: it has made nonsense of the other lines.
        decisions[:-3] = [replace(d, span=replace(d.span, seen="ξξξ")) for d in decisions[:-3]]
    labels = PseudoLabels()
    labels.gather(replace(decided, decisions=decisions), model)
    assert labels.samples[-1].text == "ὅρα " * is_learned + "δὲ τοῦτο"
