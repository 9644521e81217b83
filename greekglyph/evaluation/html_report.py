"""An evaluation as one HTML file that needs no other."""

import warnings
from base64 import b64encode
from collections.abc import Callable, Iterator, Sequence
from html import escape
from importlib.resources import files
from itertools import groupby
from pathlib import Path

from rapidfuzz.distance import Levenshtein

from greekglyph.batch.record import replacing
from greekglyph.errors import FileError
from greekglyph.evaluation import figures
from greekglyph.evaluation.summary import Evaluation, LinePair
from greekglyph.formats import NotAPage, read_page
from greekglyph.imaging.crops import PagePicture
from greekglyph.system.files import write_atomically
from greekglyph.system.paths import PathName
from greekglyph.system.progress import Progress, silent
from greekglyph.text.alignment import align
from greekglyph.version import __version__

MOST_LINES = 1000
"""A browser labours under more pictures than this."""
MOST_CONFUSIONS = 12
PICTURE_SIZE = (1400, 72)
_POLICY = "default-src 'none'; img-src data:; font-src data:; style-src 'unsafe-inline'"


def write_report(
    result: Evaluation,
    path: PathName,
    *,
    images: PathName | None = None,
    progress: Progress = silent,
    warn: Callable[[str], None] = warnings.warn,
) -> None:
    """Write the figures, and the lines that differ from the truth beside their images.

    Lines whose image cannot be had are shown without it, and `warn` is told once.
    """
    _spare_other_files(Path(path))
    differing = [p for p in result.lines if p.read != p.truth or p.before not in (None, p.truth)]
    worst = sorted(differing, key=lambda pair: -Levenshtein.distance(pair.truth, pair.read))
    kept = set(map(id, worst[:MOST_LINES]))
    shown = [pair for pair in differing if id(pair) in kept]
    pictures, problems = _pictures(shown, None if images is None else Path(images), progress)
    if problems:
        more = f" ({len(problems) - 1} more pages lack theirs)" if problems[1:] else ""
        warn(f"{problems[0]}; the report shows its lines without images{more}")
    lines = list(zip(shown, pictures, strict=True))
    parts = [
        *_head(),
        *_figures(result),
        f"<p>Of {len(differing):,} lines that differ, the {len(shown):,} worst are shown.</p>"
        * (len(shown) < len(differing)),
        *_lines("Lines that differ", [line for line in lines if line[0].read != line[0].truth]),
        *_lines("Lines made right", [line for line in lines if line[0].read == line[0].truth]),
        f"<footer>greekglyph {__version__}</footer></body></html>\n",
    ]
    with replacing(Path(path)):
        write_atomically(Path(path), "\n".join(parts).encode("utf-8", "replace"))


def _spare_other_files(path: Path) -> None:
    """A slip of the arguments must not cost a page, and hOCR has the very suffix of a report."""
    if not path.exists():
        return
    if path.suffix.lower() not in (".html", ".htm"):
        raise FileError(path, "is not an HTML file, so the report is not written over it")
    try:
        read_page(path)
    except NotAPage:
        return
    except FileError:
        if b"ocr_" not in path.read_bytes():
            return
    raise FileError(path, "may be a page of OCR, so the report is not written over it")


def _pictures(
    pairs: Sequence[LinePair], images: Path | None, progress: Progress
) -> tuple[list[bytes | None], list[FileError]]:
    pictures: list[bytes | None] = []
    problems = []
    for _, group in groupby(pairs, lambda pair: pair.page.path):
        on_page = list(group)
        try:
            picture = PagePicture.load(on_page[0].page, images)
            pictures += [picture.line_png(pair.line, PICTURE_SIZE) for pair in on_page]
        except FileError as error:
            problems.append(error)
            pictures += [None] * len(on_page)
        progress("Cutting out lines", len(pictures), len(pairs))
    return pictures, problems


def _head() -> Iterator[str]:
    package = files("greekglyph")
    font = b64encode((package / "review/static/GentiumPlus-Regular.woff2").read_bytes()).decode()
    yield '<!DOCTYPE html>\n<html lang="en"><head><meta charset="utf-8">'
    yield f'<meta http-equiv="Content-Security-Policy" content="{_POLICY}">'
    yield '<meta name="viewport" content="width=device-width"><title>OCR errors</title><style>'
    yield f"@font-face {{ font-family: Greek; src: url(data:font/woff2;base64,{font}); }}"
    yield (package / "evaluation/html_report.css").read_text(encoding="utf-8")
    yield "</style></head><body><h1>OCR errors</h1>"


def _figures(result: Evaluation) -> Iterator[str]:
    yield (
        f"<p>Pages: {result.pages:,}. Lines: {len(result.lines):,}. "
        f"Words: {result.rates.words:,}. Characters: {result.rates.characters:,}.</p>"
    )
    if result.missing:
        names = ", ".join(path.name for path in result.missing)
        yield f"<p>Left out for want of OCR: {escape(names)}.</p>"
    if result.words_outside:
        yield f"<p>Left out, as words on no line of the truth: {result.words_outside:,}.</p>"
    yield '<div class="tables"><div>'
    yield _table(figures.of_rates(result)) + _table(figures.of_kinds(result))
    yield '</div><div class="confusions">'
    yield _table(figures.of_confusions(result, MOST_CONFUSIONS))
    yield "</div></div>"
    yield _table(figures.of_groups(result))


def _table(table: figures.Table) -> str:
    if len(table) < 2:
        return ""
    rows = (
        "".join(f"<{tag}>{escape(cell)}</{tag}>" for cell in row)
        for number, row in enumerate(table)
        for tag in ["td" if number else "th"]
    )
    return "<table>" + "".join(f"<tr>{row}</tr>" for row in rows) + "</table>"


def _lines(title: str, lines: Sequence[tuple[LinePair, bytes | None]]) -> Iterator[str]:
    if lines:
        yield f"<h2>{title} ({len(lines):,})</h2>"
    for pair, png in lines:
        place = escape(f"{pair.page.path} · {pair.line.id}")
        yield f"<figure><figcaption>{place}</figcaption><dl>"
        if png:
            source = f"data:image/png;base64,{b64encode(png).decode()}"
            yield f'<dt>image</dt><dd><img alt="The line as printed" src="{source}"></dd>'
        yield f"<dt>truth</dt><dd>{_marked(align(pair.truth, pair.read), 0)}</dd>"
        if pair.before is not None:
            yield f"<dt>before</dt><dd>{_marked(align(pair.truth, pair.before), 1)}</dd>"
        label = "read" if pair.before is None else "after"
        yield f"<dt>{label}</dt><dd>{_marked(align(pair.truth, pair.read), 1)}</dd></dl></figure>"


def _marked(pairs: Sequence[tuple[str, str]], side: int) -> str:
    """One side of an alignment, with what the other side does not have marked."""
    tag = ("ins", "mark")[side]
    runs = groupby(pairs, lambda pair: pair[0] == pair[1])
    texts = ((same, escape("".join(pair[side] for pair in run))) for same, run in runs)
    return "".join(text if same else f"<{tag}>{text}</{tag}>" for same, text in texts)
