"""Options that several commands share."""

from enum import StrEnum
from pathlib import Path
from typing import Annotated

from greekglyph.cli.declaring import Option


class UnicodeForm(StrEnum):
    NFC = "nfc"
    NFD = "nfd"
    OXIA = "oxia"
    KEEP = "keep"


class Target(StrEnum):
    PAGE = "page"
    ALTO = "alto"
    HOCR = "hocr"
    TEXT = "text"
    PDF = "pdf"
    TEI = "tei"
    DOCX = "docx"


class LetterShapes(StrEnum):
    KEEP = "keep"
    BOOK = "book"
    PLAIN = "plain"


Images = Annotated[
    Path | None,
    Option("--images", metavar="DIR", help="The page images, if not beside the pages."),
]
ModelFile = Annotated[
    Path | None,
    Option("--model", metavar="MODEL", help="A model from `train`; else the built-in one."),
]
Jobs = Annotated[
    int | None,
    Option("--jobs", "-j", min=1, metavar="N", help="Pages at a time; else one a core."),
]
Force = Annotated[bool, Option("--force", help="Redo the pages that an earlier run has finished.")]
Scheduler = Annotated[
    str | None,
    Option("--scheduler", metavar="tcp://HOST:PORT", help="Run on this Dask scheduler's workers."),
]
Unicode = Annotated[
    UnicodeForm,
    Option(
        "--unicode", metavar="nfc|nfd|oxia|keep", help="The Unicode form of all the text written."
    ),
]
GreekLetters = Annotated[
    bool, Option("--greek-letters", help="Keep only labels that are one Greek letter.")
]
MinSamples = Annotated[int, Option(min=1, metavar="N", help="Leave out classes with fewer glyphs.")]
OutputFolder = Annotated[
    Path, Option("--output", "-o", metavar="DIR", help="Where to write the files.")
]
Caution = Annotated[
    float, Option(min=0, max=1, metavar="0..1", help="Higher makes fewer and surer changes.")
]
NoHistory = Annotated[
    bool,
    Option("--no-history", help="Write one reading only, as eScriptorium needs."),
]
Letters = Annotated[
    LetterShapes | None,
    Option(
        metavar="keep|book|plain",
        help="θ or ϑ and their like: as read, as the book has them, or as people type.",
    ),
]
BookOutput = Annotated[
    Path,
    Option("--output", "-o", metavar="DIR|FILE", help="A folder, or the file of one book."),
]
Join = Annotated[bool, Option("--join", help="One text, PDF, TEI or Word file for all the pages.")]
OnlyLanguage = Annotated[
    str,
    Option(
        metavar="LANG", help="Keep only the text in this language: grc, lat, eng, deu, fra or ita."
    ),
]
Numbers = Annotated[bool, Option("--numbers", help="In text, put each verse's number before it.")]
Only = Annotated[
    list[str] | None,
    Option(metavar="TYPE", help="Take only regions of this type, such as verse. Repeatable."),
]
SkipRegion = Annotated[
    list[str] | None,
    Option(metavar="TYPE", help="Leave out regions of this type. Repeatable."),
]
Title = Annotated[str, Option(metavar="TEXT", help="For a PDF, TEI or Word file.")]
Editions = Annotated[
    list[Path] | None,
    Option(metavar="FILE", help="A digital edition of the text: TEI or plain. Repeatable."),
]
Collation = Annotated[
    Path | None,
    Option(
        metavar="FILE", help="List where the print differs from it here; else in collation.csv."
    ),
]
