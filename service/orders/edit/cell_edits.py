"""The edits that a person asks for by place, with `edits`."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import IO

from ...base.cells import column_index, column_letters
from ...base.errors import InputError
from ...base.language import Text, excerpt
from ...base.requests.order_file import CellEdit
from ...batch import BatchChecker
from ...codes.cleaning import Span, clean
from ..model import Address, Place
from ..read.parts import Table
from ..read.rows import Row
from .edits import Cell
from .new_texts import ordered_spans, spans_of_clauses, with_code, with_codes
from .own_file import UNSAFE, Changes, OwnFile

_NO_DECISION = (-1, "")
_CANNOT = Text("{cell} cannot be changed: {why}.")
_NO_CELL = Text("the file has no such cell")
_SEVERAL = Text("it holds several codes, so say `which`, or give its whole `text`")
_CHANGED_SINCE = Text("another change has meanwhile made it “{text}”")
_NO_SUCH_CODE = Text("it does not hold that many codes")


class Decisions:
    """A later one takes the place of an earlier one, and an empty one takes it back.

    One about a single result ends when that is edited, as another code may stand in its place then.
    """

    def __init__(self, edits: Sequence[CellEdit] = ()) -> None:
        self._in_turn: dict[Address, tuple[int, str]] = {}
        self._edited: dict[Address, int] = {}  # when each was last changed
        for turn, one in enumerate(edits):
            address = Address(one.sheet or None, one.row, one.column and one.column.upper(), one.which)
            if one.decision is not None:
                self._in_turn[address] = turn, one.decision
            else:
                self._edited[address if one.text is None else address._replace(which=None)] = turn

    def __bool__(self) -> bool:
        return any(decision for _, decision in self._in_turn.values())

    def on(self, place: Place) -> str | None:
        if not self._in_turn:
            return None
        own, of_cell = place.address, place.address._replace(which=None)
        last_edit = max(self._edited.get(one, -1) for one in (own, of_cell))
        about_it, about_all = (self._in_turn.get(one, _NO_DECISION) for one in (own, of_cell))
        _, decision = about_all if about_it[0] < last_edit else max(about_it, about_all)
        return decision or None


def write_edited(own: OwnFile, edits: Sequence[CellEdit], checker: BatchChecker, out: IO[bytes]) -> Changes:
    for sheet, row, of_row in _rows_with_edits(own, edits):
        texts = list(row.cells)
        for edit in of_row:
            cell = Cell(sheet, row.number, column_index(edit.column or ""))
            why = own.why_not(cell, row, edit.text or edit.code or "")
            if why or not 0 <= cell.column < len(texts):
                raise _refusal(cell, why or _NO_CELL)
            if edit.was not in (None, texts[cell.column]):
                raise _refusal(cell, _CHANGED_SINCE.fill(text=excerpt(texts[cell.column], 200)))
            for column, text in _new_texts(texts, cell, edit, checker).items():
                if not own.why_not(cell._replace(column=column), row):
                    texts[column] = text
        for column, text in enumerate(texts):
            own.change(Cell(sheet, row.number, column), row.cells[column], text)
    if unsafe := own.write(out):
        raise _refusal(unsafe[0], UNSAFE)
    return own.changes


def _rows_with_edits(own: OwnFile, edits: Sequence[CellEdit]) -> Iterator[tuple[str | None, Row, list[CellEdit]]]:
    """An edit without a sheet is of the first. A row has as many cells as the widest one above it."""
    by_row: dict[tuple[str | None, int], list[CellEdit]] = defaultdict(list)
    for edit in edits:
        by_row[edit.sheet or None, edit.row or 0].append(edit)
    parts = own.upload.parts() if own.is_editable else ()
    for table in (part for part in parts if isinstance(part, Table)):
        width = 0
        for row in table.rows:
            width = max(width, len(row.cells))
            of_row = by_row.pop((table.origin.name, row.number), []) + by_row.pop((None, row.number), [])
            if of_row:
                yield table.origin.name, row._replace(cells=[row.cell(at) for at in range(width)]), of_row
        if any(sheet is None for sheet, _ in by_row):
            break
    for (sheet, number), (edit, *_) in sorted(by_row.items(), key=lambda one: one[0][0] is not None):
        cell = Cell(sheet, number, column_index(edit.column or ""))
        raise _refusal(cell, own.why_not(cell, Row(number, [])) or _NO_CELL)


def _new_texts(texts: list[str], cell: Cell, edit: CellEdit, checker: BatchChecker) -> dict[int, str]:
    """By column: of the cell, and of the others in its row that repeat its code."""
    old = texts[cell.column]
    old_codes, code = set(_codes_in(old, checker).values()), edit.code
    if code is None:
        new = edit.text or ""
        new_codes = {new[start:end] for start, end in ordered_spans(new, checker)}
        code = new_codes.pop() if len(new_codes) == len(old_codes) == 1 else None
    elif len(old_codes) < 2:
        new = with_code(old, code, checker)
    elif edit.which is None or not (clauses := spans_of_clauses(old, checker)):
        raise _refusal(cell, _SEVERAL)
    elif chosen := {str(number): spans for number, spans in enumerate(clauses, 1)}.get(edit.which):
        old_codes = {_spelt(old[start:end], checker) for start, end in chosen}
        new = with_codes(old, dict.fromkeys(chosen, code))
    else:
        raise _refusal(cell, _NO_SUCH_CODE)
    changed = {}
    if code and _spelt(code, checker) not in old_codes:
        for column, text in enumerate(texts):
            repeats = {span: code for span, old in _codes_in(text, checker).items() if old in old_codes}
            changed[column] = with_codes(text, repeats)
    return changed | {cell.column: new}


def _codes_in(text: str, checker: BatchChecker) -> dict[Span, str]:
    return {(start, end): _spelt(text[start:end], checker) for start, end in ordered_spans(text, checker)}


def _spelt(code: str, checker: BatchChecker) -> str:
    return str(checker.rulebook.parser.code_in(code) or clean(code).strip())


def name_of(cell: Cell) -> str:
    return f"{excerpt(cell.sheet) + '!' if cell.sheet else ''}{column_letters(cell.column)}{cell.row}"


def _refusal(cell: Cell, why: Text) -> InputError:
    return InputError([("edits", _CANNOT.fill(cell=name_of(cell), why=why))])
