from dataclasses import replace
from pathlib import Path

import pytest
from spotting_truth import Place, Truth, average_precision, places

from greekglyph.document.page import Box, Line, Page, Word


def test_average_precision_counts_what_was_never_found():
    assert average_precision([True, False, True], wanted=4) == pytest.approx((1 + 2 / 3) / 4)


def test_a_split_word_is_one_place():
    head, rest = Word("λό-", Box(90, 0, 120, 20)), Word("γος,", Box(0, 30, 40, 50))
    page = Page(Path("p.xml"), "", None, (Line("1", (), (head,)), Line("2", (), (rest,))))
    assert places(page) == [Place("p", head.box, "λόγος,", True)]
    assert len(places(replace(page, lines=page.lines[::-1]))) == 2


def test_the_query_is_left_out_and_a_word_counts_once(shared):
    truth = Truth(shared / "books" / "vlachou" / "truth" / "train")
    query, other, *more = truth.by_word["καί"]
    wrong = truth.by_word["δέν"][0]
    marks = truth.judge([query, other, other, wrong], query, leave_out=True)
    assert marks == ([True, False, False], len(more) + 1)
    assert truth.queries(5, seed=0) == truth.queries(5, seed=0) != truth.queries(5, seed=1)
