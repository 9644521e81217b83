"""The executable, which is installed even where OCR-D is not."""

import sys
from importlib.util import find_spec
from typing import Any

from greekglyph import GreekglyphError


def main() -> None:
    if find_spec("ocrd") is None:
        sys.exit("ocrd-greekglyph-correct needs the extra `ocrd`: pip install 'greekglyph[ocrd]'")

    import click
    from ocrd.decorators import ocrd_cli_options, ocrd_cli_wrap_processor

    from greekglyph_ocrd.processor import Correct

    @click.command()
    @ocrd_cli_options
    def command(*arguments: Any, **options: Any) -> None:
        ocrd_cli_wrap_processor(Correct, *arguments, **options)

    try:
        command()
    except GreekglyphError as error:
        sys.exit(f"ocrd-greekglyph-correct: {error}")
