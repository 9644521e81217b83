"""Reruns of `ocr` after the scans have been edited, renamed, moved or replaced."""

import contextlib
import os
import random
import shutil
from itertools import count
from pathlib import Path

import pikepdf
import pypdfium2
import pytest
from PIL import Image, ImageDraw

import greekglyph
from greekglyph.formats import read_page
from greekglyph.imaging.locate import find_image


@pytest.fixture
def texts(leaves):
    return list(leaves)


@pytest.fixture
def book(leaves, bind, tmp_path):
    """Writes the scans with these numbers as a PDF."""
    scans = list(leaves.values())
    return lambda *numbers, name="book.pdf": bind(tmp_path / name, [scans[n] for n in numbers])


@pytest.fixture
def scans(leaves, tmp_path):
    """Writes the scans with these numbers as `p1.png` and so on, in place of the folder's own."""

    def write(*numbers, name="scans"):
        shutil.rmtree(folder := tmp_path / name, ignore_errors=True)
        folder.mkdir(parents=True)
        for place, number in enumerate(numbers, 1):
            list(leaves.values())[number].save(folder / f"p{place}.png")

    return write


def pages_in(folder, pattern="*.xml"):
    return [read_page(path).lines[0].text for path in sorted(Path(folder).glob(pattern))]


def text_layers(path):
    with pypdfium2.PdfDocument(path) as pdf:
        return [" ".join(page.get_textpage().get_text_range().split()) for page in pdf]


def pictures(path):
    with pypdfium2.PdfDocument(path) as pdf:
        return [page.render().to_pil().tobytes() for page in pdf]


def bookmarks(path):
    with pikepdf.open(path) as pdf:
        return [item.title for item in pdf.open_outline().root]


def snapshot(folder):
    return {path: path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}


class Killed(BaseException):
    pass


def die_at(step, patch):
    """The process is to die just before it renames or deletes a file for the `step`th time."""
    steps = count()

    def mortal(function):
        def call(*arguments, **options):
            if next(steps) >= step:
                raise Killed
            return function(*arguments, **options)

        return call

    for name in ("rename", "replace", "unlink"):
        patch.setattr(Path, name, mortal(getattr(Path, name)))


@pytest.mark.parametrize("seed", range(8))
def test_every_page_is_in_the_book_once_and_no_proofreading_is_lost(
    seed, read, book, texts, proofread, tmp_path, monkeypatch
):
    chance, marks = random.Random(seed), {number: [] for number in range(len(texts))}
    home, name, order = "home", "book.pdf", chance.sample(range(len(texts)), 3)

    def run(*options):
        return read(f"{home}/{name}", "--to", "pdf", "-o", f"{home}/out.pdf", *options)

    def rerun():
        status, said = run()
        assert status == 0, said
        wanted = [" ".join([texts[number], *marks[number]]) for number in order]
        assert pages_in(f"{home}/out-pages") == text_layers(f"{home}/out.pdf") == wanted
        assert pictures(f"{home}/out.pdf") == pictures(f"{home}/{name}")
        assert bookmarks(f"{home}/out.pdf") == ["One"]
        kept = b"".join(snapshot(f"{home}/out-pages").values())
        assert all(mark.encode() in kept for own in marks.values() for mark in own)

    book(*order, name=f"{home}/{name}")
    rerun()
    for step in range(6):
        for at in chance.sample(range(len(order)), chance.randint(0, 2)):
            marks[order[at]].append(f"mark{step}x{at}")
            proofread(sorted(Path(home).glob("out-pages/*.xml"))[at], marks[order[at]][-1])
        changes = chance.sample(["edit", "edit", "move", "rename", "kill", "part"], 3)
        if "edit" in changes:
            order = chance.sample(range(len(texts)), chance.randint(2, 5))
            book(*order, name=f"{home}/{name}")
        elif "rename" in changes:
            Path(home, name).rename(Path(home, name := f"book{step}.pdf"))
        if "move" in changes:
            Path(home).rename(home := f"home{step}")
        if "kill" in changes:
            with monkeypatch.context() as patch, contextlib.suppress(Killed):
                die_at(chance.randrange(40), patch)
                run()
        if "part" in changes:
            assert run("--pages", "2")[0] == 0
        rerun()


def test_a_kill_at_any_step_of_swapping_pages_loses_nothing(
    read, book, texts, proofread, tmp_path, monkeypatch
):
    book(0, 1, 2)
    read("book.pdf", "-o", "first")
    for number in (1, 2, 3):
        proofread(tmp_path / f"first/book-000{number}.xml", f"mark{number}")
    book(1, 0)
    for step in count():
        shutil.copytree("first", pages := f"pages{step}")
        with monkeypatch.context() as patch, contextlib.suppress(Killed):
            die_at(step, patch)
            read("book.pdf", "-o", pages)
            break
        assert read("book.pdf", "-o", pages)[0] == 0
        assert pages_in(pages) == [f"{texts[1]} mark2", f"{texts[0]} mark1"]
        assert f"{texts[2]} mark3" in pages_in(pages, "*.xml.*.bak")
        assert greekglyph.convert(pages, f"{pages}.pdf", to="pdf", join=True)[0].warning == ""
        assert pictures(f"{pages}.pdf") == pictures("book.pdf")
    assert step > 10


def test_a_removed_page_is_named_and_comes_back_with_its_scan(read, book, texts, proofread):
    book(0, 1, 2)
    read("book.pdf", "-o", "pages")
    proofread(Path("pages/book-0001.xml"), "mine")
    book(1, 2)
    status, said = read("book.pdf", "-o", "pages")
    assert status == 0 and "book.pdf" in said and "book-0001.xml.1.bak (edited)" in said
    assert pages_in("pages") == texts[1:3]
    book(2, 1, 0)
    read("book.pdf", "-o", "pages")
    assert pages_in("pages") == [texts[2], texts[1], f"{texts[0]} mine"]
    assert not list(Path("pages").glob("*.bak"))


def test_a_later_backup_is_not_taken_for_the_page_that_once_had_its_name(
    read, book, texts, proofread
):
    book(0, 1)
    read("book.pdf", "-o", "pages")
    proofread(Path("pages/book-0001.xml"), "first")
    book(1)
    read("book.pdf", "-o", "pages")
    Path("pages/book-0001.xml.1.bak").unlink()
    proofread(Path("pages/book-0001.xml"), "second")
    assert "book-0001.xml.1.bak" in read("book.pdf", "-o", "pages", "--force")[1]
    book(1, 0)
    read("book.pdf", "-o", "pages")
    assert pages_in("pages") == [texts[1], texts[0]]


def test_a_saved_image_that_is_named_as_the_scan_stays(read, book, texts, proofread):
    book(0)
    read("book.pdf", "-o", "pages")
    proofread(Path("pages/book-0001.xml"), "mine")
    Path("book.pdf").unlink()
    image = Path("pages/book-0001.png").read_bytes()
    assert read("pages/book-0001.png", "-o", "pages")[0] == 0
    assert Path("pages/book-0001.png").read_bytes() == image
    assert pages_in("pages") == [f"{texts[0]} mine"]


def test_pages_that_only_move_are_not_read_again(read, book, texts, monkeypatch):
    book(0, 1)
    read("book.pdf", "-o", "pages")
    book(1, 0)
    monkeypatch.delattr("greekglyph.jobs.scan_reader.ScanReader.read")
    assert read("book.pdf", "-o", "pages") == (0, "")
    assert pages_in("pages") == [texts[1], texts[0]]


@pytest.mark.parametrize("output", ["pages", "scans", "scans/pages"])
def test_proofreading_follows_an_image_that_is_renamed(
    output, read, scans, leaves, texts, proofread
):
    scans(0, 1)
    read("scans", "-o", output)
    proofread(Path(output, "p1.xml"), "mine")
    for old, new in (("p2", "p3"), ("p1", "p2")):
        Path(f"scans/{old}.png").rename(f"scans/{new}.png")
    leaves[texts[2]].save("scans/p1.png")
    assert read("scans", "-o", output)[0] == 0
    assert pages_in(output) == [texts[2], f"{texts[0]} mine", texts[1]]
    for name in ("p1", "p2", "p3"):
        image = find_image(read_page(Path(output, f"{name}.xml")))
        assert image.read_bytes() == Path(f"scans/{name}.png").read_bytes()


def test_proofreading_follows_a_scan_that_is_compressed_or_retouched(read, bind, prose, proofread):
    other = prose.image.transpose(Image.Transpose.FLIP_LEFT_RIGHT)
    bind(Path("book.pdf"), [prose.image.convert("1", dither=Image.Dither.NONE), other])
    read("book.pdf", "-o", "pages")
    proofread(Path("pages/book-0001.xml"), "mine")
    ImageDraw.Draw(prose.image).ellipse((30, 30, 42, 42), 0)
    bind(Path("book.pdf"), [each.resize((867, 467)) for each in (other, prose.image)], 200)
    assert read("book.pdf", "-o", "pages")[0] == 0
    assert read_page(Path("pages/book-0002.xml")).lines[0].text == f"{prose.texts[0]} mine"
    assert not list(Path("pages").glob("*.bak"))


def test_proofreading_reaches_a_copy_that_was_saved_under_another_name(
    read, book, texts, proofread
):
    book(0, 1)
    read("book.pdf", "--to", "pdf", "-o", "out.pdf")
    proofread(Path("out-pages/book-0002.xml"), "mine")
    book(1, 2, name="fixed.pdf")
    read("fixed.pdf", "--to", "pdf", "-o", "out.pdf")
    assert text_layers("out.pdf") == [f"{texts[1]} mine", texts[2]]
    assert pages_in("out-pages", "book-*.xml") == [texts[0], f"{texts[1]} mine"]


def test_a_page_corrected_in_place_or_in_two_formats_follows_its_scan(read, command, book, texts):
    book(0, 1)
    read("book.pdf", "-o", "pages")
    read("book.pdf", "-o", "pages", "--to", "hocr")
    command("correct", "pages", "--in-place", "-j1")
    book(2, 0, 1)
    assert read("book.pdf", "-o", "pages")[0] == 0
    assert pages_in("pages") == [texts[2], *texts[:2]]
    assert [path.name for path in sorted(Path("pages").glob("*.hocr"))] == [
        "book-0002.hocr",
        "book-0003.hocr",
    ]
    assert read_page(Path("pages/book-0003.hocr")).image_name == "book-0003.png"


@pytest.mark.parametrize("is_first_gone", [False, True])
@pytest.mark.parametrize("kind", ["images", "pdf"])
def test_a_second_volume_is_refused_although_it_has_the_same_cover(
    kind, is_first_gone, read, scans, book, texts
):
    for name, numbers in (("v1", (0, 1, 2)), ("v2", (0, 3, 4))):
        scans(*numbers, name=name) if kind == "images" else book(*numbers, name=f"{name}/book.pdf")
    read("v1", "-o", "one")
    before = snapshot("one")
    if is_first_gone:
        shutil.rmtree("v1")
    status, said = read("v2", "-o", "one")
    assert status == 1 and "v1" in said and "another output" in said
    assert snapshot("one") == before

    assert read("v2", "-o", "one", "--force")[0] == 0
    assert pages_in("one") == [texts[0], *texts[3:5]]
    assert set(texts[1:3]) <= set(pages_in("one", "*.xml.*.bak"))


def test_a_volume_copied_over_the_first_leaves_its_text_in_backups(read, scans, texts):
    scans(0, 1)
    read("scans", "-o", "one")
    scans(2, 3)
    assert "set aside" in read("scans", "-o", "one")[1]
    assert (pages_in("one"), pages_in("one", "*.xml.1.bak")) == (texts[2:4], texts[:2])


def test_a_deleted_image_leaves_the_book_but_scans_deleted_once_read_do_not(
    read, scans, leaves, texts
):
    scans(0, 1, 2)
    read("scans", "-o", "pages")
    Path("scans/p2.png").unlink()
    assert "p2.xml.1.bak" in read("scans", "-o", "pages")[1]
    scans()
    leaves[texts[3]].save("scans/q1.png")
    assert "p1.png, p3.png" in read("scans", "-o", "pages")[1]
    assert pages_in("pages") == [texts[0], *texts[2:4]]


def test_a_faint_scan_is_not_taken_for_another(read, leaves, texts, proofread):
    for text in texts[:2]:
        leaves[text].convert("L").point(lambda grey: 150 + grey // 5).save("p.png")
        read("p.png", "-o", "pages")
        proofread(Path("pages/p.xml"), "mine")
    assert pages_in("pages", "p.xml*") == [f"{texts[1]} mine", f"{texts[0]} mine"]


def test_an_excerpt_takes_no_pages_from_a_book_that_was_put_away(read, book, texts):
    book(0, 1, 2)
    read("book.pdf", "-o", "pages")
    Path("book.pdf").unlink()
    book(0, name="cover.pdf")
    assert "scans that are gone: book.pdf" in read("cover.pdf", "-o", "pages")[1]
    assert pages_in("pages") == [*texts[:3], texts[0]]


def test_converted_pages_know_their_images_and_when_those_change(read, command, book, texts):
    book(0, 1)
    read("book.pdf", "-o", "pages")
    command("convert", "pages", "--to", "alto", "-o", "alto")
    assert command("convert", "alto", "--to", "pdf", "-o", "out.pdf") == (0, "")
    book(1, 0)
    read("book.pdf", "-o", "pages")
    assert (
        "book-0001.png has changed" in command("convert", "alto", "--to", "pdf", "-o", "b.pdf")[1]
    )


def test_pages_that_are_named_or_converted_singly_leave_out_the_rest(read, command, book, texts):
    book(0, 1)
    read("book.pdf", "-o", "pages")
    command("convert", "pages", "--to", "pdf", "-o", "each")
    command("convert", "pages/book-0002.xml", "--to", "pdf", "-o", "one.pdf")
    assert text_layers("each/book-0002.pdf") == text_layers("one.pdf") == [texts[1]]


def test_a_slip_in_a_pages_xml_is_named(read, book):
    book(0)
    read("book.pdf", "-o", "pages")
    (page := Path("pages/book-0001.xml")).write_bytes(page.read_bytes() + b"&")
    said = read("book.pdf", "-o", "pages")[1]
    assert "is not well-formed XML" in said and "kept as book-0001.xml.1.bak" in said


def test_a_pdf_that_cannot_be_read_costs_none_of_its_pages(read, book):
    path = book(0, 1)
    read("book.pdf", "-o", "pages")
    before = snapshot("pages")
    path.write_bytes(b"%PDF-1.4 half copied")
    assert read("book.pdf", "-o", "pages")[0] == 1
    assert snapshot("pages") == before


@pytest.mark.parametrize("name", ["book.pdf", "renamed.pdf"])
def test_convert_finds_the_pdf_of_a_moved_folder_by_its_content(name, read, command, book):
    book(0, 1, name="here/book.pdf")
    read("here/book.pdf", "-o", "here/pages")
    Path("here").rename("there")
    Path("there/book.pdf").rename(f"there/{name}")
    assert command("convert", "there/pages", "--to", "pdf", "-o", "out.pdf") == (0, "")
    assert bookmarks("out.pdf") == ["One"]
    status, said = command("convert", "there/pages", "--to", "pdf", "-o", f"there/{name}")
    assert status == 1 and "is an input" in said


def test_convert_lays_no_text_over_a_page_that_has_taken_anothers_place(read, command, book, texts):
    wanted = pictures(book(0, 1))
    read("book.pdf", "-o", "pages")
    book(1, 0)
    status, said = command("convert", "pages", "--to", "pdf", "-o", "out.pdf")
    assert status == 0 and said.count("book.pdf: has changed") == 1
    assert (text_layers("out.pdf"), pictures("out.pdf")) == (texts[:2], wanted)


def test_convert_keeps_bookmarks_that_were_added_since(read, command, book):
    book(0, 1)
    read("book.pdf", "-o", "pages")
    with pikepdf.open("book.pdf", allow_overwriting_input=True) as pdf:
        with pdf.open_outline() as outline:
            outline.root.append(pikepdf.OutlineItem("Two", 1))
        pdf.save()
    assert command("convert", "pages", "--to", "pdf", "-o", "out.pdf") == (0, "")
    assert bookmarks("out.pdf") == ["One", "Two"]


def test_convert_names_an_image_that_has_changed_under_its_page(
    read, command, scans, leaves, texts
):
    scans(0)
    read("scans", "-o", "scans")
    leaves[texts[1]].save("scans/p1.png")
    assert "p1.png has changed" in command("convert", "scans", "--to", "pdf", "-o", "out.pdf")[1]


@pytest.mark.parametrize("version", [1, 2])
def test_a_stored_folder_of_pages_keeps_its_pdf_and_its_proofreading(
    version, read, command, proofread
):
    shutil.copytree(Path(__file__).with_name(f"pages-{version}"), "moved")
    first, second = pages_in("moved/pages")
    assert command("convert", "moved/pages", "--to", "pdf", "-o", "out.pdf") == (0, "")
    assert bookmarks("out.pdf") == ["One"]
    proofread(Path("moved/pages/book-0001.xml"), "mine")
    with pikepdf.open("moved/book.pdf", allow_overwriting_input=True) as pdf:
        pdf.pages.reverse()
        pdf.save()
    assert read("moved/book.pdf", "-o", "moved/pages")[0] == 0
    assert pages_in("moved/pages") == [second, f"{first} mine"]


@pytest.mark.parametrize("was_linked", [False, True])
def test_retouching_a_pages_image_leaves_the_scan_alone(was_linked, read, scans):
    scans(0)
    if was_linked:
        Path("pages").mkdir()
        os.link("scans/p1.png", "pages/p1.png")
    before = snapshot("scans")
    assert read("scans", "-o", "pages") == (0, "")
    Path("pages/p1.png").write_bytes(b"retouched")
    assert snapshot("scans") == before


@pytest.mark.slow
def test_an_adapted_model_serves_only_its_own_book(read, book, brief_training):
    book(0, 1, name="home/a.pdf"), book(2, 3, name="home/b.pdf")
    read("home/a.pdf", "--adapt", "-o", "home/pages")
    Path("home").rename("moved")
    model = Path("moved/pages/adapted.greekglyph")
    first, written = model.read_bytes(), model.stat().st_mtime_ns
    assert read("moved/a.pdf", "--adapt", "-o", "moved/pages") == (0, "")
    assert model.stat().st_mtime_ns == written
    assert read("moved/b.pdf", "--adapt", "-o", "moved/pages")[0] == 0
    assert model.read_bytes() != first == Path(f"{model}.1.bak").read_bytes()
    assert [path.name for path in model.parent.glob(".*")] == [".greekglyph-done"]
