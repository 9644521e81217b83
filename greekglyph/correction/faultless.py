"""The counts of a page's words and changes in, the chance that its text has any mistakes out.

A model would change a right word now and then, whoever wrote it. An engine's page needs many
changes, and a proofread one none. So where a change stands alone, or nearly so, the mistake is
more likely the model's own.
"""

import math

import numpy as np

FALSE_ALARMS = 0.002
"""The share of right words that a model would change."""
ENGINES_ERRORS = 0.1
"""The mean share of wrong words, over engines and books. Lower shares are the commoner."""


def log_chance_of_mistakes(words: int, changes: int) -> float:
    """Faultless and faulty pages are taken to be equally common.

    On the first the number of changes has a Poisson distribution, and on the second a geometric.
    """
    alarms, errors = FALSE_ALARMS * words, ENGINES_ERRORS * words
    if_faultless = changes * math.log(alarms) - alarms - math.lgamma(changes + 1)
    if_faulty = changes * math.log(errors) - (changes + 1) * math.log1p(errors)
    return if_faulty - float(np.logaddexp(if_faulty, if_faultless))
