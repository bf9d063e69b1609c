"""A file's rows with the results that they have in their whole orders, as the page shows them."""

from dataclasses import dataclass

from ...base.language import show
from ...base.results import Finding, Result, Verdict
from ...rulebook.field_labels import label_of
from ..check import CheckedLine
from ..files import OrderFiles
from ..model import Address
from ..whole.sources import Heads, orders_read_again


@dataclass
class OrderHead:
    """A whole order without its lines."""

    place: str
    order: dict[str, object]
    verdict: Verdict
    errors: list[Finding]
    notices: list[Finding]


@dataclass
class FieldLabel:
    """A field of a line or an order, such as `order.customer`."""

    field: str
    label: str
    type: str


class WholeFile:
    """The checked orders of a file, and their lines by address."""

    def __init__(self, files: OrderFiles, heads: Heads | None) -> None:
        self._checker = files.checker
        self.orders: list[OrderHead] = []
        self.index_of: dict[Address, int] = {}  # of each line's order
        self.lines: dict[Address, CheckedLine] = {}
        for index, (order, lines, _) in enumerate(orders_read_again(files, heads)):
            self.orders.append(OrderHead(order.place, order.order, order.verdict, order.errors, order.notices))
            for one in lines:
                self.index_of[one.line.place.address], self.lines[one.line.place.address] = index, one

    @property
    def results(self) -> dict[Address, Result]:
        return {address: one.result for address, one in self.lines.items()}

    def fields(self) -> list[FieldLabel]:
        rulebook, lang = self._checker.rulebook, self._checker.lang
        types = {one.full_name: one.type for one in rulebook.vocabulary.line_fields}
        return [FieldLabel(name, show(label_of(rulebook, name), lang), kind) for name, kind in types.items()]
