"""Turns what an XLSX workbook stores for a cell into the text that the user sees."""

import pickle
import re
from array import array
from datetime import datetime, timedelta
from typing import IO, NamedTuple

from ...base.cells import raised
from .rows import Run, RunList
from .xml_parts import Attributes, Listener, Package

_BYTES_IN_MEMORY = 4 * 1024 * 1024
_BYTES_BESIDE_A_STRING = 60

_BUILT_IN_DATES = {*range(14, 23), *range(27, 37), *range(45, 48), *range(50, 59)}
_NOT_A_FORMAT_LETTER = re.compile(r'"[^"]*"|\[[^\]]*\]|[\\_*].|General|G/標準', re.IGNORECASE)
_FACTOR = re.compile(r'^[^"]*(?:"[^"]*"[^"]*)*"[^"]*(?:10|[百千万])[^"]*"')  # within the quotes of a number format
_ESCAPE = re.compile("_x((?![dD][89a-fA-F])[0-9a-fA-F]{4})_")


class StyledRun(NamedTuple):
    text: str
    struck: bool | None  # None: as the cell's own style says


# Plain text, or runs where some have a font of their own.
CellText = str | list[StyledRun]


def is_on(attributes: Attributes, name: str = "val", default: str = "1") -> bool:
    return attributes.get(name, default) in ("1", "true")


class RichText:
    """Gathers the runs of one text, without the furigana that Japanese Excel stores beside them."""

    def __init__(self) -> None:
        self._runs: RunList[bool | None] = RunList()
        self._struck: bool | None = None
        self._in_furigana = self._is_raised = False

    def opened(self, name: str, attributes: Attributes) -> None:
        if name == "rPh":
            self._in_furigana = True
        elif name == "rPr":
            self._struck = False
        elif name == "strike":
            self._struck = is_on(attributes)
        elif name == "vertAlign":
            self._is_raised = attributes.get("val") == "superscript"

    def closed(self, name: str, heard: list[str]) -> None:
        if name == "t" and not self._in_furigana:
            text = raised("".join(heard)) if self._is_raised else "".join(heard)
            self._runs.add(_ESCAPE.sub(_unescaped, text) if "_x" in text else text, self._struck)
        elif name == "r":
            self._struck, self._is_raised = None, False
        elif name == "rPh":
            self._in_furigana = False

    def take(self) -> CellText:
        match self._runs.take():
            case []:
                return ""
            case [(plain_text, None)]:
                return plain_text
            case runs:
                return [StyledRun(text, struck) for text, struck in runs]


def _unescaped(found: re.Match[str]) -> str:
    return chr(int(found[1], 16))


def resolved(runs: list[StyledRun], cell_is_struck: bool) -> list[Run]:
    return [Run(text, cell_is_struck if struck is None else struck) for text, struck in runs]


class SharedStrings(Listener):
    """The workbook's table of texts. The first few megabytes stay in memory, and the rest go to a scratch file."""

    def __init__(self, package: Package, part: str | None, scratch: IO[bytes]) -> None:
        super().__init__()
        self._in_memory: list[CellText] = []
        self._room = _BYTES_IN_MEMORY
        self._scratch = scratch
        self._ends = array("Q", [0])
        self._rich_text = RichText()
        if part and part in package:
            package.parse(part, self)

    def text_at(self, index: int) -> CellText:
        if 0 <= index < len(self._in_memory):
            return self._in_memory[index]
        index -= len(self._in_memory)
        if index < 0:
            raise IndexError(index)
        start, end = self._ends[index], self._ends[index + 1]
        self._scratch.seek(start)
        text: CellText = pickle.loads(self._scratch.read(end - start))
        return text

    def opened(self, tag: str, attributes: Attributes) -> None:
        self.depth += 1
        self.text.clear()
        self._rich_text.opened(self.local[tag], attributes)

    def closed(self, tag: str) -> None:
        self.depth -= 1
        if (name := self.local[tag]) != "si":
            self._rich_text.closed(name, self.text)
            return
        text = self._rich_text.take()
        if self._room > 0:
            pieces = [text] if isinstance(text, str) else [run.text for run in text]
            self._room -= sum(map(len, pieces)) + _BYTES_BESIDE_A_STRING * len(pieces)
            self._in_memory.append(text)
        else:
            self._ends.append(self._ends[-1] + self._scratch.write(pickle.dumps(text)))


class Styles(NamedTuple):
    """By the number that a cell gives as its style."""

    dates: set[str]  # those that show a number as a date or a time
    struck: set[str]
    scaled: set[str]
    zero_padded: dict[str, int]  # with a format such as 000000, its width


def read_styles(package: Package, part: str | None) -> Styles:
    styles = Styles(dates=set(), struck=set(), scaled=set(), zero_padded={})
    if not part or part not in package:
        return styles
    date_formats, struck_fonts = set(map(str, _BUILT_IN_DATES)), set()
    widths, scaled_formats = dict[str, int](), set[str]()
    fonts, style, in_cell_styles = 0, 0, False
    names = ("numFmt", "font", "strike", "cellXfs", "xf", "dxfs")
    for name, attributes in package.elements(part, *names):
        if name == "dxfs":
            break
        format_id = attributes.get("numFmtId", "")[:10]
        if name == "numFmt" and _shows_a_date(attributes.get("formatCode", "")):
            date_formats.add(format_id)
        elif name == "numFmt" and re.fullmatch("0{2,30}", attributes.get("formatCode", "")):
            widths[format_id] = len(attributes["formatCode"])
        elif name == "numFmt" and _FACTOR.search(attributes.get("formatCode", "")[:255]):
            scaled_formats.add(format_id)
        elif name == "font":
            fonts += 1
        elif name == "strike" and is_on(attributes):
            struck_fonts.add(str(fonts - 1))
        elif name == "cellXfs":
            in_cell_styles = True
        elif name == "xf" and in_cell_styles:
            if format_id in date_formats:
                styles.dates.add(str(style))
            if format_id in scaled_formats:
                styles.scaled.add(str(style))
            if format_id in widths:
                styles.zero_padded[str(style)] = widths[format_id]
            if attributes.get("fontId") in struck_fonts:
                styles.struck.add(str(style))
            style += 1
    return styles


def _shows_a_date(format_code: str) -> bool:
    return re.search("[ymdhs]", _NOT_A_FORMAT_LETTER.sub("", format_code[:255]), re.IGNORECASE) is not None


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


def epoch_of(counts_from_1904: bool) -> datetime:
    return datetime(1904, 1, 1) if counts_from_1904 else datetime(1899, 12, 30)
