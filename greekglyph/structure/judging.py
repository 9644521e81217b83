"""A book's pages in, its structure out: each line's role and number, and the text in its order.

The steps run in the order in which they need each other. Roles come from the network. Page numbers
show where pages are missing, which the counting of lines must know. Notes come last, since they
name the lines by their numbers.
"""

from collections import Counter
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from itertools import groupby

from greekglyph.document.book import Block, BookPage, Paragraph, Typing
from greekglyph.document.page import Line
from greekglyph.structure.breaks import Break
from greekglyph.structure.cast import find_speakers, mend_labels
from greekglyph.structure.composing import Composer
from greekglyph.structure.leaves import Leaf, Row, leaves_of
from greekglyph.structure.line_numbers import number_lines
from greekglyph.structure.margins import attach_margins, cut_margins, keep_marks_out, mend_hyphens
from greekglyph.structure.milestones import find_milestones
from greekglyph.structure.page_numbers import number_pages
from greekglyph.structure.parallel import find_parts
from greekglyph.structure.regions import Region, gather_pieces, regions_of
from greekglyph.structure.role_network import give_roles


@dataclass(frozen=True)
class Structure:
    """`regions` has those of each leaf. `sources` has the line with which each paragraph begins."""

    leaves: Sequence[Leaf]
    regions: Sequence[Sequence[Region]]
    paragraphs: Sequence[Paragraph]
    sources: dict[Paragraph, Row]
    breaks: Sequence[Break]

    def printed_pages(self, is_wanted: Callable[[Region], bool]) -> list[BookPage]:
        """A page for each leaf, so two for a spread."""
        return [
            replace(
                leaf.page,
                blocks=_blocks(leaf, regions, is_wanted),
                number=leaf.number,
                part=leaf.part,
            )
            for leaf, regions in zip(self.leaves, self.regions, strict=True)
        ]

    def file_pages(self, is_wanted: Callable[[Region], bool] = bool) -> list[BookPage]:
        """A page for each that was given, with its lines' numbers, as it is to be stored."""
        printed = zip(self.leaves, self.printed_pages(is_wanted), strict=True)
        pages = []
        for _, group in groupby(printed, lambda pair: pair[0].source):
            halves = [page for _, page in group]
            pages.append(replace(halves[0], blocks=[b for page in halves for b in page.blocks]))
        return pages


def judge(pages: Sequence[BookPage], has_furniture: bool = False) -> Structure:
    """With `has_furniture`, heads, numbers and marginal marks are among the paragraphs."""
    leaves = _with_roles(pages)
    breaks = number_pages(leaves)
    mend_labels(leaves, _part_lines(leaves))
    find_parts(leaves)
    breaks += number_lines(leaves)
    find_milestones(leaves)
    for leaf in leaves:
        mend_hyphens(leaf)
    regions = [regions_of(leaf) for leaf in leaves]
    composer = Composer(leaves, has_furniture)
    for number, own in enumerate(regions):
        composer.add_page(number, own)
    breaks.sort(key=lambda each: each.page)
    return Structure(leaves, regions, composer.finish(), composer.text.sources, breaks)


def typed_alone(blocks: Sequence[Sequence[Line]], size: tuple[float, float]) -> list[list[Line]]:
    """The regions of one page that has just been read, with the types that it suggests by itself.

    Every word is in one of them, and is the very object that was given.
    """
    leaves = _with_roles([BookPage(list(map(tuple, blocks)), size, typing=Typing.DRAFT)])
    number_pages(leaves, mends=False)
    _part_lines(leaves)
    regions = (region for leaf in leaves for region in regions_of(leaf))
    return [[replace(row.line, region_type=row.role) for row in region] for region in regions]


def _with_roles(pages: Sequence[BookPage]) -> list[Leaf]:
    leaves = leaves_of(pages)
    for leaf in leaves:
        keep_marks_out(leaf)
    give_roles(leaves)
    return leaves


def _part_lines(leaves: Sequence[Leaf]) -> Counter[str]:
    """Settle which words are text, marginal matter and speakers' labels. Gives the cast."""
    for leaf in leaves:
        gather_pieces(leaf)
        cut_margins(leaf)
        attach_margins(leaf)
    cast = find_speakers(leaves)
    for leaf in leaves:
        attach_margins(leaf)
    return cast


def _blocks(
    leaf: Leaf, regions: Sequence[Region], is_wanted: Callable[[Region], bool]
) -> list[Block]:
    def line(row: Row) -> Line:
        page = leaf.number if row is regions[0][0] else ""
        numbers = row.line.numbers._replace(line=row.number or None, page=page or None)
        return leaf.turn.back.line(replace(row.line, region_type=row.role, numbers=numbers))

    return [tuple(map(line, region)) for region in regions if is_wanted(region)]
