"""The route that checks whole orders."""

from collections.abc import Iterator

from flask import Response

from ...base.errors import InputError
from ...base.language import Text
from ...base.requests.context import Context
from ...base.requests.coupling import BatchRequest
from ...base.requests.order_file import FileOptions
from ...base.requests.records import load
from ...batch import BatchChecker
from ...orders.report.whole_orders import Orders, OrdersReport
from ...orders.whole.sources import order_of_batch, orders_of_file
from ...orders.whole.verdict import CheckedOrder
from ..calls import Call
from ..parameters import JSON, wanted_format
from ..queries import EXAMPLE_CODE, OrdersQuery
from ..replies import long_reply
from ..routing import Routes

_ONLY_WITH_A_FILE = Text("This parameter goes with a file, not with a JSON body.")
_NO_SUCH_ORDER = Text("The file does not hold that many orders. The first is 0.")
_HOW_TO_READ = ("column", "sheet", "encoding", "delimiter")

routes = Routes("check")


@routes.add(
    "POST",
    "/v1/validate/orders",
    "validateOrders",
    query=OrdersQuery,
    body=BatchRequest,
    takes_file=True,
    example={"order": {"number": "4711"}, "items": [{"id": "10", "code": EXAMPLE_CODE, "line": {"quantity": 2}}]},
    replies={JSON: Orders, "text/csv": None, "text/plain": None},
)
def validate_orders(call: Call) -> Response:
    """Give each order one verdict: those in a file, or the one in a batch's body"""
    query: OrdersQuery = call.query
    format_ = query.format or wanted_format(call.request, ["csv", "text"])
    context = Context(call.lang, mixed=True, explain=bool(query.explain), order=query.order)
    checker = BatchChecker(call.rulebook, context, call.record)
    return long_reply(OrdersReport(_recorded(call, _orders(call, checker)), checker).pieces(format_), format_)


def _orders(call: Call, checker: BatchChecker) -> Iterator[CheckedOrder]:
    query: OrdersQuery = call.query
    if call.file is None:
        for name in ("edits", "heads", "order_index", *_HOW_TO_READ):
            if getattr(query, name):
                raise InputError([(name, _ONLY_WITH_A_FILE)])
        yield order_of_batch(call.batch(), call.rulebook, checker.context, call.record)
        return
    options = load(FileOptions, {name: getattr(query, name) for name in _HOW_TO_READ}, call.rulebook.vocabulary)
    options.edits = query.edits
    orders = orders_of_file(call.file, call.file_name, checker, options, limited=True, heads=query.heads)
    if query.order_index is None:
        yield from orders
    elif chosen := next((one for index, one in enumerate(orders) if index == query.order_index), None):
        yield chosen
    else:
        raise InputError([("order_index", _NO_SUCH_ORDER)])


def _recorded(call: Call, orders: Iterator[CheckedOrder]) -> Iterator[CheckedOrder]:
    for one in orders:
        call.record_order(one.order)
        yield one
