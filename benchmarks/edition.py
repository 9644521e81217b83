"""What a digital edition does for the three editions of Ajax, beside typing and beside neither.

The altered edition has another ending on every fifth word, and must not be believed. With the
`--work` folder of accuracy.py, its models are used again.
"""

import argparse
import os
import random
import re
import shutil
from pathlib import Path

from accuracy import ROOT, SETTINGS
from lxml import etree
from rapidfuzz.fuzz import partial_ratio
from tables import markdown
from trials import Bench, Setting, Training, score

from greekglyph.formats.markup.tree import remove
from greekglyph.text.unicode import without_marks

BOOKS = ("lobeck", "schneidewin", "jebb")
ENDINGS = {"ς": "ν", "ν": "ς", "ι": "ν", "α": "ε", "ε": "α", "ω": "ο", "η": "α"}
SHORTEST_VERSE, SAME_VERSE = 15, 85
"""Letters; and the likeness to the edition, of 100, at which a line counts as a verse."""


def altered(edition: Path, target: Path) -> Path:
    rng, tree = random.Random(0), etree.parse(edition)

    def alter(word: re.Match[str]) -> str:
        last = ENDINGS.get(word[0][-1], word[0][-1]) if rng.random() < 0.2 else word[0][-1]
        return word[0][:-1] + last

    for element in tree.iterfind(".//{*}body//*"):
        element.text = re.sub(r"\w{3,}", alter, element.text or "")
        element.tail = re.sub(r"\w{3,}", alter, element.tail or "")
    tree.write(target, encoding="utf-8")
    return target


def verses(truth: Path, edition: Path, target: Path) -> Path:
    """A copy of the transcriptions with only the lines that the edition has."""

    def letters(text: str) -> str:
        return re.sub(r"[\W\d]", "", without_marks(text).lower())

    text = letters(etree.tostring(etree.parse(edition), method="text", encoding="unicode"))
    shutil.rmtree(target, ignore_errors=True)
    target.mkdir()
    for path in truth.glob("*.xml"):
        tree = etree.parse(path)
        for line in tree.findall(".//{*}TextLine"):
            own = letters(line.findtext("{*}TextEquiv/{*}Unicode") or "")
            if len(own) < SHORTEST_VERSE or partial_ratio(own, text) < SAME_VERSE:
                remove(line)
        tree.write(target / path.name, encoding="utf-8")
    return target


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--work", type=Path, default=ROOT / "build/accuracy")
    bench = Bench(
        Path(os.environ.get("GREEKGLYPH_DATA", ROOT.parent / "shared")), parser.parse_args().work
    )
    bench.work.mkdir(parents=True, exist_ok=True)
    edition = bench.data / "editions/ajax.xml"
    settings = [SETTINGS["no-transcription"], SETTINGS["ocr-lines"]] + [
        Setting(name, "ocr-lines", Training("ocr-lines", False, edition=path), ("--edition", path))
        for name, path in (
            ("edition", edition),
            ("altered", altered(edition, bench.work / "altered.xml")),
        )
    ]
    rows = []
    for book in BOOKS:
        source, folder = bench.data / "books" / book, bench.work / book
        whole = [bench.result(book, setting).score for setting in settings]
        truth = verses(source / "truth/test", edition, folder / "verses")
        has_verse = any(b"<TextLine" in path.read_bytes() for path in truth.iterdir())
        parts = [
            score(bench.data, truth, source / "ocr-lines", folder / s.name)
            for s in settings
            if has_verse
        ]
        for lines, scores in (("verse", parts), ("all", whole))[not has_verse :]:
            cells = ("{cer_after:.2f} ({right_words_broken_pct:.2f})".format_map(s) for s in scores)
            rows.append([f"{book}, {lines}", *cells])
    print(markdown(["CER (right words broken), %", *(s.name for s in settings)], rows))


if __name__ == "__main__":
    main()
