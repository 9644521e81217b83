"""The blocks of an edition's page: prose, verse and notes, in the styles of many publishers."""

import random
from collections.abc import Sequence
from dataclasses import dataclass

from role_network.matter import RAISED, Matter
from role_network.sheet import SetLine, Sheet, Type


@dataclass
class Column:
    """`y` is the baseline of the last line that was set."""

    left: float
    width: float
    y: float
    bottom: float

    def has_room(self, face: Type) -> bool:
        return self.y + face.pitch <= self.bottom

    def halves(self, gutter: float) -> list["Column"]:
        width = (self.width - gutter) / 2
        return [
            Column(self.left + at * (width + gutter), width, self.y, self.bottom) for at in (0, 1)
        ]


class Compositor:
    """Sets the blocks of one book, in one style."""

    def __init__(self, rng: random.Random, matter: Matter) -> None:
        self.rng, self.matter, self.sheet = rng, matter, Sheet(rng)
        self._is_justified = rng.random() < 0.93
        self._indent = rng.choice((0.8, 1, 1.5, 2.2))
        self._speakers = rng.choice(
            ("", "hanging", "hanging", "centred", "centred", "inline", "apart")
        )
        self._cast = [matter.name(True).upper() for _ in range(4)]
        self._label_length, self._is_label_small = rng.choice((2, 2, 3, 4)), rng.random() < 0.2
        self._verse_indent, self._verse_length = rng.uniform(0, 0.15), rng.choice((34, 34, 34, 44))
        self._has_capitals, self._calls = rng.random() < 0.2, rng.random() < 0.4
        self._is_run_in = {"apparatus": rng.random() < 0.92, "commentary": rng.random() < 0.35}
        self._is_run_in["footnote"] = rng.random() < 0.15
        self._lyric_indents = rng.choice(((0,), (0, 0, 1), (0, 0, 1, 2, 3, 5), (1, 3, 4, 6)))
        self._do_notes_hang = rng.random() < 0.1

    def centred(self, role: str, words: list[str], column: Column, face: Type) -> None:
        column.y += face.pitch
        x = column.left + (column.width - face.length(words)) / 2
        self.sheet.put(role, words, x, column.y, face)

    def heading(
        self, column: Column, face: Type, is_greek: bool, title: Sequence[str] = ()
    ) -> None:
        rng = self.rng
        column.y += rng.uniform(0, 1) * face.pitch
        for _ in range(rng.choice((1, 1, 1, 2, 3))):
            words = self.matter.title(is_greek)
            if rng.random() < 0.15:
                words = [rng.choice(("I", "II.", "XIV", "§ 3.", "Α", "ΙΒʹ"))]
            words, title = list(title) or words, ()
            own = face.scaled(rng.choice((0.85, 1, 1, 1.2, 1.6)))
            self.centred("heading", " ".join(words).split(), column, own)
            column.y += rng.uniform(0.1, 0.9) * face.pitch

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
                label = matter.name(is_greek)[: self._label_length].upper() + "."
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
            # A translation that keeps pace with its text, or the name under a preface.
            words = matter.some(rng.randint(1, 5), is_greek)
            column.y += face.pitch * rng.choice((1, 1, 1.5))
            x = column.left + column.width - face.length(words) - rng.choice((0, 0, 2)) * face.size
            self.sheet.put("paragraph", words, x, column.y, face)

    def _quotation(self, role: str, column: Column, face: Type) -> None:
        rng = self.rng
        own, blank = face.scaled(rng.choice((1, 0.9, 0.85))), rng.choice((0, 0.3, 0.6)) * face.pitch
        column.y += blank
        indent = rng.uniform(0.08, 0.25) * column.width
        for _ in range(rng.choice((1, 1, 2, 2, 3, 5, 8))):
            if column.has_room(own):
                column.y += own.pitch
                words = self._verse_words(own, column.width - indent, self._verse_length, True)
                self.sheet.put(role, words, column.left + indent, column.y, own)
        column.y += blank

    def _verse_words(self, face: Type, room: float, length: float, is_greek: bool) -> list[str]:
        words, source = list[str](), self.matter.prose(is_greek)
        wanted = self.rng.gauss(length, 0.06 * length)
        while len(" ".join(words)) < wanted - 3:
            words.append(next(source))
        while len(words) > 1 and (face.length(words) > room or len(" ".join(words)) > wanted + 5):
            words.pop()
        words = words or [next(source)]
        return [words[0].title() if self._has_capitals else words[0], *words[1:]]

    def verse(self, column: Column, face: Type, is_greek: bool) -> list[SetLine]:
        """Gives the lines that are counted."""
        rng, counted = self.rng, []
        is_lyric, talkative = rng.random() < 0.25, rng.choice((0.02, 0.1, 0.3, 0.9))
        has_room_for_labels = self._speakers in ("hanging", "apart")
        left = column.left + max(
            self._verse_indent * column.width, 2.6 * face.size * has_room_for_labels
        )
        shared_from, longest = 0.0, rng.choice((35, 45, 70))
        while column.has_room(face):
            if rng.random() < 0.04:
                is_lyric = not is_lyric
                column.y += rng.choice((0, 0.5, 1)) * face.pitch
                if rng.random() < 0.5:
                    self._scene(column, face)
            is_speech = bool(self._speakers) and (bool(shared_from) or rng.random() < talkative)
            name = rng.choice(self._cast) if is_greek else self.matter.name(False).upper()
            if is_speech and self._speakers == "centred":
                column.y += 0.1 * face.pitch
                self.centred("verse", [name + "."], column, face.scaled(0.9))
            column.y += face.pitch
            x = left + (rng.choice(self._lyric_indents) * face.size if is_lyric else shared_from)
            is_half = not shared_from and bool(self._speakers) and rng.random() < 0.08 * talkative
            length = rng.uniform(5, longest) if is_lyric else self._verse_length
            length *= rng.uniform(0.25, 0.6) if is_half or shared_from else 1
            words = self._verse_words(face, column.left + column.width - x, length, is_greek)
            if is_lyric and rng.random() < 0.08:
                words[-1] = words[-1][:4].rstrip(",.;:") + "-"
            label = name[: self._label_length] + "."
            label = label.title() if self._is_label_small else label
            words = [label, *words] if is_speech and self._speakers == "inline" else words
            counted.append(line := self.sheet.put("verse", words, x, column.y, face))
            if is_speech and has_room_for_labels:
                own = self.sheet.put("verse", [label], left - 2.6 * face.size, column.y, face)
                if self._speakers == "hanging" or rng.random() < 0.5:
                    line.words[:0] = own.words
                    self.sheet.lines.pop()
            shared_from = line.right - left + 0.3 * face.size if is_half and not is_lyric else 0.0
        return counted

    def _scene(self, column: Column, face: Type) -> None:
        """The names of those who enter, or a stage direction."""
        rng = self.rng
        is_greek = rng.random() < 0.5
        words = [name + "." for name in rng.sample(self._cast, rng.randint(2, 4))]
        if rng.random() < 0.65:
            said = " ".join(self.matter.word(is_greek) for _ in range(rng.randint(1, 3)))
            stanza = rng.choice(("Στροφὴ αʹ.", "Ἀντιστροφή.", "ἀντιστρ. βʹ.", "Ἐπῳδός."))
            words = rng.choice((f"({said.capitalize()}.)", stanza)).split()
        self.centred("heading", words, column, face.scaled(0.9))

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
                    self.centred("heading", [self.rng.choice("ABΓΔ") + "."], column, face)
