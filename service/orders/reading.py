"""Opens an order file. A first pass refuses it or learns its layout, so that no fault shows once rows are going out."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from tempfile import SpooledTemporaryFile
from typing import IO

from ..base import limits
from ..base.errors import InputError, OverBudgetError, TooLargeError
from ..base.language import Text, excerpt
from ..base.requests.order_file import FileOptions
from ..batch import remembering
from ..codes.code_finder import finder_of
from ..rulebook.folder.loading import CatalogueData
from .formats.delimited import TextTable
from .formats.detection import OpenFile, open_file
from .formats.encodings import Encoding
from .formats.sheets import (
    LAST_ROW,
    ReadOptions,
    Row,
    RowsOutOfOrderError,
    Sheet,
    too_large,
    unpacks_too_far,
    unreadable,
)
from .headers import TOP_ROWS
from .layout import Evidence, Layout, Mentions, Survey, item_headings
from .outside_cells import rows_outside_cells
from .spool import Spool, in_batches
from .wrapped_codes import with_codes_joined

_DOCUMENTS = ("PDF", "e-mail")
_MOST_SHEETS = 10_000

_EMPTY = Text("The file holds no order rows.")
_TOO_MANY_ROWS = Text("The file has more than {limit} rows. Split it.")
_TOO_MANY_RESULTS = Text("The file gives more than {limit} results. Split it, or choose one column with `column`.")
_TOO_MANY_SHEETS = Text("The file has more than {limit} sheets.")
_NO_CODES = Text("No column holds order codes of {series}. Choose one with `column`, or add `mixed`.")
_NO_SUCH_COLUMN = Text("There is no column “{column}”. Give its heading, its letter or its number.")
_NO_COLUMNS = Text("A PDF or an e-mail has no columns to choose from.")
_NO_SUCH_SHEET = Text("There is no sheet “{sheet}”. There are: {sheets}.")


@dataclass(frozen=True, kw_only=True)
class Order:
    layouts: list[Layout]  # of the sheets that are checked
    every_cell: bool  # whether the cells beside the code column are looked at too
    encoding: Encoding | None = None  # None for a workbook
    skipped_sheets: list[str] = field(default_factory=list)
    format: str = "text"
    file: IO[bytes] | None = None
    text_table: TextTable | None = None

    @property
    def is_document(self) -> bool:
        """A PDF or an e-mail is read as a mixed order, and only lines that name one of our models get a result."""
        return self.format in _DOCUMENTS

    @property
    def is_editable(self) -> bool:
        return self.format in ("text", "XLSX", "ODS")

    @property
    def row_count(self) -> int:
        return sum(layout.row_count for layout in self.layouts)


def order_of_codes(codes: Sequence[str]) -> Order:
    rows = [Row(number, [code]) for number, code in enumerate(codes, 1)]
    layout = Layout(sheet=None, rows=rows, row_count=len(rows), width=1, column=0, data_rows=len(rows))
    return Order(layouts=[layout], every_cell=False)


@contextmanager
def open_order(
    file: IO[bytes],
    catalogue: CatalogueData,
    options: FileOptions,
    *,
    mixed: bool,
    limited: bool,
    for_editing: bool = False,
) -> Iterator[Order]:
    """`file` must be seekable. With `limited`, the limits on an upload hold."""
    how = ReadOptions(finder_of(catalogue), options.encoding, options.delimiter, limited, marks_formulas=for_editing)
    with SpooledTemporaryFile(limits.MEGABYTE) as scratch:
        try:
            opened, first_pass = _read(file, catalogue, how, options, scratch)
        except RowsOutOfOrderError:
            opened, first_pass = _read(file, catalogue, how._replace(sorts_rows=True), options, scratch)
        outside = [] if options.column else first_pass.outside
        if opened.format in _DOCUMENTS:
            if options.column:
                raise InputError([("column", _NO_COLUMNS)])
            layouts = _document_layouts(first_pass.surveys)
        elif outside and not any(survey.evidence for survey in first_pass.surveys):  # its only codes are outside cells
            layouts = [survey.without_table() for survey in first_pass.surveys]
        else:
            layouts = _layouts(first_pass.surveys, options.column, mixed, list(catalogue.series))
        layouts += outside
        data_rows = sum(layout.row_count if layout.column is None else layout.data_rows for layout in layouts)
        if not data_rows:
            raise unreadable(_EMPTY)
        if limited and data_rows > limits.FILE_ROWS + sum(layout.row_count for layout in outside):
            raise _too_many_rows()
        read = {layout.sheet for layout in layouts}
        yield Order(
            layouts=layouts,
            every_cell=not options.column,
            encoding=opened.encoding,
            skipped_sheets=[name for name in first_pass.names if name not in read],
            format=opened.format,
            file=file,
            text_table=opened.text_table,
        )


def _read(
    file: IO[bytes], catalogue: CatalogueData, how: ReadOptions, options: FileOptions, scratch: IO[bytes]
) -> tuple[OpenFile, "_FirstPass"]:
    with ExitStack() as cleanup:
        opened = open_file(file, how, cleanup)
        first_pass = _FirstPass(catalogue, scratch, limited=how.limited, every_cell=not options.column)
        first_pass.read(opened.sheets, options.sheet)
    return opened, first_pass


def _document_layouts(surveys: list[Survey]) -> list[Layout]:
    """An attachment's table of codes is read as in a file of its own."""
    return [
        survey.by_content()
        if survey.evidence == Evidence.CODE_COLUMN and not survey.source.is_prose
        else survey.without_table(Mentions.ALL)
        for survey in surveys
    ]


def _too_many_rows() -> TooLargeError:
    return too_large(_TOO_MANY_ROWS, limit=limits.FILE_ROWS)


def too_many_results() -> OverBudgetError:
    return OverBudgetError([("", _TOO_MANY_RESULTS.fill(limit=f"{limits.RESULTS:,}"))])


class _FirstPass:
    def __init__(self, catalogue: CatalogueData, scratch: IO[bytes], *, limited: bool, every_cell: bool) -> None:
        self._item_columns = item_headings(catalogue)
        self.surveys: list[Survey] = []
        self.outside: list[Layout] = []
        self.names: list[str] = []
        self._finder, self._scratch, self._limited = finder_of(catalogue), scratch, limited
        self._every_cell = every_cell
        self._code_in = remembering(lambda cell: str(self._finder.parse(cell).code or ""))
        self._size = self._rows = self._rows_with_codes = self._results = 0

    def read(self, sheets: Iterable[Sheet], chosen: str | None) -> None:
        for sheet in sheets:
            is_only_a_subject = sheet.is_prose and sheet.outside
            self.names += [] if sheet.name is None or is_only_a_subject else [sheet.name]
            if len(self.names) > _MOST_SHEETS:
                raise too_large(_TOO_MANY_SHEETS, limit=_MOST_SHEETS)
            is_wanted = not sheet.hidden if chosen is None or sheet.name is None else sheet.name == chosen
            if is_wanted and (survey := self._survey(sheet)).row_count:
                self.surveys.append(survey)
            if is_wanted and (rows := list(rows_outside_cells(sheet, self._finder))):
                self.outside.append(
                    Layout(sheet=sheet.name, rows=rows, row_count=len(rows), width=1, is_outside_cells=True)
                )
        if chosen is not None and self.names and chosen not in self.names:
            cause = _NO_SUCH_SHEET.fill(sheet=excerpt(chosen), sheets=[excerpt(name) for name in self.names[:20]])
            raise InputError([("sheet", cause)])

    def _survey(self, sheet: Sheet) -> Survey:
        spool = Spool(self._scratch)
        survey = Survey(sheet._replace(rows=()), spool, self._finder, self._item_columns)
        for batch in in_batches(with_codes_joined(list(sheet.rows), self._finder) if sheet.is_prose else sheet.rows):
            survey.add(batch.rows)
            self._size += batch.size
            self._rows += len(batch.rows)
            if self._limited:
                self._check_limits(survey, batch.last_number)
                self._count_results(survey.code_columns, batch.rows)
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

    def _count_results(self, code_columns: list[int], rows: list[Row]) -> None:
        """Each different code in a row is sure to get one. With few such columns, the limit on rows comes first."""
        if self._every_cell and len(code_columns) * limits.FILE_ROWS > limits.RESULTS:
            self._results += sum(len({self._code_in(row.cell(at)) for at in code_columns} - {""}) for row in rows)
            if self._results > limits.RESULTS:
                raise too_many_results()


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
        elif survey.evidence == Evidence.AMONG_WORDS or survey.orders_a_model:
            layouts.append(lettered.get(survey) or survey.without_table(Mentions.ORDERED))
    return layouts
