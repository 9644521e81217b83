"""`greekglyph stats`."""

import json
import textwrap
from collections import Counter
from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import click

from greekglyph.cli.console import aligned, complain
from greekglyph.cli.declaring import Argument, Option
from greekglyph.cli.options import Images, Jobs, ModelFile
from greekglyph.cli.progress import show_progress

if TYPE_CHECKING:
    from greekglyph.evaluation.corpus import Corpus
    from greekglyph.evaluation.statistics import Statistics

WORDS_SHOWN = 20
GLYPHS_SHOWN = 40
PAGES_SHOWN = 20


def stats(
    pages: Annotated[list[Path], Argument(metavar="PAGES...", help="Files or folders.")],
    plots: Annotated[
        Path | None, Option(metavar="DIR", help="Draw the frequencies here, as PNG files.")
    ] = None,
    group_by: Annotated[
        str | None,
        Option(
            metavar="folder|manuscript|CSV",
            help="Count each subfolder or manuscript apart too, or each group in a CSV file of "
            "page and group.",
        ),
    ] = None,
    confirmed: Annotated[
        bool, Option("--confirmed", help="Count only the lines confirmed in `review`.")
    ] = False,
    model: ModelFile = None,
    images: Images = None,
    as_json: Annotated[
        bool, Option("--json", help="Print JSON, with every frequency and every page.")
    ] = False,
    jobs: Jobs = None,
) -> None:
    """Count lines, words and characters, and say which glyphs are lacking.

    With --model or --images it also reads the images, and ranks the pages by their estimated
    word error rate. That needs no transcription.
    """
    from greekglyph.evaluation.statistics import gather_statistics

    with show_progress() as progress:
        result = gather_statistics(
            pages,
            group_by=group_by,
            only_confirmed=confirmed,
            model=model,
            images=images,
            jobs=jobs,
            progress=progress,
        )
    for problem in (*result.warnings, *result.errors):
        complain(problem)
    if not result.corpus.pages and result.errors:
        raise click.exceptions.Exit(1)
    if as_json:
        print(json.dumps(_as_json(result), ensure_ascii=False, indent=2))
    else:
        print(*_as_text(result), sep="\n")
    if plots is not None:
        from greekglyph.evaluation.corpus_plots import plot_corpus

        drawn = plot_corpus(result.corpus, result.groups, plots)
        if not as_json:
            print("\nDrew", ", ".join(map(str, drawn)))
    if result.errors:
        raise click.exceptions.Exit(1)


def _as_json(result: "Statistics") -> dict[str, object]:
    report = _corpus_as_json(result.corpus)
    if result.groups:
        report["groups"] = {name: _corpus_as_json(own) for name, own in result.groups.items()}
    if result.ranking:
        report["ranking"] = [
            {"page": str(page.path), "words": page.words, "estimated_wer": page.wer}
            for page in result.ranking
        ]
    return report


def _corpus_as_json(corpus: "Corpus") -> dict[str, object]:
    return {
        "pages": corpus.pages,
        "lines": corpus.lines,
        "words": corpus.words,
        "characters": corpus.characters,
        "word_frequencies": dict(corpus.vocabulary.most_common()),
        "letter_frequencies": dict(corpus.letters.most_common()),
        "glyph_frequencies": dict(corpus.glyphs.most_common()),
        "lacking": corpus.lacking,
        "rare": corpus.rare,
    }


def _as_text(result: "Statistics") -> Iterator[str]:
    from greekglyph.evaluation.corpus import FEW

    corpus = result.corpus
    headings = ["", "pages", "lines", "words", "distinct", "characters", "words/line", "chars/line"]
    parts = [*result.groups.items(), ("All", corpus)]
    yield from aligned([headings, *([name, *_sizes(part)] for name, part in parts)])
    yield from _commonest("Commonest words", corpus.vocabulary, WORDS_SHOWN)
    yield from _commonest("Without stop words", corpus.content_words, WORDS_SHOWN)
    yield from _commonest("Greek letters", corpus.letters, GLYPHS_SHOWN)
    yield from _commonest("Commonest glyphs", corpus.glyphs, GLYPHS_SHOWN)
    yield from _by_kind("Lacking", corpus.lacking)
    yield from _by_kind(f"Seen fewer than {FEW} times", corpus.rare)
    if result.ranking:
        worst = result.ranking[:PAGES_SHOWN]
        rows = ([str(page.path), f"{page.words:,}", f"{page.wer:.1%}"] for page in worst)
        yield ""
        yield from aligned([["Pages, worst first", "words", "estimated WER"], *rows])
        if more := len(result.ranking) - len(worst):
            yield f"and {more:,} more: --json lists them all"


def _sizes(corpus: "Corpus") -> list[str]:
    counts = corpus.pages, corpus.lines, corpus.words, len(corpus.vocabulary), corpus.characters
    means = (count / max(corpus.lines, 1) for count in (corpus.words, corpus.characters))
    return [*(f"{count:,}" for count in counts), *(f"{mean:.1f}" for mean in means)]


def _commonest(title: str, counts: Counter[str], most: int) -> Iterator[str]:
    if counts:
        yield f"\n{title}"
        # A no-break space keeps each count on the line of its word.
        entries = "   ".join(f"{text}\xa0{count:,}" for text, count in counts.most_common(most))
        yield _wrapped(entries).replace("\xa0", " ")


def _by_kind(title: str, glyphs: Mapping[str, list[str]]) -> Iterator[str]:
    if any(glyphs.values()):
        yield f"\n{title}"
        yield from (_wrapped(f"{kind}: {' '.join(own)}") for kind, own in glyphs.items() if own)


def _wrapped(text: str) -> str:
    return textwrap.fill(text, 96, initial_indent="  ", subsequent_indent="  ")
