"""Turns pages and letters into rows, items and the labelled values around them."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import groupby, pairwise

from ...codes.cleaning import clean
from ...rulebook.rulebook import Rulebook
from ..read.parts import FilePart, Letter, MailHead, Origin, Page, Unread
from ..read.rows import Marks, Row
from .cell_headers import CellHeaders
from .fields.document import PAGE_START, Document, Stretch
from .fields.head_labels import head_labels_of, lines_of_row
from .fields.labels import FIGURES, Given
from .fields.mail import Mail
from .finder import CodeFinder
from .items import WIDEST_GAP_IN_A_CELL, Item, SetRow
from .list_items import items_of_list
from .net import LOST_IN_LAYOUT, models_in
from .page_tables import PageTables
from .table_items import items_of_table
from .wrapped_codes import join_wrapped_codes

_LINES_LOOKED_AT = 8  # below a label


@dataclass(frozen=True)
class Prose(FilePart):
    """A page or a letter, as far as it is understood."""

    rows: list[SetRow]
    items: dict[int, Item]  # of the whole document, by the serial of each of their rows
    document: Document
    has_own_columns: bool  # as a Word table has. Those of a page or a mail may be mere layout


class Mails:
    """The mails around the part that is being read, the outermost first."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._rulebook, self._open = rulebook, list[Mail]()

    def start(self, head: MailHead) -> None:
        depth = len(head.origin.inside)
        self._open = [*(one for one in self._open if len(one.inside) < depth), Mail(head, self._rulebook)]

    def around(self, origin: Origin) -> Mail | None:
        self._open = [one for one in self._open if origin.inside[: len(one.inside)] == one.inside]
        return self._open[-1] if self._open else None


def with_prose(parts: Iterable[FilePart], finder: CodeFinder, mails: Mails) -> Iterator[FilePart]:
    """A code or an item may go on over the end of a page, so the pages of one file are taken together."""
    pages: list[Page] = []
    for part in parts:
        if pages and not (isinstance(part, Page) and part.is_next_page):
            yield from _of_pages(pages, finder, mails.around(pages[0].origin))
            pages = []
        if isinstance(part, MailHead):
            mails.start(part)
        if isinstance(part, Page):
            pages.append(part)
        elif isinstance(part, Letter):
            yield from _understood([part], [_set_rows(part, finder)], finder, mails.around(part.origin))
        else:
            yield part
    if pages:
        yield from _of_pages(pages, finder, mails.around(pages[0].origin))


def _of_pages(pages: list[Page], finder: CodeFinder, mail: Mail | None) -> Iterator[Prose]:
    for page, following in pairwise([*pages, None]):
        assert page
        join_wrapped_codes(page.lines, following.lines if following else [], finder)
    tables = PageTables(finder)
    return _understood(pages, [tables.rows_of(page) for page in pages], finder, mail)


def _set_rows(letter: Letter, finder: CodeFinder) -> list[SetRow]:
    """A paragraph is farther from a table than a row of it is, and an empty one makes a gap."""
    rows: list[SetRow] = []
    headers, number_above = CellHeaders(finder), -1
    for row in letter.rows:
        gap, has_cells = float(row.number - number_above), len(row.cells) > 1
        columns = headers.columns_for(row)
        if not has_cells and rows and rows[-1].columns:
            gap = max(gap, WIDEST_GAP_IN_A_CELL + 0.1)
        own = columns if has_cells else None
        rows.append(
            SetRow(row, lines_of_row(row), gap, columns, own, has_cells and not columns, is_header=headers.is_in_header)
        )
        number_above = row.number if any(cell.strip() for cell in row.cells) else number_above
    return rows


def _understood(
    parts: list[Page] | list[Letter], rows_of_parts: list[list[SetRow]], finder: CodeFinder, mail: Mail | None
) -> Iterator[Prose]:
    is_mail, serials = parts[0].is_mail, iter(range(sum(map(len, rows_of_parts))))
    by_part = [[one._replace(serial=next(serials)) for one in rows] for rows in rows_of_parts]
    if is_mail:
        by_part = [list(_with_history_marked(rows, finder.rulebook)) for rows in by_part]
    filled = [one for rows in by_part for one in rows if one.lines and one.text.strip()]
    if mail and is_mail:
        mail.follow_forwards(line.text for one in filled for line in one.lines)
    items, sums = _items_in(filled, finder)
    page_starts = {one.serial for rows in by_part for one in [one for one in rows if one.text.strip()][:1]}
    reads_history = bool(mail and mail.is_forwarded)
    stretches = list(_stretches(filled, items, sums, page_starts, finder, reads_history=reads_history))
    document = Document(lambda: stretches, finder.labels)
    if mail and is_mail:
        mail.texts.append(document)
        document.mail_fields = lambda: mail.own_fields
    elif mail:
        document.mail_fields = lambda: mail.fields_for_attachments
    for part, rows, lost in zip(parts, by_part, _lost_models(parts, by_part, finder), strict=True):
        unread = [*part.unread, Unread(LOST_IN_LAYOUT.fill(model=list(lost)))] if lost else part.unread
        has_own_columns = isinstance(part, Letter) and not is_mail
        yield Prose(part.origin, rows, items, document, has_own_columns, notes=part.notes, unread=unread, raw=part.raw)


def _items_in(rows: list[SetRow], finder: CodeFinder) -> tuple[dict[int, Item], dict[int, list[Given]]]:
    """What stands in a table but in none of its items may still be a list or a sentence."""
    found, sums = list[Item](), dict[int, list[Given]]()
    in_tables = (one for one in rows if one.table)
    for _, own in groupby(in_tables, lambda one: one.table and one.table.header.cells):
        items, own_sums = items_of_table(list(own), finder)
        found, sums = found + items, sums | own_sums
    taken = {one.serial for item in found for one in item.rows + item.remarks} | sums.keys()
    for is_free, own in groupby(rows, lambda one: one.serial not in taken and not one.is_header):
        found += items_of_list(list(own), finder) if is_free else []
    return {one.serial: item for item in found for one in item.rows + item.remarks}, sums


def _stretches(
    rows: list[SetRow],
    items: dict[int, Item],
    sums: dict[int, list[Given]],
    page_starts: set[int],
    finder: CodeFinder,
    *,
    reads_history: bool,
) -> Iterator[Stretch]:
    """An earlier mail that a reply quotes says nothing of this order's head."""
    head_labels = head_labels_of(finder.rulebook)
    for at, one in enumerate(rows):
        if one.serial in page_starts:
            yield Stretch(one.serial, [PAGE_START])
        item = items.get(one.serial)
        has_figures = item is not None and any(given.label.name in FIGURES for given in item.givens)
        if item and has_figures and one.serial <= item.rows[-1].serial:
            yield from [Stretch(one.serial, item.givens, is_item=True)] if one is item.rows[0] else []
        elif one.serial in sums:
            yield Stretch(one.serial, sums[one.serial])
        elif not one.is_header and (reads_history or not (one.row.marks and one.row.marks.quoted)):
            lines = [line for other in rows[at : at + _LINES_LOOKED_AT] for line in other.lines]
            yield Stretch(one.serial, head_labels.givens_in(lines, len(one.lines), rows_above=at))


def _with_history_marked(rows: list[SetRow], rulebook: Rulebook) -> Iterator[SetRow]:
    """Outlook marks no quoted line. It writes a heading, and the earlier mail below that."""
    heading, is_history = re.compile(rf"[-_* ]*(?:{rulebook.words.pattern('earlier_mail')})"), False
    for one in rows:
        is_history = is_history or bool(heading.match(clean(" ".join(one.row.cells))))
        quoted = Row(one.row.number, one.row.cells, replace(one.row.marks or Marks(), quoted=True))
        yield one._replace(row=quoted) if is_history else one


def _lost_models(
    parts: list[Page] | list[Letter], by_part: list[list[SetRow]], finder: CodeFinder
) -> Iterator[Counter[str]]:
    """For each part, those that its raw text names, but no cell that gets a result: the layout tore them apart."""
    moved_up: Counter[str] = Counter()  # the models that the page before has taken from this one
    for part, rows in zip(parts, by_part, strict=True):
        cells = [cell for one in rows for cell in one.row.cells]
        named = models_in([part.raw_text if isinstance(part, Page) else "".join(cells)], finder.rulebook)
        found = models_in((cell for cell in cells if finder.scan(cell).concerns_us), finder.rulebook)
        yield named - found - moved_up
        moved_up = found - named
