"""Notes, tied to their places."""

import re
import zipfile

import docx
import pytest
from lxml import etree

APPARATUS = (
    "71 πεῖράν] πείραν L\t73 τάξιν L A : τάξειν Γ, cf. Ant. 75 ubi add. Nauck\t77 βάσις] om. A"
)
COMMENTARY = (
    "72 σκηναῖς ναυτικαῖς. Each chief has his quarters at the place on the shore where his own "
    "ships are drawn up, as in Il. 11. 74 and in the passages that are quoted on v. 76 below.",
    "74—76 κυνηγετοῦντα: his keen scrutiny suggests a hunter, as his sagacity suggests a hound, "
    "and the transition from the one image to the other is natural and easy for a poet.",
    "μετρούμενον, with the eyes. The middle is rare in this sense, except in later poetry, and "
    "some would therefore change it, but there is no need of that, as the scholiast saw.",
)


@pytest.fixture
def play(forme, verses):
    page = forme().head("ΣΟΦΟΚΛΕΟΥΣ", "22").verses(verses[:12], {1: 70, 6: 75, 11: 80})
    return [page.notes(APPARATUS).notes(*COMMENTARY)]


@pytest.fixture
def annotated(forme):
    page = forme().prose(24).retype(2, -1, "ἀμφοτέρω¹").retype(7, 1, "Δαρεῖος,²")
    return [page.notes("¹ Haec verba delevit editor prior.", "² Ita codices; alii omittunt.")]


def test_each_entry_points_to_its_verse_and_has_its_lemma(play, bound):
    tei = bound(play)
    assert tei("//note/label") == ["71", "73", "77", "72", "74—76"]
    assert tei("//note/@target") == ["#v71", "#v73", "#v77", "#v72", "#v74", "#v74"]
    assert tei("//note/@targetEnd") == ["#v76"] and tei.target_of("72").get("n") == "72"
    assert tei("//note/quote[@type='lemma']") == [
        *("πεῖράν]", "τάξιν", "βάσις]"),
        *("σκηναῖς ναυτικαῖς.", "κυνηγετοῦντα:", "μετρούμενον,"),
    ]


def test_a_misread_entry_is_found_by_its_lemma(forme, verses, bound):
    page = forme().verses(verses[:12], {1: 50, 6: 55, 11: 60})
    tei = bound([page.notes(COMMENTARY[0].replace("72", "82"), COMMENTARY[2])])
    assert tei("//note/label") == ["52"] and tei.target_of("52").get("n") == "52"


def test_an_apparatus_to_prose_points_to_lines(forme, bound):
    page = forme().prose(24, left={5: "5", 10: "10", 15: "15", 20: "20"})
    tei = bound([page.retype(6, 0, "ἀκινάκην").notes("7 ἀκινάκην] ἀκινάκη L A\t12 om. B, add. C")])
    line = tei.target_of("7")
    assert (line.tag, line.tail.split()[0]) == ("lb", "ἀκινάκην") and len(tei("//note")) == 2


def test_a_commentary_after_the_text_points_to_its_verses(play, forme, bound):
    later = forme().head("COMMENTARY", "90").prose(24, f"V. {COMMENTARY[0]}")
    assert bound([*play, later])("//p/@corresp") == ["#v72"]


def test_a_note_with_no_text_to_point_to_points_nowhere(play, bound):
    tei = bound(play, only=["commentary"])
    assert len(tei("//note")) == 3 and not tei("//@target")


def test_a_footnote_is_called_from_its_word(annotated, bound):
    tei = bound(annotated)
    assert tei("//p/note") == ["Haec verba delevit editor prior.", "Ita codices; alii omittunt."]
    assert [t.split()[-1] for t in tei("//p/note/preceding-sibling::text()[1]")] == [
        "ἀμφοτέρω",
        "Δαρεῖος,",
    ]
    assert not re.search("[¹²]", tei.running_text)
    assert re.findall("[¹²]", bound(annotated, "text")) == [*"¹²¹²"]
    assert not re.search("[¹²H]", bound(annotated, "text", skip_regions=["footnote"]))


def test_word_has_real_footnotes(annotated, bound):
    with zipfile.ZipFile(path := bound(annotated, "docx")) as package:
        text, notes = (
            etree.fromstring(package.read(f"word/{n}.xml")) for n in ("document", "footnotes")
        )
    calls = [call.getparent() for call in text.iter("{*}footnoteReference")]
    assert ["".join(call.getprevious().itertext())[-1] for call in calls] == ["ω", ","]
    assert "".join(notes[-1].itertext()).strip() == "Ita codices; alii omittunt."
    assert not re.search(r"[\d¹²H]", "".join(p.text for p in docx.Document(path).paragraphs))


def test_word_shows_pages_speakers_and_numbers_and_links_each_note(play, bound):
    play[0].lines[2][0].insert(0, ("ΑΘ.", 300, 380))
    document = docx.Document(bound(play, "docx"))
    page, first, second, *_ = (paragraph.text.split("\t") for paragraph in document.paragraphs)
    assert (page, first[::2], len(second)) == (["[p.\u00a022]"], ["ΑΘ.", "70"], 2)
    links = document.element.xpath("//w:hyperlink/@w:anchor")
    assert len(links) == 5 and set(links) <= set(
        document.element.xpath("//w:bookmarkStart/@w:name")
    )


@pytest.mark.slow
def test_the_tei_of_notes_and_speeches_is_valid(
    play, annotated, forme, verses, english, bound, shared
):
    schema = etree.RelaxNG(etree.parse(shared / "formats/schemas/tei_all.rng"))
    facing = [forme().prose(20, *[english][: n % 2], right={3: "327"}) for n in range(4)]
    cut_short = forme().verses([*verses[:6], "ΧΟΡΟΣ."])
    schema.assertValid(etree.parse(bound([*play, *annotated, *facing, cut_short]).path))


def test_notes_give_the_count_of_a_page_that_prints_no_number(forme, verses, bound):
    tei = bound([forme().verses(verses[:9]).notes(*COMMENTARY)])
    assert tei("//l/@n") == [str(number) for number in range(70, 79)]


@pytest.mark.parametrize(
    ("call", "note"), [("Κῦρος¹", "Ita codices."), ("Κῦρος’", "¹ Ita codices.")]
)
def test_a_footnote_is_called_though_one_of_its_marks_is_misread(call, note, forme, bound):
    tei = bound([forme().prose(24).retype(3, 2, call).notes(note + " Alii omittunt." * 5)])
    assert tei("//p/note/preceding-sibling::text()[1]")[0].endswith("Κῦρος")
    assert tei("//p/note")[0].startswith("Ita codices.")
