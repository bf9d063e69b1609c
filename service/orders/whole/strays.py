"""Notices what a file says outside its lines, and that may be ordered or undo the order."""

from collections.abc import Iterable, Iterator
from itertools import takewhile
from typing import NamedTuple

from ...base.language import Text, excerpt
from ...batch import BatchChecker
from ...rulebook.items import Items
from ...rulebook.rulebook import Rulebook
from ..check import article_in, context_of
from ..model import Line
from ..read.rows import Row
from ..understand.fields.wording import wording_of

AS_BEFORE = Text("“{text}” refers to an earlier order. Check what is meant.")
_LOST_ARTICLE = Text("{articles} is named, but in no line that we read. Check whether it is ordered.")
_OTHER_TITLE = Text("“{text}” suggests that this is no new order. Read it by hand.")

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
    for cell in () if row.marks and row.marks.quoted else filter(None, map(str.strip, row.cells)):
        if wording.is_another_title(cell):
            yield Stray(_OTHER_TITLE.fill(text=excerpt(cell)))
        elif wording.orders_as_before(cell, in_addition=True):
            yield Stray(AS_BEFORE.fill(text=excerpt(cell, 200)))


def not_among(strays: Iterable[Stray], lines: Iterable[Line], checker: BatchChecker) -> list[Stray]:
    """Of those without an article, one is enough."""
    left = {one.article: one for one in strays}
    for line in takewhile(lambda _: any(left), lines):
        own = article_in(checker, line, context_of(line, checker.context))
        for article in filter(None, (own, *articles_named_by(checker.rulebook.items, line))):
            left.pop(article, None)
    return list(left.values())
