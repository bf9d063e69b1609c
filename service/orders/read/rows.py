"""A row of cells, with what it shows beside their texts."""

from dataclasses import dataclass, field, replace
from typing import Generic, NamedTuple, TypeVar

from ...base.cells import MOST_COLUMNS
from .refusals import ROW_CHARACTERS, row_too_large

Style = TypeVar("Style")


class Run(NamedTuple):
    """A stretch of a cell's text."""

    text: str
    struck: bool


@dataclass
class Marks:
    hidden: bool = False
    quoted: bool = False  # in the quoted part of a reply
    struck: dict[int, list[Run]] = field(default_factory=dict)  # by column, where any of the text is struck out
    unsaved: dict[int, str] = field(default_factory=dict)  # by column, each formula without a saved value
    formulas: set[int] = field(default_factory=set)  # their columns

    @property
    def sets_row_apart(self) -> bool:
        """A formula with its value reads like any other cell."""
        return bool(self.hidden or self.quoted or self.struck or self.unsaved)

    def text_left(self, column: int) -> str:
        """What is not struck out, of a cell in which something is."""
        return "".join(run.text for run in self.struck.get(column, ()) if not run.struck).strip()


class Row(NamedTuple):
    number: int  # as the spreadsheet shows it
    cells: list[str]
    marks: Marks | None = None

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    def standing(self, column: int) -> str:
        """The cell's text, without what is struck out."""
        return self.marks.text_left(column) if self.marks and column in self.marks.struck else self.cell(column)

    def with_text(self, column: int, text: str) -> "Row":
        """As if it were typed anew. A cell that was wholly struck out stays so."""
        cells = self.cells + [""] * (column + 1 - len(self.cells))
        cells[column] = text
        if not self.marks:
            return Row(self.number, cells)
        marks = replace(self.marks, struck=dict(self.marks.struck), unsaved=dict(self.marks.unsaved))
        marks.unsaved.pop(column, None)
        if marks.struck.pop(column, None) and not self.marks.text_left(column):
            marks.struck[column] = [Run(text, struck=True)]
        return Row(self.number, cells, marks)


class RunList(Generic[Style]):
    """Gathers the stretches of one cell, joining neighbours of one style. It stops just past the limit of a row."""

    def __init__(self) -> None:
        self._runs: list[tuple[str, Style]] = []
        self._size = 0

    def add(self, text: str, style: Style) -> None:
        if text and self._size <= ROW_CHARACTERS:
            self._size += len(text)
            before = self._runs.pop()[0] if self._runs and self._runs[-1][1] == style else ""
            self._runs.append((before + text, style))

    def take(self) -> list[tuple[str, Style]]:
        runs, self._runs, self._size = self._runs, [], 0
        return runs


class RowBuilder:
    __slots__ = ("_marks", "_size", "cells", "number")

    def __init__(self, number: int, *, hidden: bool = False, quoted: bool = False) -> None:
        self.number = number
        self.cells: list[str] = []
        self._marks = Marks(hidden, quoted) if hidden or quoted else None
        self._size = 0

    def put(self, column: int, text: str) -> None:
        self._size += len(text)
        if not 0 <= column < MOST_COLUMNS or self._size > ROW_CHARACTERS:
            raise row_too_large(self.number)
        cells = self.cells
        if column == len(cells):
            cells.append(text)
        else:
            cells += [""] * (column + 1 - len(cells))
            cells[column] = text

    def put_runs(self, column: int, runs: list[Run]) -> None:
        self.put(column, runs[0].text if len(runs) == 1 else "".join([run.text for run in runs]))
        if any(run.struck and run.text.strip() for run in runs):
            self._own_marks().struck[column] = runs

    def put_unsaved(self, column: int, formula: str) -> None:
        self._size += len(formula)
        self.put(column, "")
        self._own_marks().unsaved[column] = formula

    def mark_formula(self, column: int) -> None:
        self._own_marks().formulas.add(column)

    def finish(self) -> Row:
        return Row(self.number, self.cells, self._marks)

    def _own_marks(self) -> Marks:
        self._marks = self._marks or Marks()
        return self._marks
