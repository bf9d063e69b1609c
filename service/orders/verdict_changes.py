"""What a change of rules would have done to real orders."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO, NamedTuple

from ..base.errors import InputError
from ..base.language import excerpt, printable, show
from ..base.replies import Reply
from ..base.requests.context import Context
from ..base.requests.order_file import FileOptions
from ..base.results import RuleNotRun, Verdict
from ..batch import BatchChecker
from ..rulebook.rulebook import Rulebook
from .report.order_lines import order_lines


class ChangedLine(NamedTuple):
    file: str
    place: str
    input: str
    before: Verdict | None  # None if the line got no result
    after: Verdict | None
    rules: list[str]  # the errors that came or went


@dataclass
class VerdictChanges(Reply):
    lines: int = 0
    changed: list[ChangedLine] = field(default_factory=list)
    by_rule: dict[str, int] = field(default_factory=dict)
    rules_not_run: list[RuleNotRun] = field(default_factory=list)  # with the new rules
    unreadable: dict[str, str] = field(default_factory=dict)  # by file, the cause


class _Outcome(NamedTuple):
    place: str = ""
    input: str = ""
    verdict: Verdict | None = None
    errors: frozenset[str] = frozenset()


def verdict_changes(
    files: Mapping[str, Path | IO[bytes]], old: Rulebook, new: Rulebook, context: Context
) -> VerdictChanges:
    found, checkers = VerdictChanges(), [BatchChecker(old, context), BatchChecker(new, context)]
    for name, file in files.items():
        try:
            before, after = (_outcomes(file, checker) for checker in checkers)
        except (InputError, OSError) as error:
            found.unreadable[name] = str(error)
            continue
        for key in after | before:
            was, now = before.get(key, _Outcome()), after.get(key, _Outcome())
            found.lines += 1
            if was.verdict != now.verdict:
                shown, rules = now if now.verdict else was, sorted(was.errors ^ now.errors)
                found.changed.append(ChangedLine(name, shown.place, shown.input, was.verdict, now.verdict, rules))
    found.by_rule = dict(Counter(rule for line in found.changed for rule in line.rules).most_common())
    found.rules_not_run = list(checkers[1].rules_not_run)
    return found


def _outcomes(file: Path | IO[bytes], checker: BatchChecker) -> dict[object, _Outcome]:
    """By row, as other rules may choose another code column."""
    found, in_row = dict[object, _Outcome](), Counter[object]()
    for line in order_lines(file, checker, FileOptions()):
        row, result = (line.sheet, line.row), line.result
        in_row[row] += 1
        found[row, in_row[row]] = _Outcome(
            line.place, result.input, result.verdict, frozenset(one.rule for one in result.errors)
        )
    return found


def change_report(found: VerdictChanges) -> Iterator[str]:
    for file, place, text, before, after, rules in found.changed:
        yield printable(
            f"{file}: {place}: {excerpt(text, 80)}: {show(before)} -> {show(after)} ({show(rules) or 'no rule'})"
        )
    yield from (f"{count:6}  {rule}" for rule, count in found.by_rule.items())
    yield from (f"not run: {rule}, on lines without {missing}" for rule, missing in found.rules_not_run)
    yield from (printable(f"not read: {name}: {cause}") for name, cause in found.unreadable.items())
    yield f"{len(found.changed)} of {found.lines} lines change their verdict"
