"""The temporary folder in which the workers add up their metrics."""

import os
import shutil
import tempfile
from pathlib import Path

from ..logs import LOGGER

_MARKER = "in-use"  # older than every other file there, so a cleaner takes it first
_ROOM_BYTES = 256 * 1024  # for the master's own files


class MetricsFolder:
    def __init__(self) -> None:
        self._path: Path | None = None
        try:
            self._path = self._create()
        except OSError as error:
            LOGGER.warning("each worker has its own metrics, as the temporary folder cannot be written: %s", error)

    def renew_if_lost(self) -> bool:
        """If it was renewed, the workers must be replaced: they would go on counting into deleted files."""
        if self._path is None or os.access(self._path / _MARKER, os.F_OK):
            return False
        try:
            renewed = self._create()
        except OSError:
            return False  # /metrics says so, and checks go on
        LOGGER.warning("the metrics folder %s was cleaned away; the counts start again from zero", self._path)
        self.remove()
        self._path = renewed
        return True

    def remove(self) -> None:
        if self._path:
            shutil.rmtree(self._path, ignore_errors=True)

    @staticmethod
    def _create() -> Path:
        with tempfile.TemporaryFile() as probe:
            probe.write(bytes(_ROOM_BYTES))
        path = Path(tempfile.mkdtemp(prefix="couplint-metrics-"))
        (path / _MARKER).touch()
        os.environ["PROMETHEUS_MULTIPROC_DIR"] = str(path)
        return path
