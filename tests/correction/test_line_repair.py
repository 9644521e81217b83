from greekglyph import Model, correct_page
from greekglyph.correction.line_repair import repair_lines
from greekglyph.correction.rows import line_rows
from greekglyph.formats import read_page
from greekglyph.imaging.load import load_page_image


def test_a_short_word_that_the_engine_passed_over_comes_back(prose, tmp_path):
    prose.set("τὸ", 100, 560)
    prose.set("στράτευμα ἦλθεν εἰς τὴν πόλιν", prose.lines.pop()[1][2] + 16, 560)
    path = prose.save(tmp_path / "p.xml")
    last = correct_page(path.read_bytes(), prose.image).lines[-1]
    assert last.text == "τὸ στράτευμα ἦλθεν εἰς τὴν πόλιν"


def test_a_line_across_two_columns_is_read_as_two(prose, new_sheet, tmp_path):
    sheet = new_sheet((2500, 700))
    for number, (left, right) in enumerate(zip(prose.texts, prose.texts[::-1], strict=True)):
        sheet.set(left, 100, 130 + 70 * number, width=1100)
        sheet.set(right, 1300, 130 + 70 * number, width=1100)
        (_, (x0, y0, _, _)), (_, (_, _, x1, y1)) = sheet.lines[-2:]
        # The first line is cut short as well, so the layout is not taken as meant.
        cut = (left[:20], (x0, y0, 500, y1))
        sheet.lines[-2:] = [(f"{left} {right}", (x0, y0, x1, y1)) if number else cut]
    page = read_page(sheet.save(tmp_path / "p.xml"))
    reader = Model.built_in().reader(load_page_image(page, None))
    rows = repair_lines(line_rows(page.lines, reader), reader).rows
    assert len(rows) >= 12
    assert not any(row.baseline.left < 1250 < row.baseline.right for row in rows)
