"""The first pass over a file's tables: it unpacks and surveys their rows, and keeps to the limits on an upload."""

from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import replace
from typing import IO

from ...base import limits
from ...base.cells import LAST_ROW
from ...base.errors import OverBudgetError
from ...base.language import Text
from ..model import Entry
from ..read.parts import FilePart, Origin
from ..read.refusals import too_large, too_many_rows, unpacks_too_far
from ..read.rows import Row
from .finder import CodeFinder
from .headers import TOP_ROWS
from .spool import Spool, in_batches
from .survey import Evidence, Survey

_MOST_SHEETS = 10_000

_TOO_MANY_RESULTS = Text("The file gives more than {limit} results. Split it, or choose one column with `column`.")
_TOO_MANY_SHEETS = Text("The file has more than {limit} sheets.")


class FirstPass:
    def __init__(self, finder: CodeFinder, scratch: IO[bytes], *, limited: bool, every_cell: bool) -> None:
        self._finder, self._scratch, self._limited, self._every_cell = finder, scratch, limited, every_cell
        self._size = self._rows = self._rows_with_codes = self._results = 0

    def survey(self, origin: Origin, rows: Iterable[Row], *, mixed: bool) -> Survey:
        spool = Spool(self._scratch, Row)
        survey = Survey(origin, spool, self._finder, mixed=mixed)
        for batch in in_batches(rows):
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

    def put_aside(self, entries: list[Entry]) -> Iterable[Entry]:
        spool = Spool(self._scratch, Entry)
        spool.add(entries)
        return spool

    def check_data_rows(self, count: int) -> None:
        if self._limited and count > limits.FILE_ROWS:
            raise too_many_rows()

    def _check_limits(self, survey: Survey, last_number: int) -> None:
        # A workbook can repeat one long text, or pad rows to its last column, at almost no cost to itself.
        if self._size + survey.row_count * survey.width > limits.UNPACKED_BYTES:
            raise unpacks_too_far()
        # Empty rows and sheets without codes do not count, unless there are more rows than a spreadsheet can have.
        will_be_read = survey.evidence > Evidence.MENTION or survey.origin.name is None
        too_many = will_be_read and self._rows_with_codes + survey.row_count > limits.FILE_ROWS + TOP_ROWS
        if too_many or max(last_number, self._rows) > LAST_ROW:
            raise too_many_rows()

    def _count_results(self, code_columns: list[int], rows: list[Row]) -> None:
        """Each different code in a row is sure to get one. With few such columns, the limit on rows comes first."""
        if self._every_cell and len(code_columns) * limits.FILE_ROWS > limits.RESULTS:
            scan = self._finder.scan
            self._results += sum(len({scan(row.cell(at)).whole.code for at in code_columns} - {None}) for row in rows)
            if self._results > limits.RESULTS:
                raise too_many_results()


def with_own_names(parts: Iterable[FilePart]) -> Iterator[FilePart]:
    """A mail may have two attachments of one name."""
    times_named: Counter[str | None] = Counter()
    for number, part in enumerate(parts, 1):
        if number > _MOST_SHEETS:
            raise too_large(_TOO_MANY_SHEETS, limit=_MOST_SHEETS)
        name = part.origin.name
        times_named[name] += 1
        times = times_named[name]
        is_taken = name and times > 1
        yield replace(part, origin=part.origin._replace(name=f"{name} ({times})", namesake=times)) if is_taken else part


def too_many_results() -> OverBudgetError:
    return OverBudgetError([("", _TOO_MANY_RESULTS.fill(limit=limits.RESULTS))])
