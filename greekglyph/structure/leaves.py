"""A book's files in, its printed pages out, each with its lines set level.

These are the working copies that the other modules fill in. Lengths are in the file's own unit.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from statistics import median

from greekglyph.document.book import BookPage, Milestone, Typing
from greekglyph.document.geometry import bounds, share_across
from greekglyph.document.line_parts import LEFT, RIGHT, joined, part
from greekglyph.document.page import NO_NUMBERS, Box, Line, Word
from greekglyph.document.spreads import fold_of
from greekglyph.document.turning import Turn
from greekglyph.structure.roles import MARGIN, ROLES, open_roles

BELOW_BASELINE = 0.25
"""The share of a line's height that lies under its baseline."""
SAME_ROW = 0.45
"""Lines stand side by side if their baselines differ by less than this share of their height."""

Span = tuple[float, float]


@dataclass(eq=False, slots=True)
class Row:
    """A line on the level page. `spans` are its words' ends, `y` its baseline, `size` its height.

    A line with no place on the page has the size 0. `block` is the number of its region.
    """

    line: Line
    spans: list[Span]
    y: float
    size: float
    block: int
    allowed: tuple[str, ...]
    role: str
    is_final: bool = False
    """Its role, its extent and its region are to stay as they are."""
    part: int = 0
    speaker: int = 0
    """How many of its first words are the label of a speech."""
    number: str = ""
    is_number_printed: bool = False
    is_proven: bool = False
    """It is a printed number, and the sequence bears it out."""
    is_shared: bool = False
    """Another speaker has begun its verse."""
    is_continued: bool = False
    """It is the end of a verse that was too long for its line."""
    beside: "Row | None" = None
    """Of marginal matter: the line by which it stands."""
    is_reference: bool = False
    """Of marginal matter: it has become a line's number or a milestone, and so is not a note."""
    milestones: list[Milestone] = field(default_factory=list)

    @property
    def words(self) -> tuple[Word, ...]:
        return self.line.words

    @property
    def text(self) -> str:
        return self.line.text

    @property
    def left(self) -> float:
        return self.spans[0][0]

    @property
    def right(self) -> float:
        return self.spans[-1][1]

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def label(self) -> str:
        """Its speaker's, as printed."""
        return " ".join(word.text for word in self.words[: self.speaker])

    @property
    def is_label(self) -> bool:
        """It holds a speaker's name and nothing else."""
        return self.speaker == len(self.words)

    def is_level_with(self, other: "Row") -> bool:
        return abs(self.y - other.y) < SAME_ROW * max(self.size, other.size)

    def gap_to(self, other: "Row") -> float:
        """Across the page. It is negative if one reaches over the other."""
        return max(self.left - other.right, other.left - self.right)

    def gap_before(self, at: int) -> float:
        return self.spans[at][0] - self.spans[at - 1][1]

    def mend(self, at: int, text: str) -> None:
        """Respell a word, keeping what was read. A word that a person confirmed stays."""
        word = self.words[at]
        if not word.confirmed and text != word.text:
            earlier = word.earlier or word.text
            new = replace(word, text=text, glyphs=(), earlier=None if earlier == text else earlier)
            self.line = replace(self.line, words=(*self.words[:at], new, *self.words[at + 1 :]))

    def cut(self, at: int, side: int) -> "Row":
        """Take off the words before or from the place `at`, by their `side`, as a new row."""
        before, after = self.words[at - 1].box, self.words[at].box
        x = (before.x1 + after.x0) / 2 if before and after else self.spans[at][0]
        halves = {LEFT: range(at), RIGHT: range(at, len(self.words))}
        line, spans = self.line, self.spans
        taken, kept = halves[side], halves[-side]
        self.line, self.spans = part(line, kept, x, -side), spans[kept.start : kept.stop]
        piece = replace(part(line, taken, x, side), id="", numbers=NO_NUMBERS)
        own = spans[taken.start : taken.stop]
        return Row(piece, own, self.y, self.size, self.block, self.allowed, self.role)

    def take_in(self, other: "Row") -> None:
        """Become one line with a piece that stands beside it."""
        first, second = sorted((self, other), key=lambda row: row.left)
        whole = joined(first.line, second.line)
        self.line = replace(whole, id=self.line.id, numbers=self.line.numbers)
        self.spans = first.spans + second.spans


@dataclass(eq=False)
class Leaf:
    """One printed page: a file's page, or one half of it if it is a spread.

    `source` is the place of that file's page in the book, and `turn` has set it upright.
    """

    page: BookPage
    source: int
    turn: Turn
    rows: list[Row]
    number: str = ""
    value: int | None = None
    """Its number, as a count."""
    follows_gap: bool = False
    """The page before it is missing."""
    part: int = 0

    def with_role(self, *roles: str) -> list[Row]:
        return [row for row in self.rows if row.role in roles]


def leaves_of(pages: Sequence[BookPage]) -> list[Leaf]:
    leaves = []
    for source, page in enumerate(pages):
        turn = Turn(_quarters(page), page.size or (0, 0))
        rows = list(_rows(page, turn))
        fold = fold_of([(row.left, row.right) for row in rows if row.size], turn.new_size)
        halves = [rows]
        if fold is not None:
            left = [row for row in rows if row.left + row.right < 2 * fold]
            halves = [left, [row for row in rows if row not in left]]
        leaves += [Leaf(page, source, turn, half) for half in halves]
    return leaves


def _quarters(page: BookPage) -> int:
    """The turns that make its baselines run from left to right."""
    ends = [(n.baseline[0], n.baseline[-1]) for block in page.blocks for n in block if n.baseline]
    across, down = (sum(last[axis] - first[axis] for first, last in ends) for axis in (0, 1))
    if not page.size or abs(across) >= abs(down):
        return 2 if page.size and across < 0 else 0
    return 1 if down > 0 else 3


def _rows(page: BookPage, turn: Turn) -> Iterator[Row]:
    lines = [(at, turn.line(line)) for at, block in enumerate(page.blocks) for line in block]
    slope = _slope([line for _, line in lines])
    is_only_type = len({line.region_type for _, line in lines}) == 1
    for block, line in lines:
        kind, box = line.region_type, bounds(line.outline) if line.located else None
        allowed = open_roles(kind, page.typing, is_only_type)
        is_final = kind in ROLES and page.typing is Typing.FINAL
        role = allowed[0] if len(allowed) == 1 else kind
        if box is None or box.x1 <= box.x0 or box.y1 <= box.y0:
            spans = [(0.0, 0.0)] * len(line.words)
            yield Row(line, spans, 0, 0, block, (role,), role, is_final=True)
            continue
        size, middle = _height(line, box, slope), (box.y0 + box.y1) / 2
        y = middle + (0.5 - BELOW_BASELINE) * size - slope * (box.x0 + box.x1) / 2
        if line.baseline:
            y = sum(py - slope * px for px, py in line.baseline) / len(line.baseline)
        boxes = [word.box for word in line.words if word.box]
        if len(boxes) < len(line.words):
            boxes = list(share_across(box, [word.text for word in line.words]))
        spans = [(each.x0 + slope * middle, each.x1 + slope * middle) for each in boxes]
        yield Row(line, spans, y, size, block, allowed, role, is_final)


def _slope(lines: Sequence[Line]) -> float:
    """Of the long lines: by their baselines, or else by their first and last words."""
    slopes = []
    for line in lines:
        boxes = [word.box for word in line.words if word.box] if not line.baseline else []
        ends = line.baseline or [((b.x0 + b.x1) / 2, (b.y0 + b.y1) / 2) for b in boxes]
        if len(line.words) > 3 and ends and ends[-1][0] > ends[0][0]:
            slopes.append((ends[-1][1] - ends[0][1]) / (ends[-1][0] - ends[0][0]))
    return median(slopes or [0.0])


def _height(line: Line, box: Box, slope: float) -> float:
    """The mean thickness of its outline. An upright box around a sloping line has the rise too."""
    corners = pairwise((*line.outline, line.outline[0]))
    area = abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in corners)) / 2
    width, height = box.x1 - box.x0, box.y1 - box.y0
    if 0 < area < 0.99 * width * height:
        return area / width
    return max(height - abs(slope) * width, height / 2)


def is_hinted_margin(row: Row) -> bool:
    """Whether the line finder, or whoever typed the regions, took it for marginal matter."""
    return row.line.region_type == MARGIN or (MARGIN in row.allowed and row.allowed != ROLES)
