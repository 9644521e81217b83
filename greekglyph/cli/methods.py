"""`greekglyph methods`."""

import inspect

from greekglyph.cli.console import complain
from greekglyph.errors import GreekglyphError


def methods() -> None:
    """List the installed extractors and classifiers, with their parameters and papers.

    `train` and `experiment` take one as NAME, or as NAME:PARAMETER=VALUE,PARAMETER=VALUE.
    """
    from greekglyph.recognition.glyphs.registry import KINDS, Spec, installed, spelt

    for kind in KINDS:
        print(f"{kind.capitalize()}s")
        for name, point in installed(kind).items():
            spec = Spec(kind, name)
            try:
                method, defaults = spec.load(), spec.defaults()
            except GreekglyphError as error:
                complain(error)
                continue
            source = [getattr(method, "paper", "")]
            if not spec.is_built_in and point.dist:
                source.append(f"plug-in from {point.dist.name}")
            print(f"  {name}  ({'; '.join(filter(None, source)) or 'our own'})")
            if summary := (inspect.getdoc(method) or "").partition("\n")[0]:
                print(f"      {summary}")
            if defaults:
                print("     ", ",".join(f"{key}={spelt(value)}" for key, value in defaults.items()))
        print()
