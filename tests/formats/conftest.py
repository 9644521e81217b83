"""Small page files in each dialect, and checks that hold after any correction."""

import re
from collections import Counter
from functools import cache
from pathlib import Path

import pytest
from lxml import etree

from greekglyph.document.geometry import bounds, corners, slice_across
from greekglyph.document.page import Box, Edit, Glyph, Line, Word
from greekglyph.formats import read_document, read_page
from greekglyph.text.unicode import graphemes

TEXTS = ("«ὁ λογος, καὶ ἀνθρώ-", "που δ’ ἦν.", "ἐν", "")
PUNCTUATION_APART = r"\w+|[^\w\s]"


def page(version="2019-07-15", with_words=True, **style):
    def build(files):
        lines = "".join(
            files.line(
                text,
                files.words(text, y=40 * i, prefix=f"l{i}w", **style) if with_words else "",
                f"l{i}",
                40 * i,
            )
            for i, text in enumerate(TEXTS)
        )
        return files.page(files.region(lines, "\n".join(TEXTS)), version)

    return build


def alto(version, space="<SP/>", hyp=False):
    def build(files):
        lines = [
            files.strings(text.rstrip("-") if hyp else text, space, 40 * i, f"l{i}s")
            or files.string("", 0)
            for i, text in enumerate(TEXTS)
        ]
        lines[0] += '<HYP CONTENT="-"/>' * hyp
        return files.alto(*lines, version=version)

    return build


def hocr(head="", **style):
    return lambda files: files.hocr(*(files.spans(text, **style) for text in TEXTS), head=head)


XML_DIALECTS = {
    "PAGE lines": page(with_words=False),
    "PAGE 2013 glyphs": page("2013-07-15", glyphs=True),
    "PAGE 2016 words": page("2016-07-15"),
    "PAGE punctuation apart": page("2018-07-15", glyphs=True, pattern=PUNCTUATION_APART),
    "PAGE space words": page("2024-07-15", glyphs=True, pattern=r"\S+| "),
    "ALTO 1 HYP": alto(1, hyp=True),
    "ALTO 2 HYP": alto(2, hyp=True),
    "ALTO 3": alto(3),
    "ALTO 4 without SP": alto(4, ""),
    "ALTO whole lines": lambda files: files.alto(*(files.string(text, 0) for text in TEXTS)),
}
DIALECTS = XML_DIALECTS | {
    "hOCR": hocr(),
    "hOCR as HTML": hocr(head="<meta charset=utf-8>"),
    "hOCR without spaces": hocr(space=""),
    "hOCR space words": hocr(space="", pattern=r"\S+| "),
    "hOCR lines": lambda files: files.hocr(*TEXTS),
}


class Files:
    """Builds files from fragments. Every letter is 10 units wide, and every line 30 high."""

    TEXTS = TEXTS

    def __init__(self, folder):
        self.folder = folder

    def dialect(self, name):
        return DIALECTS[name](self)

    def write(self, content, name="page.xml"):
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    @staticmethod
    def coords(x0, x1, y=0, height=30):
        return f'<Coords points="{x0},{y} {x1},{y} {x1},{y + height} {x0},{y + height}"/>'

    @staticmethod
    def equiv(text):
        return "" if text is None else f"<TextEquiv><Unicode>{text}</Unicode></TextEquiv>"

    def word(self, name, text, x, glyphs=False, y=0, attributes=""):
        parts = "".join(
            f'<Glyph id="{name}g{i}">{self.coords(x + 10 * i, x + 10 * i + 10, y)}'
            f"{self.equiv(letter)}</Glyph>"
            for i, letter in enumerate(text if glyphs else "")
        )
        coords = self.coords(x, x + 10 * len(text), y)
        head = f'id="{name}" {attributes}'.strip()
        return f"<Word {head}>{coords}{parts}{self.equiv(text)}</Word>"

    def words(self, text, glyphs=False, y=0, prefix="w", pattern=r"\S+"):
        found = enumerate(re.finditer(pattern, text))
        return "".join(self.word(f"{prefix}{i}", m[0], 10 * m.start(), glyphs, y) for i, m in found)

    def line(self, text, words="", name="l", y=0, attributes=""):
        inner = self.coords(0, 400, y) + words + self.equiv(text)
        head = f'id="{name}" {attributes}'.strip()
        return f"<TextLine {head}>{inner}</TextLine>"

    def region(self, lines, text=None, name="r", y=0, height=200):
        inner = self.coords(0, 400, y, height) + lines + self.equiv(text)
        return f'<TextRegion id="{name}">{inner}</TextRegion>'

    @staticmethod
    def page_text(content, version="2019-07-15"):
        return (
            f'<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/{version}">'
            "<Metadata><Creator>test</Creator><Created>2020-01-01T00:00:00</Created>"
            "<LastChange>2020-01-01T00:00:00</LastChange></Metadata>"
            f'<Page imageFilename="p.png" imageWidth="400" imageHeight="600">{content}</Page>'
            "</PcGts>"
        )

    def page(self, content, version="2019-07-15"):
        if content.startswith("<TextLine"):
            content = self.region(content)
        return self.write(self.page_text(content, version))

    @staticmethod
    def string(text, x, attributes="", inner="", y=0):
        box = f'HPOS="{x}" VPOS="{y}" WIDTH="{10 * len(text)}" HEIGHT="30"'
        return f'<String CONTENT="{text}" {box} {attributes}>{inner}</String>'

    def strings(self, text, space="<SP/>", y=0, prefix="s"):
        found = enumerate(re.finditer(r"\S+", text))
        return space.join(
            self.string(m[0], 10 * m.start(), f'ID="{prefix}{i}"', y=y) for i, m in found
        )

    def alto(self, *lines, version=4, unit="pixel", order=""):
        rows = "".join(
            f'<TextLine ID="l{i}" HPOS="0" VPOS="{40 * i}" WIDTH="400" HEIGHT="30">{line}'
            "</TextLine>"
            for i, line in enumerate(lines)
        )
        space = f' xmlns="http://www.loc.gov/standards/alto/ns-v{version}#"' if version > 1 else ""
        box = 'HPOS="0" VPOS="0" WIDTH="400" HEIGHT="200"'
        return self.write(
            f"<alto{space}><Description><MeasurementUnit>{unit}</MeasurementUnit>"
            "<sourceImageInformation><fileName>p.png</fileName></sourceImageInformation>"
            f'</Description>{order}<Layout><Page ID="p" PHYSICAL_IMG_NR="1" WIDTH="400" '
            f'HEIGHT="600"><PrintSpace {box}><TextBlock ID="b" {box}>{rows}</TextBlock>'
            "</PrintSpace></Page></Layout></alto>"
        )

    @staticmethod
    def spans(text, space=" ", kind="ocrx_word", pattern=r"\S+"):
        return space.join(
            f'<span class="{kind}" title="bbox {10 * m.start()} 0 {10 * m.end()} 30; x_wconf 80">'
            f"{m[0]}</span>"
            for m in re.finditer(pattern, text)
        )

    def hocr(self, *lines, head="", kind="ocr_line"):
        rows = "\n".join(
            f'<span class="{kind}" id="l{i}" title="bbox 0 {40 * i} 400 {40 * i + 30}">{line}'
            "</span>"
            for i, line in enumerate(lines)
        )
        return self.write(
            f"<!DOCTYPE html>\n<html><head>{head}</head><body>"
            """<div class="ocr_page" title='image "p.png"; bbox 0 0 400 600'>"""
            f'<p class="ocr_par" title="bbox 0 0 400 200">{rows}</p></div></body></html>',
            "page.hocr",
        )

    @staticmethod
    def new_words(text, x=0, y=0):
        """Words as the recogniser gives them: with boxes, confidences and glyphs."""
        words = []
        for token in text.split():
            letters = graphemes(token)
            box = Box(x, y, x + 10 * len(letters), y + 30)
            glyphs = tuple(
                Glyph(letter, slice_across(box, i, i + 1, len(letters)), 0.8)
                for i, letter in enumerate(letters)
            )
            words.append(Word(token, box, 0.9, glyphs))
            x = box.x1 + 10
        return tuple(words)

    def edit(self, start, stop, text, x=0, line=0):
        return Edit(line, start, stop, self.new_words(text, x), 0.75)

    def missed(self, text, y, x=0):
        words = self.new_words(text, x, y)
        return Line("", corners(Box(x, y, words[-1].box.x1, y + 30)), words)

    def correct(self, path, *edits, added=(), step=None):
        """Write the corrected file, and return its path."""
        document = read_document(path)
        document.apply(edits, added)
        if step:
            document.record_step(step)
        return self.write(document.to_bytes(), "corrected" + path.suffix)

    @staticmethod
    def texts(path):
        return [line.text for line in read_page(path).lines]

    @staticmethod
    def tree(path):
        """The file without namespaces, for short paths in assertions."""
        root = etree.parse(path).getroot()
        for element in root.iter("{*}*"):
            element.tag = etree.QName(element).localname
        return root

    def check_random_edits(self, path, random, rate=0.4):
        """Edit at random, check that the file then reads as it should, and return its path."""
        page = read_page(path)
        edits, expected = [], []
        for index, line in enumerate(page.lines):
            words, texts = [word.text for word in line.words], []
            at = 0
            while at <= len(words):
                if random.random() < rate / 2:
                    stop = min(len(words), at + random.choice([0, 1, 1, 1, 2, 3, 99]))
                    near = line.words[min(at, len(words) - 1)].box if words else None
                    box = near or bounds(line.outline) or Box(0, 0, 0, 0)
                    choices = [*VOCABULARY, *words[at:stop], "".join(words[at:stop]) + "ς"]
                    new = random.choices(choices, k=random.choice([0, 1, 1, 1, 2, 3]))
                    placed = self.new_words(" ".join(new), box.x0, box.y0)
                    edits.append(Edit(index, at, stop, placed, 0.7))
                    texts += new
                    at = stop
                texts += words[at : at + 1]
                at += 1
            expected.append(" ".join(texts))
        height = page.size[1] if page.size else 600
        added = [self.missed(f"νέος στίχος {i}", random.uniform(0, height)) for i in range(2)]
        corrected = self.correct(path, *edits, added=added, step="edited at random")
        found = [text for text in self.texts(corrected) if text]
        new_lines = [line.text for line in added]
        assert [text for text in found if text not in new_lines] == list(filter(None, expected))
        assert sorted(text for text in found if text in new_lines) == new_lines
        return corrected


VOCABULARY = ("λόγος", "καὶ", "ἀνθρώ-", ",", "«ὁ", "δ’", "ᾱ\u0301ν", "α\u0313\u0301ρα;", "-", "<&>")


@pytest.fixture
def files(tmp_path):
    return Files(tmp_path)


@pytest.fixture(params=DIALECTS)
def path(request, files):
    """The same four lines in each dialect."""
    return files.dialect(request.param)


@pytest.fixture(params=XML_DIALECTS)
def xml_path(request, files):
    return files.dialect(request.param)


@cache
def _schema(path):
    class LocalXlink(etree.Resolver):
        def resolve(self, url, _, context):
            if url.endswith("xlink.xsd"):
                return self.resolve_filename(str(path.with_name("xlink.xsd")), context)

    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(LocalXlink())
    return etree.XMLSchema(etree.parse(path, parser))


@pytest.fixture(scope="session")
def schema_errors(shared):
    """Counts a PAGE or ALTO file's errors by kind, against the official schema for its version."""

    def errors(path: Path):
        root = etree.parse(path).getroot()
        if date := re.search(r"\d{4}-\d\d-\d\d", root.tag):
            name = f"page-{date[0]}"
        elif stated := re.search(r"alto-([234]-\d)\.xsd", " ".join(root.attrib.values())):
            name = f"alto-{stated[1]}"
        else:
            major = re.search(r"ns-v(\d)", root.tag)
            name = "alto-" + {"2": "2-0", "3": "3-0", "4": "4-4"}.get(major and major[1], "1-4")
        schema = _schema(shared / "formats" / "schemas" / f"{name}.xsd")
        schema.validate(root)
        return Counter(
            re.sub(r"\d+| Expected is.*", "", entry.message) for entry in schema.error_log
        )

    return errors
