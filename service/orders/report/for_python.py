"""Checked lines and orders for Python. Each has a result of its own, which the caller may change."""

import copy
import os
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace
from pathlib import Path

from ...base.errors import InputError
from ...base.language import Text
from ...base.requests.context import Context
from ...base.requests.coupling import BatchRequest
from ...base.requests.order_file import FileOptions
from ...base.requests.records import load
from ...base.results import Hub, Order, OrderLine, Part, Result
from ...batch import BatchChecker
from ...rulebook.rulebook import Rulebook
from ..files import File, open_order, require_a_file
from ..inbox import files_below
from ..whole.sources import order_of_batch, orders_of_file, orders_of_files
from ..whole.verdict import CheckedOrder

_EMPTY_FOLDER = Text("The folder holds no files.")


def order_lines(file: File, checker: BatchChecker, options: FileOptions) -> Iterator[OrderLine]:
    with open_order(file, checker, options) as files:
        for _, checked in files.lines():
            place, result = checked.line.place, _own_copy(checked.with_fields())
            in_words = place.in_words(checker.lang)
            yield OrderLine(place.sheet, place.row, place.letters, result, in_words, checked.line.id, which=place.which)


def whole_orders(source: File | Mapping[str, object], rulebook: Rulebook, context: Context) -> Iterator[Order]:
    for order, *_ in _orders_of(source, rulebook, context):
        yield replace(order, lines=[replace(line, result=_own_copy(line.result)) for line in order.lines])


def _orders_of(source: File | Mapping[str, object], rulebook: Rulebook, context: Context) -> Iterable[CheckedOrder]:
    if isinstance(source, Mapping):
        return [order_of_batch(load(BatchRequest, source, rulebook.vocabulary), rulebook, context)]
    require_a_file(source)
    checker = BatchChecker(rulebook, context)
    if isinstance(source, str | os.PathLike):
        paths = list(files_below(Path(source))) if Path(source).is_dir() else [Path(source)]
        if not paths:
            raise InputError([("file", _EMPTY_FOLDER)])
        return orders_of_files({str(path): path for path in paths}, checker, FileOptions())
    name = getattr(source, "name", None)
    return orders_of_file(source, name if isinstance(name, str) else None, checker, FileOptions())


def _own_copy(result: Result) -> Result:
    """Lines with the same text share a result. copy.deepcopy takes longer than checking the code anew."""
    own = Result(**vars(result))
    own.errors = [replace(one, allowed=copy.copy(one.allowed)) for one in own.errors]
    own.notices = [replace(one, allowed=copy.copy(one.allowed)) for one in own.notices]
    own.suggestions = [replace(one, cautions=list(one.cautions)) for one in own.suggestions]
    own.duty, own.item = own.duty and copy.deepcopy(own.duty), own.item and dict(own.item)
    if own.part:
        part = own.part = Part(**vars(own.part))
        part.d1, part.d2, part.suspect_figures = Hub(**vars(part.d1)), Hub(**vars(part.d2)), list(part.suspect_figures)
    return own
