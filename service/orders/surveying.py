"""The first pass over a file: which sheets to read, where their codes are, and whether the limits hold."""

from collections.abc import Iterator
from typing import NamedTuple

from ..base import limits
from ..base.errors import InputError
from ..base.language import Text, excerpt
from ..base.pacing import paced
from .code_cells import CodeCells
from .formats.workbook import UNPACKS_TOO_FAR
from .layout import TOP_ROWS, Layout, Survey
from .sheets import LAST_ROW, Row, Sheet, too_large, unreadable

_EMPTY = Text("The file holds no order rows.", "ファイルに注文の行がありません。")
_TOO_MANY_ROWS = Text(
    "The file has more than {limit} rows. Split it.", "行数が {limit} を超えています。分割してください。"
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


class Options(NamedTuple):
    column: str | None = None
    sheet: str | None = None
    encoding: str | None = None
    limited: bool = False  # by the limits on an upload


def find_layouts(sheets: list[Sheet], codes: CodeCells, options: Options) -> list[Layout]:
    surveys = _surveys(_chosen(sheets, options.sheet), codes, options.limited)
    layouts = _layouts(surveys, options.column, codes.series)
    data_rows = sum(layout.data_rows for layout in layouts)
    if not data_rows:
        raise unreadable(_EMPTY)
    if options.limited and data_rows > limits.FILE_ROWS:
        raise too_large(_TOO_MANY_ROWS, limit=limits.FILE_ROWS)
    return layouts


def _chosen(sheets: list[Sheet], name: str | None) -> list[Sheet]:
    names = [sheet.name for sheet in sheets if sheet.name]
    if name is None or not names:
        return [sheet for sheet in sheets if not sheet.hidden]
    if name not in names:
        cause = _NO_SUCH_SHEET.fill(sheet=excerpt(name), sheets=[excerpt(other) for other in names[:20]])
        raise InputError([("sheet", cause)])
    return [sheet for sheet in sheets if sheet.name == name]


def filled_rows(sheet: Sheet, limited: bool = False) -> Iterator[Row]:
    for row in paced(sheet.rows()):
        # Empty rows do not count against the limit, unless there are more than a spreadsheet can have.
        if limited and row.number > LAST_ROW:
            raise too_large(_TOO_MANY_ROWS, limit=limits.FILE_ROWS)
        if "".join(row.cells).strip():
            yield row


def _surveys(sheets: list[Sheet], codes: CodeCells, limited: bool) -> Iterator[Survey]:
    size = rows_with_codes = 0
    for sheet in sheets:
        survey = Survey(sheet, codes)
        text = 0
        for row in filled_rows(sheet, limited):
            survey.add(row)
            if not limited:
                continue
            # A workbook can repeat one long text, or pad rows to its last column, at almost no cost to itself.
            text += sum(map(len, row.cells))
            if size + text + survey.rows * survey.width > limits.UNPACKED_BYTES:
                raise too_large(UNPACKS_TOO_FAR, limit=limits.UNPACKED_BYTES // limits.MEGABYTE)
            will_be_read = survey.mentions_code or len(sheets) == 1
            if will_be_read and rows_with_codes + survey.rows > limits.FILE_ROWS + TOP_ROWS:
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
