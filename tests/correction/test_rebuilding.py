"""An engine's word is dropped only if it repeats another's ink or lies on none."""

from PIL import ImageDraw

import greekglyph
from greekglyph.formats import read_page


def rebuilt(sheet, tmp_path):
    [result] = greekglyph.correct(
        sheet.save(tmp_path / "p.xml"), tmp_path / "out", rebuild_layout=True
    )
    dropped = [change.before for change in result.changes if not change.after]
    return [(line.region_type, line.text) for line in read_page(result.output).lines], dropped


def test_a_word_on_blank_paper_and_a_repeated_word_are_dropped(prose, tmp_path):
    texts = prose.texts
    prose.lines += [("ΠΠ", (300, 600, 400, 650)), ("Δαρείου", (100, 88, 265, 144))]
    lines, dropped = rebuilt(prose, tmp_path)
    assert [text for _, text in lines] == texts
    assert sorted(dropped) == ["Δαρείου", "ΠΠ"]


def test_a_word_on_ink_that_is_not_text_is_kept_apart(prose, tmp_path):
    ImageDraw.Draw(prose.image).rectangle((300, 570, 700, 680), 0)
    prose.lines.append(("ΠΠ", (300, 570, 700, 680)))
    lines, dropped = rebuilt(prose, tmp_path)
    assert (lines[-1], dropped) == (("other", "ΠΠ"), [])
