"""Learns a sheet's layout in one pass: which column holds the codes, and which columns an earlier check added."""

from collections import Counter, defaultdict, deque
from collections.abc import Iterable, Sequence
from dataclasses import replace
from enum import IntEnum

from ...base.cells import column_index, column_letters
from ...base.errors import InputError
from ...base.language import Text
from ...codes.scan import Scan
from ...rulebook.rulebook import Rulebook
from ..model import Layout
from ..read.parts import Origin
from ..read.rows import Row
from .fields.names import ARTICLE
from .finder import CodeFinder
from .headers import TOP_ROWS, Top, headings_of, plain

ADDED_HEADINGS = ["verdict", "errors", "suggestion", "same_part", "notices", "cautions", "reason"]
WAS, NOT_RUN, DECISION, VERSION = "was", "rules_not_run", "decision", "catalogue_version"
OF_THE_ORDER = ["order_verdict", "order_errors"]

_FIRST_HEADINGS = ADDED_HEADINGS[:5]  # all that files annotated by release 1.0 have
_SAMPLE_CELLS = 500
# What a cell counts for in the choice of the code column.
_BARE_CODE, _CODE_AMONG_WORDS, _BARE_MODEL, _MENTION = 1, 0.6, 0.4, 0.01

_SAME_HEADING = Text("Columns {columns} have this heading. Name one by its letter.")


class Evidence(IntEnum):
    """What a sheet shows of order codes."""

    NONE = 0
    MENTION = 1
    AMONG_WORDS = 2
    CODE_COLUMN = 3


class Survey:
    """Of one table. `rows` gives them all once more, when they have been added."""

    def __init__(self, origin: Origin, rows: Iterable[Row], finder: CodeFinder, *, mixed: bool) -> None:
        self.origin, self.rows = origin, rows
        self.hidden_columns: Sequence[range] = ()
        self.orders_a_model = False
        self.row_count = self.width = 0
        self.evidence = Evidence.NONE
        self._finder, self._scan = finder, finder.scan
        self._headings, self._item_columns = headings_of(finder.rulebook), item_headings(finder.rulebook)
        self._reads_item_numbers = mixed and bool(finder.rulebook.items.aliases)
        self._top: list[Row] = []
        self._bottom: deque[Row] = deque(maxlen=TOP_ROWS)
        self._earlier_columns = range(0)
        self._weights: defaultdict[int, float] = defaultdict(float)
        self._unsaved: Counter[int] = Counter()
        self._sampled = 0

    @property
    def code_columns(self) -> list[int]:
        """Those in which the rows sampled so far name a model."""
        return list(self._weights)

    @property
    def ends(self) -> list[Row]:
        """The first and the last rows."""
        return self._top + [row for row in self._bottom if row.number > self._top[-1].number]

    def add(self, rows: list[Row]) -> None:
        self.row_count += len(rows)
        self._bottom += rows
        self.width = max([self.width, *[len(row.cells) for row in rows]])
        for row in rows[: TOP_ROWS - len(self._top)]:
            self._top.append(row)
            self._earlier_columns = _added_columns(row.cells, self._item_columns) or self._earlier_columns
        for row in rows:
            if self._sampled > _SAMPLE_CELLS and self.evidence == Evidence.CODE_COLUMN:
                break
            self._sample(row)

    def _sample(self, row: Row) -> None:
        if row.marks:
            self._unsaved.update(row.marks.unsaved.keys())
        if not (self._reads_item_numbers or self._finder.may_hold_code("\n".join(row.cells))):
            return
        for column, cell in enumerate(row.cells):
            if column in self._earlier_columns:
                continue
            evidence, weight = _weigh(self._scan(cell))
            if self._reads_item_numbers and self._is_item_number(column, cell):
                evidence, weight = Evidence.CODE_COLUMN, _BARE_CODE
            if evidence:
                self._weights[column] += weight
                self.evidence = max(self.evidence, evidence)
                self._sampled += 1
                self.orders_a_model = self.orders_a_model or self._finder.has_quantity(row, column)

    def _is_item_number(self, column: int, cell: str) -> bool:
        """A quantity or an order number may happen to equal one of our item numbers."""
        if not self._finder.is_item_number(cell):
            return False
        above = [row.cell(column) for row in self._top]
        labels = (label for label in map(self._finder.labels.heading, above) if label and label.is_field)
        return any(map(self._headings.is_usual, above)) or all(label.name == ARTICLE for label in labels)

    def finish(self) -> None:
        """Formulas without values under a code's heading may hide codes."""
        if self.evidence == Evidence.MENTION and self.usual_column() in self._weights:
            self.orders_a_model = True
        if self._unsaved and self.evidence < Evidence.CODE_COLUMN:
            column = self.usual_column()
            if column is not None and column in self._unsaved:
                self._weights[column] += self._unsaved[column]
                self.evidence = Evidence.CODE_COLUMN

    def headed(self, heading: str) -> Layout | None:
        wanted = plain(heading)
        for row in self._top:
            columns = [column for column, cell in enumerate(row.cells) if plain(cell) == wanted]
            if len(columns) > 1:
                raise InputError([("column", _SAME_HEADING.fill(columns=list(map(column_letters, columns[:10]))))])
            if columns and not self._scan(heading).is_bare:
                return self._table(columns[0], row)
        return None

    def lettered(self, name: str) -> Layout | None:
        """By a column's letters, or its number from 1."""
        column = int(name) - 1 if name.isdecimal() and len(name) < 6 else column_index(name)
        return self._table(column, self._top_rows().header(column)) if 0 <= column < self.width else None

    def by_content(self) -> Layout:
        """Of columns with equally many codes, one with a usual heading wins, and then the first."""
        top = self._top_rows()

        def merit(column: int) -> tuple[float, bool, int]:
            return (
                self._weights[column],
                any(self._headings.is_usual(row.cell(column)) for row in self._top),
                -column,
            )

        column = max(self._weights, key=merit) if self._weights else top.usual_column() or 0
        return self._table(column, top.header(column))

    def without_table(self) -> Layout:
        return Layout(width=self.width, earlier_columns=self._earlier_columns, hidden_columns=self.hidden_columns)

    def usual_column(self) -> int | None:
        return self._top_rows().usual_column()

    def data_rows(self, layout: Layout) -> int:
        return self.row_count - sum(row.number < layout.first_row for row in self._top)

    def _top_rows(self) -> Top:
        return Top(self._top, self._finder, width=self.width, mentions_code=self.evidence > Evidence.NONE)

    def _table(self, column: int, header: Row | None) -> Layout:
        skipped = self._top_rows().rows_before_data(column, header)
        first_row = skipped[-1].number + 1 if skipped else 1
        return replace(self.without_table(), column=column, header=header, first_row=first_row)


def _weigh(scan: Scan) -> tuple[Evidence, float]:
    if not scan.concerns_us:
        return Evidence.NONE, 0
    is_whole = scan.holds_whole_code
    if scan.is_bare:
        return Evidence.CODE_COLUMN, _BARE_CODE if is_whole else _BARE_MODEL
    return (Evidence.AMONG_WORDS, _CODE_AMONG_WORDS) if is_whole else (Evidence.MENTION, _MENTION)


def item_headings(rulebook: Rulebook) -> list[str]:
    """They follow the other columns that a check adds."""
    return rulebook.items.headings([*ADDED_HEADINGS, WAS, "sheet"])


def _added_columns(cells: list[str], item_columns: list[str]) -> range | None:
    if ADDED_HEADINGS[0] in cells:
        start = cells.index(ADDED_HEADINGS[0])
        for ours in [*ADDED_HEADINGS, WAS], ADDED_HEADINGS, _FIRST_HEADINGS:
            if cells[start : start + len(ours)] == ours:
                end = start + len(ours)
                while end < len(cells) and cells[end] in (*item_columns, *OF_THE_ORDER, NOT_RUN, DECISION, VERSION):
                    end += 1
                return range(start, end)
    return None
