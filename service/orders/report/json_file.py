"""A checked order file as JSON, and how the file was read."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from ...base.cells import column_letters
from ...base.replies import optional_key
from ..check import CheckedLine
from ..edit.edits import Cell
from ..edit.fixes import safe_code
from ..files import CheckedEntry, OrderFiles
from ..model import FieldColumn
from ..read.formats import HTML, TEXT
from .batch import Batch, BatchResult, batch_json, batch_of


@dataclass
class CodeColumn:
    sheet: str | None
    column: str
    heading: str | None
    first_row: int


@dataclass
class SkippedPart:
    """A part of a document that was not read."""

    name: str
    reason: str


@dataclass
class Source:
    """How the file was read, so that a wrong guess shows."""

    encoding: str | None
    encoding_guessed: bool
    tables: list[CodeColumn]
    skipped_sheets: list[str]
    skipped_parts: list[SkippedPart]
    fields: list[FieldColumn]


@dataclass(kw_only=True)
class CellResult(BatchResult):
    row: int | None
    sheet: str | None
    column: str | None
    place: str
    editable: bool  # whether `edits` can change its cell
    was: str | None = optional_key("With `edits`: what its cell held before")
    decision: str | None = optional_key("With `edits`: the decision about it")
    file: str | None = optional_key("On the command line, with several files: its name")
    cells: list[str] | None = optional_key("With `cells`: the cells of its row")
    safe_code: str | None = optional_key("With `cells`: the suggestion that `fix` would apply, if there is one")


@dataclass(kw_only=True)
class CheckedFile(Batch):
    results: Sequence[CellResult] = ()
    source: Source
    editable: bool | None = optional_key("With `cells`: whether `format=original` can give this file back")
    headings: dict[str, list[str]] | None = optional_key("With `cells`: each sheet's header row")
    rows: list[int] | None = optional_key("With `rows`, unless an edit reaches a formula: the rows checked")
    hint: str | None = optional_key("Advice on the file as a whole")


def source_of(files: OrderFiles) -> Source:
    """Its `fields` are complete once the lines have gone by."""
    upload, lang = files.own_file.upload if files.own_file else None, files.checker.lang
    encoding = upload.encoding if upload and upload.format in (TEXT, HTML) else None
    source = Source(encoding.name if encoding else None, bool(encoding and encoding.guessed), [], [], [], [])
    for order in files.orders:
        source.skipped_sheets += [f"{order.file}/{sheet}" if order.file else sheet for sheet in order.skipped_sheets]
        for place, reason, _ in order.unread_parts:
            name = place._replace(steps=(order.file, *place.steps)).in_words(lang)
            source.skipped_parts.append(SkippedPart(name, reason.to(lang)))
    for _, section in files.sections:
        source.fields += section.field_columns
        column, header = section.layout.column, section.layout.header
        if column is not None:
            heading = header.cell(column) if header else None
            source.tables.append(CodeColumn(section.sheet, column_letters(column), heading, section.layout.first_row))
    return source


def order_json(files: OrderFiles, hints: Callable[[], list[str]], *, with_cells: bool) -> Iterator[bytes]:
    def rest() -> CheckedFile:
        reply = CheckedFile(**vars(batch_of(files.checker)), source=source_of(files), hint=" ".join(hints()) or None)
        reply.rows = None if files.only_rows is None else sorted(files.only_rows)
        if with_cells:
            reply.editable = files.own_file is not None and files.own_file.is_editable
            reply.headings = {
                one.sheet or "": one.layout.header.cells for _, one in files.sections if one.layout.header
            }
        return reply

    return batch_json((_cell_result(files, *one, with_cells=with_cells) for one in files.lines()), rest)


def _cell_result(files: OrderFiles, holder: CheckedEntry, checked: CheckedLine, *, with_cells: bool) -> CellResult:
    entry, place = holder.entry, checked.line.place
    cell = Cell(place.sheet, entry.row.number, place.column or 0)
    return CellResult(
        checked.line.id,
        checked.with_fields(),
        row=place.row,
        sheet=place.sheet,
        column=place.letters,
        place=place.in_words(files.checker.lang),
        editable=bool(files.own_file and entry.read_again and not files.own_file.why_not(cell, entry.row)),
        was=entry.was.get(cell.column),
        decision=files.decision_on(place),
        file=holder.file,
        cells=entry.row.cells if with_cells else None,
        safe_code=safe_code(files.checker, checked) if with_cells else None,
    )
