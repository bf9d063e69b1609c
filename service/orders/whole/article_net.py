"""Notices a listed article that a file names outside its lines, as when its row was taken for freight."""

from collections.abc import Iterable, Iterator
from itertools import takewhile

from ...batch import BatchChecker
from ...rulebook.items import Items
from ..check import article_in, context_of
from ..model import Entry, Line

_SHORTEST_NUMBER = 5  # digits, of an item number among words. A shorter one may be a quantity or a price


def articles_named_by(items: Items, line: Line) -> Iterator[str]:
    return _articles_in(items, f"{line.clause or line.text};{line.words};{line.fields.get('article', '')}")


def _articles_in(items: Items, text: str) -> Iterator[str]:
    for number, code in items.among_words(text):
        if not number.isalpha() and (not number.isdigit() or len(number) >= _SHORTEST_NUMBER):
            yield code


class ArticleNet:
    def __init__(self, checker: BatchChecker) -> None:
        self._checker, self._items = checker, checker.rulebook.items
        self._outside: dict[str, None] = {}

    def take(self, entry: Entry) -> Entry:
        if not any(line.is_ordered for line in entry.lines):
            self._outside |= dict.fromkeys(_articles_in(self._items, ";".join(entry.row.cells)))
        return entry

    def lost(self, lines: Iterable[Line]) -> list[str]:
        checker, left = self._checker, dict(self._outside)
        for line in takewhile(lambda _: left, lines):
            for code in (
                article_in(checker, line, context_of(line, checker.context)),
                *articles_named_by(self._items, line),
            ):
                left.pop(code or "", None)
        return list(left)
