import pytest

from greekglyph.document.page import Box, Edit, Word
from greekglyph.formats import read_page

PUNCTUATION_APART = r"\w+|[^\w\s]"
SPACES_TOO = r"\S+| "


def words_of(path):
    return [(word.text, word.box and word.box.x0) for word in read_page(path).lines[0].words]


def readings(element):
    return [(each.get("index"), each.findtext("Unicode")) for each in element.findall("TextEquiv")]


def main_text(element):
    return element.findtext("TextEquiv/Unicode")


def parts(element, name):
    return [(each.get("id"), main_text(each)) for each in element.iter(name)]


def points(root, name):
    return root.find(f".//*[@id='{name}']/Coords").get("points")


def test_a_line_without_words_gives_words_without_boxes(files):
    assert words_of(files.page(files.line(" ὁ\tλόγος "))) == [("ὁ", None), ("λόγος", None)]


@pytest.mark.parametrize("pattern", [r"\S+", PUNCTUATION_APART, SPACES_TOO])
def test_words_are_the_lines_tokens_however_the_file_cuts_them(files, pattern):
    path = files.page(files.line("«ὁ λόγος,", files.words("«ὁ λόγος,", pattern=pattern)))
    boxes = [(word.text, word.box) for word in read_page(path).lines[0].words]
    assert boxes == [("«ὁ", Box(0, 0, 20, 30)), ("λόγος,", Box(30, 0, 90, 30))]


def test_words_and_glyphs_stored_out_of_order_follow_the_lines_text(files):
    glyphs = "".join(
        f'<Glyph id="g{x}">{files.coords(x, x + 10)}{files.equiv(letter)}</Glyph>'
        for letter, x in (("ὲ", 30), ("δ", 20))
    )
    word = f'<Word id="b">{files.coords(20, 40)}{glyphs}{files.equiv("δὲ")}</Word>'
    path = files.page(
        files.line("ὁ δὲ ὁ", files.word("c", "ὁ", 50) + word + files.word("a", "ὁ", 0))
    )
    assert words_of(path) == [("ὁ", 0), ("δὲ", 20), ("ὁ", 50)]
    assert [glyph.text for glyph in read_page(path).lines[0].words[1].glyphs] == ["δ", "ὲ"]


def test_the_line_wins_where_its_words_differ(files):
    path = files.page(files.line("ὁ δὲ λόγος", files.words("ὁ λογος")))
    assert words_of(path) == [("ὁ", 0), ("δὲ", None), ("λόγος", 20)]


def test_a_line_without_text_takes_that_of_its_words(files):
    assert files.texts(files.page(files.line(None, files.words("ὁ λόγος")))) == ["ὁ λόγος"]


def test_the_reading_with_the_lowest_index_is_the_main_one(files):
    equivs = "".join(
        f'<TextEquiv index="{index}"><Unicode>{text}</Unicode></TextEquiv>'
        for index, text in ((5, "β"), (1, "α"))
    )
    path = files.page(files.line(None, equivs))
    assert files.texts(path) == ["α"]
    line = files.tree(files.correct(path, files.edit(0, 1, "γ"))).find(".//TextLine")
    assert sorted(readings(line)) == [("1", "γ"), ("2", "α"), ("5", "β")]


def reading_order(*names):
    entries = "".join(
        f'<RegionRefIndexed index="{i}" regionRef="{n}"/>' for i, n in enumerate(names)
    )
    return f'<ReadingOrder><OrderedGroup id="o">{entries}</OrderedGroup></ReadingOrder>'


def test_reading_order_is_followed_and_omitted_regions_are_kept(files):
    regions = "".join(files.region(files.line(name, name=f"l{name}"), name=name) for name in "abc")
    assert files.texts(files.page(reading_order("c", "b") + regions)) == ["c", "b", "a"]


def test_a_line_without_an_id_gets_the_same_one_each_time(files):
    path = files.page(files.line("α", name="") + files.line("β", name=""))
    first, second = ([line.id for line in read_page(path).lines] for _ in range(2))
    assert first == second
    assert len(set(filter(None, first))) == 2


def test_text_on_a_region_alone_is_read_as_lines_and_corrected_there(files):
    path = files.page(files.region("", "ὁ λογος\n\nἦν"))
    assert [(line.text, line.located) for line in read_page(path).lines] == [
        ("ὁ λογος", False),
        ("ἦν", False),
    ]
    root = files.tree(files.correct(path, files.edit(1, 2, "λόγος")))
    assert main_text(root.find(".//TextRegion")) == "ὁ λόγος\n\nἦν"
    assert root.find(".//TextLine") is None


def test_a_replaced_word_keeps_its_id_geometry_glyphs_and_old_reading(files):
    path = files.page(files.line("ὁ λογος", files.words("ὁ λογος", glyphs=True)))
    before, after = files.tree(path), files.tree(files.correct(path, files.edit(1, 2, "λόγος", 22)))
    assert [each.attrib for each in after.iter("Coords", "Word", "Glyph")] == [
        each.attrib for each in before.iter("Coords", "Word", "Glyph")
    ]
    word = after.find(".//Word[@id='w1']")
    assert readings(word) == [("1", "λόγος"), ("2", "λογος")]
    assert word.find("TextEquiv").get("conf") == "0.900"
    assert [readings(glyph) for glyph in word.iter("Glyph")][:2] == [
        [(None, "λ")],
        [("1", "ό"), ("2", "ο")],
    ]


def test_a_box_that_is_plainly_too_narrow_is_replaced(files):
    path = files.page(files.line("λ", files.words("λ")))
    root = files.tree(files.correct(path, files.edit(0, 1, "λόγος")))
    assert points(root, "w0") == "0,0 50,0 50,30 0,30"


@pytest.mark.parametrize(("top", "kept"), [(8, True), (20, False)])
def test_a_box_that_lies_mostly_on_another_line_is_replaced(top, kept, files):
    path = files.page(files.line("λόγοι", files.words("λόγοι")))
    edit = Edit(0, 0, 1, (Word("λόγος", Box(0, top, 50, top + 20), 0.9),), 0.9)
    root = files.tree(files.correct(path, edit))
    assert (points(root, "w0") == "0,0 50,0 50,30 0,30") == kept


def test_glyphs_keep_their_elements_through_a_merge_and_a_split(files):
    path = files.page(files.line("λό γος ὁδὲ", files.words("λό γος ὁδὲ", glyphs=True)))
    merged = Edit(0, 0, 2, (Word("λόγος", Box(0, 0, 60, 30), 0.9),), 0.9)
    split = Edit(0, 2, 3, files.new_words("ὁ", 70) + files.new_words("δὲ", 80), 0.9)
    root = files.tree(files.correct(path, merged, split))
    assert [main_text(word) for word in root.iter("Word")] == ["λόγος", "ὁ", "δὲ"]
    assert parts(root, "Glyph") == parts(files.tree(path), "Glyph")
    assert readings(root.find(".//Word"))[1] == ("2", "λό γος")


def test_unchanged_words_inside_an_edit_are_left_alone(files):
    path = files.page(files.line("ὁ δε λόγος", files.words("ὁ δε λόγος")))
    root = files.tree(files.correct(path, files.edit(0, 3, "ὁ δὲ λόγος")))
    assert [len(readings(word)) for word in root.iter("Word")] == [1, 2, 1]


def test_punctuation_stays_in_its_own_word(files):
    path = files.page(files.line("λογο,", files.words("λογο,", pattern=PUNCTUATION_APART)))
    root = files.tree(files.correct(path, files.edit(0, 1, "λόγος,")))
    assert parts(root, "Word") == [("w0", "λόγος"), ("w1", ",")]


def test_a_file_with_space_words_gets_them_between_new_words(files):
    path = files.page(files.line("ὁδὲ ἦν x", files.words("ὁδὲ ἦν x", pattern=SPACES_TOO)))
    root = files.tree(files.correct(path, files.edit(0, 1, "ὁ δὲ"), files.edit(2, 3, "")))
    assert [main_text(word) for word in root.iter("Word")] == ["ὁ", " ", "δὲ", " ", "ἦν"]


def test_a_file_without_words_or_glyphs_gains_none(files):
    path = files.page(files.line("ὁ  λογος"))
    root = files.tree(
        files.correct(path, files.edit(1, 2, "λόγος"), added=[files.missed("ἦν", 50)])
    )
    assert [main_text(line) for line in root.iter("TextLine")] == ["ὁ  λόγος", "ἦν"]
    assert root.find(".//Word") is None


@pytest.mark.parametrize("region_text", ["", "something else"])
def test_all_levels_agree_after_an_edit(files, region_text):
    words = files.words("ο λογος ἦν περιττόν", glyphs=True)
    lines = files.line("ὁ λογος ἦν", words) + files.line("ἐν ἀρχῇ", name="m", y=40)
    path = files.page(files.region(lines, region_text))
    root = files.tree(files.correct(path, files.edit(1, 2, "λόγος", 20)))
    assert main_text(root.find(".//TextRegion")) == "ὁ λόγος ἦν\nἐν ἀρχῇ"
    assert [main_text(word) for word in root.iter("Word")] == ["ὁ", "λόγος", "ἦν"]
    assert "".join(main_text(glyph) for glyph in root.iter("Glyph")) == "ὁλόγοςἦν"


def test_a_line_can_lose_every_word(files):
    path = files.page(files.line("x y", files.words("x y")))
    corrected = files.correct(path, files.edit(0, 2, ""))
    assert files.texts(corrected) == [""]
    assert readings(files.tree(corrected).find(".//TextLine")) == [("1", ""), ("2", "x y")]


@pytest.mark.parametrize(
    ("start", "stop", "text", "span"),
    [
        (0, 1, "ο\u0314", "unclear {offset:6; length:3;}"),
        (1, 1, "τότε", "unclear {offset:10; length:3;}"),
        (2, 2, "τε", "unclear {offset:8; length:3;}"),
        (2, 3, "το\u0300ν", "unclear {offset:5; length:4;}"),
        (2, 3, "στονς", "unclear {offset:5; length:5;}"),
        (3, 3, "νῦν", "unclear {offset:5; length:3;}"),
        (2, 3, "", ""),
    ],
)
def test_transkribus_spans_move_with_the_edit(files, start, stop, text, span):
    custom = 'custom="readingOrder {index:2;} unclear {offset:5; length:3;}"'
    path = files.page(files.line("ο δε τον λόγον", attributes=custom), "2013-07-15")
    line = files.tree(files.correct(path, files.edit(start, stop, text))).find(".//TextLine")
    assert (
        line.get("custom").partition(" greekglyph")[0]
        == f"readingOrder {{index:2;}} {span}".strip()
    )


def test_new_words_get_their_transkribus_index(files):
    words = "".join(
        files.word(f"w{i}", text, 40 * i, attributes=f'custom="readingOrder {{index:{i};}}"')
        for i, text in enumerate(["ὁ", "ἦν"])
    )
    root = files.tree(files.correct(files.page(files.line("ὁ ἦν", words)), files.edit(1, 1, "δὲ")))
    assert [word.get("custom") for word in root.iter("Word")] == [
        f"readingOrder {{index:{index};}}" for index in range(3)
    ]


def test_before_2016_there_is_one_reading_and_the_step_is_a_comment(files):
    path = files.page(files.line("λογος"), "2013-07-15")
    root = files.tree(files.correct(path, files.edit(0, 1, "λόγος"), step="corrected"))
    assert readings(root.find(".//TextLine")) == [(None, "λόγος")]
    assert "greekglyph" in root.findtext("Metadata/Comments")


def test_the_step_is_all_that_changes_without_edits(files):
    path = files.page(files.line("λόγος", files.words("λόγος")))
    written = files.correct(path, files.edit(0, 1, "λόγος"), step="corrected").read_bytes()
    head, _, rest = written.partition(b'<MetadataItem type="processingStep"')
    assert head + rest.partition(b'value="corrected"/>')[2] == path.read_bytes()


def test_a_relation_does_not_outlive_its_word(files):
    references = '<SourceRegionRef regionRef="w0"/><TargetRegionRef regionRef="w1"/>'
    relations = f'<Relations><Relation id="j" type="join">{references}</Relation></Relations>'
    path = files.page(relations + files.region(files.line("x y", files.words("x y"))))
    assert files.tree(files.correct(path, files.edit(0, 1, "ξ"))).find(".//Relation") is not None
    assert files.tree(files.correct(path, files.edit(0, 1, ""))).find(".//Relations") is None


def test_a_region_for_a_missed_line_enters_the_reading_order(files):
    regions = files.region(files.line("β", name="lb", y=500), name="b", y=500, height=30)
    regions += files.region(files.line("α", name="la"), name="a", height=30)
    path = files.page(reading_order("a", "b") + regions)
    assert files.texts(files.correct(path, added=[files.missed("νέος", 99)])) == ["α", "νέος", "β"]
