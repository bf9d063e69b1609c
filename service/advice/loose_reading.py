"""Reads what it can of text that does not parse, field by field. The reading is only ever suggested."""

import re
from typing import NamedTuple

from ..catalogue.loading import CatalogueData
from ..catalogue.products import D1, Series
from ..parsing.cleaning import typed_span
from ..parsing.code import Bore, Code, millimetres
from .keystrokes import latin, with_digits

_MM_PER_INCH = 25.4

INCHES = re.compile(r"(?<![0-9A-Z])([0-9]{1,2})/(2|4|8|16|32)(?![0-9])\"?")
_GAP = re.compile("[ /-]*")
_SIZE = re.compile(r"[0-9]{1,4}(?![0-9.])")
_UNKNOWN_TYPE = re.compile(r"[A-Z][A-Z0-9]{1,3}(?![A-Z0-9])")
_OPTION = re.compile(r"[A-Z]{1,3}(?![A-Z])")
_BEFORE_BORE = re.compile("[.X]? ?[ΦØφø⌀]?")
_DIAMETER = re.compile(r"([0-9]{1,6}(?:\.[0-9]{1,4}0*)?)(?![0-9]|\.[0-9]| ?N)(?: ?MM)?")
_LETTERS = re.compile(r"[ -]?(?!X)(?P<suffix>[A-Z]{1,3})(?![A-Z])")
_TORQUE = re.compile(r"([0-9]{1,6}) ?N(?:\.?M)?(?![A-Z])")
_BARE_TORQUE = re.compile(r"(?<=-)([0-9]{1,6})(?![0-9A-Z.])")


class LooseReading(NamedTuple):
    code: Code  # a field that is missing is empty
    dropped: tuple[str, ...]  # the text before and after the code, as typed
    is_respelt: bool  # the text between those is not the code as it stands


def read_loosely(catalogue: CatalogueData, typed: str) -> LooseReading | None:
    """None unless the text names a series, a size or a type, and two bores."""
    text = latin(typed)
    names = "|".join(sorted(catalogue.series, key=len, reverse=True))
    for found in re.finditer(rf"(?<![A-Z])({names})(?![A-NP-Z])", text):
        reader = _Reader(text, found.end())
        if code := reader.code(catalogue, catalogue.series[found[1]]):
            is_respelt = catalogue.parser.parse(text[found.start() : reader.position]).code != code
            return LooseReading(code, text_around(typed, found.start(), reader.position), is_respelt)
    return None


def text_around(typed: str, start: int, end: int) -> tuple[str, ...]:
    """What stands before and after a stretch of the cleaned text, as it was typed."""
    start, end = typed_span(typed, start, end)
    return tuple(piece.strip() for piece in (typed[:start], typed[end:]) if latin(piece).strip())


class _Reader:
    def __init__(self, text: str, position: int) -> None:
        self.position = position
        self._text = text
        self._digits = with_digits(text)

    def code(self, catalogue: CatalogueData, series: Series) -> Code | None:
        size = self._size(series)
        type_ = self._type(catalogue)
        option = self._take(_OPTION, self._text)
        d1 = self._bore(series, after=None)
        d2 = d1 and self._bore(series, after=d1)
        if not (d1 and d2 and (size or type_)):
            return None
        return Code(series.name, size, type_, option[0] if option else None, d1, d2, self._torque(series))

    def _take(self, pattern: re.Pattern[str], text: str, gap: re.Pattern[str] | None = _GAP) -> re.Match[str] | None:
        skipped = gap and gap.match(text, self.position)
        found = pattern.match(text, skipped.end() if skipped else self.position)
        if found:
            self.position = found.end()
        return found

    def _size(self, series: Series) -> str:
        start = self.position
        size = self._take(_SIZE, self._digits)
        letters = _OPTION.match(self._text, self.position)
        if not size or (letters and letters[0] in series.suffixes):  # that number is a bore
            self.position = start
            return ""
        return f"{int(size[0]):03}"

    def _type(self, catalogue: CatalogueData) -> str:
        names = sorted({name for series in catalogue.series.values() for name in series.types}, key=len, reverse=True)
        known = {with_digits(name): name for name in names}
        if found := self._take(re.compile(f"({'|'.join(map(re.escape, known))})(?![A-Z0-9]{{1,2}}-)"), self._digits):
            return known[found[0]]
        unknown = self._take(_UNKNOWN_TYPE, self._digits)
        return known.get(unknown[0], self._text[slice(*unknown.span())]) if unknown else ""

    def _bore(self, series: Series, after: Bore | None) -> Bore | None:
        self._take(_BEFORE_BORE, self._digits)
        start = self.position
        mm = self._diameter(series)
        if mm is None:
            return None
        typed_in_digits = self._text[start : self.position] == self._digits[start : self.position]
        letters = self._take(_LETTERS, self._text, gap=None)
        if letters:
            return Bore(mm, letters["suffix"])
        may_be_a_quantity = after is not None and after.suffix != "" and self._text[start - 1] != "-"
        return Bore(mm, "") if typed_in_digits and not may_be_a_quantity else None

    def _diameter(self, series: Series) -> float | None:
        if inches := self._take(INCHES, self._text):
            mm = millimetres(round(int(inches[1]) / int(inches[2]) * _MM_PER_INCH, 4))
            models = (model for family in series.families.values() for model in family.models)
            return mm if any(mm in model.bores[D1] for model in models) else None
        number = self._take(_DIAMETER, self._digits)
        return millimetres(number[1]) if number else None

    def _torque(self, series: Series) -> int | None:
        found = self._take(_TORQUE, self._digits) or (series.has_torque_suffix and self._take(_BARE_TORQUE, self._text))
        return int(found[1]) if found else None
