"""Reads a date that is written in digits. One with two readings is never guessed."""

import re
import unicodedata
from contextlib import suppress

from ...base.requests.line import Day

Readings = dict[str, float | Day]  # by style: the decimal sign, or the order of day, month and year

_TIME = re.compile(r"(?:t| +)[0-9]{1,2}:[0-9]{2}.*|\(.\)$|z$|[-+][0-9]{2}:[0-9]{2}$")  # or a Japanese weekday
_THREE_NUMBERS = re.compile(r"(令和|r)? ?([0-9]{1,4}) ?([-/.年년]) ?([0-9]{1,2}) ?[-/.月월] ?([0-9]{1,4}) ?[日일号.]?")
_ALL_DIGITS = re.compile(r"((?:19|20)[0-9]{2})([0-9]{2})([0-9]{2})")
_YEAR_BEFORE_REIWA = 2018


def date_readings(text: str) -> Readings:
    plain = _TIME.sub("", unicodedata.normalize("NFKC", text[:60]).strip().lower()).strip()
    if found := _ALL_DIGITS.fullmatch(plain):
        return days_by_style(ymd=found.groups())
    if not (found := _THREE_NUMBERS.fullmatch(plain)):
        return {}
    era, first, mark, second, third = found.groups()
    if era:
        return days_by_style(ymd=(str(_YEAR_BEFORE_REIWA + int(first)), second, third))
    if len(first) > 2 or mark in "年년":
        return days_by_style(ymd=(first, second, third))
    if mark == ".":
        return days_by_style(dmy=(third, second, first))
    return days_by_style(dmy=(third, second, first), mdy=(third, first, second), ymd=(first, second, third))


def days_by_style(**by_style: tuple[str, ...]) -> Readings:
    found: Readings = {}
    for style, (year, month, day) in by_style.items():
        with suppress(ValueError):
            if len(year) in (2, 4) and len(day) <= 2:
                found[style] = Day(int(year) if len(year) == 4 else 2000 + int(year), int(month), int(day))
    return found


def read_date(text: str) -> Day:
    """Raises ValueError with the cause in words."""
    days = sorted({one for one in date_readings(text).values() if isinstance(one, Day)})
    if len(days) != 1:
        cause = f"could be {days[0]} or {days[1]}" if days else "is not a date"
        raise ValueError(f"“{text[:40]}” {cause}. Write it like 2027-01-15.")
    return days[0]
