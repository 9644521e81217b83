import json
import shutil
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from importlib.resources import files
from threading import Thread

import numpy as np
import pytest
from lxml import etree
from PIL import Image
from rapidfuzz.distance import Levenshtein

import greekglyph
from greekglyph.formats import read_page
from greekglyph.jobs.convert import convert_page

NAME = "ocrd-greekglyph-correct"
PAGE = "{http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15}"


class Workspace:
    """A page's image and its PAGE, for a test to alter before the workspace is made of them."""

    def __init__(self, folder, image, markup):
        self.folder, self.image = folder, Image.open(image).convert("L")
        self.root = etree.fromstring(markup)
        self.page = self.root.find("{*}Page")
        self.derived = {}
        self.input, self.output = folder / "OCR/OCR_1.xml", folder / "OUT/OUT_1.xml"

    def derive(self, element, image, features):
        name = f"DERIVED/DERIVED_{len(self.derived)}.png"
        self.derived[name] = image
        position = len(element.findall("{*}AlternativeImage"))
        element.insert(
            position, etree.Element(PAGE + "AlternativeImage", filename=name, comments=features)
        )

    def crop(self, element):
        points = np.array(polygon(element))
        return self.image.crop((*points.min(axis=0), *points.max(axis=0)))

    def turn(self, degrees):
        """Anticlockwise, with all the coordinates."""
        turned = self.image.rotate(degrees, Image.Resampling.BILINEAR, True, fillcolor=255)
        cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
        for shape in self.page.iter("{*}Coords"):
            points = np.array(polygon(shape.getparent())) - np.divide(self.image.size, 2)
            points = points @ [[cos, -sin], [sin, cos]] + np.divide(turned.size, 2)
            shape.set("points", " ".join(f"{x},{y}" for x, y in points.round().astype(int)))
        self.image = turned

    def make(self):
        from ocrd import Resolver

        self.workspace = Resolver().workspace_from_nothing(str(self.folder))
        self.workspace.mets.unique_identifier = "sample"
        for name, image in {"IMG/IMG_1.png": self.image, **self.derived}.items():
            (self.folder / name).parent.mkdir(exist_ok=True)
            image.save(self.folder / name, dpi=(300, 300))
            self._add(name, "image/png")
        self.page.set("imageFilename", "IMG/IMG_1.png")
        self.page.set("imageWidth", str(self.image.width))
        self.page.set("imageHeight", str(self.image.height))
        self.root.set("pcGtsId", "OCR_1")
        self.input.parent.mkdir()
        self.input.write_bytes(etree.tostring(self.root))
        self._add("OCR/OCR_1.xml", "application/vnd.prima.page+xml")
        self.workspace.save_mets()

    def process(self, **parameters):
        from ocrd import run_processor

        from greekglyph_ocrd.processor import Correct

        self.make()
        groups = {"input_file_grp": "OCR", "output_file_grp": "OUT"}
        run_processor(Correct, workspace=self.workspace, parameter=parameters, **groups)
        return self.faults(self.output)

    def faults(self, path):
        """What OCR-D's strictest validation finds, by kind and element."""
        from ocrd_validators import PageValidator, XsdPageValidator

        assert XsdPageValidator.validate(path).errors == []
        report = PageValidator.validate(filename=str(path), page_textequiv_consistency="strict")
        return {(type(error).__name__, error.ID) for error in report.errors}

    def _add(self, name, kind):
        group, _, file = name.partition("/")
        identity = {"file_id": file.partition(".")[0], "page_id": "P1", "mimetype": kind}
        self.workspace.add_file(group, local_filename=name, **identity)


def polygon(element):
    points = element.find("{*}Coords").get("points").split()
    return [tuple(map(int, point.split(","))) for point in points]


@pytest.fixture
def space(require_extra, sample_book, tmp_path):
    require_extra("ocrd")
    markup = convert_page(sample_book / "ocr/page5.xml", "page").data
    space = Workspace(tmp_path / "workspace", sample_book / "images/page5.png", markup)
    space.page.remove(space.page.find("{*}PrintSpace"))
    # Tesseract's words stray outside their lines, which OCR-D's validation does not allow.
    for line in space.page.iter("{*}TextLine"):
        low, high = np.min(polygon(line), axis=0), np.max(polygon(line), axis=0)
        for word in line.iter("{*}Word"):
            points = np.clip(polygon(word), low, high)
            word.find("{*}Coords").set("points", " ".join(f"{x},{y}" for x, y in points))
    return space


@pytest.fixture
def share_left(sample_book, text_of):
    """Of the errors of Tesseract's reading, the share that a file has."""

    def errors(path):
        truth = text_of(sample_book / "truth/test/page5.xml")
        return Levenshtein.distance("\n".join(truth), "\n".join(text_of(path)))

    return lambda path: errors(path) / errors(sample_book / "ocr/page5.xml")


def test_the_tool_is_described_as_ocrd_requires(require_extra):
    require_extra("ocrd")
    from ocrd_validators import OcrdToolValidator

    description = json.loads(files("greekglyph_ocrd").joinpath("ocrd-tool.json").read_text())
    assert OcrdToolValidator.validate(description).errors == []
    assert description["version"] == greekglyph.__version__
    assert description["tools"][NAME]["steps"] == ["recognition/post-correction"]


def test_the_program_finds_its_resource_and_gives_a_valid_workspace_with_the_text_of_correct(
    space, program, book_model, as_corrected, text_of, tmp_path, monkeypatch
):
    monkeypatch.setenv("XDG_DATA_HOME", str(tmp_path))
    (resources := tmp_path / "ocrd-resources" / NAME).mkdir(parents=True)
    shutil.copy(book_model, resources / "book.greekglyph")
    space.make()
    program(NAME, "-I", "OCR", "-O", "OUT", "-P", "model", "book.greekglyph", cwd=space.folder)
    strictly = ("--page-textequiv-consistency", "strict", "--page-coordinate-consistency", "both")
    assert 'valid="true"' in program("ocrd", "workspace", "validate", *strictly, cwd=space.folder)
    assert text_of(space.output) == as_corrected(space.input, model=book_model)


def test_a_cropped_and_deskewed_page_is_read_on_its_derived_image(space, share_left):
    from ocrd_modelfactory import page_from_file

    space.turn(100)
    space.page.set("orientation", "100")
    border = etree.Element(PAGE + "Border")
    width, height = space.image.size
    etree.SubElement(
        border, PAGE + "Coords", points=f"30,40 {width},40 {width},{height} 30,{height}"
    )
    space.page.insert(0, border)
    space.make()
    page = page_from_file(str(space.input)).get_Page()
    derived, frame, _ = space.workspace.image_from_page(page, "P1")
    shutil.rmtree(space.folder)
    space.derive(space.page, derived, frame["features"].strip(",") + ",binarized")
    space.image = Image.new("L", space.image.size, "white")

    assert space.process() <= space.faults(space.input)
    assert share_left(space.output) < 0.5
    before, after = (read_page(path).lines for path in (space.input, space.output))
    for old, new in zip(before, after, strict=True):
        assert new.outline == old.outline
        assert {(w.text, w.box) for w in new.words} & {(w.text, w.box) for w in old.words}


@pytest.mark.parametrize("level", ["TextRegion", "TextLine"])
def test_the_images_of_regions_and_lines_are_used(space, share_left, level):
    for element in space.page.iter("{*}" + level):
        space.derive(element, space.crop(element), "binarized")
        if level == "TextLine":
            space.derive(element, Image.new("L", (300, 48), "black"), "binarized,dewarped")
    space.image = Image.new("L", space.image.size, "white")
    assert space.process() == set()
    assert share_left(space.output) < 0.5


def test_a_region_that_is_printed_sideways_is_read_upright(space, share_left):
    space.turn(90)
    space.page.find("{*}TextRegion").set("orientation", "90")
    assert space.process() == set()
    assert share_left(space.output) < 0.5


@pytest.mark.parametrize("keep_lines", [False, True])
def test_lost_text_is_restored_within_valid_outlines(space, share_left, keep_lines):
    lines = list(space.page.iter("{*}TextLine"))
    for lost in (lines[4], lines[-1]):
        lost.getparent().remove(lost)
    for word in lines[2].findall("{*}Word")[3:]:
        lines[2].remove(word)
    (left, top), _, (_, foot), _ = polygon(lines[2])
    right = polygon(lines[2].findall("{*}Word")[-1])[1][0]
    lines[2][0].set("points", f"{left},{top} {right},{top} {right},{foot} {left},{foot}")
    for equiv in (*lines[2].findall("{*}TextEquiv"), *space.page.findall("*/{*}TextEquiv")):
        equiv.getparent().remove(equiv)
    assert space.process(keep_lines=keep_lines) == set()
    assert (share_left(space.output) < 1) != keep_lines


def test_words_that_disagree_with_their_line_are_brought_to_agree(space, as_corrected, text_of):
    lines = [line.findall("{*}Word") for line in space.page.iter("{*}TextLine")]
    lines[0][0].addprevious(lines[0][3])
    lines[1][0].find(".//{*}Unicode").text = "other"
    half = etree.fromstring(etree.tostring(whole := lines[2][0]))
    text = whole.findtext(".//{*}Unicode")
    whole.find(".//{*}Unicode").text, half.find(".//{*}Unicode").text = text[:1], text[1:]
    half.set("id", "half")
    whole.addnext(half)
    assert space.process() == set()
    assert len(space.faults(space.input)) == 3
    assert text_of(space.output) == as_corrected(space.input)


@pytest.mark.parametrize("engine", ["ocr-lines", "ocr-kraken"])
def test_a_real_page_gets_the_text_of_correct_and_no_new_faults(
    require_extra, shared, tmp_path, as_corrected, text_of, engine
):
    require_extra("ocrd")
    book = shared / "books/vlachou"
    markup = (book / engine / "blaxou1.xml").read_bytes()
    space = Workspace(tmp_path, book / "images/blaxou1_b.tif", markup)
    faults = space.process()
    assert faults <= {f for f in space.faults(space.input) if f[0] != "ConsistencyError"}
    assert text_of(space.output) == as_corrected(space.input)


@pytest.mark.parametrize("is_listed", [True, False])
def test_an_image_named_by_a_url_is_fetched(is_listed, space, share_left, tmp_path):
    from ocrd import run_processor

    from greekglyph_ocrd.processor import Correct

    space.make()
    (space.folder / "IMG").rename(tmp_path / "served")
    handler = partial(SimpleHTTPRequestHandler, directory=tmp_path / "served")
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        Thread(target=server.serve_forever, daemon=True).start()
        url = f"http://127.0.0.1:{server.server_port}/IMG_1.png"
        space.input.write_bytes(space.input.read_bytes().replace(b"IMG/IMG_1.png", url.encode()))
        [listed] = space.workspace.mets.find_files(fileGrp="IMG")
        listed.local_filename, listed.url = None, url if is_listed else f"{url}?other"
        run_processor(
            Correct, workspace=space.workspace, input_file_grp="OCR", output_file_grp="OUT"
        )
        server.shutdown()
    assert share_left(space.output) < 0.6
