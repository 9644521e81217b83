"""Speakers' labels are no part of the text that is collated."""

import csv

import pytest

import greekglyph
from greekglyph.text.edition import Edition, same_wording
from greekglyph.text.edition_notation import as_speaker

SPEECHES = (
    ("Ἀντιγόνη", "ὦ κοινὸν αὐτάδελφον Ἰσμήνης κάρα, ἆρ’ οἶσθ’ ὅ τι Ζεὺς τελεῖ;"),
    ("Ἰσμήνη", "ἐμοὶ μὲν οὐδεὶς μῦθος, Ἀντιγόνη, φίλων οὔθ’ ἡδὺς ἵκετο."),
    ("Ἀντιγόνη", "ᾔδη καλῶς, καί σ’ ἐκτὸς αὐλείων πυλῶν ἐξέπεμπεν Κρέοντος."),
)
MARKED = "\n".join(f"{as_speaker(name)}\n{speech}" for name, speech in SPEECHES)
TYPED = "\n".join(f"{name[:2].upper()}. {speech}" for name, speech in SPEECHES)
FIRST, SECOND, THIRD = (speech for _, speech in SPEECHES)


def differences(lines, text=MARKED):
    edition, place, listed = Edition([text]), None, []
    for words in map(str.split, lines):
        found, place = edition.find(words, place)
        listed += [
            (a, b) for a, b in zip(found, words, strict=True) if a and not same_wording(a, b)
        ]
    assert place == len(edition)
    return listed


@pytest.mark.parametrize("between", [("\n", " "), ("\n", "\n"), (" ", " "), (" ", "\n")])
@pytest.mark.parametrize(
    "labels",
    [
        ("ΙΣ.", "ΑΝ."),
        ("Ἰσμ.", "Ἀντ."),
        ("ΙΣΜΗΝΗ", "ΑΝΤΙΓΟΝΗ"),
        ("Ἰσμήνη", "Ἀντιγόνη"),
        ("[ΕΙ.]", "Α Ν Τ."),
        ("ΧΟΡΟΣ ΓΕΡΟΝΤΩΝ.", "Ἄγγελος:"),
    ],
)
def test_a_label_is_no_difference_wherever_it_stands(labels, between):
    before, after = between
    text = f"{FIRST}{before}{labels[0]}{after}{SECOND}{before}{labels[1]}{after}{THIRD}"
    assert differences(text.splitlines()) == []


def test_a_label_that_ran_into_its_speech_is_no_difference():
    assert differences([f"{FIRST} ΙΣ.{SECOND}", f"Ἀντ.{THIRD}"]) == []


def test_the_labels_of_a_typed_edition_are_no_difference():
    assert differences([f"{FIRST} {SECOND} ΑΝΤ. {THIRD}"], TYPED) == []


def test_a_name_in_the_text_is_still_collated():
    lines = [FIRST, SECOND.replace("Ἀντιγόνη,", "Ἀντιγόνα."), THIRD[:-10], "Κρεόντος."]
    assert differences(lines) == [("Ἀντιγόνη", "Ἀντιγόνα."), ("Κρέοντος", "Κρεόντος.")]


def test_a_word_is_not_drawn_into_a_like_neighbour_on_the_next_line():
    lines = ["ἐχρῆν τὰ τοιαῦτα τοῖς φίλοις νέμειν.", "κλύειν τὸν ἐσθλὸν ἄνδρα χρὴ τῶν ἐν τέλει"]
    assert differences(lines, "\n".join(lines)) == []


def test_the_collation_of_a_play_lists_its_variant_alone(new_sheet, tmp_path):
    sheet = new_sheet((1600, 500))
    printed = (f"ΑΝ. {FIRST}", "ΙΣΜΗΝΗ.", SECOND, f"Ἀντ. {THIRD}")
    for number, text in enumerate(printed):
        sheet.set(text, 60, 110 + 80 * number)
    body = "".join(f"<sp><speaker>{n}</speaker><l>{speech}</l></sp>" for n, speech in SPEECHES)
    edition = tmp_path / "edition.xml"
    edition.write_text(f"<TEI><text>{body.replace('μῦθος', 'μῦθον')}</text></TEI>", "utf-8")
    greekglyph.correct(sheet.save(tmp_path / "p.xml"), tmp_path / "out", edition=edition)
    with (tmp_path / "out/collation.csv").open(encoding="utf-8-sig") as file:
        rows = [(row["edition"], row["print"]) for row in csv.DictReader(file)]
    assert rows == [("μῦθον", "μῦθος,")]
