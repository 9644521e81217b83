"""The whole road on a real book that the built-in model has never seen."""

import greekglyph


def test_a_trained_model_removes_most_errors_and_breaks_few_right_words(shared, tmp_path):
    book = shared / "books/vlachou"
    ocr, images = book / "ocr-lines", book / "images"
    model = greekglyph.train(book / "truth/train", ocr=ocr, images=images)
    greekglyph.correct(ocr, tmp_path, model=model, images=images)

    result = greekglyph.evaluate(book / "truth/test", tmp_path, before=ocr)

    assert result.before.cer > 0.08
    assert result.cer < 0.008
    assert result.words_broken < 0.005 * (result.before.words - result.before.word_errors)
