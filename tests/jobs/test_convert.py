"""`convert` on files and folders, from Python and from the command line."""

import pytest
from click.testing import CliRunner
from PIL import Image

from greekglyph.cli import app
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.formats import read_page
from greekglyph.jobs.convert import convert, convert_page

MM10 = (
    '<alto xmlns="http://www.loc.gov/standards/alto/ns-v3#"><Description>'
    "<MeasurementUnit>mm10</MeasurementUnit>{}</Description><Layout>"
    '<Page ID="p" PHYSICAL_IMG_NR="1" WIDTH="254" HEIGHT="508"><PrintSpace><TextBlock ID="b">'
    '<TextLine><String CONTENT="ὁ" CC="1" HPOS="127" VPOS="254" WIDTH="127" HEIGHT="127"/>'
    "</TextLine></TextBlock></PrintSpace></Page></Layout></alto>"
)
SETTINGS = (
    '<OCRProcessing ID="o"><ocrProcessingStep><processingStepSettings>xdpi:100\nydpi:100'
    "</processingStepSettings></ocrProcessingStep></OCRProcessing>"
)


def listing(folder):
    return sorted(p.relative_to(folder).as_posix() for p in folder.rglob("[!.]*") if p.is_file())


def run(*arguments):
    return CliRunner().invoke(app, ["convert", *map(str, arguments)], catch_exceptions=False)


def test_folders_keep_their_structure_and_hold_only_pages(page_file, tmp_path):
    page_file("in/a/p1.xml", "ὁ δὲ")
    page_file("in/b/p1.xml")
    (tmp_path / "in/mets.xml").write_text("<mets/>")
    (tmp_path / "in/cut.xml").write_text("<alto><Layout>")
    result = run(tmp_path / "in", "--to", "text", "-o", tmp_path / "out", "--jobs", 1)
    assert result.exit_code == 1
    cut, mets = result.stderr.splitlines()
    assert "cut.xml: is cut short" in cut
    assert mets.endswith("skipped")
    assert listing(tmp_path / "out") == ["a/p1.txt", "b/p1.txt"]
    assert (tmp_path / "out/a/p1.txt").read_text("utf-8") == "ὁ δὲ\n"


def test_two_inputs_never_share_an_output(page_file, tmp_path):
    for name in ("in/p.xml", "in/p.page", "other/p.xml"):
        page_file(name, name)
    convert(tmp_path / "in", tmp_path / "out", to="alto")
    assert listing(tmp_path / "out") == ["p.page.xml", "p.xml"]
    with pytest.raises(FileError, match="and so would"):
        convert([tmp_path / "in", tmp_path / "other"], tmp_path / "both", to="alto")


def test_an_input_is_never_overwritten(page_file):
    path = page_file("in/p.xml", "ὁ")
    with pytest.raises(FileError, match="is an input"):
        convert(path.parent, path.parent, to="alto")


def test_a_second_run_resumes_and_leaves_its_own_output_alone(page_file):
    folder = page_file("in/p.xml", "ὁ").parent
    runs = [convert(folder, folder / "out", to="hocr", force=force) for force in (0, 0, 1)]
    assert [[page.resumed for page in pages] for pages in runs] == [[False], [True], [False]]


def test_several_jobs_give_the_same_bytes(sample_book, tmp_path):
    runs = [convert(sample_book / "ocr", tmp_path / str(n), to="page", jobs=n) for n in (1, 2)]
    one, two = ([page.output.read_bytes() for page in pages] for pages in runs)
    assert len(one) == 5
    assert one == two


def test_join_writes_one_text_in_the_order_of_page_numbers(page_file, tmp_path):
    page_file("in/p10.xml", "πος ἦν.")
    page_file("in/p9.xml", "ὁ", "ἄνθρω-")
    assert run(tmp_path / "in", "--to=text", "--join", "-j1", "-o", tmp_path / "out").exit_code == 0
    assert listing(tmp_path / "out") == ["book.txt"]
    assert (tmp_path / "out/book.txt").read_text("utf-8") == "ὁ ἄνθρωπος ἦν.\n"


@pytest.mark.parametrize("to", ["page", "alto", "hocr", "text"])
@pytest.mark.parametrize(
    ("form", "text"),
    [
        ("keep", "\u03ac\u1f73"),
        ("nfc", "\u03ac\u03ad"),
        ("oxia", "\u1f71\u1f73"),
        ("nfd", "α\u0301ε"),
    ],
)
def test_the_text_is_written_in_the_chosen_form(page_file, to, form, text):
    assert text in convert_page(page_file("p.xml", "\u03ac\u1f73"), to, unicode=form).data.decode()


@pytest.mark.parametrize("to", ["page", "alto", "hocr"])
@pytest.mark.parametrize("known_from", ["image", "option", "settings"])
def test_tenths_of_millimetres_become_pixels(tmp_path, to, known_from):
    path = tmp_path / "p.xml"
    path.write_text(MM10.format(SETTINGS * (known_from == "settings")), "utf-8")
    if known_from == "image":
        Image.new("1", (100, 200)).save(tmp_path / "p.png")
    (result,) = convert(path, tmp_path / "out", to=to, dpi=100 if known_from == "option" else None)
    page = read_page(result.output)
    assert (page.unit, page.size, result.warning) == ("pixel", (100, 200), "")
    assert page.lines[0].words[0].box == (50, 100, 100, 150)
    assert page.image_name == ("p.png" if known_from == "image" else "")


def test_losses_and_an_unknown_resolution_are_reported_and_are_no_failure(tmp_path):
    (tmp_path / "p.xml").write_text(MM10.format(""), "utf-8")
    result = run(tmp_path / "p.xml", "--to", "page", "-o", tmp_path / "out")
    assert result.exit_code == 0
    assert "coordinates stay in mm10" in result.stderr
    assert "p.xml: not kept in page: CC of String" in result.stderr


def test_names_inside_a_file_do_not_steer_the_output(page_file, tmp_path):
    path = page_file("in/p.xml", "ὁ")
    path.write_text(path.read_text("utf-8").replace('="p.png', '="../../x.png'), "utf-8")
    convert(path, tmp_path / "in/out", to="alto")
    assert listing(tmp_path) == ["in/out/p.xml", "in/p.xml"]


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"to": "epub"}, "must be one of page"),
        ({"to": "alto", "schema_version": "2019"}, "must be one of 2.0"),
        ({"to": "hocr", "schema_version": "1"}, "only page and alto"),
        ({"to": "page", "join": True}, "needs --to text"),
        ({"to": "page", "dpi": 0}, "dpi must be"),
    ],
)
def test_a_bad_option_is_refused_before_anything_is_written(page_file, tmp_path, options, message):
    with pytest.raises(GreekglyphError, match=message):
        convert(page_file("p.xml", "ὁ"), tmp_path / "out", **options)
    assert not (tmp_path / "out").exists()
