"""`kraken ... ocr ... greekglyph`: the step that follows recognition in Kraken's chain."""

import uuid
from pathlib import Path
from typing import Any, Protocol

import click

import greekglyph

_HANDOVER = Path(__file__).with_name("handover.jinja")
_OUTPUT_SETTINGS = ("output_mode", "output_template", "subline_segmentation")


class Step(Protocol):
    def __call__(self, input: str, output: str) -> None: ...


@click.command("greekglyph")
@click.pass_context
@click.option(
    "-m",
    "--model",
    type=click.Path(exists=True, dir_okay=False, path_type=Path),
    help="A model from `greekglyph train`; else the built-in one.",
)
@click.option(
    "--caution",
    type=click.FloatRange(0, 1),
    default=0.5,
    help="Higher makes fewer and surer changes.",
)
@click.option(
    "--skip-region",
    "skip_regions",
    metavar="TYPE",
    multiple=True,
    help="Leave regions of this type alone. Repeatable.",
)
@click.option("--keep-lines", is_flag=True, help="Restore no text that Kraken's lines leave out.")
def subcommand(context: click.Context, /, model: Path | None, **options: Any) -> Step:
    """Corrects the polytonic Greek that `ocr` has read."""
    from kraken import serialization
    from kraken.containers import ProcessingStep

    from greekglyph_kraken.handover import read_handover
    from greekglyph_kraken.records import correct_records

    meta = context.meta
    # Of Kraken's steps, only `ocr` leaves this setting.
    if "text_direction" not in meta:
        raise click.UsageError(
            "greekglyph must follow `ocr`. For pages already recognised, run `greekglyph correct`."
        )
    try:
        loaded = greekglyph.Model.resolve(model)
    except greekglyph.GreekglyphError as error:
        raise click.BadParameter(str(error), param_hint="--model") from error
    settings = {
        "version": greekglyph.__version__,
        "model": model.name if model else "built-in",
        "caution": options["caution"],
    }
    meta["steps"].append(
        ProcessingStep(f"_{uuid.uuid4()}", "postprocessing", "Correction by greekglyph", settings)
    )

    # All steps are set up before any runs, so `ocr` can still be told to write the form that
    # keeps everything. The form that the user asked for is then this step's to write.
    mode, template, with_words = (meta[name] for name in _OUTPUT_SETTINGS)
    meta.update(zip(_OUTPUT_SETTINGS, ("template", str(_HANDOVER), False), strict=True))

    def correct(input: str, output: str) -> None:
        image = meta["base_image"]
        recognised, size = read_handover(Path(input), image)
        results = correct_records(recognised, image, model=loaded, **options)
        if mode == "native":
            text = "\n".join(record.prediction for record in results.lines)
        else:
            text = serialization.serialize(
                results,
                image_size=size,
                writing_mode=meta["text_direction"],
                template=template,
                template_source="custom" if mode == "template" else "native",
                processing_steps=meta["steps"],
                sub_line_segmentation=with_words,
            )
        with click.open_file(str(output), "w", encoding="utf-8") as file:
            file.write(text)

    return correct
