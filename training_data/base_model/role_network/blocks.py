"""The blocks of an edition's page: prose, notes and lists, in the styles of many publishers."""

import random
from collections.abc import Sequence

from role_network.matter import RAISED, Matter
from role_network.sheet import Column, Sheet, Type
from role_network.verse import VerseSetter


class Compositor:
    """Sets the blocks of one book, in one style."""

    def __init__(self, rng: random.Random, matter: Matter, is_justified: bool) -> None:
        self.rng, self.matter, self.sheet = rng, matter, Sheet(rng)
        self._is_justified = is_justified
        self._indent = rng.choice((0.8, 1, 1.5, 2.2))
        self.verse, self._calls = VerseSetter(rng, matter), rng.random() < 0.4
        self._is_run_in = {"apparatus": rng.random() < 0.92, "commentary": rng.random() < 0.35}
        self._is_run_in["footnote"] = rng.random() < 0.15
        self._do_notes_hang = rng.random() < 0.1

    def heading(
        self, column: Column, face: Type, is_greek: bool, title: Sequence[str] = ()
    ) -> None:
        rng = self.rng
        is_at_top = not self.sheet.lines
        column.y += rng.uniform(0, 1) * face.pitch
        for _ in range(rng.choice((1, 1, 1, 2, 3))):
            words = self.matter.title(is_greek)
            if rng.random() < 0.15:
                words = [rng.choice(("I", "II.", "XIV", "§ 3.", "Α", "ΙΒʹ"))]
            words, title = list(title) or words, ()
            own = face.scaled(rng.choice((0.85, 1, 1, 1.2, 1.6)))
            self.sheet.centre("heading", " ".join(words).split(), column, own)
            column.y += rng.uniform(0.1, 2.5 if is_at_top else 0.9) * face.pitch

    def paragraph(
        self, role: str, words: list[str], column: Column, face: Type, indent: float | None = None
    ) -> None:
        indent = face.size * (self._indent if indent is None else indent)
        hanging = max(-indent, 0)
        lines = self.sheet.broken(words, face, column.width - hanging, indent, self._is_justified)
        for at, line in enumerate(lines):
            if not column.has_room(face):
                return
            column.y += face.pitch
            start = hanging + (indent if at == 0 else 0)
            is_full = self._is_justified and at + 1 < len(lines)
            self.sheet.put(
                role, line, column.left + start, column.y, face, is_full * (column.width - start)
            )

    def prose(self, column: Column, face: Type, is_greek: bool, quoting: float = 0.0) -> None:
        rng, matter = self.rng, self.matter
        is_dialogue, is_continued = rng.random() < 0.2, rng.random() < 0.75
        does_hang, quotes = rng.random() < 0.08, rng.choice((0.1, 0.1, 0.6))
        while column.has_room(face):
            is_brief = is_dialogue or does_hang or quotes > 0.5
            length = rng.choice((4, 8, 15, 40) if is_brief else (25, 60, 120, 300))
            words = matter.some(length, is_greek, quoting)
            words[-1] = words[-1].rstrip(",.;:") + "."
            for at in rng.sample(range(length), length // 60) if self._calls else ():
                words[at] += str(rng.randint(1, 4)).translate(RAISED)
            if not is_continued:
                label = matter.name(is_greek)[:2].upper() + "."
                opening = (
                    [label] if is_dialogue else [f"{rng.randint(1, 99)}."] * (rng.random() < 0.25)
                )
                words = [*opening, words[0].title(), *words[1:]]
            if does_hang:
                words = [rng.choice(("V.", "p.", "§")), f"{rng.randint(1, 999)}.", *words]
            indent = -2.0 if does_hang else 0 if is_continued else None
            self.paragraph("paragraph", words, column, face, indent)
            is_continued, chance = False, rng.random()
            if chance < 0.06 and column.has_room(face.scaled(5)):
                self.heading(column, face, is_greek)
            elif chance < 0.06 + quotes and not is_dialogue:
                self._quotation("verse", column, face)
                is_continued = rng.random() < 0.7
        if rng.random() < 0.1:
            self._sign_off(column, face, is_greek)

    def _sign_off(self, column: Column, face: Type, is_greek: bool) -> None:
        """The last words of a translation that keeps pace with its text, or a preface's date."""
        rng, words = self.rng, self.matter.some(self.rng.randint(1, 5), is_greek)
        if rng.random() < 0.5:
            place = [self.matter.name(False).title() + ",", f"{rng.randint(1700, 1950)}."]
            column.y += face.pitch * rng.uniform(1, 1.6)
            self.sheet.put("paragraph", place, column.left + 2 * face.size, column.y, face)
            words = ["F.", self.matter.name(False).title() + "."]
        column.y += face.pitch * rng.choice((1, 1, 1.5))
        x = column.right - face.length(words) - rng.choice((0, 0, 2)) * face.size
        self.sheet.put("paragraph", words, x, column.y, face)

    def _quotation(self, role: str, column: Column, face: Type) -> None:
        rng = self.rng
        own, blank = face.scaled(rng.choice((1, 0.9, 0.85))), rng.choice((0, 0.3, 0.6)) * face.pitch
        column.y += blank
        indent = rng.uniform(0.08, 0.25) * column.width
        for _ in range(rng.choice((1, 1, 2, 2, 3, 5, 8))):
            if column.has_room(own):
                column.y += own.pitch
                words = self.verse.words(own, column.width - indent, True)
                self.sheet.put(role, words, column.left + indent, column.y, own)
        column.y += blank

    def notes(self, role: str, columns: list[Column], face: Type) -> None:
        """Fill the columns. The last note of an apparatus and of the footnotes ends on its page."""
        rng, matter = self.rng, self.matter
        number = 1 if role == "footnote" else rng.randint(1, 900)
        for column in columns:
            is_continued = (
                rng.random() < {"commentary": 0.6, "apparatus": 0.15, "footnote": 0.12}[role]
            )
            while column.has_room(face):
                words: list[str] = []
                for _ in range(rng.choice((3, 8, 20)) if self._is_run_in[role] else 1):
                    words += [matter.between_entries()] * bool(words) + matter.entry(role, number)
                    number += 1 if role == "footnote" else rng.randint(1, 3)
                words = words[rng.randrange(len(words) // 2 + 1) :] if is_continued else words
                indent = 0 if is_continued else -1.5 if self._do_notes_hang else None
                self.paragraph(role, words, column, face, indent)
                is_continued = role != "apparatus" and rng.random() < 0.1
                if is_continued:
                    self._quotation(role, column, face)
                    continue
                if role != "commentary" and (self._is_run_in[role] or rng.random() < 0.3):
                    break

    def contents(self, column: Column, face: Type) -> None:
        rng = self.rng
        while column.has_room(face.scaled(2)):
            words = self.matter.title(False, 4) + ["."] * rng.choice((0, 0, 4))
            column.y += face.pitch * rng.choice((1, 1.4))
            self.sheet.put("paragraph", words, column.left, column.y, face)
            number = [str(rng.randint(1, 400))]
            x = column.left + column.width - face.length(number)
            self.sheet.put("paragraph", number, x, column.y, face)
            if rng.random() < 0.3:
                inset = Column(column.left + face.size, 0.8 * column.width, column.y, column.bottom)
                self.paragraph("paragraph", self.matter.some(25, False), inset, face)
                column.y = inset.y

    def index(self, columns: list[Column], face: Type, is_greek: bool) -> None:
        for column in columns:
            while column.has_room(face):
                self.paragraph("paragraph", self.matter.index_entry(is_greek), column, face, -1.0)
                if self.rng.random() < 0.02:
                    self.sheet.centre("heading", [self.rng.choice("ABΓΔ") + "."], column, face)
