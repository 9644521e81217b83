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
BRACKET_WEIGHTS = (10, 4, 9, 2, 2, 2, 0.5, 0.5, 1, 0.5, 1, 0.7)
_APPARATUS_WORDS = """om. add. del. corr. codd. cett. scripsi coni. secl. suppl. transp. ras. sup.
    in mg. vulg. edd. ex et vel ante post fort. s.l. a.c. p.c. γρ. (sic) om pr hab deest"""
APPARATUS_WORDS = _APPARATUS_WORDS.split()
UNDERDOT, MACRON, BREVE = "\u0323", "\u0304", "\u0306"


def edited(word: str, rng: random.Random) -> str:
    """The word with one of an editor's interventions."""
    letters = graphemes(word)
    start = rng.randrange(len(letters))
    stop = rng.randint(start + 1, len(letters))
    kind = rng.random()
    if kind < 0.45:
        left, right = tuple(rng.choices([*BRACKETS, "††"], (*BRACKET_WEIGHTS, 1))[0])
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
        return sigla(rng)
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


def sigla(rng: random.Random) -> str:
    """The letters of one to four manuscripts, some with the raised mark of a hand."""
    letters = rng.choices((string.ascii_uppercase + "abcdfℵℵ", "ΓΔΘΛΠΣΦΨΩαβγ"), (5, 1))[0]
    marks = (rng.choice((*[""] * 7, *[_raised(rng)] * 5, "*", "ᵃᶜ", "ᵖᶜ")) for _ in range(4))
    return "".join(rng.choice(letters) + next(marks) for _ in range(rng.choice((1, 1, 1, 2, 3, 4))))


def number(rng: random.Random) -> str:
    return str(rng.randrange(1, rng.choice((10, 100, 100, 1000, 1000, 2000, 10_000))))


def roman_numeral(rng: random.Random) -> str:
    places = ("C", "", "", ""), ("X", "XX", "XXX", "XL", "L", "LX", "", ""), ROMAN_UNITS
    return "".join(map(rng.choice, places))


def speaker(word: str, rng: random.Random) -> str:
    """A speaker's label, cut from any word."""
    name = without_marks(word)[: rng.choice((2, 2, 2, 3, 4))]
    return (name.upper() if rng.random() < 0.8 else name.title()) + "."


def reference(rng: random.Random) -> str:
    kind = rng.random()
    if kind < 0.12:
        return rng.choice(
            ("**", *"---*†§=|/%&+;:", rng.choice("αβγδεϛζΑΒΓΔabc") + rng.choice("ʹ)."))
        )
    if kind < 0.25:
        numeral = roman_numeral(rng) + rng.choice(("", ".", ".", ","))
        return numeral.lower() if rng.random() < 0.15 else numeral
    shapes = (
        "{0} {0} {0} {0}. {0}. {0}. {0}, {0}, {0}) ({0}) {0}-{1} {0}.{1} {0},{1} *) {0}{2} {0};"
        " ({0} {0}). [{0}] §{0} {0}: {0}ης {0}ον"
    )
    letter = rng.choice((*"abcdef", "f.", "ff.", "°", _raised(rng)))
    return rng.choice(shapes.split()).format(
        number(rng), rng.randrange(rng.choice((30, 1000))), letter
    )


def _raised(rng: random.Random) -> str:
    signs = rng.choices((RAISED_DIGITS, RAISED_LETTERS, LOWERED_DIGITS), (7, 2, 1))[0]
    return "".join(rng.choices(signs, k=rng.choice((1, 1, 2))))
