"""Rebuild the line finder: `make line-finder`. `docs/layout.md` names its sources.

A draft is trained on rendered pages and a manuscript. The draft labels real printed pages, and
training goes on with those too. The draft is kept in the work folder, so that a run that was
stopped goes on from there.
"""

import random

from build_options import build_options
from corpus import Corpus
from line_finder.fitting import drafted, fit
from line_finder.network import as_onnx
from line_finder.pages import rendered_pages
from line_finder.quantisation import in_whole_numbers
from line_finder.real_pages import manuscript_pages, model_labelled, printed_scans
from prose import Prose

from greekglyph.detection.detector import LINE_FINDER, LineDetector
from greekglyph.system.files import write_atomically

STEPS = 29_000
DRAFT_SHARE = 0.55
"""The share of the steps that train the draft."""
DRAFT_RATE, FINAL_RATE = 2.5e-3, 1.6e-3
MANUSCRIPT_SHARE, PRINTED_SHARE = 0.05, 0.2
"""The shares of the crops that come from real pages."""


def main() -> None:
    options = build_options(__doc__, STEPS, "build/base-model")
    data = options.data
    prose = Prose(random.Random(1), Corpus(data / "text"))
    handwritten = list(manuscript_pages(data / "manuscripts/eparchos")), MANUSCRIPT_SHARE

    draft, draft_steps = options.work / "line-finder.onnx", round(DRAFT_SHARE * options.steps)
    network = drafted(draft, rendered_pages(prose), [handwritten], DRAFT_RATE, draft_steps)

    detector = LineDetector(draft)
    printed = list(filter(None, (model_labelled(scan, detector) for scan in printed_scans(data))))
    prose.rng.seed(2)
    real = [handwritten, (printed, PRINTED_SHARE)]
    fit(network, rendered_pages(prose), real, FINAL_RATE, options.steps - draft_steps)
    graph = in_whole_numbers(as_onnx(network), printed)
    write_atomically(options.output / LINE_FINDER.name, graph)


if __name__ == "__main__":
    main()
