"""Who speaks. A play has a small cast, so its labels recur, and a rare one may be a misreading."""

from collections import Counter
from collections.abc import Sequence
from statistics import median

import regex

from greekglyph.document.line_parts import RIGHT
from greekglyph.structure.figures import roman_value
from greekglyph.structure.leaves import Leaf, Row
from greekglyph.structure.roles import HEADING, MARGIN, PARAGRAPH, TEXT, VERSE
from greekglyph.structure.wording import bare
from greekglyph.text.unicode import TWINS, has_greek

RECURS = 3
"""A label that is met so often is of the cast, though it looks like an ordinary word."""
RARER = 4
"""A label is mended to a like one that is met this many times as often."""
_NAME = regex.compile(
    r"\p{Lu}[\p{L}\p{M}]*\.?( [\p{Lu}\p{M}]+){0,8}( \p{L}\p{M}*[ʹ’΄']?){0,2}[.:,]?"
)
_LABEL = regex.compile(
    r"[\[⟨<]?(?:(\p{Lu}[\p{Lu}\p{M}\d]+|[01]\p{Lu})|\p{Lu}[\p{L}\p{M}]{1,14})([.:,])?[\]⟩>]?"
)
_STANZAS = ("στροφ", "αντιστρ", "επωδ", "επωιδ", "μεσωδ")
"""Their names recur on lines of their own, as those of speakers do."""
_AS_LETTERS = str.maketrans("014", "ΟΙΔ")
_LIKE_CAPITALS = ("αλδ", "οθ", "τυγι", "εσξ", "χκ", "ηπμν", "ρβ")
_AS_GREEK = str.maketrans(TWINS)


def find_speakers(leaves: Sequence[Leaf]) -> Counter[str]:
    """Mark the lines that begin with a label. Gives the cast, as bare letters."""
    texts = [leaf.with_role(*TEXT) for leaf in leaves]
    doubtful: list[tuple[Row, str]] = []
    cast: Counter[str] = Counter()
    for rows in texts:
        edge = median([row.left for row in rows if row.role == VERSE] or [0])
        for before, row in zip([None, *rows], rows, strict=False):
            count, is_sure = _label(row, before, edge)
            row.speaker = count if is_sure else 0
            if is_sure:
                cast[label_of(row)] += 1
            elif count:
                doubtful.append((row, _name_in(row.words[0].text)))
    met = Counter(name for row, name in doubtful if row.words[0].text[-1] in ".:" or _is_name(row))
    recurring = {name for name, count in met.items() if count >= RECURS}
    # A dialogue has two speakers at least.
    cast.update({name: met[name] for name in recurring if cast or len(recurring) > 1})
    for row, name in doubtful:
        row.speaker = int(name in cast and row.role != HEADING)
    for leaf, rows in zip(leaves, texts, strict=True):
        _names_as_headings(rows, cast)
        _labels_astray(leaf, cast)
    return cast


def label_of(row: Row) -> str:
    return _name_in("".join(word.text for word in row.words[: row.speaker]))


def _name_in(label: str) -> str:
    return bare(label.translate(_AS_LETTERS))


def _is_name(row: Row) -> bool:
    """Whether the line is one name, and not several of those who enter."""
    text = row.text.strip("[]⟨⟩<>‘’'*· ")
    if len(bare(text)) < 2 or not _NAME.fullmatch(text) or bare(text).startswith(_STANZAS):
        return False
    first, *others = text.split()
    if not first.isupper():
        return not others and first[-1] in ".:"
    return first[-1] != "." or len(bare("".join(others))) < 2


def _label(row: Row, before: Row | None, edge: float) -> tuple[int, bool]:
    """How many words a line's label has, if it may have one, and whether that is sure."""
    if _is_name(row):
        if row.role == VERSE and row.words[0].text.isupper():
            return len(row.words), True
        return int(
            len(row.words) == 1
            and has_greek(row.text)
            and (row.role == VERSE or before is not None)
        ), False
    if row.role == HEADING or len(row.words) == 1:
        return 0, False
    if not (label := _LABEL.fullmatch(first := row.words[0].text)) or row.text.isupper():
        return 0, False
    is_in_capitals, has_stop = bool(label[1]), label[2] in (".", ":")
    if row.role == PARAGRAPH:
        begins = before is None or before.text[-1] in ".;!?·—\u037e" or before.role != PARAGRAPH
        return int(is_in_capitals and has_stop and begins and not roman_value(first)), False
    hangs = row.size > 0 and (row.spans[0][1] < edge or row.gap_before(1) > row.size)
    is_short = has_stop and len(bare(first)) < 4
    is_sure = is_short or hangs + has_stop + is_in_capitals > 1
    return int(has_stop or is_in_capitals), is_sure


def _names_as_headings(rows: Sequence[Row], cast: Counter[str]) -> None:
    """The first speech is often under a name in full, which looks like a title.

    And a line of several names, or a name that another follows, is a heading and no speech.
    """
    for at in reversed(range(len(rows) - 1)):
        # The name of a stanza may stand between a speaker's and the first verse.
        is_stanza = rows[at + 1].role == HEADING and not rows[at + 1].text.isupper()
        row, following = rows[at], rows[min(at + 1 + is_stanza, len(rows) - 1)]
        opens = following.role != HEADING and not following.speaker
        if row.role != VERSE and opens and _is_name(row):
            name = bare(row.text)
            is_of_cast = name in cast or (row.text.isupper() and name.startswith(tuple(cast)))
            if is_of_cast and following.role in row.allowed:
                row.role, row.speaker = following.role, len(row.words)
        is_list = row.text.isupper() and len(row.words) > 1 and not row.speaker
        if (
            row.role == VERSE
            and HEADING in row.allowed
            and (is_list or (row.is_label and not opens))
        ):
            row.role, row.speaker = HEADING, 0


def _labels_astray(leaf: Leaf, cast: Counter[str]) -> None:
    """A label that was taken for marginal matter, and one in the middle of a shared verse."""

    def is_near(name: str) -> bool:
        return name in cast or any(_is_misread(name, each) for each in cast)

    def is_of_cast(word: str) -> bool:
        return bool(_LABEL.fullmatch(word)) and word[-1] in ".:" and is_near(_name_in(word))

    for mark in leaf.with_role(MARGIN):
        row = mark.beside
        is_free = row and row.role == VERSE and not row.speaker and mark.left < row.left
        if row and is_free and not mark.is_final and is_of_cast(mark.text):
            row.take_in(mark)
            row.speaker = 1
            leaf.rows.remove(mark)
    for row in leaf.with_role(VERSE):
        for at in reversed(range(row.speaker + 1, 0 if row.is_final else len(row.words) - 1)):
            if is_of_cast(row.words[at].text) and not row.words[at - 1].text[-1].isalpha():
                leaf.rows.insert(leaf.rows.index(row) + 1, rest := row.cut(at, RIGHT))
                rest.speaker = 1


def mend_labels(leaves: Sequence[Leaf], cast: Counter[str]) -> None:
    rows = [row for leaf in leaves for row in leaf.rows if row.speaker == 1]
    spellings = Counter((label_of(row), row.words[0].text) for row in rows)
    usual = {name: text for (name, text), _ in reversed(spellings.most_common())}
    for row in rows:
        name, text = label_of(row), row.words[0].text
        likely = (
            each for each in usual if cast[each] >= RARER * cast[name] and cast[name] < RECURS
        )
        if rivals := [each for each in likely if _is_misread(name, each)]:
            row.mend(0, usual[max(rivals, key=cast.__getitem__)])
        elif len(row.words) > 1 and has_greek(row.text) and has_greek(text.translate(_AS_GREEK)):
            greek = text.translate(_AS_GREEK)
            row.mend(0, text if regex.search(r"\p{Latin}", greek) else greek)


def _is_misread(read: str, name: str) -> bool:
    """Whether they differ in letters whose capitals are alike: one, or in a long name two."""
    wrong = [(a, b) for a, b in zip(read, name, strict=False) if a != b]
    are_alike = all(any(a in like and b in like for like in _LIKE_CAPITALS) for a, b in wrong)
    return len(read) == len(name) and 0 < len(wrong) <= 1 + (len(name) > 5) and are_alike
