from tables import book_table, lines_table, summary_table
from trials import Cost, Result


def result(book, before, after, broken=0, setting="ocr-lines", training=None):
    score = {
        "cer_before": before,
        "cer_after": after,
        "labels_right_before": 50,
        "labels_right_after": 100 - after,
        "errors_removed_pct": 100 * (1 - after / before),
        "right_words_broken_pct": broken,
    }
    return Result(book, setting, score, 0, training, 0.5)


def test_the_mean_weighs_every_book_alike():
    books = [result("a", 10, 2, training=Cost(10, 20)), result("b", 4, 2, training=Cost(30, 60))]
    mean = "| **mean** | 7.00 | 2.00 | 50.0 | 98.0 | 65.0 | 0.00 | 20 | 40 | 0.50 |"
    assert book_table(books).endswith(mean)


def test_the_built_in_model_has_no_training_time():
    assert "| 80.0 | 0.00 |  |  | 0.50 |" in book_table([result("a", 10, 2)])


def test_the_summary_names_the_worst_book_by_each_measure():
    table = summary_table({"built-in": [result("a", 10, 2, 0.9), result("b", 4, 5, 0.1)]})
    assert table.endswith("| 2 | 7.00 | 3.50 | 50.0 | 96.5 | 27.5 | -25.0 (b) | 0.50 | 0.90 (a) |")


def test_a_missing_trial_leaves_its_own_cell_empty():
    few = [result("a", 10, 6, setting="20-lines")]
    table = lines_table({"20-lines": few, "ocr-lines": [result("a", 10, 2), result("b", 4, 1)]})
    assert table.endswith("| a | 10.00 | 6.00 | 2.00 |\n| b | 4.00 |  | 1.00 |")
