"""The first pass over a file: it unpacks the rows, surveys each sheet, and keeps to the limits."""

from collections import Counter
from collections.abc import Iterable
from typing import IO, NamedTuple

from ..base import limits
from ..base.cells import LAST_ROW
from ..base.errors import InputError, OverBudgetError, TooLargeError
from ..base.language import Text, excerpt
from ..batch import BatchChecker
from .formats.sheets import Marks, Risk, Row, Sheet, Skipped, too_large, unpacks_too_far
from .headers import TOP_ROWS
from .layout import Evidence, Layout, Survey
from .outside_cells import rows_outside_cells
from .spool import Spool, in_batches

_MOST_SHEETS = 10_000

_TOO_MANY_ROWS = Text("The file has more than {limit} rows. Split it.")

_TOO_MANY_RESULTS = Text("The file gives more than {limit} results. Split it, or choose one column with `column`.")

_TOO_MANY_SHEETS = Text("The file has more than {limit} sheets.")

_NO_SUCH_SHEET = Text("There is no sheet “{sheet}”. There are: {sheets}.")


class SkippedIn(NamedTuple):
    sheet: Sheet
    part: Skipped


def outside_layout(sheet: Sheet, rows: list[Row]) -> Layout:
    return Layout(source=sheet, rows=rows, row_count=len(rows), width=1, is_outside_cells=True)


def not_read_layout(skipped: SkippedIn) -> Layout:
    return outside_layout(skipped.sheet, [Row(1, [""], Marks(skipped=skipped.part))])


class FirstPass:
    def __init__(self, checker: BatchChecker, scratch: IO[bytes], *, limited: bool, every_cell: bool) -> None:
        self.surveys: list[Survey] = []
        self.outside: list[Layout] = []
        self.names: list[str] = []
        self.skipped: list[SkippedIn] = []
        self._times_named: Counter[str | None] = Counter()
        self._checker, self._scratch, self._limited = checker, scratch, limited
        self._every_cell = every_cell
        self._size = self._rows = self._rows_with_codes = self._results = 0

    def read(self, sheets: Iterable[Sheet], chosen: str | None) -> None:
        for number, sheet in enumerate(sheets, 1):
            if number > _MOST_SHEETS:
                raise too_large(_TOO_MANY_SHEETS, limit=_MOST_SHEETS)
            sheet = sheet._replace(name=self._free_name(sheet.name))
            is_wanted = not sheet.hidden if chosen is None or sheet.name is None else sheet.name == chosen
            survey = self._survey(sheet) if is_wanted else None
            has_no_rows = sheet.is_prose and not (survey.row_count if survey else sheet.rows)
            self.names += [] if sheet.name is None or has_no_rows else [sheet.name]
            if survey:
                self.surveys += [survey] if survey.row_count else []
                self.skipped += [SkippedIn(survey.source, one) for one in sheet.skipped]
                if rows := list(rows_outside_cells(sheet, self._checker)):
                    self.outside.append(outside_layout(survey.source, rows))
        if chosen is not None and self.names and chosen not in self.names:
            cause = _NO_SUCH_SHEET.fill(sheet=excerpt(chosen), sheets=[excerpt(name) for name in self.names[:20]])
            raise InputError([("sheet", cause)])

    def not_read(self) -> list[Layout]:
        """The skipped parts that may hold order lines."""
        has_lines = self.outside or any(survey.evidence or survey.source.is_message for survey in self.surveys)
        risks = [Risk.LINES] if has_lines else [Risk.LINES, Risk.IF_NO_OTHER_LINE]
        return [not_read_layout(one) for one in self.skipped if one.part.risk in risks]

    def _free_name(self, name: str | None) -> str | None:
        """A mail may have two attachments of one name."""
        self._times_named[name] += 1
        return f"{name} ({self._times_named[name]})" if name and self._times_named[name] > 1 else name

    def _survey(self, sheet: Sheet) -> Survey:
        spool = Spool(self._scratch)
        survey = Survey(sheet._replace(rows=(), raw_text=""), spool, self._checker)
        for batch in in_batches(sheet.rows):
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
            raise too_many_rows()

    def _count_results(self, code_columns: list[int], rows: list[Row]) -> None:
        """Each different code in a row is sure to get one. With few such columns, the limit on rows comes first."""
        if self._every_cell and len(code_columns) * limits.FILE_ROWS > limits.RESULTS:
            scan = self._checker.scan
            self._results += sum(len({scan(row.cell(at)).whole.code for at in code_columns} - {None}) for row in rows)
            if self._results > limits.RESULTS:
                raise too_many_results()


def too_many_rows() -> TooLargeError:
    return too_large(_TOO_MANY_ROWS, limit=limits.FILE_ROWS)


def too_many_results() -> OverBudgetError:
    return OverBudgetError([("", _TOO_MANY_RESULTS.fill(limit=f"{limits.RESULTS:,}"))])
