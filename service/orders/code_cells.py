"""Tells cells that hold an order code, right or wrong, from other cells."""

import re
from collections.abc import Iterable

from ..base import limits
from ..parsing.cleaning import clean
from ..parsing.parser import parse


class CodeCells:
    def __init__(self, series: Iterable[str]) -> None:
        self.series = list(series)
        start = rf"(?:{'|'.join(map(re.escape, self.series))})[ _-]*[0-9O]{{2}}"
        self._mention = re.compile(rf"(?<![A-Z]){start}")
        self._bare = re.compile(rf" *{start}(?!.*[A-Z]{{5}})[ -~]*")

    def mentions(self, cell: str) -> bool:
        """A series and a size stand somewhere in the cell."""
        return self._mention.search(_start_of(cell)) is not None

    def resembles(self, cell: str) -> bool:
        """The cell starts as a code does, and holds no words."""
        return self._bare.fullmatch(_start_of(cell)) is not None

    def parses(self, cell: str) -> bool:
        return self.mentions(cell) and parse(cell).code is not None


def _start_of(cell: str) -> str:
    return clean(cell[: limits.CODE_CHARACTERS])
