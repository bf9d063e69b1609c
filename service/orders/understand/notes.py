"""A whole code in any text that is no cell gets a line, and so does what was not read."""

from collections.abc import Iterable

from ...base.cells import column_letters
from ...base.language import Text
from ...rulebook.fixed_rules import NOT_READ, OUTSIDE_CELLS
from ..model import Entry, Line, Place, Remark, Section, UnreadPart
from ..read.parts import Note, Origin, lines_of_text
from ..read.rows import Row
from .finder import CodeFinder
from .wrapped_codes import join_wrapped_codes

_KINDS = {
    "note": Text("a note"),
    "shape": Text("a text box or shape"),
    "header": Text("the page header"),
    "footer": Text("the page footer"),
    "subject": Text("the subject of the e-mail"),
}
_AT_CELL = Text("{place} at cell {cell}")


def notes_section(origin: Origin, notes: Iterable[Note], finder: CodeFinder) -> Section | None:
    # A file may store one note twice, for older programs.
    with_codes = dict.fromkeys(
        note._replace(text=text)
        for note in notes
        for text in _texts_of(note, finder)
        if finder.scan(text).holds_whole_code
    )
    entries = [
        Entry(Row(number, [note.text]), _lines_in(origin, note, number, finder))
        for number, note in enumerate(with_codes, 1)
    ]
    return Section(origin.name, entries, len(entries)) if entries else None


def _texts_of(note: Note, finder: CodeFinder) -> list[str]:
    lines = lines_of_text(note.text)
    join_wrapped_codes(lines, [], finder)
    return [line.text.strip() for line in lines]


def _lines_in(origin: Origin, note: Note, number: int, finder: CodeFinder) -> list[Line]:
    where = _KINDS[note.kind]
    if note.row is not None and note.column is not None:
        where = _AT_CELL.fill(place=where, cell=f"{column_letters(note.column)}{note.row}")
    place = Place(
        origin.name, note.row, note.column, (*origin.inside, origin.label, where), parts=origin.parts, spot=where
    )
    remarks = [Remark(OUTSIDE_CELLS, {"place": where})]
    return [
        Line(place._replace(which=f"note-{number}-{at}"), note.text, clause=clause, remarks=remarks)
        for at, clause in enumerate(finder.clauses(note.text) or [""], 1)
    ]


def unread_section(part: UnreadPart) -> Section:
    line = Line(part.place, "", is_listed=True, doubt=Remark(NOT_READ, {"cause": part.reason}))
    return Section(part.place.sheet, [Entry(Row(1, [""]), [line])], row_count=1)
