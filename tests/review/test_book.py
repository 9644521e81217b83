import os
import shutil
import unicodedata
from pathlib import Path

import pytest

from greekglyph import correct
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.formats import read_page
from greekglyph.review import book as book_module
from greekglyph.review.actions import Action, BadAction
from greekglyph.review.book import Book, Conflict
from greekglyph.review.layout import LayoutChange
from greekglyph.review.pages import picture_name


def action(book, page, line, start, stop, text, confirmed=True):
    return Action(page, book.page(page).version, line, start, stop, text, confirmed)


def shown(path, line=0):
    return " ".join(w.text + "✓" * w.confirmed for w in read_page(path).lines[line].words)


def judged(book):
    while book.work():
        pass
    return book


def test_an_action_is_in_the_file_when_it_returns(book, pages):
    book.apply([action(book, 0, 0, 1, 2, "μὲν οὖν")])
    assert shown(pages[0]) == "ἁπλῶς μὲν✓ οὖν✓ λέγω"
    book.apply([action(book, 0, 0, 2, 3, "οὖν", confirmed=False)])
    assert shown(pages[0]) == "ἁπλῶς μὲν✓ οὖν λέγω"
    assert pages[0].read_text(encoding="utf-8").count('"review"') == 1


def test_undo_restores_the_very_bytes_and_can_be_redone(book, pages):
    before = [path.read_bytes() for path in pages]
    token = book.apply([action(book, 0, 0, 0, 1, "α"), action(book, 1, 0, 0, 1, "β")])
    after = [path.read_bytes() for path in pages]
    again = book.undo(token)
    assert [path.read_bytes() for path in pages] == before != after
    book.undo(again)
    assert [path.read_bytes() for path in pages] == after
    with pytest.raises(BadAction):
        book.undo(token)


def test_a_change_on_disk_stops_the_whole_batch_although_size_and_date_are_kept(book, pages):
    batch = [action(book, 0, 0, 0, 1, "α"), action(book, 1, 0, 0, 1, "β")]
    stamp = pages[1].stat()
    pages[1].write_bytes(pages[1].read_bytes().replace("καὶ".encode(), "γὰρ".encode()))
    os.utime(pages[1], ns=(stamp.st_atime_ns, stamp.st_mtime_ns))
    before = [path.read_bytes() for path in pages]
    with pytest.raises(Conflict, match=r"p2\.xml"):
        book.apply(batch)
    assert [path.read_bytes() for path in pages] == before


def test_undo_does_not_overwrite_a_later_change(book, pages):
    token = book.apply([action(book, 0, 0, 0, 1, "α")])
    book.apply([action(book, 0, 0, 1, 2, "β")])
    with pytest.raises(Conflict):
        book.undo(token)
    assert shown(pages[0]) == "α✓ β✓ λέγω"


def test_a_deleted_file_is_not_made_again(book, pages):
    stale = action(book, 0, 0, 0, 1, "α")
    pages[0].unlink()
    with pytest.raises(Conflict):
        book.apply([stale])
    assert not pages[0].exists()


def test_a_batch_that_fails_halfway_is_taken_back(book, pages, monkeypatch):
    write = book_module.write_atomically

    def fill_disk_at_second_page(path, data):
        if path.name == "p2.xml":
            raise FileError(path, "cannot be written: No space left on device")
        write(path, data)

    monkeypatch.setattr(book_module, "write_atomically", fill_disk_at_second_page)
    before = [path.read_bytes() for path in pages]
    with pytest.raises(FileError, match="No space"):
        book.apply([action(book, 0, 0, 0, 1, "α"), action(book, 1, 0, 0, 1, "β")])
    assert [path.read_bytes() for path in pages] == before


@pytest.mark.parametrize(
    "place",
    [(9, 0, 1, "α"), (-1, 0, 1, "α"), (0, 2, 9, "α"), (0, -1, 1, "α"), (0, 2, 1, "α")]
    + [(0, 0, 1, text) for text in ("α\0", "\ud800", "\uffff", "α" * 10_000)],
    ids=range(9),
)
def test_an_action_that_would_damage_the_file_is_refused(book, pages, place):
    before = pages[0].read_bytes()
    with pytest.raises(BadAction):
        book.apply([action(book, 0, *place)])
    assert pages[0].read_bytes() == before


def test_typed_words_take_the_pages_unicode_form_and_the_others_keep_their_spelling(page_file):
    def nfd(text):
        return unicodedata.normalize("NFD", text)

    path = page_file("p.xml", nfd("λόγος τίς") + " γε\u0387")
    book = Book([path], None)
    book.apply([action(book, 0, 0, 0, 3, "νόμος τίς γε\u00b7")])
    assert shown(path) == nfd("νόμος✓ τίς✓") + " γε\u0387✓"


def test_nothing_is_called_saved_in_a_copy_that_was_unpacked_from_a_zip(pages, tmp_path):
    book = Book([Path(shutil.make_archive(tmp_path / "export", "zip", pages[0].parent))], None)
    with pytest.raises(FileError, match=r"p1\.xml.*comes from a zip"):
        book.apply([action(book, 0, 0, 0, 1, "α")])


def test_a_link_stays_a_link(pages, tmp_path):
    (link := tmp_path / "link.xml").symlink_to(pages[0])
    book = Book([link], None)
    book.apply([action(book, 0, 0, 0, 1, "α")])
    assert link.is_symlink()
    assert shown(pages[0]).startswith("α✓")


def test_a_long_book_opens_without_reading_its_pages(pages):
    for number in range(500):
        shutil.copy(pages[0], pages[0].with_name(f"q{number:03}.xml"))
    book = Book([pages[0].parent], None)
    assert (len(book.files), list(book.loaded_pages())) == (502, [0])
    book.hasten(300)
    book.work()
    assert [n for n, reviewed in book.loaded_pages().items() if reviewed.assessment] == [300]


def test_the_book_opens_at_its_first_readable_page(pages):
    (junk := pages[0].with_name("mets.xml")).write_text("<mets/>")
    book = Book([junk.parent], None)
    assert book.first == 1
    assert "is not PAGE" in book.page(0).problem
    with pytest.raises(GreekglyphError, match=r"mets\.xml"):
        Book([junk], None)


def test_a_page_without_an_image_is_not_ranked_and_says_why(book):
    assert judged(book).most_doubtful(5) == []
    assert "cannot find its image" in book.page(0).assessment.warning


def test_a_confirmed_word_leaves_the_ranking_and_the_others_keep_their_doubts(scanned):
    worst, *others = judged(scanned).most_doubtful(6)
    token = scanned.apply([action(scanned, 0, worst.line, worst.word, worst.word + 1, "α β")])
    shifted = [
        each._replace(word=each.word + (each.line == worst.line and each.word > worst.word))
        for each in others
    ]
    assert scanned.most_doubtful(5) == shifted
    scanned.undo(token)
    assert scanned.most_doubtful(6) == [worst, *others]


def test_a_changed_word_that_is_left_open_is_judged_anew(scanned):
    judged(scanned).apply([action(scanned, 0, 1, 0, 1, "wav,", confirmed=False)])
    assert judged(scanned).page(0).doubts(1)[0].chance > 0.4


def test_a_picture_is_served_only_while_its_line_is_there(scanned):
    name = picture_name(scanned.page(0).page.lines[1])
    before = scanned.line_png(0, name)
    scanned.change_layout(LayoutChange(0, scanned.page(0).version, "remove_line", [0]))
    assert scanned.line_png(0, name) == before is not None
    scanned.change_layout(LayoutChange(0, scanned.page(0).version, "remove_line", [0]))
    assert scanned.line_png(0, name) is None


def test_correct_leaves_what_was_confirmed_here(scanned, sample_book, tmp_path):
    path = scanned.files[0].path
    first, *rest = (word.text for word in read_page(path).lines[1].words)
    scanned.apply([action(scanned, 0, 1, 0, 1, first + "ξ")])
    scanned.apply([action(scanned, 0, 1, 2, 3, rest[1] + "ξ", confirmed=False)])
    correct(path, tmp_path / "out", images=sample_book / "images")
    words = shown(tmp_path / "out" / path.name, 1).split()
    assert words[0] == first + "ξ✓"
    assert not words[2].endswith("ξ")
