"""Runs the rules that read the fields of a line or an order. A field that is missing stops only those that reach it."""

import re
import unicodedata
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from typing import NamedTuple

from ..base.requests.context import Context
from ..base.requests.line import (
    Day,
    FieldError,
    Fields,
    FieldValues,
    MissingFieldError,
    ShownValues,
    Unclear,
    UnclearValueError,
    as_shown,
)
from ..base.requests.lines import WHOLE_ORDER
from ..base.results import RuleNotRun
from .engine.checks import Check
from .engine.compiling import Scope
from .engine.program import STOPPED, Program, Steps
from .judge import Failure
from .rulebook import Rulebook, once_per_rulebook
from .subjects import ORDER_NAMES

_LISTS = ("lines", "same_article")
_BY_UNIT = {"quantity": " ", "unit_price": " / "}  # each with the mark before the unit, in a message


@dataclass(slots=True)
class FieldJudgement:
    scope: Scope = field(default_factory=dict)  # for messages: in it, a field that is missing is None
    failures: list[Failure] = field(default_factory=list)
    stopped: dict[Check, FieldError] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)  # that were run

    @property
    def not_run(self) -> list[RuleNotRun]:
        missing = ((check, stop) for check, stop in self.stopped.items() if isinstance(stop, MissingFieldError))
        return list(dict.fromkeys(RuleNotRun(check.rule.id, stop.field) for check, stop in missing))

    @property
    def unclear(self) -> dict[str, str]:
        """By field, the texts that a rule has reached and that cannot be read."""
        return {stop.field: stop.text for stop in self.stopped.values() if isinstance(stop, UnclearValueError)}


class Units:
    def __init__(self, rulebook: Rulebook) -> None:
        self._pieces = {_plain(word.text) for means in ("unit", "piece") for word in rulebook.words.meaning(means)}
        self.counts_pieces = lru_cache(maxsize=256)(self._counts_pieces)

    def _counts_pieces(self, unit: str) -> bool:
        """So do "Piece(s)", "ST (Stück)", "1 pc", and a dash for none."""
        words = re.findall(r"[^\s()/-]+", unit.replace("(s)", ""))
        return _plain(unit) in self._pieces or all(word == "1" or _plain(word) in self._pieces for word in words)

    def in_pieces(self, line: Fields) -> Fields:
        """The quantity and the price of boxes or the like are unclear."""
        if "unit" not in line or self.counts_pieces(str(line["unit"])):
            return line
        shown = as_shown(line)
        hidden = {
            name: Unclear(f"{shown[name]}{mark}{shown['unit']}") for name, mark in _BY_UNIT.items() if name in line
        }
        return {**line, **hidden}


def _plain(unit: str) -> str:
    return unicodedata.normalize("NFKC", unit).casefold().strip(". ")


@once_per_rulebook
def units_of(rulebook: Rulebook) -> Units:
    return Units(rulebook)


@dataclass(frozen=True, eq=False)
class _View:
    """How some rules, or their messages, see a line."""

    values: type[FieldValues]
    units: Units | None  # None for rules that read the unit themselves

    def __call__(self, line: Fields, owner: str = "lines") -> FieldValues:
        return self.values(owner, self.units.in_pieces(line) if self.units else line)

    @cached_property
    def for_messages(self) -> "_View":
        return _View(ShownValues, self.units)


class Plan(NamedTuple):
    checks: list[Check]
    by_view: dict[_View, Steps]


class FieldRules:
    """Of one subject: `line` or `order`."""

    def __init__(self, rulebook: Rulebook, program: Program) -> None:
        self.program, self._customers = program, rulebook.customers
        self._as_stated, self._in_pieces = _View(FieldValues, None), _View(FieldValues, units_of(rulebook))
        of_part = rulebook.programs.part.figures if program is rulebook.programs.line else ()
        self.own_names = ORDER_NAMES.intersection(program.inputs).difference(of_part)  # and no older formula's

    def plan(self, checks: list[Check]) -> Plan:
        """Only a rule that reads the unit knows that a quantity may be of boxes."""
        by_view: dict[_View, list[Check]] = {}
        for check in checks:
            reads = self.program.reads_behind(check)
            knows_units = any(read.name in ("line", *_LISTS) and read.attribute == "unit" for read in reads)
            by_view.setdefault(self._as_stated if knows_units else self._in_pieces, []).append(check)
        return Plan(checks, {view: self.program.steps_to(own) for view, own in by_view.items()})

    def run(self, plan: Plan, known: Scope, context: Context) -> FieldJudgement:
        found = FieldJudgement(checks=plan.checks)
        for view, steps in plan.by_view.items():
            self._run(steps, view, known, context, found)
        if len(plan.by_view) > 1:
            found.failures.sort(key=lambda one: plan.checks.index(one.meant))
        return found

    def _run(self, steps: Steps, view: _View, known: Scope, context: Context, found: FieldJudgement) -> None:
        program, withheld = self.program, self._withheld(context)
        stopped = {**known.get(STOPPED, {}), **withheld}
        run = program.run_each(steps, known | self._scope(view, context) | {STOPPED: stopped})
        found.stopped |= run.stopped
        if not (run.fired or context.explain):
            return
        for_messages = self._scope(view.for_messages, context)
        scope = dict.fromkeys([*program.inputs, *program.figures]) | run.scope | for_messages
        found.scope = scope | {name: value for name, value in found.scope.items() if value is not None}
        for check in run.fired:
            if lacking := withheld and withheld.keys() & program.names_behind(check):  # its message needs that
                found.stopped[check] = withheld[min(lacking)]
            else:
                found.failures.append(Failure(check, program, scope))

    def _withheld(self, context: Context) -> dict[str, FieldError]:
        """The names that this request cannot have."""
        return {
            name: MissingFieldError(WHOLE_ORDER) for name in _LISTS if name in self.own_names and not context.others
        }

    def _scope(self, view: _View, context: Context) -> Scope:
        today, order = Day.today(), context.order or {}
        scope: Scope = {
            "line": view(context.line or {}, "line"),
            "order": view.values("order", order, {"date": today}),
            "customer": None,
            "today": today,
            "date": Day.of,
        }
        if self._customers.is_declared:
            scope["customer"] = self._customers.find(order.get("customer"), order.get("sender"), context.head_names)
        if context.others:
            scope |= {name: group.seen_through(view) for name, group in zip(_LISTS, context.others, strict=True)}
        return {name: value for name, value in scope.items() if name in self.own_names}


@once_per_rulebook
def order_rules_of(rulebook: Rulebook) -> tuple[FieldRules, Plan]:
    rules = FieldRules(rulebook, rulebook.programs.order)
    return rules, rules.plan(rules.program.checks)


def judge_order(rulebook: Rulebook, context: Context) -> FieldJudgement:
    """`context` has the order's fields and its lines."""
    rules, plan = order_rules_of(rulebook)
    return rules.run(plan, {}, context)
