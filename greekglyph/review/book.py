"""The pages under review: read when they are wanted, judged in the background, and saved."""

import heapq
import os
import secrets
import threading
import zlib
from collections import deque
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from greekglyph.batch import find_inputs
from greekglyph.document.geometry import corners
from greekglyph.document.page import Box, Line
from greekglyph.errors import FileError, GreekglyphError
from greekglyph.evaluation.assessment import Assessment
from greekglyph.formats import no_pages
from greekglyph.imaging.crops import PagePicture
from greekglyph.review.actions import Action, BadAction, revised
from greekglyph.review.layout import LayoutChange, NewLine, changed, restored, typed_line, with_line
from greekglyph.review.pages import ReviewPage, digest, version_of
from greekglyph.system.files import read_bytes, write_atomically
from greekglyph.system.paths import image_folder
from greekglyph.system.zips import is_unpacked

if TYPE_CHECKING:
    from greekglyph.correction.model import Model
    from greekglyph.structure.judging import Structure

UNDO_BYTES = 200 * 2**20
"""Of compressed earlier files; a page takes about 50 kB."""
PICTURES_KEPT = 4
PICTURE_SIZE, PAGE_PICTURE_SIDE = (2800, 400), 3000


class Conflict(GreekglyphError):
    """A file is no longer as the proofreader saw it."""


class Suspect(NamedTuple):
    doubt: float
    page: int
    line: int
    word: int


class _Earlier(NamedTuple):
    """The compressed `content` that a file had until it was written as `version`."""

    version: str
    content: bytes


class _Removal(NamedTuple):
    """A line that was removed, and the compressed `content` of its file until then."""

    page: int
    line: int
    content: bytes


class Book:
    """Pages are known by their numbers, from 0. One thread does the `work`; any may do the rest."""

    def __init__(
        self, inputs: Sequence[Path], images: Path | None, model: "Model | Path | None" = None
    ) -> None:
        if isinstance(model, Path) and not model.is_file():
            raise FileError(model, "no such model file")
        self.images, self._model = image_folder(images), model
        self.files = find_inputs(inputs)
        self.run = secrets.token_hex(8)
        """Tells a browser whether the tokens that it holds are from this run."""
        self.structures: dict[str, tuple[object, Structure | None]] = {}
        """What `citations` has worked out, with what it was worked out from."""
        self._pages: dict[int, ReviewPage] = {}
        self._wanted: deque[int] = deque(maxlen=4)
        self._history: dict[str, dict[int, _Earlier]] = {}
        self._written: set[str] = set()
        self._removed: dict[str, _Removal] = {}
        self._closed = False
        self._lock = threading.RLock()
        self._picture_lock = threading.Lock()
        self._picture = lru_cache(PICTURES_KEPT)(self._load_picture)
        self.first = next((n for n in range(len(self.files)) if not self.page(n).problem), -1)
        if self.first < 0:
            if self.files:
                raise GreekglyphError(self.page(0).problem)
            raise no_pages(inputs)

    def page(self, number: int) -> ReviewPage:
        """The page as it is on disk now."""
        path = self.files[number].path
        with self._lock:
            if number not in self._pages or self._pages[number].version != version_of(path):
                self._pages[number] = ReviewPage.read(path)
            return self._pages[number]

    def loaded_pages(self) -> dict[int, ReviewPage]:
        """The pages read so far, in order, as they were when last looked at."""
        with self._lock:
            return dict(sorted(self._pages.items()))

    def line_png(self, number: int, name: str) -> bytes | None:
        """The picture of the line whose `picture_name` this is, if the page still has it."""
        line = (self._pages.get(number) or self.page(number)).pictured.get(name)
        return self._picture_of(number).line_png(line, PICTURE_SIZE) if line else None

    def box_png(self, number: int, box: Box) -> bytes | None:
        """The picture that a line would have in this place."""
        return self._picture_of(number).line_png(Line("", corners(box), ()), PICTURE_SIZE)

    def page_jpeg(self, number: int) -> bytes:
        return self._picture_of(number).jpeg(self.page(number).page.size, PAGE_PICTURE_SIDE)

    def _picture_of(self, number: int) -> PagePicture:
        page = (self._pages.get(number) or self.page(number)).page
        with self._picture_lock:
            return self._picture(number, page.image_name, page.size)

    def _load_picture(self, number: int, *identity: object) -> PagePicture:
        return PagePicture.load(self._pages[number].page, self.images)

    def most_doubtful(self, count: int) -> list[Suspect]:
        """Of the words judged so far and not confirmed."""
        suspects = (
            Suspect(doubt, number, line, word)
            for number, reviewed in self.loaded_pages().items()
            for doubt, line, word in reviewed.open_doubts()
        )
        return heapq.nlargest(count, suspects, key=lambda suspect: suspect.doubt)

    def hasten(self, number: int) -> None:
        """Have this page judged first, and then the next."""
        with self._lock:
            self._wanted.extendleft(n for n in (number + 1, number) if n < len(self.files))

    def work(self) -> bool:
        """Judge a wanted page, or else read one more, or else judge one more. False when done."""
        with self._lock:
            numbers, loaded = range(len(self.files)), self._pages
            due = [
                n for n in (*self._wanted, *numbers) if n not in loaded or not loaded[n].assessment
            ]
            unread = [n for n in due if n not in loaded]
            is_wanted = bool(due) and due[0] in self._wanted
        if is_wanted or (due and not unread):
            self._judge(due[0])
        elif unread:
            self.page(unread[0])
        return bool(due)

    def _judge(self, number: int) -> None:
        # Loading these takes longer than all else that the first page needs.
        from greekglyph.correction.model import Model
        from greekglyph.evaluation.doubts import assess

        self._model = model = Model.resolve(self._model)
        original = self.page(number).original
        try:
            assessment = assess(original, model, self.images)
        except FileError as error:
            own = Path(error.path) == original.path
            assessment = Assessment(warning=error.cause if own else str(error))
        except Exception as error:  # one page must not end the judging of all the others
            assessment = Assessment(warning=f"judging it failed with {error!r}")
        with self._lock:
            if self._pages[number].original is original:
                self._pages[number] = replace(self._pages[number], assessment=assessment)

    def apply(self, actions: Sequence[Action]) -> str:
        """Save all of the actions or none. Like each step, it gives the token that undoes it."""
        by_page: dict[int, list[Action]] = {}
        for action in actions:
            by_page.setdefault(action.page, []).append(action)
        versions = {number: own[0].version for number, own in by_page.items()}
        if any(action.version != versions[action.page] for action in actions):
            raise BadAction("the decisions on a page must be of one version of it")
        return self._step(versions, lambda n, path, first: revised(path, by_page[n], first))

    def change_layout(self, change: LayoutChange) -> str:
        with self._lock:
            versions = {change.page: change.version}
            token = self._step(versions, lambda _, path, first: changed(path, change, first))
            if change.kind == "remove_line":
                earlier = self._history[token][change.page].content
                self._removed[token] = _Removal(change.page, change.arguments[0], earlier)
            return token

    def add_line(self, new: NewLine) -> str:
        line = typed_line(new, self._expect(new.page, new.version).page.lines)
        versions = {new.page: new.version}
        return self._step(versions, lambda _, path, first: with_line(path, line, first))

    def put_back(self, token: str) -> str:
        """Restore the line that a step removed, and keep the steps that came after it."""
        if token not in self._removed:
            raise BadAction("that line can no longer be put back")
        number, line, content = self._removed[token]
        versions, earlier = {number: self.page(number).version}, zlib.decompress(content)
        return self._step(versions, lambda _, path, first: restored(path, earlier, line, first))

    def _step(self, versions: Mapping[int, str], make: Callable[[int, Path, bool], bytes]) -> str:
        """`make` gives a page's new bytes from its number, its path, and whether this is the
        first step on it, which the file is to record."""
        with self._lock:
            contents = {}
            for number, version in versions.items():
                self._expect(number, version)
                contents[number] = make(
                    number, self.files[number].path, version not in self._written
                )
            token = self._save(contents, versions)
            self._written.update(self._pages[number].version for number in contents)
            return token

    def undo(self, token: str) -> str:
        """Put back the very bytes from before a step, and return the token that redoes it."""
        with self._lock:
            if (step := self._history.get(token)) is None:
                raise BadAction("that step is too old to be undone")
            contents = {number: zlib.decompress(each.content) for number, each in step.items()}
            again = self._save(contents, {number: each.version for number, each in step.items()})
            self._history.pop(token, None)
            return again

    def close(self) -> None:
        """Wait for a save that is under way, and allow no other."""
        with self._lock:
            self._closed = True

    def _expect(self, number: int, version: str) -> ReviewPage:
        if not 0 <= number < len(self.files):
            raise BadAction(f"there is no page {number}")
        if (reviewed := self.page(number)).version != version:
            raise Conflict(
                f"{self.files[number].relative} has changed, in another tab or on disk, "
                "so nothing was saved"
            )
        return reviewed

    def _save(self, contents: Mapping[int, bytes], versions: Mapping[int, str]) -> str:
        # A link must stay a link, and a rename would pass over a file's own permissions.
        paths = {number: self.files[number].path.resolve() for number in contents}
        if self._closed:
            raise GreekglyphError("the review has been stopped")
        for number, path in paths.items():
            self._expect(number, versions[number])
            if is_unpacked(path):
                raise FileError(
                    self.files[number].relative,
                    "comes from a zip or a FineReader book, which cannot be saved into; "
                    "review what `greekglyph convert` or `correct` makes of it",
                )
            if not os.access(path, os.W_OK):
                raise FileError(path, "is read-only")
        earlier: dict[int, bytes] = {}
        try:
            for number, path in paths.items():
                content = read_bytes(path)
                self._expect(number, versions[number])
                write_atomically(path, contents[number])
                earlier[number] = content
        except GreekglyphError:
            for number, content in earlier.items():
                with suppress(FileError):
                    write_atomically(paths[number], content)
            raise
        step = {}
        for number, content in earlier.items():
            new = ReviewPage.read(self.files[number].path)
            self._pages[number] = new.with_doubts_of(self._pages[number])
            step[number] = _Earlier(digest(contents[number]), zlib.compress(content, 1))
        return self._remember(step)

    def _remember(self, step: dict[int, _Earlier]) -> str:
        history = self._history
        while (
            sum(len(each.content) for old in history.values() for each in old.values()) > UNDO_BYTES
        ):
            del history[next(iter(history))]
        history[token := secrets.token_hex(8)] = step
        return token
