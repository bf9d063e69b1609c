"""Reads a number as an ERP or a spreadsheet writes it. One with two readings is refused, never guessed."""

import re
import unicodedata

from ...base.cells import StoredNumber

_YEN = re.compile(r"^[¥\\] ?| ?円$")  # Shift_JIS has ¥ in the place of the backslash
_NO_SUCH_NUMBER = "“{text}” is not a number{how}."
_TWO_READINGS = '“{text}” could be {whole} or {fraction}. Add `decimal: "."` or `decimal: ","` to the table.'


class NoNumberError(ValueError):
    pass


def _pattern(point: str, group: str) -> re.Pattern[str]:
    whole = rf"[0-9]+|[1-9][0-9]{{0,2}}(?P<group>[{group} '’])[0-9]{{3}}(?:(?P=group)[0-9]{{3}})*"
    return re.compile(
        rf"(?P<whole>[-+]?(?:{whole}))(?:[{point}](?P<fraction>[0-9]+))?(?P<power>[eE][-+]?[0-9]{{1,2}})?"
    )


_BY_DECIMAL_SIGN = {".": _pattern(".", ","), ",": _pattern(",", ".")}


def read_number(text: str, decimal: str | None) -> float:
    """Raises ValueError with the cause in words."""
    if isinstance(text, StoredNumber):
        decimal = "."
    plain = text if text.isascii() and text.isdigit() else _YEN.sub("", unicodedata.normalize("NFKC", text).strip())
    readings = sorted(set(number_readings(plain, decimal or ".,").values()))
    if not readings:
        raise NoNumberError(
            _NO_SUCH_NUMBER.format(text=text[:40], how=f" with the decimal sign “{decimal}”" if decimal else "")
        )
    if len(readings) > 1:
        raise ValueError(_TWO_READINGS.format(text=text, whole=readings[1], fraction=readings[0]))
    return readings[0]


def number_readings(text: str, decimal_signs: str) -> dict[str, float]:
    """By decimal sign."""
    matches = {sign: _BY_DECIMAL_SIGN[sign].fullmatch(text) for sign in decimal_signs if len(text) < 40}
    return {sign: _value(found) for sign, found in matches.items() if found}


def _value(found: re.Match[str]) -> float:
    whole = found["whole"].replace(found["group"] or " ", "")
    value = float(f"{whole}.{found['fraction'] or 0}{found['power'] or ''}")
    return int(value) if value.is_integer() else value
