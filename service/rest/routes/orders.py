"""The route that checks whole orders."""

from collections.abc import Iterable

from flask import Response

from ...base.errors import InputError
from ...base.language import Text
from ...base.requests.context import Context
from ...base.requests.coupling import BatchRequest
from ...base.requests.order_file import FileOptions
from ...base.requests.records import load
from ...base.results import Order
from ...batch import BatchChecker
from ...orders.report.whole_orders import Orders, OrdersReport
from ...orders.whole.sources import order_of_batch, orders_of_file
from ..calls import Call
from ..parameters import JSON, wanted_format
from ..queries import EXAMPLE_CODE, OrdersQuery
from ..replies import long_reply
from ..routing import Routes

_ONLY_WITH_A_FILE = Text("This parameter goes with a file, not with a JSON body.")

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
    format_ = call.query.format or wanted_format(call.request, ["csv", "text"])
    orders = map(call.record_order, _orders(call))
    return long_reply(OrdersReport(orders, call.rulebook, call.lang).pieces(format_), format_)


def _orders(call: Call) -> Iterable[Order]:
    query: OrdersQuery = call.query
    context = Context(call.lang, mixed=True, explain=bool(query.explain), order=query.order)
    if call.file is None:
        if misplaced := [name for name in ("edits", "encoding", "delimiter") if getattr(query, name)]:
            raise InputError([(misplaced[0], _ONLY_WITH_A_FILE)])
        return [order_of_batch(call.batch(), call.rulebook, context, call.record)]
    options = load(FileOptions, {"encoding": query.encoding, "delimiter": query.delimiter}, call.rulebook.vocabulary)
    options.edits = query.edits
    checker = BatchChecker(call.rulebook, context, call.record)
    return orders_of_file(call.file, call.file_name, checker, options, limited=True)
