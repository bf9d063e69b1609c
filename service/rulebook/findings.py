"""Puts a judgement into words, as the result that every front end shows."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from ..base.language import Lang, Text, excerpt
from ..base.requests.context import Context
from ..base.results import DutyOutcome, Finding, Result, Verdict, gravest
from ..codes import syntax
from ..codes.cleaning import Span
from ..codes.match import Match
from .confidential import confidential_of
from .engine.declarations import Rule
from .engine.faults import RULE_FAILED, EvaluationError
from .field_labels import label_of
from .field_rules import FieldJudgement
from .fixed_rules import VALUE_UNCLEAR
from .judge import Failure, Judgement
from .line_rules import words_at_fault
from .rulebook import Rulebook
from .sheet_lines import working
from .shown_values import plain_value


@dataclass(slots=True)
class Findings:
    """Gathers those about one code, line, order or clamp element."""

    rulebook: Rulebook
    lang: Lang
    verdict: Verdict = "valid"
    errors: list[Finding] = field(default_factory=list)
    notices: list[Finding] = field(default_factory=list)
    causes: list[str] = field(default_factory=list)  # of each `rule-failed`, for the log
    whole: str = "code"  # the field to blame for one

    def add(self, rule: Rule, finding: Finding) -> None:
        if rule.verdict == "notice":
            self.notices.append(finding)
        else:
            self.errors.append(finding)
            self.verdict = gravest([self.verdict, rule.verdict])

    def add_failures(self, failures: Iterable[Failure], match: Match | None = None) -> None:
        for failure in failures:
            message, allowed, _, error = failure.wording(self.lang)
            if error:
                self.add_error(error, message)
            else:
                is_hidden = allowed and confidential_of(self.rulebook).hides_allowed(failure.program, failure.check)
                shown = None if is_hidden else allowed
                self.add(failure.check.rule, Finding(failure.check.rule.id, *_blamed(failure, match), shown, message))

    def add_error(self, error: EvaluationError, message: str) -> None:
        self.add(RULE_FAILED, Finding(RULE_FAILED.id, self.whole, None, None, message))
        self.causes.append(str(error))

    def add_of_fields(self, judgement: FieldJudgement, match: Match | None = None) -> None:
        self.add_failures(judgement.failures, match)
        unclear = judgement.unclear
        for name, text in unclear.items():
            if not (name.startswith("lines.") and unclear.get(name.replace("lines.", "line."))):
                message = VALUE_UNCLEAR.message.to(self.lang, field=label_of(self.rulebook, name), text=excerpt(text))
                self.add(VALUE_UNCLEAR, Finding(VALUE_UNCLEAR.id, name, None, None, message))


def result_of(rulebook: Rulebook, match: Match, judgement: Judgement, context: Context) -> Result:
    """Without suggestions."""
    code, found = str(match.code), Findings(rulebook, context.lang)
    found.add_failures(judgement.errors + judgement.notices, match)
    duty = judgement.duty and _duty(judgement, found)
    return Result(
        input=match.source.typed,
        code=code,
        verdict=found.verdict,
        errors=found.errors,
        notices=found.notices,
        suggestions=[],
        part=judgement.part,
        catalogue_version=rulebook.version,
        duty_given=context.duty is not None,
        duty=duty,
        has_items=rulebook.items.is_declared,
        item=rulebook.items.shown(code),
        causes=tuple(found.causes),
    )


def _duty(judgement: Judgement, found: Findings) -> dict[str, object]:
    figures = {name: plain_value(one, found.lang) for name, one in (judgement.duty or {}).items()}
    steps: list[str] = []
    try:
        steps = working(found.rulebook, judgement, found.lang)
    except EvaluationError as error:
        found.add_error(error, RULE_FAILED.message.to(found.lang, rule=error.name))
    # A formula of an older folder may be called `outcome`, and keeps the key.
    return {"outcome": None if found.causes else _outcome(judgement, found.verdict), **figures, "working": steps}


def _outcome(judgement: Judgement, verdict: Verdict) -> DutyOutcome | None:
    """Of a right code with a duty, "invalid" alone would read as a typing error, and "valid" may promise too much."""
    figures = judgement.scope  # with the confidential ones
    if not judgement.part:
        return None
    if any(error.field.startswith("duty") for error in judgement.errors):
        if verdict == "on_request":
            return None
        return "too_weak" if (figures.get("torque_margin_nm") or 0) < 0 else "unsuited"
    if figures.get("unused"):
        return "partly_checked"
    return "suits" if figures.get("required_torque_nm") else "no_torque"


def with_line_findings(
    rulebook: Rulebook, result: Result, match: Match | None, line: FieldJudgement, lang: Lang
) -> Result:
    """A new result, as many lines may share the code's own."""
    found = Findings(rulebook, lang, result.verdict, list(result.errors), list(result.notices), list(result.causes))
    found.add_of_fields(line, match)
    result = Result(**vars(result))
    result.verdict, result.errors, result.notices = found.verdict, found.errors, found.notices
    result.rules_not_run, result.causes = line.not_run or (), tuple(found.causes)
    return result


def without_code(rulebook: Rulebook, typed: str, context: Context, *errors: Finding) -> Result:
    """For a text that names no code. With no error, it is another product's."""
    duty_given, has_items = context.duty is not None, rulebook.items.is_declared
    return Result.without_code(typed, list(errors), rulebook.version, duty_given=duty_given, has_items=has_items)


def refused(rulebook: Rulebook, typed: str, context: Context, why: Text) -> Result:
    """For a text from which no one code can be taken."""
    error = Finding(syntax.RULE_ID, "code", (0, len(typed)), None, why.to(context.lang))
    return without_code(rulebook, typed, context, error)


def _blamed(failure: Failure, match: Match | None) -> tuple[str, Span | None]:
    """The field, and its place in the text."""
    if words := words_at_fault(failure):
        return "line.text" if words.span is None else "code", words.span
    is_about_code = failure.check.rule.span or not failure.field.startswith(("line.", "order."))
    span = match.span([failure.as_typed(name) for name in failure.check.span]) if match and is_about_code else None
    return failure.field, span


def syntax_error(rulebook: Rulebook, match: Match, lang: Lang) -> Finding:
    fault = syntax.explain(match, _choices(rulebook, match))
    return Finding(syntax.RULE_ID, fault.field, fault.span, fault.allowed, fault.message.to(lang))


def _choices(rulebook: Rulebook, match: Match) -> dict[str, Sequence[str]]:
    series = rulebook.series[match.stop.shape.series] if match.stop else None
    if series is None:
        return {"series": list(rulebook.series)}
    first_hubs = {first for first, _ in series.hub_pairs}
    return {
        "size": series.sizes,
        "type": list(series.types),
        "d1": [text for text, suffix in series.suffixes.items() if text and suffix.hub in first_hubs],
        "d2": [text for text in series.suffixes if text],
    }
