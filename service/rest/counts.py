"""Counts by name, in memory that the workers share. They need no file, so a full disk cannot stop them."""

import json
import mmap
import threading
from collections import defaultdict
from collections.abc import Iterator

Key = tuple[str, ...]

_MOST_KEYS = 8192
_VALUE_BYTES = 8 * _MOST_KEYS
_SHEET_BYTES = 512 * 1024  # only the pages that are written to take memory


class Sheet:
    """One process writes to it: the values, and behind them their keys, a line for each. Keys are only ever added."""

    def __init__(self, *, shared: bool) -> None:
        self._memory = mmap.mmap(-1, _SHEET_BYTES) if shared else bytearray(_SHEET_BYTES)
        self._values = memoryview(self._memory)[:_VALUE_BYTES].cast("d")
        self._places: dict[Key, int] = {}
        self._lock = threading.Lock()

    def add(self, key: Key, amount: float) -> None:
        with self._lock:
            if (place := self._place_of(key)) is not None:
                self._values[place] += amount

    def set(self, key: Key, value: float) -> None:
        with self._lock:
            if (place := self._place_of(key)) is not None:
                self._values[place] = value

    def items(self) -> Iterator[tuple[Key, float]]:
        *lines, _unfinished = bytes(self._memory[_VALUE_BYTES : self._end()]).split(b"\n")
        return ((tuple(json.loads(line)), self._values[place]) for place, line in enumerate(lines))

    def _end(self) -> int:
        return self._memory.find(b"\0", _VALUE_BYTES)

    def _place_of(self, key: Key) -> int | None:
        """None if the sheet is full. An earlier worker may have written the key."""
        if key not in self._places:
            self._places = {known: place for place, (known, _) in enumerate(self.items())}
        if key not in self._places:
            line = json.dumps(key).encode() + b"\n"
            start = max(self._memory.rfind(b"\n", _VALUE_BYTES, self._end()) + 1, _VALUE_BYTES)
            if len(self._places) == _MOST_KEYS or start + len(line) >= _SHEET_BYTES:
                return None
            self._memory[start : start + len(line)] = line
            self._places[key] = len(self._places)
        return self._places[key]


class Counts:
    """The sheets are made before the first fork. A new worker goes on with the sheet of one that has ended."""

    def __init__(self, workers: int = 0) -> None:
        self.sheets = [Sheet(shared=True) for _ in range(workers)]
        self.own = Sheet(shared=False)  # until this process is given a shared one

    def totals(self) -> dict[Key, float]:
        totals: dict[Key, float] = defaultdict(float)
        for sheet in {*self.sheets, self.own}:
            for key, value in sheet.items():
                totals[key] += value
        return totals
