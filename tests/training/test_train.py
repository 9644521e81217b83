import shutil

import pytest

import greekglyph
from greekglyph import FileError, GreekglyphError, Model
from greekglyph.document.page import Edit, Word
from greekglyph.formats import read_document

pytestmark = pytest.mark.slow


@pytest.fixture
def learn(sample_book, brief_training):
    def train(truth=sample_book / "truth/train/page1.xml", **options):
        return greekglyph.train(truth, **{"images": sample_book / "images"} | options)

    return train


def judged(sample_book, model, folder, **options):
    pages = [sample_book / "ocr" / f"page{n}.xml" for n in (3, 4, 5)]
    greekglyph.correct(pages, folder, model=model, images=sample_book / "images", **options)
    result = greekglyph.evaluate(sample_book / "truth/test", folder, before=sample_book / "ocr")
    assert result.words_broken <= 0.01 * result.rates.words
    return result


@pytest.fixture(scope="module")
def untrained_errors(sample_book, tmp_path_factory):
    """The built-in model removes most errors by itself, so training is measured against it."""
    folder = tmp_path_factory.mktemp("untrained")
    return judged(sample_book, Model.built_in(), folder).rates.character_errors


def test_two_typed_pages_beat_the_built_in_model_and_foretell_the_gain(
    sample_book, book_model, untrained_errors, tmp_path
):
    model = Model.load(book_model)
    summary, result = model.summary, judged(sample_book, model, tmp_path)
    assert model.reranker.margin > 3 * Model.built_in().reranker.margin
    removed = result.errors_removed
    assert removed > 0.75
    # Most errors that remain are close calls of comma and stop, which its wide margin passes over.
    assert result.rates.character_errors < 1.1 * untrained_errors
    bolder = judged(sample_book, model, tmp_path / "bolder", caution=0.1)
    assert bolder.rates.character_errors < 0.9 * untrained_errors
    assert 1 - summary.cer_after / summary.cer_before == pytest.approx(removed, abs=0.2)
    assert (summary.lines, summary.lines_set_aside) == (80, 0)
    assert summary.untranscribed_lines >= 90


def test_a_book_is_learned_from_its_ocr_alone(sample_book, untrained_errors, tmp_path, monkeypatch):
    monkeypatch.setattr("greekglyph.training.book.STEPS", (40, 40))
    model = greekglyph.train(ocr=sample_book / "ocr", images=sample_book / "images")
    assert model.summary.lines == 0
    result = judged(sample_book, model, tmp_path)
    assert result.errors_removed > 0.6
    assert result.rates.character_errors < 0.85 * untrained_errors


def test_the_seed_decides_the_model_byte_for_byte(learn, tmp_path):
    for name, seed in (("a", 1), ("b", 1), ("c", 2)):
        learn(seed=seed).save(tmp_path / name)
    a, b, c = ((tmp_path / name).read_bytes() for name in "abc")
    assert a == b != c


def test_slips_in_a_transcription_are_set_aside_and_counted(learn, sample_book, tmp_path):
    document = read_document(sample_book / "truth/train/page1.xml")
    lines = document.page.lines
    another_line = tuple(Word(word.text) for word in lines[20].words)
    wrong_line = Edit(5, 0, len(lines[5].words), another_line, 1.0)
    words_skipped = Edit(9, 1, 4, (), 1.0)
    document.apply([wrong_line, words_skipped])
    (tmp_path / "page1.xml").write_bytes(document.to_bytes())
    summary = learn(tmp_path / "page1.xml").summary
    assert (summary.lines, summary.lines_set_aside) == (len(lines) - 2, 2)


def test_the_wrong_images_are_refused(learn, sample_book, tmp_path):
    shutil.copy(sample_book / "images/page2.png", tmp_path / "page1.png")
    with pytest.raises(GreekglyphError, match="image"):
        learn(images=tmp_path)


def test_a_users_own_words_and_earlier_model_are_built_on(learn, tmp_path):
    (tmp_path / "words.txt").write_text("βρεκεκοραξὲξ\r\n", encoding="utf-16")
    assert not Model.built_in().language.knows("βρεκεκοραξέξ")
    first = learn(text=tmp_path / "words.txt")
    assert first.language.knows("βρεκεκοραξέξ")
    assert learn(base=first).language.knows("βρεκεκοραξέξ")


def test_a_bad_untranscribed_page_is_left_out_with_a_warning(learn, sample_book, tmp_path):
    (tmp_path / "broken.xml").write_text("<alto><Layout>")
    warnings = []
    model = learn(ocr=[sample_book / "ocr/page1.xml", tmp_path], warn=warnings.append)
    assert model.summary.cer_before > 0
    assert len(warnings) == 1 and "broken.xml" in warnings[0]


def test_an_empty_folder_is_named(learn, tmp_path):
    with pytest.raises(FileError, match="holds no"):
        learn(tmp_path)


def test_a_typists_loose_breathings_are_not_learned(learn, sample_book, tmp_path):
    typed = (sample_book / "truth/train/page1.xml").read_text("utf-8")
    habit = str.maketrans({"Ἀ": "’Α", "Ἐ": "’Ε", "Ἑ": "‘Ε", "Ἰ": "’Ι", "Ὀ": "’Ο", "Ἔ": "῎Ε"})
    assert typed.translate(habit) != typed
    (loose := tmp_path / "page1.xml").write_text(typed.translate(habit), "utf-8")
    learn().save(tmp_path / "a")
    learn(loose).save(tmp_path / "b")
    assert (tmp_path / "a").read_bytes() == (tmp_path / "b").read_bytes()
