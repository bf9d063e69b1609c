"""The rules as documents: what each says, and whether its examples hold."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

from ..base.errors import InputError
from ..base.language import LANGUAGES, Lang, Text
from ..base.requests.clamp_element import ClampElementRequest
from ..base.requests.context import Context
from ..base.requests.coupling import BatchRequest, Item, ValidateRequest
from ..base.requests.lines import OtherLines
from ..base.requests.records import load
from ..checking import CheckedCode, article_of, check_code, judge_its_line, read_words, scanner_of
from ..rulebook import fixed_rules
from ..rulebook.clamp_element import judge_element
from ..rulebook.engine.declarations import RULE_VERDICTS, Rule, RuleVerdict
from ..rulebook.field_rules import judge_order
from ..rulebook.judge import Failure, raise_faults
from ..rulebook.rulebook import Rulebook
from ..rulebook.same_article import NamedLine, grouped
from ..rulebook.sheet_lines import sheet_maker_of, working_entries

_NOT_A_CODE = Text("It is not an order code.")


@dataclass(kw_only=True)
class Case:
    """One declaration of a rule id."""

    subject: str
    when: str | None
    require: str
    message: str
    verdict: RuleVerdict
    source: str
    passes: list[object]
    fails: list[object]


@dataclass(kw_only=True)
class PublishedRule:
    id: str
    verdict: RuleVerdict  # the gravest of its cases
    source: str
    passes: list[object]
    fails: list[object]
    cases: list[Case]


class Example(NamedTuple):
    subject: str
    rule: Rule
    given: object
    should_fire: bool


def declared_rules(rulebook: Rulebook) -> Iterator[tuple[str, Rule]]:
    """Each with its subject."""
    for subject, program in rulebook.programs._asdict().items():
        for rule in dict.fromkeys(check.rule for check in program.checks):
            yield subject, rule


def describe_rules(rulebook: Rulebook, lang: Lang) -> dict[str, PublishedRule]:
    """By id."""
    fixed = [(subject, rule) for subject, rules in fixed_rules.BY_SUBJECT.items() for rule in rules]
    cases: dict[str, list[Case]] = {}
    for subject, rule in [*fixed, *declared_rules(rulebook)]:
        case = Case(
            subject=subject,
            when=rule.when,
            require=rule.require,
            message=rule.message.to(lang),
            verdict=rule.verdict,
            source=rule.source,
            passes=rule.passes,
            fails=rule.fails,
        )
        cases.setdefault(rule.id, []).append(case)
    return {
        rule_id: PublishedRule(
            id=rule_id,
            verdict=min((case.verdict for case in own), key=RULE_VERDICTS.index),
            source="; ".join(dict.fromkeys(case.source for case in own)),
            passes=[example for case in own for example in case.passes],
            fails=[example for case in own for example in case.fails],
            cases=own,
        )
        for rule_id, own in cases.items()
    }


def examples(rulebook: Rulebook) -> list[Example]:
    return [
        Example(subject, rule, given, should_fire)
        for subject, rule in declared_rules(rulebook)
        for should_fire, listed in ((False, rule.passes), (True, rule.fails))
        for given in listed
    ]


class ExampleRun(NamedTuple):
    passed: int
    outdated: int  # built-in ones, by a folder of changes
    problems: list[str]


def run_examples(rulebook: Rulebook) -> ExampleRun:
    """Raises RulesError if a rule cannot be evaluated, or an entry cannot be compiled."""
    working_entries(rulebook)
    sheet_maker_of(rulebook)
    outcomes = [(example.rule, run_example(rulebook, example)) for example in examples(rulebook)]
    failed = [(rule, problem) for rule, problem in outcomes if problem]
    problems = [problem for rule, problem in failed if rule not in rulebook.declared.inherited]
    return ExampleRun(passed=len(outcomes) - len(failed), outdated=len(failed) - len(problems), problems=problems)


def run_example(rulebook: Rulebook, example: Example) -> str | None:
    """What is wrong with the example, if anything."""
    opening = f"{example.rule.where}: {example.given}"
    try:
        failures = _faults(rulebook, example)
    except InputError as error:
        return f"{opening} cannot be checked: {error}"
    raise_faults(failures)
    fired = [one for one in failures if one.check.rule is example.rule]
    require_wording(fired)
    if bool(fired) == example.should_fire:
        return None
    return f"{opening} should {'fail' if example.should_fire else 'pass'} this rule, but does not"


def require_wording(failures: Iterable[Failure]) -> None:
    """Raises RulesError if a message cannot be evaluated in some language."""
    for failure, lang in product(failures, LANGUAGES):
        if error := failure.wording(lang).error:
            raise error


def _faults(rulebook: Rulebook, example: Example) -> list[Failure]:
    """A single code is an order of one line."""
    if example.subject == "clamp_element":
        return judge_element(rulebook, load(ClampElementRequest, example.given, rulebook.vocabulary)).faults
    body = {"code": example.given} if isinstance(example.given, str) else example.given
    if example.subject == "order" or (isinstance(body, dict) and "items" in body):
        batch = load(BatchRequest, body, rulebook.vocabulary)
        head = Context(mixed=True, order=batch.order)
        lines = [_Line.of(rulebook, item, item.context(head)) for item in batch.items]
    else:
        given = load(ValidateRequest, body, rulebook.vocabulary)
        head = given.context(Context(mixed=bool(given.mixed) or bool(rulebook.items.other_product(given.code or ""))))
        lines = [_Line.of(rulebook, given, head)]
        if lines[0].checked.judgement is None and not head.mixed:
            raise InputError([("code", _NOT_A_CODE)])
    whole, others = grouped([one.named(rulebook) for one in lines])
    if example.subject == "order":
        return judge_order(rulebook, head._replace(others=OtherLines(whole, whole))).failures
    return [failure for line, own in zip(lines, others, strict=True) for failure in line.failures(rulebook, own)]


class _Line(NamedTuple):
    checked: CheckedCode
    context: Context

    @classmethod
    def of(cls, rulebook: Rulebook, item: Item, context: Context) -> "_Line":
        checked = check_code(rulebook, scanner_of(rulebook).scan(item.code or ""), context)
        return cls(read_words(rulebook, checked, context.words), context)

    def named(self, rulebook: Rulebook) -> NamedLine:
        return NamedLine(article_of(rulebook, *self), self.checked.result.input, self.context.line or {})

    def failures(self, rulebook: Rulebook, others: OtherLines) -> list[Failure]:
        judgement = self.checked.judgement
        of_code = judgement.errors + judgement.notices if judgement else []
        return of_code + judge_its_line(rulebook, self.checked, self.context._replace(others=others)).failures
