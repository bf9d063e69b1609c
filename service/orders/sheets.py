"""What every file reader yields, and the bounds that keep one row small."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from ..base.errors import InputError, TooLargeError
from ..base.language import Text

MOST_COLUMNS, LAST_ROW = 16_384, 1_048_576  # as in Excel
ROW_CHARACTERS = 250_000

_ROW_TOO_LARGE = Text(
    "Row {row} has more than {columns} columns or {characters} characters.",
    "{row} 行目が上限（{columns} 列、{characters} 文字）を超えています。",
)


class Row(NamedTuple):
    number: int  # as the spreadsheet shows it
    cells: list[str]

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""


class Sheet(NamedTuple):
    name: str | None  # None in a text file
    rows: Callable[[], Iterator[Row]]  # from the top each time, empty rows included
    hidden: bool = False


def unreadable(cause: Text, **values: object) -> InputError:
    return InputError([("file", cause.fill(**values))])


def too_large(cause: Text, **values: object) -> TooLargeError:
    return TooLargeError([("file", cause.fill(**values))])


def row_too_large(number: int) -> TooLargeError:
    return too_large(_ROW_TOO_LARGE, row=number, columns=MOST_COLUMNS, characters=ROW_CHARACTERS)


def column_index(letters: str) -> int:
    """A is 0. Anything but a column's letters is out of range."""
    if not (len(letters) <= 3 and letters.isascii() and letters.isalpha()):
        return MOST_COLUMNS
    index = 0
    for letter in letters.upper():
        index = index * 26 + ord(letter) - ord("A") + 1
    return index - 1


def column_letters(index: int) -> str:
    return (column_letters(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
