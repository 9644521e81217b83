"""The lines of a book's text, by the numbers that a note may name them by."""

from collections import defaultdict
from collections.abc import Sequence

from greekglyph.document.page import Word
from greekglyph.structure.leaves import Leaf, Row
from greekglyph.structure.lemmas import is_quoted
from greekglyph.structure.roles import TEXT
from greekglyph.structure.wording import bare

ON_PAGE, NEAR_PAGE = 1.5, 0.5
"""What it gains an entry to name a line on its own page, and on one near it."""


class Places:
    """`order` has each line's place in `rows`, and `anywhere` the lines that have each number."""

    def __init__(self, leaves: Sequence[Leaf]) -> None:
        self._leaves = leaves
        self.rows = [row for leaf in leaves for row in leaf.with_role(*TEXT) if not row.is_label]
        self.rows.sort(key=lambda row: row.part)
        self.order = {row: at for at, row in enumerate(self.rows)}
        self._on_page = [_numbered(leaf) for leaf in leaves]
        self.anywhere: dict[str, list[Row]] = defaultdict(list)
        for row in self.rows:
            if row.number and not (row.is_shared or row.is_continued):
                self.anywhere[row.number].append(row)

    def near(self, page: int) -> list[tuple[str, Row, float]]:
        """The numbered lines of a page and of those around it, and what it gains to name each."""
        found = [(number, row, ON_PAGE) for number, row in self._on_page[page]]
        for others in (range(page - 1, max(page - 3, -1), -1), range(page + 1, page + 2)):
            for at in others:
                if at == len(self._leaves) or self._leaves[max(at, at + (at < page))].follows_gap:
                    break
                found += [(number, row, NEAR_PAGE) for number, row in self._on_page[at]]
        return found

    def text(self, row: Row, lines: int = 2, before: int = 0) -> str:
        """The bare letters of so many lines from a row, and of some before it."""
        at = self.order[row]
        return "".join(bare(each.text) for each in self.rows[max(0, at - before) : at + lines])

    def line_with(self, quoted: Sequence[Word], row: Row, lines: int) -> Row | None:
        """Of so many lines from a row, the first that has these words."""
        following = self.rows[self.order[row] : self.order[row] + lines]
        return next((each for each in following if is_quoted(quoted, self.text(each, 1))), None)


def _numbered(leaf: Leaf) -> list[tuple[str, Row]]:
    rows = [row for row in leaf.with_role(*TEXT) if not row.is_label]
    lines = [(n.number, n) for n in rows if n.number and not (n.is_shared or n.is_continued)]
    return lines + [(m.number, n) for n in rows for m in n.milestones if m.unit == "section"]
