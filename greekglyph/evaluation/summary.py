"""Evaluating files of OCR against files of transcriptions."""

import warnings
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path

from greekglyph.document.matching import Match, match_lines
from greekglyph.document.page import Line, Page
from greekglyph.errors import FileError
from greekglyph.evaluation.groups import group_pages
from greekglyph.evaluation.transcription import read_transcription
from greekglyph.formats import NotAPage, PageFile
from greekglyph.formats.discovery import find_pages_or_texts
from greekglyph.formats.pairing import pair_files
from greekglyph.system.paths import PathName, PathNames, as_paths
from greekglyph.system.progress import Progress, silent
from greekglyph.text.alignment import words_read_right
from greekglyph.text.conventions import plain
from greekglyph.text.error_rates import ErrorRates, error_rates
from greekglyph.text.unicode import bare_text, fold, replace_lookalikes


@dataclass(frozen=True, slots=True)
class LinePair:
    """A line of the truth and what was read there, with all texts folded as they were compared."""

    page: Page = field(repr=False)
    line: Line = field(repr=False)
    truth: str
    read: str
    before: str | None = None
    is_scattered: bool = False


@dataclass(frozen=True, slots=True)
class Evaluation:
    """The errors of some OCR, and of the OCR from before correction if that was given.

    `missing` has the truth files left out for want of OCR. `words_outside` counts the OCR's words
    that lie on no line of the truth, which cannot be judged and are not errors. `groups` has the
    same figures for each group of pages, if any were asked for.
    """

    rates: ErrorRates
    before: ErrorRates | None
    words_fixed: int | None
    words_broken: int | None
    words_outside: int
    pages: int
    missing: tuple[Path, ...]
    lines: tuple[LinePair, ...] = field(repr=False)
    groups: Mapping[str, "Evaluation"] = field(default_factory=dict, repr=False)

    @property
    def cer(self) -> float:
        """The character error rate, as a fraction."""
        return self.rates.cer

    @property
    def wer(self) -> float:
        """The word error rate, as a fraction."""
        return self.rates.wer

    @property
    def out_of_order(self) -> float:
        """The fraction of lines that the OCR gives in pieces, too early, or across columns."""
        return sum(pair.is_scattered for pair in self.lines) / max(len(self.lines), 1)

    @property
    def errors_removed(self) -> float | None:
        """The net fraction of character errors that went; None if none are known from before."""
        if self.before is None or not self.before.character_errors:
            return None
        return 1 - self.rates.character_errors / self.before.character_errors


def evaluate(
    truth: PathNames,
    ocr: PathNames,
    *,
    before: PathNames | None = None,
    group_by: PathName | None = None,
    unmarked: bool = False,
    progress: Progress = silent,
    warn: Callable[[str], None] = warnings.warn,
) -> Evaluation:
    """Compare OCR with transcriptions. Each input is a file, a folder or a list of them.

    `before` is the same OCR as it was before correction. `group_by` is "folder", "manuscript", or
    a CSV file of page and group. With `unmarked` only letters, digits and spaces are compared.
    Raises `FileError` if a page cannot be read, or if there is nothing to compare.
    A file in Beta Code is converted to Greek, and named to `warn`.
    """
    truths = as_paths(truth)
    files, named = find_pages_or_texts(truths), truths[0] if truths else "truth"
    if not files:
        raise FileError(named, "holds no page files")
    sources = [as_paths(source) for source in (ocr, before) if source is not None]
    counterparts = [_counterparts(truths, files, source) for source in sources]
    groups = {} if group_by is None else group_pages(files, group_by)

    lines: list[LinePair] = []
    missing: list[Path] = []
    outside: dict[Path, int] = {}
    for page in _transcriptions(truths, files, progress, warn):
        if not all(page.path in found for found in counterparts):
            missing.append(page.path)
            continue
        readings = (read_transcription(found[page.path], warn) for found in counterparts)
        matches = [match_lines(page, reading) for reading in readings]
        lines += line_pairs(page, matches, unmarked)
        outside[page.path] = matches[0].words_outside
    if not lines:
        raise FileError(named, "no transcribed line is on a page that has OCR")

    parts = {
        name: _summed(
            own,
            [count for path, count in outside.items() if path in paths],
            [path for path in missing if path in paths],
        )
        for name, paths in groups.items()
        if (own := [pair for pair in lines if pair.page.path in paths])
    }
    return replace(_summed(lines, list(outside.values()), missing), groups=parts)


def _summed(
    lines: Sequence[LinePair], outside_by_page: Sequence[int], missing: Sequence[Path]
) -> Evaluation:
    earlier = fixed = broken = None
    if lines[0].before is not None:
        earlier = error_rates((pair.truth, pair.before or "") for pair in lines)
        fixed, broken = _fixed_and_broken(lines)
    return Evaluation(
        rates=error_rates((pair.truth, pair.read) for pair in lines),
        before=earlier,
        words_fixed=fixed,
        words_broken=broken,
        words_outside=sum(outside_by_page),
        pages=len(outside_by_page),
        missing=tuple(missing),
        lines=tuple(lines),
    )


def _transcriptions(
    truth: list[Path], files: Sequence[PageFile], progress: Progress, warn: Callable[[str], None]
) -> Iterator[Page]:
    for done, file in enumerate(files, start=1):
        try:
            yield read_transcription(file.path, warn)
        except NotAPage:
            # Exports keep other XML, such as METS, beside their pages.
            if file.path in truth:
                raise
        progress("Comparing pages", done, len(files))


def _counterparts(truth: list[Path], files: list[PageFile], ocr: list[Path]) -> dict[Path, Path]:
    if len(truth) == len(ocr) == 1 and truth[0].is_file() and ocr[0].is_file():
        return {files[0].path: ocr[0]}
    pairs = pair_files(files, find_pages_or_texts(ocr))
    if not pairs:
        raise FileError(ocr[0] if ocr else "ocr", f"no page has the name of a page in {truth[0]}")
    return pairs


def line_pairs(page: Page, matches: Sequence[Match], unmarked: bool = False) -> Iterator[LinePair]:
    for index, line in enumerate(page.lines):
        typed = fold(line.text)
        # A look-alike in the OCR is an error, unless the transcriber typed the very same word.
        meant = {word: fold(replace_lookalikes(word)) for word in typed.split()}
        if meant:
            texts = typed, *(fold(match.texts[index]) for match in matches)
            spelt = (" ".join(meant.get(w, w) for w in t.split()) for t in texts)
            truth, read, *before = (bare_text(plain(t)) if unmarked else t for t in spelt)
            is_scattered = index in matches[0].scattered
            yield LinePair(page, line, truth, read, next(iter(before), None), is_scattered)


def _fixed_and_broken(lines: Sequence[LinePair]) -> tuple[int, int]:
    fixed = broken = 0
    for pair in lines:
        was = words_read_right(pair.truth, pair.before or "")
        now = words_read_right(pair.truth, pair.read)
        fixed += len(now - was)
        broken += len(was - now)
    return fixed, broken
