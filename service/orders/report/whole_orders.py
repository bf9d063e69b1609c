"""Whole orders as JSON, as flat CSV, as text and as replies. Each goes out as soon as it is checked."""

import codecs
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain

from ...base.explanation_text import explanation_lines
from ...base.language import Text, excerpt, printable, show
from ...base.replies import Reply
from ...base.result_text import render, render_findings, render_verdict
from ...base.results import Order, OrderLine, Summary, Verdict
from ...batch import BatchChecker
from ...rulebook.field_labels import own_fields
from ..whole.verdict import CheckedOrder
from .annotated import in_one_cell
from .batch import streamed_json
from .csv_file import csv_row
from .reply import reply_to_order

_COLUMNS = (
    *("file", "order_number", "customer", "order_date", "currency", "order_verdict"),
    *("id", "place", "article", "code", "quantity", "unit", "unit_price", "delivery_date"),
    *("verdict", "errors", "suggestion", "catalogue_version"),
)
_NUMBERED = Text("order {number}")
_UNNAMED = Text("The order")
_SUMMARY = Text("Orders: {total}. Valid: {valid}, on request: {on_request}, invalid: {invalid}.")


@dataclass(kw_only=True)
class Orders(Reply):
    orders: Sequence[Order] = ()
    summary: Summary  # it counts orders
    verdict: Verdict  # the gravest
    catalogue_version: str


class OrdersReport:
    def __init__(self, orders: Iterable[CheckedOrder], checker: BatchChecker) -> None:
        self.summary = Summary()  # complete once the pieces have gone by
        self._checker, self._rulebook, self._lang = checker, checker.rulebook, checker.lang
        self._checked = self._counted(orders)
        self._orders = (one.order for one in self._checked)

    def pieces(self, format_: str, *, colour: bool = False) -> Iterator[bytes]:
        if format_ == "text":
            return self._text(colour)
        return {"json": self._json, "csv": self._csv, "reply": self._replies}[format_]()

    def _counted(self, orders: Iterable[CheckedOrder]) -> Iterator[CheckedOrder]:
        for one in orders:
            self.summary.add(one.order)
            yield one

    def _json(self) -> Iterator[bytes]:
        rest = partial(Orders, summary=self.summary, catalogue_version=self._rulebook.version)
        return streamed_json("orders", self._orders, lambda: rest(verdict=self.summary.verdict))

    def _csv(self) -> Iterator[bytes]:
        own, version = own_fields(self._rulebook), self._rulebook.version
        names = [one.name for one in own]
        headings = [f"{one.of}_{one.name}" if [*_COLUMNS, *names].count(one.name) > 1 else one.name for one in own]
        yield codecs.BOM_UTF8 + csv_row([*_COLUMNS, *headings])
        for order in self._orders:
            head = [order.file, *map(order.order.get, ("number", "customer", "date", "currency")), order.verdict]
            lines: Sequence[OrderLine | None] = order.lines
            for line in lines or [None]:
                fields = {"order": order.order, "line": (line and line.result.line) or {}}
                cells = _cells_of(line, order) if line else _cells_without_line(order)
                yield csv_row([*head, *cells, version, *(fields[one.of].get(one.name) for one in own)])

    def _text(self, colour: bool) -> Iterator[bytes]:
        lang = self._lang
        for order in self._orders:
            yield f"{self._heading(order)}: {render_verdict(order.verdict, lang, colour=colour)}\n".encode(
                errors="replace"
            )
            shown = [*render_findings(order.errors, order.notices, order.verdict, lang, colour=colour)]
            shown += explanation_lines(order.explanation or [], lang)
            for line in (one for one in order.lines if one.result.errors):
                brief = replace(line.result, part=None, item=None, notices=[])
                text = render(brief, lang, f"{printable(line.place)}: ", colour=colour)
                shown += [f"  {one}" for one in text.splitlines()]
            yield "".join(f"{one}\n" for one in shown).encode(errors="replace")
        yield f"{_SUMMARY.to(lang, **vars(self.summary))}\n".encode()

    def _heading(self, order: Order) -> str:
        number, customer = order.order.get("number"), order.order.get("customer") or order.order.get("sender")
        name = _NUMBERED.to(self._lang, number=excerpt(str(number))) if number else order.file and order.place
        named = [order.file, name, customer and excerpt(str(customer), 60)]
        return printable(show([one for one in named if one], self._lang)) or _UNNAMED.to(self._lang)

    def _replies(self) -> Iterator[bytes]:
        """Where there are several, a line above each says to which order it answers."""
        first, second = next(self._checked, None), next(self._checked, None)
        for at, checked in enumerate(chain(filter(None, [first, second]), self._checked)):
            if second:
                yield (b"\n" if at else b"") + f"==> {self._heading(checked.order)} <==\n".encode(errors="replace")
            yield from reply_to_order(checked, self._checker)


def _cells_of(line: OrderLine, order: Order) -> list[object]:
    """The order's own errors stand in each row, so that every row says why its order is held."""
    result = line.result
    figures = map((result.line or {}).get, ("quantity", "unit", "unit_price", "delivery_date"))
    suggestion = result.suggestions[0].code if result.suggestions else None
    errors = in_one_cell(result.errors + order.errors)
    return [line.id, line.place, line.article, result.code, *figures, result.verdict, errors, suggestion]


def _cells_without_line(order: Order) -> list[object]:
    cells = {"place": order.place, "errors": in_one_cell(order.errors)}
    return [cells.get(name) for name in _COLUMNS[_COLUMNS.index("id") : -1]]
