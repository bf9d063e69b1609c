"""Opens an order file. A first pass refuses it or learns its layout, so that no fault shows once rows are going out."""

import io
import os
import shutil
from collections.abc import Iterable, Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from tempfile import SpooledTemporaryFile, TemporaryFile
from typing import IO

from ..base import limits
from ..base.cells import LAST_ROW
from ..base.errors import InputError, OverBudgetError, TooLargeError
from ..base.language import Text, excerpt
from ..base.requests.order_file import FileOptions
from ..batch import BatchChecker
from .file_formats import TEXT, Format, OpenFile, Upload, open_file
from .formats.encodings import Encoding
from .formats.sheets import ReadOptions, Row, RowsOutOfOrderError, Sheet, too_large, unpacks_too_far, unreadable
from .headers import TOP_ROWS
from .layout import Evidence, Layout, Mentions, Survey
from .outside_cells import rows_outside_cells
from .spool import Spool, in_batches
from .wrapped_codes import with_codes_joined

_MOST_SHEETS = 10_000

_NOT_A_FILE = Text("Give a path, or a file opened with 'rb'.")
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
    skipped_sheets: list[str] = field(default_factory=list)
    format: Format = TEXT
    upload: Upload | None = None  # None for codes that were typed

    @property
    def encoding(self) -> Encoding | None:
        return self.upload.encoding if self.upload and self.format.is_text else None

    @property
    def row_count(self) -> int:
        return sum(layout.row_count for layout in self.layouts)


def order_of_codes(codes: Sequence[str]) -> Order:
    rows = [Row(number, [code]) for number, code in enumerate(codes, 1)]
    layout = Layout(sheet=None, rows=rows, row_count=len(rows), width=1, column=0, data_rows=len(rows))
    return Order(layouts=[layout], every_cell=False)


@contextmanager
def open_order(
    file: str | os.PathLike[str] | IO[bytes],
    checker: BatchChecker,
    options: FileOptions,
    *,
    limited: bool = False,
    for_editing: bool = False,
) -> Iterator[Order]:
    """With `limited`, the limits on an upload hold."""
    how = ReadOptions(checker.scan, options.encoding, options.delimiter, limited, marks_formulas=for_editing)
    with _seekable(file) as file, SpooledTemporaryFile(limits.MEGABYTE) as scratch:
        try:
            opened, first_pass = _read(file, checker, how, options, scratch)
        except RowsOutOfOrderError:
            opened, first_pass = _read(file, checker, how._replace(sorts_rows=True), options, scratch)
        outside = [] if options.column else first_pass.outside
        if opened.format.is_document:
            if options.column:
                raise InputError([("column", _NO_COLUMNS)])
            layouts = _document_layouts(first_pass.surveys)
        elif outside and not any(survey.evidence for survey in first_pass.surveys):  # its only codes are outside cells
            layouts = [survey.without_table() for survey in first_pass.surveys]
        else:
            layouts = _layouts(first_pass.surveys, options.column, checker.context.mixed, list(checker.rulebook.series))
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
            skipped_sheets=[name for name in first_pass.names if name not in read],
            format=opened.format,
            upload=opened.upload,
        )


@contextmanager
def _seekable(file: str | os.PathLike[str] | IO[bytes]) -> Iterator[IO[bytes]]:
    with ExitStack() as cleanup:
        if isinstance(file, str | os.PathLike):
            file = cleanup.enter_context(Path(file).open("rb"))
        if isinstance(file, io.TextIOBase) or not hasattr(file, "read"):
            raise InputError([("file", _NOT_A_FILE)])
        if not (hasattr(file, "seekable") and file.seekable()):
            pipe, file = file, cleanup.enter_context(TemporaryFile())
            shutil.copyfileobj(pipe, file)
        yield file


def _read(
    file: IO[bytes], checker: BatchChecker, how: ReadOptions, options: FileOptions, scratch: IO[bytes]
) -> tuple[OpenFile, "_FirstPass"]:
    with ExitStack() as cleanup:
        opened = open_file(file, how, cleanup)
        first_pass = _FirstPass(checker, scratch, limited=how.limited, every_cell=not options.column)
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
    def __init__(self, checker: BatchChecker, scratch: IO[bytes], *, limited: bool, every_cell: bool) -> None:
        self.surveys: list[Survey] = []
        self.outside: list[Layout] = []
        self.names: list[str] = []
        self._checker, self._scratch, self._limited = checker, scratch, limited
        self._every_cell = every_cell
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
            if is_wanted and (rows := list(rows_outside_cells(sheet, self._checker))):
                self.outside.append(
                    Layout(sheet=sheet.name, rows=rows, row_count=len(rows), width=1, is_outside_cells=True)
                )
        if chosen is not None and self.names and chosen not in self.names:
            cause = _NO_SUCH_SHEET.fill(sheet=excerpt(chosen), sheets=[excerpt(name) for name in self.names[:20]])
            raise InputError([("sheet", cause)])

    def _survey(self, sheet: Sheet) -> Survey:
        spool = Spool(self._scratch)
        survey = Survey(sheet._replace(rows=()), spool, self._checker)
        for batch in in_batches(with_codes_joined(list(sheet.rows), self._checker) if sheet.is_prose else sheet.rows):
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
            scan = self._checker.scan
            self._results += sum(len({scan(row.cell(at)).whole.code for at in code_columns} - {None}) for row in rows)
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
