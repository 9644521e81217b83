"""Pages of made-up editions, with exact labels for their lines."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import editorial
from prose import Prose
from type_case import Case

from greekglyph.detection.text_line import TextLine
from greekglyph.imaging.frame import Ink
from line_finder import blocks, stains
from line_finder.blocks import Frame, between
from line_finder.sheet import OTHER_SCRIPTS, Sheet, Style

X_HEIGHT = 14
"""Pixels: the size of the main text, which is twice what the network sees."""


@dataclass(frozen=True)
class LabelledPage:
    """`x_height` is that of the main text. Where `unknown` is set, the labels say nothing."""

    ink: Ink
    lines: list[TextLine]
    x_height: float
    unknown: Ink | None = None


def rendered_pages(prose: Prose, x_height: float = X_HEIGHT) -> Iterator[LabelledPage]:
    while True:
        yield _Edition(prose, x_height).page()


class _Edition:
    """The type and the measure of one book, which are drawn at random."""

    def __init__(self, prose: Prose, size: float) -> None:
        self.prose, self.rng, self.size = prose, prose.rng, size
        rng, language = self.rng, prose.language()
        self.words = self._words(language)
        self.text = Style(
            rng,
            Case(rng, language == "deu" and rng.random() < 0.3),
            lambda: rng.choice(self.words),
            size,
            leading=rng.triangular(1.9, 3.9, 2.5) if rng.random() < 0.96 else rng.uniform(4, 6),
            space=rng.uniform(0.45, 1.15),
            tracking=rng.uniform(-0.06, 0.1),
            is_italic=rng.random() < 0.1,
            is_handwritten=rng.random() < 0.04,
            script=rng.choice(list(OTHER_SCRIPTS)) if rng.random() < 0.05 else "",
        )
        note_words = self._words(language) + [editorial.reference(rng) for _ in range(15)]
        note_words += [str(rng.randrange(999)) for _ in range(6)] + ["-"] * 3
        self.notes = replace(
            self.text,
            case=Case(rng, False) if rng.random() < 0.5 else self.text.case,
            text=lambda: rng.choice(note_words),
            size=size * rng.uniform(0.62, 0.95),
            leading=rng.uniform(1.9, min(self.text.leading, 2.9)),
        )

    def _words(self, language: str) -> list[str]:
        return " ".join(self.prose.line(50, language) for _ in range(8)).split()

    def page(self) -> LabelledPage:
        rng, size = self.rng, self.size
        measure, height = between(rng, 36, 120) * size, rng.uniform(50, 125) * size
        margin = rng.uniform(7, 15) * size
        leaves = 2 if rng.random() < 0.1 and measure < 80 * size else 1
        spine = between(rng, 4, 20) * size
        sheet = Sheet(leaves * (measure + spine) - spine + 2 * margin, height + 2 * margin)
        for leaf in range(leaves):
            left = margin + leaf * (measure + spine)
            top = margin + rng.uniform(-1, 1) * size
            frame = Frame(left, left + measure, top, top + height)
            if rng.random() < 0.05:
                self._title_page(sheet, frame)
            else:
                self._leaf(sheet, frame, margin - size if leaves == 1 else spine / 2 - size)
        if leaves == 2 and rng.random() < 0.7:
            stains.spine(sheet, margin + measure + spine / 2, size, rng)
        return LabelledPage(stains.worn(sheet, size, margin, rng), sheet.lines, size)

    def _title_page(self, sheet: Sheet, frame: Frame) -> None:
        rng, y = self.rng, frame.top
        while y < frame.bottom:
            style = self.text.resized(between(rng, 0.7, 4.5))
            y += 1.8 * style.size
            blocks.title(sheet, frame._replace(top=y), style)
            y += 0.6 * style.size + between(rng, 0.3, 12) * self.size

    def _leaf(self, sheet: Sheet, frame: Frame, room: float) -> None:
        """A head, one to three parts one under another, and a foot. `room` is the margin's."""
        rng, y = self.rng, frame.top
        if rng.random() < 0.85:
            blocks.running_head(sheet, frame, self.text)
            y = self._parted(sheet, frame, y, self.text)
        cuts = sorted(rng.uniform(y, frame.bottom) for _ in range(rng.choice((0, 1, 1, 2))))
        for part, bottom in enumerate([*cuts, frame.bottom]):
            style = self.notes if part and rng.random() < 0.85 else self.text
            if y <= bottom:
                self._part(sheet, frame._replace(top=y, bottom=bottom), style, room)
                y = self._parted(sheet, frame, max(y, self._lowest(sheet, frame)), self.text)
        if rng.random() < 0.6:
            mark = self.notes.set(
                rng.choice(("{}", "{}", "{}*", "B {}")).format(rng.randint(1, 99))
            )
            x = frame.left + rng.choice((0.05, 0.5, 0.5, 0.9)) * frame.width
            sheet.put([mark], [], (x, y), self.notes, is_margin=True)

    @staticmethod
    def _lowest(sheet: Sheet, frame: Frame) -> float:
        own = (n.baseline for n in sheet.lines if frame.left - 1 <= n.baseline.left < frame.right)
        return max((baseline.ys[0] for baseline in own), default=frame.top)

    def _parted(self, sheet: Sheet, frame: Frame, y: float, style: Style) -> float:
        """The first baseline of the next part, after a blank and perhaps a rule."""
        rng = self.rng
        blank = rng.uniform(1.05, 2.2) * style.pitch
        if rng.random() < 0.3:
            at, share = y + (blank - style.size) / 2, rng.choice((0.15, 0.3, 1, 1))
            left = frame.left + rng.choice((0, 0.5)) * (1 - share) * frame.width
            sheet.rule((left, at), (left + share * frame.width, at), rng.randint(1, 3))
        return y + blank

    def _part(self, sheet: Sheet, frame: Frame, style: Style, room: float) -> None:
        rng = self.rng
        most_columns = min(4, int(frame.width / (21 * style.size)))
        if most_columns > 1 and rng.random() < (0.5 if style is self.notes else 0.3):
            self._columns(sheet, frame, style, rng.choice((2, 2, 2, most_columns)), room)
        elif style is self.notes and rng.random() < 0.6:
            blocks.prose(sheet, frame, style, rng.uniform(0.1, 0.3), between(rng, 2, 8))
        else:
            self._column(sheet, frame, style, (room, room))

    def _columns(self, sheet: Sheet, frame: Frame, style: Style, count: int, room: float) -> None:
        rng = self.rng
        gutter = between(rng, 0.9, 6) * style.size
        width, is_ruled = (frame.width + gutter) / count - gutter, rng.random() < 0.25
        is_level, inner = rng.random() < 0.6, 0 if is_ruled else gutter - 0.4 * style.size
        for number in range(count):
            left = frame.left + number * (width + gutter)
            top = frame.top + (0 if is_level else rng.uniform(0, style.pitch))
            short = rng.uniform(0, frame.bottom - top) * (rng.random() < 0.1)
            own = style if rng.random() < 0.85 else style.resized(rng.uniform(0.8, 1))
            rooms = room * (number == 0), room if number == count - 1 else inner
            self._column(sheet, Frame(left, left + width, top, frame.bottom - short), own, rooms)
            if is_ruled and number:
                x = left - gutter * rng.uniform(0.35, 0.65)
                sheet.rule((x, frame.top - style.size), (x, frame.bottom), rng.randint(1, 3))

    def _column(self, sheet: Sheet, frame: Frame, style: Style, rooms: tuple[float, float]) -> None:
        """`rooms` are the pixels that marginal matter may take on the left and on the right."""
        rng, kind = self.rng, self.rng.random()
        if rng.random() < 0.12 and frame.bottom - frame.top > 12 * style.size:
            frame = self._opening(sheet, frame, style)
        if kind < 0.04:
            blocks.table(sheet, frame, style)
            return
        if kind < (0.1 if style is self.notes else 0.45) and frame.width > 28 * style.size:
            rows = blocks.verse(sheet, frame, style)
        else:
            rows = blocks.prose(
                sheet, frame, style, rng.choice((0, 0.02, 0.08)), between(rng, 1, 5)
            )
        for side, room in zip((-1, 1), rooms, strict=True):
            gap = between(rng, 0.6, 2) * style.size
            if room > 8 * style.size and rng.random() < 0.12:
                near = (frame.left, frame.right)[side > 0] + side * gap
                left, right = sorted((near, near + side * (room - gap)))
                blocks.side_notes(sheet, frame._replace(left=left, right=right), self.notes)
            elif room > style.size and rng.random() < (0.1 if style is self.notes else 0.55):
                blocks.margin_numbers(sheet, frame, rows, style, side, room)

    def _opening(self, sheet: Sheet, frame: Frame, style: Style) -> Frame:
        """Put a picture or a heading at the top of the frame, and give the rest of it."""
        rng = self.rng
        if rng.random() < 0.5:
            height = rng.uniform(0.1, 0.9) * (frame.bottom - frame.top)
            stains.picture(sheet, frame._replace(bottom=frame.top + height), style.size, rng)
            return frame._replace(top=frame.top + height + 1.3 * style.pitch)
        large = style.resized(between(rng, 0.8, 2.5))
        blocks.title(sheet, frame._replace(top=frame.top + 1.6 * large.size), large)
        return frame._replace(top=frame.top + 2.2 * large.size + style.pitch)
