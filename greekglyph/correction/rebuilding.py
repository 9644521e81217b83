"""A page and its ink in, the same text out in the layout that the image shows, and corrected.

The engine's words move to the segments on which their ink is, and are judged there as in any
correction. A page with no words gets all its text from the recogniser: the built-in engine.
"""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np

from greekglyph.correction.changes import Change
from greekglyph.correction.edits import Editor
from greekglyph.correction.line_repair import NEAR_ROW, Homes, pieces, without_doubles
from greekglyph.correction.model import Model
from greekglyph.correction.page import (
    SPURIOUS_CONFIDENCE,
    Options,
    decide_rows,
    shows_text,
    variants,
)
from greekglyph.correction.reranker import Decision, by_row
from greekglyph.correction.rows import Row, Token, placed_words
from greekglyph.correction.segments import read_segments
from greekglyph.document.edited_words import align_edits
from greekglyph.document.geometry import scaled, union
from greekglyph.document.page import Box, Edit, Glyph, Line, Page, Word
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.load import PageInk
from greekglyph.layout.columns import PageGeometry
from greekglyph.layout.furniture import Text
from greekglyph.layout.odd_lines import is_sideways
from greekglyph.layout.order import Placed, in_columns
from greekglyph.layout.regions import find_regions
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.text.conventions import Conventions, plain

FEW_WORDS = 10
"""Beyond so many, half of the engine's words must lie on the image's lines."""
VOUCHED = 0.85
"""An engine's confidence at which its word is kept although we find no type there."""


@dataclass(frozen=True)
class Rebuilt:
    """Each region is its lines, which carry its type. `sources` gives, by the identity of a word,
    the line and place of the engine's word that it is or replaces."""

    regions: list[list[Line]] = field(default_factory=list)
    sources: dict[int, tuple[int, int]] = field(default_factory=dict)
    changes: list[Change] = field(default_factory=list)
    variants: list[Change] = field(default_factory=list)
    warning: str = ""


def rebuild(
    page: Page, ink: PageInk, model: Model, options: Options, is_its_image: bool = False
) -> Rebuilt:
    """Without regions and with a warning, if the image does not show the page's text."""
    threads = 1 if model.glyph_recogniser else options.threads
    segments, geometry = read_segments(ink.ink, model, threads)
    segments = _in_reading_order(segments, geometry)
    tokens = [
        Token(number, place, _scaled(word, *ink.scale))
        for number, line in enumerate(page.lines)
        for place, word in enumerate(placed_words(line))
    ]
    rows, homeless, doubles = _deal(tokens, page, segments, model)
    read = [row for own in rows for row in own if row.tokens]
    is_placed = len(tokens) <= 2 * sum(len(row.tokens) for row in read) + FEW_WORDS
    if not is_its_image and not (is_placed and (not read or shows_text(read, model.language))):
        return Rebuilt(warning="its image does not show this text, so it was left as it is")

    editor = _LineEditor(page, model, options)
    decisions = decide_rows([row for own in rows for row in own], page, ink, model, options)
    decided = {id(own[0].span.row): own for own in by_row(decisions)}
    texts = [
        Text(
            editor.words([(row, decided.get(id(row), [])) for row in own]), each.line_image.baseline
        )
        for each, own in zip(segments, rows, strict=True)
    ]
    kept = [token for token in homeless if _is_real(token.word, model)]
    editor.drop([*doubles, *(token for token in homeless if token not in kept)])
    strays: defaultdict[int, list[Token]] = defaultdict(list)
    for token in kept:
        strays[token.line].append(token)
    apart = []
    for number, own in strays.items():
        line, words = page.lines[number], editor.words([(None, own)])
        if is_sideways(line) or not (box := union(word.box for word in words)):
            apart.append(
                [replace(line, words=editor.in_page_units(words, ink), region_type="other")]
            )
        else:
            texts.append(Text(words, _baseline_of(box, geometry)))

    regions = []
    for region in find_regions(texts, geometry):
        if region.type != "other" or any(
            id(w) in editor.sources for t in region.lines for w in t.words
        ):
            regions.append([_line(text, region.type, editor, ink) for text in region.lines])
    return Rebuilt(regions + apart, editor.sources, editor.changes, variants(decisions, page))


def _in_reading_order(segments: Sequence[Posteriors], page: PageGeometry) -> list[Posteriors]:
    """Numbers and labels come last, lest they stand between the halves of a split word."""
    placed = [Placed.on(each.line_image.baseline, each, page) for each in segments]
    columns = in_columns(placed, page.gutters)
    ordered = [each.content for column in columns for row in column.rows for each in row]
    return sorted(ordered, key=lambda each: sum(map(str.isalpha, each.text)) < 2)


def _deal(
    tokens: Sequence[Token], page: Page, segments: Sequence[Posteriors], model: Model
) -> tuple[list[list[Row]], list[Token], list[Token]]:
    """The rows of each segment; the words that lie on none; and those that repeat other words."""
    homes = Homes(segments)
    dealt: defaultdict[int | None, list[Token]] = defaultdict(list)
    for token in tokens:
        line, box = page.lines[token.line], token.word.box
        is_placed = box and line.located and not is_sideways(line)
        home = homes.of(box, NEAR_ROW) if box and is_placed else None
        dealt[home].append(token)
    boxes = {token[:2]: token.word.box for token in tokens if token.word.box}
    strays = [token.word.box for token in dealt[None] if _is_real(token.word, model)]
    rows, doubles = [], []
    for at, segment in enumerate(segments):
        own, spare = without_doubles(segment, dealt[at], boxes)
        doubles += spare
        is_wanted = own or not _under(segment, strays)
        rows.append(list(pieces(segment, own, boxes, model.alphabet)) if is_wanted else [])
    return rows, dealt[None], doubles


def _under(segment: Posteriors, boxes: Sequence[Box | None]) -> bool:
    line = segment.line_image.baseline
    x = (line.left + line.right) / 2
    return any(box and box.x0 < x < box.x1 and box.y0 < line.middle(x) < box.y1 for box in boxes)


def _is_real(word: Word, model: Model) -> bool:
    """Whether a word on no legible segment is more than an engine's reading of dirt."""
    text = plain(word.text)
    signs = sum(map(str.isalnum, text))
    is_vouched = word.confidence is None or word.confidence > VOUCHED
    is_known = signs > 3 and model.language.known_share(text) == 1
    return word.confirmed or is_known or (is_vouched and signs > (0 if text.isdigit() else 1))


def _baseline_of(box: Box, page: PageGeometry) -> Baseline:
    size = min((box.y1 - box.y0) / 1.5, 3 * page.x_height)
    return Baseline(np.array([box.x0, box.x1]), np.full(2, box.y1 - 0.15 * size), max(size, 1))


class _LineEditor:
    """Makes the words of the new lines, in the image's pixels, and notes where each came from."""

    def __init__(self, page: Page, model: Model, options: Options) -> None:
        self._page, self._caution = page, options.caution
        conventions = Conventions.of((line.text for line in page.lines), model.letter_forms)
        self._editor = Editor(model.alphabet, conventions, (1, 1))
        self.sources: dict[int, tuple[int, int]] = {}
        self.changes: list[Change] = []
        self._alive: list[Word] = []  # so that no identity in `sources` is used twice

    def words(self, rows: Sequence[tuple[Row | None, Sequence]]) -> tuple[Word, ...]:
        words: list[Word] = []
        for row, own in rows:
            if row is None or (row.tokens and not own):
                words += [self._from(token, token.word) for token in (row.tokens if row else own)]
            elif row.tokens:
                words += [word for decision in own for word in self._decided(decision)]
            else:
                read = [
                    w for d in own if self._is_credible(d, len(rows)) for w in self._editor.words(d)
                ]
                self.changes += [
                    Change("", "", w.text, w.confidence or 0) for w in read if self._page.lines
                ]
                words += read
        return tuple(words)

    def drop(self, tokens: Sequence[Token]) -> None:
        for token in tokens:
            line = self._page.lines[token.line].id
            self.changes.append(Change(line, token.word.text, "", SPURIOUS_CONFIDENCE))

    def in_page_units(self, words: Sequence[Word], ink: PageInk) -> tuple[Word, ...]:
        if ink.scale == (1, 1):
            return tuple(words)
        moved = tuple(_scaled(word, 1 / ink.scale[0], 1 / ink.scale[1]) for word in words)
        for old, new in zip(words, moved, strict=True):
            if id(old) in self.sources:
                self.sources[id(new)] = self.sources[id(old)]
        return moved

    def _is_credible(self, decision: Decision, rows: int) -> bool:
        """Beside an engine's words, a stray sign that it passed over is most likely dirt."""
        is_word = sum(map(str.isalnum, decision.reading)) > 1
        return rows == 1 or decision.confidence > (2 * self._caution - 1 if is_word else 0.6)

    def _decided(self, decision: Decision) -> list[Word]:
        tokens = decision.span.tokens
        own = tuple(Token(0, place, token.word) for place, token in enumerate(tokens))
        edits = list(self._editor.edits(replace(decision, span=replace(decision.span, tokens=own))))
        if not edits:
            return [self._from(token, token.word) for token in tokens]
        self.changes += [self._change(edit, tokens) for edit in edits]
        edited = align_edits(Line("", (), tuple(token.word for token in tokens)), edits)
        was = {id(new): token for new, token in zip(edited.words, tokens, strict=True)}
        words = []
        for each in edited.in_order():
            word = each.word
            if each.is_new and each.previous not in ("", word.text):
                word = replace(word, earlier=each.previous)
            words.append(self._from(was[id(each)], word) if id(each) in was else word)
        return words

    def _change(self, edit: Edit, tokens: Sequence[Token]) -> Change:
        before = " ".join(token.word.text for token in tokens[edit.start : edit.stop])
        after = " ".join(word.text for word in edit.words)
        return Change(self._page.lines[tokens[0].line].id, before, after, float(edit.confidence))

    def _from(self, token: Token, word: Word) -> Word:
        self.sources[id(word)] = token[:2]
        self._alive.append(word)
        return word


def _line(text: Text, kind: str, editor: _LineEditor, ink: PageInk) -> Line:
    width, height = ink.ink.shape[::-1]

    def on_page(points: Sequence[tuple[float, float]]) -> tuple[tuple[float, float], ...]:
        inside = np.clip(points, 0, (width - 1, height - 1)) / ink.scale
        return tuple((x, y) for x, y in inside.tolist())

    outline, baseline = on_page(text.baseline.outline()), on_page(text.baseline.points())
    return Line("", outline, editor.in_page_units(text.words, ink), baseline, kind)


def _scaled(word: Word, across: float, down: float) -> Word:
    if across == down == 1:
        return word
    glyphs = tuple(Glyph(g.text, scaled(g.box, across, down), g.confidence) for g in word.glyphs)
    return replace(word, box=scaled(word.box, across, down), glyphs=glyphs)
