"""Word and RTF files, as different programs write them."""

import zipfile

import pytest

from greekglyph import FileError
from greekglyph.formats.plain.reader import read_text

TRANSITIONAL = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
STRICT = "http://purl.oclc.org/ooxml/officeDocument/relationships"
FONTS = r"{\fonttbl{\f0\fcharset0 Arial;}{\f1\fnil Plain;}{\f2\fcharset161 Arial Greek;}}"


def word(text):
    body = f"<w:body><w:p>\n<w:r><w:t>{text}</w:t></w:r></w:p></w:body>"
    return f'<w:document xmlns:w="urn:w">{body}</w:document>'


def package(path, target, parts, kind=TRANSITIONAL):
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr(
            "_rels/.rels",
            '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
            f'<Relationship Type="{kind}/extended-properties" Target="docProps/app.xml"/>'
            f'<Relationship Type="{kind}/officeDocument" Target="{target}"/></Relationships>',
        )
        for name, content in parts.items():
            archive.writestr(name, content)
    return path


@pytest.mark.parametrize("kind", [TRANSITIONAL, STRICT])
@pytest.mark.parametrize(
    ("target", "name"),
    [
        ("word/document2.xml", "word/document2.xml"),
        ("/word/document22.xml", "word/document22.xml"),
        ("./Text/../My%20Part.xml", "my part.xml"),
        ("content.xml", "content.xml"),
    ],
)
def test_the_main_part_is_the_one_that_the_package_names(target, name, kind, tmp_path):
    parts = {"word/document.xml": word("stale"), name: word("ὁ δὲ")}
    assert read_text(package(tmp_path / "a.docx", target, parts, kind)) == "ὁ δὲ\n"


@pytest.mark.parametrize(
    ("parts", "cause"), [({}, "is a damaged"), ({"xl/a.xml": "<workbook/>"}, "an Office file")]
)
def test_a_package_with_no_word_text_is_named(parts, cause, tmp_path):
    with pytest.raises(FileError, match=cause):
        read_text(package(tmp_path / "a.docx", "xl/a.xml", parts))


@pytest.fixture
def rtf(tmp_path):
    def read(body, header=r"\ansicpg1252\deff0"):
        (tmp_path / "a.rtf").write_bytes(rf"{{\rtf1\ansi{header}{FONTS}{body}}}".encode("latin-1"))
        return " ".join(read_text(tmp_path / "a.rtf").split())

    return read


@pytest.mark.parametrize(
    "body",
    [
        r"lo{\v hidden}g\v x\v0 os",
        r"lo{\deleted\revauthdel1 xx\u955?\'e4\par\{ {\b y}}gos",
        r"lo\deleted xx\tab\deleted0 gos",
        r"lo\deleted xx\plain gos",
        r"lo{\deleted x{\footnote\pard\plain note}}{\revised gos}",
        r"{\mvf gos}lo{\mvt gos}",
        r"lo\-g{\pict\bin2 }{}os",
        r'{\field{\*\fldinst{HYPERLINK "other.rtf"}}{\fldrslt{\ul logos}}}',
    ],
)
def test_what_rtf_does_not_print_is_dropped(body, rtf):
    assert rtf(body) == "logos"


def test_a_new_column_parts_words(rtf):
    assert rtf(r"ho\column logos") == "ho logos"


@pytest.mark.parametrize(("setting", "text"), [("", "ὁδὲ"), (' w:val="0"', "ὁ λόγος δὲ")])
def test_words_hidden_text_is_dropped(setting, text, tmp_path):
    hidden = f"<w:r><w:rPr><w:vanish{setting}/></w:rPr><w:t> λόγος </w:t></w:r>"
    run = f"ὁ</w:t></w:r>{hidden}<w:r><w:t>δὲ"
    path = package(tmp_path / "a.docx", "word/document.xml", {"word/document.xml": word(run)})
    assert read_text(path).strip() == text


def test_cells_are_parted_by_space_and_a_typed_bar_stays(rtf):
    body = r"\trowd\cellx900\intbl tw=|\cell a | b\nestcell c\\cell\cell\row d"
    assert rtf(body) == r"tw=| a | b c\cell d"


@pytest.mark.parametrize(
    ("header", "body", "text"),
    [
        (r"\ansicpg1252", r"\f2\'e4\'e5 \f0\'e4", "δε ä"),
        (r"\ansicpg1252", r"\f2\'e4{\f0\'e4}\'e5", "δäε"),
        (r"\ansicpg1252\deff2", r"\'e4\f0\'e4\plain\'e5", "δäε"),
        (r"\ansicpg1253", "\\f1\\'e4\xe5", "δε"),
        (r"\ansicpg1252", r"\f1\'e4", "ä"),
        (r"\ansicpg1252", r"\u8001\'3f\u-10240?\u-8893?", "ὁ\U00010143"),
    ],
)
def test_greek_is_read_in_the_code_page_of_its_font(header, body, text, rtf):
    assert rtf(body, header) == text


def test_damaged_rtf_is_named(rtf):
    with pytest.raises(FileError, match=r"a\.rtf: is RTF that cannot be read"):
        rtf(r"\u99999999?")
