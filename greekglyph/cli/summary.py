"""What a long run tells its user: each problem as it comes, and a summary at the end."""

import os
import signal
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from datetime import timedelta
from typing import TYPE_CHECKING, NoReturn

import click

from greekglyph.cli.console import complain, counted
from greekglyph.cli.progress import show_progress
from greekglyph.system.progress import Progress

if TYPE_CHECKING:
    from greekglyph.batch import Outcome


@dataclass
class Tally:
    progress: Progress
    remark: str = ""
    """The command's own part of the summary, such as "312 changes"."""
    done: int = 0
    resumed: int = 0
    skipped: int = 0
    failed: int = 0
    started: float = field(default_factory=time.monotonic)
    _said: set[str] = field(default_factory=set)

    def count(self, outcomes: Iterable["Outcome"]) -> Iterator["Outcome"]:
        """Pass the outcomes on, having reported their problems."""
        for outcome in outcomes:
            self.done += outcome.done
            self.resumed += outcome.resumed
            self.failed += bool(outcome.error)
            self.skipped += not (outcome.done or outcome.error)
            # What is wrong with a whole PDF would otherwise be said for each of its pages.
            if (problem := outcome.error or outcome.warning) and problem not in self._said:
                self._said.add(problem)
                complain(problem)
            yield outcome

    def summary(self, verb: str) -> str:
        seconds = time.monotonic() - self.started
        took = f"{seconds:.1f} s" if seconds < 60 else timedelta(seconds=round(seconds))
        parts = [
            self.remark,
            self.resumed and f"{self.resumed:,} already done (--force redoes them)",
            self.skipped and f"{self.skipped:,} skipped",
            self.failed and f"{self.failed:,} failed",
        ]
        rest = ", ".join(part for part in parts if part)
        return f"{verb} {counted(self.done, 'page')} in {took}" + (rest and f": {rest}")


@contextmanager
def follow(verb: str) -> Iterator[Tally]:
    """Show a run's progress, close with its summary, and exit with 1 if it was not a success.

        with follow("Converted") as tally:
            for outcome in tally.count(batch.run(..., progress=tally.progress)):
                ...

    Off a terminal only problems are printed.
    """
    before = signal.signal(signal.SIGTERM, _stop)
    try:
        with no_idle_threads(), show_progress() as progress:
            yield (tally := Tally(progress))
    except KeyboardInterrupt:
        if sys.stderr.isatty():
            complain("stopped; the same command goes on from here")
        raise
    finally:
        signal.signal(signal.SIGTERM, before)
    if sys.stderr.isatty():
        print(tally.summary(verb), file=sys.stderr)
    if tally.failed or not tally.done:
        raise click.exceptions.Exit(1)


@contextmanager
def no_idle_threads() -> Iterator[None]:
    """Libraries that are first loaded in here start no threads, which would only spin and wait."""
    from greekglyph.batch.worker import ONE_THREAD

    added = ONE_THREAD.keys() - os.environ.keys()
    os.environ.update({name: ONE_THREAD[name] for name in added})
    try:
        yield
    finally:
        for name in added:
            os.environ.pop(name, None)


def _stop(number: int, frame: object) -> NoReturn:
    """A polite kill, such as SLURM's at its time limit, clears up as Ctrl-C does."""
    sys.exit(128 + number)
