"""What keeps a line or an order from being valid, although no rule has objected: something was not checked."""

import re
from collections.abc import Iterable, Iterator, Sequence

from ...base.language import Text, excerpt
from ...base.requests.line import Day, Fields, Unclear, text_of
from ...base.results import Result, RuleNotRun
from ...batch import BatchChecker
from ...rulebook.field_labels import label_of
from ...rulebook.fixed_rules import HIDDEN_ROW, NOT_CHECKED, OUTSIDE_CELLS, QUOTED
from ...rulebook.rulebook import Rulebook
from ..model import Cover, Line
from ..understand.fields.arithmetic import Figures, rounding_of, typed_figures
from ..understand.fields.wording import wording_of
from .grouping import FoundLine
from .strays import AS_BEFORE, DISCOUNT, MONEY, NOT_UNDERSTOOD, articles_named_by, checks_prices

_IN_ANOTHER_LINE = Text(
    "A line of the order gives no {field}, so these rules could not run: {rules}. Ask for it, or check by hand."
)
_SHARED_FIGURES = Text("This line names several articles, but has one quantity. Give each its own line.")
_OTHER_ARTICLE = Text(
    "This line also names {article}, which was not checked. If that is ordered, give it its own line."
)
_OUR_MODEL = Text("The words of this line name one of our models, but no order code. Check what is ordered.")
_NOT_ADDING_UP = Text(
    "The lines and charges do not add up to the stated total of {total}. "
    "Look for a line, a charge or a discount that was not read."
)
_NO_PRICES = Text(
    "The order states a total of {total}, but no price was read that could confirm it. Check the lines by hand."
)
_AMENDED = Text("The mail may change the order, and that was not checked: “{text}”")
_STRAY_QUANTITY = Text("The mail names a quantity that belongs to no line we read: “{text}”")
_OTHER_DATE = Text("The mail asks for delivery on {date}, but no line has that date. Check which date holds.")
_NO_ARTICLE = Text("This line names no article. Ask what is ordered.")
NO_LINES = Text("No order line was found. Read it by hand.")
SEVERAL_CUSTOMERS = Text("Its lines name different customers or senders. Check by hand whether this is one order.")
RIVALS = Text("Two parts of this file order the same article, and are no copies of each other. Check which one counts.")
NO_NUMBER = Text("These lines have no order number, and stand beside several orders. Check to which they belong.")

_ARTICLE_NUMBER = re.compile(r"\b(?=[\w-]*\d\d)(?=[\w-]*[A-Z])[A-Z0-9-]{5,}\b")


def skipped_rules(rulebook: Rulebook, not_run: Sequence[RuleNotRun]) -> Iterator[tuple[str, Text]]:
    """For each missing field, its name and what to say."""
    lacked = {missing for _, missing in not_run}
    by_field: dict[str, dict[str, None]] = {}
    for rule, missing in not_run:
        own = missing.replace("lines.", "line.")
        by_field.setdefault(own if own in lacked else missing, {})[rule] = None
    for field, rules in by_field.items():
        message = _IN_ANOTHER_LINE if field.startswith("lines.") else NOT_CHECKED.message
        yield field, message.fill(field=label_of(rulebook, field), rules=list(rules))


def of_line(checker: BatchChecker, found: FoundLine, article: str | None, result: Result) -> Iterator[Text]:
    line = found.line
    if found.shares_its_figures:
        yield _SHARED_FIGURES
    elif other := next((one for one in articles_named_by(checker.rulebook.items, line) if one != article), None):
        yield _OTHER_ARTICLE.fill(article=excerpt(other))
    elif result.verdict == "not_covered" and line.words and checker.scan(line.words).concerns_us:
        yield _OUR_MODEL
    elif result.verdict == "not_covered" and article is None and "article" not in line.fields:
        wording, text = wording_of(checker.rulebook), f"{line.text} {line.words}".strip()
        if wording.names_no_article(text):
            yield _NO_ARTICLE
        elif wording.orders_as_before(text, in_addition=False):
            yield AS_BEFORE.fill(text=excerpt(text, 200))


def asks_if_ordered(line: Line, *, may_be_quoted: bool) -> Iterator[Text]:
    """In a checked file such a remark is a notice, as a person reads that anyway."""
    asking = {HIDDEN_ROW.id, OUTSIDE_CELLS.id} if may_be_quoted else {HIDDEN_ROW.id, OUTSIDE_CELLS.id, QUOTED.id}
    return (remark.rule.message.fill(**remark.values) for remark in line.remarks if remark.rule.id in asking)


def looks_ordered(line: Line) -> bool:
    """For a line that names nothing we know. "10 pcs as last month" is none."""
    if not line.fields.keys().isdisjoint(("article", "unit_price", "amount")):
        return True
    return (line.is_listed and "quantity" in line.fields) or bool(_ARTICLE_NUMBER.search(line.text))


def of_cover(cover: Cover, lines: Sequence[FoundLine], articles: Sequence[str | None]) -> Iterator[Text]:
    """A mail's text may add to its attachment, or overrule it."""
    texts, pairs = [cover.amendment], zip(lines, articles, strict=True)
    in_text = [(one.line, article) for one, article in pairs if one.enclosure.inside == cover.inside]
    if len(in_text) < len(lines):
        vague = (line.text for line, article in in_text if not (article or looks_ordered(line)))
        texts += [cover.loose_amendment, *vague]
        dates = {one.line.fields.get("delivery_date") for one in lines}
        if isinstance(cover.delivery_date, Day) and cover.delivery_date not in dates:
            yield _OTHER_DATE.fill(date=cover.delivery_date)
    if lines and not any(one.enclosure.inside[: len(cover.inside)] == cover.inside for one in lines):
        texts.append(cover.text)  # of another mail
    if text := next(filter(None, texts), None):
        yield _AMENDED.fill(text=excerpt(text.strip(), 200))
    elif cover.stray_quantity and lines:
        yield _STRAY_QUANTITY.fill(text=excerpt(cover.stray_quantity.strip(), 200))
    elif cover.unusual_sentence and lines:
        yield NOT_UNDERSTOOD.fill(text=excerpt(cover.unusual_sentence.strip(), 200))


def of_discounts(rulebook: Rulebook, lines: Sequence[Line]) -> Iterator[Text]:
    """On the whole order, or as a line with a price below zero."""
    if checks_prices(rulebook):
        for line in lines:
            is_credit = any(isinstance(one, int | float) and one < 0 for one in map(line.fields.get, MONEY))
            if text := line.text if is_credit else line.order_discount:
                yield DISCOUNT.fill(text=excerpt(text.strip(), 80))
                return


def figures_in(fields: Fields) -> Figures:
    return typed_figures({f"line.{name}": value for name, value in fields.items()})


def of_stated_total(lines: Sequence[Line], copies: Sequence[Line]) -> Iterator[Text]:
    """Reading a file has compared it with the lines and the charges. One copy's total may confirm the other's."""
    totals = [line.order_fields["total"] for line in lines if "total" in line.order_fields]
    if not totals or all(figures_in(line.fields).worth is not None for line in copies):
        totals += [line.order_fields["total"] for line in copies if "total" in line.order_fields]
    if unclear := next((total for total in totals if isinstance(total, Unclear)), None):
        yield _NOT_ADDING_UP.fill(total=excerpt(unclear.text))
    elif totals and all(figures_in(line.fields).worth is None for line in lines):
        yield _NO_PRICES.fill(total=text_of(totals[0]))


def of_given_total(total: float, lines: Iterable[Fields]) -> Iterator[Text]:
    """Of one that came with the request, in which a charge is a line like any other."""
    figures = list(map(figures_in, lines))
    worths = [one.worth for one in figures if one.worth is not None]
    if not worths:
        yield _NO_PRICES.fill(total=total)
    elif abs(total - sum(worths)) > sum(one.rounding for one in figures) + rounding_of(total):
        yield _NOT_ADDING_UP.fill(total=total)
