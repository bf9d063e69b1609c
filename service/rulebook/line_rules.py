"""Runs the rules about the order line on a code that has been judged.

A rule runs on every line that names a part, unless it is about words: then its `when` reads only `stated`, and does
not hold while nothing is stated. Such a rule runs where the words speak of its topic, with or without a part.
"""

import re
import unicodedata
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from types import SimpleNamespace

from ..base.requests.context import NO_CONTEXT, Context
from ..base.requests.line import (
    Day,
    FieldError,
    FieldValue,
    FieldValues,
    MissingFieldError,
    Unclear,
    UnclearValueError,
    as_shown,
)
from ..base.results import RuleNotRun
from ..codes.words import Words
from .engine.checks import Check
from .engine.compiling import Scope
from .engine.expressions import Read
from .engine.program import Program, Steps
from .engine.statements import NOTHING_STATED, TOPICS, Stated, Statement
from .judge import Failure, Judgement
from .rulebook import Rulebook, once_per_rulebook

_OF_ANY_LINE = {"line", "order", "item", "today", "date", "stated"}  # the other inputs come with the part
_UNIT = Read("line", "unit")
_BY_UNIT = {"quantity": " ", "unit_price": " / "}  # each with the mark before the unit, in a message


@dataclass(slots=True)
class LineJudgement:
    scope: Scope = field(default_factory=dict)  # for messages: in it, a field that is missing is None
    failures: list[Failure] = field(default_factory=list)
    stopped: dict[Check, FieldError] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)  # that were run

    @property
    def not_run(self) -> list[RuleNotRun]:
        missing = ((check, stop) for check, stop in self.stopped.items() if isinstance(stop, MissingFieldError))
        return [RuleNotRun(check.rule.id, stop.field) for check, stop in missing]

    @property
    def unclear(self) -> dict[str, str]:
        """By field, the texts that a rule has reached and that cannot be read."""
        return {stop.field: stop.text for stop in self.stopped.values() if isinstance(stop, UnclearValueError)}


class LineRules:
    """Chooses the rules for a line by what they read."""

    def __init__(self, program: Program, words: Words) -> None:
        self._program = program
        self._pieces = {_plain(word.text) for means in ("unit", "piece") for word in words.meaning(means)}
        self.about_words = {check: topics for check in program.checks if (topics := self._topics_awaited(check))}
        # No built-in rule is one of these.
        self.beyond_words = [
            check
            for check in program.checks
            if check not in self.about_words or program.names_behind(check) & {"line", "order"}
        ]
        self.steps_for = lru_cache(maxsize=256)(self._steps_for)

    def counts_pieces(self, unit: str) -> bool:
        """So do "Piece(s)", "ST (Stück)", "1 pc", and a dash for none."""
        words = re.findall(r"[^\s()/-]+", unit.replace("(s)", ""))
        return _plain(unit) in self._pieces or all(word == "1" or _plain(word) in self._pieces for word in words)

    def _topics_awaited(self, check: Check) -> set[str | None]:
        if {read.name for read in check.when.reads} != {"stated"}:
            return set()
        try:
            holds_without_words = self._program.evaluate(check.when, {"stated": NOTHING_STATED})
        except Exception:  # then it fails on every line without words too, and is reported there
            return set()
        return set() if holds_without_words else {read.attribute for read in check.when.reads}

    def _steps_for(self, topics: frozenset[str], has_part: bool, words_only: bool) -> Steps:
        of_part = self._program.inputs.keys() - _OF_ANY_LINE

        def applies(check: Check) -> bool:
            if check not in self.about_words:
                return has_part and not words_only
            needs_part = check.ends or not of_part.isdisjoint(self._program.names_behind(check))
            return (has_part or not needs_part) and not topics.isdisjoint(self.about_words[check])

        return self._program.steps_to([check for check in self._program.checks if applies(check)])


def _plain(unit: str) -> str:
    return unicodedata.normalize("NFKC", unit).casefold().strip(". ")


@once_per_rulebook
def line_rules_of(rulebook: Rulebook) -> LineRules:
    return LineRules(rulebook.programs.line, rulebook.words)


def judge_line(
    rulebook: Rulebook, judgement: Judgement | None, context: Context | None, stated: Stated | None = None
) -> LineJudgement:
    """Without `context`, only the rules about words run. Without `stated`, the words were not read."""
    program, words_only = rulebook.programs.line, context is None
    context, of_part = context or NO_CONTEXT, judgement.part_scope if judgement else {}
    topics = frozenset[str]()
    if stated is not None:
        topics = frozenset(TOPICS) if context.explain else stated.topics
    steps = line_rules_of(rulebook).steps_for(topics, bool(of_part), words_only)
    if not steps.checks:
        return LineJudgement()

    known = of_part | {"stated": stated or NOTHING_STATED}
    line = context.line or {}
    if "unit" not in line or line_rules_of(rulebook).counts_pieces(str(line["unit"])):
        return _run(rulebook, steps, known, context)
    # The quantity and the price are of boxes or the like. Only a rule that reads the unit knows that.
    knowing = [check for check in steps.checks if _UNIT in program.reads_behind(check)]
    unknowing = [check for check in steps.checks if check not in knowing]
    shown = as_shown(line)
    hidden = {name: Unclear(f"{shown[name]}{mark}{shown['unit']}") for name, mark in _BY_UNIT.items() if name in line}
    first = _run(rulebook, program.steps_to(knowing), known, context)
    second = _run(rulebook, program.steps_to(unknowing), known, context._replace(line={**line, **hidden}))
    failures = sorted(first.failures + second.failures, key=lambda one: steps.checks.index(one.check))
    scope = second.scope | {name: value for name, value in first.scope.items() if value is not None}
    return LineJudgement(scope, failures, first.stopped | second.stopped, steps.checks)


def _run(rulebook: Rulebook, steps: Steps, known: Scope, context: Context) -> LineJudgement:
    program, today = rulebook.programs.line, Day.today()
    given = {"line": context.line or {}, "order": {"date": today, **(context.order or {})}}
    of_line: Scope = {owner: FieldValues(owner, values) for owner, values in given.items()}
    of_line |= {"item": None, "today": today, "date": Day.of}
    # A lookup or a formula of an older folder may have one of those names, and keeps it.
    free_names = {name: value for name, value in of_line.items() if name not in program.known}
    run = program.run_each(steps, free_names | known)
    if not (run.fired or context.explain):
        return LineJudgement(stopped=run.stopped)

    scope = dict.fromkeys(program.figures) | run.scope
    for owner, values in given.items():
        if scope.get(owner) is of_line[owner]:
            scope[owner] = _for_messages(rulebook, owner, values)
    return LineJudgement(scope, [Failure(check, program, scope) for check in run.fired], run.stopped, steps.checks)


def _for_messages(rulebook: Rulebook, owner: str, given: Mapping[str, FieldValue]) -> SimpleNamespace:
    missing = dict.fromkeys(one.name for one in rulebook.vocabulary.line_fields if one.of == owner)
    shown = {name: value.text if isinstance(value, Unclear) else value for name, value in given.items()}
    return SimpleNamespace(**missing | shown)


def words_at_fault(failure: Failure) -> Statement | None:
    """Of a rule whose `when` asks what the words state. One that names a field, or asks more, may blame a field."""
    check, stated = failure.check, failure.scope.get("stated")
    if not isinstance(stated, Stated) or check.rule.field not in (None, "code"):
        return None
    topics = [read.attribute for read in check.when.reads if read.name == "stated" and read.attribute]
    asks_more = len(topics) < len(check.when.reads)
    if asks_more and (check.field != "code" or check.rule.span):
        return None
    on_topic = [statement for topic in topics for statement in getattr(stated, topic)]
    picked_by_formulas = [failure.scope.get(read.name) for read in check.require.reads] if on_topic else []
    return next((one for one in picked_by_formulas + on_topic if isinstance(one, Statement)), None)
