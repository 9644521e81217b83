"""Progress bars for a terminal."""

import sys
from collections.abc import Iterator
from contextlib import contextmanager

from greekglyph.system.progress import Progress, silent


@contextmanager
def show_progress() -> Iterator[Progress]:
    """A bar on stderr for each stage, with the time left; nothing if stderr is not a terminal."""
    if not sys.stderr.isatty():
        yield silent
        return

    from rich import progress
    from rich.console import Console

    bars = progress.Progress(
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TimeRemainingColumn(elapsed_when_finished=True),
        console=Console(stderr=True, markup=False, emoji=False, highlight=False, soft_wrap=True),
        # Output that the user sent to a file must not be drawn on the terminal instead.
        redirect_stdout=sys.stdout.isatty(),
    )
    stages: dict[str, progress.TaskID] = {}

    def report(stage: str, done: int, total: int) -> None:
        if stage not in stages:
            stages[stage] = bars.add_task(stage, total=total)
        elif done < bars.tasks[stages[stage]].completed:
            bars.reset(stages[stage])
        bars.update(stages[stage], completed=done, total=total)

    with bars:
        yield report
