"""Turns what a workbook stores for a cell into the text that the user sees."""

import re
import zipfile
from array import array
from datetime import datetime, timedelta
from typing import IO

from ...base.language import Text
from ..sheets import ROW_CHARACTERS, too_large
from .xml_parts import Attributes, elements, stream

MOST_STRINGS = 5_000_000
_MOST_STYLES = 65_536  # as in Excel

_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_NOT_A_FORMAT_LETTER = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|G/標準', re.IGNORECASE)
_ESCAPE = re.compile("_x((?![dD][89a-fA-F])[0-9a-fA-F]{4})_")

_TOO_MANY_STRINGS = Text(
    "The workbook has more than {limit} different texts.", "ブック内の文字列が {limit} 種類を超えています。"
)


class RichText:
    """Gathers the runs of one text, without the furigana that Japanese Excel stores beside them."""

    def __init__(self) -> None:
        self._text = ""
        self._in_furigana = False

    def opened(self, name: str, _: Attributes) -> None:
        self._in_furigana |= name == "rPh"

    def closed(self, name: str, text: str) -> None:
        self._in_furigana &= name != "rPh"
        if name == "t" and not self._in_furigana and len(self._text) <= ROW_CHARACTERS:
            self._text += text

    def take(self) -> str:
        text, self._text = self._text, ""
        return _ESCAPE.sub(lambda found: chr(int(found[1], 16)), text) if "_x" in text else text


class SharedStrings:
    """The workbook's table of texts, kept in a scratch file, as it may unpack to more than fits in memory."""

    def __init__(self, archive: zipfile.ZipFile, part: str | None, scratch: IO[bytes]) -> None:
        self._scratch = scratch
        self._ends = array("Q", [0])
        self._runs = RichText()
        for _ in stream(archive, part, self._runs.opened, self._closed) if part else ():
            if len(self._ends) > MOST_STRINGS:
                raise too_large(_TOO_MANY_STRINGS, limit=MOST_STRINGS)

    def __getitem__(self, index: int) -> str:
        if index < 0:
            raise IndexError(index)
        start, end = self._ends[index], self._ends[index + 1]
        self._scratch.seek(start)
        return self._scratch.read(end - start).decode()

    def _closed(self, name: str, text: str) -> None:
        self._runs.closed(name, text)
        if name == "si":
            self._ends.append(self._ends[-1] + self._scratch.write(self._runs.take().encode()))


def date_styles(archive: zipfile.ZipFile, part: str | None) -> set[str]:
    """The styles that show a number as a date or a time."""
    date_formats, styles = set(map(str, _BUILT_IN_DATES)), set()
    index = None
    for name, attributes in elements(archive, part, "numFmt", "cellXfs", "xf", "dxfs") if part else ():
        if name == "dxfs" or max(index or 0, len(date_formats)) > _MOST_STYLES:
            break
        format_id = attributes.get("numFmtId", "")[:10]
        if name == "numFmt":
            if re.search(
                "[ymdhs]", _NOT_A_FORMAT_LETTER.sub("", attributes.get("formatCode", "")[:255]), re.IGNORECASE
            ):
                date_formats.add(format_id)
        elif name == "cellXfs":
            index = 0
        elif index is not None:
            if format_id in date_formats:
                styles.add(str(index))
            index += 1
    return styles


def number_text(stored: str, epoch: datetime | None) -> str:
    """With an epoch, the number counts days since then."""
    try:
        number = float(stored)
        if epoch is None:
            return f"{number:.15g}"
        moment = (epoch + timedelta(seconds=round(number * 86_400))).isoformat(" ")
    except (ValueError, OverflowError):
        return stored
    return moment.partition(" ")[2] if 0 <= number < 1 else moment.removesuffix(" 00:00:00")
