import io
import sys

from greekglyph.cli.progress import show_progress


class Terminal(io.StringIO):
    def isatty(self):
        return True


def test_nothing_is_shown_off_a_terminal(capsys):
    with show_progress() as progress:
        progress("Reading", 1, 2)
    assert capsys.readouterr() == ("", "")


def test_a_terminal_shows_each_stage_by_its_literal_name(monkeypatch, capsys):
    terminal = Terminal()
    with monkeypatch.context() as patch:
        patch.setattr(sys, "stderr", terminal)
        with show_progress() as progress:
            progress("Reading [/b].xml", 7, 7)
            progress("Training", 3, 9)
            print("result")
    assert all(part in terminal.getvalue() for part in ("Reading [/b].xml", "7/7", "3/9"))
    assert capsys.readouterr().out == "result\n"
