from types import SimpleNamespace

import pytest

from greekglyph.document.page import Word
from greekglyph.text.alphabet import Alphabet
from greekglyph.text.language import Language
from greekglyph.training.slips import with_marks_set, without_slips
from greekglyph.training.transcriptions import Transcription

KNOWN = "καὶ πάντες ἔχαιρον ἕν ἐν ἔστω ἔσω ἐπεί condidit in gremiis ignes"


@pytest.mark.parametrize(
    ("typed", "meant"),
    [
        ("’Αλλ’ ὁ ᾿Ιησοῦς", "Ἀλλ’ ὁ Ἰησοῦς"),
        ("‘Η ῾Ρώμη", "Ἡ Ῥώμη"),
        ("῎Ελα ῞Οτι ῏Ω ’´Αρα", "Ἔλα Ὅτι Ὦ Ἄρα"),
        ("‘‘εἴθε’’", '"εἴθε"'),
    ],
)
def test_what_a_keyboard_gives_in_pieces_is_put_together(typed, meant):
    assert with_marks_set(typed) == meant


@pytest.mark.parametrize("typed", ["‘Ἀλλ’ οὐ’", "‘Αἰεὶ μέν’", "δ’Α", "‘ΑΛΛΑ’", "‘All is", "‘Καί"])
def test_a_quotation_mark_or_an_elision_is_no_breathing(typed):
    assert with_marks_set(typed) == typed


@pytest.mark.parametrize(
    ("typed", "seen", "taught"),
    [
        ("καὶ πάντες ἕχαιρον", "καὶ πάντες ἔχαιρον", "καὶ πάντες ἔχαιρον"),
        ("in gremiis condidit ines", "in gremiis condidit ignes", "in gremiis condidit ignes"),
        ("καὶ πάvτες cοndidit", "καὶ πάντες condidit", "καὶ πάντες condidit"),
        # The typist has a word, so it may be we who err.
        ("καὶ πάντες ἕν", "καὶ πάντες ἐν", "καὶ πάντες ἕν"),
        ("καὶ πάντες ἔχαιρον ἔστω", "καὶ πάντες ἔχαιρον ἔσω", "καὶ πάντες ἔχαιρον ἔστω"),
        # So it may in a type that we cannot read yet, and in the halves of split words.
        ("τὴν σὺν ἔστωι", "τί σιὺ ἔστω", "τὴν σὺν ἔστωι"),
        ("επει καὶ", "ἐπεί καὶ", "επει καὶ"),
    ],
)
def test_a_typed_word_gives_way_only_to_a_sounder_one(typed, seen, taught):
    language = Language().with_book([KNOWN], Alphabet().extended(KNOWN))
    assert without_slips(typed, seen, language) == taught


@pytest.mark.parametrize(
    ("typed", "seen", "engine", "taught"),
    [
        ("ὦ τέκνον φράσον", "ὦ τέκνον, φράσον.", "ὦ τέχνον , φράσον .", "ὦ τέκνον, φράσον."),
        ("καὶ πάν", "καὶ πάν-", "χαὶ πάν-", "καὶ πάν-"),
        # One reader alone may have taken a speck for a stop.
        ("ὦ τέκνον φράσον", "ὦ τέκνον, φράσον.", "ὦ τέκνον φράσον,", "ὦ τέκνον φράσον"),
        ("ὦ τέκνον", "ὦ τέκνον,", "", "ὦ τέκνον"),
        # A typist who gave a stop has looked at it, and a word has none inside.
        ("ὦ τέκνον,", "ὦ τέκνον.", "ὦ τέκνον.", "ὦ τέκνον,"),
        ("ὦ τέκνον ; φράσον", "ὦ τέκνον; φράσον", "ὦ τέκνον; φράσον", "ὦ τέκνον ; φράσον"),
        ("ὦ τέκνον", "ὦ τέκ.νον", "ὦ τέκ.νον", "ὦ τέκνον"),
    ],
)
def test_a_stop_that_was_left_out_is_taught_if_both_readers_see_it(typed, seen, engine, taught):
    line = Transcription(typed, SimpleNamespace(text=seen), tuple(map(Word, engine.split())))
    assert line.without_slips(Language()).text == taught
