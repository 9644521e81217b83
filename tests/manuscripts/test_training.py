"""Learning a hand with the commands that learn a type."""

import shutil

import pytest

import greekglyph
from greekglyph import FileError, Model
from greekglyph.document.page import Edit, Word
from greekglyph.formats import read_document, read_page
from greekglyph.text.unicode import bare_text, without_marks
from greekglyph.training.hand import _is_gaining
from greekglyph.training.lacunae import with_gaps
from greekglyph.training.typed_lines import paired


def test_real_lines_teach_it_to_read_better_than_its_base(shared, tmp_path, monkeypatch):
    monkeypatch.setattr("greekglyph.training.hand.MOST_ROUNDS", 3)
    collection = shared / "manuscripts/barocci"
    *typed, unseen = sorted(collection.glob("truth/train/barocci102_*.xml"))[:4]
    model = greekglyph.train(typed, images=collection / "images")
    rates = []
    for name, own in (("base", None), ("trained", model)):
        scan = collection / "images" / f"{unseen.stem}.jpg"
        [page] = greekglyph.ocr(scan, tmp_path / name, model=own)
        rates.append(greekglyph.evaluate(unseen, page.output, unmarked=True).cer)
    assert rates[1] < min(0.8 * rates[0], 0.12)


@pytest.mark.slow
def test_it_writes_as_its_transcriber_did(unmarked_model, leaves, misread, lines_of, tmp_path):
    [page] = greekglyph.ocr(leaves[2].image, tmp_path, model=unmarked_model)
    text = lines_of(page.output)[: len(leaves[2].lines)]
    words = " ".join(text).split()
    assert not page.trouble
    assert misread(leaves[2].texts, text) < 0.05
    assert sum(word != without_marks(word) for word in words) < 0.03 * len(words)


@pytest.mark.slow
def test_its_summary_has_the_held_out_error_rate(unmarked_model, command):
    summary = Model.load(unmarked_model).summary
    assert summary.lines_held_out > 0 == summary.lines_set_aside
    assert f"misreads {summary.cer_after:.2%}" in command("info", unmarked_model)[1]


@pytest.mark.slow
@pytest.mark.usefixtures("brief_rounds")
class TestWhatItLearnsFrom:
    def test_text_typed_line_for_line_needs_no_ocr(self, leaves, tmp_path):
        (tmp_path / "codex_3r.txt").write_text("\n".join(leaves[2].texts[2:]), "utf-8")
        model = greekglyph.train(tmp_path, images=leaves[2].image.parent)
        assert model.hand
        assert (model.summary.lines, model.summary.lines_set_aside) == (len(leaves[2].lines) - 2, 0)

    @pytest.mark.parametrize("shape", ["baseline", "topline"])
    def test_lines_may_have_only_a_baseline(self, shape, leaves, tmp_path):
        model = greekglyph.train(leaves[0].page(tmp_path, shape=shape))
        assert model.summary.lines == len(leaves[0].lines)
        assert model.summary.cer_after < 0.2

    def test_alto_serves_as_page_does(self, leaves, tmp_path):
        greekglyph.convert(leaves[0].page(tmp_path), tmp_path / "alto", to="alto")
        model = greekglyph.train(tmp_path / "alto", images=leaves[0].image.parent)
        assert model.hand
        assert model.summary.lines == len(leaves[0].lines)

    def test_a_line_with_the_text_of_another_is_set_aside(self, leaves, tmp_path):
        wrong = {leaves[0].texts[3]: leaves[1].texts[3]}
        model = greekglyph.train(leaves[0].page(tmp_path, lambda text: wrong.get(text, text)))
        assert model.summary.lines_set_aside == 1

    def test_a_script_that_no_base_can_read_is_trusted(self, leaves, tmp_path):
        cipher = str.maketrans("αεηιουωνστρκ", "бгджзилпцчшщ")
        warnings = []
        typed = leaves[0].page(tmp_path, lambda text: bare_text(text).translate(cipher))
        model = greekglyph.train(typed, warn=warnings.append)
        assert model.hand
        assert model.summary.lines == len(leaves[0].lines)
        assert "is still misread" in warnings[0]

    def test_what_was_proofread_is_learned(self, leaves, tmp_path):
        greekglyph.ocr([leaf.image for leaf in leaves[:2]], tmp_path)
        document = read_document(path := tmp_path / "codex_1r.xml")
        document.apply(
            [
                Edit(
                    n,
                    0,
                    len(line.words),
                    [Word(w.text, w.box, confirmed=True) for w in line.words],
                    1,
                )
                for n, line in enumerate(read_page(path).lines[:12])
            ]
        )
        path.write_bytes(document.to_bytes())
        model = greekglyph.train(ocr=tmp_path)
        assert model.hand
        assert model.summary.lines == 12
        assert model.summary.untranscribed_lines > 10

    def test_adapting_needs_no_typing(self, leaves, misread, lines_of, tmp_path):
        [page] = greekglyph.ocr(leaves[0].image, tmp_path, adapt=True)
        assert Model.load(tmp_path / "adapted.greekglyph").hand
        assert misread(leaves[0].texts, lines_of(page.output)) < 0.1

    def test_a_stopped_training_goes_on_from_its_last_round(self, leaves, tmp_path):
        typed, checkpoint, stages = leaves[0].page(tmp_path), tmp_path / "state", []

        def stop(stage, done, total):
            if "round 3" in stage:
                raise KeyboardInterrupt

        with pytest.raises(KeyboardInterrupt):
            greekglyph.train(typed, checkpoint=checkpoint, progress=stop)
        shutil.copy(checkpoint, tmp_path / "of another page")
        for page, file in ((typed, checkpoint), (leaves[1].page(tmp_path), "of another page")):
            seen = []
            greekglyph.train(
                page, checkpoint=tmp_path / file, progress=lambda s, *_, to=seen: to.append(s)
            )
            stages.append(next(stage for stage in seen if "round" in stage))
        assert "round 3 (" in stages[0]
        assert "round 1 (" in stages[1]
        assert "% misread" in stages[0]
        assert not checkpoint.exists()

    def test_another_file_is_not_taken_for_a_checkpoint(self, leaves, tmp_path):
        (notes := tmp_path / "notes").write_text("mine")
        with pytest.raises(FileError, match="not a greekglyph training checkpoint"):
            greekglyph.train(leaves[0].page(tmp_path), checkpoint=notes)
        assert notes.read_text() == "mine"


@pytest.mark.parametrize(
    ("errors", "goes_on"),
    [
        ([0.2, 0.2, 0.2], True),
        ([0.2, 0.1, 0.09, 0.08], True),
        ([0.2, 0.1, 0.11, 0.08], True),
        ([0.2, 0.1, 0.1, 0.099], False),
        ([0.0, 0.0, 0.0, 0.0], False),
    ],
)
def test_training_goes_on_while_the_held_out_lines_gain(errors, goes_on):
    assert _is_gaining(errors) == goes_on


def test_lost_letters_are_learned_as_a_gap_and_abbreviations_as_typed():
    typed = ["ἐν ἀρ[χῇ ἦν] ὁ [λό", "γος] κ[αὶ] ὁ θ(εό)ς", "κ[αὶ] [. . .] κ[αὶ]"]
    learned = ["ἐν ἀρ[...] ὁ [...]", "[...] κ[αὶ] ὁ θ(εό)ς", "κ[αὶ] [...] κ[αὶ]"]
    assert with_gaps(typed) == learned


def test_typed_lines_that_cannot_be_read_yet_are_placed_by_their_lengths():
    read = ["χχ", "χχχ χχ χχχ χχχχχ", "χχ χχχ", "χχχχ χχχχ χχ χχχ"]
    assert paired(["ἐν ἀρχῇ ἦν ὁ λόγος", "καὶ ὁ θ", "πρὸς τὸν θεὸν καὶ"], read) == {
        0: 1,
        1: 2,
        2: 3,
    }
