"""A checked order file for Python."""

import copy
from collections.abc import Iterator
from dataclasses import replace

from ...base.requests.order_file import FileOptions
from ...base.results import Hub, OrderLine, Part, Result
from ...batch import BatchChecker
from ..files import File, open_order


def order_lines(file: File, checker: BatchChecker, options: FileOptions) -> Iterator[OrderLine]:
    """Each has a result of its own, which the caller may change."""
    with open_order(file, checker, options) as files:
        for _, checked in files.lines():
            place, result = checked.line.place, _own_copy(checked.with_fields())
            yield OrderLine(
                place.sheet, place.row, place.letters, result, place.in_words(checker.lang), checked.line.id
            )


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
