"""How the network alone, with no language model, reads the validation lines."""

from collections.abc import Mapping, Sequence

from real_lines import RealLine

from greekglyph.recognition.ctc import best_path
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.text.alphabet import Alphabet
from greekglyph.text.error_rates import error_rates


def figures(network: Network, alphabet: Alphabet, books: Mapping[str, Sequence[RealLine]]) -> str:
    def read(line: RealLine) -> str:
        return alphabet.decode(best_path(network.read(line.images[-1]))[0].tolist())

    rates = {
        name: error_rates([(line.text, read(line)) for line in lines]).cer
        for name, lines in books.items()
    }
    return "CER: " + ", ".join(f"{name} {rate:.2%}" for name, rate in rates.items())
