"""Notices what a file says outside its lines, and that may be ordered or undo the order."""

import re
from collections.abc import Iterable, Iterator
from itertools import takewhile
from typing import NamedTuple

from ...base.language import Text, excerpt
from ...batch import BatchChecker
from ...rulebook.items import Items
from ...rulebook.rulebook import Rulebook, once_per_rulebook
from ..check import article_in, context_of
from ..model import Enclosure, Line
from ..read.rows import Row
from ..understand.fields.sum_labels import sum_labels_of
from ..understand.fields.wording import wording_of

AS_BEFORE = Text("“{text}” refers to an earlier order. Check what is meant.")
DISCOUNT = Text("The order has a discount (“{text}”), but its prices were checked without it. Check them by hand.")
NOT_UNDERSTOOD = Text("This may bear on the order, and was not checked: “{text}”")
_LOST_ARTICLE = Text("{articles} is named, but in no line that we read. Check whether it is ordered.")
_PAGES_MISSING = Text("The last page that we found is page {number} of {count}. Ask for the rest.")
_OTHER_TITLE = Text("“{text}” suggests that this is no new order. Read it by hand.")

MONEY = ("unit_price", "amount")
_TAKEN_OFF = re.compile(r"(?:(?<!\S)[-−▲△][€$£¥]?[\d.,]+[.,]\d{2,3}|^[-−▲△]\d+)(?: ?[A-Z€円]{1,3})?$")
_SHORTEST_NUMBER = 5  # digits, of an item number among words. A shorter one may be a quantity or a price


class Stray(NamedTuple):
    reason: Text
    article: str | None = None  # then it is no stray if a line has that


def articles_named_by(items: Items, line: Line) -> Iterator[str]:
    return _articles_in(items, f"{line.clause or line.text};{line.words};{line.fields.get('article', '')}")


def _articles_in(items: Items, text: str) -> Iterator[str]:
    for number, code in items.among_words(text):
        if not number.isalpha() and (not number.isdigit() or len(number) >= _SHORTEST_NUMBER):
            yield code


def strays_in(row: Row, rulebook: Rulebook) -> Iterator[Stray]:
    """Of a row that orders nothing, as far as we can tell. It may have been taken for freight."""
    wording = wording_of(rulebook)
    for article in _articles_in(rulebook.items, ";".join(row.cells)):
        yield Stray(_LOST_ARTICLE.fill(articles=excerpt(article)), article)
    text = "  ".join(filter(None, row.cells))
    is_taken_off = any(_TAKEN_OFF.search(cell.strip()[-30:]) for cell in row.cells)
    if is_taken_off and checks_prices(rulebook) and not sum_labels_of(rulebook).label_in(text):
        yield Stray(DISCOUNT.fill(text=excerpt(text, 80)))  # one with a label that we know has been read
    for cell in () if row.marks and row.marks.quoted else filter(None, map(str.strip, row.cells)):
        if wording.is_another_title(cell) or wording.has(cell, "not_new"):
            yield Stray(_OTHER_TITLE.fill(text=excerpt(cell, 200)))
        elif wording.orders_as_before(cell, in_addition=True):
            yield Stray(AS_BEFORE.fill(text=excerpt(cell, 200)))
        elif wording.speaks_of_the_goods(cell):
            yield Stray(NOT_UNDERSTOOD.fill(text=excerpt(cell, 200)))


def not_among(strays: Iterable[Stray], lines: Iterable[Line], checker: BatchChecker) -> list[Stray]:
    """Of those without an article, one is enough."""
    left = {one.article: one for one in strays}
    for line in takewhile(lambda _: any(left), lines):
        own = article_in(checker, line, context_of(line, checker.context))
        for article in filter(None, (own, *articles_named_by(checker.rulebook.items, line))):
            left.pop(article, None)
    return list(left.values())


@once_per_rulebook
def checks_prices(rulebook: Rulebook) -> bool:
    programs = rulebook.programs.line, rulebook.programs.order
    return any(read.attribute in MONEY for program in programs for read in program.reads)


class PageCounts:
    """Notices that a document ends before its last page."""

    def __init__(self, rulebook: Rulebook) -> None:
        self._wording = wording_of(rulebook)
        self._highest: dict[tuple[Enclosure, int], int] = {}  # by the count of pages

    def take(self, enclosure: Enclosure, row: Row) -> None:
        for number, count in self._wording.pages_in(" ".join(row.cells)):
            self._highest[enclosure, count] = max(number, self._highest.get((enclosure, count), 0))

    def strays(self) -> Iterator[Stray]:
        for (_, count), number in self._highest.items():
            if number < count:
                yield Stray(_PAGES_MISSING.fill(number=number, count=count))
