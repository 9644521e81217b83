"""What a line's edits do to each of its words."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from rapidfuzz.distance import Levenshtein

from greekglyph.document.page import Edit, Line, Word
from greekglyph.text.offsets import differences


class EditedWord(NamedTuple):
    """A word of the corrected line, and the engine's reading of its place."""

    word: Word
    previous: str = ""
    is_new: bool = True
    recut: bool = False  # letters crossed its edges, so its old box no longer fits


@dataclass(slots=True)
class EditedLine:
    """`words[i]` is what word i became, if anything; `inserted[i]` goes in before it."""

    words: list[EditedWord | None]
    inserted: dict[int, list[EditedWord]] = field(default_factory=dict)

    def between(self, start: int, stop: int) -> list[EditedWord]:
        """Words `start` to `stop`, with what is inserted between them but not around them."""
        if not self.inserted:
            return list(filter(None, self.words[start:stop]))
        found: list[EditedWord] = []
        for index in range(start, stop):
            found += self.inserted.get(index, []) if index > start else []
            found += filter(None, [self.words[index]])
        return found

    def in_order(self) -> list[EditedWord]:
        count = len(self.words)
        around = self.inserted.get(0, []), self.inserted.get(count, []) if count else []
        return [*around[0], *self.between(0, count), *around[1]]

    def texts(self) -> list[str]:
        return [each.word.text for each in self.in_order()]


def align_edits(line: Line, edits: Sequence[Edit]) -> EditedLine:
    """Narrow edits to the words that they really change, and pair old words with new."""
    edited = EditedLine([EditedWord(word, word.text, False) for word in line.words])
    done = 0
    for edit in sorted(edits, key=lambda edit: (edit.start, edit.stop)):
        if not done <= edit.start <= edit.stop <= len(line.words):
            raise ValueError(f"edits of line {line.id} overlap or lie outside its words")
        done = edit.stop
        new = _plain_words(edit)
        old = line.words[edit.start : edit.stop]
        texts = ([word.text for word in words] for words in (old, new))
        for start, stop, new_start, new_stop in differences(*texts):
            _pair(edited, edit.start + start, old[start:stop], new[new_start:new_stop])
    return edited


def edited_words(line: Line, edits: Sequence[Edit]) -> list[Word]:
    """The line's words with the edits' own words in place, changed or not."""
    words = list(line.words)
    for edit in sorted(edits, key=lambda edit: (edit.start, edit.stop))[::-1]:
        words[edit.start : edit.stop] = _plain_words(edit)
    return words


def _plain_words(edit: Edit) -> list[Word]:
    words = []
    for word in edit.words:
        confidence = edit.confidence if word.confidence is None else word.confidence
        parts = word.text.split()
        if parts == [word.text] and word.confidence is not None:
            words.append(word)
        elif len(parts) == 1:
            words.append(replace(word, text=parts[0], confidence=confidence))
        else:
            words += [Word(part, None, confidence, (), word.confirmed) for part in parts]
    return words


def _pair(edited: EditedLine, at: int, was: Sequence[Word], new: list[Word]) -> None:
    """Pair from the left or from the right, whichever pairs the likelier words."""
    old, texts = [word.text for word in was], [word.text for word in new]
    count = min(len(old), len(new))
    from_left = sum(map(Levenshtein.distance, old, texts))
    from_right = sum(map(Levenshtein.distance, old[::-1], texts[::-1]))
    skip, extra = (len(old) - count, len(new) - count) if from_right < from_left else (0, 0)
    recut = len(old) != len(new) or Levenshtein.distance("".join(old), "".join(texts)) < from_left
    edited.words[at : at + len(old)] = [None] * len(old)
    for index in range(count):
        # Words that vanish in a merge are remembered by the nearest one that stays.
        first = 0 if index == 0 else skip + index
        last = len(old) if index == count - 1 else skip + index + 1
        previous = " ".join(word.earlier or word.text for word in was[first:last])
        edited.words[at + skip + index] = EditedWord(new[extra + index], previous, recut=recut)
    for index, words in ((at, new[:extra]), (at + len(old), new[extra + count :])):
        if words:
            edited.inserted.setdefault(index, []).extend(map(EditedWord, words))
