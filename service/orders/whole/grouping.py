"""Sorts the lines of a bundle into its orders. They wait in a scratch file, so only one order is in memory."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, islice
from typing import IO, NamedTuple

from ...base.requests.coupling import Item
from ...base.requests.line import text_of
from ...batch import BatchChecker
from ...rulebook.customers import plain_name
from ..check import CheckedLine, article_in, check_line
from ..model import Bundle, Enclosure, Entry, Line
from ..understand.spool import Spool
from .article_net import ArticleNet

_BATCH_LINES = 256


class FoundLine(NamedTuple):
    line: Line
    enclosure: Enclosure = Enclosure()
    shares_its_figures: bool = False  # with another article
    wishes: Item | None = None  # of a line that came as JSON, such as its duty


class FoundOrder(NamedTuple):
    bundle: Bundle
    lines: list[FoundLine]
    lacks_its_number: bool = False  # although the other orders of its bundle have one
    lost_articles: Sequence[str] = ()  # that the user lists and its bundle names, but in no line


def orders_in(bundle: Bundle, checker: BatchChecker, scratch: IO[bytes]) -> Iterator[FoundOrder]:
    """At least one. Lines without a number belong to the only order that has one."""
    spools: dict[str, list[Spool[FoundLine]]] = {}  # by the order's number
    in_turn: list[Spool[FoundLine]] = []
    net = ArticleNet(checker)
    for enclosure, section in bundle.sections:
        lines = _ordered_lines(map(net.take, section.entries), enclosure, checker)
        for number, own in groupby(_numbered(lines), lambda one: one[0]):
            in_turn.append(_put_aside((found for _, found in own), scratch))
            spools.setdefault(number, []).append(in_turn[-1])
    if len(spools.keys() - {""}) < 2:
        spools = {"only": in_turn}
    lost = net.lost(found.line for spool in in_turn for found in spool)
    for number, own_spools in spools.items():
        yield FoundOrder(bundle, [found for spool in own_spools for found in spool], not number, lost)


def _put_aside(lines: Iterator[FoundLine], scratch: IO[bytes]) -> Spool[FoundLine]:
    spool = Spool(scratch, FoundLine)
    while batch := list(islice(lines, _BATCH_LINES)):
        spool.add(batch)
    return spool


def _numbered(lines: Iterable[FoundLine]) -> Iterator[tuple[str, FoundLine]]:
    """An export may give the number only in an order's first row."""
    number = ""
    for found in lines:
        stated = found.line.order_fields.get("number")
        number = plain_name(text_of(stated)) if stated else number
        yield number, found


def _ordered_lines(entries: Iterable[Entry], enclosure: Enclosure, checker: BatchChecker) -> Iterator[FoundLine]:
    lines = (line for entry in entries for line in entry.lines)
    for _, of_item in groupby(lines, lambda line: line.place if line.item is None else line.item):
        own = list(of_item)
        if len(own) > 1 or not own[0].is_ordered:
            own = _one_for_each_article(own, checker)
        for line in own:
            yield FoundLine(line, enclosure, shares_its_figures=len(own) > 1 and "quantity" in line.fields)


def _one_for_each_article(lines: list[Line], checker: BatchChecker) -> list[Line]:
    """An item may name its article in several cells, beside the customer's own number. A title names none."""
    by_article: dict[str, CheckedLine] = {}
    for line in lines:
        checked = check_line(checker, line)
        name = article_in(checker, line, checked.context) or (line.text.strip() if checked.result.errors else None)
        if name is not None and (
            name not in by_article or len(checked.result.errors) > len(by_article[name].result.errors)
        ):
            by_article[name] = checked
    return [one.line for one in by_article.values()] or [line for line in lines if line.is_ordered][:1]
