"""greekglyph inside Kraken. Public: `correct_records`.

Kraken imports this package whenever it starts, so nothing heavy is loaded until it is used.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from greekglyph_kraken.extra import require_kraken

if TYPE_CHECKING:
    from greekglyph_kraken.records import correct_records

__all__ = ["correct_records"]


def __getattr__(name: str) -> object:
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    require_kraken()
    return getattr(import_module("greekglyph_kraken.records"), name)
