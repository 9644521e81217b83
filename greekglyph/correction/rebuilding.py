"""An engine's page and our reading of its image in, the engine's text out in our lines, corrected.

The engine's words move to the lines on which their ink is, and are judged there as in any
correction. A word is dropped only if it repeats another's ink or lies on none.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import groupby

import cv2
import numpy as np

from greekglyph.correction.assignment import (
    NEAR_LINE,
    BoxedToken,
    assign,
    boxed,
    rows_of,
    without_repeats,
)
from greekglyph.correction.changes import Change
from greekglyph.correction.edits import Editor
from greekglyph.correction.model import Model
from greekglyph.correction.page import REPEAT_CONFIDENCE, Options, decide_rows, variants
from greekglyph.correction.reranker import Decision, by_row, least_confidence
from greekglyph.correction.rows import Row, Token, placed_words
from greekglyph.correction.same_page import shows_text
from greekglyph.detection.odd_lines import is_sideways
from greekglyph.document.edited_words import align_edits
from greekglyph.document.geometry import area, corners, overlap, scaled_line, scaled_word, union
from greekglyph.document.page import Edit, Line, Page, Word, WordStyle
from greekglyph.document.turning import Turn
from greekglyph.formats.detection import open_reader
from greekglyph.formats.editing import Document
from greekglyph.formats.relayout import with_regions
from greekglyph.formats.steps import HANDWRITING, LAYOUT
from greekglyph.imaging.load import PageImage
from greekglyph.layout.order import NARROWEST_COLUMN
from greekglyph.layout.regions import LineOfWords
from greekglyph.recognition.legibility import LineReading
from greekglyph.recognition.page_reading import PageReader, unread_word
from greekglyph.recognition.styles import word_styles

FEW_WORDS = 10
"""Beyond so many, half of the engine's words must lie on the image's lines."""
LINE_INK = (2.1, 1.0)
"""A line's marks and tails reach so many x-heights above and below its baseline."""
COVERED = 0.25
"""The engine has a drop capital if its words' boxes overlap it by this share."""
LONE_SIGN = 0.6
"""A single sign that the engine passed over needs this confidence, since most are dirt."""


@dataclass(frozen=True)
class Rebuilt:
    """Each region is its lines, which carry its type. `sources` gives, by the identity of a word,
    the line and place of the engine's word that it is or replaces."""

    regions: list[list[Line]] = field(default_factory=list)
    sources: dict[int, tuple[int, int]] = field(default_factory=dict)
    changes: list[Change] = field(default_factory=list)
    variants: list[Change] = field(default_factory=list)
    warning: str = ""
    is_manuscript: bool = False


def rebuild(
    page: Page, reader: PageReader, model: Model, options: Options, is_its_image: bool = False
) -> Rebuilt:
    """Without regions and with a warning, if the image does not show the page's text."""
    image, editor = reader.image, _LineEditor(page, model, options)
    tokens = [
        Token(number, place, scaled_word(word, *image.scale))
        for number, line in enumerate(page.lines)
        for place, word in enumerate(placed_words(line))
    ]
    is_level = [line.located and not is_sideways(line) for line in page.lines]
    words = boxed([token for token in tokens if is_level[token.line]], (1, 1))
    placed = {word.token[:2] for word in words}
    aside = _with_own_ink([t for t in tokens if t[:2] not in placed], page, reader, editor)
    rows_by_line, unassigned = _rows(words, aside, reader, editor)
    rows = [row for own in rows_by_line.values() for row in own]
    shared = [row for row in rows if row.tokens]
    is_placed = len(tokens) <= 2 * sum(len(row.tokens) for row in shared) + FEW_WORDS
    if not is_its_image and not (is_placed and (not shared or shows_text(shared, model.language))):
        return Rebuilt(warning="its image does not show this text, so it was left as it is")

    decisions = decide_rows(rows, page, image, model, options)
    decided = {id(own[0].span.row): own for own in by_row(decisions)}
    lines: dict[LineReading, Sequence[Word]] = {}
    for line, own in rows_by_line.items():
        read = [word for row in own for word in editor.words(row, decided.get(id(row), []))]
        capital = reader.reading.drop_capitals.get(line.line)
        if capital and not _is_covered(capital, words):
            read = [*editor.added([capital]), *read]
        is_unread = not read and id(own[0]) in decided
        lines[line] = [unread_word(line)] if is_unread else read
    styles = iter(word_styles([(w, line.posteriors) for line, own in lines.items() for w in own]))
    found = [
        LineOfWords(tuple(editor.styled(word, next(styles)) for word in own), line.line)
        for line, own in lines.items()
    ]

    # What lies on none of our lines keeps the engine's line: as text, or else apart from it.
    apart = []
    for run in _runs(
        _with_own_ink([word.token for word in unassigned], page, reader, editor), editor
    ):
        reading = reader.read_given([editor.in_page_units(run, image)]).get(0)
        if reading and (reading.is_text or any(word.confirmed for word in run.words)):
            found.append(LineOfWords(run.words, reading.line))
        else:
            apart.append([run])
    regions = [*reader.reading.regions(found), *apart]
    regions = [[editor.in_page_units(line, image) for line in region] for region in regions]
    for number, group in groupby(aside, lambda token: token.line):
        given = replace(page.lines[number], words=editor.unchanged(group), region_type="other")
        regions.append([replace(given, words=editor.in_page_units(given, image).words)])
    rebuilt = Rebuilt(regions, editor.sources, editor.changes, variants(decisions, page))
    return replace(rebuilt, is_manuscript=reader.reading.is_manuscript)


def relaid(document: Document, rebuilt: Rebuilt, turn: Turn | None, to: str = "") -> Document:
    """The file with the rebuilt regions, turned so, in the format `to` or its own."""
    step = HANDWRITING if rebuilt.is_manuscript else LAYOUT
    data = with_regions(document.reader, rebuilt.regions, rebuilt.sources, turn, to, [step])
    return Document(open_reader(document.reader.markup.path, data))


def _is_covered(capital: Word, words: Sequence[BoxedToken]) -> bool:
    box = capital.box
    return box is None or sum(overlap(word.box, box) for word in words) > COVERED * area(box)


def _rows(
    words: Sequence[BoxedToken], aside: Sequence[Token], reader: PageReader, editor: "_LineEditor"
) -> tuple[dict[LineReading, list[Row]], list[BoxedToken]]:
    """The rows of each of our lines, and the words that lie on none.

    The words `aside` are set sideways or have no place. What we read on their ink is left out.
    """
    lines = reader.reading.lines
    assigned: defaultdict[int | None, list[BoxedToken]] = defaultdict(list)
    places = assign(words, [line.baseline for line in lines], NEAR_LINE)
    for word, place in zip(words, places, strict=True):
        assigned[place].append(word)
    taken = [union(t.word.box for t in own) for _, own in groupby(aside, lambda t: t.line)]
    rows = {}
    for place, line in enumerate(lines):
        x = line.baseline.left + line.baseline.width / 2
        y = line.baseline.middle(x)
        if assigned[place] or not any(b and b.x0 < x < b.x1 and b.y0 < y < b.y1 for b in taken):
            own, repeats = without_repeats(line.posteriors, assigned[place])
            rows[line] = list(rows_of(line.posteriors, own, reader.alphabet))
            editor.drop(repeats)
    return rows, assigned[None]


def _with_own_ink(
    tokens: Sequence[Token], page: Page, reader: PageReader, editor: "_LineEditor"
) -> list[Token]:
    """Of words that are on none of our lines, those to keep.

    The others are dropped: they lie on blank paper, or mostly on the ink of our long lines.
    """
    if not tokens:
        return []
    ink, unread, kept = reader.image.ink, reader.image.ink.copy(), []
    for line in (each.baseline for each in reader.reading.lines):
        if line.width > NARROWEST_COLUMN * line.x_height:
            cv2.fillPoly(unread, [np.array(line.outline(*LINE_INK), np.int32)], 0)
    for token in tokens:
        if (box := token.word.box) and page.lines[token.line].located and not token.word.confirmed:
            x0, y0, x1, y1 = (max(0, round(each)) for each in box)
            whole, own = (np.count_nonzero(n[y0 : y1 + 1, x0 : x1 + 1]) for n in (ink, unread))
            if 2 * own <= whole:
                editor.drop([token])
                continue
        kept.append(token)
    return kept


def _runs(tokens: Sequence[Token], editor: "_LineEditor") -> Iterator[Line]:
    """A line of the type `other` for each run of the words."""
    for _, run in groupby(enumerate(tokens), lambda each: (each[1].line, each[1].place - each[0])):
        own = editor.unchanged(token for _, token in run)
        yield Line("", corners(union(word.box for word in own)), own, region_type="other")


class _LineEditor:
    """Makes the words of the new lines, in the image's pixels, and notes where each came from."""

    def __init__(self, page: Page, model: Model, options: Options) -> None:
        self._page, self._caution = page, options.caution
        self._editor = Editor(page, model, (1, 1))
        self.sources: dict[int, tuple[int, int]] = {}
        self.changes: list[Change] = []
        self._alive: list[Word] = []  # so that no identity in `sources` is used twice

    def words(self, row: Row, decisions: Sequence[Decision]) -> Sequence[Word]:
        """A row with no decisions was not to be judged."""
        if row.tokens:
            return (
                [w for d in decisions for w in self._decided(d)]
                if decisions
                else self.unchanged(row.tokens)
            )
        # A whole line is text, however badly it reads. Beside the engine's words it may be dirt.
        credible = (d for d in decisions if not row.opening or self._is_credible(d))
        return self.added([word for decision in credible for word in self._editor.words(decision)])

    def added(self, words: Sequence[Word]) -> Sequence[Word]:
        """Words that the engine does not have."""
        if self._page.lines:
            self.changes += [Change("", "", word.text, word.confidence or 0) for word in words]
        return words

    def unchanged(self, tokens: Iterable[Token]) -> tuple[Word, ...]:
        return tuple(self._from(token, token.word) for token in tokens)

    def drop(self, tokens: Sequence[Token]) -> None:
        for token in tokens:
            line = self._page.lines[token.line].id
            self.changes.append(Change(line, token.word.text, "", REPEAT_CONFIDENCE))

    def in_page_units(self, line: Line, image: PageImage) -> Line:
        moved = scaled_line(line, 1 / image.scale[0], 1 / image.scale[1])
        for old, new in zip(line.words, moved.words, strict=True):
            self._in_place_of(old, new)
        return moved

    def styled(self, word: Word, style: WordStyle) -> Word:
        return self._in_place_of(word, replace(word, style=style)) if any(style) else word

    def _in_place_of(self, old: Word, new: Word) -> Word:
        if id(old) in self.sources:
            self.sources[id(new)] = self.sources[id(old)]
            self._alive.append(new)
        return new

    def _is_credible(self, decision: Decision) -> bool:
        is_word = sum(map(str.isalnum, decision.reading)) > 1
        return decision.confidence > (least_confidence(self._caution) if is_word else LONE_SIGN)

    def _decided(self, decision: Decision) -> Sequence[Word]:
        tokens = decision.span.tokens
        own = tuple(Token(0, place, token.word) for place, token in enumerate(tokens))
        edits = list(self._editor.edits(replace(decision, span=replace(decision.span, tokens=own))))
        if not edits:
            return self.unchanged(tokens)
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
