"""Makes a person's edits in a copy of the file. That is then checked like any file, so no answer differs from it."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import IO

from ..advice.stated.replaced import code_spans, without_replaced
from ..base.cells import column_index, column_letters
from ..base.errors import InputError
from ..base.language import Text, excerpt
from ..base.requests.order_file import CellEdit
from ..batch import BatchChecker
from ..codes.cleaning import Span, clean
from .editable import UNSAFE, Editable
from .editing.edits import Cell, Edit, Edited
from .file_formats import OpenFile
from .formats.sheets import Row

Address = tuple[str | None, int | None, str | None]  # a result's sheet, row and column

_CANNOT = Text("{cell} cannot be changed: {why}.")
_EMPTY = Text("the file has no text there")
_SEVERAL = Text("it holds several codes, so give its whole `text`")


@dataclass
class MadeEdits:
    cells: dict[Cell, Edit] = field(default_factory=dict)
    edited: Edited = field(default_factory=Edited)
    decisions: dict[Address, str] = field(default_factory=dict)


def decisions_in(edits: Sequence[CellEdit]) -> dict[Address, str]:
    """A later one takes the place of an earlier one, and an empty one takes it back."""
    every = {
        (one.sheet or None, one.row, one.column and one.column.upper()): one.decision
        for one in edits
        if one.decision is not None
    }
    return {address: decision for address, decision in every.items() if decision}


def write_edited(opened: OpenFile, edits: Sequence[CellEdit], checker: BatchChecker, out: IO[bytes]) -> MadeEdits:
    """Nothing is written unless a cell changes."""
    editable, cells = Editable(opened.format, opened.upload), dict[Cell, Edit]()
    for sheet, row, own in _rows_with_edits(opened, edits):
        texts = dict(enumerate(row.cells))
        for edit in own:
            column = column_index(edit.column or "")
            place = Cell(sheet, row.number, column)
            if why := editable.why_not(sheet, row, column, edit.text or edit.code or "") or (
                not row.cell(column) and _EMPTY
            ):
                raise _refusal(place, why)
            for at, text in _new_texts(texts, place, edit, checker):
                if at == column or not editable.why_not(sheet, row, at):
                    texts[at] = text
        cells |= {
            Cell(sheet, row.number, at): Edit(row.cells[at], new) for at, new in texts.items() if new != row.cells[at]
        }
    edited = opened.format.editor(opened.upload, cells, out) if cells and opened.format.editor else Edited()
    for cell in cells.keys() - edited.made:
        raise _refusal(cell, UNSAFE)
    return MadeEdits(cells, edited)


def _rows_with_edits(opened: OpenFile, edits: Sequence[CellEdit]) -> Iterator[tuple[str | None, Row, list[CellEdit]]]:
    """An edit without a sheet is of the first."""
    by_row: dict[tuple[str | None, int], list[CellEdit]] = defaultdict(list)
    for edit in edits:
        by_row[edit.sheet or None, edit.row or 0].append(edit)
    for number, sheet in enumerate(opened.sheets if opened.format.editor else ()):
        for row in sheet.rows:
            own = by_row.pop((sheet.name, row.number), []) + ([] if number else by_row.pop((None, row.number), []))
            if own:
                yield sheet.name, row, own
    for (name, number), (edit, *_) in by_row.items():
        why = Editable(opened.format, opened.upload).why_not(name, Row(number, []), 0) or _EMPTY
        raise _refusal(Cell(name, number, column_index(edit.column or "")), why)


def _new_texts(texts: dict[int, str], place: Cell, edit: CellEdit, checker: BatchChecker) -> list[tuple[int, str]]:
    """Of the cell, and of the others in its row that repeat its code."""
    old = texts[place.column]
    spans = _spans_in(old, checker)
    codes = {_spelt(old[start:end], checker) for start, end in spans}
    if edit.code is None:
        new = edit.text or ""
        new_codes = {new[start:end] for start, end in _spans_in(new, checker)}
        code = new_codes.pop() if len(new_codes) == len(codes) == 1 else None
    elif len(codes) > 1:
        raise _refusal(place, _SEVERAL)
    else:
        code = edit.code
        new = _with_code(old, spans or [(0, len(old))], code)
    changed = [(place.column, new)]
    for column, text in texts.items() if code and _spelt(code, checker) not in codes else ():
        repeats = [span for span in _spans_in(text, checker) if _spelt(text[slice(*span)], checker) in codes]
        if repeats and column != place.column:
            changed.append((column, _with_code(text, repeats, code or "")))
    return changed


def _spans_in(text: str, checker: BatchChecker) -> list[Span]:
    """Of the ordered codes. Where a code is damaged, it is what a suggestion would replace."""
    scan = without_replaced(checker.rulebook, checker.scan(text))
    spans = code_spans(scan)
    if scan.concerns_us and not scan.matches and len(spans) < 2:
        suggestions = checker.check(text, checker.among_words).result.suggestions
        if suggestions and suggestions[0].span:
            return [suggestions[0].span]
        if scan.is_bare:
            return [(len(text) - len(text.lstrip()), len(text.rstrip()))]
    return spans


def _spelt(code: str, checker: BatchChecker) -> str:
    return str(checker.rulebook.parser.code_in(code) or clean(code).strip())


def _with_code(text: str, spans: list[Span], code: str) -> str:
    for start, end in reversed(spans):
        text = text[:start] + code + text[end:]
    return text


def name_of(cell: Cell) -> str:
    return f"{excerpt(cell.sheet) + '!' if cell.sheet else ''}{column_letters(cell.column)}{cell.row}"


def _refusal(cell: Cell, why: Text) -> InputError:
    return InputError([("edits", _CANNOT.fill(cell=name_of(cell), why=why))])
