"""What is read, what is passed over, what is replaced, and what is left behind."""

import csv
import os
import shutil
import signal
import subprocess
import sys
import unicodedata
import zipfile
from pathlib import Path

import pikepdf
import pillow_heif
import pytest

import greekglyph
from greekglyph.formats import read_page
from greekglyph.system import heif


def text(path):
    return Path(path).read_text("utf-8")


def hidden(folder):
    return sorted(path.name for path in Path(folder).rglob(".*") if path.name != ".greekglyph-done")


@pytest.fixture
def typed(page_file, leaves):
    """Three PAGE files in `pages`."""
    return [page_file(f"pages/p{n}.xml", line) for n, line in enumerate(list(leaves)[:3], 1)]


def test_the_users_pdf_is_not_taken_for_our_output(read, bind, leaves, tmp_path):
    first, second, *_ = leaves.values()
    before = bind(tmp_path / "book.pdf", [first]).read_bytes()
    second.save("cover.png")
    assert read(".", "--to", "pdf", "-o", "book.pdf") == (
        1,
        "greekglyph: book.pdf: is an input; name another file for the output\n",
    )
    assert Path("book.pdf").read_bytes() == before

    for name in ("a.pdf", "a.pdf", "b.pdf"):
        status, said = read(".", "--to", "pdf", "-o", name)
        with pikepdf.open(name) as pdf:
            assert (status, len(pdf.pages)) == (0, 2)
    assert "a-pages: passed over" in said and "a.pdf" in said and "its bookmarks" in said
    Path("a.pdf").replace("book.pdf")
    assert "is an input" in read(".", "--to", "pdf", "-o", "book.pdf")[1]


@pytest.mark.parametrize(
    "arguments",
    [
        "convert pages --to tei --join -o pages/p1.xml",
        "convert pages --to text --join -o link.txt",
        "ocr p.png --to text --join --edition own.txt -o own.txt",
        "correct pages -o out --edition own.txt --collation own.txt",
        "evaluate own.txt pages/p1.xml --report own.txt",
        "train own.zip -o own.zip",
    ],
)
def test_an_output_is_never_an_input(arguments, command, typed, prose, tmp_path):
    prose.image.save("p.png")
    Path("own.txt").write_text(prose.texts[0], "utf-8")
    os.link("pages/p2.xml", "link.txt")
    with zipfile.ZipFile("own.zip", "w") as archive:
        archive.write("pages/p1.xml")
    before = {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()}
    status, said = command(*arguments.split())
    assert status == 1 and "name another file" in said
    assert {path: path.read_bytes() for path in tmp_path.rglob("*") if path.is_file()} == before


def test_our_pdf_is_known_in_a_copy_of_its_folder(read, bind, leaves):
    bind(Path("here/book.pdf"), list(leaves.values())[:1])
    read("here", "--to", "pdf", "-o", "here/out.pdf")
    shutil.copytree("here", "copy", copy_function=shutil.copyfile)
    assert read("copy", "--to", "pdf", "-o", "copy/out.pdf")[0] == 0
    assert "out.pdf" in read("copy", "--to", "text", "--join", "-o", "book.txt")[1]
    assert text("book.txt").splitlines() == list(leaves)[:1]


def test_an_indirect_djvu_is_read_once(read, leaves, tool):
    for name, image in zip("ba", leaves.values(), strict=False):
        image.save("p.pbm")
        tool("cjb2", "p.pbm", f"{name}.djvu")
    tool("djvm", "-c", "book.djvu", "b.djvu", "a.djvu")
    Path("scans").mkdir()
    tool("djvmcvt", "-i", "book.djvu", "scans", "index.djvu")
    assert read("scans", "--to", "text", "--join", "-o", "book.txt") == (0, "")
    assert text("book.txt").split() == " ".join(list(leaves)[:2]).split()


def test_a_page_in_two_formats_is_named_in_a_join(command, typed):
    command("convert", "pages/p2.xml", "--to", "hocr", "-o", "pages")
    said = command("convert", "pages", "--to", "text", "--join", "-o", "book.txt")[1]
    assert "twice in the book: p2" in said


def test_a_file_in_a_zip_is_named_by_the_zip(command):
    with zipfile.ZipFile("export.zip", "w") as archive:
        archive.writestr("p.xml", "<PcGts>")
    assert command("correct", "export.zip", "-o", "out")[1].startswith(
        "greekglyph: export.zip/p.xml:"
    )


def test_a_tei_book_among_its_pages_is_made_again(command, typed):
    for _ in range(2):
        assert command("convert", "pages", "--to", "tei", "--join", "-o", "pages/b.xml") == (0, "")


@pytest.mark.parametrize("has_stamps", [True, False])
def test_a_complete_book_outlasts_a_broken_or_missing_page(has_stamps, command, typed, monkeypatch):
    if not has_stamps:
        monkeypatch.delattr(os, "setxattr", raising=False)
    join = "convert", "pages", "--to", "text", "--join", "-o", "book.txt"
    command(*join)
    complete = text("book.txt")
    typed[1].write_text("<PcGts>&")
    status, said = command(*join)
    assert status == 1 and "left as it was" in said and text("book.txt") == complete
    assert command(*join, "--force")[0] == 1
    assert text("book.txt.1.bak") == complete != (shorter := text("book.txt"))
    typed[1].unlink(), typed[2].unlink()
    assert "kept as book.txt.2.bak" in command(*join)[1]
    assert text("book.txt.2.bak") == shorter


def test_a_scan_that_fails_does_not_shorten_the_book(read, leaves):
    Path("scans").mkdir()
    for number, image in enumerate(list(leaves.values())[:2]):
        image.save(f"scans/p{number}.png")
    read("scans", "--to", "text", "--join", "-o", "book.txt")
    complete = text("book.txt")
    Path("scans/p1.png").write_bytes(b"\x89PNG")
    assert read("scans", "--to", "text", "--join", "-o", "book.txt")[0] == 1
    assert text("book.txt") == complete


@pytest.mark.parametrize("to", ["alto", "text", "tei"])
def test_converting_a_second_volume_keeps_the_first(to, command, page_file, leaves):
    one, two, *_ = leaves
    page_file("raw/p.xml", one.replace("καὶ", "χαὶ")), page_file("v1/p.xml", one)
    page_file("v2/p.xml", two)
    for folder in ("raw", "v1"):
        assert command("convert", folder, "--to", to, "-o", "out") == (0, "")
    assert "kept as" in command("convert", "v2", "--to", to, "-o", "out")[1]
    [backup] = Path("out").glob("*.bak")
    assert "βίου" in text(backup)


def test_an_edited_page_does_not_pass_for_another_volumes(command, page_file, leaves, proofread):
    one, two, *_ = leaves
    page_file("v1/p.xml", one), page_file("v2/p.xml", two)
    command("convert", "v1", "--to", "page", "-o", "out")
    proofread(Path("out/p.xml"), "mine")
    status, said = command("convert", "v2", "--to", "page", "-o", "out")
    assert status == 1 and "holds another page" in said and "mine" in text("out/p.xml")


def test_an_output_whose_page_is_gone_is_named(command, typed):
    command("convert", "pages", "--to", "text", "-o", "out")
    typed[2].unlink()
    assert "gone since: p3.txt" in command("convert", "pages", "--to", "text", "-o", "out")[1]


def test_every_file_among_the_scans_is_read_or_named(read, leaves):
    (scans := Path("scans")).mkdir()
    next(iter(leaves.values())).save(scans / "p1.png")
    strays = ["p2.jxl", "p3", ".p4.png", "more.zip", "notes.txt"]
    for name in (*strays, ".DS_Store", "._p1.png", "Thumbs.db"):
        (scans / name).write_text("x")
    (scans / "p5.png").symlink_to("p1.png")
    status, said = read("scans", "-o", "scans/out")
    named = [name for line in said.splitlines() for name in line.rpartition(": ")[2].split(", ")]
    assert status == 0 and sorted(named) == sorted([*strays, "p5.png"])
    assert read("scans", "-o", "scans/out") == (0, said)


def test_files_among_the_pages_are_named_too(command, typed):
    for name in ("p1.png", "p2.png", "p4.png", "p5.pagexml", "out/p9.xml"):
        (path := Path("pages", name)).parent.mkdir(exist_ok=True)
        path.write_text("x")
    status, said = command("convert", "pages", "--to", "text", "-o", "pages/out")
    named = [line.rpartition(": ")[2] for line in said.splitlines()]
    assert (status, sorted(named)) == (0, ["p4.png", "p5.pagexml", "p9.xml"])


@pytest.mark.parametrize("engine", ["builtin", "tesseract"])
@pytest.mark.parametrize("suffix", [".avif", ".HEIC"])
def test_a_phones_photograph_is_read_and_bound(suffix, engine, command, prose, tool):
    if suffix == ".avif":
        prose.image.save("p.avif", quality=90)
    else:
        pillow_heif.from_pillow(prose.image.convert("RGB")).save("p.HEIC", quality=90)
    assert command("ocr", ".", "--engine", engine, "--to", "pdf", "-o", "out.pdf") == (0, "")
    assert tool("pdftotext", "out.pdf", "-").split() == " ".join(prose.texts).split()


def test_without_its_library_a_heic_photograph_is_named(read, prose, monkeypatch):
    pillow_heif.from_pillow(prose.image.convert("RGB")).save("p.heic")
    for library in ("pillow_heif", "pi_heif"):
        monkeypatch.setitem(sys.modules, library, None)
    monkeypatch.setattr(heif, "_register", heif._register.__wrapped__)
    status, said = read(".", "-o", "out")
    assert status == 1 and "p.heic" in said and "pip install pillow-heif" in said


def test_every_frame_of_a_gif_is_a_page(read, leaves):
    first, second, *_ = (image.convert("L") for image in leaves.values())
    first.save("roll.gif", save_all=True, append_images=[second])
    assert read("roll.gif", "--to", "text", "-o", "out") == (0, "")
    assert [text(path).strip() for path in sorted(Path("out").glob("*.txt"))] == list(leaves)[:2]


def test_names_are_ordered_whatever_their_unicode_form(command, page_file):
    for number, form in ((1, "NFC"), (2, "NFC"), (9, "NFD"), (10, "NFC"), (11, "NFD")):
        page_file(unicodedata.normalize(form, f"pages/φύλλο {number}.xml"), f"Α{number}.")
    command("convert", "pages", "--to", "text", "--join", "-o", "book.txt")
    assert text("book.txt").split() == ["Α1.", "Α2.", "Α9.", "Α10.", "Α11."]


@pytest.mark.skipif(sys.platform != "linux", reason="elsewhere the next run clears the draft")
@pytest.mark.parametrize("dies_in", ["fsync", "replace"])
def test_a_killed_join_leaves_no_draft_for_long(dies_in, command, typed, tmp_path):
    join = "convert", "pages", "--to", "text", "--join", "-j1", "-o", "out/book.txt"
    script = f"import os; os.{dies_in} = lambda *_: os.kill(os.getpid(), 9); "
    script += "from greekglyph.cli import main; main()"
    assert subprocess.run([sys.executable, "-c", script, *join]).returncode == -signal.SIGKILL
    assert len(hidden("out")) == (dies_in == "replace")
    assert command(*join) == (0, "")
    assert hidden("out") == []


def test_a_zip_is_unpacked_for_the_run_alone_and_its_pages_are_resumed(prose, tmp_path):
    source = prose.save(tmp_path / "in/p.xml")
    (abandoned := tmp_path / "out/.greekglyph-unpacked/0123/old.zip").mkdir(parents=True)
    os.utime(abandoned.parent, (0, 0))
    for turn in range(2):
        with zipfile.ZipFile(tmp_path / "export.zip", "w") as archive:
            archive.comment = bytes(turn)
            for path in (source, source.with_suffix(".png")):
                archive.write(path, path.name)
        [result] = greekglyph.correct(tmp_path / "export.zip", tmp_path / "out")
        assert (result.resumed, hidden(tmp_path / "out")) == (bool(turn), [])
    assert sorted(path.name for path in tmp_path.glob("out/[!.]*")) == ["p.png", "p.xml"]


def test_proofreading_follows_its_scan_in_a_zip(read, leaves, proofread, lines_of):
    def pack(*numbers):
        with zipfile.ZipFile("scans.zip", "w") as archive:
            for place, number in enumerate(numbers):
                with archive.open(f"p{place}.png", "w") as file:
                    list(leaves.values())[number].save(file, "PNG")
        assert read("scans.zip", "-o", "out")[0] == 0

    pack(0)
    proofread(Path("out/p0.xml"), "mine")
    pack(1, 0)
    assert lines_of(Path("out/p1.xml")) == [f"{next(iter(leaves))} mine"]
    assert hidden("out") == []


@pytest.mark.parametrize(
    ("pages", "numbers"), [("2-3,5", [1, 2, 4]), ("5-,1", [0, 4, 5]), ("2", [1])]
)
def test_part_of_a_book_is_read(pages, numbers, read, bind, leaves, tool):
    bind(Path("book.pdf"), leaves.values())
    assert read("book.pdf", "--pages", pages, "--to", "pdf", "-o", "out.pdf") == (0, "")
    names = [path.name for path in sorted(Path("out-pages").glob("*.xml"))]
    assert names == [f"book-{number + 1:04}.xml" for number in numbers]
    *found, _ = tool("pdftotext", "out.pdf", "-").split("\f")
    assert [page.strip() for page in found] == [list(leaves)[number] for number in numbers]


@pytest.mark.parametrize("pages", ["0", "7", "3-2", "ii", "1,,2", ""])
def test_pages_that_the_book_lacks_are_refused(pages, read, bind, leaves):
    bind(Path("book.pdf"), leaves.values())
    status, said = read("book.pdf", "--pages", pages, "-o", "out")
    assert status == 1 and "from 1 to 6" in said and not Path("out").exists()


@pytest.mark.parametrize("engine", ["builtin", "tesseract"])
def test_ocr_collates_with_an_edition(engine, command, prose):
    prose.image.save("p.png")
    arguments = "ocr", "p.png", "--engine", engine, "--edition", "edition.txt", "-o", "out"
    for old, new in (("τελευτὴν", "τελετὴν"), ("παρὼν", "ἀπὼν")):
        Path("edition.txt").write_text("\n".join(prose.texts).replace(old, new), "utf-8")
        for _ in ("read", "resumed"):
            assert command(*arguments) == (0, "")
            with Path("out/collation.csv").open(encoding="utf-8-sig") as file:
                [row] = csv.DictReader(file)
            lines = {line.id: line.text for line in read_page(Path("out/p.xml")).lines}
            assert (row["edition"], row["print"]) == (new, old) and old in lines[row["line"]]
            assert list(lines.values()) == prose.texts


@pytest.mark.parametrize("option", ["--title", "--author"])
@pytest.mark.parametrize("start", [("ocr", "p.png"), ("convert", "p.xml")])
def test_a_title_that_is_not_utf8_is_refused_before_any_work(start, option, command, prose):
    prose.save(Path("p.xml"))
    title = "Αίας".encode("cp1253").decode(errors="surrogateescape")
    status, said = command(*start, "--to", "pdf", option, title, "-o", "out.pdf")
    assert (status, len(said.splitlines())) == (1, 1) and f"{option} is not valid UTF-8" in said
    assert not list(Path().glob("out*"))


@pytest.mark.usefixtures("tesseract")
@pytest.mark.parametrize("has_model", [False, True])
def test_tesseract_gets_only_relative_ascii_paths(
    has_model, command, prose, tool, monkeypatch, lines_of
):
    (home := Path("Ἑλένη").absolute()).mkdir()
    data = Path(tool("tesseract", "--list-langs").split('"')[1])
    shutil.copy(data / "grc.traineddata", home / "ἑλληνικά.traineddata")
    shutil.copy(data / "grc.traineddata", home)
    (spy := home / "tesseract").write_text(
        f'#!/bin/sh\necho "$@" >> "{home}/log"\nexec "{shutil.which("tesseract")}" "$@"\n', "utf-8"
    )
    spy.chmod(0o755)
    monkeypatch.setenv("PATH", f"{home.name}{os.pathsep}{os.environ['PATH']}")
    monkeypatch.setenv("TESSDATA_PREFIX", home.name)
    monkeypatch.setattr("tempfile.tempdir", str(home))
    prose.image.save(home / "σελίς.png")
    model = ("--engine-model", home / "ἑλληνικά.traineddata") if has_model else ("--lang", "grc")
    assert command("ocr", home / "σελίς.png", *model, "-o", "out") == (0, "")
    assert lines_of(Path("out/σελίς.xml")) == prose.texts
    given = text(home / "log")
    assert "page.png" in given and given.isascii() and "/" not in given
