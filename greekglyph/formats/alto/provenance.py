"""Recording a processing step as each version of ALTO allows."""

import re

from greekglyph.formats.markup import tree
from greekglyph.formats.markup.tree import Element, Ids
from greekglyph.version import __version__

_HEAD = ("MeasurementUnit", "sourceImageInformation", "OCRProcessing")


def major_version(root: Element) -> int:
    """ALTO 1 has no namespace of its own, and vendors gave it theirs."""
    version = re.search(r"ns-v(\d)", root.tag) or re.match(r"(\d)", root.get("SCHEMAVERSION", ""))
    return int(version[1]) if version else 1


def record_step(root: Element, ids: Ids, description: str) -> None:
    version = major_version(root)
    head = root.find("{*}Description")
    if head is None:
        head = tree.insert(root, "Description", after=())
        if version > 1:  # from 2.1 on, a Description must state the unit
            tree.append(head, "MeasurementUnit", "pixel")
    if version >= 4:
        step = tree.insert(head, "Processing", (*_HEAD, "Processing"), ID=ids.fresh("step"))
    elif earlier := head.findall("{*}OCRProcessing[{*}ocrProcessingStep]"):
        step = tree.append(earlier[-1], "postProcessingStep")
    else:
        processing = tree.insert(head, "OCRProcessing", _HEAD, ID=ids.fresh("step"))
        step = tree.append(processing, "ocrProcessingStep")
    tree.append(step, "processingStepDescription", description)
    software = tree.append(step, "processingSoftware")
    tree.append(software, "softwareName", "greekglyph")
    tree.append(software, "softwareVersion", __version__)
