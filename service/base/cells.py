"""How a spreadsheet names its columns, and marks its numbers."""

from functools import lru_cache

MOST_COLUMNS, LAST_ROW = 16_384, 1_048_576  # as in Excel


class StoredNumber(str):
    """The text of a cell that holds a number. Its decimal sign is a point, whatever the spreadsheet shows."""


class ScaledNumber(StoredNumber):
    """One that the spreadsheet shows with a factor, such as /100 or 千円."""


def raised(text: str) -> str:
    """Of a superscript, so that a footnote's number does not join the figure before it."""
    return text.translate(str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹"))


@lru_cache(maxsize=1024)
def column_index(letters: str) -> int:
    """A is 0. Anything but a column's letters is out of range."""
    if not (len(letters) <= 3 and letters.isascii() and letters.isalpha()):
        return MOST_COLUMNS
    index = 0
    for letter in letters.upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


@lru_cache(maxsize=1024)
def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
