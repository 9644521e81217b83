"""How a line's `Numbers` are spelt in a file of any format: `line=71 chosen_page=xii`."""

from urllib.parse import quote, unquote

from greekglyph.document.page import NO_NUMBERS, Numbers


def format_numbers(numbers: Numbers) -> str:
    given = ((name, value) for name, value in numbers._asdict().items() if value is not None)
    return " ".join(f"{name}={quote(value, safe='')}" for name, value in given)


def parse_numbers_note(text: str) -> Numbers:
    if not text:
        return NO_NUMBERS
    pairs = (entry.partition("=") for entry in text.split())
    return Numbers(**{name: unquote(value) for name, _, value in pairs if name in Numbers._fields})
