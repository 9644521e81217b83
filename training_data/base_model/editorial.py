"""What editors add to a text: brackets, dots, raised marks, sigla, numerals and references."""

import random
import string
import unicodedata

from characters import (
    ACCENTED,
    APPARATUS_SIGNS,
    BRACKETS,
    FOREIGN,
    FRACTIONS,
    METRICAL_SIGNS,
    OLD_LETTERS,
    RARE_SIGNS,
)

from greekglyph.text.unicode import RAISED_DIGITS, graphemes, has_greek, without_marks

CAPITALS = "ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ"
ROMAN_UNITS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX")
RAISED_LETTERS, LOWERED_DIGITS = "ᵃᵇᶜᵈᵉᶠᵐⁿᵒᵖʳˢᵗᵛ", "₀₁₂₃₄₅₆₇₈₉"
UNDERDOT, MACRON, BREVE = "\u0323", "\u0304", "\u0306"


def edited(word: str, rng: random.Random) -> str:
    """The word with one of an editor's interventions."""
    letters = graphemes(word)
    start = rng.randrange(len(letters))
    stop = rng.randint(start + 1, len(letters))
    kind = rng.random()
    if kind < 0.45:
        left, right = tuple(rng.choices([*BRACKETS, "††"], (10, 4, 4, 2, 2, 2, 1, 1, 1, 1))[0])
        letters.insert(stop, right * (rng.random() < 0.8))
        letters.insert(start, left * (rng.random() < 0.8))
    elif kind < 0.68:
        letters.insert(0 if rng.random() < 0.3 else len(letters), _raised(rng))
    elif kind < 0.76:
        letters[start:stop] = [g + UNDERDOT * g.isalpha() for g in letters[start:stop]]
    elif kind < 0.82:
        long = rng.choice((MACRON, MACRON, BREVE))
        letters = [g + long * (g in "αιυaeiou" and rng.random() < 0.5) for g in letters]
    elif kind < 0.9:
        letters[start] = rng.choice(OLD_LETTERS + "ϝϝϝ" if has_greek(word) else ACCENTED)
    elif kind < 0.95:
        letters.insert(start, rng.choice("||/*‖-"))
    else:
        letters[start:stop] = rng.choices(FOREIGN, k=rng.randint(1, 3))
    return unicodedata.normalize("NFC", "".join(letters))


def sign(rng: random.Random) -> str:
    """A word of an apparatus, a diagram or a metrical scheme."""
    kind = rng.random()
    if kind < 0.22:
        sigla = rng.choices(
            string.ascii_uppercase + "abcdf" if kind < 0.17 else "ΓΔΘΛΠΣΦΨΩαβγ", k=3
        )
        return "".join(s + _raised(rng) * (rng.random() < 0.3) for s in sigla[: rng.randint(1, 3)])
    if kind < 0.38:
        return "".join(rng.sample(CAPITALS, rng.randint(1, 3))) + rng.choice(("", "", ",", "."))
    if kind < 0.54:
        places = ("", "", "", "͵α", "͵β", "͵ϛ"), ("", "", *"ρστυφχψωϡ"), ("", *"ικλμνξοπϟ")
        numeral = "".join(map(rng.choice, (*places, "αβγδεϛζηθ")))
        return (numeral.upper().replace("Ϛ", "ΣΤ") if rng.random() < 0.3 else numeral) + "ʹ"
    if kind < 0.6:
        return "".join(rng.choices(METRICAL_SIGNS + "⏑⏑--×|", k=rng.randint(1, 4)))
    if kind < 0.65:
        return rng.choice(("", "", "1", "2", "12")) + rng.choice(FRACTIONS)
    if kind < 0.7:
        return "".join(rng.choices(FOREIGN, k=rng.randint(1, 5)))
    return rng.choice(RARE_SIGNS if kind < 0.75 else APPARATUS_SIGNS + "]]]]::||‖‖")


def speaker(word: str, rng: random.Random) -> str:
    """A speaker's label, cut from any word."""
    name = without_marks(word)[: rng.choice((2, 2, 2, 3, 4))]
    return (name.upper() if rng.random() < 0.8 else name.title()) + "."


def reference(rng: random.Random) -> str:
    kind = rng.random()
    if kind < 0.18:
        return rng.choice((*"---*†§=|/%&+;:", rng.choice("αβγδεϛζΑΒΓΔabc") + rng.choice("ʹ).")))
    if kind < 0.32:
        places = ("C", "", "", ""), ("X", "XX", "XXX", "XL", "L", "LX", ""), ROMAN_UNITS
        numeral = "".join(map(rng.choice, places)) + rng.choice(("", ".", ".", ","))
        return numeral.lower() if rng.random() < 0.15 else numeral
    number = str(rng.randrange(10 ** rng.choice((1, 2, 2, 3, 3, 4))))
    shapes = (
        "{0} {0} {0} {0}. {0}. {0}. {0}, {0}, {0}) ({0}) {0}-{1} {0}.{1} {0},{1} *) {0}{2} {0};"
    )
    letter = rng.choice((*"abcdef", "f.", "ff.", "°", _raised(rng)))
    return rng.choice(shapes.split()).format(number, rng.randrange(rng.choice((30, 1000))), letter)


def _raised(rng: random.Random) -> str:
    signs = rng.choices((RAISED_DIGITS, RAISED_LETTERS, LOWERED_DIGITS), (7, 2, 1))[0]
    return "".join(rng.choices(signs, k=rng.choice((1, 1, 2))))
