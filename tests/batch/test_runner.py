import os

import pytest
from shouting import listing, notes, prepare, prepare_with_libraries, run, write_pages

from greekglyph import FileError, batch

both_ways = pytest.mark.parametrize("jobs", [1, 2])


def test_outcomes_keep_their_order_though_the_first_page_is_the_last_done(tmp_path):
    write_pages(tmp_path, "wait out/008.xml", "print", *"abcdefg")
    steps = []
    outcomes = list(run(tmp_path, jobs=2, progress=lambda *step: steps.append(step)))
    assert [outcome.task.name for outcome in outcomes] == [f"{n:03}.xml" for n in range(9)]
    assert listing(tmp_path / "out") == {k: v.upper() for k, v in listing(tmp_path / "in").items()}
    assert steps == [("Shouting", done, 9) for done in range(10)]
    assert len(notes(tmp_path, "prepared")) == 2


def test_one_page_needs_no_other_process(tmp_path):
    write_pages(tmp_path, "a")
    list(run(tmp_path, jobs=8))
    assert notes(tmp_path, "made") == [os.getpid()]


@both_ways
def test_a_page_fails_alone_and_in_one_line(tmp_path, jobs):
    write_pages(tmp_path, "raise", "mets", "a", "b")
    (tmp_path / "out/003.xml").mkdir(parents=True)
    raised, skipped, sound, unwritable = run(tmp_path, jobs=jobs)
    assert raised.error.endswith("000.xml: failed unexpectedly (ZeroDivisionError: first second)")
    assert skipped.warning.endswith("is METS; skipped") and not (skipped.done or skipped.error)
    assert sound.done and "003.xml: cannot be written" in unwritable.error
    left = sorted(path.name for path in (tmp_path / "out").iterdir())
    assert left == [".greekglyph-done", "002.xml", "003.xml"]


@both_ways
def test_a_job_that_cannot_be_prepared_ends_the_run(tmp_path, jobs):
    write_pages(tmp_path, *"abc")
    with pytest.raises(FileError, match="model: is damaged"):
        list(run(tmp_path, mood="unprepared", jobs=jobs))
    assert not (tmp_path / "out").exists()


def test_an_output_folder_that_cannot_be_made_is_refused_at_once(tmp_path):
    write_pages(tmp_path, "a")
    with pytest.raises(FileError, match="image is not a folder"):
        list(run(tmp_path, out="image/out"))
    assert not notes(tmp_path, "prepared")


def test_a_dead_worker_costs_at_most_its_own_page(tmp_path):
    write_pages(tmp_path, "a", "die", "b", "die once", *"cdef")
    errors = [outcome.error for outcome in run(tmp_path, jobs=2) if not outcome.done]
    assert len(errors) == 1 and "001.xml: its worker died (exit status 9)" in errors[0]
    assert len(listing(tmp_path / "out")) == 7


@both_ways
def test_libraries_run_on_one_thread_and_get_their_others_back(tmp_path, jobs):
    import cv2
    from shouting import thread_counts
    from threadpoolctl import threadpool_limits

    write_pages(tmp_path, "threads", "threads")
    usual = cv2.getNumThreads()
    cv2.setNumThreads(2)
    with threadpool_limits(2):
        before = thread_counts()
        outcomes = list(run(tmp_path, prepare=prepare_with_libraries, jobs=jobs))
        assert thread_counts() == before
    cv2.setNumThreads(usual)
    assert {count for outcome in outcomes for count in outcome.details} == {1}


def test_only_a_few_pages_are_handed_out_and_stopping_leaves_no_drafts(tmp_path):
    write_pages(tmp_path, *["a"] * 400)
    outcomes = run(tmp_path, jobs=2)
    next(outcomes)
    outcomes.close()
    written = listing(tmp_path / "out")
    assert len(notes(tmp_path, "made")) <= len(written) + 4 < 400
    assert all(name.endswith(".xml") for name in written)


def test_tasks_without_outputs_are_always_done_and_leave_no_record(tmp_path):
    write_pages(tmp_path, "abc")
    job = batch.Job("Counting", prepare, (tmp_path, ""))
    tasks = [batch.Task(tmp_path / "in/000.xml", (), "000.xml")]
    for _ in range(2):
        (outcome,) = batch.run(job, tasks, tmp_path / "out")
        assert (outcome.details, outcome.resumed) == (3, False)
    assert not (tmp_path / "out").exists()
