import pytest

from greekglyph.text.alphabet import Alphabet
from greekglyph.text.language import Language
from greekglyph.text.script_choice import ReadText, settled_scripts
from greekglyph.text.scripts import TO_GREEK, TO_LATIN

GREEK, ENGLISH = "ἀεὶ μέν, ὦ παῖ Λαρτίου, δέδορκά σε", "the goddess speaks first, and is not seen"
KNOWN = "κατὰ ἀρχή book the"
LANGUAGE = Language().with_book([KNOWN], Alphabet().extended(KNOWN))


def settled(line, page, by_engine=False):
    lines = [[ReadText(w, w, w * by_engine) for w in text.split()] for text in (line, page)]
    return " ".join(next(settled_scripts(lines, LANGUAGE)))


def greek(text):
    return text.translate(TO_GREEK)


def latin(text):
    return text.translate(TO_LATIN)


@pytest.mark.parametrize("page", [GREEK, ENGLISH])
@pytest.mark.parametrize("read_as", [greek, latin])
@pytest.mark.parametrize("word", ["BOOK", "ΚΑΤΑ", "ΑΡΧΗ.", "XII.", "II", "ΙΒʹ"])
def test_a_known_word_or_a_numeral_has_its_script_on_any_page(word, read_as, page):
    assert settled(read_as(word), page) == word


def test_a_word_takes_the_script_of_the_capitals_beside_it():
    assert settled(f"{greek('TO')} ATHENS", GREEK) == "TO ATHENS"
    assert settled(f"{latin('ΜΕΝ')} ΑΡΤΑΞΕΡΞΗΣ", ENGLISH) == "ΜΕΝ ΑΡΤΑΞΕΡΞΗΣ"


def test_a_word_of_both_languages_follows_a_neighbour_that_only_one_has():
    assert settled(latin("ΤΟΝ ΑΡΧΗ"), ENGLISH, by_engine=False).split()[1] == "ΑΡΧΗ"
    assert settled(latin("ΤΟΝ ΑΡΧΗ"), GREEK, by_engine=True) == "ΤΟΝ ΑΡΧΗ"


def test_a_speaker_takes_the_script_of_the_line_and_the_page():
    assert settled(f"AI. {GREEK}", GREEK) == f"ΑΙ. {GREEK}"
    assert settled("XOP.", GREEK) == "ΧΟΡ."
    assert settled(f"{greek('AT.')} {ENGLISH}", ENGLISH) == f"AT. {ENGLISH}"


def test_a_speaker_before_a_verse_is_greek_on_an_english_page_though_the_engine_differs():
    verse = [ReadText("XO.", "ΧΟ.", "XO."), *(ReadText(w, w, w) for w in GREEK.split())]
    notes = [[ReadText(w, w, w) for w in ENGLISH.split()]] * 20
    assert next(settled_scripts([verse, *notes], LANGUAGE))[0] == "ΧΟ."


@pytest.mark.parametrize("line", ["δέδορκά AB: δέδορκε MT", "AB δέδορκά σε", "ἡ ΑΒ τῇ ΓΔ ἴση"])
def test_sigla_and_the_letters_of_a_diagram_stay_as_they_were_read(line):
    assert settled(line, GREEK) == line


def test_an_abbreviation_is_not_taken_for_the_other_languages_word():
    line = f"δέδορκά σε {greek('THE.')} ἀεὶ μέν"
    assert settled(line, GREEK) == line


def test_the_page_alone_does_not_overrule_an_engine_with_which_the_network_agrees():
    assert settled("XOP.", GREEK, by_engine=True) == "XOP."
    assert settled(greek("BOOK"), ENGLISH, by_engine=True) == "BOOK"
