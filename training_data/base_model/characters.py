"""What the built-in model is taught to read, and signs that teach it to say "unknown"."""

import string

import regex

from greekglyph.text.alphabet import Alphabet
from greekglyph.text.unicode import RAISED_DIGITS, fold, split_marks

BRACKETS = ("[]", "()", "⟨⟩", "<>", "{}", "⟦⟧", "⸢⸣", "⸤⸥", "⌊⌋", "⸂⸃", "«»", "‹›")
ACCENTED = "áàâäãåçčćéèêëěíìîïñńóòôöõøřšśúùûüýÿžźłßæœ" + "ÁÀÂÄÇČÉÈÊÍÎÓÔÖØŠÚÜŽÆŒ"
OLD_LETTERS = "ϛϝϜϟϙϡ"
APPARATUS_SIGNS = "*†‡§¶=/|‖%&+~°×ℵ⸀"
METRICAL_SIGNS = "⏑⏓⏒⏔⏕"
FRACTIONS = "¼½¾⅓⅔"
RARE_SIGNS = "\\_^#@$£€©®¢"
"""Seldom printed in an edition, but engines often make them out of specks and accents."""
STOPS = '.,·;:!?’"«»-ʹ͵'
FOREIGN = "БДЖЗИЙЦЧШЩЪЫЭЮЯбджзйцчшщъыэюя∞√∴∵≠≤≥±÷→←↔△□○◇∠⊥♀♂☞※℞℔ƕþðȝəʃʒŋ"
"""Printed in training with the label "unknown"."""


def base_alphabet() -> Alphabet:
    greek = {fold(chr(code)) for code in (*range(0x386, 0x3CF), *range(0x1F00, 0x1FFD))}
    letters = {g for g in greek if regex.fullmatch(r"(?=[\p{Ll}\p{Lu}])\p{Greek}", g)}
    letters = {g for g in letters if not set(split_marks(g)[1]) & set("\u0304\u0306")}
    signs = APPARATUS_SIGNS + METRICAL_SIGNS + FRACTIONS + RARE_SIGNS + STOPS + "".join(BRACKETS)
    others = string.ascii_letters + ACCENTED + OLD_LETTERS + string.digits + RAISED_DIGITS
    return Alphabet().extended([*letters, *others, *signs])
