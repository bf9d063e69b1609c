"""Reads numbers and dates as people type them. A text with two readings is never guessed."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from functools import cached_property

from ..base.cells import StoredNumber
from ..base.requests.line import FieldValue, Unclear
from ..codes.words import Words
from .folder.dates import Readings, date_readings, days_by_style
from .folder.numbers import number_readings
from .rulebook import Rulebook, once_per_rulebook

_DAY_AND_YEAR = re.compile(r"\W*([0-9]{1,2})(?:st|nd|rd|th)?\W+([0-9]{4}|[0-9]{2})")
_SHOWS_NO_STYLE = re.compile(r"\s*\d{4} ?[-/年년]|\s*\d{4}\.\d+\.")


class TypedValues:
    """Knows the units, currencies and months of a rules folder."""

    def __init__(self, words: Words) -> None:
        marks = "|".join(words.pattern(means) for means in ("unit", "currency", "whole_currency"))
        self._around_a_number = re.compile(rf"^(?:(?:{marks})\.?|[X×]) ?| ?(?:(?:{marks})\.?|[X×]|[,.]-+)$")
        self._has_no_decimals = re.compile(words.pattern("whole_currency"))
        self._month = re.compile(rf"(?<![A-Z])(?:{words.pattern('month')})(?![A-Z])")
        self._values = {
            _plain(one.text): one.value
            for means in ("month", "currency", "whole_currency")
            for one in words.meaning(means)
        }

    def numbers(self, text: str) -> Readings:
        if isinstance(text, StoredNumber):
            stored = number_readings(text, ".")
            return {"stored": stored["."]} if stored else {}
        plain = _plain(text[:60])
        readings = number_readings(self._around_a_number.sub("", self._around_a_number.sub("", plain)), ".,")
        whole = {style: one for style, one in readings.items() if isinstance(one, int)}
        return {**(whole if whole and self._has_no_decimals.search(plain) else readings)}

    def dates(self, text: str) -> Readings:
        plain = _plain(text[:60])
        if (month := self._month.search(plain)) and (
            rest := _DAY_AND_YEAR.fullmatch(plain.replace(month[0], " ").lower())
        ):
            return days_by_style(named=(rest[2], self._values.get(month[0]) or "", rest[1]))
        return date_readings(text)

    def currency(self, text: str) -> str:
        """¥ may be yen or yuan, so it stays."""
        return text.strip() if _plain(text) == "¥" else self._values.get(_plain(text)) or text.strip()


def _plain(text: str) -> str:
    return unicodedata.normalize("NFKC", text).strip().upper()


class ValueReader:
    """Reads the cells of one column. `1,005` can be read in two ways, and the other cells may decide which."""

    def __init__(self, readings: Callable[[str], Readings], all_cells: Callable[[], Iterable[str]] = tuple) -> None:
        self._readings, self._all_cells = readings, all_cells

    def value(self, text: str) -> FieldValue:
        readings = self._readings(text)
        values = set(readings.values())
        if len(values) > 1:
            values = {value for style, value in readings.items() if style in self._styles}
        return values.pop() if len(values) == 1 else Unclear(text)

    @cached_property
    def _styles(self) -> set[str]:
        """Those that fit each cell which could have been in another style, unlike a date with its year first."""
        styles = {".", ",", "dmy", "mdy", "ymd"}
        for text in self._all_cells():
            readings = {} if text.isdecimal() or _SHOWS_NO_STYLE.match(text) else self._readings(text)
            if readings.keys() - {"stored", "named"}:
                styles &= readings.keys()
        return styles


@once_per_rulebook
def typed_values_of(rulebook: Rulebook) -> TypedValues:
    return TypedValues(rulebook.words)
