"""Pages of an edition as another tool would give them: lines of boxed words, with no types."""

from xml.sax.saxutils import escape

import pytest
from lxml import etree

import greekglyph

VERSES = """ἀεὶ μέν, ὦ παῖ Λαρτίου, δέδορκά σε
πεῖράν τιν’ ἐχθρῶν ἁρπάσαι θηρώμενον·
καὶ νῦν ἐπὶ σκηναῖς σε ναυτικαῖς ὁρῶ
Αἴαντος, ἔνθα τάξιν ἐσχάτην ἔχει,
πάλαι κυνηγετοῦντα καὶ μετρούμενον
ἴχνη τὰ κείνου νεοχάραχθ’, ὅπως ἴδῃς
εἴτ’ ἔνδον εἴτ’ οὐκ ἔνδον. εὖ δέ σ’ ἐκφέρει
κυνὸς Λακαίνης ὥς τις εὔρινος βάσις.
ἔνδον γὰρ ἁνὴρ ἄρτι τυγχάνει, κάρα
στάζων ἱδρῶτι καὶ χέρας ξιφοκτόνους.
καί σ’ οὐδὲν εἴσω τῆσδε παπταίνειν πύλης
ἔτ’ ἔργον ἐστίν, ἐννέπειν δ’ ὅτου χάριν
σπουδὴν ἔθου τήνδ’, ὡς παρ’ εἰδυίας μάθῃς.
ὦ φθέγμ’ Ἀθάνας, φιλτάτης ἐμοὶ θεῶν,
ὡς εὐμαθές σου, κἂν ἄποπτος ᾖς, ὅμως
φώνημ’ ἀκούω καὶ ξυναρπάζω φρενὶ
χαλκοστόμου κώδωνος ὡς Τυρσηνικῆς.""".splitlines()
GREEK = """Δαρείου καὶ Παρυσάτιδος γίγνονται παῖδες δύο, πρεσβύτερος μὲν Ἀρταξέρξης, νεώτερος δὲ
Κῦρος· ἐπεὶ δὲ ἠσθένει Δαρεῖος καὶ ὑπώπτευε τελευτὴν τοῦ βίου, ἐβούλετο τὼ παῖδε ἀμφοτέρω παρεῖναι·
ὁ μὲν οὖν πρεσβύτερος παρὼν ἐτύγχανε, Κῦρον δὲ μεταπέμπεται ἀπὸ τῆς ἀρχῆς ἧς αὐτὸν σατράπην ἐποίησε,
καὶ στρατηγὸν δὲ αὐτὸν ἀπέδειξε πάντων ὅσοι εἰς Καστωλοῦ πεδίον ἁθροίζονται,"""
ENGLISH = """of Darius and Parysatis there were born two sons, of whom the elder was Artaxerxes and
the younger Cyrus; and when Darius lay sick and suspected that the end of his life was near, he
wished to have both of them with him, and sent for Cyrus from the province that he gave him,"""
LEFT, WIDTH, SIZE, PITCH = 300, 1300, 50, 64
_PAGE = "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15"


def _coords(x0, y0, x1, y1):
    x0, y0, x1, y1 = map(round, (x0, y0, x1, y1))
    return f'<Coords points="{x0},{y0} {x1},{y0} {x1},{y1} {x0},{y1}"/>'


class Forme:
    """One page. Each method sets something below the last, and gives the page back."""

    def __init__(self):
        self.lines, self.y = [], 300

    def set(self, text, x, y=None, size=SIZE, width=None, kind=""):
        """With a `width` the line is justified. A tab is a wide space."""
        words = text.replace("\t", " \t ").split(" ")
        widths = [size * (1.2 if word == "\t" else 0.46 * len(word)) for word in words]
        space = (width - sum(widths)) / (len(words) - 1) if width else 0.35 * size
        placed = []
        for word, own in zip(words, widths, strict=True):
            placed += [(word, x, x + own)] * (word != "\t")
            x += own + space
        self.lines.append((placed, self.y if y is None else y, size, kind))
        return self

    def head(self, title, number="", is_left=True):
        self.set(title, LEFT + WIDTH / 2 - 11 * len(title), 200, 44)
        x = LEFT if is_left else LEFT + WIDTH - 20 * len(number)
        return self.set(number, x, 200, 44) if number else self

    def foot(self, text, x=LEFT):
        return self.set(text, x, 2300, 42)

    def verses(self, texts, numbers=None):
        """A text may be a tuple, with its indent. `numbers` are by a line's place, from 1."""
        for place, text in enumerate(texts, 1):
            text, indent = text if isinstance(text, tuple) else (text, 0)
            label, _, rest = text.partition(" ")
            if text.isupper():
                self.set(text, LEFT + 500, size=44)
            elif label.isupper() and label.endswith("."):
                self.set(rest, LEFT + 130 + indent)
                self.lines[-1][0].insert(0, (label, LEFT, LEFT + 80))
            else:
                self.set(text, LEFT + 130 + indent)
            if number := (numbers or {}).get(place):
                self.set(str(number), LEFT + WIDTH - 60, size=40)
            self.y += PITCH
        return self

    def prose(self, count, source=GREEK, left=(), right=(), x=LEFT, width=WIDTH, start=0):
        """Marks in the margins, by a line's place from 1, are read as parts of their lines."""
        words = (source.split() * 40)[start:]
        for place in range(1, count + 1):
            line = [words.pop(0)]
            while 0.46 * SIZE * len(" ".join([*line, words[0]])) < width:
                line.append(words.pop(0))
            self.set(" ".join(line), x, width=width)
            if mark := dict(left).get(place):
                self.lines[-1][0].insert(0, (mark, x - 20 - 20 * len(mark), x - 20))
            if mark := dict(right).get(place):
                self.lines[-1][0].append((mark, x + width + 20, x + width + 20 + 20 * len(mark)))
            self.y += PITCH
        return self

    def retype(self, line, word, text):
        words = self.lines[line][0]
        words[word] = (text, *words[word][1:])
        return self

    def notes(self, *paragraphs):
        self.y += 40
        for text in paragraphs:
            words, indent = text.split(" "), 50
            while words:
                line = [words.pop(0)]
                while words and 0.46 * 37 * len(" ".join([*line, words[0]])) < WIDTH - indent - 60:
                    line.append(words.pop(0))
                self.set(
                    " ".join(line), LEFT + indent, size=37, width=bool(words) * (WIDTH - indent)
                )
                self.y, indent = self.y + 44, 0
        return self

    def xml(self):
        regions = []
        for at, (words, y, size, kind) in enumerate(self.lines):
            top, bottom = y - 0.75 * size, y + 0.25 * size
            parts = "".join(
                f'<Word id="w{at}_{place}">{_coords(x0, top, x1, bottom)}'
                f"<TextEquiv><Unicode>{escape(word)}</Unicode></TextEquiv></Word>"
                for place, (word, x0, x1) in enumerate(words)
            )
            coords = _coords(words[0][1], top, words[-1][2], bottom)
            line = f'<TextLine id="l{at}">{coords}{parts}</TextLine>'
            if regions and regions[-1][0] == kind:
                regions[-1][1].append(line)
            else:
                regions.append((kind, [line]))
        body = "".join(
            f'<TextRegion id="r{at}"' + f' custom="structure {{type:{kind};}}"' * bool(kind) + ">"
            f"{_coords(0, 0, 1900, 2500)}{''.join(lines)}</TextRegion>"
            for at, (kind, lines) in enumerate(regions)
        )
        page = f'<Page imageFilename="p.png" imageWidth="1900" imageHeight="2500">{body}</Page>'
        return f'<PcGts xmlns="{_PAGE}">{page}</PcGts>'


class Tei:
    def __init__(self, path):
        self.path, self.root = path, etree.parse(path).getroot()
        for element in self.root.iter():
            element.tag = etree.QName(element).localname

    def __call__(self, path):
        """Each element as its text, with single spaces, and each attribute as its value."""
        found = self.root.xpath(path)
        return [f if isinstance(f, str) else " ".join("".join(f.itertext()).split()) for f in found]

    @property
    def running_text(self):
        parts = self.root.xpath("//body//text()[not(ancestor::note or ancestor::fw)]")
        return " ".join("".join(parts).split())

    def target_of(self, beginning):
        [link] = self(f"//note[starts-with(normalize-space(), '{beginning}')]/@target")
        return self.root.xpath("//*[@xml:id=$name]", name=link[1:])[0]


@pytest.fixture
def forme():
    return Forme


@pytest.fixture
def verses():
    return VERSES


@pytest.fixture
def english():
    return ENGLISH


@pytest.fixture
def saved(tmp_path):
    """Writes pages into a folder: a list in order, or a dict by the numbers in their names."""

    def save(pages):
        (folder := tmp_path / "pages").mkdir(exist_ok=True)
        for number, page in pages.items() if isinstance(pages, dict) else enumerate(pages, 1):
            (folder / f"scan{number:03}.xml").write_text(page.xml(), "utf-8")
        return folder

    return save


@pytest.fixture
def bound(saved, tmp_path):
    def bind(pages, to="tei", **options):
        source = saved(pages) if isinstance(pages, list | dict) else pages
        results = greekglyph.convert(source, tmp_path / "out", to=to, join=True, **options)
        assert not any(result.error for result in results)
        path = results[0].output
        return Tei(path) if to == "tei" else path.read_text("utf-8") if to == "text" else path

    return bind
