"""A checked order file as JSON, and how the file was read."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

from ...base.cells import column_letters
from ...base.replies import optional_key
from ...base.results import gravest
from ..check import CheckedLine, words_of
from ..edit.edits import Cell
from ..edit.fixes import safe_code
from ..files import CheckedEntry, OrderFiles
from ..model import Entry, FieldColumn
from ..read.formats import HTML, TEXT
from ..read.rows import Row
from .batch import Batch, BatchResult, batch_json, batch_of
from .whole_file import FieldLabel, OrderHead, WholeFile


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
    which: str  # tells apart the results of one place, for `edits`
    place: str
    editable: bool  # whether `edits` can change its cell
    was: str | None = optional_key("With `edits`: what its cell held before")
    decision: str | None = optional_key("With `edits`: the decision about it")
    file: str | None = optional_key("On the command line, with several files: its name")
    cells: list[str] | None = optional_key("With `cells`: the cells of its row")
    old_cells: list[str | None] | None = optional_key("With `cells` and `edits`: what each changed cell held before")
    position: str | None = optional_key("With `cells`: the customer's own number for the line")
    words: str | None = optional_key("With `cells`: the words beside the code that were read")
    safe_code: str | None = optional_key("With `cells`: the suggestion that `fix` would apply, if there is one")
    order_index: int | None = optional_key("With `whole`, if it is a line of an order: that order's index in `orders`")


@dataclass(kw_only=True)
class CheckedFile(Batch):
    results: Sequence[CellResult] = ()
    source: Source
    editable: bool | None = optional_key("With `cells`: whether `format=original` can give this file back")
    headings: dict[str, list[str]] | None = optional_key("With `cells`: each sheet's header row")
    rows: list[int] | None = optional_key("With `rows`, unless an edit reaches a formula: the rows checked")
    blank_formulas: int | None = optional_key("With `edits`: how many formulas lost their saved value")
    orders: list[OrderHead] | None = optional_key("With `whole`: each order, without its lines")
    labels: list[FieldLabel] | None = optional_key("With `whole`: the fields that a line and an order may have")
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


def order_json(
    files: OrderFiles, hints: Callable[[], list[str]], *, with_cells: bool, whole: WholeFile | None = None
) -> Iterator[bytes]:
    def rest() -> CheckedFile:
        reply = CheckedFile(**vars(batch_of(files.checker)), source=source_of(files), hint=" ".join(hints()) or None)
        reply.rows = None if files.only_rows is None else sorted(files.only_rows)
        reply.blank_formulas = len(files.own_file.changes.recalculated) or None if files.own_file else None
        if whole:
            reply.orders, reply.labels = whole.orders, whole.fields()
            reply.verdict = gravest([reply.verdict, *(one.verdict for one in whole.orders)])
        if with_cells:
            reply.editable = files.own_file is not None and files.own_file.is_editable
            reply.headings = {
                one.sheet or "": one.layout.header.cells for _, one in files.sections if one.layout.header
            }
        return reply

    def results() -> Iterator[CellResult]:
        for holder, checked in _with_all_lines(files, whole) if whole else files.lines():
            result = _cell_result(files, holder, checked, with_cells=with_cells)
            result.order_index = whole.index_of.get(checked.line.place.address) if whole else None
            yield result

    return batch_json(results(), rest)


def _with_all_lines(files: OrderFiles, whole: WholeFile) -> Iterator[tuple[CheckedEntry, CheckedLine]]:
    """A sheet without our products has no results of its own, but its items belong to an order."""
    left = dict(whole.lines)
    for holder, checked in files.lines():
        left.pop(checked.line.place.address, None)
        yield holder, checked
    for checked in left.values():
        files.checker.count(checked.result, checked.context)
        yield CheckedEntry(Entry(Row(checked.line.place.row or 0, []), [checked.line]), [checked], None), checked


def _cell_result(files: OrderFiles, holder: CheckedEntry, checked: CheckedLine, *, with_cells: bool) -> CellResult:
    entry, place = holder.entry, checked.line.place
    cell = Cell(place.sheet, entry.row.number, place.column or 0)
    return CellResult(
        checked.line.id,
        checked.with_fields(),
        row=place.row,
        sheet=place.sheet,
        column=place.letters,
        which=place.which,
        place=place.in_words(files.checker.lang),
        editable=bool(files.own_file and entry.read_again and not files.own_file.why_not(cell, entry.row)),
        was=entry.was.get(cell.column),
        decision=files.decisions.on(place),
        file=holder.file,
        cells=entry.row.cells if with_cells else None,
        old_cells=[entry.was.get(at) for at in range(len(entry.row.cells))] if with_cells and entry.was else None,
        position=checked.line.position if with_cells else None,
        words=words_of(checked.line, files.checker.context) if with_cells else None,
        safe_code=safe_code(files.checker, checked) if with_cells else None,
    )
