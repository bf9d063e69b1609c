"""Turns pages and letters into rows, items and the labelled values around them."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import count, groupby, pairwise, takewhile
from math import inf

from ...codes.cleaning import clean
from ...rulebook.rulebook import Rulebook
from ..read.parts import FilePart, Letter, MailHead, Origin, Page, Unread, lines_of_text
from ..read.rows import Marks, Row
from .blocks import lines_of_row
from .cell_headers import CellHeaders
from .fields.document import Document, FromMail
from .fields.heads import PAGE_START, Stretch
from .fields.labels import NO_DATE_LABEL, Given
from .fields.mail import Mail
from .fields.names import CORRECTION, DELIVERY, FIGURES
from .finder import CodeFinder
from .head_labels import head_labels_of
from .items import WIDEST_GAP_IN_A_CELL, Item, SetRow
from .list_items import items_of_list
from .net import LOST_IN_LAYOUT, models_in
from .page_tables import PageTables
from .table_items import items_of_table
from .wrapped_codes import join_wrapped_codes

_ROWS_LOOKED_AT = 8  # below a label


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
    is_mail, serials = parts[0].is_mail, count()
    by_part = [[one._replace(serial=next(serials)) for one in rows] for rows in rows_of_parts]
    if is_mail:
        by_part = [list(_with_history_marked(rows, finder.rulebook)) for rows in by_part]
    filled = [one for rows in by_part for one in rows if one.lines and one.text.strip()]
    if mail and is_mail:
        mail.follow_forwards(line.text for one in filled for line in one.lines)
    items, sums = _items_in(filled, finder)
    # An earlier mail that a reply quotes says nothing of this order's head.
    own_rows = [one for one in filled if (mail and mail.is_forwarded) or not (one.row.marks and one.row.marks.quoted)]
    stretches = _with_heads(filled, {one.serial for one in own_rows}, items, sums, finder)
    stretches[:0] = _names_in_notes(parts, finder)
    if mail and is_mail:
        ordered = {serial for serial, item in items.items() if item.is_ordered and serial <= item.rows[-1].serial}
        mail.cover += [one.text for one in own_rows if one.serial not in ordered and one.serial not in sums]
        stretches = [*_corrections([one for one in own_rows if one.serial not in items], finder), *stretches]
        document = Document(lambda: stretches, finder.labels, mail.for_own_text)
        mail.texts.append(document)
    else:
        document = Document(lambda: stretches, finder.labels, mail.for_attachments if mail else FromMail)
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
    for item in found:  # the head's date must not stand in for one in a column that we could not read
        table = item.rows[0].table
        if table and table.named(DELIVERY) and not any(label.is_column for label, _ in item.givens):
            item.givens.append(Given(NO_DATE_LABEL, item.rows[0].text))
    return {one.serial: item for item in found for one in item.rows + item.remarks}, sums


def _with_heads(
    rows: list[SetRow], own: set[int], items: dict[int, Item], sums: dict[int, list[Given]], finder: CodeFinder
) -> list[Stretch]:
    """The items, and the labelled values around them. Those are looked for in the rows whose serial is in `own`."""
    each_once = (item for serial, item in items.items() if serial == item.rows[0].serial)
    priced = [item for item in each_once if item.is_ordered and any(label.name in FIGURES for label, _ in item.givens)]
    of_items = {one.serial for item in priced for one in item.rows}
    stretches, head_labels = [], head_labels_of(finder.rulebook)
    for at, one in enumerate(rows):
        if one.gap == inf:
            stretches.append(Stretch(one.serial, [PAGE_START]))
        if one.serial in of_items:
            item = items[one.serial]
            stretches += [Stretch(one.serial, item.givens, is_item=True)] if one is item.rows[0] else []
        elif one.serial in sums:
            stretches.append(Stretch(one.serial, sums[one.serial]))
        elif one.serial in own and not one.is_header and not finder.scan(one.text).holds_whole_code:
            below = takewhile(
                lambda other: not other.is_header and other.serial not in of_items, rows[at : at + _ROWS_LOOKED_AT]
            )
            lines = [line for other in below for line in other.lines]
            stretches.append(Stretch(one.serial, head_labels.givens_in(lines, len(one.lines), rows_above=at)))
    return stretches


def _names_in_notes(parts: list[Page] | list[Letter], finder: CodeFinder) -> list[Stretch]:
    """A letterhead often stands in the page header."""
    head_labels = head_labels_of(finder.rulebook)
    texts = (note.text for part in parts for note in part.notes if finder.rulebook.customers.is_declared)
    return [Stretch(0, head_labels.known_names(lines_of_text(text))) for text in texts]


def _corrections(rows: list[SetRow], finder: CodeFinder) -> list[Stretch]:
    """A mail that speaks of a change or a cancellation may not order the figures that it lists."""
    texts = [one.text for one in rows if any(term.has(CORRECTION) for term in finder.terms(one.text[:200]))]
    return [Stretch(0, [Given(finder.labels.usual[CORRECTION], text)]) for text in texts[:1]]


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
