"""Checks each line of an order among the others, and then the order itself."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from ...base.language import Text, excerpt
from ...base.requests.context import Context
from ...base.requests.line import Fields, FieldValue, Unclear, as_shown, text_of
from ...base.requests.lines import OtherLines
from ...base.results import Finding, Order, OrderLine, Result, gravest
from ...batch import BatchChecker
from ...rulebook.customers import plain_name
from ...rulebook.explanation import explain_order
from ...rulebook.field_rules import judge_order
from ...rulebook.findings import Findings
from ...rulebook.fixed_rules import NOT_CHECKED, NOT_READ, QUOTED
from ...rulebook.same_article import NamedLine, grouped
from ..check import CheckedLine, article_in, check_line, context_of
from ..edit.cell_edits import Decisions
from ..model import Line, Place
from ..read.parts import Risk
from . import doubts
from .copies import Counted, counted_once
from .grouping import FoundLine, FoundOrder

_IN_PLACE = Text("{place}: {message}", context="unread part")
_HIDDEN_SHEET = Text("The sheet “{sheet}” is hidden, and was not read.")
_UNCHOSEN = Text("Only the chosen sheet was read. There are others, such as: {sheets}.")
_MOST_VALUES = 3  # that a message or an unclear field shows


class CheckedOrder(NamedTuple):
    order: Order
    lines: list[CheckedLine]  # from which its own were made
    unread: list[Place]  # the parts that hold it up


class _Member(NamedTuple):
    found: FoundLine
    context: Context
    article: str | None


class OrderChecker:
    """For the orders of one file or request."""

    def __init__(self, checker: BatchChecker, file: str | None, decisions: Decisions | None = None) -> None:
        self._checker, self._rulebook, self._lang = checker, checker.rulebook, checker.lang
        self._file, self._decisions = file, decisions or Decisions()

    def check(self, found: FoundOrder, given: Fields | None = None) -> CheckedOrder:
        """The `given` fields are for this order alone, and overrule what it states."""
        found = _overruled(found, given) if given else found
        request = self._checker.context._replace(order={**(self._checker.context.order or {}), **(given or {})})
        counted = counted_once(found.lines, self._checker)
        lines, copies = [one.line for one in counted.lines], [one.line for one in counted.copies]
        head = self._head(request, found, lines, copies)
        members = [self._member(one, head) for one in counted.lines]
        whole, others = grouped(
            [NamedLine(one.article, one.found.line.text, one.context.line or {}) for one in members]
        )
        may_be_quoted = any(one.is_forwarded for one in found.bundle.covers) and all(map(_is_quoted, lines))
        checked = [self._line(one, own, may_be_quoted) for one, own in zip(members, others, strict=True)]

        own = Findings(self._rulebook, self._lang, whole="order")
        unread = self._add_unread(own, found, has_known_article=any(one.article for one in members))
        has_lines = any(one.result.verdict != "not_covered" for one in checked) or self._has_lines(members)
        if not (has_lines or own.errors):
            _hold(own, [doubts.NO_LINES])
        _hold(own, self._doubts(request, found, counted, members))
        judgement = judge_order(self._rulebook, head._replace(others=OtherLines(whole, whole)))
        if lines or head.order:  # of a file that shows nothing, the rules could only say that all is missing
            own.add_of_fields(judgement)
            _hold_for_fields(own, doubts.skipped_rules(self._rulebook, judgement.not_run))
        self._checker.log(own.causes)
        order = Order(
            file=self._file,
            place=(lines[0].place if lines else found.bundle.place).in_words(self._lang),
            order=as_shown(head.order or {}),
            verdict=gravest([own.verdict, *(one.result.verdict for one in checked)]),
            errors=own.errors,
            notices=own.notices,
            lines=list(map(self._shown, members, checked)),
            explanation=explain_order(self._rulebook, judgement, self._lang) if head.explain else None,
        )
        return CheckedOrder(order, checked, unread)

    def _head(self, request: Context, found: FoundOrder, lines: list[Line], copies: list[Line]) -> Context:
        """What the lines say about their order. The request fills in what they lack, and last comes their mail."""
        customers = self._rulebook.customers
        stated = _joined(one.order_fields for one in copies) | _joined(one.order_fields for one in lines)
        of_mail = _joined({"date": one.mail_date} for one in lines if one.mail_date)
        if not lines:
            of_mail = _joined(cover.order_fields for cover in found.bundle.covers[:1])
        fields = {**of_mail, **(request.order or {}), **(found.head or {}), **stated}
        names = tuple(dict.fromkeys(name for one in lines + copies for name in one.head_names))
        if names and "customer" not in fields:
            name = customers.name_among(names, customers.find(None, fields.get("sender"), names))
            fields |= {"customer": name} if name else {}
        return request._replace(order=fields, head_names=names)

    def _member(self, found: FoundLine, head: Context) -> _Member:
        context = context_of(found.line, head)._replace(head_names=head.head_names)
        if found.request_item:
            context = context._replace(centre_nut=found.request_item.centre_nut, duty=found.request_item.duty)
        return _Member(found, context, article_in(self._checker, found.line, context))

    def _line(self, member: _Member, others: OtherLines, may_be_quoted: bool) -> CheckedLine:
        line, context = member.found.line, member.context._replace(others=others)
        result = check_line(self._checker, line, context).result
        own = Findings(self._rulebook, self._lang, result.verdict, list(result.errors))
        _hold_for_fields(own, doubts.skipped_rules(self._rulebook, result.rules_not_run))
        _hold(own, doubts.of_line(self._checker, member.found, member.article, result))
        _hold(own, doubts.asks_if_ordered(line, may_be_quoted=may_be_quoted))
        result = replace(result, verdict=own.verdict, errors=own.errors, line=as_shown(context.line or {}))
        self._checker.count(result, context)
        return CheckedLine(line, result, context)

    def _shown(self, member: _Member, checked: CheckedLine) -> OrderLine:
        line, result, place = checked.line, checked.result, checked.line.place
        return OrderLine(
            sheet=place.sheet,
            row=place.row,
            column=place.letters,
            result=result,
            place=place.in_words(self._lang),
            id=line.position if line.id is None else line.id,
            which=place.which,
            decision=self._decisions.on(place),
            article=_article_to_show(member, result),
        )

    def _has_lines(self, members: Sequence[_Member]) -> bool:
        return any(one.article or one.found.request_item or doubts.looks_ordered(one.found.line) for one in members)

    def _add_unread(self, own: Findings, found: FoundOrder, *, has_known_article: bool) -> list[Place]:
        """Nothing tells to which of a bundle's orders such a part belongs, so it holds them all."""
        unread = [one for one in found.bundle.unread_parts if one.risk is Risk.LINES or not has_known_article]
        for place, reason, _ in unread:
            message, where = NOT_READ.message.fill(cause=reason), place.in_words(self._lang)
            message = _IN_PLACE.fill(place=where, message=message) if where else message
            own.add(NOT_READ, Finding(NOT_READ.id, "order", None, None, message.to(self._lang)))
        if unchosen := found.bundle.unchosen_sheets:
            _hold(own, [_UNCHOSEN.fill(sheets=[excerpt(one) for one in unchosen[:_MOST_VALUES]])])
        for sheet, looks_like_an_order in found.bundle.hidden_sheets.items():
            message = _HIDDEN_SHEET.fill(sheet=excerpt(sheet))
            if looks_like_an_order:
                _hold(own, [message])
            else:
                own.notices.append(Finding(NOT_READ.id, "order", None, None, message.to(self._lang)))
        return [one.place for one in unread]

    def _doubts(
        self, request: Context, found: FoundOrder, counted: Counted, members: Sequence[_Member]
    ) -> Iterator[Text]:
        lines, copies = [one.line for one in counted.lines], [one.line for one in counted.copies]
        given_total = (request.order or {}).get("total")
        if found.lacks_its_number:
            yield doubts.NO_NUMBER
        articles = [one.article for one in members]
        for cover in found.bundle.covers:
            yield from doubts.of_cover(cover, counted.lines, articles)
        yield from (stray.reason for stray in found.strays[:_MOST_VALUES])
        if counted.has_rivals:
            yield doubts.RIVALS
        if self._has_several_customers(found, members, copies):
            yield doubts.SEVERAL_CUSTOMERS
        yield from doubts.of_discounts(self._rulebook, lines + copies)
        if isinstance(given_total, int | float) and lines and not any("total" in one.order_fields for one in lines):
            yield from doubts.of_given_total(given_total, (one.fields for one in lines))
        yield from doubts.of_stated_total(lines, copies)

    def _has_several_customers(self, found: FoundOrder, members: Sequence[_Member], copies: list[Line]) -> bool:
        find, covers = self._rulebook.customers.find, found.bundle.covers
        lines = [*(one.found.line for one in members), *copies]
        by_own_heads = {find(one.order_fields.get("customer"), None, one.head_names) for one in lines} - {None}
        senders = {(cover.inside, cover.order_fields.get("sender")) for cover in covers}
        names = {cover.inside for cover in covers}
        has_namesakes = len(senders) > len(names)  # attached mails that we cannot tell apart
        return len(set(map(self._orderer, members))) > 1 or len(by_own_heads) > 1 or has_namesakes

    def _orderer(self, member: _Member) -> object:
        """The customer's row, or else all that the line says of who ordered it."""
        order = member.context.order or {}
        stated, sender = order.get("customer"), order.get("sender")
        known = self._rulebook.customers.find(stated, sender, member.context.head_names)
        return known or (stated and plain_name(text_of(stated)), sender)


def _overruled(found: FoundOrder, given: Fields) -> FoundOrder:
    """A stated total stays, as the lines have been added up against it."""

    def without_given(fields: Fields) -> Fields:
        return {name: value for name, value in fields.items() if name not in given or name == "total"}

    lines = [
        one._replace(line=replace(one.line, order_fields=without_given(one.line.order_fields))) for one in found.lines
    ]
    return found._replace(lines=lines, head=found.head and without_given(found.head))


def _joined(of_lines: Iterable[Fields]) -> dict[str, FieldValue]:
    """A field on which the lines differ is unclear."""
    values: dict[str, dict[FieldValue, None]] = {}
    for fields in of_lines:
        for name, value in fields.items():
            values.setdefault(name, {})[value] = None
    return {name: _one_of(list(own)) for name, own in values.items()}


def _one_of(values: list[FieldValue]) -> FieldValue:
    is_one_text = all(isinstance(one, str) for one in values) and len({plain_name(str(one)) for one in values}) == 1
    return values[0] if len(values) == 1 or is_one_text else Unclear(" / ".join(map(text_of, values[:_MOST_VALUES])))


def _article_to_show(member: _Member, result: Result) -> str:
    line = member.found.line
    if stated := line.fields.get("article"):
        return text_of(stated)
    return "" if result.code else member.article or line.text.strip() or line.words


def _is_quoted(line: Line) -> bool:
    return any(remark.rule.id == QUOTED.id for remark in line.remarks)


def _hold(findings: Findings, reasons: Iterable[Text]) -> None:
    _hold_for_fields(findings, ((findings.whole, reason) for reason in reasons))


def _hold_for_fields(findings: Findings, reasons: Iterable[tuple[str, Text]]) -> None:
    for field, reason in reasons:
        findings.add(NOT_CHECKED, Finding(NOT_CHECKED.id, field, None, None, reason.to(findings.lang)))
