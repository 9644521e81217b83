"""A job that workers can import. It writes a page in capitals, or misbehaves as the page says."""

import os
import sys
import time
from pathlib import Path

from greekglyph import FileError, batch
from greekglyph.formats import NotAPage, find_pages


def prepare(settings):
    folder, mood = settings
    if mood == "unprepared":
        raise FileError(folder / "model", "is damaged")
    note(folder, "prepared")

    def shout(task):
        text = task.source.read_text()
        details = len(text)
        match text.split():
            case ["die"]:
                os._exit(9)
            case ["die", "once"] if not notes(folder, "died"):
                note(folder, "died")
                os._exit(9)
            case ["raise"]:
                raise ZeroDivisionError("first\nsecond")
            case ["mets"]:
                raise NotAPage(task.source, "is METS")
            case ["print"]:
                os.write(1, b"noise")
            case ["threads"]:
                details = thread_counts()
            case ["wait", name]:
                note(folder, "waiting")
                until(lambda: (folder / name).exists())
        note(folder, "made")
        contents = [text.upper().encode()] * len(task.outputs)
        return batch.Product(contents, details=details, consulted=[folder / "image"])

    return shout


def thread_counts():
    from threadpoolctl import threadpool_info

    return [library["num_threads"] for library in threadpool_info()] + [
        sys.modules["cv2"].getNumThreads()
    ]


def prepare_with_libraries(settings):
    import cv2  # noqa: F401

    return prepare(settings)


def note(folder, event):
    with (folder / f"{event}.log").open("a") as log:
        log.write(f"{os.getpid()}\n")


def notes(folder, event):
    """The process of each such event so far."""
    log = folder / f"{event}.log"
    return [int(line) for line in log.read_text().split()] if log.exists() else []


def until(condition):
    for _ in range(6000):
        if condition():
            return
        time.sleep(0.02)
    raise TimeoutError


def write_pages(folder, *texts):
    (folder / "in").mkdir(exist_ok=True)
    (folder / "image").write_text("ink")
    (folder / "model").write_text("weights")
    for number, text in enumerate(texts):
        (folder / "in" / f"{number:03}.xml").write_text(text)


def run(folder, *, out="out", mood="", prepare=prepare, **options):
    files = find_pages([folder / "in"])
    tasks = batch.plan(files, lambda file: [folder / out / file.relative], in_place=out == "in")
    job = batch.Job("Shouting", prepare, (folder, mood), [folder / "model"])
    return batch.run(job, tasks, folder / out, **options)


def listing(folder):
    """Every file but the record, hidden ones too, with its text."""
    return {f.name: f.read_text() for f in folder.iterdir() if f.name != ".greekglyph-done"}


def main():
    """As a command would, with two jobs."""
    from greekglyph.cli.summary import follow

    try:
        with follow("Shouted") as tally:
            list(tally.count(run(Path(sys.argv[1]), jobs=2, progress=tally.progress)))
    except KeyboardInterrupt:
        sys.exit(130)
