"""`greekglyph info`."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from greekglyph.cli.declaring import Argument

if TYPE_CHECKING:
    from greekglyph.correction.model import Model


def info(
    model: Annotated[
        Path | None, Argument(metavar="[MODEL]", help="Without one, the built-in model.")
    ] = None,
) -> None:
    """Show how a model was trained and what gain to expect from it."""
    from greekglyph.correction.model import Model

    loaded = Model.resolve(model)
    summary = loaded.summary
    print(f"{model or 'The built-in model'}, written by greekglyph {summary.written_by}")
    if loaded.glyph_recogniser:
        recogniser = loaded.glyph_recogniser.recogniser
        print(f"Reads {len(recogniser.letters)} graphemes by {recogniser.pair}")
    else:
        print(f"Reads {len(loaded.alphabet) - 3} graphemes with the line network")
    print(f"Knows {len(loaded.language.words):,} words")
    if summary.lines or summary.untranscribed_lines:
        print(f"Seed {summary.seed}", *describe(loaded), sep="\n")
    else:
        print("Not trained on any book of yours")


def describe(model: "Model") -> Iterator[str]:
    summary = model.summary
    yield (
        f"Learned {'a hand ' if model.hand else ''}from {summary.lines:,} transcribed lines "
        f"and {summary.untranscribed_lines:,} {'other lines' if model.hand else 'lines of OCR'}"
    )
    if summary.lines_set_aside:
        yield f"Lines set aside because they do not match their image: {summary.lines_set_aside:,}"
    before, after = summary.cer_before, summary.cer_after
    held = f"On {summary.lines_held_out} held-out lines"
    if after is None:
        yield "The gain could not be measured: that takes 15 transcribed lines or more"
    elif before is None:
        yield f"{held} the model alone misreads {after:.2%} of the characters"
        if summary.engine_knows_lines:
            yield "The engine seems to be trained on these lines, so they cannot show the gain"
        elif not model.hand:
            yield "Give the OCR of the transcribed pages (--ocr) to see the gain"
    else:
        yield f"{held} the character error rate goes from {before:.2%} to {after:.2%}"
        least, most = summary.least_gain, summary.most_gain
        if least is None or most is None:
            yield "These lines have too few errors to tell what gain to expect"
        elif least > 0:
            yield f"Expect {least:.0%} to {min(most, 0.99):.0%} fewer errors"
        else:
            yield "These lines show no clear gain"
