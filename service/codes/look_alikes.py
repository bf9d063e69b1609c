"""Characters that are typed for others. Only guesses use these; a verdict never does."""

from .cleaning import FULL_WIDTH_OFFSET

_CYRILLIC = dict(zip("АВСЕНКМОРТХЅЈІЗавсенкмортхѕјіԀ", "ABCEHKMOPTXSJI3ABCEHKMOPTXSJID", strict=True))
_GREEK = dict(zip("ΑΒΕΗΚΜΝΟΡΤΧΙϹϜ", "ABEHKMNOPTXICF", strict=True))
_MARKS = dict.fromkeys("_*×・", "-") | dict.fromkeys(",。、", ".")
_TO_LATIN = str.maketrans(_CYRILLIC | _GREEK | _MARKS)
_TO_DIGITS = str.maketrans("OIL|", "0111")


def latin(cleaned: str) -> str:
    """With Latin letters for those that look like them, character for character."""
    return cleaned.translate(_TO_LATIN)


def with_digits(text: str) -> str:
    """O as 0, and I and L as 1."""
    return text.translate(_TO_DIGITS)


def typed_forms(char: str) -> str:
    """All that is read as this ASCII character."""
    full_width = [chr(ord(form) + FULL_WIDTH_OFFSET) for form in (char, char.lower())]
    look_alikes = [other for other, meant in (_CYRILLIC | _GREEK).items() if meant == char]
    return "".join([char, char.lower(), *full_width, *look_alikes])
