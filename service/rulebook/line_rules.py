"""Runs the rules about the order line on a code that has been judged."""

from dataclasses import dataclass, field
from types import SimpleNamespace

from ..base.requests.context import Context
from ..base.requests.line import Day, FieldValues, MissingFieldError, Unclear, UnclearValueError
from ..base.results import RuleNotRun
from .engine.checks import Check
from .engine.compiling import Scope
from .engine.line_program import Stop, run_line_rules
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


def judge_line(rulebook: Rulebook, judgement: Judgement | None, context: Context) -> LineJudgement:
    program = rulebook.programs.line
    of_part = judgement.part_scope if judgement else {}
    checks = program.checks if of_part else []
    if not checks:
        return LineJudgement()
    today = Day.today()
    given = {"line": context.line or {}, "order": {"date": today, **(context.order or {})}}
    own = {"line": FieldValues("line", given["line"]), "order": FieldValues("order", given["order"])}
    scope: Scope = {"item": None, "today": today, "date": Day.of, **own}
    for name in program.known.keys() & scope.keys():  # a lookup of the user's keeps its name
        del scope[name]
    scope |= of_part
    fired, stopped = run_line_rules(program, checks, scope)
    for owner, values in given.items() if fired or context.explain else ():
        if scope.get(owner) is own[owner]:
            declared = dict.fromkeys(one.name for one in rulebook.vocabulary.line_fields if one.of == owner)
            scope[owner] = SimpleNamespace(
                **declared | {name: one.text if isinstance(one, Unclear) else one for name, one in values.items()}
            )
    scope = dict.fromkeys(program.figures) | scope
    return LineJudgement(scope, [Failure(check, program, scope) for check in fired], stopped, checks)


@once_per_rulebook
def own_line_rules(rulebook: Rulebook) -> list[Check]:
    """Those that read more than the words of a line. No built-in rule does."""
    return rulebook.programs.line.checks
