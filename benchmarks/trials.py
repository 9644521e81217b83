"""One book under one setting: train, correct and score, each in a process of its own."""

import json
import os
import shutil
import subprocess
import sys
import time
from collections.abc import Iterable
from dataclasses import asdict, dataclass, replace
from pathlib import Path
from typing import Any

from lxml import etree

from greekglyph.formats import read_page
from greekglyph.system.files import write_atomically

GREEKGLYPH = (sys.executable, "-m", "greekglyph")


class TrialFailed(Exception):
    """A command of a trial ended in an error."""


@dataclass(frozen=True)
class Training:
    """What a model learns from: an engine's OCR, and all, some or none of the transcriptions."""

    ocr: str
    transcribed: bool = True
    lines: int | None = None
    edition: Path | None = None

    @property
    def name(self) -> str:
        untyped = self.edition.stem if self.edition else "none"
        return f"{self.ocr}-{(self.lines or 'all') if self.transcribed else untyped}"


@dataclass(frozen=True)
class Setting:
    """The OCR to correct, and how its model is trained; None is the built-in model.

    With `from_scans` greekglyph reads the images alone, and the OCR is only compared with that.
    """

    name: str
    ocr: str
    training: Training | None
    options: tuple[object, ...] = ()
    from_scans: bool = False


@dataclass(frozen=True)
class Cost:
    """Seconds of a whole process with its children, start-up included."""

    wall: float
    cpu: float


@dataclass(frozen=True)
class Result:
    book: str
    setting: str
    score: dict[str, float]
    lines_typed: int
    training: Cost | None
    cpu_per_page: float


@dataclass(frozen=True)
class Bench:
    """`data` holds `books/` and `score.py`. What is already under `work` is used again."""

    data: Path
    work: Path
    recorrect: bool = False

    def result(self, book: str, setting: Setting) -> Result:
        source, folder = self.data / "books" / book, self.work / book
        folder.mkdir(parents=True, exist_ok=True)
        record = folder / f"{setting.name}.json"
        model = folder / f"{setting.training.name}.greekglyph" if setting.training else None
        lines_typed, training = 0, None
        if setting.training and model:
            lines_typed, training = _train(source, setting.training, model)
        if not self.recorrect and _is_current(record, model):
            return replace(Result(**_load(record)), training=training)

        record.unlink(missing_ok=True)
        truth, ocr, output = source / "truth" / "test", source / setting.ocr, folder / setting.name
        pages = [ocr / page.name for page in sorted(truth.glob("*.xml"))]
        shutil.rmtree(output, ignore_errors=True)
        command = ["correct", *pages, "--images", source / "images"]
        if setting.from_scans:
            command = ["ocr", *scans_of_test_pages(source, folder)]
        options = [*(["--model", model] if model else []), *setting.options, "-o", output]
        cost = run(record.with_suffix(".log"), *command, *options)
        figures = score(self.data, truth, ocr, output)
        result = Result(book, setting.name, figures, lines_typed, training, cost.cpu / len(pages))
        _save(record, asdict(result))
        return result


def scans_of_test_pages(book: Path, folder: Path) -> list[Path]:
    """Copies that are named as their transcriptions are, since the scorer pairs files by name."""
    (folder := folder / "images").mkdir(parents=True, exist_ok=True)
    copies = []
    for path in sorted((book / "truth/test").glob("*.xml")):
        image = book / "images" / Path(read_page(path).image_name).name
        copies.append(Path(shutil.copyfile(image, folder / f"{path.stem}{image.suffix}")))
    return copies


def score(data: Path, truth: Path, before: Path, after: Path) -> dict[str, float]:
    """The figures of the independent scorer, which is lenient to transcribers' conventions."""
    command = [sys.executable, data / "score.py", truth, before, after, "--json", "--lenient"]
    scored = subprocess.run(list(map(str, command)), capture_output=True, text=True)
    if scored.returncode:
        raise TrialFailed(f"score.py: {_last_line(scored.stderr)}")
    return json.loads(scored.stdout)


def copy_first_lines(pages: Iterable[Path], target: Path, limit: int | None) -> int:
    """Copy PAGE files as if the typist had stopped after `limit` lines; returns the lines kept."""
    shutil.rmtree(target, ignore_errors=True)
    target.mkdir(parents=True)
    kept = 0
    for path in sorted(pages):
        if kept == limit:
            break
        tree = etree.parse(path)
        # A region repeats the text of its lines, and would give away those that are dropped.
        dropped = tree.findall(".//{*}TextRegion/{*}TextEquiv")
        for line in tree.findall(".//{*}TextLine"):
            if kept == limit:
                dropped.append(line)
            elif (line.findtext("{*}TextEquiv/{*}Unicode") or "").strip():
                kept += 1
        for element in dropped:
            if (parent := element.getparent()) is not None:
                parent.remove(element)
        tree.write(target / path.name, encoding="UTF-8", xml_declaration=True)
    return kept


def _train(book: Path, training: Training, model: Path) -> tuple[int, Cost]:
    """The lines typed and the cost of training, which is done only if the model is not there."""
    record = model.with_suffix(".train.json")
    if not (model.exists() and record.exists()):
        record.unlink(missing_ok=True)
        truth, lines = [], 0
        if training.transcribed:
            whole, part = book / "truth" / "train", model.with_suffix(".truth")
            lines = copy_first_lines(whole.glob("*.xml"), part, training.lines)
            truth = [part if training.lines else whole]
        edition = ["--edition", training.edition] if training.edition else []
        options = "--ocr", book / training.ocr, "--images", book / "images", "-o", model
        cost = run(record.with_suffix(".log"), "train", *truth, *edition, *options)
        _save(record, {"lines": lines, "cost": asdict(cost)})
    saved = _load(record)
    return saved["lines"], Cost(**saved["cost"])


def _is_current(record: Path, model: Path | None) -> bool:
    return record.exists() and (not model or record.stat().st_mtime >= model.stat().st_mtime)


def run(log: Path, *arguments: object) -> Cost:
    start, before = time.perf_counter(), os.times()
    with log.open("wb") as output:
        status = subprocess.call([*GREEKGLYPH, *map(str, arguments)], stdout=output, stderr=output)
    wall, after = time.perf_counter() - start, os.times()
    if status:
        said = _last_line(log.read_text(encoding="utf-8", errors="replace"))
        raise TrialFailed(f"{arguments[0]} ended with status {status}: {said}")
    user = after.children_user - before.children_user
    return Cost(wall, user + after.children_system - before.children_system)


def _last_line(text: str) -> str:
    return text.strip().rpartition("\n")[2]


def _load(path: Path) -> dict[str, Any]:
    return json.loads(path.read_text(encoding="utf-8"))


def _save(path: Path, record: dict[str, Any]) -> None:
    write_atomically(path, json.dumps(record, indent=2).encode())
