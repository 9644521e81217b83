"""No command loses a file that is the user's."""

import pytest

import greekglyph


@pytest.mark.parametrize(
    ("arguments", "name"),
    [
        (["convert", "p.xml", "--to", "text", "-o", "typed"], "typed/p.txt"),
        (["convert", "p.xml", "--to", "text", "--join", "-o", "typed"], "typed/book.txt"),
        (["convert", "p.xml", "--to", "docx", "--join", "-o", "typed/a.docx"], "typed/a.docx"),
        (["correct", "p.xml", "-o", "out", "--changes", "typed/list.csv"], "typed/list.csv"),
        (["evaluate", "p.xml", "p.xml", "--report", "typed/r.html"], "typed/r.html"),
        (["export", "p.xml", "--to", "lines", "-o", "typed"], "typed/p_0001.gt.txt"),
    ],
)
def test_a_users_file_is_kept_and_our_own_is_not(arguments, name, command, prose, tmp_path):
    prose.save(tmp_path / "p.xml")
    (own := tmp_path / name).parent.mkdir()
    own.write_text("mine")
    status, said = command(*arguments)
    assert status == 0 and f"kept as {own.name}.1.bak" in said
    assert own.with_name(f"{own.name}.1.bak").read_text() == "mine"

    prose.save(tmp_path / "p.xml", lambda text: text.replace("καὶ", "χαὶ"))
    assert command(*arguments)[0] == 0
    assert len(list(own.parent.glob("*.bak"))) == 1


def test_proofreading_outlasts_a_correction_in_place_and_a_second_reading(command, prose, tmp_path):
    prose.image.save(tmp_path / "p.png")
    reading = "ocr", "p.png", "--engine", "builtin", "-o", "out"
    assert command(*reading)[0] == 0
    page = tmp_path / "out/p.xml"
    page.write_text(page.read_text("utf-8").replace("<Page ", '<Page custom="mine" '), "utf-8")
    assert command("correct", "out", "--in-place")[0] == 0
    status, said = command(*reading)
    assert status == 0 and "so it is kept" in said and "mine" in page.read_text("utf-8")
    assert command("correct", page.with_name("p.xml.1.bak"), page, "-o", "again")[0] == 0
    assert [path.name for path in (tmp_path / "again").glob("*.xml*")] == ["p.xml"]

    assert command(*reading, "--force")[0] == 0
    assert "mine" in page.with_name("p.xml.2.bak").read_text("utf-8")


def test_another_command_may_write_into_a_reviewed_folder(command, prose, tmp_path):
    source = prose.save(tmp_path / "p.xml")
    command("ocr", "p.png", "--engine", "builtin", "-o", "out")
    (tmp_path / "out/p.xml").write_bytes(source.read_bytes())
    [result] = greekglyph.correct(source, tmp_path / "out")
    assert "was edited" in result.warning and not result.error
