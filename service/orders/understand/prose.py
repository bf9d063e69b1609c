"""Turns pages and letters into rows and items, and checks that the layout has lost none of our models."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import chain, groupby, pairwise

from ...base.language import Text
from ...codes.cleaning import clean
from ...codes.grammar_text import longest_first
from ...codes.look_alikes import latin
from ...rulebook.rulebook import Rulebook, once_per_rulebook
from ..read.parts import FilePart, Letter, Page, Unread
from ..read.rows import Marks, Row
from .columns import starts_table
from .finder import CodeFinder
from .items import ProseItem, SetRow, items_in
from .page_tables import PageTables
from .wrapped_codes import join_wrapped_codes

_LOST_MODEL = Text("it names {model}, but the layout does not show which line that belongs to")


@dataclass(frozen=True)
class Prose(FilePart):
    """A page or a letter, as far as it is understood."""

    rows: list[Row]
    items: dict[int, ProseItem]  # by the number of its own row
    headers: dict[int, Row]  # by the number of each row that stands in a table
    has_own_columns: bool  # as a Word table has. Those of a page or a mail may be mere layout


def with_prose(parts: Iterable[FilePart], finder: CodeFinder) -> Iterator[FilePart]:
    """A code may go on over the end of a page, so each page waits for the next part."""
    for is_page, group in groupby(parts, lambda part: isinstance(part, Page)):
        if is_page:
            yield from _of_pages((part for part in group if isinstance(part, Page)), finder)
        else:
            yield from (_of_letter(part, finder) if isinstance(part, Letter) else part for part in group)


def _of_pages(pages: Iterable[Page], finder: CodeFinder) -> Iterator[Prose]:
    tables = PageTables(finder)
    moved_up: Counter[str] = Counter()  # the models that the page before has taken from this one
    for page, following in pairwise(chain(pages, [None])):
        assert page
        next_lines = following.lines if following and following.is_next_page else []
        join_wrapped_codes(page.lines, next_lines, finder)
        set_rows, headers = tables.rows_of(page)
        named, found = _models_in([page.raw_text], finder.rulebook), _models_found(set_rows, finder)
        yield _prose(page, set_rows, headers, named - found - moved_up, finder)
        moved_up = found - named if next_lines else Counter()


def _of_letter(letter: Letter, finder: CodeFinder) -> Prose:
    set_rows, headers, header, number_above = [], {}, None, -1
    for row in letter.rows:
        if len(row.cells) > 1:
            header = row if starts_table(row, finder.rulebook) else header
            if header:
                headers[row.number] = header
        set_rows.append(SetRow(row, row.number - number_above, is_table_row=len(row.cells) > 1))
        number_above = row.number
    named = _models_in(["".join(cell for row in letter.rows for cell in row.cells)], finder.rulebook)
    return _prose(letter, set_rows, headers, named - _models_found(set_rows, finder), finder)


def _prose(
    part: Page | Letter, set_rows: list[SetRow], headers: dict[int, Row], lost: Counter[str], finder: CodeFinder
) -> Prose:
    rows = [one.row for one in set_rows]
    return Prose(
        part.origin,
        list(_with_history_marked(rows, finder.rulebook)) if part.is_mail else rows,
        items_in(set_rows, finder),
        headers,
        has_own_columns=isinstance(part, Letter) and not part.is_mail,
        notes=part.notes,
        unread=[*part.unread, Unread(_LOST_MODEL.fill(model=list(lost)))] if lost else part.unread,
    )


def _with_history_marked(rows: list[Row], rulebook: Rulebook) -> Iterator[Row]:
    """Outlook marks no quoted line. It writes a heading, and the earlier mail below that."""
    heading, is_history = re.compile(rf"[-_* ]*(?:{rulebook.words.pattern('earlier_mail')})"), False
    for row in rows:
        is_history = is_history or bool(heading.match(clean(" ".join(row.cells))))
        yield row._replace(marks=replace(row.marks or Marks(), quoted=True)) if is_history else row


def _models_found(rows: list[SetRow], finder: CodeFinder) -> Counter[str]:
    """In the cells that will get a result. Any other that the raw text names was torn apart by the layout."""
    return _models_in(
        (cell for one in rows for cell in one.row.cells if finder.scan(cell).concerns_us), finder.rulebook
    )


def _models_in(texts: Iterable[str], rulebook: Rulebook) -> Counter[str]:
    """Without regard to spaces and line ends."""
    squeezed = (latin(clean(text)).replace(" ", "") for text in texts)
    return Counter(
        "-".join(found).rstrip("-")
        for text in squeezed
        for pattern in _model_patterns(rulebook)
        for found in pattern.findall(text)
    )


@once_per_rulebook
def _model_patterns(rulebook: Rulebook) -> list[re.Pattern[str]]:
    """A series with a size, and a type between a size and a bore, as the series may stand on another page.

    Without a hyphen after the series, a type must follow: "SFC" may end a line above "100 pcs".
    """

    def any_of(words: Iterable[str]) -> str:
        return "|".join(map(re.escape, longest_first(words)))

    every = rulebook.series.values()
    sizes, types = (
        any_of(size for one in every for size in one.sizes),
        any_of(name for one in every for name in one.types),
    )
    return [
        re.compile(rf"({any_of(rulebook.series)})(?:-|\W?(?=(?:{sizes})-?(?:{types})))({sizes})(?![0-9])"),
        re.compile(rf"(?:{sizes})({types})(-)[0-9]"),
    ]
