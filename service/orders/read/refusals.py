"""Why a file is refused, and the bounds that keep a file small."""

import errno
import logging
from collections.abc import Iterator
from contextlib import contextmanager

from ...base import limits
from ...base.cells import LAST_ROW, MOST_COLUMNS
from ...base.errors import InputError, RulesError, TooLargeError, in_one_line
from ...base.language import Text

ROW_CHARACTERS = 250_000
LONGEST_NAME = 255

DAMAGED = Text("The workbook is cut short or damaged. Open it and save it again, or upload it again.")
PROTECTED = Text("The workbook is password-protected. Save a copy without the password.")
_OTHER_FORMAT = Text("This is {format}, which cannot be read. Save the order as CSV or XLSX.")
_ROW_TOO_LARGE = Text("Row {row} has more than {columns} columns or {characters} characters.")
_UNPACKS_TOO_FAR = Text("The file unpacks to more than {limit} MB.")
_TOO_MANY_ROWS = Text("The file has more than {limit} rows. Split it.")
_READER_FAILED = Text("It is damaged, or built in a way that we cannot read. Save it again, or in another format.")
_SPARE_ROWS = 1000  # for titles and headers. The exact count comes once the file is understood


class Unpacked:
    """Counts what one upload unpacks to, however its parts are nested, so that too large a one is refused early."""

    def __init__(self) -> None:
        self._size = self._rows = self._order_rows = 0

    def add(self, size: int) -> None:
        self._size += size
        if self._size > limits.UNPACKED_BYTES:
            raise unpacks_too_far()

    def add_rows(self, rows: int, order_rows: int) -> None:
        """Of a part that is held in memory."""
        self._rows, self._order_rows = self._rows + rows, self._order_rows + order_rows
        if self._rows > LAST_ROW or self._order_rows > limits.FILE_ROWS + _SPARE_ROWS:
            raise too_many_rows()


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


def too_many_rows() -> TooLargeError:
    return too_large(_TOO_MANY_ROWS, limit=limits.FILE_ROWS)


@contextmanager
def refusing_on_failure() -> Iterator[None]:
    """Whatever a reader raises becomes a refusal of its own part. A fault of the machine is not the part's."""
    try:
        yield
    except (InputError, RulesError, RowsOutOfOrderError, MemoryError):
        raise
    except Exception as error:
        if isinstance(error, OSError) and error.errno not in (None, errno.EINVAL):
            raise
        logging.getLogger("couplint").error("a reader failed: %s", in_one_line(error, 200))
        raise unreadable(_READER_FAILED) from error
