"""Reading and writing back files from real producers."""

from random import Random

import pytest
from lxml import etree, html

from greekglyph.errors import FileError
from greekglyph.formats import find_pages, read_document, read_page
from greekglyph.jobs.convert import convert_page

DRAFT = "prima-2009-lowercase-root.page.xml"
BOOK_PAGES = (
    "gazette/truth/train",
    "vlachou/ocr-kraken",
    "lobeck/ocr-lines",
    "lobeck/ocr-pages",
)


@pytest.fixture(scope="module")
def samples(shared):
    found = [file.path for file in find_pages([shared / "formats" / "samples"])]
    found += [find_pages([shared / "books" / folder])[0].path for folder in BOOK_PAGES]
    assert len(found) > 30
    return [path for path in found if path.name != DRAFT]


def canonical(data):
    try:
        return etree.tostring(etree.fromstring(data).getroottree(), method="c14n")
    except etree.XMLSyntaxError:
        return html.tostring(html.fromstring(data))


def test_every_sample_is_written_back_unchanged_without_edits(samples):
    for path in samples:
        document = read_document(path)
        document.apply([])
        assert canonical(document.to_bytes()) == canonical(path.read_bytes()), path.name


def test_edits_to_every_sample_read_back_and_add_no_schema_error(samples, files, schema_errors):
    for path in samples:
        corrected = files.check_random_edits(path, Random(path.name), rate=0.2)
        if path.suffix == ".xml":
            assert not schema_errors(corrected) - schema_errors(path), path.name


def test_the_draft_dialect_is_refused_by_name(shared):
    with pytest.raises(FileError, match="draft dialect"):
        read_page(shared / "formats" / "samples" / DRAFT)


def test_one_page_reads_the_same_from_page_and_from_alto(shared):
    folder = shared / "formats" / "samples"
    page = read_page(folder / "transkribus-2013-custom-offsets-greek.page.xml")
    alto = read_page(folder / "transkribus-4-greek.alto.xml")
    assert [line.text for line in page.lines] == [line.text for line in alto.lines] != []


def test_words_stored_out_of_order_come_in_text_order_with_their_boxes(shared):
    page = read_page(find_pages([shared / "books/gazette/truth/train"])[0].path)
    in_order = [
        line
        for line in page.lines
        if all(word.box for word in line.words)
        and list(line.words) == sorted(line.words, key=lambda word: word.box.x0)
    ]
    assert len(in_order) > 0.95 * len(page.lines)


@pytest.mark.parametrize("target", ["page", "alto", "hocr", "text"])
def test_every_sample_converts_with_its_text_and_is_valid(samples, files, schema_errors, target):
    for path in samples[: -len(BOOK_PAGES)]:
        converted = files.write(data := convert_page(path, target).data)
        found = data.decode().splitlines() if target == "text" else files.texts(converted)
        assert list(filter(None, found)) == list(filter(None, files.texts(path))), path.name
        if target == "hocr":
            assert etree.fromstring(data).xpath("//*[@class='ocr_page']")
        elif target != "text":
            assert not schema_errors(converted), path.name
