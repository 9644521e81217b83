"""One page from end to end: read it again, judge each span, and work out the edits."""

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

import numpy as np
from rapidfuzz.distance import Levenshtein

from greekglyph.correction.abstention import keeping_apart, untaught
from greekglyph.correction.changes import Change
from greekglyph.correction.collation import with_edition
from greekglyph.correction.edits import Editor
from greekglyph.correction.line_repair import RepairedLines, repair_lines
from greekglyph.correction.model import Model
from greekglyph.correction.reranker import (
    UNJUDGED,
    USUAL_CAUTION,
    Decision,
    by_row,
    least_confidence,
)
from greekglyph.correction.rows import Row, Token, line_rows
from greekglyph.correction.same_page import SAME_TEXT, shows_text
from greekglyph.correction.spans import cut_spans
from greekglyph.correction.written_words import decide_written
from greekglyph.detection.drop_capitals import has_drop_capital
from greekglyph.document.geometry import area, bounds, corners, overlap, union
from greekglyph.document.page import Edit, Line, Page
from greekglyph.document.region_types import is_of_type
from greekglyph.imaging.load import PageImage
from greekglyph.recognition.page_reading import PageReader
from greekglyph.text.conventions import is_monotonic, plain
from greekglyph.text.edition import Edition, same_wording
from greekglyph.text.language import words_in
from greekglyph.text.script_choice import ReadText, settled_scripts
from greekglyph.text.unicode import has_greek

PLAINLY_GREEK = 3
"""Known Greek words that a page must show before any of its Latin text is made Greek."""
REPEAT_CONFIDENCE = 0.9
"""The confidence with which a word is removed that only repeats the ink of another."""
SHORT_WORD = 0.3
"""A word of one or two letters that the engine passed over needs this confidence."""
IN_GAP = 0.95
"""With this confidence it needs no longer word beside it, if it fills a gap in an engine's line."""
CLEARLY = 0.7
"""The confidence from which a reading counts as clear, as against an edition."""
BY_CONTEXT = 0.85
"""The confidence in a word whose script was settled by its context."""
SCATTERED = 0.08
"""With this share of faulty lines, a page would gain by having its layout rebuilt."""


@dataclass(frozen=True)
class Options:
    caution: float = USUAL_CAUTION
    skip_regions: Collection[str] = ()
    keep_lines: bool = False
    thorough: bool = False
    """Seek rivals of all but clear, known words, as a proofreader wants them."""
    rebuild_layout: bool = False
    history: bool = True
    """Keep the engine's reading of a corrected word in the file."""
    letters: str = "keep"
    edition: Edition | None = None


@dataclass(frozen=True)
class PageDecisions:
    """The decisions on a page. `warning` says why there are none, if the user should know."""

    decisions: list[Decision] = field(default_factory=list)
    repeats: list[Token] = field(default_factory=list)
    warning: str = ""
    is_unplaced: bool = False
    """The text was not found on the image."""
    is_scattered: bool = False
    """Many lines are in pieces, or run across columns."""


def decide_page(page: Page, reader: PageReader, model: Model, options: Options) -> PageDecisions:
    text = "\n".join(line.text for line in page.lines)
    foreign = not has_greek(text) and not model.reads_latin
    if all(word.confirmed for line in page.lines for word in line.words):
        return PageDecisions(warning="all its text is marked as proofread, so it was left as it is")
    if is_monotonic(text) and not model.hand:
        return PageDecisions(warning="its Greek is monotonic, so it was left as it is")
    rows = line_rows(page.lines, reader)
    read = [row for row in rows.values() if row.tokens]
    if not read or not shows_text(read, model.language):
        cause = "its image does not show this text" if read else "no line was found on its image"
        warning = "" if foreign else f"{cause}, so it was left as it is"
        return PageDecisions(warning=warning, is_unplaced=True)
    repaired = RepairedLines(list(rows.values()), [])
    if not (options.keep_lines or foreign or model.hand):
        repaired = repair_lines(rows, reader)
    decisions = decide_rows(repaired.rows, page, reader.image, model, options)
    if foreign:
        return PageDecisions(decisions)
    closed = _closed_lines(page, options)
    repeats = [t for t in repaired.repeats if t.line not in closed and _is_debris(t, model)]
    repeats = repeats if options.caution <= REPEAT_CONFIDENCE else []
    return PageDecisions(decisions, repeats, is_scattered=repaired.faulty_share > SCATTERED)


def decide_rows(
    rows: Sequence[Row], page: Page, image: PageImage, model: Model, options: Options
) -> list[Decision]:
    """A decision for each span of the rows, unless it is in a region or a script to be left."""
    text = "\n".join(line.text for line in page.lines)
    closed = _closed_lines(page, options)
    rows = [row for row in rows if not _lines(row) & closed]
    is_foreign = text.strip() and not has_greek(text) and not model.reads_latin
    if decoder := model.hand_decoder:
        is_taught = bool(model.summary.lines)
        return [] if is_foreign else decide_written(rows, decoder, is_taught, options.caution)
    if is_monotonic(text):
        return []
    spans = cut_spans(rows, model.alphabet)
    spans = list(with_edition(spans, options.edition)) if options.edition else spans
    scorer = model.scorer(spans)
    decisions = model.reranker.decide_all(spans, scorer, options.caution, options.thorough)
    decisions = [_beside_capital(_spaced(decision), image) for decision in decisions]
    if least_confidence(options.caution) < BY_CONTEXT:
        decisions = list(_in_their_scripts(decisions, model))
    return _only_greek(decisions, model) if is_foreign else decisions


def _in_their_scripts(decisions: Sequence[Decision], model: Model) -> Iterator[Decision]:
    rows = [[ReadText(d.reading, d.span.seen, d.span.engine) for d in r] for r in by_row(decisions)]
    texts = (text for row in settled_scripts(rows, model.language) for text in row)
    for decision, text in zip(decisions, texts, strict=True):
        if text == decision.reading or any(t.word.confirmed for t in decision.span.tokens):
            yield decision
        else:
            yield decision.amended(text, BY_CONTEXT)


def _spaced(decision: Decision) -> Decision:
    text = keeping_apart(decision.reading, decision.span.engine)
    return decision if text == decision.reading else decision.amended(text, decision.confidence)


def variants(decisions: Sequence[Decision], page: Page) -> list[Change]:
    """Where the print clearly differs from an edition: `before` is the edition's reading."""
    return [
        Change(
            page.lines[d.span.tokens[0].line].id if d.span.tokens else "",
            d.span.edition,
            d.reading,
            d.confidence,
        )
        for d in decisions
        if d.span.edition and d.confidence > CLEARLY and not same_wording(d.reading, d.span.edition)
    ]


def _closed_lines(page: Page, options: Options) -> set[int]:
    skipped = options.skip_regions
    return {n for n, line in enumerate(page.lines) if is_of_type(line.region_type, skipped)}


def page_edits(
    page: Page,
    decided: PageDecisions,
    image: PageImage,
    model: Model,
    caution: float = USUAL_CAUTION,
) -> tuple[list[Edit], list[Line]]:
    """The edits of the page's lines, and the lines that the engine lost."""
    editor = Editor(page, model, image.scale)
    edits = [Edit(t.line, t.place, t.place + 1, (), REPEAT_CONFIDENCE) for t in decided.repeats]
    lost = []
    for decisions in by_row(decided.decisions):
        row = decisions[0].span.row
        if row.tokens:
            edits += [edit for decision in decisions for edit in editor.edits(decision)]
        elif words := tuple(w for d in _credible(decisions, caution) for w in editor.words(d)):
            confidence = float(np.mean([word.confidence or 0 for word in words]))
            if row.opening:
                line, place = row.opening
                edits.append(Edit(line, place, place, words, confidence))
            else:
                lost.append(Line("", corners(union(word.box for word in words)), words))
    return list(_merged(edits)), [n for n in lost if not _is_on_unread_line(n, page, decided)]


def _beside_capital(decision: Decision, image: PageImage) -> Decision:
    """A drop capital does not fit in the line's image, so the word that it begins is not judged."""
    span = decision.span
    is_at_risk = span.tokens and span.first == 0 and decision.reading[:2] != span.engine[:2]
    if is_at_risk and has_drop_capital(image.ink, span.row.baseline):
        return Decision(span, span.engine, UNJUDGED)
    return decision


def _is_on_unread_line(line: Line, page: Page, decided: PageDecisions) -> bool:
    """Whether a line that seems lost may be one that the engine has, but that we did not place."""
    placed = {token[:2] for d in decided.decisions for token in d.span.tokens}
    placed |= {token[:2] for token in decided.repeats}
    box = bounds(line.outline)
    for number, other in enumerate(page.lines):
        unread = " ".join(w.text for at, w in enumerate(other.words) if (number, at) not in placed)
        if 2 * len(unread) <= len(other.text):
            continue
        if Levenshtein.normalized_similarity(plain(unread), plain(line.text)) > SAME_TEXT:
            return True
        outer = bounds(other.outline) if other.located else None
        if box and outer and len(unread) > 2 and overlap(box, outer) > area(box) / 2:
            return True
    return False


def _only_greek(decisions: Sequence[Decision], model: Model) -> list[Decision]:
    """On a page with no Greek in its text: the Greek that the engine took for Latin, if plain."""
    greek = [d for d in decisions if d.span.tokens and has_greek(d.reading)]
    words = [w for d in greek if d.confidence > CLEARLY for w in words_in(d.reading) if len(w) > 3]
    if sum(map(model.language.knows, words)) < PLAINLY_GREEK:
        return []
    return [
        d if has_greek(d.reading) else Decision(d.span, d.span.engine, UNJUDGED) for d in decisions
    ]


def _lines(row: Row) -> set[int]:
    return {token.line for token in row.tokens} | set(row.opening[:1] if row.opening else ())


def _is_debris(token: Token, model: Model) -> bool:
    return not untaught(plain(token.word.text), model.alphabet)


def _credible(decisions: Sequence[Decision], caution: float) -> list[Decision]:
    """Of words that the engine passed over: none, unless they read as text and not as dirt."""
    letters = np.array([len("".join(words_in(d.reading))) for d in decisions])
    confidences = np.array([d.confidence for d in decisions])
    floor = least_confidence(caution)
    is_in_gap = decisions[0].span.row.opening and letters.all()
    if is_in_gap and confidences.min() >= max(floor, IN_GAP):
        return list(decisions)
    if letters @ confidences < max(2, caution * letters.sum()):
        return []
    return [
        d
        for d, count in zip(decisions, letters, strict=True)
        if d.confidence >= (floor if count > 2 else max(floor, SHORT_WORD))
    ]


def _merged(edits: Sequence[Edit]) -> Iterator[Edit]:
    """In order, and with no two insertions at one place."""
    ordered = sorted(edits, key=lambda edit: (edit.line, edit.start, edit.stop))
    for (line, start, stop), group in groupby(ordered, lambda e: (e.line, e.start, e.stop)):
        same = list(group)
        words = tuple(word for edit in same for word in edit.words)
        yield Edit(line, start, stop, words, min(edit.confidence for edit in same))
