import os
import sys

import pytest
import speed
from processes import CommandFailed, measure

pytestmark = pytest.mark.skipif(not hasattr(os, "wait4"), reason="measures with wait4")


def test_the_memory_of_a_commands_children_counts():
    child = "import subprocess, sys; subprocess.run([sys.executable, '-c', 'b\"x\" * 200_000_000'])"
    assert measure(sys.executable, "-c", child).megabytes > 200


def test_a_command_that_fails_gives_no_figure():
    with pytest.raises(CommandFailed, match="status 1: no such page"):
        measure(sys.executable, "-c", "raise SystemExit('no such page')")


def test_many_cores_wait_for_the_one_that_hands_out_tasks():
    assert speed.patrologia(page=0.6, worker=0.04, serial=0.005)[-3:] == [
        "| 1 | 20.1 h | reading pages |",
        "| 16 | 80 min | reading pages |",
        "| 256 | 10 min | handing out tasks |",
    ]


def test_a_long_book_has_pages_of_their_own_with_images(shared, tmp_path):
    from greekglyph.formats import find_pages, read_page
    from greekglyph.imaging.locate import find_image

    folder = speed.Bench(shared / "books", tmp_path, None, 1).long_book(speed.DENSE, 20)
    images = [find_image(read_page(file.path)) for file in find_pages([folder])]
    assert len(set(images)) == 20 and len({image.resolve() for image in images}) == 18
