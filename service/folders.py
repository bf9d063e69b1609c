"""Opens rules folders. The rules know no file format, so they are given a reader for `rows_from` here."""

import os
from functools import cache
from pathlib import Path

from .rulebook.folder.files import BUILT_IN
from .rulebook.folder.loading import read_rulebook
from .rulebook.folder.table_rows import SheetRows, WantedRows
from .rulebook.rulebook import Rulebook


def load_rulebook(path: Path) -> Rulebook:
    return read_rulebook(path, _read_rows)


def configured_folder() -> Path:
    return Path(os.environ.get("COUPLINT_RULES") or BUILT_IN)


def configured_rulebook() -> Rulebook:
    """The folder that COUPLINT_RULES names, or the built-in one. A folder is read once in a process."""
    return _load_once(os.environ.get("COUPLINT_RULES"))


@cache
def _load_once(_setting: str | None) -> Rulebook:
    return load_rulebook(configured_folder())


def _read_rows(path: Path, wanted: WantedRows) -> SheetRows:
    from .orders.rule_tables import read_rows  # most folders need no file reader, and those take a while to import

    return read_rows(path, wanted)
