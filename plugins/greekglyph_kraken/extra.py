"""Kraken is optional."""

from importlib.util import find_spec

from greekglyph import GreekglyphError


def require_kraken() -> None:
    if find_spec("kraken") is None:
        raise GreekglyphError(
            "this needs the extra `kraken`, which runs on Linux and on Macs with Apple's chips: "
            "pip install 'greekglyph[kraken]'"
        )
