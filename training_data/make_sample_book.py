"""Set, print, wear and scan the sample book, and have Tesseract read it.

    python training_data/make_sample_book.py [-o DIR] [--font GFSArtemisia.otf]

Needs Debian's fonts-gfs-artemisia, tesseract-ocr and tesseract-ocr-grc. It shares no code with
the renderer of the base model's lines, so the book is new to that model in type and in wear.
"""

import argparse
import os
import subprocess
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

import cv2
import numpy as np
import regex
from lxml import etree
from lxml.builder import ElementMaker
from PIL import Image, ImageDraw, ImageFont

HERE = Path(__file__).resolve().parent
ARTEMISIA = Path("/usr/share/fonts/opentype/artemisia/GFSArtemisia.otf")
PAGE_2019 = "http://schema.primaresearch.org/PAGE/gts/pagecontent/2019-07-15"
SEED = 1904
TRAINING_PAGES = 2
LINES_ON_A_PAGE = 40

# Lengths are in pixels of the finished scan. The type is drawn larger, then reduced.
OVERSAMPLING = 3
X_HEIGHT = 20
MEASURE, MARGIN, INDENT, LEADING = 1060, 90, 44, 56
ABOVE_BASELINE, BELOW_BASELINE, BESIDE_LINE = 38, 16, 8
LEAST_SPACE, LOOSE_SPACE = 12, 17
WIDTH, HEIGHT = MEASURE + 2 * MARGIN, LINES_ON_A_PAGE * LEADING + 2 * MARGIN
LETTER_JITTER = 0.45
INK_SPREAD = 1.1
SKEW_DEGREES = 0.3, 0.8
SPECKS = 260
INK_PER_BREAK = 36  # square pixels

# How far the threshold of ink wanders (0 is paper, 1 is ink), by the size of the patches.
UNEVENNESS = {160: 0.035, 14: 0.04, 2: 0.06}
INK_THRESHOLD = 0.41

# A word breaks after a vowel, before consonants that can begin a word; else between consonants.
_VOWEL = r"[αεηιουωάέήίόύώϊϋΐΰ\u1f00-\u1fbc\u1fc2-\u1fcc\u1fd0-\u1fdb\u1fe0-\u1fe3\u1fe6-\u1ffc]"
_ONSET = r"(?:σ?[πτκφθχ][ρλν]?|[βγ][ρλν]?|δρ?|σ[μβ]?|[πκ]τ|[φχ]θ|μν?|[ζλνξρψ])"
_SYLLABLE = regex.compile(rf"{_VOWEL}\p{{L}}*?(?={_ONSET}{_VOWEL})")
_AFTER_PREFIX = regex.compile(r"^(?:ἐξ|ἐκ|συν)(?=\p{L}{4})")


@dataclass(frozen=True)
class SetLine:
    """A line of type: its words, where it starts, and the width of its spaces."""

    words: tuple[str, ...]
    indent: float
    space: float


def load_font(path: Path) -> ImageFont.FreeTypeFont:
    _, top, _, bottom = ImageFont.truetype(path, 1000).getbbox("κ")
    size = 1000 * X_HEIGHT * OVERSAMPLING / (bottom - top)
    return ImageFont.truetype(path, size, layout_engine=ImageFont.Layout.BASIC)


def width_of(text: str, font: ImageFont.FreeTypeFont) -> float:
    return sum(font.getlength(letter) for letter in text) / OVERSAMPLING


def break_points(word: str) -> list[int]:
    """Where a word may be hyphenated, last first."""
    points = {syllable.end() for syllable in _SYLLABLE.finditer(word)}
    if prefix := _AFTER_PREFIX.match(word):
        points = {point for point in points if point > prefix.end()} | {prefix.end()}
    letters = len(word.rstrip(".,·]"))
    return sorted((point for point in points if 2 <= point <= letters - 3), reverse=True)


def set_paragraph(text: str, font: ImageFont.FreeTypeFont) -> Iterator[SetLine]:
    """Justified lines, hyphenated where the spaces would otherwise gape."""

    def space(words: Sequence[str]) -> float:
        return (MEASURE - indent - width_of("".join(words), font)) / max(len(words) - 1, 1)

    indent = INDENT
    line: list[str] = []
    for word in text.split():
        if space([*line, word]) < LEAST_SPACE:
            for point in break_points(word) if space(line) > LOOSE_SPACE else ():
                if space([*line, word[:point] + "-"]) >= LEAST_SPACE:
                    line.append(word[:point] + "-")
                    word = word[point:]
                    break
            yield SetLine(tuple(line), indent, space(line))
            indent, line = 0, []
        line.append(word)
    yield SetLine(tuple(line), indent, min(space(line), LOOSE_SPACE))


def print_page(
    lines: Sequence[SetLine], font: ImageFont.FreeTypeFont, rng: np.random.Generator
) -> tuple[np.ndarray, np.ndarray]:
    """The ink of a page from 0 to 1, and the four corners of each line."""
    sheet = Image.new("L", (WIDTH * OVERSAMPLING, HEIGHT * OVERSAMPLING))
    draw = ImageDraw.Draw(sheet)
    outlines = []
    for row, line in enumerate(lines):
        x, baseline = MARGIN + line.indent, MARGIN + ABOVE_BASELINE + row * LEADING
        left = x - BESIDE_LINE
        for letter in " ".join(line.words):
            at = (np.array([x, baseline]) + rng.normal(0, LETTER_JITTER, 2)) * OVERSAMPLING
            draw.text(tuple(at), letter, fill=255, font=font, anchor="ls")
            x += line.space if letter == " " else width_of(letter, font)
        right, top, bottom = x + BESIDE_LINE, baseline - ABOVE_BASELINE, baseline + BELOW_BASELINE
        outlines.append([(left, top), (right, top), (right, bottom), (left, bottom)])
    return np.asarray(sheet.reduce(OVERSAMPLING), dtype=np.float32) / 255, np.array(outlines)


def wear(ink: np.ndarray, rng: np.random.Generator) -> np.ndarray:
    """Chip the type, spot the paper, and let the ink spread."""
    ink = ink.copy()
    for y, x in rng.choice(np.argwhere(ink > 0.5), int(ink.sum()) // INK_PER_BREAK):
        dx, dy = rng.integers(-3, 4, 2)
        cv2.line(ink, (int(x - dx), int(y - dy)), (int(x + dx), int(y + dy)), 0, 1)
    for x, y in rng.integers(0, (WIDTH, HEIGHT), (SPECKS, 2)):
        radii = int(rng.integers(1, 3)), int(rng.integers(1, 3))
        cv2.ellipse(ink, (int(x), int(y)), radii, rng.uniform(0, 180), 0, 360, 1, -1)
    return cv2.GaussianBlur(ink, (0, 0), INK_SPREAD)


def scan(
    ink: np.ndarray, outlines: np.ndarray, rng: np.random.Generator
) -> tuple[Image.Image, np.ndarray]:
    """A slightly crooked black-and-white image of the page, and the outlines turned with it."""
    angle = rng.uniform(*SKEW_DEGREES) * rng.choice([-1, 1])
    turn = cv2.getRotationMatrix2D((WIDTH / 2, HEIGHT / 2), angle, 1)
    threshold = np.full(ink.shape, INK_THRESHOLD)
    for patch, strength in UNEVENNESS.items():
        coarse = rng.normal(0, strength, (HEIGHT // patch, WIDTH // patch))
        threshold += cv2.resize(coarse, (WIDTH, HEIGHT), interpolation=cv2.INTER_CUBIC)
    paper = cv2.warpAffine(ink, turn, (WIDTH, HEIGHT)) < threshold.clip(0.1, 0.9)
    return Image.fromarray(paper), cv2.transform(outlines, turn).round().astype(int)


def transcription(image_name: str, lines: Sequence[SetLine], outlines: np.ndarray) -> bytes:
    page = ElementMaker(namespace=PAGE_2019, nsmap={None: PAGE_2019})

    def coords(points: Sequence[Sequence[int]]) -> etree._Element:
        return page.Coords(points=" ".join(f"{x},{y}" for x, y in points))

    (x0, y0), (x1, y1) = outlines.min(axis=(0, 1)), outlines.max(axis=(0, 1))
    region = page.TextRegion(
        coords([(x0, y0), (x1, y0), (x1, y1), (x0, y1)]), id="text", type="paragraph"
    )
    for number, (line, outline) in enumerate(zip(lines, outlines, strict=True), start=1):
        text = page.TextEquiv(page.Unicode(" ".join(line.words)))
        region.append(page.TextLine(coords(outline), text, id=f"l{number}"))
    # The schema asks for dates; fixed ones let a rebuild give the same bytes.
    epoch = "1970-01-01T00:00:00"
    root = page.PcGts(
        page.Metadata(
            page.Creator(Path(__file__).name), page.Created(epoch), page.LastChange(epoch)
        ),
        page.Page(region, imageFilename=image_name, imageWidth=str(WIDTH), imageHeight=str(HEIGHT)),
    )
    return etree.tostring(root, encoding="UTF-8", xml_declaration=True, pretty_print=True)


def read_with_tesseract(image: Path) -> bytes:
    """ALTO for the page. Run beside the image, Tesseract records its name without a folder."""
    return subprocess.check_output(
        ["tesseract", image.name, "stdout", "-l", "grc", "alto"],
        cwd=image.parent,
        env=os.environ | {"OMP_THREAD_LIMIT": "1"},
    )


def make_book(folder: Path, font: ImageFont.FreeTypeFont) -> None:
    paragraphs = (HERE / "sample_book.txt").read_text(encoding="utf-8").split("\n\n")
    lines = [line for paragraph in paragraphs for line in set_paragraph(paragraph, font)]
    for part in ("images", "ocr", "truth/train", "truth/test"):
        (folder / part).mkdir(parents=True, exist_ok=True)
    for number, first in enumerate(range(0, len(lines), LINES_ON_A_PAGE), start=1):
        rng = np.random.default_rng([SEED, number])
        on_page = lines[first : first + LINES_ON_A_PAGE]
        ink, outlines = print_page(on_page, font, rng)
        picture, outlines = scan(wear(ink, rng), outlines, rng)
        image, name = folder / "images" / f"page{number}.png", f"page{number}.xml"
        picture.save(image, dpi=(300, 300), optimize=True)
        truth = folder / "truth" / ("train" if number <= TRAINING_PAGES else "test")
        (truth / name).write_bytes(transcription(image.name, on_page, outlines))
        (folder / "ocr" / name).write_bytes(read_with_tesseract(image))


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("-o", "--output", type=Path, default=HERE / "sample_book", metavar="DIR")
    parser.add_argument("--font", type=Path, default=ARTEMISIA, help="GFS Artemisia Regular")
    options = parser.parse_args()
    if not options.font.is_file():
        parser.error(f"{options.font} is missing: install fonts-gfs-artemisia, or give --font")
    make_book(options.output, load_font(options.font))
