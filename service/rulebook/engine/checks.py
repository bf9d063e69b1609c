"""Turns a rule into the checks that run: one, or with `each_end` one for each end."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from .declarations import Rule
from .expressions import Expression, ExpressionError, Names, blaming, compile_expression
from .faults import RULE_FAILED, EvaluationError
from .templates import MessageTemplate, Template


class Ends(NamedTuple):
    """The names that `end` and `other` stand for."""

    end: str
    other: str


@dataclass(frozen=True, slots=True, eq=False)
class Check:
    rule: Rule
    field: str  # to blame
    span: tuple[str, ...]  # the fields to underline
    ends: Ends | None
    when: Expression
    require: Expression
    reads: frozenset[str]  # the names in those two
    reads_whole: frozenset[str]  # the names that it uses without an attribute
    allowed: Expression | None
    message: MessageTemplate
    instead: Template | None
    fault: "Fault | None" = None  # then it is the check of RULE_FAILED, and stands in for another

    def expressions(self) -> list[Expression]:
        templates: list[MessageTemplate | Template] = [self.message, *filter(None, [self.instead])]
        return [
            self.when,
            self.require,
            *filter(None, [self.allowed]),
            *(one for text in templates for one in text.expressions),
        ]


class Fault(NamedTuple):
    name: str  # of the rule or formula
    error: EvaluationError
    check: Check | None = None  # that could not be evaluated


def failed_check(fault: Fault) -> Check:
    return replace(_FAILED, fault=fault)


def checks_of(rule: Rule, names: Names) -> list[Check]:
    with blaming(rule.where):
        if rule.each_end:
            if "d1" not in names:
                raise ExpressionError("each_end needs a subject with two ends")
            names = {**names, "end": names["d1"], "other": names["d1"]}
        when = compile_expression(rule.when or "True", names)
        require = compile_expression(rule.require, names)
        allowed = compile_expression(rule.allowed, names) if rule.allowed else None
        message_names = {**names, "allowed": ()} if allowed else names
        message = MessageTemplate(rule.message, message_names)
        instead = Template(rule.instead, message_names) if rule.instead else None

    def check(ends: Ends | None) -> Check:
        of_line = (f"{name}.{key}" for name, key in require.reads if name in ("line", "order") and key)
        field = rule.field or (ends.end if ends else next(of_line, "code"))
        stands_for = ends._asdict() if ends else {}
        return Check(
            rule=rule,
            field=field,
            span=tuple(rule.span or [field]),
            ends=ends,
            when=when,
            require=require,
            reads=frozenset(stands_for.get(read.name, read.name) for read in when.reads + require.reads),
            reads_whole=frozenset(read.name for read in when.reads + require.reads if read.attribute is None),
            allowed=allowed,
            message=message,
            instead=instead,
        )

    return [check(Ends("d1", "d2")), check(Ends("d2", "d1"))] if rule.each_end else [check(None)]


[_FAILED] = checks_of(replace(RULE_FAILED, require="False"), {"rule": ()})
