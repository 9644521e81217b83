"""Kraken is slow to start, so one process runs all of its commands and the tests look at them."""

import json
import re
import shutil
from xml.sax.saxutils import escape

import pytest
from lxml import etree
from PIL import Image

from greekglyph import Model
from greekglyph.document.geometry import bounds, corners, union
from greekglyph.formats import read_page
from greekglyph.formats.markup.numbers import format_points

NETWORK = "[1,32,0,1 Cr5,5,12,2,2 Gn4 Cr3,3,24 Gn4 Mp2,2 S1(1x0)1,3 Cr1,5,96 Gn4]"
OCR = "ocr -m greek.safetensors --num-line-workers 0"
ON_BASELINES = f"{OCR} --linetype baselines"
STEP = "greekglyph --model book.greekglyph"
COMMANDS = {
    "help": "--help",
    "traced": f"-i page.png traced.xml -x segment -bl {OCR} {STEP}",
    "boxes-raw": f"-i page.png boxes-raw.xml -x segment {OCR}",
    "boxes": f"-i page.png boxes.xml -x segment {OCR} {STEP}",
    "raw": f"-f page -i lines.xml raw.xml -x {ON_BASELINES}",
    "idle": f"-f page -i lines.xml idle.xml -x {ON_BASELINES} {STEP} --skip-region note",
    "out of place": f"-i page.png nothing.xml segment {STEP}",
    "bad model": f"-i page.png nothing.xml segment {OCR} greekglyph --model page.png",
    **{
        name: f"-f page -i lines.xml {name}.out {flag} {ON_BASELINES} {STEP}"
        for name, flag in {
            "page": "-x",
            "alto": "-a",
            "hocr": "-h",
            "abbyy": "-y",
            "text": "-n",
            "custom": "-t own.jinja",
            "wordless": "-x --no-subline-segmentation",
        }.items()
    },
}
DRIVER = """
import json, sys
from click.testing import CliRunner
from kraken.kraken import cli

report = {}
for name, command in json.loads(sys.argv[1]).items():
    result = CliRunner().invoke(cli, ["--raise-on-error", *command.split()])
    said = result.output + repr(result.exception)
    report[name] = {"status": result.exit_code, "said": said, "modules": list(sys.modules)}
json.dump(report, open("report.json", "w"))
"""


def write_lines(path, image, lines):
    """A PAGE file from boxes and their texts."""
    elements = "".join(
        f'<TextLine id="l{number}"><Coords points="{format_points(corners(box))}"/>'
        f'<Baseline points="{format_points([(box.x0, base), (box.x1, base)])}"/>'
        f"<TextEquiv><Unicode>{escape(text)}</Unicode></TextEquiv></TextLine>"
        for number, (box, text) in enumerate(lines)
        for base in [0.25 * box.y0 + 0.75 * box.y1]
    )
    width, height = Image.open(image).size
    path.write_text(
        '<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">'
        f'<Page imageFilename="{image}" imageWidth="{width}" imageHeight="{height}">'
        f'<TextRegion id="r" type="note">'
        f'<Coords points="0,0 {width},0 {width},{height} 0,{height}"/>'
        f"{elements}</TextRegion></Page></PcGts>",
        encoding="utf-8",
    )


@pytest.fixture(scope="module")
def recogniser(require_extra, program, sample_book, tmp_path_factory):
    """A model that `ketos` trains on exported pairs of words, which it learns sooner than lines."""
    require_extra("kraken")
    folder = tmp_path_factory.mktemp("ketos")
    for number in (1, 2, 3, 4):
        pairs = [
            (union(w.box for w in pair)._replace(y0=top, y1=foot), " ".join(w.text for w in pair))
            for line in read_page(sample_book / f"ocr/page{number}.xml").lines
            for _, top, _, foot in [bounds(line.outline)]
            for pair in (line.words[at : at + 2] for at in range(0, len(line.words), 2))
        ]
        write_lines(folder / f"p.{number}.xml", sample_book / f"images/page{number}.png", pairs)
    program("greekglyph", "export", folder, "--to", "lines", "-o", folder / "lines")
    command = (
        "--workers 0 --threads 1 --seed 1 --device cpu train -f path -o model -u NFD "
        "--quit fixed --epochs 3 --batch-size 2 --lrate 0.002 --partition 0.98"
    )
    lines = sorted((folder / "lines").glob("*.png"))
    program("ketos", *command.split(), "--spec", NETWORK, *lines, cwd=folder)
    [weights] = (folder / "model").glob("*.safetensors")
    return weights


@pytest.fixture(scope="module")
def work(recogniser, program, sample_book, tmp_path_factory):
    folder = tmp_path_factory.mktemp("kraken")
    shutil.copy(recogniser, folder / "greek.safetensors")
    shutil.copy(sample_book / "images/page5.png", folder / "page.png")
    Model.built_in().save(folder / "book.greekglyph")
    lines = [(bounds(line.outline), "") for line in read_page(sample_book / "ocr/page5.xml").lines]
    write_lines(folder / "lines.xml", folder / "page.png", lines)
    (folder / "own.jinja").write_text(
        "{% for line in page.entities[0].lines %}"
        "{{ line.recognition|map(attribute='text')|join|safe }}|{% endfor %}"
    )
    program("python", "-c", DRIVER, json.dumps(COMMANDS), cwd=folder)
    return folder


@pytest.fixture(scope="module")
def report(work):
    return json.loads((work / "report.json").read_text())


@pytest.fixture
def expected(work, report, as_corrected):
    failed = {name: run["said"] for name, run in report.items() if run["status"]}
    assert set(failed) == {"out of place", "bad model"}, failed
    return as_corrected(work / "raw.xml", model=work / "book.greekglyph")


def test_ketos_learns_to_read_from_what_export_wrote(recogniser):
    accuracy = float(re.search(r"\d\.\d+", recogniser.name)[0])
    assert accuracy > 0.6


def test_krakens_help_names_the_step_and_loads_nothing_heavy(report):
    assert "greekglyph" in report["help"]["said"]
    loaded = set(report["help"]["modules"])
    assert "greekglyph_kraken.subcommand" in loaded
    assert not loaded & {
        "tensorflow",
        "numba",
        "greekglyph.correction.model",
        "greekglyph_kraken.records",
    }


@pytest.mark.parametrize("name", ["page", "alto", "hocr"])
def test_each_serialiser_gives_the_text_of_correct(work, expected, text_of, name):
    assert text_of(work / f"{name}.out") == expected


def test_so_do_the_serialisers_that_only_kraken_has(work, expected, text_of):
    assert (work / "text.out").read_text("utf-8").splitlines() == expected
    assert (work / "custom.out").read_text("utf-8").split("|")[:-1] == expected
    abbyy = [
        "".join(each.text for each in line.iter("{*}charParams"))
        for line in etree.parse(work / "abbyy.out").iter("{*}line")
    ]
    assert abbyy == expected
    assert text_of(work / "wordless.out") == expected
    assert "<Word" not in (work / "wordless.out").read_text("utf-8")


def test_boxes_are_corrected_as_well_as_baselines(work, as_corrected, text_of):
    wanted = as_corrected(work / "boxes-raw.xml", model=work / "book.greekglyph")
    assert text_of(work / "boxes.xml") == wanted


def test_without_changes_the_page_is_krakens_own_to_the_last_coordinate(work):
    raw, idle = ((work / name).read_text("utf-8") for name in ("raw.xml", "idle.xml"))
    assert idle.partition("<Page ")[2] == raw.partition("<Page ")[2] != ""


def test_the_step_is_recorded_where_kraken_records_its_own(work):
    assert "Correction by greekglyph" in (work / "alto.out").read_text("utf-8")


def test_misuse_is_explained_before_any_page_is_read(work, report):
    assert "must follow `ocr`" in report["out of place"]["said"]
    assert "page.png" in report["bad model"]["said"]
    assert not (work / "nothing.xml").exists()


def test_ocr_with_kraken_as_its_engine_gives_the_text_of_the_step(work, program, text_of):
    options = "--engine kraken --engine-model greek.safetensors --model book.greekglyph"
    options += " --keep-layout"
    program("greekglyph", "ocr", "page.png", *options.split(), "-o", "out", cwd=work)
    assert text_of(work / "out/page.xml") == text_of(work / "traced.xml") != []
