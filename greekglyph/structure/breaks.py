"""A place where a book's numbers do not count on, for a person to look at."""

from typing import NamedTuple

from greekglyph.structure.leaves import Leaf, Row


class Break(NamedTuple):
    """`page` is the place of its file's page in the book, and `line` the id of a line there."""

    page: int
    line: str
    message: str
    is_gap: bool = False
    """It is in the numbers of the pages."""

    @classmethod
    def at(cls, leaf: Leaf, row: Row | None, what: str) -> "Break":
        ids = (each.line.id for each in (row, row and row.beside, *leaf.rows) if each)
        where = f"page {leaf.number}: " if leaf.number else "this page: "
        return cls(leaf.source, next(filter(None, ids), ""), where + what)
