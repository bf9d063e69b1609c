"""CSV that opens as it should in Excel, Japanese Excel included, and in which no cell is a formula."""

import re
from collections.abc import Iterable, Sequence

_FORMULA = re.compile(r"[\t\r]|[\s\ufeff]*[-+=@－＋＝＠−]")
_NUMBER = re.compile(r"[-+][0-9]+([.,][0-9]+)*")
# Semicolons and tabs too, as Excel in some countries splits on them.
_NEEDS_QUOTES = re.compile(r'[",;\t\r\n]')
_NEEDS_CARE = re.compile(r'[",;\t\r\n]|\0[\s\ufeff]*[-+=@－＋＝＠−]')


def csv_row(cells: Iterable[object]) -> bytes:
    return csv_line(csv_cells(["" if cell is None else str(cell) for cell in cells]))


def csv_cells(cells: Sequence[str]) -> str:
    """One look at the whole row spares most rows a look at each cell."""
    return ",".join(map(_cell, cells) if _NEEDS_CARE.search("\0" + "\0".join(cells)) else cells)


def csv_line(text: str) -> bytes:
    return f"{text}\r\n".encode(errors="replace")


def _cell(text: str) -> str:
    if _FORMULA.match(text) and not _NUMBER.fullmatch(text):
        text = f"'{text}"
    return '"{}"'.format(text.replace('"', '""')) if _NEEDS_QUOTES.search(text) else text
