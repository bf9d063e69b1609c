"""The net under all readers: a whole code in any text that is no cell gets a result, and so does what was not read."""

from collections.abc import Iterator
from dataclasses import replace

from ..base.cells import column_letters
from ..base.language import Text
from ..batch import BatchChecker, Checked
from ..rulebook.fixed_rules import NOT_READ, OUTSIDE_CELLS, finding_of
from .formats.sheets import Marks, Outside, Row, Sheet, lines_of_text
from .prose import as_rows

_PLACES = {
    "note": Text("a note"),
    "shape": Text("a text box or shape"),
    "header": Text("the page header"),
    "footer": Text("the page footer"),
    "subject": Text("the subject of the e-mail"),
}
_AT_CELL = Text("{place} at cell {cell}")


def rows_outside_cells(sheet: Sheet, checker: BatchChecker) -> Iterator[Row]:
    """Once the sheet's own rows have been read. A file may store one note twice, for older programs."""
    seen = set()
    for outside in sheet.outside:
        for line in (row.cells[0].strip() for row in as_rows(lines_of_text(outside.text), checker)):
            key = (line, outside.kind, outside.row, outside.column)
            if key not in seen and checker.scan(line).holds_whole_code:
                seen.add(key)
                yield Row(len(seen), [line], Marks(outside=outside._replace(text="")))


def check_outside(checker: BatchChecker, text: str, marks: Marks) -> list[Checked]:
    if marks.skipped or not marks.outside:
        cause = marks.skipped and marks.skipped.reason
        return [Checked(checker.refuse("", finding_of(NOT_READ, checker.lang, cause=cause)))]
    notice = finding_of(OUTSIDE_CELLS, checker.lang, place=outside_place(marks.outside))
    results = [one.result for one in checker.check_each(text, checker.among_words)]
    return [Checked(replace(one, notices=[*one.notices, notice])) for one in results if one.verdict != "not_covered"]


def outside_place(outside: Outside) -> Text:
    if outside.row is None or outside.column is None:
        return _PLACES[outside.kind]
    return _AT_CELL.fill(place=_PLACES[outside.kind], cell=f"{column_letters(outside.column)}{outside.row}")
