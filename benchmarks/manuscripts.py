"""Train on typed pages of manuscripts, read their test pages, and print the scores as Markdown.

GREEKGLYPH_DATA names the folder that holds `manuscripts/` and `score.py`. What is in the work
folder is reused, so after a change to the code use a new one.
"""

import argparse
import json
import os
import shutil
import subprocess
import sys
from collections.abc import Callable, Iterator
from dataclasses import asdict, dataclass
from pathlib import Path

import kraken_rival
from processes import Usage, measure
from tables import markdown
from trials import GREEKGLYPH, copy_first_lines

ROOT = Path(__file__).resolve().parent.parent
DATA = Path(os.environ.get("GREEKGLYPH_DATA", ROOT.parent / "shared"))
KRAKEN_EPOCHS = {25: 40, 100: 20, 400: 12}
"""By the lines typed."""
PRETRAINING_EPOCHS = 10


@dataclass(frozen=True)
class Trial:
    """The pages of a set whose names begin with `prefix`, and so many typed lines at most."""

    collection: str
    prefix: str = ""
    lines: int | None = None

    @property
    def name(self) -> str:
        return f"{self.prefix.strip('_') or self.collection}-{self.lines or 'all'}"

    @property
    def images(self) -> Path:
        return DATA / "manuscripts" / self.collection / "images"

    def pages(self, part: str) -> list[Path]:
        return sorted((self.images.parent / "truth" / part).glob(f"{self.prefix}*.xml"))


SETS = Trial("eparchos"), Trial("barocci")
CURVE = [Trial("barocci", "barocci132_", lines) for lines in KRAKEN_EPOCHS]
"""The manuscript with the most typed lines, which are fewer than 400."""
FEW_LINES = [Trial("barocci", f"barocci{number}_", 79) for number in (31, 102, 184)]


class Work:
    """A trial's folder, with its typed pages, its test pages and their images."""

    def __init__(self, trial: Trial, top: Path) -> None:
        self.trial, self.folder = trial, top / trial.name
        self.typed, self.test, self.scans = (self.folder / n for n in ("typed", "test", "scans"))
        for folder in (self.test, self.scans):
            folder.mkdir(parents=True, exist_ok=True)
        self.lines = copy_first_lines(trial.pages("train"), self.typed, trial.lines)
        for path in trial.pages("test"):
            shutil.copy(path, self.test)
            shutil.copy(next(trial.images.glob(f"{path.stem}.*")), self.scans)

    def once(self, name: str, run: Callable[[], Usage]) -> Usage:
        if not (path := self.folder / f"{name}.json").exists():
            path.write_text(json.dumps(asdict(run())))
        return Usage(**json.loads(path.read_text()))

    def train(self) -> Usage:
        given = self.typed, "--images", self.trial.images, "-o", self.folder / "hand.greekglyph"
        return self.once("training", lambda: measure(*GREEKGLYPH, "train", *given))

    def model(self, is_trained: bool) -> tuple[object, ...]:
        return ("--model", self.folder / "hand.greekglyph") if is_trained else ()

    def read(self, is_trained: bool) -> str:
        output = self.folder / ("read" if is_trained else "untrained")
        given = self.scans, "--engine", "builtin", *self.model(is_trained), "-o", output
        measure(*GREEKGLYPH, "ocr", *given)
        return f"{self.score(output)['cer_after']:.1f}"

    def adapted(self) -> str:
        measure(*GREEKGLYPH, "ocr", self.scans, "--adapt", "-o", output := self.folder / "adapted")
        return f"{self.trial.name} with --adapt: {self.score(output)['cer_after']:.1f}"

    def kraken(self, start: "Work | None", epochs: int) -> Usage:
        own, before = self.folder / "kraken", start.folder / "kraken" if start else None
        return self.once(
            "kraken", lambda: kraken_rival.train(self.typed, self.trial.images, own, epochs, before)
        )

    def corrected(self, engine: Path, is_trained: bool) -> str:
        output = self.folder / f"{engine.name}-corrected-{is_trained}"
        given = engine, "--images", self.trial.images, *self.model(is_trained), "-o", output
        measure(*GREEKGLYPH, "correct", *given, "--force")
        score = self.score(engine, output)
        return f"{score['cer_after']:.1f} ({score['right_words_broken_pct']:.1f})"

    def score(self, *folders: Path) -> dict[str, float]:
        flags = ["--json", "--lenient", *["--unmarked"] * (self.trial.collection == "barocci")]
        command = [sys.executable, DATA / "score.py", self.test, *folders, *flags]
        return json.loads(subprocess.check_output(list(map(str, command))))


def trained(trials: list[Trial], top: Path) -> str:
    def rows() -> Iterator[list[str]]:
        for work in (Work(trial, top) for trial in trials):
            seconds = f"{work.train().wall:.0f}"
            yield [work.trial.name, str(work.lines), work.read(False), work.read(True), seconds]

    heads = ["Set", "Typed lines", "CER untrained, %", "CER trained, %", "Training, s"]
    return markdown(heads, rows())


def beside_kraken(top: Path) -> str:
    """Kraken first learns the codex that our base model has seen, and then the typed lines."""
    codex = Work(SETS[0], top)
    pretraining = codex.kraken(None, PRETRAINING_EPOCHS)

    def rows() -> Iterator[list[str]]:
        for work in (Work(trial, top) for trial in CURVE):
            ours, theirs = work.train(), work.kraken(codex, KRAKEN_EPOCHS[work.trial.lines or 0])
            if not (read := work.folder / "by-kraken").exists():
                kraken_rival.read(work.folder / "kraken", work.test, work.trial.images, read)
            yield [
                str(work.lines),
                work.read(True),
                f"{ours.wall:.0f} ({ours.cpu:.0f})",
                f"{work.score(read)['cer_after']:.1f}",
                f"{theirs.wall:.0f} ({theirs.cpu:.0f})",
                *(work.corrected(read, is_trained) for is_trained in (True, False)),
            ]

    heads = ["Typed lines", "CER, %", "Training, s (CPU)", "Kraken's CER", "Its training"]
    heads += ["After `correct` (% of right words broken)", "The same, untrained"]
    return f"{markdown(heads, rows())}\n\nKraken's pretraining: {pretraining.cpu:.0f} CPU s"


def main() -> None:
    parts: dict[str, Callable[[Path], str]] = {
        "sets": lambda top: trained(list(SETS), top),
        "few": lambda top: trained(FEW_LINES, top),
        "adapt": lambda top: Work(SETS[1], top).adapted(),
        "kraken": beside_kraken,
    }
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--parts", nargs="+", choices=parts, default=list(parts))
    parser.add_argument("--work", type=Path, default=ROOT / "build/manuscripts", metavar="DIR")
    options = parser.parse_args()
    for part in options.parts:
        print(parts[part](options.work), end="\n\n", flush=True)


if __name__ == "__main__":
    main()
