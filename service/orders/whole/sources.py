"""The orders in a file, in many files, or in a batch's body. They are checked as they are asked for."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack

from ...base.errors import InputError, TooLargeError
from ...base.language import Text
from ...base.requests.context import Context
from ...base.requests.coupling import BatchItem, BatchRequest
from ...base.requests.line import Fields
from ...base.requests.order_file import FileOptions
from ...batch import BatchChecker, Observer
from ...rulebook.rulebook import Rulebook
from ..files import File, OrderFiles, cause_of, open_order, scratch_file
from ..model import Bundle, Line, Place
from ..understand.order import unreadable_order
from .doubts import figures_in
from .grouping import FoundLine, FoundOrder, orders_in
from .verdict import CheckedOrder, OrderChecker

Heads = Mapping[int, Fields]  # by an order's index in its file, the fields that a person has given it

_LINE = Text("line {row}")


def orders_of_files(
    files: Mapping[str, File], checker: BatchChecker, options: FileOptions, on_file: Callable[[], None] | None = None
) -> Iterator[CheckedOrder]:
    """By their names. Only one is open at a time."""
    for name, file in files.items():
        yield from orders_of_file(file, name, checker, options)
        if on_file:
            on_file()


def orders_of_file(
    file: File,
    name: str | None,
    checker: BatchChecker,
    options: FileOptions,
    *,
    limited: bool = False,
    heads: Heads | None = None,
) -> Iterator[CheckedOrder]:
    """At least one. With `limited`, a file past the limits on an upload is refused."""
    with ExitStack() as cleanup:
        try:
            opened = cleanup.enter_context(open_order(file, checker, options, limited=limited))
        except (InputError, OSError) as error:
            is_of_options = options.edits or options.column or options.sheet
            if is_of_options or (limited and isinstance(error, TooLargeError | OSError)):
                raise
            opened = OrderFiles([unreadable_order(cause_of(error))], checker)
        yield from orders_among(opened, name, heads)


def orders_among(opened: OrderFiles, name: str | None = None, heads: Heads | None = None) -> Iterator[CheckedOrder]:
    order_checker = OrderChecker(opened.checker, name, opened.decisions)
    with scratch_file() as scratch:
        every = (found for bundle in opened.bundles() for found in orders_in(bundle, opened.checker, scratch))
        for index, found in enumerate(every):
            yield order_checker.check(found, (heads or {}).get(index))


def orders_read_again(opened: OrderFiles, heads: Heads | None = None) -> Iterator[CheckedOrder]:
    """Of one file, whose lines stay to be had."""
    assert opened.read_again
    checker = BatchChecker(opened.checker.rulebook, opened.checker.context._replace(mixed=True))
    return orders_among(opened.read_again(checker), heads=heads)


def order_of_batch(
    batch: BatchRequest, rulebook: Rulebook, request: Context, observe: Observer | None = None
) -> CheckedOrder:
    context = request._replace(order={**(request.order or {}), **(batch.order or {})})
    checker = BatchChecker(rulebook, context, observe)
    lines = [
        FoundLine(_line_of(item, number, checker), request_item=item) for number, item in enumerate(batch.items, 1)
    ]
    return OrderChecker(checker, None).check(FoundOrder(Bundle(Place(None, None, None, ())), lines))


def _line_of(item: BatchItem, number: int, checker: BatchChecker) -> Line:
    """An ERP may have one article for all couplings, and the code in its words."""
    fields = dict(item.line or {})
    fields |= {name.partition(".")[2]: value for name, value in figures_in(fields).fields.items()}
    text, words, article = item.text(mixed=True), str(fields.get("text", "")), str(fields.get("article", ""))

    def is_known(name: str) -> bool:
        return checker.scan(name).concerns_us or checker.article_of(name, checker.context, "") is not None

    if checker.scan(words).concerns_us and not is_known(text):
        text, words = words, text
    elif article and not is_known(text) and is_known(article):
        text, words = article, f"{text}\n{words}".strip()
    other_names = [article] if checker.scan(article).holds_whole_code else []
    place = Place(None, number, None, [_LINE])
    return Line(place, text, words, fields, is_listed=True, id=item.id, other_names=other_names)
