"""What a change of rules would have done to real orders."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, NamedTuple

from ..base.errors import InputError
from ..base.language import excerpt, printable, show
from ..base.replies import Reply, optional_key
from ..base.requests.context import Context
from ..base.requests.lines import WHOLE_ORDER
from ..base.requests.order_file import FileOptions
from ..base.results import Finding, OrderLine, RuleNotRun, Verdict
from ..batch import BatchChecker
from ..rulebook.line_rules import line_rules_of
from ..rulebook.rulebook import Rulebook
from .report.for_python import order_lines
from .whole.sources import orders_of_file


class ChangedLine(NamedTuple):
    """Or a whole order, whose `input` is its number."""

    file: str
    place: str
    input: str
    before: Verdict | None  # None if the line got no result
    after: Verdict | None
    rules: list[str]  # the errors that came or went


@dataclass
class VerdictChanges(Reply):
    lines: int = 0
    orders: int | None = optional_key("Only if a rule needs the whole order")
    changed_orders: int | None = optional_key("The same. They are listed in `changed` too")
    changed: list[ChangedLine] = field(default_factory=list)
    by_rule: dict[str, int] = field(default_factory=dict)
    rules_not_run: list[RuleNotRun] = field(default_factory=list)  # with the new rules
    unreadable: dict[str, str] = field(default_factory=dict)  # by file, the cause


class _Outcome(NamedTuple):
    place: str = ""
    input: str = ""
    verdict: Verdict | None = None
    errors: frozenset[str] = frozenset()
    is_order: bool = False


def verdict_changes(
    files: Mapping[str, Path | IO[bytes]], old: Rulebook, new: Rulebook, context: Context
) -> VerdictChanges:
    """Where a rule needs the whole order, the files are checked as whole orders."""
    is_whole = any(one.programs.order.checks or line_rules_of(one).across_lines for one in (old, new))
    context, outcomes = (context._replace(mixed=True), _of_orders) if is_whole else (context, _of_lines)
    found, checkers = VerdictChanges(), [BatchChecker(old, context), BatchChecker(new, context)]
    seen, changed = Counter[bool](), Counter[bool]()  # by whether it is an order
    for name, file in files.items():
        try:
            before, after = (outcomes(file, checker) for checker in checkers)
        except (InputError, OSError) as error:
            found.unreadable[name] = str(error)
            continue
        for key, shown in (before | after).items():
            was, now = before.get(key, _Outcome()), after.get(key, _Outcome())
            seen[shown.is_order] += 1
            if was.verdict != now.verdict:
                changed[shown.is_order] += 1
                rules = sorted(was.errors ^ now.errors)
                found.changed.append(ChangedLine(name, shown.place, shown.input, was.verdict, now.verdict, rules))
    found.lines = seen[False]
    if is_whole:
        found.orders, found.changed_orders = seen[True], changed[True]
    found.by_rule = dict(Counter(rule for line in found.changed for rule in line.rules).most_common())
    found.rules_not_run = [one for one in checkers[1].rules_not_run if one.missing != WHOLE_ORDER]
    return found


def _of_lines(file: Path | IO[bytes], checker: BatchChecker) -> dict[object, _Outcome]:
    return _by_row(order_lines(file, checker, FileOptions()))


def _of_orders(file: Path | IO[bytes], checker: BatchChecker) -> dict[object, _Outcome]:
    found: dict[object, _Outcome] = {}
    for at, (order, *_) in enumerate(orders_of_file(file, None, checker, FileOptions())):
        number = f"order {order.order.get('number', '')}".strip()
        found[at] = _Outcome(order.place, number, order.verdict, _rules(order.errors), is_order=True)
        found |= _by_row(order.lines)
    return found


def _by_row(lines: Iterable[OrderLine]) -> dict[object, _Outcome]:
    """Other rules may choose another code column."""
    found, in_row = dict[object, _Outcome](), Counter[object]()
    for line in lines:
        row, result = (line.sheet, line.row), line.result
        in_row[row] += 1
        found[row, in_row[row]] = _Outcome(line.place, result.input, result.verdict, _rules(result.errors))
    return found


def _rules(errors: list[Finding]) -> frozenset[str]:
    return frozenset(one.rule for one in errors)


def change_report(found: VerdictChanges) -> Iterator[str]:
    for file, place, text, before, after, rules in found.changed:
        yield printable(
            f"{file}: {place}: {excerpt(text, 80)}: {show(before)} -> {show(after)} ({show(rules) or 'no rule'})"
        )
    yield from (f"{count:6}  {rule}" for rule, count in found.by_rule.items())
    yield from (f"not run: {rule}, on lines without {missing}" for rule, missing in found.rules_not_run)
    yield from (printable(f"not read: {name}: {cause}") for name, cause in found.unreadable.items())
    yield f"{len(found.changed) - (found.changed_orders or 0)} of {found.lines} lines change their verdict"
    if found.orders is not None:
        yield f"{found.changed_orders} of {found.orders} orders change their verdict"
