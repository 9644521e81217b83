"""The numbers of verses, and who speaks them."""

import pytest


def numbers(tei):
    return [verse.get("n") for verse in tei.root.iter("l")]


def counted(first, last):
    return [str(number) for number in range(first, last + 1)]


def test_every_verse_is_counted_from_those_that_are_numbered(forme, verses, bound):
    first = forme().head("ΑΙΑΣ", "10").verses(verses[:9], {3: 70, 8: 75})
    second = forme().head("ΑΙΑΣ", "11", False).verses(verses[9:], {4: 80})
    tei = bound([first, second])
    assert numbers(tei) == counted(68, 84) and tei("//l") == verses
    assert bound([first], "text", numbers=True).splitlines()[2] == f"70\t{verses[2]}"
    assert bound([first, second], "text", only=["verse"]).splitlines() == verses


@pytest.mark.parametrize("misread", ["78", "15", "7"])
def test_a_misread_number_is_mended(misread, forme, verses, bound):
    tei = bound([forme().verses(verses, {1: 70, 6: misread, 11: 80, 16: 85})])
    assert numbers(tei) == counted(70, 86) and not tei("//milestone")


def test_no_number_is_supplied_where_a_verse_is_missing_and_the_place_is_named(
    forme, verses, saved, bound, command
):
    pages = [forme().head("ΑΙΑΣ", "12").verses(verses[:12], {2: 70, 6: 75, 11: 80})]
    _, said = command("convert", saved(pages), "--to", "docx", "-o", "book.docx")
    assert said == "greekglyph: scan001.xml: check page 12: 3 verses between 70 and 75, not 4\n"
    assert numbers(bound(pages)) == ["69", "70", None, None, None, *counted(75, 81)]


def test_verse_with_no_printed_number_gets_none(forme, verses, bound):
    assert numbers(bound([forme().verses(verses)])) == [None] * len(verses)


@pytest.mark.parametrize(
    "shared",
    [
        ["ΤΕ. εὔφημα φώνει.", ("ΑΙ. τοῖς ἀκούουσιν λέγε.", 330)],
        ["ΤΕ. εὔφημα φώνει.", "ΑΙ. τοῖς ἀκούουσιν λέγε."],
        ["ΤΕ. εὔφημα φώνει. ΑΙ. τοῖς ἀκούουσιν λέγε."],
    ],
)
def test_a_shared_verse_counts_once(shared, forme, verses, bound):
    lines = [f"ΑΙ. {verses[0]}", *verses[1:3], *shared, f"ΤΕ. {verses[3]}", *verses[4:8]]
    tei = bound([forme().verses(lines, {1: 590, 5 + len(shared): 595})])
    assert numbers(tei) == [*counted(590, 593), *counted(593, 598)]
    assert tei("//l/@part") == ["I", "F"] and tei("//speaker") == ["ΑΙ.", "ΤΕ.", "ΑΙ.", "ΤΕ."]


@pytest.mark.parametrize(("place", "number"), [(6, "72"), (7, None)])
def test_a_bracketed_verse_counts_if_the_sum_says_so(place, number, forme, verses, bound):
    lines = [*verses[:2], f"[{verses[2]}]", *verses[3:9]]
    assert numbers(bound([forme().verses(lines, {1: 70, place: 75})]))[2] == number


def test_a_verse_that_is_turned_over_is_one(forme, verses, bound):
    lines = [*verses[:2], "εἴτ’ ἔνδον εἴτ’ οὐκ ἔνδον. εὖ δέ σ’ ἐκ-", ("φέρει", 700), *verses[7:13]]
    tei = bound([forme().verses(lines, {1: 70, 7: 75})])
    assert tei("//l[@n='72']") == [verses[6]] and numbers(tei) == counted(70, 78)


def test_of_two_series_the_books_usual_one_counts_and_the_other_is_kept(forme, verses, bound):
    plain, doubled = (forme().verses(verses, {1: n, 6: n + 5, 11: n + 10}) for n in (100, 800))
    for at in (2, 7):
        doubled.set(str(813 + at), 280, 300 + 64 * at, 40)
    tei = bound([plain.head("ΑΙΑΣ", "12"), doubled.head("ΑΙΑΣ", "42")])
    assert numbers(tei)[17:] == counted(800, 816) and tei("//milestone/@n") == ["815", "820"]


def test_a_name_on_a_line_of_its_own_begins_a_speech_and_a_misread_one_is_mended(
    forme, verses, bound
):
    names = ["ΑΙΑΣ.", "ΧΟΡΟΣ."] * 4 + ["ΛΙΑΣ."]
    lines = [line for pair in zip(names, verses, strict=False) for line in pair]
    tei = bound([forme().head("ΣΟΦΟΚΛΕΟΥΣ", "12").verses(lines, {2: 5, 12: 10})])
    assert tei("//sp/speaker") == [*names[:-1], "ΑΙΑΣ."]
    assert tei("//sp/lg/l") == verses[:9] and numbers(tei) == counted(5, 13)


@pytest.mark.parametrize(("page", "spoken"), [("13", 12), ("20", 6)])
def test_a_speech_runs_over_a_page_but_not_over_a_gap(page, spoken, forme, verses, bound):
    first = forme().head("ΑΙΑΣ", "12").verses([f"ΑΘ. {verses[0]}", *verses[1:6]], {5: 5})
    second = forme().head("ΑΙΑΣ", page, False).verses(verses[6:12], {4: 10})
    assert len(bound([first, second])("//sp//l")) == spoken


def test_a_name_that_begins_a_verse_is_no_speaker(forme, verses, bound):
    lines = [f"ΑΘ. {verses[0]}", "Τεῦκρος. καὶ νῦν ἐπὶ σκηναῖς σε ναυτικαῖς", *verses[3:9]]
    assert bound([forme().verses(lines)])("//speaker") == ["ΑΘ."]


def test_a_name_in_small_letters_is_a_speaker_if_it_recurs(forme, verses, bound):
    names = [("Τέκμησσα.", 400), ("Χορός.", 400)] * 3
    lines = [line for pair in zip(names, verses, strict=False) for line in pair]
    tei = bound([forme().verses([verses[9], *lines, "Φεῦ.", verses[10]])])
    assert tei("//speaker") == [name for name, _ in names]


def test_a_label_with_a_figure_for_a_letter_is_mended(forme, verses, bound):
    labels = ["ΑΘ.", "ΟΔ."] * 4 + ["A0."]
    tei = bound([forme().verses([" ".join(pair) for pair in zip(labels, verses, strict=False)])])
    assert tei("//speaker") == [*labels[:-1], "ΑΘ."]


def test_a_lyric_whose_numbers_do_not_count_its_lines_is_not_counted_on(forme, verses, bound):
    lyric = [" ".join(verse.split()[: 2 + at % 3 * 2]) for at, verse in enumerate(verses[:9])]
    found = numbers(bound([forme().verses(lyric, {1: 245, 4: 250})]))
    assert found == ["245", None, None, "250", *[None] * 5]
