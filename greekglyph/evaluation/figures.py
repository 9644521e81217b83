"""An evaluation's figures as tables of text, for the console and the report alike.

The first row of a table holds its headings.
"""

from greekglyph.evaluation.summary import Evaluation
from greekglyph.text.alignment import Kind
from greekglyph.text.error_rates import ErrorRates

Table = list[list[str]]


def of_rates(result: Evaluation) -> Table:
    columns = _columns(result)
    table = [
        ["Errors", *columns],
        ["Character error rate", *(f"{rates.cer:.2%}" for rates in columns.values())],
        ["Word error rate", *(f"{rates.wer:.2%}" for rates in columns.values())],
        ["Character errors", *(f"{rates.character_errors:,}" for rates in columns.values())],
    ]
    if result.errors_removed is not None:
        table.append(["Errors removed", "", f"{result.errors_removed:.1%}"])
    if result.before:
        table.append(["Words fixed", "", f"{result.words_fixed:,}"])
        table.append(["Words broken", "", f"{result.words_broken:,}"])
    return table


def of_kinds(result: Evaluation) -> Table:
    columns = _columns(result)
    return [["Errors by kind", *columns]] + [
        [kind.replace("_", " "), *(f"{rates.kinds[kind]:,}" for rates in columns.values())]
        for kind in Kind
    ]


def of_groups(result: Evaluation) -> Table:
    """Empty if the pages were not grouped."""
    headings = [f"{rate} {when}".strip() for rate in ("CER", "WER") for when in _columns(result)]
    rows = [
        [
            name,
            f"{group.pages:,}",
            f"{len(group.lines):,}",
            *(f"{rates.cer:.2%}" for rates in _columns(group).values()),
            *(f"{rates.wer:.2%}" for rates in _columns(group).values()),
        ]
        for name, group in result.groups.items()
    ]
    return [["Group", "pages", "lines", *headings], *rows] if rows else []


def of_confusions(result: Evaluation, most: int) -> Table:
    """The commonest, whether before or after correction."""
    columns = _columns(result)
    counts = [{(c.truth, c.read): c.times for c in rates.confusions} for rates in columns.values()]
    commonest = dict.fromkeys(pair for count in reversed(counts) for pair in list(count)[:most])
    return [["Truth → read", *columns]] + [
        [" → ".join(map(visible, pair)), *(f"{count.get(pair, 0):,}" for count in counts)]
        for pair in commonest
    ]


def visible(grapheme: str) -> str:
    if not grapheme.isprintable():
        return ascii(grapheme)
    if grapheme.isascii() and grapheme.isalpha():
        return f"{grapheme} (Latin)"  # or Greek Α read as Latin A would look like no error
    return {"": "(nothing)", " ": "(space)"}.get(grapheme, grapheme)


def _columns(result: Evaluation) -> dict[str, ErrorRates]:
    return {"before": result.before, "after": result.rates} if result.before else {"": result.rates}
