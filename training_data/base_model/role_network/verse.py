"""The verse on a page: dialogue and lyrics, with speakers in the styles of many publishers."""

import random

from role_network.matter import Matter
from role_network.sheet import Column, SetLine, Sheet, Type

LABEL_ROOM = 2.6
"""In ems, before verses whose labels hang."""


class VerseSetter:
    def __init__(self, rng: random.Random, matter: Matter) -> None:
        self.rng, self.matter = rng, matter
        styles = (
            "",
            "",
            "",
            "hanging",
            "hanging",
            "centred",
            "centred",
            "centred",
            "inline",
            "apart",
        )
        self._speakers = rng.choice(styles)
        self._cast = [matter.name(True).upper() for _ in range(4)]
        self._label_length, self._is_label_small = rng.choice((2, 2, 3, 4)), rng.random() < 0.2
        self._indent = rng.choice((0, rng.uniform(0, 0.15)))
        self._length, self._has_capitals = rng.choice((34, 34, 34, 44)), rng.random() < 0.2
        self._lyric_indents = rng.choice(((0,), (0,), (0, 0, 1), (0, 1, 2, 3, 5), (1, 3, 4, 6)))
        self._counts_stanza = rng.random() < 0.15

    def words(self, face: Type, room: float, is_greek: bool, length: float = 0) -> list[str]:
        """Those of one verse."""
        words, source = list[str](), self.matter.prose(is_greek)
        wanted = (length or self._length) * self.rng.gauss(1, 0.06)
        while len(" ".join(words)) < wanted - 3:
            words.append(next(source))
        while len(words) > 1 and (face.length(words) > room or len(" ".join(words)) > wanted + 5):
            words.pop()
        words = words or [next(source)]
        return [words[0].title() if self._has_capitals else words[0], *words[1:]]

    def fill(self, sheet: Sheet, column: Column, face: Type, is_greek: bool) -> list[SetLine]:
        """Gives the lines that are counted."""
        rng, counted = self.rng, list[SetLine]()
        is_lyric, talkative = rng.random() < 0.35, rng.choice((0.02, 0.1, 0.3, 0.9))
        hangs = self._speakers in ("hanging", "apart")
        left = column.left + max(self._indent * column.width, LABEL_ROOM * face.size * hangs)
        shared_from, longest, sharing = 0.0, rng.choice((20, 35, 45, 70)), rng.choice((0.05, 0.5))
        while column.has_room(face):
            if rng.random() < 0.07:
                is_lyric = rng.random() < 0.6
                column.y += rng.choice((0, 0, 0.5, 1)) * face.pitch
                if rng.random() < 0.6:
                    sheet.centre("heading", self._scene(), column, face.scaled(0.9))
            is_speech = bool(self._speakers) and (bool(shared_from) or rng.random() < talkative)
            label = self._label(sheet, column, face, is_greek) if is_speech else []
            column.y += face.pitch
            x = left + (shared_from or is_lyric * rng.choice(self._lyric_indents) * face.size)
            is_part = is_speech and not is_lyric and rng.random() < sharing
            length = rng.uniform(4, longest) if is_lyric else self._length
            length *= rng.uniform(0.2, 0.55) if is_part or shared_from else 1
            words = self.words(face, column.right - x, is_greek, length)
            if is_lyric and self._counts_stanza and not is_speech:
                words = [str(len(counted) % 9 + 1), *words]
            if is_turned := rng.random() < (0.08 if is_lyric else 0.01):
                words[-1] = words[-1][:4].rstrip(",.;:") + "-"
            line = sheet.put("verse", words if hangs else label + words, x, column.y, face)
            counted.append(line)
            if label and hangs:
                own = sheet.put("verse", label, left - LABEL_ROOM * face.size, column.y, face)
                if self._speakers == "hanging" or rng.random() < 0.5:
                    line.words[:0] = own.words
                    sheet.lines.pop()
            if is_turned and rng.random() < 0.4:
                column.y += face.pitch
                start = x + rng.uniform(0.1, 0.9) * (line.right - x)
                sheet.put("verse", [self.matter.word(is_greek) + "."], start, column.y, face)
            has_room = line.right < column.right - 4 * face.size
            shared_from = line.right - left + 0.3 * face.size if is_part and has_room else 0.0
        return counted

    def _label(self, sheet: Sheet, column: Column, face: Type, is_greek: bool) -> list[str]:
        """What goes before the verse. A name in full is set on a line of its own instead."""
        rng = self.rng
        name = rng.choice(self._cast) if is_greek else self.matter.name(False).upper()
        if self._speakers == "centred":
            words = rng.choice([[name + "."]] * 8 + [[name], [name, "Α."], [name, "ὁ", "βʹ."]])
            column.y += 0.1 * face.pitch
            sheet.centre("verse", words, column, face.scaled(0.9))
            return []
        label = name[: self._label_length] + "."
        return [label.title() if self._is_label_small else label]

    def _scene(self) -> list[str]:
        """The names of those who enter, a stage direction, or the name of a stanza."""
        rng, is_greek = self.rng, self.rng.random() < 0.5
        names = " ".join(name + "." for name in rng.sample(self._cast, rng.randint(2, 4)))
        said = " ".join(self.matter.word(is_greek) for _ in range(rng.randint(1, 3)))
        stanza = rng.choice(("Στροφὴ αʹ.", "Ἀντιστροφή.", "ἀντιστρ. βʹ.", "Ἐπῳδός."))
        return rng.choice((names, f"({said.capitalize()}.)", stanza)).split()
