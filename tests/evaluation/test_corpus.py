from dataclasses import replace

from greekglyph.evaluation.corpus import Corpus
from greekglyph.formats import read_page


def corpus_of(page, **options):
    corpus = Corpus()
    corpus.add(page, **options)
    return corpus


def test_words_and_letters_are_counted_without_case_or_marks(page_file):
    corpus = corpus_of(read_page(page_file("p.xml", "", "Καὶ ὁ λό-", "γος, καί ϑεός.")))
    assert (corpus.lines, corpus.words, corpus.characters) == (2, 6, 23)
    assert corpus.vocabulary == {"και": 2, "ο": 1, "λογος": 1, "θεος": 1}
    assert corpus.content_words == {"λογος": 1, "θεος": 1}
    assert (corpus.letters["ο"], corpus.letters["σ"], corpus.glyphs["ό"]) == (4, 2, 2)


def test_a_glyph_is_lacking_rare_or_neither_however_it_is_encoded(page_file):
    corpus = corpus_of(read_page(page_file("p.xml", "ᾧ ω\u0314\u0342\u0345 \u1f71 ααααα Ἄ")))
    lacking, rare = (
        "".join(map("".join, found.values())) for found in (corpus.lacking, corpus.rare)
    )
    assert rare == "άᾧἌ"
    assert set("βςΩᾆῥἍ·") <= set(lacking)
    assert not set("αάᾧἌᾰ") & set(lacking)


def test_only_wholly_confirmed_lines_count_if_that_is_asked(page_file):
    page = read_page(page_file("p.xml", "α α", "α β"))
    lines = tuple(
        replace(line, words=tuple(replace(w, confirmed=w.text == "α") for w in line.words))
        for line in page.lines
    )
    assert corpus_of(replace(page, lines=lines), only_confirmed=True).glyphs == {"α": 2}
