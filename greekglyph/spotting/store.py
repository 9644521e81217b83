"""The index file: an SQLite database, of which a query reads only the words near its own."""

import re
import sqlite3
import struct
import zipfile
import zlib
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from greekglyph.errors import FileError
from greekglyph.imaging.frame import Ink
from greekglyph.spotting.letters import key_of
from greekglyph.spotting.reader import StoredNetwork

FORMAT_VERSION = 1
APPLICATION = int.from_bytes(b"GGix")
PATIENCE = 20
"""Seconds to wait while another process writes."""

Corners = tuple[int, int, int, int]
PLACE = np.dtype([("page", "<i4"), ("box", "<i4", 4), ("rest", "<i4", 4), ("weight", "<f4")])
SHAPE = np.dtype([("box", "<i4", 4), ("moments", "<f4", 7)])

# Words lie in the order of their keys, so that all the places of one word are read in one sweep.
_SCHEMA = f"""
PRAGMA page_size = 8192;
BEGIN;
PRAGMA application_id = {APPLICATION};
PRAGMA user_version = {FORMAT_VERSION};
CREATE TABLE reader (digest BLOB NOT NULL, network BLOB NOT NULL);
CREATE TABLE pages (id INTEGER PRIMARY KEY, name TEXT NOT NULL, source TEXT NOT NULL,
    image_digest BLOB NOT NULL, digest BLOB NOT NULL, x_height REAL NOT NULL, words INT NOT NULL);
CREATE INDEX pages_by_name ON pages (name);
CREATE TABLE images (page INTEGER PRIMARY KEY, keys TEXT NOT NULL, shapes BLOB NOT NULL,
    ink BLOB NOT NULL);
CREATE TABLE keys (length INT, key TEXT, count INT NOT NULL, PRIMARY KEY (length, key))
    WITHOUT ROWID;
CREATE TABLE words (key TEXT, page INT, number INT, place BLOB NOT NULL, engine TEXT NOT NULL,
    steps BLOB NOT NULL, PRIMARY KEY (key, page, number)) WITHOUT ROWID;
COMMIT;
"""
_DAMAGE = (sqlite3.DatabaseError, UnicodeDecodeError, zipfile.BadZipFile, zlib.error, struct.error)


class Damage(Exception):
    """A part of the open index makes no sense."""


class Entry(NamedTuple):
    """A stretch of a row that may be a word. Those that are `is_likeliest` do not overlap.

    `weight` is the chance that it is one whole word, and `rest` is its part on the next line.
    """

    box: Corners
    reading: str
    engine: str
    weight: float
    is_likeliest: bool
    steps: bytes
    rest: Corners = (0, 0, 0, 0)


class PageRecord(NamedTuple):
    """`digest` covers all that the page's entries were made from."""

    name: str
    source: str
    image_digest: bytes
    digest: bytes
    x_height: float = 0.0
    words: int = 0


@dataclass(frozen=True)
class Content:
    """What was read on a page. `shapes` are of the type SHAPE, and `ink` is from `encode_ink`."""

    entries: Sequence[Entry]
    shapes: NDArray[np.void]
    ink: bytes
    x_height: float

    @property
    def words(self) -> int:
        return sum(entry.is_likeliest for entry in self.entries)


@dataclass(frozen=True)
class NearWords:
    places: NDArray[np.void]
    engine: Sequence[str]
    steps: Sequence[bytes]


@contextmanager
def open_index(path: Path, writing: bool = False) -> Iterator["Store"]:
    """To be written to, a missing index is made. Whatever goes wrong in the file is a FileError."""
    if path.is_dir():
        raise FileError(path, "is a folder, not an index")
    if not writing and not path.exists():
        raise FileError(path, "no such index")
    is_new = writing and not (path.exists() and path.stat().st_size)
    if is_new:
        path.parent.mkdir(parents=True, exist_ok=True)
    # Even a query opens for writing if it can, to roll back a page that a crash left half added.
    # SQLite takes no host in a URI, so a Windows share goes into its path.
    uri = re.sub("^file://(?!/)", "file:////", path.absolute().as_uri())
    address = f"{uri}?mode={'rwc' if is_new else 'rw'}"
    try:
        with closing(sqlite3.connect(address, PATIENCE, uri=True)) as database:
            if is_new:
                database.executescript(_SCHEMA)
            _check(path, database)
            yield Store(database)
    except (Damage, *_DAMAGE) as error:
        raise FileError(path, _cause(error)) from error


def _check(path: Path, database: sqlite3.Connection) -> None:
    if database.execute("PRAGMA application_id").fetchone()[0] != APPLICATION:
        raise FileError(path, "is not a greekglyph index")
    if (version := database.execute("PRAGMA user_version").fetchone()[0]) > FORMAT_VERSION:
        cause = f"is an index of format {version}, newer than {FORMAT_VERSION}"
        raise FileError(path, f"{cause}: upgrade greekglyph")


def _cause(error: Exception) -> str:
    kind = getattr(error, "sqlite_errorname", "")
    if kind.startswith(("SQLITE_BUSY", "SQLITE_LOCKED")):
        return "is being written by another process; try again later"
    if kind.startswith(("SQLITE_CANTOPEN", "SQLITE_READONLY", "SQLITE_FULL", "SQLITE_IOERR")):
        return f"cannot be used: {error}"
    if kind == "SQLITE_NOTADB":
        return "is damaged, or is not a greekglyph index"
    return "is a damaged index: delete it and index the pages again"


@contextmanager
def _decoding() -> Iterator[None]:
    try:
        yield
    except (ValueError, TypeError, KeyError, OSError, EOFError, RuntimeError) as error:
        raise Damage from error


class Store:
    def __init__(self, database: sqlite3.Connection) -> None:
        self.database = database
        self._run = database.execute

    def reader(self) -> StoredNetwork | None:
        row = self._run("SELECT network FROM reader").fetchone()
        with _decoding():
            return StoredNetwork.from_bytes(row[0]) if row else None

    def pages(self, name: str | None = None) -> dict[int, PageRecord]:
        """All the pages by their numbers, or those of one name."""
        select = f"SELECT id, {', '.join(PageRecord._fields)} FROM pages"
        rows = self._run(select) if name is None else self._run(f"{select} WHERE name = ?", (name,))
        return {row[0]: PageRecord(*row[1:]) for row in rows}

    def add_page(
        self,
        page: PageRecord,
        reader: StoredNetwork,
        content: Content,
        replacing: Iterable[int] = (),
    ) -> None:
        """All of the page, or after a failure none of it."""
        entries = content.entries
        page = page._replace(x_height=content.x_height, words=content.words)
        with self.database:
            if self._run("SELECT digest FROM reader").fetchone() != (reader.digest,):
                self._run("DELETE FROM reader")
                self._run("INSERT INTO reader VALUES (?, ?)", (reader.digest, reader.to_bytes()))
            for old in replacing:
                self._remove(old)
            number = self._run("INSERT INTO pages VALUES (NULL, ?, ?, ?, ?, ?, ?)", page).lastrowid
            places = np.array([(number, e.box, e.rest, e.weight) for e in entries], PLACE)
            rows = [
                (key, number, n, places[n].tobytes(), entry.engine, entry.steps)
                for n, entry in enumerate(entries)
                for key in sorted({key_of(entry.reading), key_of(entry.engine)} - {""})
            ]
            counts = Counter(row[0] for row in rows)
            self.database.executemany("INSERT INTO words VALUES (?, ?, ?, ?, ?, ?)", rows)
            self._count(counts.items())
            images = (number, " ".join(counts), content.shapes.tobytes(), content.ink)
            self._run("INSERT INTO images VALUES (?, ?, ?, ?)", images)

    def keys(self, shortest: int, longest: int) -> tuple[list[str], NDArray[np.int64]]:
        """The keys of these lengths, and how many entries each has."""
        # One long string is many times quicker to fetch than a row for each key.
        keys, counts = self._run(
            "SELECT group_concat(key, ' '), group_concat(count, ' ') FROM keys "
            "WHERE length BETWEEN ? AND ?",
            (shortest, longest),
        ).fetchone()
        with _decoding():
            listed = keys.split(" ") if keys else []
            return listed, np.array((counts or "").split(), np.int64).reshape(len(listed))

    def words(self, keys: Iterable[str]) -> NearWords:
        rows: list[tuple] = []
        for key in keys:
            rows += self._run("SELECT place, engine, steps FROM words WHERE key = ?", (key,))
        places, engine, steps = ([row[column] for row in rows] for column in range(3))
        with _decoding():
            return NearWords(
                np.frombuffer(b"".join(places), PLACE).reshape(len(rows)), engine, steps
            )

    def words_on(self, page: int) -> list[tuple[list[int], str]]:
        """The box and the text of each stretch of a page that may be a word, likeliest first."""
        found = []
        with _decoding():
            for key in (
                self._run("SELECT keys FROM images WHERE page = ?", (page,)).fetchone()[0].split()
            ):
                rows = self._run(
                    "SELECT place, engine FROM words WHERE key = ? AND page = ?", (key, page)
                )
                found += [(np.frombuffer(place, PLACE)[0], engine or key) for place, engine in rows]
        found.sort(key=lambda pair: -pair[0]["weight"])
        return [(place["box"].tolist(), text) for place, text in found]

    def shapes(self, page: int) -> NDArray[np.void]:
        row = self._run("SELECT shapes FROM images WHERE page = ?", (page,)).fetchone()
        with _decoding():
            return np.frombuffer(row[0], SHAPE)

    def ink(self, page: int) -> Ink:
        row = self._run("SELECT ink FROM images WHERE page = ?", (page,)).fetchone()
        with _decoding():
            height, width = struct.unpack_from("<II", row[0])
            bits = np.frombuffer(zlib.decompress(row[0][8:]), np.uint8).reshape(height, -1)
            return np.unpackbits(np.bitwise_xor.accumulate(bits), axis=1, count=width) * np.uint8(
                255
            )

    def _remove(self, page: int) -> None:
        row = self._run("SELECT keys FROM images WHERE page = ?", (page,)).fetchone()
        with _decoding():
            keys = row[0].split()
        for key in keys:
            gone = self._run("DELETE FROM words WHERE key = ? AND page = ?", (key, page)).rowcount
            self._count([(key, -gone)])
            self._run(
                "DELETE FROM keys WHERE length = ? AND key = ? AND count < 1", (len(key), key)
            )
        self._run("DELETE FROM images WHERE page = ?", (page,))
        self._run("DELETE FROM pages WHERE id = ?", (page,))

    def _count(self, counts: Iterable[tuple[str, int]]) -> None:
        self.database.executemany(
            "INSERT INTO keys VALUES (?, ?, ?) "
            "ON CONFLICT (length, key) DO UPDATE SET count = count + excluded.count",
            [(len(key), key, count) for key, count in counts],
        )


def encode_ink(ink: Ink) -> bytes:
    """A bit for each pixel, saying whether it differs from the one above, which packs well."""
    bits = np.packbits(ink > 0, axis=1)
    bits[1:] ^= bits[:-1].copy()
    return struct.pack("<II", *ink.shape) + zlib.compress(bits.tobytes(), 4)
