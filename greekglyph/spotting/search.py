"""`spot`: from a query to its hits."""

from pathlib import Path
from statistics import median

from greekglyph.errors import FileError, GreekglyphError
from greekglyph.spotting import readings
from greekglyph.spotting.hits import Hit
from greekglyph.spotting.queries import Leniency, typed_query
from greekglyph.spotting.store import Damage, Store, open_index
from greekglyph.system.paths import PathName

METHODS = ("readings", "shapes")


def spot(
    index: PathName,
    *,
    text: str | None = None,
    image: PathName | None = None,
    top: int | None = None,
    method: str = "readings",
    ignore_accents: bool = False,
    ignore_case: bool = False,
    prefix: bool = False,
) -> list[Hit]:
    """The places of a word, given as `text` or as an `image`, best first.

    These are all the likely ones, or else the `top` best even if some are doubtful.
    """
    leniency = Leniency(ignore_accents, ignore_case, prefix)
    if (text is None) == (image is None):
        raise GreekglyphError("give one query: --text WORD or --image FILE")
    if top is not None and top < 1:
        raise GreekglyphError(f"top must be 1 or more, not {top}")
    if method not in METHODS:
        raise GreekglyphError(f"the method must be {' or '.join(METHODS)}, not {method!r}")
    if method == "shapes" and (text is not None or leniency != Leniency()):
        cause = "takes only --image, and cannot ignore accents or case, or match a prefix"
        raise GreekglyphError(f"the method shapes knows no letters: it {cause}")
    with open_index(Path(index)) as store:
        if image is not None:
            return _by_example(store, Path(image), method, leniency, top)
        return readings.find(store, typed_query(text or ""), leniency, top)


def _by_example(
    store: Store, image: Path, method: str, leniency: Leniency, top: int | None
) -> list[Hit]:
    # Imported late, so that a query loads only the libraries that it uses.
    from greekglyph.spotting.example import example_query, load_example

    word = load_example(image)
    sizes = [page.x_height for page in store.pages().values() if page.words]
    if not sizes:
        return []
    if method == "shapes":
        from greekglyph.spotting import shapes

        return shapes.find(store, word, median(sizes), top)
    if (reader := store.reader()) is None:
        raise Damage
    if (query := example_query(word, reader, median(sizes))) is None:
        raise FileError(image, "shows no word that can be read: crop it to one word")
    return readings.find(store, query, leniency, top)
