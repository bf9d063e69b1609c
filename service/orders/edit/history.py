"""Tells the lines of an edited file what the edits did to them."""

from collections.abc import Mapping
from dataclasses import replace

from ...base.cells import column_letters
from ...rulebook.fixed_rules import FORMULA_BLANK
from ..model import Change, Entry, Remark
from .own_file import Changes

_RowKey = tuple[str | None, int]  # its sheet and its number


class History:
    def __init__(self, changes: Changes) -> None:
        self._was: dict[_RowKey, dict[int, str]] = {}
        for (sheet, row, column), edit in changes.made.items():
            self._was.setdefault((sheet, row), {})[column] = edit.old
        self._blank: dict[_RowKey, list[str]] = {}
        for sheet, row, column in sorted(changes.recalculated, key=lambda cell: cell.column):
            self._blank.setdefault((sheet, row), []).append(f"{column_letters(column)}{row}")

    def __bool__(self) -> bool:
        return bool(self._was)

    def told(self, entry: Entry, sheet: str | None) -> Entry:
        if not (self._was and entry.read_again):
            return entry
        if was := self._was.get((sheet, entry.row.number)):
            entry = _with_change(entry, was)
        if blank := self._blank.get((sheet, entry.row.number)):
            remark = Remark(FORMULA_BLANK, {"cells": blank})
            entry = entry._replace(lines=[replace(one, remarks=[*one.remarks, remark]) for one in entry.lines])
        return entry


def _with_change(entry: Entry, was: Mapping[int, str]) -> Entry:
    """Whatever a changed row holds now, it keeps a line, so that it cannot drop out of its order."""
    assert entry.read_again
    before = {line.place.address: line for line in entry.with_texts(was).lines}
    cells = [(old, entry.row.cell(column)) for column, old in was.items()]
    lines = []
    for line in entry.lines or entry.read_again(entry.row, was).lines:
        ordered = before.get(line.place.address)
        is_ordered = line.is_ordered or (ordered is not None and ordered.is_ordered)
        lines.append(replace(line, is_ordered=is_ordered, change=Change(cells, ordered)))
    return entry._replace(lines=lines, was=was)
