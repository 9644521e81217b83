"""Encodings, namespaces, and files that are not what they should be."""

from random import Random

import pytest

from greekglyph.errors import FileError
from greekglyph.formats import NotAPage, read_document, read_page
from greekglyph.formats.markup.limits import MAX_FILE_BYTES, MAX_LINE_LENGTH, MAX_NESTING


@pytest.fixture
def body(files):
    return files.page_text(files.region(files.line("λόγος και")))


@pytest.mark.parametrize(
    ("declared", "codec", "bom"),
    [
        ("UTF-8", "utf-8", "\ufeff"),
        ("utf8", "utf-8", ""),
        ("UTF-16", "utf-16-le", "\ufeff"),
        ("UTF-16", "utf-16-be", ""),
        ("UTF-16", "utf-8", ""),
        ("ISO-8859-7", "iso-8859-7", ""),
        ("ISO-8859-7", "utf-8", ""),
        ("windows-1253", "cp1253", ""),
    ],
)
def test_a_file_is_written_back_in_its_own_encoding(files, body, declared, codec, bom):
    head = f'{bom}<?xml version="1.0" encoding="{declared}"?>\r\n<!-- σ -->\r\n'
    path = files.write(f"{head}{body}\r\n".encode(codec))
    assert read_document(path).to_bytes() == path.read_bytes()
    corrected = files.correct(path, files.edit(1, 2, "καὶ"))
    assert corrected.read_bytes().decode(codec).startswith(head)
    assert files.texts(corrected) == ["λόγος καὶ"]


@pytest.mark.parametrize(
    "namespace",
    ['xmlns="https://schema.primaresearch.org/x"', 'xmlns="urn:vendor"', 'xmlns:pc="urn:pc"', ""],
)
def test_any_namespace_is_read_and_kept(files, namespace):
    lines = files.line("ὁ λογος", files.words("ὁ λογος") + "<Own>kept</Own>")
    text = f"<PcGts {namespace}><Page>{files.region(lines)}</Page></PcGts>"
    prefix = "pc:" if ":pc" in namespace else ""
    text = text.replace("<", f"<{prefix}").replace(f"<{prefix}/", f"</{prefix}")
    corrected = files.correct(files.write(text), files.edit(1, 2, "δὲ λόγος"), step="test")
    written = corrected.read_text(encoding="utf-8")
    assert files.texts(corrected) == ["ὁ δὲ λόγος"]
    assert written.count("xmlns") == bool(namespace)
    assert written.count(f"<{prefix}Word ") == 3
    assert f"<{prefix}Own>kept<" in written


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "is empty"),
        (b'<?xml version="1.0"?>\n', "cut short"),
        (b"<PcGts><Page><TextRe", "cut short"),
        ("<PcGts>λ".encode()[:-1], "cut short"),
        (b"<html><body><div class='ocr_page'><span class='ocr_line'>a", "cut short"),
        (b"<?xml version='1.0'?>\n\n<alto><a></b></alto>", "not well-formed XML.*line 3"),
        (b"plain text", "not XML or HTML"),
        (b"<alto>\xe1\xe2 </alto>", "not valid UTF-8"),
        (b'<?xml version="1.0" encoding="klingon"?><alto/>', "unknown encoding, klingon"),
        (b'<?xml version="1.0" encoding="hex"?><alto/>', "unknown encoding, hex"),
        (b"<PcGts/>", "without a Page"),
        (b"<alto/>", "without a Page"),
        (b"<pcGts><page/></pcGts>", "draft dialect"),
        (b"<alto>" + b"<a>" * 2 * MAX_NESTING, "nested deeper"),
        (b"<html><body><br>" + b"<div>" * 2 * MAX_NESTING + b"</body>", "nested deeper"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_input_is_refused_with_its_cause(files, content, cause):
    with pytest.raises(FileError, match=rf"page\.xml: .*{cause}") as refusal:
        read_page(files.write(content))
    assert not isinstance(refusal.value, NotAPage)


@pytest.mark.parametrize("content", ["<mets xmlns='urn:mets'/>", "<html><body>hi</body></html>"])
def test_a_sound_file_of_another_kind_can_be_told_from_a_bad_page(files, content):
    with pytest.raises(NotAPage):
        read_page(files.write(content))


def test_entities_are_refused_rather_than_expanded(files, body):
    other = files.write("private", "other.txt")
    doctype = f'<!DOCTYPE PcGts [<!ENTITY x SYSTEM "{other.as_uri()}">]>'
    with pytest.raises(FileError, match="entities"):
        read_page(files.write(doctype + body.replace("και", "&x;")))


def test_an_external_dtd_is_not_read(files, body):
    dtd = files.write('<!ENTITY x "private">', "other.dtd")
    doctype = f'<!DOCTYPE PcGts SYSTEM "{dtd.as_uri()}">'
    assert files.texts(files.write(doctype + body)) == ["λόγος και"]
    with pytest.raises(FileError, match="not defined"):
        read_page(files.write(doctype + body.replace("και", "&x;")))


def test_a_file_past_the_size_limit_is_refused(files):
    path = files.write("")
    with path.open("wb") as file:
        file.truncate(MAX_FILE_BYTES + 1)
    with pytest.raises(FileError, match="larger than the limit"):
        read_page(path)


def test_a_line_past_the_length_limit_is_refused_in_every_format(files):
    text = "α" * (MAX_LINE_LENGTH + 1)
    for make, line in (
        (files.page, files.line(text)),
        (files.alto, files.string(text, 0)),
        (files.hocr, text),
    ):
        with pytest.raises(FileError, match="line longer than the limit"):
            read_page(make(line))


def test_a_mangled_file_is_either_corrected_or_refused(files):
    text = "ὁ λογος ἀν-"
    originals = [
        files.page(files.line(text, files.words(text, glyphs=True))).read_text(encoding="utf-8"),
        files.alto(files.strings(text) + '<HYP CONTENT="-"/>').read_text(encoding="utf-8"),
        files.hocr(files.spans(text)).read_text(encoding="utf-8"),
    ]
    random = Random(0)
    corrected = 0
    for _ in range(300):
        parts = random.choice(originals).split('"')
        for _ in range(3):
            at = random.randrange(1, len(parts), 2)
            parts[at] = random.choice(["", " ", "nan", "-5", "1e99", "3,4", "bbox 1 2", "<"])
        try:
            document = read_document(files.write('"'.join(parts)))
        except FileError:
            continue
        lines = list(enumerate(document.page.lines))
        edits = [files.edit(0, len(line.words), "ὁ δὲ λόγος", line=at) for at, line in lines]
        document.apply(edits, [files.missed("νέος", 300)])
        assert "νέος" in files.texts(files.write(document.to_bytes()))
        corrected += 1
    assert corrected > 100
