"""The temporary folder in which the workers add up their metrics."""

import os
import shutil
import tempfile
from pathlib import Path

from ..logs import LOGGER

_MARKER = "in-use"  # older than every other file there, so a cleaner takes it first


class MetricsFolder:
    def __init__(self) -> None:
        self._path = self._create()

    def renew_if_lost(self) -> bool:
        """If it was renewed, the workers must be replaced: they would go on counting into deleted files."""
        if (self._path / _MARKER).exists():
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
        shutil.rmtree(self._path, ignore_errors=True)

    @staticmethod
    def _create() -> Path:
        path = Path(tempfile.mkdtemp(prefix="couplint-metrics-"))
        (path / _MARKER).touch()
        os.environ["PROMETHEUS_MULTIPROC_DIR"] = str(path)
        return path
