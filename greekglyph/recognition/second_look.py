"""A word in doubt in, other posteriors of it out.

Where the network hesitates, its mistakes hang on small accidents of the ink. It makes different
ones when the word is given thinner strokes and more room, which parts letters that touch.
"""

from dataclasses import replace

import cv2
import numpy as np

from greekglyph.imaging.frame import HEIGHT, STEP
from greekglyph.imaging.line_image import MARGIN
from greekglyph.recognition.ctc import Probabilities
from greekglyph.recognition.posteriors import Recogniser, recognise
from greekglyph.recognition.word_spans import WordSpan
from greekglyph.text.alphabet import Alphabet

WIDER = 1.15
_THINNER = (np.arange(256) ** 2 // 255).astype(np.uint8)
"""For each shade of ink, a paler one: the soft edges of strokes fade, and their middles stay."""


def second_look(span: WordSpan, recogniser: Recogniser, alphabet: Alphabet) -> Probabilities:
    line = span.posteriors.line_image
    left, right = (round(span.posteriors.column(step)) for step in (span.first, span.last))
    word = _THINNER.take(line.image[:, max(0, left) : right + 1])
    width = round(WIDER * word.shape[1])
    image = np.zeros((HEIGHT, width + 2 * MARGIN + -width % STEP), np.uint8)
    image[:, MARGIN : MARGIN + width] = cv2.resize(word, (width, HEIGHT))
    return recognise(replace(line, image=image), recogniser, alphabet).steps
