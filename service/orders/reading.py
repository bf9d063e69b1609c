"""Opens an order file. It is read twice: first to refuse it or learn its layout, then row by row in flat memory."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from tempfile import SpooledTemporaryFile
from typing import IO, Any, NamedTuple

from .. import limits
from ..errors import InputError
from ..language import Text, excerpt
from ..pacing import paced
from . import encodings
from .code_cells import CodeCells
from .delimited import read_text
from .layout import TOP_ROWS, Layout, Survey
from .sheets import Row, Sheet, column_letters, too_large, unreadable
from .workbook import UNPACKS_TOO_FAR, read_workbook
from .xml_parts import PROTECTED

_EMPTY = Text("The file holds no order rows.", "ファイルに注文の行がありません。")
_TOO_MANY_ROWS = Text(
    "The file has more than {limit} rows. Split it.", "行数が {limit} を超えています。分割してください。"
)
_OTHER_FORMAT = Text(
    "This is {format}, which cannot be read. Save the order as CSV or XLSX.",
    "{format}は読み込めません。CSV か XLSX で保存してください。",
)
_NO_CODES = Text(
    "No column holds order codes of {series}. If one should, name it with `column`.",
    "{series} の型式を含む列がありません。column で列を指定してください。",
)
_NO_SUCH_COLUMN = Text(
    "There is no column “{column}”. Give its heading, its letter or its number.",
    "列「{column}」がありません。見出し、列の英字、または列番号で指定してください。",
)
_NO_SUCH_SHEET = Text(
    "There is no sheet “{sheet}”. There are: {sheets}.", "シート「{sheet}」がありません（{sheets}）。"
)

_OLE = b"\xd0\xcf\x11\xe0"  # old Office files, and the wrapper of an encrypted workbook
_OTHER_FORMATS = {
    (b"%PDF",): Text("a PDF", "PDF ファイル"),
    (_OLE,): Text("an old Office file (.xls) or a password-protected workbook", "旧形式（.xls）や保護されたブック"),
    (b"\x89PNG", b"\xff\xd8\xff", b"GIF8"): Text("a picture", "画像ファイル"),
    (b"\x1f\x8b", b"7z\xbc\xaf", b"Rar!"): Text("a compressed archive", "圧縮ファイル"),
    (b"<?xml", b"<html", b"<HTML", b"<!DOCTYPE", b"<!doctype", b"<table"): Text("HTML or XML", "HTML や XML "),
    (b"{\\rtf",): Text("an RTF document", "RTF 文書"),
    (b'{"', b'[{"', b'["', b"{\n", b"[\n", b"{\r", b"[\r"): Text("JSON", "JSON ファイル"),
}


class Options(NamedTuple):
    column: str | None = None
    sheet: str | None = None
    encoding: str | None = None
    limited: bool = False  # by the limits on an upload


class Line(NamedTuple):
    """A row that is not empty."""

    layout: Layout
    row: Row
    code: str | None  # None in a title or a header


@dataclass(frozen=True)
class Order:
    layouts: list[Layout]
    encoding: str | None  # None for a workbook
    skipped_sheets: list[str]

    @property
    def data_rows(self) -> int:
        return sum(layout.data_rows for layout in self.layouts)

    def lines(self) -> Iterator[Line]:
        for layout in self.layouts:
            repeated_header = layout.header.cells if layout.header else None
            for row in _filled_rows(layout.sheet):
                is_data = row.number >= layout.first_row and row.cells != repeated_header
                yield Line(layout, row, row.cell(layout.column) if is_data else None)

    def describe(self) -> dict[str, Any]:
        """How the file was read, so that a wrong guess shows."""
        tables = [
            {
                "sheet": layout.sheet.name,
                "column": column_letters(layout.column),
                "heading": layout.header and layout.header.cell(layout.column),
                "first_row": layout.first_row,
            }
            for layout in self.layouts
        ]
        return {"encoding": self.encoding, "tables": tables, "skipped_sheets": self.skipped_sheets}


@contextmanager
def open_order(file: IO[bytes], series: Iterable[str], options: Options) -> Iterator[Order]:
    """`file` must be seekable. Raises InputError, before any row is given, if it cannot be read whole."""
    names = list(series)
    codes = CodeCells(names)
    with SpooledTemporaryFile(4 * limits.MEGABYTE) as scratch:
        encoding = None
        if _is_zip(file):
            sheets = read_workbook(file, scratch, limits.UNPACKED_BYTES if options.limited else None)
        else:
            encoding = encodings.detect(file, options.encoding)
            sheets = [read_text(file, encoding, codes)]
        layouts = _layouts(_surveys(_chosen(sheets, options.sheet), codes, options.limited), options.column, names)
        read = [layout.sheet for layout in layouts]
        order = Order(layouts, encoding, [sheet.name for sheet in sheets if sheet.name and sheet not in read])
        if not order.data_rows:
            raise unreadable(_EMPTY)
        if options.limited and order.data_rows > limits.FILE_ROWS:
            raise too_large(_TOO_MANY_ROWS, limit=limits.FILE_ROWS)
        yield order


def _is_zip(file: IO[bytes]) -> bool:
    """Refuses the formats that are neither a workbook nor text."""
    file.seek(0)
    head = file.read(limits.MEGABYTE)
    if head.startswith(_OLE) and "EncryptedPackage".encode("utf-16-le") in head:
        raise unreadable(PROTECTED)
    start = head.removeprefix(b"\xef\xbb\xbf").lstrip()
    for signatures, name in _OTHER_FORMATS.items():
        if start.startswith(signatures):
            raise unreadable(_OTHER_FORMAT, format=name)
    return head.startswith((b"PK\3\4", b"PK\5\6"))


def _chosen(sheets: list[Sheet], name: str | None) -> list[Sheet]:
    names = [sheet.name for sheet in sheets if sheet.name]
    if name is None or not names:
        return [sheet for sheet in sheets if not sheet.hidden]
    if name not in names:
        cause = _NO_SUCH_SHEET.fill(sheet=excerpt(name), sheets=[excerpt(other) for other in names[:20]])
        raise InputError([("sheet", cause)])
    return [sheet for sheet in sheets if sheet.name == name]


def _filled_rows(sheet: Sheet) -> Iterator[Row]:
    return (row for row in paced(sheet.rows()) if "".join(row.cells).strip())


def _surveys(sheets: list[Sheet], codes: CodeCells, limited: bool) -> Iterator[Survey]:
    size = rows_with_codes = 0
    for sheet in sheets:
        survey = Survey(sheet, codes)
        text = 0
        for row in _filled_rows(sheet):
            survey.add(row)
            if not limited:
                continue
            # A workbook can repeat one long text, or pad rows to its last column, at almost no cost to itself.
            text += sum(map(len, row.cells))
            if size + text + survey.rows * survey.width > limits.UNPACKED_BYTES:
                raise too_large(UNPACKS_TOO_FAR, limit=limits.UNPACKED_BYTES // limits.MEGABYTE)
            if (
                survey.mentions_code or len(sheets) == 1
            ) and rows_with_codes + survey.rows > limits.FILE_ROWS + TOP_ROWS:
                raise too_large(_TOO_MANY_ROWS, limit=limits.FILE_ROWS)
        size += text + survey.rows * survey.width
        rows_with_codes += max(survey.rows - TOP_ROWS, 0) if survey.mentions_code else 0
        if survey.rows:
            yield survey


def _layouts(surveys: Iterator[Survey], column: str | None, series: list[str]) -> list[Layout]:
    """Of the sheets with codes; failing that, of those that mention one; failing that, of the first."""
    by_evidence: dict[int, list[Layout | InputError]] = {}
    column_found = False
    for survey in surveys:
        evidence = survey.has_bare_code + survey.mentions_code
        found: Layout | InputError | None = None
        if column:
            found = survey.headed(column)
            evidence = 2 if found else evidence
            found = found or survey.lettered(column)
            column_found |= found is not None
        if found is None and (evidence or survey.width == 1):
            try:
                found = survey.by_content()
            except InputError as ambiguity:  # which matters only if the sheet is read
                found = ambiguity
        if evidence or evidence not in by_evidence:
            by_evidence.setdefault(evidence, []).append(
                found or InputError([("column", _NO_CODES.fill(series=series))])
            )
    if not by_evidence:
        raise unreadable(_EMPTY)
    if column and not column_found:
        raise InputError([("column", _NO_SUCH_COLUMN.fill(column=excerpt(column)))])
    layouts = []
    for outcome in by_evidence[max(by_evidence)]:
        if isinstance(outcome, InputError):
            raise outcome
        layouts.append(outcome)
    return layouts
