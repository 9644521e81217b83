"""`stats`: from page files to their statistics, and to the pages likeliest to be wrong."""

from dataclasses import dataclass, field
from pathlib import Path
from statistics import fmean

from greekglyph import batch
from greekglyph.correction.model import Model
from greekglyph.errors import FileError
from greekglyph.evaluation.assessment import Assessment
from greekglyph.evaluation.corpus import Corpus
from greekglyph.evaluation.doubts import assess
from greekglyph.evaluation.groups import group_pages
from greekglyph.evaluation.transcription import read_transcription
from greekglyph.formats import no_pages
from greekglyph.formats.discovery import find_pages_or_texts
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
    jobs: int | None = 1,
    progress: Progress = silent,
) -> Statistics:
    """Count what the pages hold and, given a model or a folder of images, rank them."""
    inputs = as_paths(pages)
    files = find_pages_or_texts(inputs)
    members = group_pages(files, group_by) if files and group_by is not None else {}
    job = batch.Job("Reading pages", _prepare, (model, image_folder(images)))
    result = Statistics(Corpus(), {name: Corpus() for name in members})
    for outcome in batch.run(job, batch.plan(files, lambda _: ()), jobs=jobs, progress=progress):
        page, chances, error = outcome.details or (None, [], outcome.error)
        result.warnings.extend(filter(None, [outcome.warning]))
        result.errors.extend(filter(None, [error]))
        if page:
            own = (
                result.groups[name]
                for name, paths in members.items()
                if outcome.task.source in paths
            )
            for corpus in (result.corpus, *own):
                corpus.add(page, only_confirmed)
        if chances:
            result.ranking.append(Estimate(outcome.task.source, len(chances), fmean(chances)))
    if len(result.warnings) == len(files) and not result.corpus.pages:
        raise no_pages(inputs)
    result.ranking.sort(key=lambda estimate: -estimate.wer)
    return result


def _prepare(settings: tuple[Model | PathName | None, Path | None]) -> batch.PageFunction:
    """The details are the page, each word's chance of being wrong, and why there are none."""
    model, images = settings
    judge = None if model is None and images is None else Model.resolve(model)

    def do_page(task: batch.Task) -> batch.Product:
        warnings: list[str] = []
        page = read_transcription(task.source, warnings.append)
        try:
            found = assess(page, judge, images) if judge else Assessment()
        except FileError as error:
            return batch.Product(details=(page, [], str(error)))
        chances = [doubt.chance for line in found.lines for doubt in line]
        if found.warning:
            warnings.append(f"{page.path}: not ranked: {found.warning}")
        return batch.Product(warning="; ".join(warnings), details=(page, chances, ""))

    return do_page
