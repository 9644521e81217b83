"""Training the built-in network, with checkpoints from which a stopped run goes on."""

import multiprocessing
import multiprocessing.connection
import time
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np

from greekglyph.recognition.line_cnn.layers import Layers
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.recognition.line_cnn.storage import restored_network, stored_network
from greekglyph.system.archive import open_archive, write_archive
from greekglyph.system.tensorflow import quickest_precision
from greekglyph.text.alphabet import Alphabet
from greekglyph.training.batches import Batch, Lesson, Sample, batches

BATCH_COLUMNS = 16_000
RATE, WARM_UP = 2e-3, 150
COOLING = 0.65
"""Over this last share of the steps the learning rate falls evenly to zero."""
CHECKPOINT_EVERY, VALIDATE_EVERY = 200, 2000
AVERAGED = 5
"""While the rate is high, the mean of the last few checkpoints reads far better than any one."""


@dataclass(frozen=True)
class Run:
    """`folder` holds the checkpoints. `validate` gives a line of figures for a network.

    Without a network to `start` from, the weights begin at random.
    """

    layers: Layers
    alphabet: Alphabet
    steps: int
    folder: Path
    validate: Callable[[Network], str]
    start: Network | None = None

    def train(self, lessons: Callable[[int], Iterator[Lesson]], until: int) -> Network:
        """From the last checkpoint to the step `until`. `lessons` takes a seed."""
        done = max((step for step in self._checkpoints() if step <= until), default=0)
        if done < until:
            # The lines are made in a process of their own, forked before TensorFlow's threads.
            context = multiprocessing.get_context("fork")
            queue = context.Queue(8)
            maker = context.Process(target=self._feed, args=(queue, lessons, done), daemon=True)
            trainer = context.Process(target=self._descend, args=(queue, done, until))
            maker.start()
            trainer.start()
            multiprocessing.connection.wait([maker.sentinel, trainer.sentinel])
            maker.kill()
            trainer.kill()
        if until not in self._checkpoints():
            raise SystemExit("training was stopped; the same command goes on from its checkpoint")
        return self._load(until) if until == self.steps else self._averaged(until)

    def _feed(self, queue: Any, lessons: Callable[[int], Iterator[Lesson]], seed: int) -> None:
        encode = self.alphabet.encode
        samples = (Sample(image, encode(text), styles) for image, text, styles in lessons(seed))
        for batch in batches(samples, BATCH_COLUMNS, self.layers):
            queue.put(batch)

    def _descend(self, queue: "multiprocessing.Queue[Batch]", done: int, until: int) -> None:
        from greekglyph.training.fitting import Fitter, random_network

        rng = np.random.default_rng(0)
        start = self._load(done) if done else self.start
        start = replace(start or random_network(self.layers, self.alphabet, rng), takes_grey=True)
        fitter = Fitter(start, self.alphabet, quickest_precision())
        losses, began = [], time.monotonic()
        for step in range(done + 1, until + 1):
            share = min((step - done) / WARM_UP, 1, (self.steps + 1 - step) / COOLING / self.steps)
            losses.append(fitter.step(queue.get(), RATE * share))
            if step % CHECKPOINT_EVERY == 0 or step == until:
                description, arrays = stored_network(fitter.network())
                write_archive(self.folder / f"{step}.zip", "checkpoint", 1, description, arrays)
                pace = (time.monotonic() - began) / (step - done)
                loss = np.mean(losses[-CHECKPOINT_EVERY:])
                print(f"step {step} of {self.steps}: loss {loss:.4f}, {pace:.3f} s", flush=True)
            if step % VALIDATE_EVERY == 0:
                print(self.validate(self._averaged(step)), flush=True)

    def _checkpoints(self) -> list[int]:
        return sorted(int(path.stem) for path in self.folder.glob("*.zip"))

    def _load(self, step: int) -> Network:
        with open_archive(self.folder / f"{step}.zip", "checkpoint", 1) as stored:
            return restored_network(*stored, len(self.alphabet))

    def _averaged(self, until: int) -> Network:
        steps = [step for step in self._checkpoints() if step <= until][-AVERAGED:]
        networks = [self._load(step) for step in steps]
        return replace(networks[0], weights=_mean([each.weights for each in networks]))


def _mean(weights: Sequence[Mapping[str, np.ndarray]]) -> dict[str, np.ndarray]:
    return {name: np.mean([each[name] for each in weights], axis=0) for name in weights[0]}
