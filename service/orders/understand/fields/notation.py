"""Reads numbers and dates as people type them. `1,005` can be read in two ways, and other cells may decide which."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

from ....base.cells import ScaledNumber, StoredNumber
from ....base.requests.line import Day, FieldValue, Unclear
from ....rulebook.folder.dates import Readings, date_readings, days_by_style
from ....rulebook.folder.numbers import number_readings
from .labels import NO_QUALIFIERS, Given, Label, Labels, Qualifiers
from .names import AMOUNT, BASIS, CURRENCY, DISCOUNT, PRICE, QUANTITY, SURCHARGE, TOTAL, UNIT
from .terms import UNITS, Term, folded

_NUMBER = re.compile(r"(?P<digits>[0-9]+(?:[.,'’][0-9]+| [0-9]{3}\b)*(?:[eE][-+]?[0-9]+)?)(?:[,.][-–]+)?")
_BASIS_WITHOUT_SLASH = re.compile(r"(?<=[.,][0-9]{2}) +(?=10{0,3}$)|(?<=[.,][0-9]{4}) +(?=10{0,3}$)")  # 15.10 100
_MINUS = re.compile(r"^[-−–▲△]|(?<![,.-])[-−]$")
_SHOWS_NO_STYLE = re.compile(r"\s*\d{4} ?[-/年년]|\s*\d{4}\.\d+\.")
_DAY_AND_YEAR = re.compile(r"\W*([0-9]{1,2})(?:st|nd|rd|th)?\W+([0-9]{4}|[0-9]{2})")
_DIGITS_AND_BETWEEN = re.compile(r"(?:令和|\bR)? ?[0-9].*(?:[0-9][日일号Z]?|\(.\))")
_YEN_OR_YUAN = ("¥", "\\")
_STYLES = {".", ",", "dmy", "mdy", "ymd"}
_LONGEST = 80
_NEAR_YEARS = range(-3, 3)  # from this one
_MOST_DAYS_AHEAD = 183  # of a date without a year
_REMEMBERED = 8192


class Value(NamedTuple):
    label: Label
    text: str
    readings: tuple[FieldValue, ...]  # none if it cannot be read
    qualifiers: Qualifiers = NO_QUALIFIERS
    needs_proof: bool = False  # it counts only if the order's arithmetic confirms it

    @property
    def numbers(self) -> list[float]:
        return [one for one in self.readings if isinstance(one, int | float)]


Values = defaultdict[str, list[Value]]  # by the name of their label


def those_that_count(values: Sequence[Value]) -> Sequence[Value]:
    """Of the values for one field. A "Delivery" that says "by lorry" yields to one that has a date."""
    if len(values) < 2:
        return values
    values = [one for one in values if one.label.type == "text" or re.search(r"\d", one.text)] or values
    best = min(one.label.rank for one in values)
    return [one for one in values if one.label.rank == best]


def settled(values: Sequence[Value]) -> FieldValue:
    """The one value that they all have."""
    values = those_that_count(values)
    first = values[0]
    if len(first.readings) == 1 and all(one.readings == first.readings and not one.needs_proof for one in values):
        return first.readings[0]
    return unclear(values)


def unclear(values: Sequence[Value]) -> Unclear:
    return Unclear(" / ".join(dict.fromkeys(one.text for one in those_that_count(values))))


class Notation:
    """How one document writes its numbers and dates. It asks for `all_givens` when a text has two readings."""

    def __init__(self, labels: Labels, all_givens: Callable[[], Iterable[Given]] = tuple) -> None:
        self.labels, self._all_givens = labels, all_givens
        self.read = lru_cache(_REMEMBERED, typed=True)(self._read)
        self._parsed = lru_cache(_REMEMBERED, typed=True)(self._parse)

    def values_of(self, givens: Iterable[Given]) -> Values:
        """With the unit that a quantity names, and the currency of a price."""
        values: Values = defaultdict(list)
        for label, text in givens:
            if label.is_column and label.name in (BASIS, DISCOUNT, SURCHARGE) and self._says_none(text):
                continue
            value = self.read(label, text)
            values[label.name].append(value)
            unit, currency = value.qualifiers.unit, value.qualifiers.currency
            if unit and label.name == QUANTITY:  # "Qty (pcs)" yields to a column of units, and "2 boxes" does not
                labels = self.labels.vague if self.labels.counts_pieces(unit) else self.labels.usual
                values[UNIT].append(self.read(labels[UNIT], unit))
            if currency and currency not in _YEN_OR_YUAN and label.name in (PRICE, AMOUNT, TOTAL):
                labels = self.labels.vague if currency == "$" else self.labels.usual
                values[CURRENCY].append(self.read(labels[CURRENCY], currency))
        return values

    def can_read(self, label: Label, text: str) -> bool:
        return bool(self._parsed(label, text)[0])

    def plain_value(self, label: Label, text: str) -> FieldValue:
        """Where nothing can take a price basis or a box into account, those make it unclear."""
        value = self.read(label, text)
        per, unit = value.qualifiers.per, value.qualifiers.unit
        return Unclear(text) if per or (unit and not self.labels.counts_pieces(unit)) else settled([value])

    def day_after(self, start: Day, value: Value) -> Day | None:
        """For a date without its year, such as 2月23日 or 23 Feb."""
        text = folded(value.text).strip()
        is_year_first = value.label.is_asian or "月" in text
        mark = "年" if "月" in text else "/" if "/" in text else "" if text.endswith(".") else " "
        full = (
            f"{year}{mark}{text}" if is_year_first else f"{text}{mark}{year}" for year in (start.year, start.year + 1)
        )
        days = {day for one in full for day in self.read(value.label, one).readings if isinstance(day, Day)}
        near = [day for day in days if 0 <= day - start <= _MOST_DAYS_AHEAD]
        return near[0] if len(near) == 1 else None

    def currency(self, text: str) -> str:
        """Its code. ¥ may be yen or yuan, so it stays."""
        term = self._only_term(text)
        code = term and term.key != "¥" and (term.means.get("currency") or term.means.get("whole_currency"))
        return code or text.strip()

    def is_unit(self, text: str) -> bool:
        term = self._only_term(text)
        return term is not None and term.has(*UNITS) and not term.has("plain_word")

    def _says_none(self, text: str) -> bool:
        term = self._only_term(text)
        return not text.strip(" -–—") or (term is not None and term.has("denial"))

    def _only_term(self, text: str) -> Term | None:
        terms = self.labels.lexicon.terms(folded(text[:_LONGEST]))
        return terms[0] if len(terms) == 1 else None

    def _read(self, label: Label, text: str) -> Value:
        if not label.is_understood:
            return Value(label, text, ())
        if label.type == "text":
            return Value(label, text, (self.currency(text) if label.name == CURRENCY else text.strip(),))
        readings, qualifiers = self._parsed(label, text)
        lines = [line for line in text.split("\n") if re.search(r"\d", line)]
        if not readings and len(lines) > 1 and label.type == "number":  # a figure above its parts, or wrapped
            each = [self.read(label, line).numbers for line in lines]
            if label.name == AMOUNT:  # before a discount, the discount, and perhaps what is left
                sums = [round(first - abs(second), 6) for first in each[0] for second in each[1]]
                return Value(label, text, (*each[-1], *sums), needs_proof=len(each[-1] + sums) < 2)
            return Value(label, text, tuple(number for numbers in each for number in numbers), needs_proof=True)
        return Value(label, text, self._chosen(readings, label, qualifiers), qualifiers)

    def _parse(self, label: Label, text: str) -> tuple[Readings, Qualifiers]:
        if len(text) > _LONGEST or isinstance(text, ScaledNumber):
            return {}, NO_QUALIFIERS
        if label.type == "date":
            return self._dates(label, " ".join(folded(text).split())), NO_QUALIFIERS
        if isinstance(text, StoredNumber):
            stored = list(number_readings(text, ".").values())
            return {"stored": stored[0]} if stored else {}, label.qualifiers
        return self._numbers(label, folded(text).strip())

    def _numbers(self, label: Label, text: str) -> tuple[Readings, Qualifiers]:
        text, minus_signs = _MINUS.subn("", text)
        text = _BASIS_WITHOUT_SLASH.sub(" /", text) if label.name == PRICE else text
        found = _NUMBER.search(text)
        start, end = found.span() if found else (0, 0)
        rest = self.labels.lexicon.terms(text, 0, start) + self.labels.lexicon.terms(text, end)
        own = self.labels.qualifiers(rest, text, label.name)
        if own is None or "*" in text or not (found or (label.name == BASIS and rest)):
            return {}, NO_QUALIFIERS
        sign = "-" if minus_signs or text[:start].endswith(("-", "−")) else ""
        digits = found["digits"] if found else str(int(own.per or 1))  # a price basis may be "each" or "hundred"
        return {**number_readings(sign + digits, ".,")}, own.over(label.qualifiers)

    def _dates(self, label: Label, text: str) -> Readings:
        terms = self.labels.lexicon.terms(text)
        month = next((term for term in terms if term.has("month")), None)
        found = _DIGITS_AND_BETWEEN.search(text)
        if not found:
            return {}
        start, end = min(found.start(), month.start if month else found.start()), found.end()
        if not all(term.has("plain_word", "by_date") for term in terms if term.end <= start or term.start >= end):
            return {}
        if month:
            rest = _DAY_AND_YEAR.fullmatch(f"{text[start : month.start]} {text[month.end : end]}".lower())
            return days_by_style(named=(rest[2], month.means["month"] or "", rest[1])) if rest else {}
        return _likely_days(text[start:end], label)

    def _chosen(self, readings: Readings, label: Label, qualifiers: Qualifiers) -> tuple[FieldValue, ...]:
        """The cell's currency decides, or else its column, or else the other figures or dates of the document."""
        values = tuple(dict.fromkeys(readings.values()))
        if len(values) < 2:
            return values
        is_number = label.type == "number"
        if is_number and self.has_no_decimals(qualifiers.currency or ""):
            return (max(values, key=_size),)
        for scope in label.name, label.type:
            fitting = {value for style, value in readings.items() if style in self._styles.get(scope, _STYLES)}
            if len(fitting) < 2:
                return tuple(fitting) or values
        if is_number and label.is_asian:
            return (readings["."],)
        return (max(values, key=_size),) if is_number and self._is_all_in_whole_currency else values

    def has_no_decimals(self, currency: str) -> bool:
        term = self._only_term(currency)
        return term is not None and term.has("whole_currency")

    @cached_property
    def _styles(self) -> dict[str, set[str]]:
        """By field and by type, those that fit each text which could have been in another style."""
        styles: dict[str, set[str]] = {}
        for label, text in self._all_givens():
            if label.type != "text" and label.is_field and not (text.isdecimal() or _SHOWS_NO_STYLE.match(text)):
                shown = self._parsed(label, text)[0].keys() & _STYLES
                for scope in (label.name, label.type) if shown else ():
                    styles[scope] = styles.get(scope, _STYLES) & shown
        return styles

    @cached_property
    def _is_all_in_whole_currency(self) -> bool:
        named = {
            text if label.name == CURRENCY else self._parsed(label, text)[1].currency
            for label, text in self._all_givens()
            if label.name == CURRENCY or label.type == "number"
        }
        return {self.has_no_decimals(one) for one in named if one} == {True}


def _size(number: FieldValue) -> float:
    return abs(number) if isinstance(number, int | float) else 0


def _likely_days(text: str, label: Label) -> Readings:
    """A year of two digits comes first in East Asia, and last with dots elsewhere, unless that is far from today."""

    def is_near(day: object) -> bool:
        return isinstance(day, Day) and day.year - Day.today().year in _NEAR_YEARS

    usual = date_readings(text)
    readings = {**date_readings(text.rstrip(".").replace(".", "/")), **usual}
    if len(readings) > 1 and label.qualifiers.date_format in readings:
        return {style: day for style, day in readings.items() if style == label.qualifiers.date_format}
    year_first = readings.get("ymd")
    if year_first and is_near(year_first):
        if label.is_asian:
            return {"ymd": year_first}
        return usual if "." in text and is_near(usual.get("dmy")) else {**usual, "ymd": year_first}
    return {style: day for style, day in usual.items() if style != "ymd"} or usual
