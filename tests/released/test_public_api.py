from pathlib import Path

import pytest

import greekglyph

MANUAL = (Path(__file__).parents[2] / "docs" / "api.md").read_text(encoding="utf-8")


@pytest.mark.parametrize("name", sorted(set(greekglyph.__all__) - {"__version__"}))
def test_each_public_name_loads_and_is_in_the_manual(name):
    assert getattr(greekglyph, name).__name__ == name
    assert f"`{name}" in MANUAL
