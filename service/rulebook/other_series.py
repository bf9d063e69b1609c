"""The maker's series that we do not check."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from ..base.language import Text
from ..codes.cleaning import clean
from .folder.tables import Tables


class OtherCode(NamedTuple):
    series: str
    label: Text
    span: tuple[int, int]  # in the cleaned text


class OtherSeries:
    def __init__(self, tables: Tables, covered: Collection[str]) -> None:
        self._labels = {
            row["series"]: row["label"] for row in tables.rows["other_series"] if row["series"] not in covered
        }
        # We do not know their grammars. A size has up to three digits; SFU1605 is a ball screw.
        size = "(?:[ _./-]{0,3}[0-9]{1,3}(?![0-9])|-[A-Z]{1,3}-?[0-9])"
        rest = f"(?:(?!{'|'.join(covered)})[A-Z0-9._-])*"
        self._pattern = re.compile(f"(?<![A-Z0-9])({'|'.join(self._labels)}){size}{rest}") if self._labels else None

    def find(self, typed: str) -> Iterator[OtherCode]:
        for found in self._pattern.finditer(clean(typed)) if self._pattern else ():
            yield OtherCode(found[1], self._labels[found[1]], found.span())
