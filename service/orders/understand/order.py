"""Makes an `OrderFile` of a file's parts. Any reason to refuse the file shows here, before the first line goes out."""

from collections.abc import Iterable, Sequence

from ...base.errors import InputError
from ...base.language import Text, excerpt
from ...base.requests.order_file import FileOptions
from ..model import Bundle, Layout, OrderFile, Place, Section, UnreadPart
from ..read.parts import FilePart, Message, Note, Origin, Risk, Table, Unread
from ..read.refusals import unreadable
from ..read.rows import Row
from .bundles import Bundles
from .code_cells import CodeCells, Search
from .finder import CodeFinder
from .first_pass import FirstPass, with_own_names
from .messages import MESSAGE_LAYOUT, MessageLines
from .net import Net
from .notes import notes_section, unread_section
from .prose import Mails, Prose, with_prose
from .prose_lines import ProseLines
from .row_lines import TableLines
from .sheet_items import Sheet
from .survey import Evidence, Survey

_EMPTY = Text("The file holds no order rows.")
_NO_CODES = Text("No column holds order codes of {series}. Choose one with `column`, or add `mixed`.")
_NO_SUCH_COLUMN = Text("There is no column “{column}”. Give its heading, its letter or its number.")
_NO_COLUMNS = Text("A document, such as a PDF, an e-mail or a ZIP archive, has no columns to choose from.")
_NO_SUCH_SHEET = Text("There is no sheet “{sheet}”. There are: {sheets}.")


def order_of_codes(codes: Sequence[str], finder: CodeFinder, *, mixed: bool) -> OrderFile:
    rows = [Row(number, [code]) for number, code in enumerate(codes, 1)]
    cells = CodeCells(Layout(column=0), Search.NONE, finder, mixed, may_shift=False)
    return OrderFile([TableLines(Origin(), Sheet(rows, [], cells), cells).section(len(rows))])


def unreadable_order(cause: Text) -> OrderFile:
    part = UnreadPart(Place(None, None, None, ()), cause)
    return OrderFile([unread_section(part)], unread_parts=[part], bundles=[Bundle(part.place, unread_parts=[part])])


class OrderBuilder:
    """Takes the parts of one file, one after the other."""

    def __init__(self, finder: CodeFinder, first_pass: FirstPass, options: FileOptions, *, mixed: bool) -> None:
        self._finder, self._first_pass, self._options, self._mixed = finder, first_pass, options, mixed
        self._is_document = True  # until a table shows up that is the file's own
        self._own_tables: list[Survey] = []  # which of them hold the order is known only at the end
        self._sections: list[Section] = []
        self._notes: list[Section] = []
        self._unread: list[UnreadPart] = []
        self._bundles = Bundles(finder.labels)
        self._sheet_names: list[str] = []
        self._mails = Mails(finder.rulebook)
        self._data_rows = 0
        self._has_lines = False  # of ours
        self._net = Net(finder)

    def order_of(self, parts: Iterable[FilePart]) -> OrderFile:
        for part in with_own_names(with_prose(parts, self._finder, self._mails)):
            self._take(part)
        for origin, reason in self._net.lost():
            self._take_unread(origin, [Unread(reason)])
        self._check_options()
        aside = [] if self._options.column else self._notes + self._unread_sections()
        if not self._is_document:
            self._take_own_tables(has_other_sections=bool(aside))
        if not (self._data_rows or aside):
            raise unreadable(_EMPTY)
        self._first_pass.check_data_rows(self._data_rows)
        sections = self._sections + aside
        sheets_read = {section.sheet for section in sections}
        return OrderFile(
            sections,
            is_document=self._is_document,
            skipped_sheets=[name for name in self._sheet_names if name not in sheets_read],
            unread_parts=self._unread,
            bundles=self._bundles.finished(),
        )

    def _take(self, part: FilePart) -> None:
        origin, chosen = part.origin, self._options.sheet
        if isinstance(part, Table) and not origin.inside:
            self._is_document = False
        if origin.name is not None and _has_rows(part):
            self._sheet_names.append(origin.name)
        if chosen is None or origin.name is None:
            is_wanted = not (isinstance(part, Table) and part.hidden)
        else:
            is_wanted = origin.name == chosen
        self._bundles.take(part, self._mails.around(origin), is_read=is_wanted)
        if not is_wanted:
            return
        if isinstance(part, Table):
            self._take_table(part)
        elif isinstance(part, Prose):
            self._take_prose(part)
        elif isinstance(part, Message):
            self._take_message(part)
        self._take_notes(origin, part.notes)
        self._take_unread(origin, part.unread)
        self._net.expect(origin, part.raw)

    def _take_unread(self, origin: Origin, unread: Sequence[Unread]) -> None:
        for reason, risk, name in unread:
            steps, which = (*origin.inside, origin.label, name), f"unread-{len(self._unread) + 1}"
            place = Place(origin.name, None, None, steps if any(steps) else [origin.name], which)
            self._unread.append(UnreadPart(place, reason, risk))
            self._bundles.add_unread(origin, self._unread[-1])

    def _survey(self, part: FilePart, rows: Iterable[Row]) -> Survey:
        survey = self._first_pass.survey(part.origin, rows, mixed=self._mixed or bool(part.origin.inside))
        self._has_lines |= survey.evidence > Evidence.NONE
        return survey

    def _take_table(self, table: Table) -> None:
        """An attachment's table of codes is read as in a file of its own."""
        survey = self._survey(table, table.rows)
        survey.hidden_columns = table.hidden_columns
        if not survey.row_count:
            return
        if not table.origin.inside:
            self._own_tables.append(survey)
            return
        self._net.add_read(cell for row in survey.rows for cell in row.cells)
        if survey.evidence == Evidence.CODE_COLUMN:
            self._add_table(survey, survey.by_content(), Search.WHOLE_CODES)
        else:
            self._add_table(survey, survey.without_table(), Search.ALL_MODELS)

    def _take_prose(self, prose: Prose) -> None:
        survey = self._survey(prose, (one.row for one in prose.rows))
        self._net.add_read(cell for one in prose.rows for cell in one.row.cells)
        if survey.row_count:
            cells = CodeCells(survey.without_table(), Search.ALL_MODELS, self._finder, mixed=True, may_shift=False)
            self._add(prose.origin, ProseLines(prose, cells).section(survey.row_count), survey.row_count)

    def _take_message(self, message: Message) -> None:
        self._first_pass.check_data_rows(self._data_rows + len(message.lines))
        understood = MessageLines(message, self._finder, self._mails.around(message.origin))
        if message.lines:
            self._has_lines = True
            entries = understood.entries()
            self._net.add_read(text for entry in entries for one in entry.lines for text in (one.text, one.words))
            aside = self._first_pass.put_aside(entries)
            self._add(message.origin, Section(message.origin.name, aside, len(entries), MESSAGE_LAYOUT), len(entries))
        self._bundles.add(message.origin, understood.head_section())
        self._take_notes(message.origin, understood.notes())
        self._net.expect(message.origin, understood.unread_texts())

    def _take_notes(self, origin: Origin, notes: Sequence[Note]) -> None:
        if section := notes_section(origin, notes, self._finder):
            self._has_lines = True
            self._notes.append(section)
            self._bundles.add(origin, section)
            self._net.add_read(line.text for entry in section.entries for line in entry.lines)

    def _unread_sections(self) -> list[Section]:
        risks = [Risk.LINES] if self._has_lines else [Risk.LINES, Risk.IF_NO_OTHER_LINE]
        return [unread_section(part) for part in self._unread if part.risk in risks]

    def _check_options(self) -> None:
        sheet, names = self._options.sheet, self._sheet_names
        if sheet is not None and names and sheet not in names:
            cause = _NO_SUCH_SHEET.fill(sheet=excerpt(sheet), sheets=[excerpt(name) for name in names[:20]])
            raise InputError([("sheet", cause)])
        if self._options.column and self._is_document:
            raise InputError([("column", _NO_COLUMNS)])

    def _take_own_tables(self, *, has_other_sections: bool) -> None:
        """Those with the best evidence of codes have a code column. In the others, whole codes are still checked."""
        tables, column = self._own_tables, self._options.column
        search = Search.NONE if column else Search.WHOLE_CODES
        headed = {table: layout for table in tables if column and (layout := table.headed(column))}
        named = {table: layout for table in tables if column and (layout := table.lettered(column))} | headed
        if tables and column and not named:
            raise InputError([("column", _NO_SUCH_COLUMN.fill(column=excerpt(column)))])
        best = Evidence.CODE_COLUMN if headed else max((table.evidence for table in tables), default=Evidence.NONE)
        if tables and best == Evidence.NONE and not has_other_sections:
            self._take_table_without_codes(tables[0], named.get(tables[0]), search)
            for table in tables[1:]:
                self._add_other_products(table)
            return
        for table in tables:
            if best == Evidence.NONE:
                self._add_table(table, table.without_table(), search)
            elif table in headed or table.evidence == best:
                self._add_table(table, named.get(table) or table.by_content(), search)
            elif table.evidence == Evidence.AMONG_WORDS or table.orders_a_model:
                layout = named.get(table)
                self._add_table(table, layout or table.without_table(), search if layout else Search.ORDERED_MODELS)
            else:
                self._add_other_products(table)

    def _take_table_without_codes(self, table: Survey, named: Layout | None, search: Search) -> None:
        """The first of a file that shows none of ours. Without `mixed`, its code column has to be beyond doubt."""
        if not (named or table.width == 1 or self._mixed):
            raise InputError([("column", _NO_CODES.fill(series=list(self._finder.rulebook.series)))])
        self._add_table(table, named or table.by_content(), search)

    def _add_other_products(self, table: Survey) -> None:
        """A sheet without our products gets no results of its own, but its items belong to a whole order."""
        if self._mixed:
            self._bundles.add(table.origin, self._section_of(table, table.without_table(), Search.WHOLE_CODES))

    def _add_table(self, survey: Survey, layout: Layout, search: Search) -> None:
        self._add(survey.origin, self._section_of(survey, layout, search), survey.data_rows(layout))

    def _section_of(self, survey: Survey, layout: Layout, search: Search) -> Section:
        is_attached, is_text = bool(survey.origin.inside), survey.origin.name is None
        cells = CodeCells(layout, search, self._finder, self._mixed or is_attached, is_text, survey.usual_column())
        sheet = Sheet(survey.rows, survey.ends, cells, self._mails.around(survey.origin))
        return TableLines(survey.origin, sheet, cells).section(survey.row_count)

    def _add(self, origin: Origin, section: Section, data_rows: int) -> None:
        self._sections.append(section)
        self._bundles.add(origin, section)
        self._data_rows += data_rows


def _has_rows(part: FilePart) -> bool:
    if isinstance(part, Prose):
        return any(one.text.strip() for one in part.rows)
    return isinstance(part, Table | Message)
