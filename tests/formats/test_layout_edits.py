"""Joining, splitting, moving and removing lines and regions, in each dialect."""

from collections import Counter
from dataclasses import replace
from itertools import groupby
from random import Random

import pytest

from greekglyph.document.geometry import bounds
from greekglyph.document.page import Box, Edit
from greekglyph.formats import find_pages, read_document, read_page
from greekglyph.formats.detection import open_reader
from greekglyph.formats.layout_edits import LayoutEdit

FIRST, SECOND, THIRD = "«ὁ λογος, καὶ ἀνθρώ-", "που δ’ ἦν.", "ἐν"


def mend(path, change, *arguments):
    edit = LayoutEdit(open_reader(path))
    getattr(edit, change)(*arguments)
    path.write_bytes(edit.to_bytes())


def regions(path):
    runs = groupby(open_reader(path).lines, lambda each: each.region)
    return [[each.line.text for each in run if each.line.words] for _, run in runs]


def repeated_ids(path):
    root = open_reader(path).markup.root
    ids = Counter(each.get("id") or each.get("ID") for each in root.iter("{*}*"))
    return [name for name, count in ids.items() if name and count > 1]


def test_a_line_is_split_and_joined_again_with_its_marks_and_the_engines_readings(path, files):
    document = read_document(path)
    _, second, third, _ = document.page.lines[0].words
    mended = (replace(second, text="λόγος,"), replace(third, text="κἀκ", confirmed=True))
    document.apply([Edit(0, 1, 3, tuple(replace(word, glyphs=()) for word in mended), 0.9)])
    document.record_step("test")
    path.write_bytes(document.to_bytes())

    def words():
        lines = read_page(path).lines[:2]
        return [[(w.text, w.earlier, w.confirmed) for w in line.words] for line in lines]

    before = words()[0]
    assert before[1:3] == [("λόγος,", "λογος,", False), ("κἀκ", "καὶ", True)]
    mend(path, "split_line", 0, 2, 95)
    assert words() == [before[:2], before[2:]]
    left, right = (bounds(line.outline) for line in read_page(path).lines[:2])
    assert (left, right) == (Box(0, 0, 95, 30), Box(95, 0, 400, 30))
    assert repeated_ids(path) == []
    mend(path, "join_lines", 1, 0)
    assert words()[0] == before
    assert bounds(read_page(path).lines[0].outline) == Box(0, 0, 400, 30)
    assert regions(path) == [["«ὁ λόγος, κἀκ ἀνθρώ-", SECOND, THIRD]]


def test_regions_are_split_moved_and_joined_and_lines_move_between_them(path):
    mend(path, "split_region", 1)
    assert regions(path) == [[FIRST], [SECOND, THIRD]]
    reader = open_reader(path)
    assert [reader.box(reader.lines[at].region) for at in (0, 1)] == [
        Box(0, 0, 400, 30),
        Box(0, 40, 400, 150),
    ]
    mend(path, "move_region", 1, 0)
    assert regions(path) == [[SECOND, THIRD], [FIRST]]
    mend(path, "transfer_line", 1, 1)
    assert regions(path) == [[SECOND], [FIRST, THIRD]]
    mend(path, "move_line", 2, 3)
    assert regions(path) == [[SECOND], [THIRD, FIRST]]
    mend(path, "join_regions", 1, 0)
    assert regions(path) == [[SECOND, THIRD, FIRST]]
    mend(path, "remove_line", 0)
    assert regions(path) == [[THIRD, FIRST]]
    assert (len(open_reader(path).text_regions), repeated_ids(path)) == (1, [])


@pytest.mark.parametrize("line", [0, 1, 2])
def test_a_removed_line_is_restored_whole_and_in_its_place(path, line):
    mend(path, "move_line", 1, 0)
    earlier = open_reader(path)
    mend(path, "remove_line", line)
    mend(path, "restore_line", earlier, line)
    assert (read_page(path), regions(path)) == (earlier.page, [[SECOND, FIRST, THIRD]])


def test_a_line_becomes_a_region_by_itself(path):
    mend(path, "detach_line", 1)
    assert regions(path) == [[FIRST, THIRD], [SECOND]]


def test_removing_a_regions_last_words_removes_the_regions_own_text_too(files):
    path = files.page(files.region(files.line("ὁ μὲν"), "ὁ μὲν"))
    mend(path, "remove_line", 0)
    assert "μὲν" not in path.read_text("utf-8")


def test_a_hyphen_stays_when_its_line_is_joined_with_the_next(path):
    mend(path, "join_lines", 0, 1)
    assert regions(path) == [[f"{FIRST} {SECOND}", THIRD]]


def test_words_keep_their_ids_and_spans_their_text(files):
    style = 'custom="textStyle {{offset:{}; length:3;italic:true;}}"'
    lines = [
        files.line("ὁ μὲν", files.words("ὁ μὲν", prefix="a"), "l0", 0, style.format(2)),
        files.line("οὖν δὴ", files.words("οὖν δὴ", y=40, prefix="b"), "l1", 40, style.format(0)),
    ]
    path = files.page(files.region("".join(lines), "ὁ μὲν\nοὖν δὴ"))
    mend(path, "join_lines", 0, 1)
    mend(path, "split_line", 0, 1, 15)
    root = files.tree(path)
    assert [[w.get("id") for w in line.iter("Word")] for line in root.iter("TextLine")] == [
        ["a0"],
        ["a1", "b0", "b1"],
    ]
    assert [line.get("custom").count("offset") for line in root.iter("TextLine")] == [0, 2]
    assert "offset:0; length:3;italic:true;} textStyle {offset:4;" in path.read_text("utf-8")
    assert root.findtext(".//TextRegion/TextEquiv/Unicode") == "ὁ\nμὲν οὖν δὴ"


def test_a_reading_order_keeps_its_groups_and_pictures(files):
    order = (
        '<ReadingOrder><OrderedGroup id="g"><RegionRefIndexed index="0" regionRef="a"/>'
        '<RegionRefIndexed index="1" regionRef="i"/><OrderedGroupIndexed id="h" index="2">'
        '<RegionRefIndexed index="0" regionRef="b"/></OrderedGroupIndexed></OrderedGroup>'
        "</ReadingOrder>"
    )
    first = files.region(files.line("α", name="l0") + files.line("β", name="l1", y=40), name="a")
    picture = f'<ImageRegion id="i">{files.coords(0, 9)}</ImageRegion>'
    path = files.page(order + first + picture + files.region(files.line("γ", y=80), name="b"))

    def named():
        return [each.get("regionRef") for each in files.tree(path).iterfind(".//*[@regionRef]")]

    mend(path, "split_region", 1)
    assert named() == ["a", "gg_region_1", "i", "b"]
    assert files.tree(path).find(".//OrderedGroupIndexed") is not None
    mend(path, "join_regions", 1, 2)
    assert named() == ["a", "gg_region_1", "i"]
    assert files.tree(path).find(".//OrderedGroupIndexed") is None
    mend(path, "move_region", 1, 0)
    assert named() == ["gg_region_1", "a", "i"]


def test_the_halves_of_a_split_word_are_unlinked_when_their_lines_part(files):
    halves = [
        files.string(text, 0, f'SUBS_TYPE="HypPart{n}" SUBS_CONTENT="λόγος"')
        for n, text in ((1, "λό"), (2, "γος"))
    ]
    path = files.alto(halves[0] + '<HYP CONTENT="-"/>', halves[1])
    mend(path, "join_lines", 0, 1)
    assert regions(path) == [["λό- γος"]]
    assert files.tree(path).xpath("//HYP | //@SUBS_TYPE") == []


def test_an_open_line_is_not_joined_with_one_that_another_tool_calls_proofread(files):
    path = files.alto(files.strings("ὁ μὲν"), files.strings("οὖν", y=40, prefix="t"))
    path.write_bytes(path.read_bytes().replace(b'ID="l0"', b'ID="l0" CS="true"'))
    with pytest.raises(ValueError, match="confirm them first"):
        mend(path, "join_lines", 0, 1)


@pytest.mark.parametrize(
    "change",
    [
        ("split_line", 0, 0, 5),
        ("split_line", 0, 4, 5),
        ("split_region", 0),
        ("join_lines", 1, 1),
        ("join_lines", 0, -1),
        ("join_regions", 0, 0),
        ("move_line", 3, 4),
        ("move_region", 0, 1),
        ("transfer_line", 0, 0),
        ("remove_line", 9),
    ],
)
def test_a_change_that_does_not_fit_is_refused(files, change):
    with pytest.raises(ValueError):
        mend(files.dialect("ALTO 3"), *change)


def random_change(reader, random):
    lines = reader.lines
    at = random.randrange(len(lines))
    other = random.choice([n for n in range(len(lines)) if n != at] or [at])
    numbers = list(dict.fromkeys(each.region for each in lines))
    region, other_region = (numbers.index(lines[n].region) for n in (at, other))
    box, words = bounds(lines[at].line.outline) or Box(0, 0, 0, 0), len(lines[at].line.words)
    return random.choice(
        [
            ("split_line", at, random.randint(1, max(words - 1, 1)), (box.x0 + box.x1) / 2),
            ("split_region", at),
            ("detach_line", at),
            ("join_lines", at, other),
            ("join_regions", region, other_region),
            ("move_line", at, at + random.choice([-1, 1])),
            ("move_region", region, other_region),
            ("transfer_line", at, other_region),
        ]
    )


def test_real_files_keep_every_word_and_stay_valid(shared, files, schema_errors):
    made, refused = Counter(), []
    for file in find_pages([shared / "formats" / "samples"]):
        if file.path.name.startswith("prima-2009"):
            continue
        path, random = files.write(file.path.read_bytes(), file.path.name), Random(file.path.name)
        for _ in range(8):
            if not (reader := open_reader(path)).lines:
                break
            change = random_change(reader, random)
            try:
                mend(path, *change)
                made[change[0]] += 1
            except ValueError as error:
                refused += [(path.name, change)] * ("structure" in str(error))
        before, after = (
            Counter(w.text for line in read_page(each).lines for w in line.words)
            for each in (file.path, path)
        )
        assert after == before, path.name
        assert set(repeated_ids(path)) <= set(repeated_ids(file.path)), path.name
        if path.suffix == ".xml":
            assert schema_errors(path).keys() <= schema_errors(file.path).keys(), path.name
    assert (len(made), refused) == (8, [])
