"""Keeps the rows of a file in a scratch file, so that it is unpacked once and read twice in flat memory."""

import pickle
from collections.abc import Iterable, Iterator
from itertools import starmap
from typing import IO, Any, Generic, NamedTuple, TypeVar

from ..read.rows import Row

Kept = TypeVar("Kept", bound=tuple[Any, ...])

_BATCH_ROWS = 128
_BATCH_CHARACTERS = 128 * 1024


class RowBatch(NamedTuple):
    """Rows that are not empty. Handling them by the batch spares much of the cost of each."""

    rows: list[Row]
    size: int  # their characters and cells
    last_number: int  # of any row so far, empty ones included


def in_batches(rows: Iterable[Row]) -> Iterator[RowBatch]:
    filled: list[Row] = []
    size = seen = number = 0
    for row in rows:
        number, cells, marks = row
        text = "".join(cells)
        if text.strip() or (marks and marks.unsaved):
            filled.append(row)
        size, seen = size + len(text) + len(cells), seen + 1
        if seen == _BATCH_ROWS or size > _BATCH_CHARACTERS:
            yield RowBatch(filled, size, number)
            filled, size, seen = [], 0, 0
    yield RowBatch(filled, size, number)


class Spool(Generic[Kept]):
    """The rows of one sheet. Several spools may share a scratch file, if they are filled one after the other."""

    def __init__(self, scratch: IO[bytes], kind: type[Kept]) -> None:
        self._scratch = scratch
        self._kind: type[Kept] = kind
        self._start = self._end = scratch.seek(0, 2)

    def add(self, rows: list[Kept]) -> None:
        if rows:
            self._end += self._scratch.write(pickle.dumps(list(map(tuple, rows))))

    def __iter__(self) -> Iterator[Kept]:
        position = self._start
        while position < self._end:
            self._scratch.seek(position)
            batch = pickle.load(self._scratch)
            position = self._scratch.tell()
            yield from starmap(self._kind, batch)
