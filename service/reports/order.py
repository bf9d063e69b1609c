"""A checked order file in each format."""

from collections.abc import Callable, Iterator

from ..base.language import Lang, Text, excerpt
from ..base.results import Result
from ..orders.reading import Line, Order
from .batch import batch_json
from .spreadsheet import annotated_csv
from .text import render

Check = Callable[[str], Result]

_ROW = Text("row {row}: ", "{row} 行目: ")
_READ = Text(
    "Read column {column} from row {first_row}{where}.", "{column} 列を {first_row} 行目から読みました{where}。"
)
_SKIPPED = Text(
    "Not read (hidden, or without codes): {sheets}.", "読み込んでいないシート（非表示、型式なし）: {sheets}。"
)


def order_json(order: Order, check: Check) -> Iterator[bytes]:
    results = (
        ({"id": None, "row": line.row.number, "sheet": line.layout.sheet.name}, result)
        for line, result in _data(order, check)
    )
    return batch_json(results, source=order.describe())


def order_csv(order: Order, check: Check) -> Iterator[bytes]:
    return annotated_csv(order, ((line, None if line.code is None else check(line.code)) for line in order.lines()))


def order_text(order: Order, check: Check, lang: Lang) -> Iterator[bytes]:
    """Only the rows that need a look: faults and notices."""
    for table in order.describe()["tables"]:
        where = f" ({excerpt(table['sheet'] or order.encoding or '')})"
        yield f"{_READ.to(lang, where=where, **table)}\n".encode()
    if order.skipped_sheets:
        yield f"{_SKIPPED.to(lang, sheets=[excerpt(name) for name in order.skipped_sheets])}\n".encode()
    for line, result in _data(order, check):
        if result.errors or result.notices:
            sheet = f"{excerpt(line.layout.sheet.name or '')}, " if len(order.layouts) > 1 else ""
            yield render(result, lang, sheet + _ROW.to(lang, row=line.row.number)).encode()


def _data(order: Order, check: Check) -> Iterator[tuple[Line, Result]]:
    return ((line, check(line.code)) for line in order.lines() if line.code is not None)
