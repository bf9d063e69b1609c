"""A mail may hold one order twice, as a PDF and as XML. It counts once, if the two agree."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from ...base.requests.line import Fields, Unclear, text_of
from ...batch import BatchChecker
from ...rulebook.customers import plain_name
from ...rulebook.fixed_rules import OUTSIDE_CELLS, VALUE_UNCLEAR
from ..check import article_in, check_line
from ..model import Enclosure
from .grouping import FoundLine

_COMPARED = ("quantity", "unit_price", "delivery_date")
_SAME_PRICE = 0.0051
_MOST_COMPARED = 50  # enclosures. The copy of a later one is a rival, and holds the order


class Counted(NamedTuple):
    lines: list[FoundLine]
    copies: list[FoundLine]  # that are left out
    has_rivals: bool = False  # two enclosures order the same, but are no copies of each other


class _Seen(NamedTuple):
    found: FoundLine
    article: str | None
    faults: int  # that do not come from how well it was read

    @property
    def figures(self) -> Fields:
        fields = self.found.line.fields
        return {name: fields[name] for name in _COMPARED if name in fields and not isinstance(fields[name], Unclear)}


def counted_once(lines: list[FoundLine], checker: BatchChecker) -> Counted:
    if len({one.enclosure for one in lines}) < 2 and not any(map(_is_aside, lines)):
        return Counted(lines, [])
    by_enclosure: dict[Enclosure, list[_Seen]] = {}
    for one in _without_mentions([_seen(found, checker) for found in lines]):
        by_enclosure.setdefault(one.found.enclosure, []).append(one)
    kept: list[list[_Seen]] = []
    copies: list[FoundLine] = []
    for own in sorted(by_enclosure.values(), key=_merit, reverse=True):
        if any(_is_copy(own, other) for other in kept[:_MOST_COMPARED]):
            copies += [one.found for one in own]
        else:
            kept.append(own)
    counting = {id(one.found) for own in kept for one in own}
    has_rivals = any(times > 1 for times in Counter(mark for own in kept for mark in _marks(own)).values())
    return Counted([one for one in lines if id(one) in counting], copies, has_rivals)


def _seen(found: FoundLine, checker: BatchChecker) -> _Seen:
    _, result, context = check_line(checker, found.line)
    faults = sum(error.rule != VALUE_UNCLEAR.id for error in result.errors)
    return _Seen(found, article_in(checker, found.line, context), faults)


def _is_aside(found: FoundLine) -> bool:
    return any(remark.rule.id == OUTSIDE_CELLS.id for remark in found.line.remarks)


def _without_mentions(lines: list[_Seen]) -> list[_Seen]:
    """A subject or a note may repeat the code of a line."""
    ordered = {one.article for one in lines if not _is_aside(one.found)} - {None}
    return [one for one in lines if one.faults or not (_is_aside(one.found) and one.article in ordered)]


def _merit(lines: list[_Seen]) -> tuple[int, int]:
    """What only one copy says against a line must not get lost. Otherwise the one that was read best counts."""
    return sum(one.faults for one in lines), sum(len(one.figures) for one in lines)


def _is_copy(lines: Sequence[_Seen], others: Sequence[_Seen]) -> bool:
    """Without an order number, they may as well be two orders."""
    has_numbers = all("number" in own[0].found.line.order_fields for own in (lines, others))
    return has_numbers and len(lines) == len(others) and all(map(_agree, lines, others))


def _agree(one: _Seen, other: _Seen) -> bool:
    first, second = one.figures, other.figures
    shared = first.keys() & second.keys()
    is_known = one.article is not None or ("quantity" in shared and _may_be_one_article(one, other))
    return is_known and one.article == other.article and all(_is_same(first[name], second[name]) for name in shared)


def _may_be_one_article(one: _Seen, other: _Seen) -> bool:
    """One copy may give the buyer's number beside the seller's."""
    lines = one.found.line, other.found.line
    numbers = [plain_name(text_of(line.fields.get("article", ""))) for line in lines]
    said = [plain_name(f"{line.text}{line.words}{number}") for line, number in zip(lines, numbers, strict=True)]
    return numbers[0] in said[1] or numbers[1] in said[0]


def _is_same(one: object, other: object) -> bool:
    if isinstance(one, int | float) and isinstance(other, int | float):
        return abs(one - other) < _SAME_PRICE
    return one == other


def _marks(lines: list[_Seen]) -> set[object]:
    """By which a line shows in another enclosure."""
    marks = (one.article or one.found.line.fields.get("article") or one.found.line.text.strip() for one in lines)
    return set(filter(None, marks))
