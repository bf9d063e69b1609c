"""Runs the rules about the order line on a code that has been judged."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import lru_cache
from types import SimpleNamespace

from ..base.requests.context import NO_CONTEXT, Context
from ..base.requests.line import Day, FieldValues, MissingFieldError, Unclear, UnclearValueError
from ..base.results import RuleNotRun
from .engine.checks import Check
from .engine.compiling import Scope
from .engine.expressions import Expression
from .engine.line_program import LineRules, Stop, run_line_rules
from .engine.statements import NOTHING_STATED, TOPICS, Stated
from .judge import Failure, Judgement
from .rulebook import Rulebook, once_per_rulebook


@dataclass(slots=True)
class LineJudgement:
    scope: Scope = field(default_factory=dict)  # for messages: in it, a field that is missing is None
    failures: list[Failure] = field(default_factory=list)
    stopped: dict[Check, Stop] = field(default_factory=dict)
    checks: list[Check] = field(default_factory=list)  # that were run

    @property
    def not_run(self) -> list[RuleNotRun]:
        missing = ((check, stop) for check, stop in self.stopped.items() if isinstance(stop, MissingFieldError))
        return [RuleNotRun(check.rule.id, stop.field) for check, stop in missing]

    @property
    def unclear(self) -> dict[str, str]:
        """By field, the texts that a rule has reached and that cannot be read."""
        return {stop.field: stop.text for stop in self.stopped.values() if isinstance(stop, UnclearValueError)}


def judge_line(
    rulebook: Rulebook, judgement: Judgement | None, context: Context | None, stated: Stated | None = None
) -> LineJudgement:
    """Without `context`, only the rules about words run. Without `stated`, the words were not read."""
    program = rulebook.programs.line
    of_part = judgement.part_scope if judgement else {}
    topics = (
        None
        if stated is None
        else frozenset(TOPICS if context and context.explain else vars(stated) if stated.all else ())
    )
    rules = _rules_for(rulebook)(topics, bool(of_part and context))
    if not rules.checks:
        return LineJudgement()
    today = Day.today()
    context = context or NO_CONTEXT
    given = {"line": context.line or {}, "order": {"date": today, **(context.order or {})}}
    own = {"line": FieldValues("line", given["line"]), "order": FieldValues("order", given["order"])}
    scope: Scope = {"item": None, "today": today, "date": Day.of, **own}
    for name in program.known.keys() & scope.keys():  # a lookup of the user's keeps its name
        del scope[name]
    scope |= of_part
    scope["stated"] = stated or NOTHING_STATED
    fired, stopped = run_line_rules(program, rules, scope)
    if not (fired or context.explain):
        return LineJudgement(stopped=stopped)
    for owner, values in given.items():
        if scope.get(owner) is own[owner]:
            declared = dict.fromkeys(one.name for one in rulebook.vocabulary.line_fields if one.of == owner)
            scope[owner] = SimpleNamespace(
                **declared | {name: one.text if isinstance(one, Unclear) else one for name, one in values.items()}
            )
    ran = [check for check in rules.checks if check.reads <= scope.keys() | program.known.keys() or of_part]
    scope = dict.fromkeys(program.figures) | scope
    return LineJudgement(scope, [Failure(check, program, scope) for check in fired], stopped, ran)


def topic_of(when: Expression) -> str | None:
    """What the words must speak of, for a rule or formula that has `when: stated.bore` or the like."""
    owner, _, topic = when.source.strip().partition(".")
    return topic if owner == "stated" and topic in TOPICS else None


@once_per_rulebook
def _rules_for(rulebook: Rulebook) -> Callable[[frozenset[str] | None, bool], LineRules]:
    program = rulebook.programs.line

    @lru_cache(maxsize=256)
    def rules_for(topics: frozenset[str] | None, with_others: bool) -> LineRules:
        def is_run(when: Expression) -> bool:
            topic = topic_of(when)
            return with_others if topic is None else topic in (topics or ())

        others_may_read_any = with_others and own_line_rules(rulebook)
        formulas = [
            one for one in program.formulas if is_run(one.when) or (others_may_read_any and one.formula.name in read)
        ]
        return LineRules(formulas, [check for check in program.checks if is_run(check.when)])

    read = {name for check in own_line_rules(rulebook) for name in check.reads}
    return rules_for


@once_per_rulebook
def own_line_rules(rulebook: Rulebook) -> list[Check]:
    """Those that are not about the words of a line. There is no such built-in rule."""
    return [check for check in rulebook.programs.line.checks if not topic_of(check.when)]
