"""Sorts the lines of a bundle into its orders. They wait in a scratch file, so only one order is in memory."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import groupby, islice
from typing import IO, NamedTuple

from ...base.requests.coupling import Item
from ...base.requests.line import Fields, text_of
from ...batch import BatchChecker
from ...rulebook.customers import plain_name
from ..check import CheckedLine, article_in, check_line
from ..model import Bundle, Change, Enclosure, Entry, Line, Section
from ..understand.fields.order_numbers import may_be_a_number
from ..understand.spool import Spool
from .strays import PageCounts, Stray, not_among, strays_in

_BATCH_LINES = 256
_BETWEEN_DIGITS = re.compile(r"(?<=\d)[^\w\s]+(?=\d)")


class FoundLine(NamedTuple):
    line: Line
    enclosure: Enclosure = Enclosure()
    shares_its_figures: bool = False  # with another article
    request_item: Item | None = None  # if it came as JSON


class FoundOrder(NamedTuple):
    bundle: Bundle
    lines: list[FoundLine]
    head: Fields | None = None  # from a row or a document that has its number, but no line
    lacks_its_number: bool = False  # although the other orders of its bundle have one
    strays: Sequence[Stray] = ()


def orders_in(bundle: Bundle, checker: BatchChecker, scratch: IO[bytes]) -> Iterator[FoundOrder]:
    """At least one."""
    sorter = _Sorter(bundle, checker, scratch)
    for enclosure, section in bundle.sections:
        sorter.take(enclosure, section)
    return sorter.orders()


class _Sorter:
    """Each mapping is by the order's number, which is empty where there is none."""

    def __init__(self, bundle: Bundle, checker: BatchChecker, scratch: IO[bytes]) -> None:
        self._bundle, self._checker, self._scratch = bundle, checker, scratch
        self._spools: dict[str, list[Spool[FoundLine]]] = defaultdict(list)
        self._in_turn: list[Spool[FoundLine]] = []
        self._heads: dict[str, Fields] = {}
        self._strays: dict[str, list[Stray]] = defaultdict(list)
        self._pages = PageCounts(checker.rulebook)
        self._has_row_without_number = False  # above those of its table that have one

    def take(self, enclosure: Enclosure, section: Section) -> None:
        numbers = []
        for number, own in groupby(self._numbered(section.entries, enclosure), lambda one: one[0]):
            spools = self._spools[number]  # first, or a later order without lines would overtake this one
            spools.append(_put_aside((found for _, found in own), self._scratch))
            self._in_turn.append(spools[-1])
            numbers.append(number)
        self._has_row_without_number |= "" in numbers and len(numbers) > 1
        if not numbers:
            self._heads.setdefault(_number_in(head := section.head()), head)

    def orders(self) -> Iterator[FoundOrder]:
        """Lines without a number belong to the only order that has one."""
        bundle, checker, spools, strays = self._bundle, self._checker, self._spools, self._strays
        empty = [number for number in self._heads if not _is_among(number, spools)]
        of_all = not_among(strays.pop("", ()), (one.line for spool in self._in_turn for one in spool), checker)
        of_all += self._pages.strays()
        numbers = [number for number in spools if number]
        if len(numbers) < 2 and not self._has_row_without_number and (spools or not empty):
            if empty and spools and not numbers:  # the head stands on a sheet of its own
                numbers = [empty.pop(0)]
            spools = {next(iter(numbers), "only"): self._in_turn}
        for number in (*spools, *empty):
            lines = [found for spool in spools.get(number, ()) for found in spool]
            own = not_among(strays.pop(number, ()), (one.line for one in lines), checker)
            head = self._heads.get(number) if number else None
            yield FoundOrder(bundle, lines, head, lacks_its_number=not number, strays=own + of_all)

    def _numbered(self, entries: Iterable[Entry], enclosure: Enclosure) -> Iterator[tuple[str, FoundLine]]:
        """An export may give the number only in an order's first row. A stray counts for the orders on either side."""
        number, waiting = "", list[Stray]()
        for _, of_item in groupby(entries, _item_of):
            before, lines, filled_cells = number, list[Line](), 0
            for entry in of_item:
                lines += entry.lines
                filled_cells += sum(map(bool, entry.row.cells))
                if not any(line.is_ordered for line in entry.lines):
                    waiting += strays_in(entry.row, self._checker.rulebook)
                    self._pages.take(enclosure, entry.row)
            head = lines[0].order_fields if lines else {}
            if len(lines) > 1 or (lines and not lines[0].is_ordered):
                lines = _with_all_changes(_one_for_each_article(lines, self._checker), lines)
            if lines:
                number = _number_in(head) if "number" in head else number
            elif filled_cells > 1 and _has_another_number(head, before):
                number = _number_in(head)
                self._heads.setdefault(number, head)
                self._spools.setdefault(number, [])
            if waiting and (lines or number != before):
                for either in {before or number, number}:
                    self._strays[either] += waiting
                waiting = []
            for line in lines:
                yield number, FoundLine(line, enclosure, len(lines) > 1 and "quantity" in line.fields)
        self._strays[number] += waiting


def _item_of(entry: Entry) -> object:
    """Entries that belong together have the same."""
    if not entry.lines:
        return None
    return entry.lines[0].place if entry.lines[0].item is None else entry.lines[0].item


def _has_another_number(head: Fields, before: str) -> bool:
    """Of a row without a line. "501 TOTAL" is none."""
    is_a_subtotal = before and re.fullmatch(rf"\D*{before}\D*", _number_in(head))
    return may_be_a_number(text_of(head.get("number", ""))) and not is_a_subtotal


def _is_among(number: str, numbers: Collection[str]) -> bool:
    """A mail may call order BE-26-4711 just 4711. No number at all is among any."""
    pairs = (sorted([number, other], key=len) for other in numbers if other)
    return not number or number in numbers or any(re.search(rf"(?<!\d){short}(?!\d)", long) for short, long in pairs)


def _number_in(head: Fields) -> str:
    """As it is compared. 1-23 is not 12-3."""
    return plain_name(_BETWEEN_DIGITS.sub("x", text_of(head.get("number", ""))))


def _put_aside(lines: Iterator[FoundLine], scratch: IO[bytes]) -> Spool[FoundLine]:
    spool = Spool(scratch, FoundLine)
    while batch := list(islice(lines, _BATCH_LINES)):
        spool.add(batch)
    return spool


def _one_for_each_article(lines: list[Line], checker: BatchChecker) -> list[Line]:
    """An item may name its article in several cells, beside the customer's own number. A title names none."""
    by_article: dict[str, CheckedLine] = {}
    for line in lines:
        checked = check_line(checker, line)
        name = article_in(checker, line, checked.context) or (line.text.strip() if checked.result.errors else None)
        if name is not None and (
            name not in by_article or len(checked.result.errors) > len(by_article[name].result.errors)
        ):
            by_article[name] = checked
    return [one.line for one in by_article.values()] or [line for line in lines if line.is_ordered][:1]


def _with_all_changes(kept: list[Line], of_item: list[Line]) -> list[Line]:
    """An edit in any row of an item is a change to its line."""
    cells = list(dict.fromkeys(cell for line in of_item if line.change for cell in line.change.cells))
    if not cells:
        return kept
    return [replace(line, change=(line.change or Change((), line))._replace(cells=cells)) for line in kept]
