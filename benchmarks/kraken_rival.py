"""Kraken as a rival on manuscripts: trained by `ketos`, and reading the transcribers' own lines."""

import os
import sys
import unicodedata
from pathlib import Path

from lxml import etree
from processes import Usage, measure
from trials import GREEKGLYPH

BIN = Path(sys.executable).parent
RATE = 1e-3
NETWORK = (
    "[1,48,0,1 Cr3,5,32 Gn8 Mp2,2 Cr3,5,64 Gn8 Mp2,2 Cr3,3,64 Gn8 S1(1x0)1,3 "
    "Lbx200 Do0.1,2 Lbx200 Do]"
)
"""The lines are some 45 pixels high. Kraken's usual network enlarges them to 120, and on a
processor it would need hours to get as far."""


def train(truth: Path, images: Path, work: Path, epochs: int, start: Path | None) -> Usage:
    """From the model in the folder `start` if there is one."""
    lines = _exported(truth, images, work / "lines")
    options = f"-f path -u NFD --quit fixed --epochs {epochs} --lrate {RATE} --schedule cosine"
    options += f" --cos-max {epochs} --warmup 50 --augment --partition 0.92"
    load = ("--load", _weights(start), "--resize", "union") if start else ("--spec", NETWORK)
    threads = os.environ.get("OMP_NUM_THREADS", os.cpu_count())
    ketos = BIN / "ketos", "--seed", 1, "--device", "cpu", "--workers", 0, "--threads", threads
    return measure(*ketos, "train", *options.split(), *load, "-o", work / "model", *lines)


def read(trained: Path, truth: Path, images: Path, output: Path) -> None:
    """The pages of `truth`, with what Kraken reads in the place of each line's text."""
    lines = _exported(truth, images, trained / f"{output.name}-lines")
    pairs = [part for line in lines for part in ("-i", line, line.with_suffix(".txt"))]
    measure(BIN / "kraken", "--device", "cpu", *pairs, "ocr", "-s", "-m", _weights(trained))
    output.mkdir(parents=True, exist_ok=True)
    for path in sorted(truth.glob("*.xml")):
        page = etree.parse(path)
        typed = [each for each in page.iterfind(".//{*}TextLine/{*}TextEquiv/*") if each.text]
        own = [line for line in lines if line.stem.rpartition("_")[0] == path.stem]
        for element, line in zip(typed, own, strict=True):
            text = line.with_suffix(".txt").read_text("utf-8").strip()
            element.text = unicodedata.normalize("NFC", text)
        page.write(output / path.name, encoding="UTF-8", xml_declaration=True)


def _exported(truth: Path, images: Path, folder: Path) -> list[Path]:
    measure(*GREEKGLYPH, "export", truth, "--images", images, "--to", "lines", "-o", folder)
    return sorted(folder.glob("*.png"))


def _weights(trained: Path) -> Path:
    return max((trained / "model").glob("*.safetensors"))
