"""What of a book the user has asked for: regions of some types, or one of its languages."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING

from greekglyph.document.book import Paragraph
from greekglyph.document.region_types import is_of_type, role_of
from greekglyph.errors import GreekglyphError
from greekglyph.text.languages import GREEK, LANGUAGE_TAGS, UNKNOWN, is_mostly_greek, other_language

if TYPE_CHECKING:
    from greekglyph.structure.judging import Structure
    from greekglyph.structure.leaves import Row


@dataclass(frozen=True)
class BookOptions:
    """`only` and `skip` are types of regions, and `language` is the only one that is wanted."""

    only: tuple[str, ...] = ()
    skip: tuple[str, ...] = ()
    title: str = ""
    author: str = ""
    is_excerpt: bool = False
    """Only some pages were asked for, so a PDF's other pages are left out."""
    language: str = ""
    shows_numbers: bool = False

    def __post_init__(self) -> None:
        for option, text in (("--title", self.title), ("--author", self.author)):
            # Python gives the bytes of an argument that are not UTF-8 as lone surrogates.
            if any(0xD800 <= ord(character) <= 0xDFFF for character in text):
                raise GreekglyphError(f"{option} is not valid UTF-8; set the terminal to UTF-8")
        if self.language and self.language.lower() not in LANGUAGE_TAGS:
            known = ", ".join(LANGUAGE_TAGS)
            raise GreekglyphError(f"--only-language takes one of {known}, not {self.language}")

    @property
    def is_partial(self) -> bool:
        return bool(self.only or self.skip or self.language)

    @property
    def has_furniture(self) -> bool:
        return any(role_of(kind) == "furniture" or kind == "marginalia" for kind in self.only)


class Choice:
    def __init__(self, options: BookOptions, structure: "Structure") -> None:
        self._options, self._structure = options, structure
        self._language = LANGUAGE_TAGS.get(options.language.lower(), "")
        self.warnings: list[str] = []
        if self._language not in ("", GREEK):
            found = other_language(row.text for leaf in structure.leaves for row in leaf.rows)
            if found not in (self._language, UNKNOWN):
                self.warnings.append(
                    f"--only-language {options.language} gives all that is not Greek, "
                    f"which here seems to be {found}"
                )

    def has_region(self, rows: Sequence["Row"]) -> bool:
        is_furniture = role_of(rows[0].role) == "furniture"
        texts = [row.text for row in rows]
        return self._has_type(rows[0]) and (is_furniture or self._has_language(texts, rows[0]))

    def paragraphs(self) -> list[Paragraph]:
        """A footnote goes with the text that calls it, whatever its language."""
        sources = self._structure.sources
        typed = [p for p in self._structure.paragraphs if self._has_type(sources[p])]
        kept = {p for p in typed if self._has_language([n.text for n in p.lines], sources[p])}
        lines = {line for paragraph in kept for line in paragraph.lines}
        if self._language:
            called = (p for p in typed if p.call)
            kept = {p for p in kept if not p.call} | {p for p in called if p.targets[0] in lines}
        for paragraph in kept:
            if not lines.issuperset(paragraph.targets):
                paragraph.uncall()
            for line in paragraph.lines:
                line.calls = [(at, note) for at, note in line.calls if note in kept]
        return [paragraph for paragraph in typed if paragraph in kept]

    def _has_type(self, row: "Row") -> bool:
        """Another tool's own name for a region's type chooses it too."""
        from greekglyph.structure.roles import ROLES

        given, only, skip = row.line.region_type, self._options.only, self._options.skip
        kinds = [row.role or "paragraph", *[given] * (given not in ("", *ROLES))]
        is_named = not only or any(is_of_type(kind, only) for kind in kinds)
        return is_named and not any(is_of_type(kind, skip) for kind in kinds)

    def _has_language(self, texts: Sequence[str], first: "Row") -> bool:
        is_translation = first.part % 2 == 1
        is_greek = not is_translation and is_mostly_greek(texts)
        return not self._language or is_greek == (self._language == GREEK)
