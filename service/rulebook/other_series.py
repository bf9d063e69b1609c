"""The maker's series that we do not check."""

import re
from collections.abc import Collection
from typing import NamedTuple

from ..base import limits
from ..base.language import Text
from ..codes.cleaning import Cleaned
from .folder.tables import Tables


class OtherCode(NamedTuple):
    series: str
    label: Text
    span: tuple[int, int]  # in the text as typed


class OtherSeries:
    def __init__(self, tables: Tables, covered: Collection[str]) -> None:
        self._labels = {
            row["series"]: row["label"] for row in tables.rows["other_series"] if row["series"] not in covered
        }
        # We do not know their grammars. A size has up to three digits; SFU1605 is a ball screw.
        size = "(?:[ _./-]{0,3}[0-9]{1,3}(?![0-9])|-[A-Z]{1,3}-?[0-9])"
        rest = f"(?:(?!{'|'.join(covered)})[A-Z0-9._-])*"
        self._pattern = re.compile(f"(?<![A-Z0-9])({'|'.join(self._labels)}){size}{rest}") if self._labels else None

    def find(self, source: Cleaned) -> list[OtherCode]:
        found = self._pattern.finditer(source.text, 0, limits.MIXED_TEXT_CHARACTERS) if self._pattern else ()
        return [OtherCode(one[1], self._labels[one[1]], source.typed_span(*one.span())) for one in found]
