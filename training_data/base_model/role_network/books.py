"""Made-up books. Each draws a design at random, and has a few pages in it."""

import random
from dataclasses import replace

import editorial

from greekglyph.document.book import BookPage, Typing
from role_network.blocks import Compositor
from role_network.engine import Engine
from role_network.matter import Matter
from role_network.sheet import Column, SetLine, Sheet, Type

EM = 50.0
"""The size of the main type, in pixels."""
_NOTES = (
    *[()] * 2,
    *[("footnote",)] * 3,
    *[("apparatus",)] * 3,
    *[("commentary",)] * 4,
    *[("apparatus", "commentary")] * 4,
    ("apparatus", "footnote"),
)


def made_up_book(seed: int) -> tuple[list[BookPage], list[str]]:
    """Its pages, and the role of each line in them."""
    rng = random.Random(seed)
    design, engine = _Design(rng), Engine(rng)
    pages, roles = [], list[str]()
    for _ in range(rng.choice((1, 1, 2, 3, 5, 8))):
        if found := engine.found(design.next_page()):
            blocks = [(line,) for line, _ in found]
            pages.append(BookPage(blocks, design.size, typing=Typing.DRAFT))
            roles += [role for _, role in found]
    return pages, roles


class _Design:
    def __init__(self, rng: random.Random) -> None:
        self.rng, self.matter = rng, Matter(rng)
        self.main = Type(EM, EM * rng.uniform(1.0, 1.45), rng.uniform(0.42, 0.56))
        self.latin = Type(EM * rng.uniform(0.9, 1.05), self.main.pitch * rng.uniform(0.82, 1), 0.44)
        size = EM * rng.uniform(0.68, 0.98)
        pitch = min(size * rng.uniform(0.9, 1.2), 0.9 * self.main.pitch)
        self.small = Type(
            size, pitch, self.main.letter * rng.uniform(0.72, 0.95) * min(1, 0.85 * EM / size)
        )
        self.kind = rng.choice(("verse",) * 4 + ("prose",) * 3 + ("essay", "columns"))
        self.width = EM * (rng.uniform(34, 48) if self.kind == "columns" else rng.uniform(20, 33))
        # Only a word processor leaves prose ragged, and it sets long lines.
        is_ragged = self.kind != "verse" and self.width > 26 * EM and rng.random() < 0.06
        self.compositor = Compositor(rng, self.matter, not is_ragged)
        self.height = self.main.pitch * rng.choice(
            (rng.uniform(26, 44),) * 9 + (rng.uniform(6, 20),)
        )
        self.margin = EM * rng.uniform(2, 7)
        self.size = (self.width + 2 * self.margin, self.height + self.margin * rng.uniform(2, 3))
        self.notes, self.is_facing = rng.choice(_NOTES), rng.random() < 0.25
        self.has_columns = rng.random() < 0.6
        self.number = rng.choice((1, rng.randint(2, 60), rng.randint(2, 600)))
        self.is_roman = rng.random() < 0.1
        self.number_place = rng.choice(
            ("outer",) * 6 + ("foot", "foot", "outer foot", "outer foot", "top", "")
        )
        heads = [self.matter.title(rng.random() < 0.4, rng.choice((1, 3, 4))) for _ in range(2)]
        self.heads: list[list[str]] = rng.choice(
            (heads, heads, heads, heads, heads[:1] * 2, [list[str]()] * 2)
        )
        self.head_varies, self.head_cites = rng.random() < 0.3, rng.random() < 0.3
        self.head_type = self.main.scaled(rng.uniform(0.7, 1.15))
        self.under_head = rng.uniform(0.1, 1.2) * self.main.pitch
        self.counts_lines = rng.random() < (0.7 if self.kind == "verse" else 0.4 * (not is_ragged))
        self.number_side, self.number_gap = rng.choice("LRRO"), EM * rng.uniform(0.25, 1.5)
        self.has_numbers_inside = rng.random() < 0.5
        self.side_marks = rng.choice((0, 0, 0.02, 0.1, 0.4, 0.7))

    def next_page(self) -> list[SetLine]:
        rng = self.rng
        self.compositor.sheet = sheet = Sheet(rng)
        self.number += rng.choice((1, 1, 1, 1, 1, 2, 7))
        top = self.margin + rng.gauss(0, 0.3) * EM
        page = Column(self.margin + rng.gauss(0, 0.4) * EM, self.width, top, top + self.height)
        kind = (
            self.kind
            if rng.random() < 0.8
            else rng.choice(("essay",) * 4 + ("prose", "index", "title", "notes", "contents"))
        )
        is_opening = kind in ("title", "contents") or rng.random() < 0.12
        if not is_opening:
            self._head(page, sheet)
        else:
            page.y += rng.uniform(0.02, 0.3) * self.height
            # A section's running head is often its title.
            title = rng.choice(self.heads) if rng.random() < 0.5 else []
            for _ in range(rng.randint(3, 6) if kind == "title" else 1):
                self.compositor.heading(
                    page, self.main, kind != "essay" and rng.random() < 0.7, title
                )
                title = []
        if rng.random() < 0.07:
            page.bottom -= rng.uniform(0.1, 0.8) * (page.bottom - page.y)
        if kind != "title":
            self._body(kind, page, sheet)
        self._foot(replace(page, y=max(top + self.height, page.y)), sheet, is_opening)
        if rng.random() < 0.03:
            self._stamp(replace(page, y=top + self.height + EM), sheet)
        return sheet.lines

    def _stamp(self, page: Column, sheet: Sheet) -> None:
        """A library's, or the scanner's watermark."""
        x = page.left + self.rng.uniform(0, 0.7) * page.width
        for _ in range(self.rng.randint(1, 3)):
            face = self.main.scaled(self.rng.uniform(0.7, 1.6))
            page.y += face.pitch
            sheet.put("marginalia", self.matter.title(False, 2), x, page.y, face)

    def _folio(self) -> list[str]:
        return (
            [editorial.roman_numeral(self.rng).lower() or "v"]
            if self.is_roman
            else [str(self.number)]
        )

    def _in_corner(
        self, role: str, words: list[str], page: Column, sheet: Sheet, is_left: bool
    ) -> None:
        x = page.left if is_left else page.left + page.width - self.head_type.length(words)
        sheet.put(role, words, x, page.y, self.head_type)

    def _head(self, page: Column, sheet: Sheet) -> None:
        rng, is_even, place = self.rng, self.number % 2 == 0, self.number_place
        words = self.heads[is_even]
        if words and self.head_varies and not is_even:
            words = self.matter.title(False, 5)
        if words and self.head_cites and not is_even:
            words = [*words, editorial.roman_numeral(rng) + "I.", editorial.number(rng)]
        if place == "top":
            sheet.centre("page-number", self._folio(), page, self.head_type)
        elif words:
            sheet.centre("header", words, page, self.head_type)
            if self.head_cites and rng.random() < 0.5:
                cited = [editorial.roman_numeral(rng) or "I", str(rng.randint(1, 40))]
                self._in_corner("header", cited, page, sheet, is_even != (place == "outer"))
        if place == "outer":
            page.y += self.head_type.pitch * (not words)
            self._in_corner("page-number", self._folio(), page, sheet, is_even)
        page.y += self.under_head

    def _foot(self, page: Column, sheet: Sheet, is_opening: bool) -> None:
        rng, place = self.rng, self.number_place
        page.y += rng.uniform(0.8, 1.6) * self.small.pitch
        if place == "outer foot":
            self._in_corner("page-number", self._folio(), page, sheet, self.number % 2 == 0)
        elif place == "foot" or (is_opening and rng.random() < 0.3):
            sheet.put(
                "page-number",
                self._folio(),
                page.left + page.width / 2 - EM / 2,
                page.y,
                self.head_type,
            )
        if rng.random() < 0.18:
            gathering = rng.choice(([str(rng.randint(1, 30))], ["3*"], ["B"], ["C", "2"], ["4—2"]))
            face = self.small.scaled(rng.uniform(0.8, 1))
            sheet.put(
                "signature-mark",
                gathering,
                page.left + rng.uniform(0.65, 0.88) * page.width,
                page.y,
                face,
            )
            if rng.random() < 0.5:
                volume = [*self.matter.title(False, 2), editorial.roman_numeral(rng) + "I."]
                sheet.put("signature-mark", volume, page.left + 2 * EM, page.y, face)

    def _body(self, kind: str, page: Column, sheet: Sheet) -> None:
        rng, compositor = self.rng, self.compositor
        if kind == "index":
            return compositor.index(page.halves(EM), self.small, rng.random() < 0.5)
        if kind == "contents":
            return compositor.contents(page, self.latin)
        if kind == "notes":
            return compositor.notes("commentary", page.halves(EM), self.small)
        notes = ("footnote",) if kind == "essay" else self.notes
        notes = tuple(
            role for role in notes if rng.random() < (0.55 if role == "footnote" else 0.9)
        )
        share = (
            rng.uniform(0.04, rng.choice((0.2, 0.8, 0.8)))
            if "commentary" in notes
            else rng.uniform(0.6, 0.93)
        )
        height = max((share if notes else 1) * (page.bottom - page.y), 2.1 * self.main.pitch)
        text = replace(page, bottom=page.y + height)
        is_greek = not (self.is_facing and self.number % 2)
        first, counted = len(sheet.lines), None
        if kind == "verse" and (is_greek or rng.random() < 0.3):
            counted = compositor.verse.fill(sheet, text, self.main, is_greek)
        elif kind == "columns":
            halves = text.halves(EM * rng.uniform(0.8, 2))
            for half, greek in zip(
                halves, rng.choice(((1, 0), (0, 1), (1, 1), (0, 0))), strict=True
            ):
                compositor.prose(half, self.main if greek else self.latin, bool(greek))
            text.y = max(half.y for half in halves)
        elif kind == "essay":
            face = self.small if not notes and rng.random() < 0.3 else self.latin
            compositor.prose(text, face, False, rng.choice((0, 0.2, 0.5, 0.9)))
        else:
            compositor.prose(text, self.main if is_greek else self.latin, is_greek)
        self._margins(counted or sheet.lines[first:], page, sheet, counted is not None)
        page.y = text.y
        for role in notes:
            page.y += rng.uniform(0.1 if role == "commentary" else 0.3, 1.4) * self.small.pitch
            room = page.bottom - page.y
            is_last = role == notes[-1]
            own = replace(
                page, bottom=page.y + (room if is_last else min(room / 2, rng.randint(1, 8) * EM))
            )
            in_columns = (
                rng.random() < 0.15
                if role == "footnote"
                else role == "commentary" and self.has_columns
            )
            columns = own.halves(EM * rng.uniform(0.6, 1.4)) if in_columns else [own]
            if role != "commentary" and rng.random() < 0.2:
                words = self.matter.entry(role, 1)[: rng.randint(4, 9)]
                words = ["Cap.", "5.", *words[1:]] if rng.random() < 0.3 else words
                sheet.centre(role, words, own, self.small)
            else:
                compositor.notes(role, columns, self.small.scaled(rng.uniform(0.95, 1.03)))
            page.y = max(column.y for column in (own, *columns))
        return None

    def _margins(self, lines: list[SetLine], page: Column, sheet: Sheet, is_verse: bool) -> None:
        rng, face = self.rng, self.main.scaled(self.rng.uniform(0.65, 1))
        is_left = self.number_side == "L" or (self.number_side == "O" and self.number % 2 == 0)
        first, is_doubled = (
            rng.randint(1, rng.choice((1, 50, 1400, 1400))) if is_verse else 1,
            rng.random() < 0.1,
        )

        def put(words: list[str], line: SetLine, on_left: bool, y: float) -> None:
            width = face.length(words)
            edges = (
                (page.left + width, page.left + page.width - width)
                if is_verse and self.has_numbers_inside
                else (page.left, page.left + page.width)
            )
            x = max(edges[1], line.right) + self.number_gap
            if on_left:
                x = min(edges[0], line.left) - self.number_gap - width
            sheet.put("marginalia", words, x, y, face)

        for number, line in enumerate(lines, first):
            if self.counts_lines and number % 5 == 0:
                put([str(number)], line, is_left, line.y)
            if is_doubled and is_verse and number % 5 == 2:
                put([str(number + 23)], line, not is_left, line.y)
            elif rng.random() < self.side_marks * (0.3 if is_verse else 1):
                put(self.matter.side_mark(), line, not is_left, line.y)
            elif rng.random() < 0.004:
                for at in range(rng.randint(2, 4)):
                    put(
                        self.matter.some(rng.randint(1, 2), False),
                        line,
                        not is_left,
                        line.y + at * 0.8 * face.pitch,
                    )
