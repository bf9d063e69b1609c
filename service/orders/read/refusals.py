"""Why a file is refused, and the bounds that keep a file small."""

from ...base import limits
from ...base.cells import MOST_COLUMNS
from ...base.errors import InputError, TooLargeError
from ...base.language import Text

ROW_CHARACTERS = 250_000
LONGEST_NAME = 255

DAMAGED = Text("The workbook is cut short or damaged. Open it and save it again, or upload it again.")
PROTECTED = Text("The workbook is password-protected. Save a copy without the password.")
_OTHER_FORMAT = Text("This is {format}, which cannot be read. Save the order as CSV or XLSX.")
_ROW_TOO_LARGE = Text("Row {row} has more than {columns} columns or {characters} characters.")
_UNPACKS_TOO_FAR = Text("The file unpacks to more than {limit} MB.")


class Unpacked:
    """Counts what all the archives of one upload unpack to, however they are nested."""

    def __init__(self) -> None:
        self._size = 0

    def add(self, size: int) -> None:
        self._size += size
        if self._size > limits.UNPACKED_BYTES:
            raise unpacks_too_far()


class RowsOutOfOrderError(Exception):
    """Read the file again with `sorts_rows`."""


def unreadable(cause: Text, /, **values: object) -> InputError:
    return InputError([("file", cause.fill(**values))])


def other_format(name: Text) -> InputError:
    return unreadable(_OTHER_FORMAT, format=name)


def too_large(cause: Text, **values: object) -> TooLargeError:
    return TooLargeError([("file", cause.fill(**values))])


def row_too_large(number: int) -> TooLargeError:
    return too_large(_ROW_TOO_LARGE, row=number, columns=MOST_COLUMNS, characters=ROW_CHARACTERS)


def unpacks_too_far() -> TooLargeError:
    return too_large(_UNPACKS_TOO_FAR, limit=limits.UNPACKED_BYTES // limits.MEGABYTE)
