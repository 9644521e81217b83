"""Options that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

Images = Annotated[
    Path | None,
    typer.Option("--images", metavar="DIR", help="The page images, if not beside the pages."),
]
ModelFile = Annotated[
    Path | None,
    typer.Option("--model", metavar="MODEL", help="A model from `train`; else the built-in one."),
]
