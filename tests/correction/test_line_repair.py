from greekglyph import correct_page


def test_a_short_word_that_the_engine_passed_over_comes_back(prose, tmp_path):
    prose.set("τὸ", 100, 560)
    prose.set("στράτευμα ἦλθεν εἰς τὴν πόλιν", prose.lines.pop()[1][2] + 16, 560)
    path = prose.save(tmp_path / "p.xml")
    last = correct_page(path.read_bytes(), prose.image).lines[-1]
    assert last.text == "τὸ στράτευμα ἦλθεν εἰς τὴν πόλιν"
