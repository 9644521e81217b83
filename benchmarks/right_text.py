"""How many words `correct` changes in faultless text of the kinds that editors print.

The text is random, and is set cleanly in typefaces that the built-in model was not trained on. It
shares no code with the recipe of that model. Changing nothing would be perfect here, so each page
is also corrected with one mistake put into its text.
"""

import argparse
import random
import unicodedata
from collections.abc import Iterator
from functools import cache, partial
from pathlib import Path
from xml.sax.saxutils import escape

from fontTools.ttLib import TTFont
from PIL import Image, ImageDraw, ImageFont

import greekglyph
from greekglyph.formats import read_page

BOOK = Path(__file__).resolve().parents[1] / "training_data/sample_book/truth"
FACES = (
    "GFSArtemisia.otf",
    "NotoSerif-Regular.ttf",
    "NotoSerif-Italic.ttf",
    "NotoSans-Regular.ttf",
)
SPARE_FACES = ("NotoSerif-Regular.ttf", "NotoSansMath-Regular.ttf", "NotoSerifHebrew-Regular.ttf")
FOREIGN = """Grèce città año Müller Čapek Łódź lógos êthos sophía São Ångström Dvořák cœur naïve
    Erdős rēs ăb Straße þing Göteborg façade l’été perché śiva dhṛ Иванъ ו"""
APPARATUS = """om. add. del. codd. vulg. cf. corr. ] : ‖ | L A² Γ Δ C¹E P.Oxy. schol. Lᵃᶜ 5,91 12.4
    1,3 304-6 § ¼ ½ n° ~ = × ⏑⏑ – fr. 7a sq. II iv"""
GREEK = """κδ΄ ρκεʹ ͵ϛφλβʹ ιαʹ Βʹ ΑΒ ΒΑΓ ΗΚ ΜΝ ΕΔΖ ΑΘ. ΧΟ. ΟΔ. ΤΕΚ. ὅ,τι προςέχων ἐςβὰς ὅςτις θάῤῥει
    ϝοῖκον ϝάναξ Ϲάμοϲ λόγοϲ ἁ μάτηρ ποτί τῶι δήμωι ἀγαθῆι ξὺν τοῖσιν ἔμμεναι σελάννα ἐϙ"""
BRACKETS = ("[]", "[]", "()", "<>", "{}", "⟨⟩", "⟦⟧", "††", "⌊⌋")
MISREADINGS = (
    "\u0313\u0314",
    "\u0314\u0313",
    "\u0300\u0301",
    "\u0342\u0301",
    "κχ",
    "νυ",
    "αο",
    "ιε",
)
"""What is printed, and what an engine takes it for."""


@cache
def prose() -> list[str]:
    lines = (line for path in sorted(BOOK.rglob("*.xml")) for line in read_page(path).lines)
    return " ".join(f"{line.text} " for line in lines).replace("-  ", "").split()


def editorial_line(rng: random.Random) -> str:
    start = rng.randrange(len(prose()) - 8)
    words = prose()[start : start + 7]
    kind = rng.choice(("brackets", "brackets", "raised", "dots", FOREIGN, APPARATUS, GREEK))
    for at in rng.sample(range(len(words)), 3):
        word = words[at]
        cut = sorted(rng.sample(range(len(word) + 1), 2))
        head, middle, tail = word[: cut[0]], word[cut[0] : cut[1]], word[cut[1] :]
        if kind == "brackets":
            left, right = tuple(rng.choice(BRACKETS))
            words[at] = head + left + middle + right + tail
        elif kind == "raised":
            sign = rng.choice((*"¹²³⁴⁷⁸ᵃᵇᶜ₂", "¹²", "²³"))
            words[at] = rng.choice((sign + word, word + sign, word + sign))
        elif kind == "dots":
            words[at] = head + "".join(c + "\u0323" * (c in "λνκτσαεο") for c in middle) + tail
        else:
            words[at] = rng.choice(kind.split())
    return unicodedata.normalize("NFC", " ".join(words))


@cache
def face(name: str, size: int) -> tuple[ImageFont.FreeTypeFont, set[int]]:
    path = next(Path("/usr/share/fonts").rglob(name))
    return ImageFont.truetype(path, size), set(TTFont(path).getBestCmap())


def set_page(lines: list[str], name: str, size: int) -> tuple[bytes, Image.Image]:
    """The PAGE file and the image. A character that the face lacks comes from a spare one."""
    image = Image.new("L", (50 * size, round(1.6 * size * (len(lines) + 3))), 255)
    pen, elements = ImageDraw.Draw(image), []
    faces = [face(each, size) for each in (name, *SPARE_FACES)]
    for number, text in enumerate(lines):
        x, y = 2.0 * size, round(1.6 * size * (number + 2))
        for character in text:
            font = next((f for f, codes in faces if ord(character) in codes), faces[0][0])
            if character == "\u0323":
                pen.circle((x - 0.27 * size, y + 0.16 * size), 0.045 * size, 0)
            else:
                pen.text((x, y), character, 0, font, "ls")
                x += font.getlength(character)
        left, right, top, bottom = 2 * size, round(x), y - size, y + size // 3
        elements.append(
            f'<TextLine id="l{number}">'
            f'<Coords points="{left},{top} {right},{top} {right},{bottom} {left},{bottom}"/>'
            f"<TextEquiv><Unicode>{escape(text)}</Unicode></TextEquiv></TextLine>"
        )
    markup = (
        '<PcGts xmlns="http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15">'
        f'<Page imageFilename="page.png" imageWidth="{image.width}" imageHeight="{image.height}">'
        f'<TextRegion id="r"><Coords points="0,0 {image.width},{image.height}"/>{"".join(elements)}'
        "</TextRegion></Page></PcGts>"
    )
    return markup.encode(), image


def pages(name: str, count: int, seed: int) -> Iterator[tuple[bytes, Image.Image]]:
    rng = random.Random(f"{name} {seed}")
    for _ in range(count):
        lines = [editorial_line(rng) for _ in range(rng.choice((6, 12, 24)))]
        yield set_page(lines, name, rng.choice((34, 42, 50)))


def with_mistake(markup: bytes, rng: random.Random) -> bytes:
    text = unicodedata.normalize("NFD", markup.decode())
    printed, read = rng.choice([tuple(pair) for pair in MISREADINGS if pair[0] in text])
    at = rng.choice([at for at, character in enumerate(text) if character == printed])
    return unicodedata.normalize("NFC", text[:at] + read + text[at + 1 :]).encode()


def texts(result: greekglyph.CorrectedPage) -> list[str]:
    return [line.text for line in result.lines]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--model", type=Path, help="default: the built-in one")
    parser.add_argument("--pages", type=int, default=20, help="in each typeface")
    parser.add_argument("--seed", type=int, default=0)
    options = parser.parse_args()
    model = greekglyph.Model.resolve(options.model)
    correct, rng = partial(greekglyph.correct_page, model=model), random.Random(options.seed)
    print("| Typeface | Words | Changed | Lone mistakes mended | Changes |")
    print("|---|---:|---:|---:|---|")
    for name in FACES:
        words, mended, changes = 0, 0, []
        for markup, image in pages(name, options.pages, options.seed):
            result = correct(markup, image)
            words += sum(len(line.words) for line in result.lines)
            changes += [f"{change.before} → {change.after}" for change in result.changes]
            mended += texts(correct(with_mistake(markup, rng), image)) == texts(result)
        figures = f"{words:,} | {len(changes) / words:.2%} | {mended} of {options.pages}"
        print(f"| {name} | {figures} | {'; '.join(changes[:8])} |")


if __name__ == "__main__":
    main()
