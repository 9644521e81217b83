"""Data and settings for the whole suite."""

import os
import shutil
import subprocess
import sys
from pathlib import Path
from xml.sax.saxutils import escape

import pytest
from hypothesis import HealthCheck, settings
from PIL import Image, ImageDraw, ImageFont

ROOT = Path(__file__).resolve().parent.parent

# The same examples on every run, and no time limits, which a busy machine would trip.
settings.register_profile(
    "seeded", derandomize=True, deadline=None, suppress_health_check=[HealthCheck.too_slow]
)
settings.load_profile("seeded")


SLOW_FIXTURES = {"shared", "book_model"}
EXTRA_FIXTURES = {"require_extra", "start_browser"}


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        for mark, fixtures in (("slow", SLOW_FIXTURES), ("extra", EXTRA_FIXTURES)):
            if fixtures.intersection(getattr(item, "fixturenames", ())):
                item.add_marker(mark)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    """In CI nothing may be missing. Only a `skipif`, as for another system, still skips."""
    report = yield
    return report if item.get_closest_marker("skipif") else _failed_in_ci(report)


@pytest.hookimpl(wrapper=True)
def pytest_make_collect_report():
    return _failed_in_ci((yield))


def _failed_in_ci(report):
    if report.skipped and os.environ.get("CI") == "true" and not hasattr(report, "wasxfail"):
        report.outcome, report.longrepr = "failed", f"CI may not skip this: {report.longrepr[-1]}"
    return report


@pytest.fixture(scope="session")
def shared():
    """Real books and format samples. They are other people's, so they are not in the repository."""
    folder = Path(os.environ.get("GREEKGLYPH_DATA", ROOT.parent / "shared")).resolve()
    if not folder.is_dir():
        pytest.skip(f"no real books at {folder}: set GREEKGLYPH_DATA to their folder")
    return folder


@pytest.fixture(scope="session")
def sample_book():
    """The synthetic book: `images`, `truth/train`, `truth/test` and Tesseract's `ocr`."""
    return ROOT / "training_data" / "sample_book"


@pytest.fixture
def page_file(tmp_path):
    """Writes lines of text as a PAGE file under `tmp_path`: `page_file("ocr/p1.xml", "ὁ δὲ")`."""

    def write(name, *texts):
        lines = "".join(
            f'<TextLine id="l{i}"><Coords points="0,{y} 500,{y} 500,{y + 30} 0,{y + 30}"/>'
            f"<TextEquiv><Unicode>{escape(text)}</Unicode></TextEquiv></TextLine>"
            for i, text in enumerate(texts)
            for y in [40 * i]
        )
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(
            '<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">'
            f'<Page imageFilename="{path.stem}.png" imageWidth="500" imageHeight="800">'
            '<TextRegion id="r"><Coords points="0,0 500,0 500,800 0,800"/>'
            f"{lines}</TextRegion></Page></PcGts>",
            encoding="utf-8",
        )
        return path

    return write


@pytest.fixture(scope="session")
def book_model(sample_book, tmp_path_factory):
    """The file of a model trained on the sample book, once for the whole suite."""
    import greekglyph

    path = tmp_path_factory.mktemp("model") / "book.greekglyph"
    truth, ocr, images = (sample_book / name for name in ("truth/train", "ocr", "images"))
    greekglyph.train(truth, ocr=ocr, images=images).save(path)
    return path


@pytest.fixture
def brief_training(monkeypatch):
    """For tests of what goes into training, rather than of how well it learns."""
    monkeypatch.setattr("greekglyph.training.book.STEPS", (4, 4))
    monkeypatch.setattr("greekglyph.training.book.OTHER_COLUMNS", 1)


PROSE = """Δαρείου καὶ Παρυσάτιδος γίγνονται παῖδες δύο,
πρεσβύτερος μὲν Ἀρταξέρξης, νεώτερος δὲ Κῦρος·
ἐπεὶ δὲ ἠσθένει Δαρεῖος καὶ ὑπώπτευε τελευτὴν
τοῦ βίου, ἐβούλετο τὼ παῖδε ἀμφοτέρω παρεῖναι.
ὁ μὲν οὖν πρεσβύτερος παρὼν ἐτύγχανε· Κῦρον δὲ
μεταπέμπεται ἀπὸ τῆς ἀρχῆς ἧς αὐτὸν ἐποίησε."""
NOTES = """The goddess speaks first, and she is
not seen by the hero, who has come
to look for the traces of his enemy.
With ἀεὶ μέν compare the opening of
the other plays, where the same word
marks a habit that is well known to
all the friends of the speaker, and is
followed by καὶ νῦν, which brings us
to the present case. The verb is used
of a hunter who is watching his prey.
The tents of the ships stood at the far
end of the line, as we are told in the
poem, and this was the post of honour
and of danger. For τάξιν see the note
on the former passage, where the same
sense is required by the context, and
the old reading is kept by all editors.
The word ἴχνη is then explained by the
next lines, which speak of the hounds
and of their keen scent in the chase."""


class Sheet:
    """A page to set lines on, in a typeface that the built-in model has never seen."""

    def __init__(self, font, size=(1300, 700)):
        self.font, self.image, self.lines = font, Image.new("L", size, 255), []

    def set(self, text, x, y, size=42, width=None):
        """With a `width`, the line is justified."""
        font, pen = ImageFont.truetype(self.font, size), ImageDraw.Draw(self.image)
        words, left = text.split(), x
        spare = width and (width - sum(map(font.getlength, words))) / (len(words) - 1)
        for word in words:
            pen.text((x, y), word, 0, font, "ls")
            right = x + font.getlength(word)
            x = right + (spare or font.getlength(" "))
        self.lines.append((text, (left, y - size, round(right), y + size // 3)))

    def prose(self):
        for number, text in enumerate(PROSE.splitlines()):
            self.set(text, 100, 130 + 70 * number)
        return self

    def save(self, path, read=str, order=None):
        """Writes the image, and a PAGE file of what an engine `read` on each line."""
        path.parent.mkdir(parents=True, exist_ok=True)
        self.image.save(path.with_suffix(".png"))
        lines = "".join(
            f'<TextLine id="l{n}"><Coords points="{x0},{y0} {x1},{y0} {x1},{y1} {x0},{y1}"/>'
            f"<TextEquiv><Unicode>{escape(read(text))}</Unicode></TextEquiv></TextLine>"
            for n, (text, (x0, y0, x1, y1)) in enumerate(
                sorted(self.lines, key=order) if order else self.lines
            )
        )
        width, height = self.image.size
        path.write_text(
            '<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">'
            f'<Page imageFilename="{path.stem}.png" imageWidth="{width}" imageHeight="{height}">'
            f'<TextRegion id="r"><Coords points="0,0 {width},0 {width},{height} 0,{height}"/>'
            f"{lines}</TextRegion></Page></PcGts>",
            encoding="utf-8",
        )
        return path

    @property
    def texts(self):
        return [text for text, _ in self.lines]


@pytest.fixture(scope="session")
def new_sheet():
    font = next(Path("/usr/share/fonts").rglob("NotoSerif-Regular.ttf"), None)
    if font is None:
        pytest.skip("needs fonts-noto-core")
    return lambda *size: Sheet(font, *size)


@pytest.fixture
def prose(new_sheet):
    return new_sheet().prose()


@pytest.fixture(scope="session")
def edition_sheet(new_sheet):
    """Verse above an apparatus above two columns of commentary, with all its furniture."""
    sheet = new_sheet((1500, 1500))
    sheet.set("24", 150, 120, 34)
    sheet.set("ΣΟΦΟΚΛΕΟΥΣ", 620, 120, 34)
    verses = (
        "ΑΘ. ἀεὶ μέν, ὦ παῖ Λαρτίου, δέδορκά σε",
        "πεῖράν τιν’ ἐχθρῶν ἁρπάσαι θηρώμενον·",
        "καὶ νῦν ἐπὶ σκηναῖς σε ναυτικαῖς ὁρῶ",
        "Αἴαντος, ἔνθα τάξιν ἐσχάτην ἔχει,",
        "πάλαι κυνηγετοῦντα καὶ μετρούμενον",
        "ἴχνη τὰ κείνου.",
    )
    for number, text in enumerate(verses):
        sheet.set(text, 150 if number == 0 else 250, 230 + 66 * number, 44)
    sheet.set("15", 1310, 230 + 66 * 4, 32)
    sheet.set("12 ἔχει L A : ἔχῃ Γ | 14 δέδορκα om. L, add. A | 15 καὶ del. Nauck", 150, 690, 30)
    notes = NOTES.splitlines()
    for number, text in enumerate(notes):
        sheet.set(text, 150 + 630 * (number // 10), 800 + 44 * (number % 10), 29, width=570)
    return sheet


@pytest.fixture
def command(monkeypatch, capsys, tmp_path):
    """Runs the command line in `tmp_path`, and gives its status and all that it printed."""
    from greekglyph.cli import main

    monkeypatch.chdir(tmp_path)

    def run(*arguments):
        monkeypatch.setattr(sys, "argv", ["greekglyph", *map(str, arguments)])
        with pytest.raises(SystemExit) as stopped:
            main()
        return stopped.value.code, "".join(capsys.readouterr())

    return run


@pytest.fixture(scope="session")
def lines_of():
    from greekglyph.formats import read_page

    return lambda path: [line.text for line in read_page(path).lines if line.words]


@pytest.fixture(scope="session")
def tool():
    """Runs another program, and gives what it printed."""

    def run(name, *arguments):
        if not shutil.which(name):
            pytest.skip(f"needs the program {name}")
        done = subprocess.run([name, *map(str, arguments)], capture_output=True, check=True)
        return done.stdout.decode()

    return run
