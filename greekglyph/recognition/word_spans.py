"""Cutting a line's posteriors at its spaces, so that each word can be decoded by itself."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from greekglyph.imaging.blobs import Blobs
from greekglyph.recognition.ctc import Probabilities, fits_between
from greekglyph.recognition.posteriors import Posteriors
from greekglyph.text.alphabet import Alphabet
from greekglyph.text.conventions import is_unmarked
from greekglyph.text.hyphenation import is_split


@dataclass(slots=True, eq=False)
class WordSpan:
    """Usually one word. It runs from the step of the space before it to that of the one after.

    `seen` is its likeliest text by the image alone, with the log likelihood `fit`. `before` and
    `after` are the neighbouring words as the image shows them. `before` ends with a space unless it
    is the first half of a word split between two lines.

    Nothing changes a span. It is not frozen only because that would triple the time to make one.
    """

    posteriors: Posteriors
    first: int
    last: int
    seen: str
    fit: float
    before: str
    after: str
    ends_line: bool
    in_unmarked_line: bool
    """The Greek around it is printed without accents and breathings."""

    @property
    def steps(self) -> Probabilities:
        return self.posteriors.steps[self.first : self.last + 1]

    @property
    def starts_word(self) -> bool:
        return self.before.endswith(" ")

    @property
    def blobs(self) -> Blobs:
        line = self.posteriors
        return line.line_image.blobs.between(line.column(self.first), line.column(self.last))


def word_spans(
    posteriors: Posteriors, cuts: Sequence[int], around: tuple[str, str], alphabet: Alphabet
) -> Iterator[WordSpan]:
    """`cuts` are indices of spaces among the line's labels. `around` has the texts of the lines
    before and after it."""
    return (WordSpan(*each) for each in span_fields(posteriors, cuts, around, alphabet))


def span_fields(
    posteriors: Posteriors, cuts: Sequence[int], around: tuple[str, str], alphabet: Alphabet
) -> Iterator[tuple[Any, ...]]:
    """The fields of each of those spans, for a kind of span that has more."""
    letters = [alphabet.letters[label] for label in posteriors.labels.tolist()]
    spaces, steps = [0, *cuts, len(letters) - 1], posteriors.places.tolist()
    places = [0, *(steps[cut] for cut in cuts), len(posteriors.steps) - 1]
    seen = ["".join(letters[a + 1 : b]) for a, b in pairwise(spaces)]
    fits = fits_between(posteriors.steps, posteriors.labels, [*zip(places, spaces, strict=True)])
    above, below = around[0].rpartition(" ")[2], around[1].partition(" ")[0]
    befores = [above[:-1] if is_split(above) else f"{above} "]
    befores += [f"{text.rpartition(' ')[2]} " for text in seen]
    afters = [text.partition(" ")[0] for text in seen[1:]] + [below]
    unmarked = is_unmarked(posteriors.text) or is_unmarked(*around, posteriors.text)
    for k, (first, last) in enumerate(pairwise(places)):
        context = befores[k], afters[k], k == len(cuts), unmarked
        yield posteriors, first, last, seen[k], fits[k], *context
