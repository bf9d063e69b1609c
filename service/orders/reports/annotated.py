"""The user's rows with the verdict columns to their right, for any spreadsheet format."""

from collections.abc import Iterator
from typing import NamedTuple

from ...base.cells import column_letters
from ...base.language import show
from ...base.results import GRAVEST_FIRST, Finding, Result
from ...batch import Checked
from ..editing.edits import Cell
from ..formats.sheets import Row
from ..layout import ADDED_HEADINGS, DECISION, NOT_RUN, WAS, Layout, item_headings
from ..places import place_of
from ..row_results import CheckedRow, OrderCheck, is_header

_NOTHING_TO_SAY = ("",) * (len(ADDED_HEADINGS) - 1)


class AnnotatedRow(NamedTuple):
    number: int  # in the output, which may have gained a header
    source: Row
    added: tuple[str, ...]  # starting with the verdict; empty in a title
    is_header: bool = False


class Annotator:
    def __init__(self, check: OrderCheck) -> None:
        self._item_headings = item_headings(check.checker.rulebook)
        self._edits = check.order.edits
        self.shows_old_text = check.applies_fixes or bool(self._edits.cells)
        self.headings = (*ADDED_HEADINGS, *[WAS] * self.shows_old_text, *self._item_headings)
        # The rows of a table stay where they were. Those of a document, or of several files, say where they stood.
        self._has_places = any(layout.is_document or layout.file for layout in check.order.layouts)
        self._has_files = any(layout.file for layout in check.order.layouts)
        self.headings += (
            (NOT_RUN,) * check.checker.has_own_line_rules
            + (DECISION,) * bool(self._edits.decisions)
            + ("place",) * self._has_places
            + ("file",) * self._has_files
        )
        self._check = check

    def rows(self, layout: Layout) -> Iterator[AnnotatedRow]:
        headed, shift = layout.header is not None, 0
        for checked in self._check.rows(layout):
            row = checked.row
            if not checked.results:
                header = is_header(layout, row)
                yield AnnotatedRow(row.number + shift, row, self.headings if header else (), header)
                continue
            if not headed:
                own = [] if layout.column is None else [""] * layout.column + ["code"]
                yield AnnotatedRow(row.number, Row(row.number, own), self.headings, is_header=True)
                headed, shift = True, 1
            yield AnnotatedRow(row.number + shift, row, self._added(checked, layout))

    def _added(self, checked: CheckedRow, layout: Layout) -> tuple[str, ...]:
        """A row with several results has the gravest verdict, and all the messages, each after its column."""
        results = checked.results
        if len(results) == 1 and (layout.column == results[0][0] or layout.width == 1):
            [(_, only)] = results
            cells = _verdict_cells(only)
        else:
            cells = _cells_of_several([(column, one.result) for column, one in results])
        if self.shows_old_text:
            places = (Cell(layout.sheet, checked.row.number, at) for at in range(len(checked.row.cells)))
            edited = {one.column: self._edits.cells[one].old for one in places if one in self._edits.cells}
            was = (checked.was or {}) | ({} if layout.is_outside_cells else edited)
            texts = [
                text if list(was) == [layout.column] else f"{column_letters(at)}: {text}" for at, text in was.items()
            ]
            cells = (*cells, " | ".join(texts))
        if self._item_headings:
            items = [list(one.result.item.values()) for _, one in results if one.result.item]
            columns = zip(*items, strict=True) if items else [()] * len(self._item_headings)
            cells = (*cells, *(" | ".join("" if one is None else show(one) for one in values) for values in columns))
        if self._check.checker.has_own_line_rules:
            cells += (
                " | ".join([f"{rule}: {missing}" for _, one in results for rule, missing in one.result.rules_not_run]),
            )
        if self._edits.decisions:
            decisions = (self._check.decision_on(layout, checked, column) for column, _ in results)
            cells += (" | ".join(dict.fromkeys(filter(None, decisions))),)
        if self._has_places:
            cells += (place_of(layout, checked.row, results[0][0], self._check.checker.lang),)
        return (*cells, layout.file or "") if self._has_files else cells


def own_width(layout: Layout) -> int:
    return layout.width - len(layout.earlier_columns)


def own_cells(layout: Layout, cells: list[str]) -> list[str]:
    """Without the verdict columns of an earlier check."""
    earlier = layout.earlier_columns
    return cells[: earlier.start] + cells[earlier.stop :] if earlier else cells


def _verdict_cells(checked: Checked) -> tuple[str, ...]:
    result = checked.result
    if not (result.errors or result.notices):
        return (result.verdict, *_NOTHING_TO_SAY)
    return _cells(result, _messages(result.errors), _messages(result.notices))


def _cells_of_several(results: list[tuple[int, Result]]) -> tuple[str, ...]:
    gravest = min((one for _, one in results), key=lambda result: GRAVEST_FIRST.index(result.verdict))
    errors = [line for at, one in results for line in _messages(one.errors, f"{column_letters(at)}: ")]
    notices = [line for at, one in results for line in _messages(one.notices, f"{column_letters(at)}: ")]
    return _cells(gravest, errors, notices)


def _cells(result: Result, errors: list[str], notices: list[str]) -> tuple[str, ...]:
    best = result.suggestions[0] if result.suggestions else None
    suggestion = (best.code, str(best.same_part).lower()) if best else ("", "")
    why = (" ".join(best.cautions), best.reason) if best else ("", "")
    return (result.verdict, " | ".join(errors), *suggestion, " | ".join(notices), *why)


def _messages(findings: list[Finding], place: str = "") -> list[str]:
    return [f"{place}{finding.rule}: {finding.message}" for finding in findings]
