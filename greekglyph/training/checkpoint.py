"""The state of a hand's training after a round, and the file from which it can go on."""

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from greekglyph.errors import FileError
from greekglyph.recognition.line_cnn.network import Network
from greekglyph.system.archive import MALFORMED, read_archive, write_archive

CHECKPOINT_VERSION = 1


@dataclass(frozen=True)
class Checkpoint:
    """`key` names what is being learned. `errors` has the held-out error rate before the first
    round and after each one."""

    key: str
    latest: Network
    mean: Network
    errors: tuple[float, ...]

    def save(self, path: Path) -> None:
        arrays = {
            f"{name}/{key}": weights.astype(np.float16)
            for name, network in (("latest", self.latest), ("mean", self.mean))
            for key, weights in network.weights.items()
        }
        description = {"key": self.key, "errors": self.errors}
        write_archive(path, "training checkpoint", CHECKPOINT_VERSION, description, arrays)

    def resumed_from(self, path: Path) -> "Checkpoint":
        """Itself, unless the file is of the same training. Another kind of file is refused."""
        description, arrays = read_archive(path, "training checkpoint", CHECKPOINT_VERSION)
        if description.get("key") != self.key:
            return self
        try:
            latest, mean = (
                {
                    key: arrays[f"{name}/{key}"].astype(np.float32).reshape(weights.shape)
                    for key, weights in self.latest.weights.items()
                }
                for name in ("latest", "mean")
            )
            errors = tuple(map(float, description["errors"]))
        except MALFORMED as error:
            raise FileError(path, "is a damaged checkpoint: remove it") from error
        networks = [replace(self.latest, weights=each) for each in (latest, mean)]
        return Checkpoint(self.key, networks[0], networks[1], errors)
