"""Choosing, among readings that may be wrong, those that make the best sequence.

Page numbers, line numbers and the numbers of notes are all found so. Each printed mark offers a
few values: what was read, and what its neighbours lead one to expect. Dynamic programming then
picks at most one for each mark, for the highest sum of their own gains and those of their links.
"""

from collections import deque
from collections.abc import Callable, Iterable, Sequence
from typing import Generic, NamedTuple, TypeVar

Mark = TypeVar("Mark")
REACH = 6
"""An option is linked to those of so many earlier places, and to the best of all before them."""


class Option(NamedTuple, Generic[Mark]):
    mark: Mark
    value: int
    gain: float


class _Chain(NamedTuple):
    total: float
    last: Option
    before: "_Chain | None"


def best_chain(
    places: Iterable[Sequence[Option[Mark]]], link: Callable[[Option[Mark], Option[Mark]], float]
) -> tuple[float, list[Option[Mark]]]:
    """The sum of the gains, and the chosen options. `places` has the rival options at each."""
    recent: deque[list[_Chain]] = deque(maxlen=REACH)
    best: _Chain | None = None
    for options in filter(None, places):
        earlier = [chain for chains in recent for chain in chains] + ([best] if best else [])
        chains = []
        for option in options:
            total, before = 0.0, None
            for chain in earlier:
                if (through := chain.total + link(chain.last, option)) > total:
                    total, before = through, chain
            chains.append(_Chain(total + option.gain, option, before))
        recent.append(chains)
        top = max(chains, key=lambda chain: chain.total)
        best = top if top.total > (best.total if best else 0) else best
    total, chosen = best.total if best else 0.0, []
    while best:
        chosen.append(best.last)
        best = best.before
    return total, chosen[::-1]
