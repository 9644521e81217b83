"""Converting one file: what is kept, what is reported, and that the result is valid."""

import re
from random import Random

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st
from lxml import etree

from greekglyph.document.page import Edit, Word
from greekglyph.formats import read_page
from greekglyph.formats.alto import grammar as alto_grammar
from greekglyph.formats.page import grammar as page_grammar
from greekglyph.jobs.convert import convert_page

FORMATS = ("page", "alto", "hocr")
VERSIONS = [("page", each) for each in page_grammar.VERSIONS]
VERSIONS += [("alto", each) for each in alto_grammar.VERSIONS]
BOX = '<Coords points="0,0 400,0 400,90 0,90"/>'
RICH = f"""
<ReadingOrder><OrderedGroup id="o"><RegionRefIndexed index="0" regionRef="note"/>
<RegionRefIndexed index="1" regionRef="t"/></OrderedGroup></ReadingOrder>
<TableRegion id="t">{BOX}<TextRegion id="cell">{BOX}
<Roles><TableCellRole rowIndex="1" columnIndex="2"/></Roles><TextLine id="c">{BOX}
<TextEquiv><Unicode>κελλίον</Unicode></TextEquiv></TextLine></TextRegion></TableRegion>
<ImageRegion id="i">{BOX}</ImageRegion><SeparatorRegion id="s">{BOX}</SeparatorRegion>
<TextRegion id="note" type="footnote" primaryLanguage="Latin" align="centre">{BOX}
<TextLine id="l"><Coords points="0,0 200,5 400,0 400,30 0,30"/><Baseline points="0,20 400,28"/>
<Word id="w" language="Greek"><Coords points="0,0 10,2 20,0 20,30 0,30"/>
<Glyph id="g"><Coords points="0,0 10,0 10,30 0,30"/>
<TextEquiv index="0" conf="0.5"><Unicode>ὁ</Unicode></TextEquiv>
<TextEquiv index="1"><Unicode>ὀ</Unicode></TextEquiv></Glyph>
<TextEquiv index="0" conf="0.75"><Unicode>ὁ</Unicode></TextEquiv>
<TextEquiv index="1"><Unicode>ἡ</Unicode></TextEquiv>
<TextStyle fontFamily="Porson" fontSize="9" italic="true" textColourRgb="255"/></Word>
<TextEquiv><Unicode>ὁ</Unicode></TextEquiv></TextLine></TextRegion>
"""


@pytest.fixture
def to(files):
    """Converts through each format in turn, and gives the last file."""

    def convert(path, *targets, **options):
        for target in targets:
            page = convert_page(path, target, **options)
            path, convert.losses = files.write(page.data, f"as-{target}.xml"), page.losses
        return path

    return convert


def words(path):
    return [word for line in read_page(path).lines for word in line.words]


@pytest.mark.parametrize("target", FORMATS)
def test_text_boxes_and_marks_pass_from_every_dialect(files, path, to, target):
    path = files.correct(path, Edit(0, 1, 2, (Word("λόγος,", confirmed=True),), 0.9))
    before, after = words(path), words(converted := to(path, target))
    assert files.texts(converted) == files.texts(path)
    for old, new in zip(before, after, strict=True):
        assert (new.confirmed, new.earlier) == (old.confirmed, old.earlier)
        assert new.box == old.box or old.box is None
    assert read_page(converted).image_name == "p.png"


@pytest.mark.parametrize("through", FORMATS)
def test_a_round_trip_keeps_what_both_formats_hold(files, to, through):
    root = files.tree(to(files.page(RICH), through, "page"))
    assert root.xpath("//TextLine/@id") in (["l", "c"], ["c", "l"])
    assert root.xpath("//RegionRefIndexed/@regionRef")[0] == "note"
    assert root.xpath("//TableRegion/TextRegion//Unicode/text()")[0] == "κελλίον"
    assert root.xpath("//ImageRegion/@id | //SeparatorRegion/@id") == ["i", "s"]
    (note,) = root.xpath("//TextRegion[@id='note']")
    facts = [note.get(name) for name in ("type", "primaryLanguage", "align")]
    assert facts == ["footnote", "Latin", "centre"]
    assert note.xpath("TextLine/*/@points") == ["0,0 200,5 400,0 400,30 0,30", "0,20 400,28"]
    (word,) = note.iter("Word")
    assert (word.get("language"), word[0].get("points")) == ("Greek", "0,0 10,2 20,0 20,30 0,30")
    assert word.xpath(".//Unicode/text()") == ["ὁ", "ὀ", "ὁ", "ἡ"]
    assert word.xpath(".//@conf") == ["0.5", "0.75"]
    style = {"fontFamily": "Porson", "fontSize": "9", "italic": "true", "textColourRgb": "255"}
    assert dict(word.find("TextStyle").attrib) == style
    assert root.xpath("//@columnIndex") == ([] if through == "alto" else ["2"])


def test_what_the_target_cannot_hold_is_named(files, to):
    path = files.page(RICH)
    assert convert_page(path, "alto").losses == ("the rows and columns of table cells",)
    assert convert_page(path, "page").losses == ()
    assert "Glyph elements in String" in convert_page(path, "alto", schema_version="3").losses


@pytest.mark.parametrize(("target", "version"), VERSIONS)
def test_every_version_is_valid(files, to, schema_errors, target, version):
    rich = to(files.page(RICH), "page", "alto").read_bytes()
    for source in (files.page(RICH), files.write(rich, "rich.xml")):
        converted = to(source, target, schema_version=version)
        assert not schema_errors(converted)
        assert files.texts(converted) == ["ὁ", "κελλίον"]


def test_spoilt_attributes_and_lost_elements_never_make_the_result_invalid(
    files, to, schema_errors
):
    sources = [files.page(RICH).read_bytes()]
    sources += [convert_page(sources[0], target).data for target in ("alto", "hocr")]
    junk = ("", "-3.5", "1e30", "w", "1 x", "7,7", "é a", "nan", "{;}", "99999999 -4 5 6")
    for seed in range(150):
        random = Random(seed)
        root = etree.fromstring(sources[seed % 3])
        inner = root.xpath("//*[count(ancestor::*) > 2]")
        for element in random.sample(inner, 6):
            if element.keys() and random.random() < 0.7:
                element.set(random.choice(element.keys()), random.choice(junk))
            elif random.random() < 0.5:
                element.getparent().remove(element)
            else:
                element.getparent().append(element)
        path = files.write(etree.tostring(root))
        target, version = random.choice([*VERSIONS, *[("page", None), ("alto", None)] * 7])
        converted = to(path, target, schema_version=version)
        assert not schema_errors(converted), seed
        assert list(filter(None, files.texts(converted))) == list(filter(None, files.texts(path)))


LETTERS = "αβᾧά\u1f71\u0301\u0304a1-¬\u00ad,.«&<\"';%’"
LINES = st.lists(st.lists(st.text(LETTERS, min_size=1, max_size=4), max_size=4), max_size=4)


@settings(max_examples=60, suppress_health_check=list(HealthCheck))
@given(LINES, st.booleans(), st.lists(st.sampled_from(FORMATS), min_size=1, max_size=4))
def test_any_text_survives_any_chain_of_formats(files, to, lines, with_words, chain):
    def spelt(text):
        return text.replace("&", "&amp;").replace("<", "&lt;")

    content = ""
    for at, line in enumerate(lines):
        held = (files.word(f"w{at}_{n}", spelt(word), 300 * n) for n, word in enumerate(line))
        content += files.line(spelt(" ".join(line)), "".join(held) * with_words, f"l{at}")
    converted = to(files.page(files.region(content)), *chain)
    assert files.texts(converted) == [" ".join(line) for line in lines]


@pytest.mark.parametrize("target", ["alto", "hocr"])
def test_text_on_a_region_only_becomes_lines(files, to, target):
    converted = to(files.page(files.region("", "πρῶτος στίχος\nδεύτερος")), target)
    assert files.texts(converted) == ["πρῶτος στίχος", "δεύτερος"]


@pytest.mark.parametrize("target", [*FORMATS, "text"])
def test_lines_win_and_follow_the_reading_order_with_omitted_regions_last(files, target):
    order = '<RegionRefIndexed index="0" regionRef="c"/><RegionRefIndexed index="1" regionRef="b"/>'
    regions = "".join(files.region(files.line(n * 2, name=n * 2), "stale", n) for n in "abc")
    path = files.page(
        f'<ReadingOrder><OrderedGroup id="o">{order}</OrderedGroup></ReadingOrder>{regions}'
    )
    data = convert_page(path, target).data
    texts = data.decode().split() if target == "text" else files.texts(files.write(data))
    assert texts == ["cc", "bb", "aa"]


@pytest.mark.parametrize(("target", "version"), [("page", None), ("hocr", None), ("alto", "4.2")])
def test_an_order_that_leaves_a_block_and_returns_is_kept(files, to, target, version):
    references = "".join(f'<ElementRef ID="e{n}" REF="l{n}"/>' for n in (2, 1, 0))
    order = f'<ReadingOrder><OrderedGroup ID="o">{references}</OrderedGroup></ReadingOrder>'
    text = files.alto(*(files.string(n, 0) for n in "αβγ"), order=order).read_text("utf-8")
    line = re.search('<TextLine ID="l1".*?</TextLine>', text)[0]
    text = text.replace(line, "").replace("</Print", f'<TextBlock ID="x">{line}</TextBlock></Print')
    assert files.texts(to(files.write(text), target, schema_version=version)) == ["γ", "β", "α"]


def test_a_split_word_gets_its_hyp_and_whole_form_in_alto(files, to):
    root = files.tree(to(files.dialect("PAGE 2016 words"), "alto"))
    halves = root.xpath("//String[@SUBS_TYPE]")
    assert [[each.get(name) for name in ("CONTENT", "SUBS_CONTENT")] for each in halves] == [
        ["ἀνθρώ", "ἀνθρώπου"],
        ["που", "ἀνθρώπου"],
    ]
    assert root.xpath("//HYP/@CONTENT") == ["-"]
    assert root.xpath("//sourceImageInformation/fileName/text()") == ["p.png"]


def test_a_letter_with_no_single_code_point_takes_several_alto_glyphs(files, to):
    letter = "ᾱ\u0301"
    glyph = f'<Glyph id="g">{files.coords(0, 10)}{files.equiv(letter)}</Glyph>'
    page = files.page(files.line(letter, f'<Word id="w">{files.coords(0, 10)}{glyph}</Word>'))
    assert files.tree(to(page, "alto")).xpath("//@CONTENT") == [letter, *letter]
    alto = files.alto(files.string(letter, 0, inner=f'<Glyph CONTENT="{letter}"/>'))
    assert files.tree(to(alto, "alto")).xpath("//@CONTENT") == [letter, *letter]


@pytest.mark.parametrize("chain", [["page"], ["alto", "page"]])
def test_negative_and_fractional_points_become_whole_ones(files, to, chain):
    line = files.line("ὁ").replace("0,0 400,0", "-4.2,0.6 399.7,-1 900,10")
    points = files.tree(to(files.page(line), *chain)).xpath("//TextLine/Coords/@points")
    assert points == ["0,1 400,0 900,10 400,30 0,30"]


def test_a_language_finer_than_pages_list_survives(files, to):
    path = files.alto(files.string("ὁ", 0, 'LANG="grc"'))
    assert files.tree(page := to(path, "page")).xpath("//Word/@language") == ["Greek"]
    assert files.tree(to(page, "hocr")).xpath("//@lang") == ["grc"]


def test_transkribus_table_cells_become_regions_and_its_tags_stay(files, to):
    line = files.line("ὁ", attributes='custom="unclear {offset:0; length:1;}"')
    cell = f'<TableCell id="c" row="0" col="3">{BOX}{line}</TableCell>'
    root = files.tree(to(files.page(f'<TableRegion id="t">{BOX}{cell}</TableRegion>'), "page"))
    assert root.xpath("//TableRegion/TextRegion/Roles/*/@columnIndex") == ["3"]
    assert root.xpath("//TextLine/@custom") == ["unclear {offset:0; length:1;}"]


def test_further_pages_stay_apart_or_are_known_not_to_be_on_the_image(files, to):
    text = files.alto(files.string("ὁ", 0)).read_text("utf-8")
    path = files.write(re.sub("<Page.*</Page>", lambda page: page[0] * 2, text))
    assert len(files.tree(to(path, "hocr", "alto")).findall(".//Page")) == 2
    assert "2 pages were put on one" in convert_page(path, "page").warning
    assert [line.located for line in read_page(to(path, "page")).lines] == [True, False]


def test_characters_that_xml_forbids_are_replaced_and_reported(files, to):
    path = files.hocr("""<span class="ocrx_word" title='bbox 0 0 9 9; x_ocr_text "%01"'>α</span>""")
    assert words(to(path, "alto"))[0].earlier == "\ufffd"
    assert to.losses == ("control characters, which XML forbids",)


def test_html_with_control_characters_can_be_corrected_and_converted(files, to):
    path = files.correct(files.hocr("α\x01 β&#2;\x0cγ&#x3b4;"), files.edit(0, 1, "ἁ"))
    assert files.texts(to(path, "page")) == ["ἁ β\ufffd γδ"]


def test_a_page_left_open_around_another_keeps_the_order_of_its_lines(files, to):
    inner = '</p><div class="ocr_page"><span class="ocr_line">β</span></div><p>'
    text = files.hocr("α", "γ").read_text("utf-8").replace("</span>\n", "</span>" + inner)
    assert files.texts(to(files.write(text), "alto")) == ["α", "β", "γ"]


@pytest.mark.parametrize("target", FORMATS)
def test_a_line_inside_a_line_is_not_lost(files, to, target):
    inner = f"<TextBlock><TextLine>{files.string('β', 0)}</TextLine></TextBlock>"
    assert files.texts(to(files.alto(files.string("α", 0) + inner), target)) == ["α", "β"]


def test_blocks_that_share_an_id_keep_their_order(files, to):
    references = '<ElementRef ID="e" REF="b"/><ElementRef ID="f" REF="c"/>'
    order = f'<ReadingOrder><OrderedGroup ID="o">{references}</OrderedGroup></ReadingOrder>'
    blocks = "".join(
        f'<TextBlock ID="{name}"><TextLine>{files.string(text, 0)}</TextLine></TextBlock>'
        for name, text in ("cγ", "bβ")
    )
    text = files.alto(files.string("α", 0), order=order).read_text("utf-8")
    path = files.write(text.replace("</PrintSpace>", blocks + "</PrintSpace>"))
    assert files.texts(to(path, "page")) == ["α", "β", "γ"]
