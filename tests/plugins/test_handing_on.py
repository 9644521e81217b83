"""Our pages in Kraken's own parser."""

import pytest


@pytest.mark.parametrize("to", ["page", "alto"])
def test_kraken_finds_every_line_and_the_image(to, require_extra, edition_sheet, command, tmp_path):
    require_extra("kraken")
    from kraken.lib.xml import XMLPage

    edition_sheet.image.save(tmp_path / "p.png")
    assert command("ocr", "p.png", "--lang", "grc+eng", "--to", to, "-o", "out") == (0, "")
    parsed = XMLPage(tmp_path / "out/p.xml")
    assert len(parsed.get_sorted_lines()) == len(edition_sheet.lines)
    assert parsed.imagename == tmp_path / "out/p.png" and parsed.imagename.is_file()
