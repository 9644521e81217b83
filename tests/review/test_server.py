import json
import subprocess
import sys
from http.client import HTTPConnection
from urllib.parse import urlsplit

import pytest

from greekglyph.errors import GreekglyphError
from greekglyph.formats import read_page
from greekglyph.review import server as server_module
from greekglyph.review.server import ReviewServer


def ask(address, path, sent=None, **headers):
    connection = HTTPConnection(urlsplit(address).netloc, timeout=60)
    headers = {"Content-Type": "application/json"} | {
        name.replace("_", "-"): value for name, value in headers.items()
    }
    body = sent if sent is None or isinstance(sent, bytes) else json.dumps(sent)
    try:
        connection.request("GET" if sent is None else "POST", path, body, headers)
        response = connection.getresponse()
        return response.status, response.read()
    finally:
        connection.close()


def first_word(address, text):
    row = json.loads(ask(address, "/api/pages/0")[1])["rows"][0]
    place = {"page": 0, "version": row["version"], "line": 0, "start": 0, "stop": 1}
    return [place | {"text": text, "confirmed": True}]


@pytest.fixture
def address(serve, book):
    return serve(book).address


def test_the_plain_address_opens_it_on_loopback_only(serve, book):
    server = serve(book)
    assert server.socket.getsockname()[0] == "127.0.0.1"
    for host in ("127.0.0.1", "localhost"):
        status, body = ask(server.address, "/", Host=f"{host}:{server.server_address[1]}")
        assert (status, body[:15]) == (200, b"<!DOCTYPE html>")


@pytest.mark.parametrize(
    "header",
    [
        {"Host": "example.org"},
        {"Host": "localhost.example.org"},
        {"Origin": "http://example.org"},
        {"Origin": "http://127.0.0.1:1"},
        {"Origin": "null"},
        {"Sec_Fetch_Site": "cross-site"},
    ],
)
def test_a_foreign_host_or_origin_can_neither_read_nor_write(address, pages, header):
    before = pages[0].read_bytes()
    assert ask(address, "/api/pages/0", **header)[0] == 403
    assert ask(address, "/api/decisions", first_word(address, "α"), **header)[0] == 403
    assert pages[0].read_bytes() == before


def test_it_serves_only_the_pages_that_it_was_given(address, pages):
    paths = ["/p1.xml", str(pages[0]), "/../server.py", "/%2e%2e/server.py", "/api/pages/2"]
    paths += ["/api/pages/-1", "/api/pages/0/lines/7.png"]
    assert [ask(address, path)[0] for path in paths] == [404] * len(paths)


def test_bad_requests_are_refused_with_a_reason(address):
    good = first_word(address, "α")
    bad = [
        b"{",
        [],
        [1],
        {"page": 0},
        [good[0] | {"line": "0"}],
        [good[0] | {"page": -1}],
        good * 2,
    ]
    for sent in bad:
        status, body = ask(address, "/api/decisions", sent)
        assert (status, list(json.loads(body))) == (400, ["error"])
    assert ask(address, "/api/decisions", good, Content_Type="text/plain")[0] == 415
    assert ask(address, "/api/decisions", good)[0] == 200
    assert ask(address, "/api/decisions", good)[0] == 409


def test_a_busy_port_is_an_error_only_if_it_was_asked_for(serve, book, monkeypatch):
    busy = serve(book).server_address[1]
    with pytest.raises(GreekglyphError, match=f"port {busy}"):
        ReviewServer(book, busy)
    monkeypatch.setattr(server_module, "USUAL_PORT", busy)
    with ReviewServer(book) as other:
        assert other.server_address[1] != busy


def test_killing_the_command_loses_nothing_that_it_called_saved(pages):
    command = [sys.executable, "-m", "greekglyph", "review", pages[0].parent, "--port", "0"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            address = process.stdout.readline().split()[-1]
            assert ask(address, "/api/decisions", first_word(address, "ἁπλᾶ"))[0] == 200
        finally:
            process.kill()
    word = read_page(pages[0]).lines[0].words[0]
    assert (word.text, word.confirmed) == ("ἁπλᾶ", True)
    assert sorted(pages[0].parent.iterdir()) == pages


def test_a_damaged_model_ends_the_command_with_one_line(pages):
    command = [sys.executable, "-m", "greekglyph", "review", pages[0], "--port", "0"]
    ended = subprocess.run([*command, "--model", pages[1]], capture_output=True, text=True)
    assert (ended.returncode, ended.stderr.count("\n")) == (1, 1)
    assert str(pages[1]) in ended.stderr
