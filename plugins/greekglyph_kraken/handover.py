"""Kraken's records again, from what its `ocr` step wrote through `handover.jinja`."""

import json
from pathlib import Path
from typing import Any

from kraken.containers import BaselineLine, BBoxLine, Region, Segmentation, ocr_record

from greekglyph_kraken.cuts import ruler_for


def read_handover(path: Path, image: Path | str) -> tuple[Segmentation, tuple[int, int]]:
    """The recognition results, and the image's size."""
    page = json.loads(path.read_text("utf-8"))
    records, regions = [], {}
    for entity in page["entities"]:
        if "lines" in entity:
            name = entity["id"]
            regions[name] = Region(
                name, entity["boundary"], None, entity["tags"], entity["language"]
            )
            records += [_record(line, [name]) for line in entity["lines"]]
        else:
            records.append(_record(entity, []))
    places = {record.id: place for place, record in enumerate(records)}
    results = Segmentation(
        type=page["type"],
        imagename=image,
        text_direction="horizontal-lr",
        script_detection=False,
        lines=records,
        regions={"all": list(regions.values())},
        line_orders=[[places[name] for name in order] for order in page["line_orders"]],
    )
    return results, tuple(page["size"])


def _record(fields: dict[str, Any], regions: list[str]) -> ocr_record:
    shared = {name: fields[name] for name in ("id", "tags", "language", "base_dir")}
    boundary = fields["boundary"]
    if fields["is_box"]:
        box = (*boundary[0], *boundary[2]) if boundary else None
        line = BBoxLine(**shared, regions=regions, bbox=box)
    else:
        line = BaselineLine(
            **shared, regions=regions, baseline=fields["baseline"], boundary=boundary
        )
    ruler = ruler_for(line)
    return ruler.record(fields["text"], ruler.spans(fields["cuts"]), fields["confidences"])
