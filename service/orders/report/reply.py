"""A short answer for the customer who sent the order. It holds nothing that is only of use to the order desk."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from ...base.language import Text, printable, show
from ...base.requests.context import Context
from ...base.results import Finding
from ...batch import BatchChecker
from ..check import CheckedLine
from ..model import Line, Place
from ..whole.verdict import CheckedOrder
from .reply_lines import BY_HAND, UNCHECKED, LineReplier, Said

_THANKS = Text("Thank you for your order.")
_QUESTIONS = Text("Before we confirm it, please look at these lines. Each starts with what you ordered.")
_NO_QUESTIONS = Text("We have no questions about its couplings.")
_OTHER_ITEMS = Text("This reply does not cover its other items.")
_UNREAD = Text("We could not read all of your order. Please send it again in another form.")
_UNREAD_PARTS = Text("We could not read these parts of your order: {parts}. Please send them again in another form.")
_ORDER_BY_HAND = Text("We still have to check your order by hand, and will come back to you.")
_CLOSING = Text("Please let us know how to proceed.")
_POSITION = Text("Line {number}")
_WITH_PLACE = Text("{line} ({place})")
_ACCEPTED = "accepted"  # any other decision leaves open whether the line is in order


class _Listed(NamedTuple):
    position: str | None
    place: Place
    said: Said


class Letter:
    """Takes the lines of one order, and is then written."""

    def __init__(self, checker: BatchChecker) -> None:
        self._replier, self._lang = LineReplier(checker), checker.lang
        self._listed: list[_Listed] = []
        self._parts: set[Sequence[str]] = set()
        self._positions: Counter[tuple[Sequence[str], str | None]] = Counter()
        self._has_couplings = self._has_other_items = self._has_unchecked = False

    def take(self, checked: CheckedLine, decision: str | None = None) -> None:
        line, is_ours = checked.line, checked.result.verdict != "not_covered"
        position = line.position or (None if line.id is None else str(line.id))
        if line.is_ordered:
            self._parts.add(line.place.parts)
            self._positions[line.place.parts, position] += bool(position) and line.place.which == "1"
        is_vouched_for = is_ours and decision in (None, _ACCEPTED)
        self._has_couplings |= is_vouched_for
        self._has_other_items |= line.is_ordered and not is_vouched_for
        self._has_unchecked |= any(one.rule in UNCHECKED for one in checked.result.errors)  # even if it was accepted
        if said := self._replier.about(checked, is_decided=bool(decision)):
            self._listed.append(_Listed(position, line.place, said))

    def written(
        self, of_order: Sequence[str] = (), is_all_checked: Callable[[], bool] = lambda: True
    ) -> Iterator[bytes]:
        """`is_all_checked` is asked only before we say that all is well."""
        asks = any(one.said.asks for one in self._listed)
        opening = [_THANKS.to(self._lang), *of_order]
        if asks:
            opening.append(_QUESTIONS.to(self._lang))
        elif not (self._listed or of_order):
            opening += [one.to(self._lang) for one in self._without_questions(is_all_checked)]
        yield _paragraph(opening)
        for one in self._listed:
            heading = ": ".join(filter(None, [self._where(one), one.said.ordered]))
            yield b"\n" + _paragraph([heading, *(f"  {sentence}" for sentence in one.said.sentences)])
        if asks:
            yield b"\n" + _paragraph([_CLOSING.to(self._lang)])

    def of_order(self, errors: Sequence[Finding], unread: Sequence[Place]) -> list[str]:
        names = list(dict.fromkeys(one.in_words(self._lang) for one in unread))
        not_read = _UNREAD_PARTS.fill(parts=names) if all(names) else _UNREAD
        sentences = (not_read if one.rule == "not-read" else self._replier.worded(one) for one in errors)
        return list(dict.fromkeys(show(_ORDER_BY_HAND if one is BY_HAND else one, self._lang) for one in sentences))

    def _without_questions(self, is_all_checked: Callable[[], bool]) -> list[Text]:
        if self._has_unchecked or not (self._has_couplings and is_all_checked()):
            return [_ORDER_BY_HAND]
        return [_NO_QUESTIONS, _OTHER_ITEMS] if self._has_other_items else [_NO_QUESTIONS]

    def _where(self, listed: _Listed) -> str:
        """The customer's own number, and as much of its place as tells the line from all others."""
        position, place, _ = listed
        if not listed.said.ordered and not place.spot and not position:
            return place.in_words(self._lang)  # a part that was not read
        parts = place.parts if len(self._parts) > 1 else ()
        needs_spot = not position or self._positions[place.parts, position] > 1
        where = place._replace(steps=[*parts, place.spot if needs_spot else None]).in_words(self._lang)
        if not position:
            return where if parts else where[:1].upper() + where[1:]
        line = _POSITION.to(self._lang, number=position)
        return _WITH_PLACE.to(self._lang, line=line, place=where) if where else line


def _paragraph(lines: Iterable[str]) -> bytes:
    return "".join(f"{printable(line)}\n" for line in lines).encode()


def reply_to_order(checked: CheckedOrder, checker: BatchChecker) -> Iterator[bytes]:
    letter = Letter(checker)
    for line, shown in zip(checked.lines, checked.order.lines, strict=True):
        letter.take(line, shown.decision)
    return letter.written(letter.of_order(checked.order.errors, checked.unread))


def reply_to_codes(items: Iterable[tuple[object, str, Context]], checker: BatchChecker) -> Iterator[bytes]:
    """Each has its number, its text and its context."""
    letter = Letter(checker)
    for number, text, context in items:
        place = Place(None, None, None, ())
        line = Line(place, text, context.words or "", mixed=context.words is not None, position=str(number))
        letter.take(CheckedLine(line, checker.answer(text, context), context))
    return letter.written(is_all_checked=lambda: not checker.rules_not_run)
