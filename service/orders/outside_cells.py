"""The net under all readers: a whole code in any text that is no cell gets a result, and so does what was not read."""

from collections.abc import Iterator
from dataclasses import replace

from ..base.cells import column_letters
from ..base.language import Text
from ..batch import BatchChecker, Checked
from ..rulebook.fixed_rules import NOT_READ, OUTSIDE_CELLS, finding_of
from .formats.sheets import Marks, Outside, Row, Sheet, lines_as_rows
from .wrapped_codes import with_codes_joined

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
    if sheet.not_read:
        yield Row(1, [""], Marks(not_read=sheet.not_read))
    seen = set()
    for outside in sheet.outside:
        for line in (row.cells[0].strip() for row in with_codes_joined(lines_as_rows(outside.text), checker)):
            key = (line, outside.kind, outside.row, outside.column)
            if key not in seen and checker.scan(line).holds_whole_code:
                seen.add(key)
                yield Row(len(seen), [line], Marks(outside=outside._replace(text="")))


def check_outside(checker: BatchChecker, text: str, marks: Marks) -> Checked:
    if marks.not_read or not marks.outside:
        return Checked(checker.refuse("", finding_of(NOT_READ, checker.lang, cause=marks.not_read)))
    result = checker.check(text, among_words=True).result
    notice = finding_of(OUTSIDE_CELLS, checker.lang, place=_place(marks.outside))
    return Checked(replace(result, notices=[*result.notices, notice]))


def _place(outside: Outside) -> Text:
    if outside.row is None or outside.column is None:
        return _PLACES[outside.kind]
    return _AT_CELL.fill(place=_PLACES[outside.kind], cell=f"{column_letters(outside.column)}{outside.row}")
