"""Opens an order file. A first pass refuses it or learns its layout, so that no fault shows once rows are going out."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from tempfile import SpooledTemporaryFile
from typing import IO

from ..base import limits
from ..base.errors import InputError, TooLargeError
from ..base.language import Text, excerpt
from ..catalogue.loading import CatalogueData
from ..formats.detection import open_file
from ..formats.encodings import Encoding
from ..formats.sheets import LAST_ROW, ReadOptions, Row, Sheet, too_large, unpacks_too_far, unreadable
from ..mixed.code_finder import CodeFinder, finder_of
from ..schemas.order_file import FileOptions
from .headers import TOP_ROWS
from .layout import Evidence, Layout, Survey, item_headings
from .spool import Spool, in_batches

_MOST_SHEETS = 10_000

_EMPTY = Text("The file holds no order rows.", "ファイルに注文の行がありません。")
_TOO_MANY_ROWS = Text(
    "The file has more than {limit} rows. Split it.", "行数が {limit} を超えています。分割してください。"
)
_TOO_MANY_SHEETS = Text("The file has more than {limit} sheets.", "シート数が {limit} を超えています。")
_NO_CODES = Text(
    "No column holds order codes of {series}. Choose one with `column`, or add `mixed`.",
    "{series} の型式を含む列がありません。column で列を指定するか、mixed オプションを付けてください。",
)
_NO_SUCH_COLUMN = Text(
    "There is no column “{column}”. Give its heading, its letter or its number.",
    "列「{column}」がありません。見出し、列の英字、または列番号で指定してください。",
)
_NO_SUCH_SHEET = Text(
    "There is no sheet “{sheet}”. There are: {sheets}.", "シート「{sheet}」がありません（{sheets}）。"
)


@dataclass(frozen=True, kw_only=True)
class Order:
    layouts: list[Layout]  # of the sheets that are checked
    every_cell: bool  # whether the cells beside the code column are looked at too
    encoding: Encoding | None = None  # None for a workbook
    skipped_sheets: list[str] = field(default_factory=list)

    @property
    def row_count(self) -> int:
        return sum(layout.row_count for layout in self.layouts)


def order_of_codes(codes: Sequence[str]) -> Order:
    rows = [Row(number, [code]) for number, code in enumerate(codes, 1)]
    layout = Layout(sheet=None, rows=rows, row_count=len(rows), width=1, column=0, data_rows=len(rows))
    return Order(layouts=[layout], every_cell=False)


@contextmanager
def open_order(
    file: IO[bytes], catalogue: CatalogueData, options: FileOptions, *, mixed: bool, limited: bool
) -> Iterator[Order]:
    """`file` must be seekable. With `limited`, the limits on an upload hold."""
    finder = finder_of(catalogue)
    with SpooledTemporaryFile(limits.MEGABYTE) as scratch:
        with ExitStack() as cleanup:
            sheets, encoding = open_file(file, ReadOptions(finder, options.encoding, limited=limited), cleanup)
            first_pass = _FirstPass(finder, scratch, limited, item_headings(catalogue))
            first_pass.read(sheets, options.sheet)
        layouts = _layouts(first_pass.surveys, options.column, mixed, list(catalogue.series))
        data_rows = sum(layout.row_count if layout.column is None else layout.data_rows for layout in layouts)
        if not data_rows:
            raise unreadable(_EMPTY)
        if limited and data_rows > limits.FILE_ROWS:
            raise _too_many_rows()
        read = {layout.sheet for layout in layouts}
        skipped = [name for name in first_pass.names if name not in read]
        yield Order(layouts=layouts, every_cell=not options.column, encoding=encoding, skipped_sheets=skipped)


def _too_many_rows() -> TooLargeError:
    return too_large(_TOO_MANY_ROWS, limit=limits.FILE_ROWS)


class _FirstPass:
    def __init__(self, finder: CodeFinder, scratch: IO[bytes], limited: bool, item_columns: list[str]) -> None:
        self._item_columns = item_columns
        self.surveys: list[Survey] = []
        self.names: list[str] = []
        self._finder, self._scratch, self._limited = finder, scratch, limited
        self._size = self._rows = self._rows_with_codes = 0

    def read(self, sheets: Iterable[Sheet], chosen: str | None) -> None:
        for sheet in sheets:
            self.names += [sheet.name] if sheet.name is not None else []
            if len(self.names) > _MOST_SHEETS:
                raise too_large(_TOO_MANY_SHEETS, limit=_MOST_SHEETS)
            is_wanted = not sheet.hidden if chosen is None or sheet.name is None else sheet.name == chosen
            if is_wanted and (survey := self._survey(sheet)).row_count:
                self.surveys.append(survey)
        if chosen is not None and self.names and chosen not in self.names:
            cause = _NO_SUCH_SHEET.fill(sheet=excerpt(chosen), sheets=[excerpt(name) for name in self.names[:20]])
            raise InputError([("sheet", cause)])

    def _survey(self, sheet: Sheet) -> Survey:
        spool = Spool(self._scratch)
        survey = Survey(sheet.name, spool, self._finder, self._item_columns)
        for batch in in_batches(sheet.rows):
            survey.add(batch.rows)
            self._size += batch.size
            self._rows += len(batch.rows)
            if self._limited:
                self._check_limits(survey, batch.last_number)
            spool.add(batch.rows)
        survey.finish()
        self._size += survey.row_count * survey.width
        self._rows_with_codes += max(survey.row_count - TOP_ROWS, 0) if survey.evidence else 0
        return survey

    def _check_limits(self, survey: Survey, last_number: int) -> None:
        # A workbook can repeat one long text, or pad rows to its last column, at almost no cost to itself.
        if self._size + survey.row_count * survey.width > limits.UNPACKED_BYTES:
            raise unpacks_too_far()
        # Empty rows and sheets without codes do not count, unless there are more rows than a spreadsheet can have.
        will_be_read = survey.evidence > Evidence.MENTION or survey.sheet is None
        too_many = will_be_read and self._rows_with_codes + survey.row_count > limits.FILE_ROWS + TOP_ROWS
        if too_many or max(last_number, self._rows) > LAST_ROW:
            raise _too_many_rows()


def _layouts(surveys: list[Survey], column: str | None, mixed: bool, series: list[str]) -> list[Layout]:
    """The sheets with the best evidence of codes are tables. In the others, whole codes are still checked."""
    if not surveys:
        raise unreadable(_EMPTY)
    headed = {survey: layout for survey in surveys if column and (layout := survey.headed(column))}
    lettered = {survey: layout for survey in surveys if column and (layout := survey.lettered(column))}
    if column and not (headed or lettered):
        raise InputError([("column", _NO_SUCH_COLUMN.fill(column=excerpt(column)))])
    best = Evidence.CODE_COLUMN if headed else max(survey.evidence for survey in surveys)
    if best == Evidence.NONE:
        first = surveys[0]
        if not (first in lettered or first.width == 1 or mixed):
            raise InputError([("column", _NO_CODES.fill(series=series))])
        return [lettered.get(first) or first.by_content()]
    layouts = []
    for survey in surveys:
        if survey in headed or survey.evidence == best:
            layouts.append(headed.get(survey) or lettered.get(survey) or survey.by_content())
        elif survey.evidence == Evidence.AMONG_WORDS:
            layouts.append(lettered.get(survey) or survey.without_table())
    return layouts
