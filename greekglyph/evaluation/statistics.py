"""`stats`: from page files to their statistics, and to the pages likeliest to be wrong."""

from dataclasses import dataclass, field
from pathlib import Path
from statistics import fmean

from greekglyph.correction.model import Model
from greekglyph.document.page import Page
from greekglyph.errors import FileError
from greekglyph.evaluation.corpus import Corpus
from greekglyph.evaluation.doubts import assess
from greekglyph.evaluation.groups import group_pages
from greekglyph.formats import NotAPage, find_pages, no_pages, read_page
from greekglyph.system.paths import PathName, PathNames, as_paths, image_folder
from greekglyph.system.progress import Progress, silent


@dataclass(frozen=True, slots=True)
class Estimate:
    """`wer` is the share of a page's words that are expected to be wrong."""

    path: Path
    words: int
    wer: float


@dataclass(frozen=True)
class Statistics:
    """`ranking` has the worst page first. `errors` are about files that could not be read."""

    corpus: Corpus
    groups: dict[str, Corpus]
    ranking: list[Estimate] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    errors: list[str] = field(default_factory=list)


def gather_statistics(
    pages: PathNames,
    *,
    group_by: PathName | None = None,
    only_confirmed: bool = False,
    model: Model | PathName | None = None,
    images: PathName | None = None,
    progress: Progress = silent,
) -> Statistics:
    """Count what the pages hold and, given a model or a folder of images, rank them."""
    inputs = as_paths(pages)
    files = find_pages(inputs)
    members = group_pages(files, group_by) if files and group_by is not None else {}
    judge = None if model is None and images is None else Model.resolve(model)
    folder = image_folder(images)
    result = Statistics(Corpus(), {name: Corpus() for name in members})
    others = 0
    for done, file in enumerate(files, 1):
        try:
            page = read_page(file.path)
            own = (result.groups[name] for name, paths in members.items() if file.path in paths)
            for corpus in (result.corpus, *own):
                corpus.add(page, only_confirmed)
            if judge:
                _rank(page, judge, folder, result)
        except NotAPage as error:
            others += 1
            result.warnings.append(f"{error}; skipped")
        except FileError as error:
            result.errors.append(str(error))
        progress("Reading pages", done, len(files))
    if others == len(files):
        raise no_pages(inputs)
    result.ranking.sort(key=lambda estimate: -estimate.wer)
    return result


def _rank(page: Page, model: Model, images: Path | None, result: Statistics) -> None:
    assessment = assess(page, model, images)
    if assessment.warning:
        result.warnings.append(f"{page.path}: not ranked: {assessment.warning}")
    elif chances := [doubt.chance for line in assessment.lines for doubt in line]:
        result.ranking.append(Estimate(page.path, len(chances), fmean(chances)))
