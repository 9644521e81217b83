"""Running heads and page numbers."""

import pytest


def book(forme, numbers):
    return [
        forme().head("ΞΕΝΟΦΩΝΤΟΣ", number, at % 2 == 0).prose(24, start=7 * at)
        for at, number in enumerate(numbers)
    ]


@pytest.mark.parametrize(
    ("printed", "cited"),
    [
        ("14 18 16 17", "14 15 16 17"),
        ("14 15 - 17", "14 15 16 17"),
        ("- 2 3 4", "1 2 3 4"),
        ("vi vii viii - 2 3", "vi vii viii 1 2 3"),
        ("10 11 14 15 16", "10 11 14 15 16"),
        ("10 12 14 - 18", "10 12 14 16 18"),
        ("IO 11 12", "10 11 12"),
        ("24 24", "24 24"),
        ("327", "327"),
    ],
)
def test_page_numbers_are_mended_and_supplied_by_their_sequence(printed, cited, forme, bound):
    tei = bound(book(forme, [number.strip("-") for number in printed.split()]))
    assert tei("//pb/@n") == cited.split()
    assert "ΞΕΝΟΦΩΝΤΟΣ" not in tei.running_text and not any(map(str.isdigit, tei.running_text))


def test_a_plate_gets_no_number(forme, bound):
    pages = book(forme, ["10", "11", "12", "13"])
    tei = bound([*pages[:2], forme(), *pages[2:]])
    assert [pb.get("n") for pb in tei.root.iter("pb")] == ["10", "11", None, "12", "13"]


def test_the_scans_names_show_what_a_number_after_a_gap_must_be(forme, bound):
    pages = book(forme, ["112", "136", "157", "180"])
    assert bound(dict(zip((126, 170, 171, 194), pages, strict=True)))("//pb/@n")[1] == "156"


def test_a_number_that_is_merely_unexpected_is_kept(forme, bound):
    pages = book(forme, ["104", "114", "227"])
    assert bound(dict(zip((192, 204, 315), pages, strict=True)))("//pb/@n")[1] == "114"


def test_numbers_at_the_foot_are_found_and_a_head_is_no_title(forme, bound, english):
    pages = [
        forme().head("ANABASIS, I").prose(30, *[english][: at % 2], start=at).foot(str(at), 1550)
        for at in range(20, 26)
    ]
    tei = bound(pages)
    assert sorted(tei("//pb/@n")) == [str(number) for number in range(20, 26)]
    assert tei("//fw[@type='header']") == ["ANABASIS, I"] * 6 and not tei("//head")


def test_a_title_is_kept_though_it_is_the_running_head_too(forme, bound):
    opening = forme().set("ΞΕΝΟΦΩΝΤΟΣ", 780, 600, 60)
    opening.y = 760
    tei = bound([opening.prose(18), *book(forme, ["2", "3", "4"])])
    assert tei("//head") == ["ΞΕΝΟΦΩΝΤΟΣ"]


def test_no_paragraph_runs_over_missing_pages_and_the_gap_is_named(forme, saved, command):
    folder = saved(book(forme, ["10", "11", "14", "15"]))
    status, said = command("convert", folder, "--to", "text", "--join", "-o", "book.txt")
    assert (status, said) == (0, "greekglyph: scan003.xml: check page 14: it follows page 11\n")
    assert len((folder.parent / "book.txt").read_text("utf-8").split("\n\n")) == 2


def test_segmontos_zones_are_honoured(forme, bound):
    page = forme().set("24", 300, 200, kind="NumberingZone")
    page.set("καὶ τὰ λοιπὰ τούτων", 700, 200, kind="RunningTitleZone").prose(12)
    page.lines[2:] = [(*line[:3], "MainZone") for line in page.lines[2:]]
    page.set("ἐτύγχανε δὲ παρών", 300, 1200, kind="MainZone:commentary")
    tei = bound([page])
    assert tei("//fw") == ["24", "καὶ τὰ λοιπὰ τούτων"] and tei("//pb/@n") == ["24"]
    assert tei("//note[@type='commentary']") == ["ἐτύγχανε δὲ παρών"]
    assert bound([page], "text", only=["MainZone"]).startswith("Δαρείου")
