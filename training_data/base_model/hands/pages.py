"""Photographs of made-up manuscripts, with exact labels for their lines."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import replace

import cv2
import numpy as np
from line_finder import stains
from line_finder.blocks import Frame, between
from line_finder.pages import LabelledPage
from line_finder.sheet import Sheet

from greekglyph.detection.text_line import TextLine
from greekglyph.imaging.baseline import Baseline
from greekglyph.imaging.darkness import darkness
from hands.columns import Hand
from hands.copy_stand import on_stand
from hands.parchment import Light, on_parchment, photographed
from hands.shapes import scripts

X_HEIGHT = 9
"""Pixels, of the main text."""


def written_pages(words: Sequence[str], rng: random.Random) -> Iterator[LabelledPage]:
    """Each page is the back of the next, and shows through it."""
    back = np.zeros((1, 1), np.uint8)
    while True:
        leaf = _Leaf(words, rng)
        yield leaf.photograph(back)
        back = leaf.sheet.ink


class _Leaf:
    def __init__(self, words: Sequence[str], rng: random.Random) -> None:
        self.words, self.rng = words, rng
        self.hand, size = Hand(rng, words, X_HEIGHT), X_HEIGHT
        width, height = between(rng, 28, 100) * size, rng.uniform(35, 75) * size
        has_scholia = rng.random() < 0.3
        margins = [between(rng, 10 if has_scholia else 3, 26) * size for _ in range(4)]
        left, top = margins[:2]
        self.sheet = Sheet(left + width + margins[2], top + height + margins[3])
        self.frame = frame = Frame(left, left + width, top, top + height)
        self._text(frame)
        if has_scholia:
            self._scholia(frame)
        self._notes(frame)

    def _label(self, baseline: Baseline, is_margin: bool = False) -> None:
        self.sheet.lines.append(TextLine(baseline, is_margin, handwritten=1))

    def _text(self, frame: Frame) -> None:
        rng, size = self.rng, X_HEIGHT
        if rng.random() < 0.12:
            cut = rng.uniform(0.1, 0.5) * (frame.bottom - frame.top)
            stains.picture(self.sheet, frame._replace(bottom=frame.top + cut), size, rng)
            frame = frame._replace(top=frame.top + cut + 1.5 * self.hand.pitch)
        columns = [frame]
        if frame.width > 48 * size and rng.random() < 0.4:
            half = (frame.width - between(rng, 3.5, 9) * size) / 2
            columns = [
                frame._replace(right=frame.left + half),
                frame._replace(left=frame.right - half),
            ]
        initials, glosses = rng.choice((0, 0.1, 0.3)), rng.choice((0, 0, 0, 0, 0.15, 0.6))
        glossator = Hand(rng, self.words, size * rng.uniform(0.55, 0.7))
        for column in columns:
            for baseline, _ in self.hand.column(
                self.sheet.ink, column, rng.choice((0.03, 0.1, 0.4))
            ):
                has_initial = column is columns[0] and rng.random() < initials
                self._label(self._with_initial(baseline) if has_initial else baseline)
                if self.hand.pitch > 3.5 * size and rng.random() < glosses:
                    x = rng.uniform(baseline.left, baseline.right - 3 * size)
                    y = baseline.middle(x) - 0.45 * self.hand.pitch + glossator.size / 2
                    gloss = glossator.compose(between(rng, 2, 12) * size)
                    self._label(glossator.put(self.sheet.ink, gloss, x, y).baseline, True)

    def _with_initial(self, line: Baseline) -> Baseline:
        """A large letter in the margin, often in red. It is read with its line."""
        rng, size = self.rng, line.x_height
        glyph = rng.choice(rng.choice(list(scripts()["capitals"].values())))
        tall, wide = between(rng, 0.9, 3.2) * size, between(rng, 0.9, 1.8) * size
        left = line.left - glyph.width * wide - rng.uniform(0, 2) * size
        foot = line.ys[0] + rng.uniform(0.1, 0.7) * (1.8 * tall - size)
        points = glyph.points * (wide, -tall) + (left, foot)
        strokes = [np.rint(stroke).astype(np.int32) for stroke in glyph.strokes(points)]
        shade = (rng.uniform(110, 255),)
        cv2.polylines(self.sheet.ink, strokes, False, shade, rng.randint(1, 4), cv2.LINE_AA)
        return line.between(left, line.right)

    def _scholia(self, text: Frame) -> None:
        """In smaller writing, on some of the text's four sides."""
        rng, (height, width) = self.rng, self.sheet.ink.shape
        hand = Hand(rng, self.words, X_HEIGHT * rng.uniform(0.55, 0.85), self.hand.scribe.tradition)
        hand.pitch = hand.size * rng.uniform(2.2, 3.2)
        gap, edge, pitch = between(rng, 2, 5) * X_HEIGHT, 2 * X_HEIGHT, self.hand.pitch
        start = rng.uniform(text.top, text.bottom) if rng.random() < 0.5 else text.top
        sides = [
            Frame(edge, text.left - gap, start, rng.uniform(start, 2 * text.bottom)),
            Frame(text.right + gap, width - edge, start, rng.uniform(start, 2 * text.bottom)),
            Frame(edge, width - edge, 2 * edge, text.top - 1.2 * pitch),
            Frame(edge, width - edge, text.bottom + 1.3 * pitch, height - edge),
        ]
        for number, side in enumerate(sides):
            side = side._replace(bottom=min(side.bottom, text.bottom)) if number < 2 else side
            if side.width > 5 * hand.size and rng.random() < (0.7 if number < 2 else 0.35):
                for baseline, _ in hand.column(self.sheet.ink, side):
                    self._label(baseline, True)

    def _notes(self, text: Frame) -> None:
        """Numbers of sections and folios, and single words."""
        rng, size = self.rng, X_HEIGHT
        for _ in range(rng.choice((0, 1, 3, 6))):
            hand = rng.choice((self.hand, Hand(rng, self.words, size * rng.uniform(0.6, 1.1))))
            note, gap = hand.compose(between(rng, 1, 5) * size), between(rng, 2.8, 10) * size
            x = rng.choice((text.left - gap - note.width * hand.size, text.right + gap))
            y = rng.uniform(text.top - 8 * size, text.bottom)
            rows = slice(max(0, int(y - 2 * size)), max(0, int(y + size)))
            columns = slice(max(0, int(x - size)), max(0, int(x + (note.width + 1) * size)))
            if x > 0 and y > size and not self.sheet.ink[rows, columns].any():
                density = rng.uniform(0.5, 1)
                self._label(hand.put(self.sheet.ink, note, x, y, density).baseline, True)

    def photograph(self, back: np.ndarray) -> LabelledPage:
        rng, size, ink = self.rng, X_HEIGHT, self.sheet.ink
        if rng.random() < 0.4:
            self._rule()
        for _ in range(rng.choice((0, 2, 8))):
            stains.stain(self.sheet, size, rng)
        back = np.asarray(cv2.resize(back, ink.shape[::-1]), np.uint8)
        light = on_parchment(ink, size, rng, back if rng.random() < 0.5 else None)
        x = y = 0
        if rng.random() < 0.4:
            is_left = rng.random() < 0.5
            strip = self._facing_page(float(np.median(light[::9, ::9])), is_left)
            light = np.hstack([strip, light] if is_left else [light, strip])
            x = strip.shape[1] * is_left
        if rng.random() < 0.6:
            light, (left, y) = on_stand(light, size, rng)
            x += left
        moved = [
            replace(line, baseline=replace(own, xs=own.xs + x, ys=own.ys + y))
            for line in self.sheet.lines
            for own in [line.baseline]
        ]
        # The size of the writing is only guessed when the paper is estimated.
        dark = darkness(photographed(light, size, rng), size * between(rng, 0.7, 1.6))
        return LabelledPage(dark, moved, self.hand.size * 1.15)

    def _rule(self) -> None:
        """Letters may stand on the ruling, or hang from it."""
        rng, frame, ruling = self.rng, self.frame, np.zeros_like(self.sheet.ink)
        drop, shade = rng.choice((0, -0.5, -1)) * X_HEIGHT, (rng.uniform(10, 90),)
        for y in (line.baseline.ys.mean() for line in self.sheet.lines if not line.is_margin):
            cv2.line(ruling, (0, round(y + drop)), (ruling.shape[1], round(y + drop)), shade)
        for x in (frame.left - X_HEIGHT, frame.right + X_HEIGHT):
            cv2.line(ruling, (round(x), 0), (round(x), len(ruling)), shade)
        np.maximum(self.sheet.ink, ruling, out=self.sheet.ink)

    def _facing_page(self, paper: float, is_left: bool) -> Light:
        """Its lines are foreshortened, and are not labelled."""
        rng, size = self.rng, X_HEIGHT
        blank, shown = between(rng, 1, 10) * size, between(rng, 2, 14) * size
        ink = np.zeros((len(self.sheet.ink), round(blank + shown)), np.uint8)
        shift = rng.uniform(0, self.hand.pitch)
        frame = Frame(blank, blank + shown + 3 * size, self.frame.top + shift, self.frame.bottom)
        if is_left:
            frame = frame._replace(left=-3 * size, right=shown)
        list(self.hand.column(ink, frame))
        fold = 1 - rng.uniform(0.3, 0.9) * np.exp(-np.arange(ink.shape[1]) / between(rng, 2, 30))
        light = on_parchment(ink, size, rng) * fold[:: -1 if is_left else 1].astype(np.float32)
        light *= paper / np.quantile(light[::5, ::3], 0.8)
        width = round(ink.shape[1] * rng.uniform(0.5, 1))
        # The leaf rises out of the fold, so its lines slope.
        shear = np.array([[width / ink.shape[1], 0, 0], [rng.gauss(0, 0.1), 1, 0]])
        strip = cv2.warpAffine(light, shear, (width, len(ink)), borderMode=cv2.BORDER_REPLICATE)
        return np.asarray(strip, np.float32)
