import json

import methods
from method_tables import READERS, TABLES
from sklearn.datasets import load_digits

from greekglyph.evaluation.glyphs.export import export_glyphs
from greekglyph.evaluation.glyphs.glyph_sets import GlyphSet
from greekglyph.recognition.glyphs.pair import Pair


def test_every_row_names_a_pair_that_works():
    names = [(run.extractor, run.classifier) for runs in TABLES.values() for run in runs]
    assert len({str(Pair.parse(*each)) for each in [*names, *READERS[1:]]}) > 30


def test_a_table_is_measured_once_and_then_read_from_the_work_folder(tmp_path, capsys, monkeypatch):
    digits = load_digits(n_class=2)
    images = list((digits.images[:40] * 15).astype("uint8"))
    export_glyphs(GlyphSet(images, list(map(str, digits.target[:40]))), tmp_path / "glyphs/printed")
    monkeypatch.setitem(TABLES, "svm", TABLES["svm"][1:2])
    arguments = ["svm", "--data", str(tmp_path), "--work", str(tmp_path / "work")]
    methods.main(arguments)
    (record,) = (tmp_path / "work").iterdir()
    measured = json.loads(record.read_text("utf-8"))
    assert measured["accuracy"] > 0.9
    assert f"| 5 | 97.59 | {100 * measured['accuracy']:.2f} |" in capsys.readouterr().out
    record.write_text(json.dumps(measured | {"accuracy": 0.5}), "utf-8")
    methods.main(arguments)
    assert "| 97.59 | 50.00 |" in capsys.readouterr().out
