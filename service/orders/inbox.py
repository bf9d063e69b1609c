"""Lists the order files in a folder."""

from collections.abc import Iterator
from pathlib import Path

_OF_A_MAILDIR = ("cur", "new")  # its `tmp` holds mails that are still arriving


def files_below(folder: Path, above: tuple[Path, ...] = ()) -> Iterator[Path]:
    """All but hidden ones and Office's lock files. Path.rglob would skip linked folders, and hide unreadable ones."""
    is_maildir = all((folder / name).is_dir() for name in (*_OF_A_MAILDIR, "tmp"))
    for path in sorted(folder.iterdir()):
        if path.name.startswith((".", "~$")) or (is_maildir and path.name not in _OF_A_MAILDIR):
            continue
        if not path.is_dir():
            yield path
        elif path.resolve() not in above:
            yield from files_below(path, (*above, folder.resolve()))
