"""Results as Markdown tables, and as a plot of error rate against lines typed."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from statistics import fmean

from matplotlib.figure import Figure
from trials import Result

_SCORES = {
    "cer_before": "CER before, %",
    "cer_after": "CER after, %",
    "labels_right_before": "Labels right before, %",
    "labels_right_after": "Labels right after, %",
    "errors_removed_pct": "Errors removed, %",
    "right_words_broken_pct": "Right words broken, %",
}
_HEADS = *_SCORES.values(), "Training, wall s", "Training, CPU s", "CPU s a page"
_DECIMALS = 2, 2, 1, 1, 1, 2, 0, 0, 2


def book_table(results: Sequence[Result]) -> str:
    """One setting, book by book, with the mean over the books."""
    rows = [[result.book, *_cells(_figures(result))] for result in results]
    return markdown(["Book", *_HEADS], [*rows, ["**mean**", *_cells(_means(results))]])


def summary_table(results: Mapping[str, Sequence[Result]]) -> str:
    """A row for each setting: its means, and the books on which it did worst."""
    rows = []
    for setting, books in results.items():
        least = min(books, key=lambda result: result.score["errors_removed_pct"])
        most = max(books, key=lambda result: result.score["right_words_broken_pct"])
        *rates, removed, broken = _cells(_means(books))[: len(_SCORES)]
        worst_removed = f"{least.score['errors_removed_pct']:.1f} ({least.book})"
        worst_broken = f"{most.score['right_words_broken_pct']:.2f} ({most.book})"
        rows.append(
            [setting, str(len(books)), *rates, removed, worst_removed, broken, worst_broken]
        )
    *heads, last = _SCORES.values()
    return markdown(["Setting", "Books", *heads, "Worst book", last, "Worst book"], rows)


def lines_table(results: Mapping[str, Sequence[Result]]) -> str:
    """The character error rate of each book, uncorrected and under each amount of typing."""
    rows = []
    for book, trials in _by_book(results).items():
        after = {trial.setting: f"{trial.score['cer_after']:.2f}" for trial in trials}
        before = f"{trials[0].score['cer_before']:.2f}"
        rows.append([book, before, *(after.get(setting, "") for setting in results)])
    heads = ["all lines" if name == "ocr-lines" else name.replace("-", " ") for name in results]
    return markdown(["CER, %", "uncorrected", *heads], rows)


def plot_lines(results: Mapping[str, Sequence[Result]], path: Path) -> None:
    """Draw each book's error rate against the lines typed, from its uncorrected rate at 0."""
    figure = Figure(figsize=(8, 4.5), layout="constrained")
    axes = figure.subplots()
    for book, trials in _by_book(results).items():
        points = sorted((trial.lines_typed, trial.score["cer_after"]) for trial in trials)
        lines, rates = zip((0, trials[0].score["cer_before"]), *points, strict=True)
        axes.plot(lines, rates, marker="o", markersize=4, label=book, clip_on=False)
    axes.set(xlabel="Lines typed (0: the uncorrected OCR)", ylabel="Character error rate, %")
    axes.set(xlim=(0, None), ylim=(0, None))
    axes.grid(alpha=0.3)
    figure.legend(loc="outside right upper", frameon=False)
    path.parent.mkdir(parents=True, exist_ok=True)
    figure.savefig(path, dpi=130)


def _by_book(results: Mapping[str, Sequence[Result]]) -> dict[str, list[Result]]:
    books: dict[str, list[Result]] = {}
    for trials in results.values():
        for trial in trials:
            books.setdefault(trial.book, []).append(trial)
    return books


def _figures(result: Result) -> list[float | None]:
    training = (result.training.wall, result.training.cpu) if result.training else (None, None)
    return [*(result.score[name] for name in _SCORES), *training, result.cpu_per_page]


def _means(results: Sequence[Result]) -> list[float | None]:
    columns = zip(*map(_figures, results), strict=True)
    return [None if None in column else fmean(column) for column in columns]


def _cells(figures: Sequence[float | None]) -> list[str]:
    return [
        "" if figure is None else f"{figure:.{decimals}f}"
        for figure, decimals in zip(figures, _DECIMALS, strict=True)
    ]


def markdown(heads: Sequence[str], rows: Iterable[Sequence[str]]) -> str:
    rule = ["---", *["---:"] * (len(heads) - 1)]
    return "\n".join(f"| {' | '.join(row)} |" for row in (heads, rule, *rows))
